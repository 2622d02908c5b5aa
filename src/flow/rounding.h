/* From a packing's flows to a leaf of integers. */
#ifndef FLOW_ROUNDING_H
#define FLOW_ROUNDING_H

#include "flow/flow_packing.h"
#include "proof/leaf.h"

/* `scale` is D, and positive. The leaf is evaluated. */
gpb_status rounding_make_leaf(const packing *pack, double scale, leaf **made, gpb_error *error);

#endif
