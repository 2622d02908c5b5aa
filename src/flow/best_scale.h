/* What a packing's flows prove, in floating point, once they are scaled to suit the capacities. */
#ifndef FLOW_BEST_SCALE_H
#define FLOW_BEST_SCALE_H

#include "flow/flow_packing.h"

typedef struct flow_scaling {
    double scale; /* D; 0 if there is no flow */
    double bound; /* B / D, without the network's certain cost */
} flow_scaling;

gpb_status scaling_choose(const packing *pack, flow_scaling *best, gpb_error *error);

#endif
