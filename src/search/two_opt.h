/* Algorithm 7: 2-opt. */
#ifndef SEARCH_TWO_OPT_H
#define SEARCH_TWO_OPT_H

#include "search/effort.h"
#include "search/grouping.h"

typedef struct two_opt {
    double epsilon;  /* the least gain that counts */
    size_t *members; /* the vertices, group after group */
    size_t *first;   /* where each group starts in `members` */
    size_t *order;   /* of the groups */
    bool *settled;   /* no swap with any group has helped since this one last changed */
} two_opt;

gpb_status two_opt_init(two_opt *space, const network *net, size_t groups, gpb_error *error);
void two_opt_free(two_opt *space);

/* Swaps vertices of a feasible partition until no feasible swap lowers the cut. */
void two_opt_improve(two_opt *space, effort *run, grouping *state);

#endif
