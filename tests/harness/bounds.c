/* lower bound <= optimum <= upper bound on random instances, however the solver is run. */
#include "tests/harness/harness.h"

#include <math.h>

enum { LARGEST = 9, GLPK_EVERY = 8 };

typedef struct tally {
    size_t instances, infeasible, certificates, closed, integer_programs;
} tally;

/* 120 seeds in a row meet every method, relaxation and heuristic together. Only the fast method
 * has the cuts. */
static gpb_solve_options options_for(uint64_t seed)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = (gpb_method)(seed % 2);
    options.relaxation =
        (gpb_relaxation)(options.method == GPB_METHOD_FAST ? seed / 2 % 4 : seed % 3);
    options.heuristic = (gpb_heuristic)(seed % 5);
    options.step_rule = seed % 7 == 0 ? GPB_STEP_BALANCED : GPB_STEP_ADAPTIVE;
    options.seed = seed;
    return options;
}

/* Algorithms 2 and 3 are safe too, but for rounding errors. */
static void expect_safe_estimates(const sample *s, const gpb_solve_options *options,
                                  const enumeration *truth, const gpb_summary *summary)
{
    const double estimate = fmax(summary->eigenvalue_bound, summary->lp_bound);
    if (truth->end == ENUMERATION_OPTIMUM &&
        estimate > mpq_get_d(truth->optimum) + 1e-5 * raw_edge_scale(&s->raw)) {
        sample_expect(s, options,
                      finding_make(FINDING_FAILED, "Algorithm 2 or 3 gives %.9g, above the optimum",
                                   estimate));
    }
}

static void try_instance(const sample *s, tally *counts)
{
    static const size_t limits[] = {0, 1, 5, 1000};
    enumeration truth;
    enumerate(&s->raw, ENUMERATE_BUDGET, &truth);
    gpb_solve_options options = options_for(s->seed);
    gpb_result *result = NULL;
    for (size_t k = 0; k < COUNT(limits); k++) {
        options.max_iterations = limits[k];
        gpb_result_free(result);
        result = sample_solve(s, &options);
        assert_true(sample_expect(s, &options, judge_enumeration(&truth, summary_of(result))));
        if (result != NULL && summary_of(result)->iterations > limits[k]) {
            sample_expect(s, &options, finding_make(FINDING_FAILED, "too many iterations"));
        }
        if (result != NULL) {
            expect_safe_estimates(s, &options, &truth, summary_of(result));
            counts->certificates++;
        }
    }
    if (s->seed / 30 % GLPK_EVERY == 0) {
        counts->integer_programs += sample_expect(
            s, &options, judge_integer_program(&s->raw, &truth, summary_of(result), GLPK_SECONDS));
    }
    counts->instances++;
    counts->infeasible += truth.end == ENUMERATION_INFEASIBLE;
    counts->closed += result != NULL && summary_of(result)->optimal;
    gpb_result_free(result);
    enumeration_free(&truth);
}

static void the_optimum_lies_between_the_bounds(void **state)
{
    (void)state;
    tally counts = {0};
    const seed_range range = seeds(2100);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        sample_draw(&s, seed, LARGEST);
        sample_pose(&s);
        try_instance(&s, &counts);
        sample_free(&s);
    }
    /* Bounds that never met would pass the test above, and be useless. */
    assert_true(counts.closed >= counts.instances / 1000 * 300);
    assert_true(counts.integer_programs >= counts.instances / 1000 * 100);
    print_message("established: lower bound <= enumerated optimum <= upper bound on %zu random "
                  "instances (%zu infeasible), after 0, 1, 5 and many iterations\n"
                  "established: the checker accepted all %zu of their certificates, and GLPK's "
                  "integer program agreed on %zu of the instances\n",
                  counts.instances, counts.infeasible, counts.certificates,
                  counts.integer_programs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_optimum_lies_between_the_bounds)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
