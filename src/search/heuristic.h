/* Upper bounds: the one entry to the heuristics. */
#ifndef SEARCH_HEURISTIC_H
#define SEARCH_HEURISTIC_H

#include "method/budget.h"
#include "paper/sampling.h" /* for the incumbent */

typedef struct heuristic_request {
    const gpb_problem *problem;
    gpb_heuristic kind;
    /* The relaxation's solution, n x n and not always semidefinite, or NULL. */
    const double *X;
    bool is_full; /* asks for the whole count of work even without X */
    uint64_t seed;
    double seconds; /* 0 is a count of work that depends on the problem alone */
    double floor;   /* no cut is lower, so stop on reaching it */
    budget *budget; /* gets each better cut, and a report several times a second */
    /* Of that count of work, such as 0.02 for a fiftieth; 0 is all of it. On less than a tenth, the
     * search only improves roundings of X, and sets up next to nothing. */
    double share;
} heuristic_request;

/* Without X, seconds or `is_full`, a request is for a brief first look before the relaxation is
 * solved, so that a run can end when its bounds meet. */
static inline bool heuristic_is_first_look(const heuristic_request *request)
{
    return request->X == NULL && request->seconds == 0 && !request->is_full;
}

/* Improves `best`, which may already hold a partition. Even when the budget has stopped, it makes
 * one quick attempt if there is none. Finding none is not an error. Several threads may call it on
 * one problem at once, each with its own incumbent and its own budget. */
gpb_status heuristic_run(const heuristic_request *request, incumbent *best, gpb_error *error);

#endif
