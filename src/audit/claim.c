/* Auditing a claimed lower bound: solve with the claim as the target, and while neither a
 * certificate nor a partition settles it, try a stronger relaxation or a tighter tolerance. */
#include "audit/claim.h"

#include "audit/number.h"
#include "base/error.h"
#include "base/machine.h"
#include "solve/result.h"

#include <math.h>

/* No method's default tolerance is looser than the first; rounding errors set the second. */
static const double DEFAULT_TOLERANCE = 1e-5;
static const double TIGHTEST_TOLERANCE = 1e-9;

gpb_verdict claim_judge_bound(const char *claim, const char *lower, const char *upper)
{
    if (number_compare(lower, claim) >= 0) {
        return GPB_VERDICT_PROVED;
    }
    const bool refuted = upper != NULL && number_compare(upper, claim) < 0;
    return refuted ? GPB_VERDICT_FALSE : GPB_VERDICT_NOT_PROVED;
}

gpb_verdict claim_judge_cut(const char *claim, const char *lower, const char *upper)
{
    if (upper != NULL && number_compare(upper, claim) <= 0) {
        return GPB_VERDICT_PROVED;
    }
    return number_compare(lower, claim) > 0 ? GPB_VERDICT_FALSE : GPB_VERDICT_NOT_PROVED;
}

gpb_status claim_against_cut(const gpb_problem *problem, const char *cut,
                             char bound[GPB_NUMBER_SIZE], gpb_error *error)
{
    mpq_t value;
    mpq_init(value);
    const gpb_status status = exact_parse(cut, "the claimed cut", value, error);
    mpz_ptr count = mpq_numref(value);
    mpz_mul(count, count, problem->graph->unit);
    mpz_fdiv_q(count, count, mpq_denref(value));
    mpz_add_ui(count, count, 1);
    exact_format(count, problem->graph->unit, bound);
    mpq_clear(value);
    return status;
}

const char *claim_verdict_name(gpb_verdict verdict)
{
    static const char *const NAMES[] = {"proved", "false", "not_proved"};
    return NAMES[verdict];
}

typedef struct audit {
    const gpb_problem *problem;
    char claim[GPB_NUMBER_SIZE];
    gpb_solve_options given; /* its limits are for all attempts together */
    double started;
    size_t iterations;    /* of the attempts that have ended */
    gpb_outcome outcome;  /* of the last attempt */
    bool within_reach;    /* the last attempt fell short by no more than its own inaccuracy */
    claim_finding *found; /* the best attempt */
} audit;

static double seconds_left(const audit *a)
{
    return a->given.time_limit > 0 ? a->started + a->given.time_limit - machine_seconds()
                                   : HUGE_VAL;
}

/* The caller sees one run, with one clock and one count of iterations. */
static bool forward_progress(const gpb_progress *progress, void *context)
{
    const audit *a = context;
    gpb_progress overall = *progress;
    overall.iteration += a->iterations;
    overall.seconds = machine_seconds() - a->started;
    return a->given.progress == NULL || a->given.progress(&overall, a->given.context);
}

static bool falls_just_short(const gpb_result *result, double tolerance)
{
    const double value = result->point.value;
    const double doubt = fabs(value - prover_value(&result->best)) + 10 * tolerance * fabs(value);
    return value + doubt > prover_goal(&result->best);
}

/* An attempt that a limit cut short may prove less than the one before it. */
static void keep_better(audit *a, gpb_relaxation relaxation, gpb_result *result)
{
    const gpb_summary *summary = &result->summary;
    const claim_finding latest = {
        .verdict = claim_judge_bound(a->claim, summary->lower_bound, summary->upper_bound),
        .relaxation = relaxation,
        .result = result,
    };
    if (a->found->result == NULL || latest.verdict != GPB_VERDICT_NOT_PROVED ||
        number_compare(summary->lower_bound, a->found->result->summary.lower_bound) >= 0) {
        gpb_result_free(a->found->result);
        *a->found = latest;
    } else {
        gpb_result_free(result);
    }
}

