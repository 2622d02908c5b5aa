/* Bounds from flows, for large sparse graphs. doc/flows.md derives them.
 *
 *     network        the case, as arcs with capacities and lengths
 *     ball           one search; routing makes a flow of it, and lengths takes the step
 *     flow_packing   rounds of such steps, from the roots
 *     best_scale     what their flows prove; rounding makes the leaf
 *     flow           when to assess them, and when to stop */
#ifndef FLOW_FLOW_H
#define FLOW_FLOW_H

#include "flow/flow_packing.h"
#include "method/prover.h"

typedef struct flow_request {
    budget *budget;
    prover *best; /* whose case it is */
    size_t threads;
    uint64_t seed;
    double tolerance; /* the gain from twice the rounds, as a share, that is too little; 0 is 1% */
    double known_cut; /* in working units, or NaN; it suggests how many roots to use */
    text_packing written; /* of the certificate, for the time that it takes to write */
    bool branches;        /* a tree follows, and takes over once the goal is a few edges away */
    double estimate;      /* the answer: what the last flows prove, before they are rounded */
} flow_request;

/* An iteration is a round. It ends with a leaf for the prover, and keeps the budget's forecasts up
 * to date. Call packing_free even if this fails. */
gpb_status flow_solve(flow_request *request, packing *pack, gpb_error *error);

/* The steps before any flow is known, on a machine of today. */
forecast flow_forecast(const gpb_problem *problem, text_packing written);

#endif
