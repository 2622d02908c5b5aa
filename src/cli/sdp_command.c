/* gpbound sdp: Algorithm 1 on an SDPA file. SDPA maximises <F0, X> where the library minimises
 * <C, X> with C = -F0, so values change sign here, and its lower bounds become upper bounds. */
#include "cli/commands.h"
#include "cli/json.h"
#include "cli/monitor.h"

#include <math.h>

enum { DIMACS_ERRORS = 6 };

static gpb_status sdp_options(const arguments *line, gpb_sdp_options *options, gpb_error *error)
{
    if (line->operand == NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "name an SDPA sparse file; see gpbound sdp --help");
    }
    unsigned step_rule = options->step_rule;
    TRY(option_choice(line, "step-rule", &step_rule, error));
    TRY(option_positive(line, "tolerance", &options->tolerance, error));
    TRY(option_count(line, "max-iterations", 0, &options->max_iterations, error));
    TRY(option_seconds(line, "time-limit", &options->time_limit, error));
    TRY(option_positive(line, "max-eigenvalue", &options->max_eigenvalue, error));
    options->step_rule = (gpb_step_rule)step_rule;
    options->lp_bound = option_given(line, "lp-bound");
    return GPB_OK;
}

static bool progress_in_sdpa_signs(const gpb_progress *progress, void *context)
{
    gpb_progress turned = *progress;
    turned.primal_value = -progress->primal_value;
    turned.dual_value = -progress->dual_value;
    return monitor_report(&turned, context);
}

static gpb_status read_and_solve(const arguments *line, gpb_sdp **sdp, gpb_sdp_solution **solution,
                                 gpb_error *error)
{
    monitor follower;
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.progress = progress_in_sdpa_signs;
    options.context = &follower;
    TRY(sdp_options(line, &options, error));
    TRY(gpb_sdp_read(line->operand, sdp, error));
    if (option_given(line, "nonnegative")) {
        TRY(gpb_sdp_bound_all(*sdp, 0, HUGE_VAL, error));
    }
    stop_on_signals();
    TRY(monitor_start(line, false, &follower, error));
    follower.general_sdp = true;
    const gpb_status status = gpb_sdp_solve(*sdp, &options, solution, error);
    monitor_clear(&follower);
    monitor_free(&follower);
    return status;
}

static const char *explanation(gpb_outcome outcome)
{
    switch (outcome) {
    case GPB_OUTCOME_OPTIMAL:
    case GPB_OUTCOME_CONVERGED:
        return NULL;
    case GPB_OUTCOME_PRIMAL_INFEASIBLE:
        return "no X appears to satisfy the constraints";
    case GPB_OUTCOME_DUAL_INFEASIBLE:
        return "the objective appears to be unbounded";
    default:
        return "the method did not converge, so the values are not the optimum";
    }
}

static void print_json(const gpb_sdp_summary *summary)
{
    json_begin();
    json_text("status", gpb_outcome_name(summary->outcome));
    json_real("objective", -summary->primal_value);
    json_real("dual_objective", -summary->dual_value);
    json_real("eigenvalue_bound_estimate", -summary->eigenvalue_bound);
    json_real("lp_bound_estimate", -summary->lp_bound);
    json_key("dimacs_errors");
    for (size_t i = 0; i < DIMACS_ERRORS; i++) {
        put(stdout, "%s", i == 0 ? "[" : ", ");
        json_put_real(summary->dimacs[i]);
    }
    put(stdout, "]");
    json_count("constraints", summary->constraint_count);
    json_count("dependent_constraints", summary->dependent_constraints);
    json_count("iterations", summary->iterations);
    json_real("seconds", round(summary->seconds * 1e6) / 1e6);
    json_end();
}

static void print_bound(const char *algorithm, double bound)
{
    if (isfinite(bound)) {
        console_row("upper bound", "%.10g (%s, in floating point)", -bound, algorithm);
    } else if (isinf(bound)) {
        console_row("upper bound", "none (%s)", algorithm);
    }
}

static void print_text(const gpb_sdp_summary *summary)
{
    const double *errors = summary->dimacs;
    console_row("objective", "%.10g (estimate)", 0 - summary->primal_value);
    console_row("dual value", "%.10g (estimate)", 0 - summary->dual_value);
    print_bound("Algorithm 2", summary->eigenvalue_bound);
    print_bound("Algorithm 3", summary->lp_bound);
    console_row("DIMACS", "%.1e %.1e %.1e %.1e %.1e %.1e", errors[0], errors[1], errors[2],
                errors[3], errors[4], errors[5]);
    console_status(summary->outcome, summary->iterations, summary->seconds);
}

static exit_code report(const arguments *line, const gpb_sdp_summary *summary)
{
    if (summary->dependent_constraints > 0 && !option_given(line, "quiet")) {
        console_note("%s: %zu dependent constraint%s removed", line->operand,
                     summary->dependent_constraints, plural(summary->dependent_constraints));
    }
    if (option_given(line, "json")) {
        print_json(summary);
    } else {
        print_text(summary);
    }
    const char *unsolved = explanation(summary->outcome);
    if (unsolved != NULL) {
        console_note("%s: %s", line->operand, unsolved);
    }
    return unsolved == NULL ? EXIT_RESULT : EXIT_NOT_PROVED;
}

static exit_code solve_sdp(const arguments *line)
{
    gpb_error error;
    gpb_sdp *sdp = NULL;
    gpb_sdp_solution *solution = NULL;
    const exit_code code = read_and_solve(line, &sdp, &solution, &error) == GPB_OK
                               ? report(line, gpb_sdp_solution_summary(solution))
                               : console_failure(&error);
    gpb_sdp_solution_free(solution);
    gpb_sdp_free(sdp);
    return code;
}

static const option_group SDP_OPTIONS = {
    "Options",
    (const option_spec[]){
        {"nonnegative", NULL, "also require X >= 0, entry by entry"},
        {"max-eigenvalue", "X", "of an optimal X: gives Algorithm 2's bound"},
        {"lp-bound", NULL, "also compute Algorithm 3's bound"},
        {"step-rule", "adaptive|balanced", "how the step size changes (adaptive)"},
        {"tolerance", "E", "the residuals at which to stop"},
        {"max-iterations", "N", "stop after N iterations"},
        {"time-limit", "SECONDS", "stop after this long"},
        {"json", NULL, "print the result as one JSON object"},
        {"quiet", NULL, "print no progress and no notes"},
        {0},
    },
};

const command SDP_COMMAND = {
    .name = "sdp",
    .summary = "solve a semidefinite program from an SDPA file",
    .syntax.name = "gpbound sdp",
    .syntax.usage = "Usage: gpbound sdp FILE.dat-s [OPTION]...\n\n"
                    "Maximises <F0, X> subject to <Fi, X> = ci, with X positive semidefinite.\n"
                    "The results are floating-point estimates. Exits with 1 unless it converges.\n",
    .syntax.examples = "  gpbound sdp theta1.dat-s --tolerance 1e-7 --json\n"
                       "  gpbound sdp theta1.dat-s --nonnegative --max-eigenvalue 1\n",
    .syntax.groups = {&SDP_OPTIONS},
    .run = solve_sdp,
};
