/* Converged relaxations of random instances, by both methods, before the floating-point oracles. */
#include "tests/harness/harness.h"

#include <math.h>

enum { LARGEST = 7, MAX_ITERATIONS = 50000 };

typedef enum oracle { KKT, EIGENVECTOR_CUTS, TRIANGLE_LP, ALGORITHM_3, ORDER, ORACLES } oracle;

typedef struct tally {
    size_t passed[ORACLES], undecided[ORACLES];
    size_t with_inequalities; /* beyond triangles, among those that met the KKT conditions */
} tally;

static bool record(tally *counts, oracle which, const sample *s, const gpb_solve_options *options,
                   finding found)
{
    counts->passed[which] += sample_expect(s, options, found);
    counts->undecided[which] += found.status == FINDING_UNDECIDED;
    return found.status == FINDING_PASSED;
}

/* The relaxation's value in units of the largest edge weight; NaN unless it converged. */
static double judged_value(const sample *s, const gpb_solve_options *options, tally *counts)
{
    const gpb_relaxation relaxation = options->relaxation;
    gpb_result *result = sample_solve(s, options);
    double value = NAN;
    if (record(counts, KKT, s, options, judge_kkt(&s->raw, relaxation, result))) {
        value = summary_of(result)->relaxation_value / raw_edge_scale(&s->raw);
        /* The costliest oracle takes the methods in turn. */
        if (s->seed % 2 == options->method) {
            record(counts, EIGENVECTOR_CUTS, s, options,
                   judge_eigenvector_cuts(&s->raw, relaxation, result, GLPK_SECONDS));
        }
        counts->with_inequalities += gpb_result_iterate(result)->inequality_count > 0;
        if (relaxation >= GPB_RELAXATION_MET) {
            record(counts, TRIANGLE_LP, s, options,
                   judge_triangle_lp(&s->raw, result, GLPK_SECONDS));
        }
    }
    gpb_result_free(result);
    return value;
}

static void expect_order(const sample *s, const gpb_solve_options *options, double weaker,
                         double stronger, tally *counts)
{
    if (!isnan(weaker) && !isnan(stronger)) {
        const bool holds = weaker <= stronger + 1e-4 * (1 + fabs(stronger));
        record(counts, ORDER, s, options,
               finding_make(holds ? FINDING_PASSED : FINDING_FAILED,
                            "a weaker relaxation gives %.8g, above %.8g", weaker, stronger));
    }
}

static void try_relaxations(const sample *s, gpb_method method, tally *counts)
{
    static const gpb_relaxation ascending[] = {GPB_RELAXATION_SDP, GPB_RELAXATION_DNN,
                                               GPB_RELAXATION_MET, GPB_RELAXATION_CUTS};
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = method;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.tolerance = JUDGE_TOLERANCE;
    options.max_iterations = MAX_ITERATIONS;
    double weaker = NAN;
    for (size_t k = 0; k < COUNT(ascending) - (method == GPB_METHOD_PAPER); k++) {
        options.relaxation = ascending[k];
        const double value = judged_value(s, &options, counts);
        expect_order(s, &options, weaker, value, counts);
        weaker = value;
    }
}

/* Algorithm 3 is meant for runs that stop early. */
static void try_algorithm_3(const sample *s, tally *counts)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = GPB_METHOD_PAPER;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.max_iterations = 1 + s->seed * s->seed % 200;
    gpb_result *result = sample_solve(s, &options);
    record(counts, ALGORITHM_3, s, &options, judge_algorithm_3(&s->raw, result, GLPK_SECONDS));
    gpb_result_free(result);
}

/* Where no partition exists, the relaxation need have no solution to converge to. */
static bool is_feasible(const sample *s)
{
    enumeration truth;
    enumerate(&s->raw, ENUMERATE_BUDGET, &truth);
    const bool feasible = truth.end == ENUMERATION_OPTIMUM;
    enumeration_free(&truth);
    return feasible;
}

static void converged_relaxations_pass_the_oracles(void **state)
{
    (void)state;
    tally counts = {0};
    const seed_range range = seeds(150);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        sample_draw(&s, seed, LARGEST);
        sample_pose(&s);
        if (is_feasible(&s)) {
            try_relaxations(&s, GPB_METHOD_FAST, &counts);
            try_relaxations(&s, GPB_METHOD_PAPER, &counts);
            try_algorithm_3(&s, &counts);
        }
        sample_free(&s);
    }
    const uint64_t hundreds = (range.end - range.first) / 100;
    assert_true(counts.with_inequalities >= 10 * hundreds);
    size_t undecided = 0;
    for (int which = 0; which < ORACLES; which++) {
        assert_true(counts.passed[which] >= 50 * hundreds);
        assert_true(counts.undecided[which] <= 1 + counts.passed[which] / 25);
        undecided += counts.undecided[which];
    }
    print_message("established: %zu converged relaxations meet the KKT conditions, with SDP <= DNN "
                  "<= DNN+MET <= cuts in %zu comparisons (undecided and not counted: %zu)\n"
                  "established: GLPK confirmed %zu values by eigenvector cuts, %zu stronger bounds "
                  "by the triangle LP and %zu of Algorithm 3's by exact simplex\n",
                  counts.passed[KKT], counts.passed[ORDER], undecided,
                  counts.passed[EIGENVECTOR_CUTS], counts.passed[TRIANGLE_LP],
                  counts.passed[ALGORITHM_3]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(converged_relaxations_pass_the_oracles)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
