/* Auditing a claimed bound: solve with the claim as the target, and while neither a
 * certificate nor a partition settles it, try a stronger relaxation or a tighter tolerance. */
#include "audit/claim.h"

#include "audit/number.h"
#include "base/error.h"
#include "solve/solving.h"

#include <math.h>

/* No method's default tolerance is looser than the first; rounding errors set the second. */
static const double DEFAULT_TOLERANCE = 1e-5;
static const double TIGHTEST_TOLERANCE = 1e-9;

gpb_verdict claim_judge_bound(const char *claim, bound_pair bounds)
{
    if (!value_is_better(bounds.maximised, bounds.proved, claim)) {
        return GPB_VERDICT_PROVED;
    }
    const bool refuted =
        bounds.reached != NULL && value_is_better(bounds.maximised, bounds.reached, claim);
    return refuted ? GPB_VERDICT_FALSE : GPB_VERDICT_NOT_PROVED;
}

gpb_verdict claim_judge_cut(const char *claim, bound_pair bounds)
{
    if (bounds.reached != NULL && !value_is_better(bounds.maximised, claim, bounds.reached)) {
        return GPB_VERDICT_PROVED;
    }
    return value_is_better(bounds.maximised, claim, bounds.proved) ? GPB_VERDICT_FALSE
                                                                   : GPB_VERDICT_NOT_PROVED;
}

gpb_status claim_normalise(const gpb_problem *problem, const char *text, const char *what,
                           char claim[GPB_NUMBER_SIZE], gpb_error *error)
{
    return problem->aim.kind == GPB_OBJECTIVE_MODULARITY && number_is_fraction(text)
               ? number_normalise_fraction(text, what, claim, error)
               : number_normalise(text, what, claim, error);
}

/* As a decimal, the best value that the unit allows and that is no better than the claim, or if
 * `strictly`, worse. A modularity is rounded up by less than its unit, which keeps its meaning. */
static void write_target(const objective *aim, const char *claim, bool strictly,
                         char target[GPB_NUMBER_SIZE])
{
    mpq_t value;
    mpz_t cut;
    mpz_t count;
    number_read(claim, value);
    mpz_inits(cut, count, NULL);
    objective_cut(aim, value, cut);
    objective_value(aim, cut, count);
    if (strictly && exact_same_ratio(count, aim->unit, mpq_numref(value), mpq_denref(value))) {
        mpz_add_ui(cut, cut, 1);
    }
    bound_texts texts;
    bound_texts_set(&texts, aim, cut, BY_PROOF);
    const size_t places =
        texts.fraction[0] != '\0' ? mpz_sizeinbase(aim->unit, 10) : number_places(texts.decimal);
    number_round_to_places(bound_texts_in_full(&texts), places, NUMBER_UP, target);
    mpz_clears(cut, count, NULL);
    mpq_clear(value);
}

void claim_against_cut(const gpb_problem *problem, const char *claimed, char bound[GPB_NUMBER_SIZE])
{
    write_target(&problem->aim, claimed, true, bound);
}

const char *gpb_verdict_name(gpb_verdict verdict)
{
    static const char *const NAMES[] = {"proved", "false", "not_proved"};
    return (unsigned)verdict <= GPB_VERDICT_NOT_PROVED ? NAMES[verdict] : "unknown";
}

/* Whether the bound is short of the claim by no more than the solver's own inaccuracy. */
static bool falls_just_short(const solving *run, double tolerance)
{
    const double value = run->point->value;
    const double doubt = fabs(value - prover_value(run->best)) + 10 * tolerance * fabs(value);
    return value + doubt > budget_goal(&run->budget);
}

static gpb_status attempt(solving *run, relaxation_stage stage, gpb_error *error)
{
    TRY(solving_relax(run, stage, error));
    return solving_search(run, error);
}

static gpb_relaxation next_stronger(gpb_relaxation relaxation, gpb_method method)
{
    if (relaxation == GPB_RELAXATION_SDP) {
        return GPB_RELAXATION_DNN;
    }
    return method == GPB_METHOD_PAPER ? GPB_RELAXATION_MET : GPB_RELAXATION_CUTS;
}

/* Only the strongest relaxation is tightened. The last digits of a weaker one take many times the
 * iterations in which a stronger one passes them. The fast method keeps all its inequalities while
 * it does so, and looks only for more triangles. */
static gpb_status tighten(solving *run, double tolerance, gpb_error *error)
{
    const gpb_relaxation reached = run->budget.progress.relaxation;
    while (!solving_is_over(run) && falls_just_short(run, tolerance) &&
           tolerance > 2 * TIGHTEST_TOLERANCE) {
        tolerance = fmax(tolerance / 100, TIGHTEST_TOLERANCE);
        TRY(attempt(run, stage_in_full(GPB_RELAXATION_MET, tolerance), error));
    }
    run->budget.progress.relaxation = reached;
    return GPB_OK;
}

static gpb_status climb(solving *run, gpb_error *error)
{
    const gpb_solve_options *given = &run->options;
    const gpb_relaxation strongest = next_stronger(GPB_RELAXATION_DNN, given->method);
    const double tolerance = given->tolerance > 0 ? given->tolerance : DEFAULT_TOLERANCE;
    TRY(solving_by_flows(run, error));
    if (solving_uses_flows(run)) {
        return GPB_OK;
    }
    gpb_relaxation relaxation = given->relaxation;
    if (run->resumed) {
        return solving_branch(run, error);
    }
    for (; relaxation != strongest; relaxation = next_stronger(relaxation, given->method)) {
        /* The caller's iterations all go to the first relaxation that may settle the claim. */
        relaxation_stage stage = given->max_iterations == GPB_UNLIMITED
                                     ? stage_before_another(run, relaxation, tolerance)
                                     : stage_in_full(relaxation, tolerance);
        stage.until = UNTIL_GOAL_OUT_OF_REACH;
        TRY(attempt(run, stage, error));
        if (solving_is_over(run)) {
            return GPB_OK;
        }
    }
    TRY(attempt(run, stage_in_full(strongest, given->tolerance), error));
    /* A limit on the iterations is for the whole audit, and a tree has no such limit. */
    if (given->exact && given->max_iterations == GPB_UNLIMITED) {
        return solving_branch(run, error);
    }
    return tighten(run, tolerance, error);
}

gpb_status gpb_audit_claim(const gpb_problem *problem, const char *claim,
                           const gpb_solve_options *options, gpb_verdict *verdict,
                           gpb_result **result, gpb_error *error)
{
    *verdict = GPB_VERDICT_NOT_PROVED;
    *result = NULL;
    char normal[GPB_NUMBER_SIZE];
    char decimal[GPB_NUMBER_SIZE];
    TRY(claim_normalise(problem, claim != NULL ? claim : "", "the claim", normal, error));
    if (number_is_fraction(normal)) {
        write_target(&problem->aim, normal, false, decimal);
    }
    solving run;
    gpb_status status =
        solving_begin(&run, problem, options, number_is_fraction(normal) ? decimal : normal, error);
    if (status == GPB_OK) {
        status = climb(&run, error);
    }
    TRY(solving_end(&run, status, result, error));
    *verdict = claim_judge_bound(normal, bounds_of_result(*result));
    return GPB_OK;
}