static gpb_status attempt(audit *a, gpb_relaxation relaxation, double tolerance, gpb_error *error)
{
    gpb_solve_options options = a->given;
    options.relaxation = relaxation;
    options.tolerance = tolerance;
    options.stop_at = a->claim;
    options.progress = forward_progress;
    options.context = a;
    if (options.time_limit > 0) {
        options.time_limit = fmax(seconds_left(a), 1e-9);
    }
    if (options.max_iterations != GPB_UNLIMITED) {
        options.max_iterations -= a->iterations;
    }
    if (a->found->result != NULL) {
        options.start = a->found->result->summary.partition;
        options.seed += a->iterations; /* the same search would find the same partition */
    }
    gpb_result *result = NULL;
    TRY(gpb_solve(a->problem, &options, &result, error));
    a->iterations += result->summary.iterations;
    a->outcome = result->summary.outcome;
    a->within_reach = falls_just_short(result, tolerance > 0 ? tolerance : DEFAULT_TOLERANCE);
    keep_better(a, relaxation, result);
    return GPB_OK;
}

/* False once the claim is settled or a limit is met. The outcome then says which. */
static bool goes_on(audit *a)
{
    if (a->found->verdict != GPB_VERDICT_NOT_PROVED || a->outcome == GPB_OUTCOME_INTERRUPTED) {
        return false;
    }
    if (a->iterations >= a->given.max_iterations) {
        a->outcome = GPB_OUTCOME_ITERATION_LIMIT;
        return false;
    }
    if (seconds_left(a) <= 0) {
        a->outcome = GPB_OUTCOME_TIME_LIMIT;
        return false;
    }
    return true;
}

/* Only the strongest relaxation is tightened. The last digits of a weaker one take many times the
 * iterations in which a stronger one passes them. */
static gpb_status climb(audit *a, gpb_error *error)
{
    gpb_relaxation relaxation = a->given.relaxation;
    double tolerance = a->given.tolerance > 0 ? a->given.tolerance : DEFAULT_TOLERANCE;
    bool open = true;
    while (open && relaxation != GPB_RELAXATION_MET) {
        TRY(attempt(a, relaxation, tolerance, error));
        open = goes_on(a);
        relaxation = relaxation == GPB_RELAXATION_SDP ? GPB_RELAXATION_DNN : GPB_RELAXATION_MET;
    }
    if (open) {
        TRY(attempt(a, relaxation, a->given.tolerance, error));
    }
    while (a->outcome == GPB_OUTCOME_CONVERGED && a->within_reach &&
           tolerance > 2 * TIGHTEST_TOLERANCE && goes_on(a)) {
        tolerance = fmax(tolerance / 100, TIGHTEST_TOLERANCE);
        TRY(attempt(a, relaxation, tolerance, error));
    }
    gpb_summary *summary = &a->found->result->summary;
    summary->outcome = a->outcome;
    summary->iterations = a->iterations;
    summary->seconds = machine_seconds() - a->started;
    return GPB_OK;
}

gpb_status claim_audit(const gpb_problem *problem, const char *claim,
                       const gpb_solve_options *options, claim_finding *finding, gpb_error *error)
{
    *finding = (claim_finding){.verdict = GPB_VERDICT_NOT_PROVED};
    audit a = {.problem = problem,
               .given = GPB_SOLVE_OPTIONS_INIT,
               .started = machine_seconds(),
               .found = finding};
    TRY(options_adopt(&a.given, sizeof a.given, options, error));
    TRY(number_normalise(claim != NULL ? claim : "", "the claim", a.claim, error));
    const gpb_status status = climb(&a, error);
    if (status != GPB_OK) {
        gpb_result_free(finding->result);
        *finding = (claim_finding){.verdict = GPB_VERDICT_NOT_PROVED};
    }
    return status;
}

gpb_status gpb_audit_claim(const gpb_problem *problem, const char *claim,
                           const gpb_solve_options *options, gpb_verdict *verdict,
                           gpb_result **result, gpb_error *error)
{
    claim_finding finding;
    const gpb_status status = claim_audit(problem, claim, options, &finding, error);
    *verdict = finding.verdict;
    *result = finding.result;
    return status;
}
