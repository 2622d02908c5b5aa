/* The verdicts that are evidence in floating point. Values are compared in raw_edge_unit. */
#include "oracles/judge.h"

#include "oracles/cross.h"
#include "oracles/kkt.h"

#include <math.h>
#include <stdlib.h>

/* The largest error that passes, relative to 1 + the size of the value. */
static const double KKT_LIMIT = 1e-4;
static const double CONVERGED_LIMIT = 1e-4; /* between a converged value and GLPK's */
static const double LP_LIMIT = 1e-6;        /* between two solutions of one LP */

static double in_edge_units(const raw_problem *raw, const mpq_t value)
{
    mpq_t unit;
    mpq_init(unit);
    raw_edge_unit(raw, unit);
    const double ratio = raw_ratio(value, unit);
    mpq_clear(unit);
    return ratio;
}

static double text_in_edge_units(const raw_problem *raw, const char *text)
{
    mpq_t value;
    mpq_init(value);
    raw_decimal(value, text);
    const double ratio = in_edge_units(raw, value);
    mpq_clear(value);
    return ratio;
}

/* False if either is NaN. */
static bool at_most(double x, double y, double limit)
{
    return x <= y || (isfinite(x - y) && x - y <= limit * (1 + fmin(fabs(x), fabs(y))));
}

static bool agree(double x, double y, double limit)
{
    return at_most(x, y, limit) && at_most(y, x, limit);
}

static finding_status passed_if(bool holds)
{
    return holds ? FINDING_PASSED : FINDING_FAILED;
}

static finding too_large(size_t limit)
{
    return finding_make(FINDING_SKIPPED, "it takes at most %zu vertices", limit);
}

static finding glpk_trouble(cross_result answer)
{
    return finding_make(FINDING_UNDECIDED, answer.end == CROSS_TIME_LIMIT
                                               ? "GLPK reached its time limit"
                                               : "GLPK reported an error");
}

/* Passes if there is an iterate to judge. */
static finding has_iterate(const raw_problem *raw, size_t limit, const gpb_result *result)
{
    if (raw->n > limit) {
        return too_large(limit);
    }
    if (result == NULL || gpb_result_iterate(result) == NULL) {
        return finding_make(FINDING_SKIPPED, "the problem needs no relaxation");
    }
    const double range = fabs(log10(raw_edge_scale(raw))) +
                         (mpq_sgn(raw->W) != 0 ? fabs(log10(mpq_get_d(raw->W))) : 0);
    if (range > 290) {
        return finding_make(FINDING_SKIPPED, "the weights are beyond the range of a double");
    }
    return finding_make(FINDING_PASSED, "");
}

static finding has_converged(const raw_problem *raw, size_t limit, const gpb_result *result)
{
    const finding ready = has_iterate(raw, limit, result);
    if (ready.status != FINDING_PASSED) {
        return ready;
    }
    const gpb_outcome outcome = gpb_result_summary(result)->outcome;
    if (outcome != GPB_OUTCOME_CONVERGED && outcome != GPB_OUTCOME_OPTIMAL) {
        return finding_make(FINDING_UNDECIDED, "the relaxation did not converge (%s)",
                            gpb_outcome_name(outcome));
    }
    return ready;
}

/* ---- The optimality conditions ---- */

/* An iterate names only some triangles, but must satisfy them all. */
static double triangle_excess(size_t n, const double *X)
{
    double excess = 0;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            for (size_t l = 0; l < j; l++) {
                excess = fmax(excess, X[i * n + j] + X[i * n + l] - X[j * n + l] - 1);
            }
        }
    }
    return excess;
}

static kkt_report measure(const raw_problem *raw, gpb_relaxation relaxation,
                          const gpb_iterate *iterate)
{
    program p;
    program_point point;
    program_relax(&p, raw, relaxation);
    program_adopt(&p, raw, iterate, &point);
    const kkt_report report = kkt_check(&p, &point);
    program_point_free(&point);
    program_free(&p);
    return report;
}

