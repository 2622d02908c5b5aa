/* A run's findings: the best proof, the best partition and the relaxation's iterate. */
#ifndef SOLVE_RESULT_H
#define SOLVE_RESULT_H

#include "method/prover.h"
#include "proof/certificate_write.h"
#include "solve/iterate_view.h"

struct gpb_result {
    const gpb_problem *problem; /* as stated; all but the summary is about its reduced problem */
    contraction root;
    prover best;     /* the proof without splits */
    proof_tree tree; /* if it has a root, it is the proof */
    bool discarded;  /* that tree, by the caller */
    best_partition partition;
    iterate point; /* without matrices if the relaxation was not needed */
    bool relaxation_solved;
    bool flows_prove_more;
    history past;
    gpb_error write_failure; /* that ended the run; its status is GPB_OK if none did */

    gpb_summary summary;
    iterate_view view;
    bound_texts texts[2]; /* by bound_source */
};

/* For a reduced problem, whose root stays sparse if the run begins `by_flows`. */
gpb_status result_new(const gpb_problem *problem, bool by_flows, budget *limits,
                      gpb_result **result, gpb_error *error);

/* What the proof proves, in the graph's units. */
mpz_srcptr result_lower(const gpb_result *result);
bool result_is_optimal(const gpb_result *result);
certificate result_certificate(const gpb_result *result);

/* Fills in the summary, and converts the iterate from working units. Call it once, last. */
gpb_status result_publish(gpb_result *result, gpb_outcome outcome, budget *limits,
                          gpb_error *error);

#endif
