/* Between two rounds: drops the inequalities that do nothing, and adds those that X violates. */
#ifndef FAST_RENEWAL_H
#define FAST_RENEWAL_H

#include "base/random.h"
#include "fast/splitting.h"

/* How hard to look. The deeper search is for a bound that has to do without branching. */
typedef enum thoroughness { LOOK_QUICKLY, LOOK_DEEPLY } thoroughness;

typedef struct renewal {
    thoroughness depth;
    random_stream *random;
    double effort; /* grows while the search finds little; start it at 1 */
    size_t added;  /* by the last renewal */
} renewal;

/* X is the splitting's own, unscaled. */
gpb_status renew_inequalities(renewal *state, splitting *s, const double *X, gpb_error *error);

#endif
