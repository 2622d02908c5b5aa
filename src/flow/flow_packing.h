/* Packs flows into the edges' capacities, round by round.
 *
 * A visit to a root finds its most violated constraint, and projects the lengths onto it by
 * sending flow. Meanwhile all lengths shrink, as the objective wants, just fast enough to keep the
 * constraints slightly violated. This is the method of multiplicative weights (Garg and Koenemann),
 * with a line search for each step. The sum of a root's flows tends to an optimal multiplier.
 *
 * Threads search from several roots at once, under the same lengths. Their steps are then taken in
 * a fixed order, so a seed and a number of threads repeat a run. */
#ifndef FLOW_FLOW_PACKING_H
#define FLOW_FLOW_PACKING_H

#include "base/team.h"
#include "flow/lengths.h"
#include "flow/roots.h"
#include "flow/survey.h"

/* One thread's visit. Its flow is added to the root's as the thread starts on the next. */
typedef struct visitor {
    routing route;
    float *sums;     /* for root_add_flow */
    flow_root *next; /* to visit, or NULL */
    flow_root *owed; /* the root that `route` has yet to be added to, or NULL */
    double multiple; /* of that */
    bool out_of_memory;
} visitor;

typedef struct packing {
    network net;
    network_survey survey;
    lengths metric;
    root_set roots;
    random_stream random;
    team *crew;
    visitor *visitors;
    size_t visitor_count;

    size_t round;
    size_t visited; /* in this round */
    double slack;
    double greed;
    double most_weight;    /* of a ball */
    double mean_violation; /* times the greed, as is the slack */
    double mean_yield;     /* of a step */
    double mean_ball;      /* in vertices; 0 before the first */
    double work;           /* so far, in units of about two nanoseconds */
} packing;

/* Call packing_free even if this fails. If the network has no edge, call nothing else. */
gpb_status packing_init(packing *pack, const contraction *where, size_t threads, uint64_t seed,
                        gpb_error *error);
void packing_free(packing *pack);

/* Renews the roots, for a bound of about `expected`, and lists their visits. */
gpb_status packing_start_round(packing *pack, double expected, gpb_error *error);

/* Goes on with the round until it is over, or about `work` more is done. */
gpb_status packing_advance(packing *pack, double work, gpb_error *error);

static inline bool packing_round_is_over(const packing *pack)
{
    return pack->visited == pack->roots.visit_count;
}

size_t packing_entries(const packing *pack);

/* About the most memory that a packing and its leaves take. */
double packing_bytes(const gpb_problem *problem, size_t threads);

#endif
