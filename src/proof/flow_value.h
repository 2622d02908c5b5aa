/* The exact bound of a leaf of flows. */
#ifndef PROOF_FLOW_VALUE_H
#define PROOF_FLOW_VALUE_H

#include "proof/leaf.h"

/* As leaf_evaluate. A crowd is taken on trust, and proves a bound above every cut. */
gpb_status flow_leaf_evaluate(const contraction *where, leaf *proof, gpb_error *error);

#endif