finding judge_kkt(const raw_problem *raw, gpb_relaxation relaxation, const gpb_result *result)
{
    const finding ready = has_converged(raw, JUDGE_KKT_VERTICES, result);
    if (ready.status != FINDING_PASSED) {
        return ready;
    }
    const gpb_iterate *iterate = gpb_result_iterate(result);
    const kkt_report report = measure(raw, relaxation, iterate);
    const double *e = report.errors;
    if (!(fabs(e[report.worst]) <= KKT_LIMIT)) {
        return finding_make(FINDING_FAILED, "the error in %s is %.1e", kkt_name(report.worst),
                            e[report.worst]);
    }
    const double excess =
        relaxation == GPB_RELAXATION_MET ? triangle_excess(raw->n, iterate->X) : 0;
    if (excess > KKT_LIMIT) {
        return finding_make(FINDING_FAILED, "a triangle inequality is violated by %.1e", excess);
    }
    const double value = gpb_result_summary(result)->relaxation_value;
    if (!agree(value / raw_edge_scale(raw), report.primal_value, KKT_LIMIT)) {
        return finding_make(FINDING_FAILED, "the iterate's value is %.8g, not %.8g",
                            report.primal_value * raw_edge_scale(raw), value);
    }
    return finding_make(FINDING_PASSED, "largest error %.0e; DIMACS %.0e %.0e %.0e %.0e %.0e %.0e",
                        fabs(e[report.worst]), e[0], e[1], e[2], e[3], e[4], e[5]);
}

/* ---- The cross-solves ---- */

static finding compare_integer(const raw_problem *raw, const enumeration *truth,
                               const gpb_summary *summary, double value)
{
    bool holds = summary == NULL
                     ? value == INFINITY
                     : at_most(text_in_edge_units(raw, summary->lower_bound), value, LP_LIMIT);
    if (summary != NULL && summary->upper_bound != NULL) {
        holds = holds && at_most(value, text_in_edge_units(raw, summary->upper_bound), LP_LIMIT);
    }
    if (truth->end != ENUMERATION_TOO_LARGE) {
        const double optimum =
            truth->end == ENUMERATION_OPTIMUM ? in_edge_units(raw, truth->optimum) : INFINITY;
        holds = holds && agree(value, optimum, LP_LIMIT);
    }
    const char *verdict = holds ? "as the other results have it" : "against the other results";
    return value == INFINITY
               ? finding_make(passed_if(holds), "GLPK finds no partition, %s", verdict)
               : finding_make(passed_if(holds), "GLPK's optimum is %.8g, %s",
                              value * raw_edge_scale(raw), verdict);
}

finding judge_integer_program(const raw_problem *raw, const enumeration *truth,
                              const gpb_summary *summary, double seconds)
{
    if (raw->n > JUDGE_INTEGER_VERTICES) {
        return too_large(JUDGE_INTEGER_VERTICES);
    }
    size_t partition[JUDGE_INTEGER_VERTICES];
    const cross_result answer = cross_integer(raw, seconds, partition);
    if (answer.end != CROSS_SOLVED) {
        return glpk_trouble(answer);
    }
    if (answer.value == INFINITY) {
        return compare_integer(raw, truth, summary, INFINITY);
    }
    mpq_t cut;
    mpq_init(cut);
    const finding result =
        raw_cut(raw, partition, cut)
            ? compare_integer(raw, truth, summary, in_edge_units(raw, cut))
            : finding_make(FINDING_UNDECIDED, "GLPK's partition fits only within its tolerance");
    mpq_clear(cut);
    return result;
}

