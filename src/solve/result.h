/* A run's findings: the best certificate, the best partition and the relaxation's iterate. */
#ifndef SOLVE_RESULT_H
#define SOLVE_RESULT_H

#include "method/prover.h"
#include "search/heuristic.h"

struct gpb_result {
    const gpb_problem *problem;
    prover best;
    size_t *partition; /* verified, with the exact cut `upper`, if has_partition */
    bool has_partition;
    mpz_t upper;
    iterate point; /* without matrices if the relaxation was not needed */

    gpb_summary summary;
    gpb_iterate view;
    char lower_text[GPB_NUMBER_SIZE];
    char upper_text[GPB_NUMBER_SIZE];
};

gpb_status result_new(const gpb_problem *problem, gpb_result **result, gpb_error *error);

/* Verifies a partition exactly, and keeps it if it cuts less than the best so far. */
gpb_status result_offer_partition(gpb_result *result, const size_t *partition, gpb_error *error);

bool result_is_optimal(const gpb_result *result);

/* Fills in the summary, and converts the iterate from working units. Call it once, last. */
void result_publish(gpb_result *result, gpb_outcome outcome, const watch *clock);

#endif
