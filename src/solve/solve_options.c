#include "solve/solve_options.h"

#include "base/error.h"
#include "base/machine.h"
#include "fast/fast.h"
#include "flow/flow_packing.h"
#include "paper/paper.h"
#include "proof/flow_proof.h"
#include "solve/choice.h"

#include <math.h>

enum { MOST_THREADS = 1024, MOST_SHARES = INT32_MAX };

static gpb_status check_tree_options(const gpb_solve_options *options, gpb_error *error)
{
    if (!options->exact && (options->resume != NULL || options->node_limit > 0)) {
        return FAIL(error, GPB_ERROR_INPUT, "only an exact solve can resume or limit its nodes");
    }
    if (options->share >= (options->shares > 0 ? options->shares : 1)) {
        return FAIL(error, GPB_ERROR_INPUT, "there is no such share of the work");
    }
    if (options->shares > MOST_SHARES) {
        return FAIL(error, GPB_ERROR_INPUT, "%zu shares are more than the limit of %d",
                    options->shares, MOST_SHARES);
    }
    if (options->shares > 1 && options->resume == NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "sharing the work needs a certificate to resume");
    }
    if (options->threads > MOST_THREADS) {
        return FAIL(error, GPB_ERROR_INPUT, "%zu threads are more than the limit of %d",
                    options->threads, MOST_THREADS);
    }
    return GPB_OK;
}

static gpb_status check_flow_options(const gpb_solve_options *options, const gpb_problem *stated,
                                     gpb_error *error)
{
    if (options->method == GPB_METHOD_PAPER || options->heuristic == GPB_HEURISTIC_VC ||
        options->heuristic == GPB_HEURISTIC_HYP) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the relaxation flow has no matrix for the method paper, or for the heuristics "
                    "vc and hyp");
    }
    if (!objective_allows_flows(&stated->aim)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the relaxation flow is not for modularity or cluster editing");
    }
    if (stated->aim.kind != GPB_OBJECTIVE_MIN_CUT && !capacity_binds(stated->reduced)) {
        return FAIL(
            error, GPB_ERROR_INPUT,
            "the relaxation flow needs a capacity that is below the weight of all vertices");
    }
    return GPB_OK;
}

gpb_status solve_options_check(const gpb_solve_options *options, const gpb_problem *stated,
                               gpb_error *error)
{
    if ((unsigned)options->relaxation > GPB_RELAXATION_AUTO ||
        (unsigned)options->method > GPB_METHOD_PAPER ||
        (unsigned)options->step_rule > GPB_STEP_BALANCED ||
        (unsigned)options->heuristic > GPB_HEURISTIC_NONE) {
        return FAIL(error, GPB_ERROR_INPUT, "unknown relaxation, method, step rule or heuristic");
    }
    if (!(options->tolerance >= 0 && options->time_limit >= 0 && options->heuristic_time >= 0 &&
          options->checkpoint_interval >= 0) ||
        isinf(options->tolerance) || isinf(options->heuristic_time)) {
        return FAIL(error, GPB_ERROR_INPUT, "a tolerance or a time must be a number, at least 0");
    }
    if (options->method == GPB_METHOD_PAPER &&
        (options->exact || options->relaxation == GPB_RELAXATION_CUTS)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the paper's method ends at the relaxation met; cuts and exact solves need "
                    "the fast method");
    }
    const bool as_printed = options->method == GPB_METHOD_PAPER ||
                            (options->relaxation == GPB_RELAXATION_SDP && !options->exact) ||
                            options->heuristic == GPB_HEURISTIC_VC ||
                            options->heuristic == GPB_HEURISTIC_HYP;
    if (as_printed && stated->info.constrained) {
        return FAIL(
            error, GPB_ERROR_INPUT,
            "the method paper, the relaxation sdp and the heuristics vc and hyp know nothing "
            "of unequal capacities, fixed vertices or pairs");
    }
    TRY(options->relaxation == GPB_RELAXATION_FLOW ? check_flow_options(options, stated, error)
                                                   : GPB_OK);
    return check_tree_options(options, error);
}

gpb_status solve_options_require_memory(const gpb_solve_options *options,
                                        const gpb_problem *problem, gpb_error *error)
{
    const size_t n = problem->n;
    const double threads = options->threads > 1 ? (double)options->threads : 1;
    char work[64];
    (void)snprintf(work, sizeof work, "solving a problem with %zu vertices", n);
    if (options->relaxation == GPB_RELAXATION_FLOW) {
        return machine_require_memory(options->exact ? threads * packing_bytes(problem, 1)
                                                     : packing_bytes(problem, options->threads),
                                      work, error);
    }
    TRY(graph_require_dense(n, "every relaxation but flow", error));
    const gpb_relaxation relaxation = options->exact ? GPB_RELAXATION_CUTS : options->relaxation;
    const double method = options->method == GPB_METHOD_PAPER ? paper_bytes(problem, relaxation)
                                                              : fast_bytes(n, relaxation);
    const double point = 2 * sizeof(double) * (double)n * (double)n;
    const double one = method + point + leaf_bytes(n);
    /* A node also holds its parent's iterate. */
    return machine_require_memory(options->exact ? point + threads * (one + point) : one, work,
                                  error);
}