finding judge_triangle_lp(const raw_problem *raw, const gpb_result *result, double seconds)
{
    const finding ready = has_iterate(raw, JUDGE_TRIANGLE_VERTICES, result);
    if (ready.status != FINDING_PASSED) {
        return ready;
    }
    program p;
    program_relax(&p, raw, GPB_RELAXATION_MET);
    program_add_all_triangles(&p);
    const cross_result answer = cross_linear(&p, seconds);
    program_free(&p);
    if (answer.end != CROSS_SOLVED) {
        return glpk_trouble(answer);
    }
    const char *bound = gpb_result_summary(result)->lower_bound;
    const bool reached = at_most(answer.value, text_in_edge_units(raw, bound), CONVERGED_LIMIT);
    const finding converged = has_converged(raw, JUDGE_TRIANGLE_VERTICES, result);
    if (!reached && converged.status != FINDING_PASSED) {
        return converged; /* more iterations might have reached it */
    }
    return finding_make(passed_if(reached), "the LP gives %.8g, and DNN+MET proves %s",
                        answer.value * raw_edge_scale(raw), bound);
}

finding judge_eigenvector_cuts(const raw_problem *raw, gpb_relaxation relaxation,
                               const gpb_result *result, double seconds)
{
    const finding ready = has_converged(raw, JUDGE_CUTS_VERTICES, result);
    if (ready.status != FINDING_PASSED) {
        return ready;
    }
    program p;
    program_relax(&p, raw, relaxation);
    if (relaxation == GPB_RELAXATION_MET) {
        program_add_all_triangles(&p);
    } else {
        program_add_listed(&p, raw, gpb_result_iterate(result));
    }
    for (size_t k = 0; k < p.n * p.n; k++) { /* the cone and the diagonal imply these */
        p.L[k] = fmax(p.L[k], -1);
        p.U[k] = 1;
    }
    const cross_result answer = cross_eigenvector_cuts(&p, seconds);
    program_free(&p);
    if (answer.end != CROSS_SOLVED) {
        return glpk_trouble(answer);
    }
    const double value = gpb_result_summary(result)->relaxation_value;
    return finding_make(
        passed_if(agree(answer.value, value / raw_edge_scale(raw), CONVERGED_LIMIT)),
        "the LP gives %.8g, and the ADMM %.8g", answer.value * raw_edge_scale(raw), value);
}

/* Algorithm 3 fixes Z and finds the best other multipliers. By LP duality their value is the
 * least <C - Z, X> + shift e'Ze under the linear constraints. The paper's form has no upper bound
 * on X, and needs no shift when the groups are full. */
finding judge_algorithm_3(const raw_problem *raw, const gpb_result *result, double seconds)
{
    const finding ready = has_iterate(raw, JUDGE_ALGORITHM_3_VERTICES, result);
    if (ready.status != FINDING_PASSED) {
        return ready;
    }
    size_t weightless = 0;
    for (size_t i = 0; i < raw->n; i++) {
        weightless += mpq_sgn(raw->a[i]) == 0;
    }
    if (weightless > 1) { /* nothing limits their X_ij, and its cost is 0 but for rounding */
        return finding_make(FINDING_SKIPPED, "two weightless vertices leave the LP ill-posed");
    }
    const double unit = raw_edge_scale(raw);
    const double *Z = gpb_result_iterate(result)->Z;
    program p;
    program_relax(&p, raw, GPB_RELAXATION_DNN);
    const double shift = raw_is_full(raw) ? 0 : p.shift;
    for (size_t k = 0; k < p.n * p.n; k++) {
        p.C[k] -= Z[k] / unit;
        p.constant += shift * Z[k] / unit;
        p.U[k] = INFINITY;
    }
    const cross_result answer = cross_linear_exactly(&p, seconds);
    program_free(&p);
    if (answer.end != CROSS_SOLVED) {
        return glpk_trouble(answer);
    }
    const double bound = fmax(gpb_result_summary(result)->lp_bound, -INFINITY); /* NaN is none */
    return finding_make(passed_if(agree(answer.value, bound / unit, LP_LIMIT)),
                        "the exact simplex gives %.8g, and Algorithm 3 %.8g", answer.value * unit,
                        bound);
}
