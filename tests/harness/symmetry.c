/* What must not matter (the vertices' names, the unit of the weights), and what is known in closed
 * form. */
#include "tests/harness/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static gpb_solve_options converging(gpb_method method, gpb_relaxation relaxation)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.method = method;
    options.relaxation = relaxation;
    options.tolerance = JUDGE_TOLERANCE;
    options.max_iterations = 50000;
    return options;
}

static void expect_near(const sample *s, const gpb_solve_options *options, const char *what,
                        double value, double expected, double allowance)
{
    const bool near = fabs(value - expected) <= allowance;
    sample_expect(s, options,
                  finding_make(near ? FINDING_PASSED : FINDING_FAILED, "%s is %.10g, not %.10g",
                               what, value, expected));
}

/* ---- Invariance ---- */

static void multiply(char text[SAMPLE_TEXT], const char *factor)
{
    mpq_t value, by;
    mpq_inits(value, by, NULL);
    raw_decimal(value, text);
    raw_decimal(by, factor);
    mpq_mul(value, value, by);
    char product[GPB_NUMBER_SIZE];
    raw_format(value, product);
    assert_true(snprintf(text, SAMPLE_TEXT, "%s", product) < SAMPLE_TEXT);
    mpq_clears(value, by, NULL);
}

/* The same instance with its vertices shuffled, and both kinds of weight in other units. */
static void disguise(sample *s, const char *factor, sample *twin)
{
    size_t name[SAMPLE_MAX] = {0};
    for (size_t i = 0; i < s->n; i++) {
        const size_t place = random_below(&s->random, i + 1);
        name[i] = name[place];
        name[place] = i;
    }
    sample_init(twin, s->n, s->parts);
    twin->seed = s->seed;
    char capacity[GPB_NUMBER_SIZE];
    raw_format(s->raw.W, capacity);
    assert_true(snprintf(twin->capacity, SAMPLE_TEXT, "%s", capacity) < SAMPLE_TEXT);
    multiply(twin->capacity, "12.5");
    for (size_t i = 0; i < s->n; i++) {
        memcpy(twin->a[name[i]], s->a[i], SAMPLE_TEXT);
        multiply(twin->a[name[i]], "12.5");
    }
    for (size_t k = 0; k < s->raw.edge_count; k++) {
        const raw_edge *edge = &s->raw.edges[k];
        char weight[SAMPLE_TEXT];
        memcpy(weight, s->w[edge->i][edge->j], SAMPLE_TEXT);
        multiply(weight, factor);
        sample_join(twin, name[edge->i], name[edge->j], weight);
    }
    sample_pose(twin);
}

/* Whether a partition exists. */
static bool expect_same_optimum(const sample *s, const sample *twin, const char *factor)
{
    enumeration first, second;
    enumerate(&s->raw, ENUMERATE_BUDGET, &first);
    enumerate(&twin->raw, ENUMERATE_BUDGET, &second);
    mpq_t scaled;
    mpq_init(scaled);
    raw_decimal(scaled, factor);
    mpq_mul(scaled, scaled, first.optimum);
    const bool same = first.end == second.end && mpq_equal(scaled, second.optimum);
    const bool feasible = first.end == ENUMERATION_OPTIMUM;
    mpq_clear(scaled);
    enumeration_free(&first);
    enumeration_free(&second);
    sample_expect(s, NULL, finding_make(same ? FINDING_PASSED : FINDING_FAILED, "optima differ"));
    return feasible;
}

/* Whether both runs converged. A proved bound is rounded up to a whole count of the graph's own
 * unit, so only its distance below the relaxation's value is the same for both. */
static bool expect_same_value(const sample *s, const sample *twin)
{
    gpb_solve_options options =
        converging((gpb_method)(s->seed % 2), (gpb_relaxation)(s->seed % 3));
    options.heuristic = GPB_HEURISTIC_NONE;
    const sample *const pair[] = {s, twin};
    double value[2], proved[2];
    bool converged = true;
    for (size_t k = 0; k < 2; k++) {
        gpb_result *result = sample_solve(pair[k], &options);
        assert_non_null(result);
        const gpb_summary *summary = summary_of(result);
        value[k] = summary->relaxation_value / raw_edge_scale(&pair[k]->raw);
        proved[k] = strtod(summary->lower_bound, NULL) / raw_edge_scale(&pair[k]->raw);
        converged = converged && summary->outcome == GPB_OUTCOME_CONVERGED;
        gpb_result_free(result);
    }
    for (size_t k = 0; k < 2 && converged; k++) {
        const double allowance = 1e-4 * (1 + fabs(value[0]));
        expect_near(pair[k], &options, "the value", value[k], value[1 - k], allowance);
        expect_near(pair[k], &options, "the proved bound", fmin(proved[k], value[k]), value[k],
                    allowance);
    }
    return converged;
}

static void names_and_units_do_not_matter(void **state)
{
    (void)state;
    static const char *const factors[] = {"1", "3", "1000000000000", "0.00000001", "0.7"};
    size_t compared = 0;
    const seed_range range = seeds(150);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        const char *factor = factors[seed % COUNT(factors)];
        sample s, twin;
        sample_draw(&s, seed, 8);
        sample_pose(&s);
        disguise(&s, factor, &twin);
        compared += expect_same_optimum(&s, &twin, factor) && expect_same_value(&s, &twin);
        sample_free(&s);
        sample_free(&twin);
    }
    assert_true(compared >= (range.end - range.first) / 100 * 75);
    print_message("established: relabelling and rescaling left the optimum and the relaxation's "
                  "value unchanged on %zu instances\n",
                  compared);
}

/* ---- Closed forms ---- */

/* On a vertex-transitive graph, the SDP's value for K equal groups is the eigenvalue bound
 * n (K - 1) lambda_2 / (2 K), with lambda_2 the second eigenvalue of the Laplacian. */
static void expect_closed_form(sample *s, double lambda_2, size_t optimum)
{
    const double K = (double)s->parts;
    const double sdp = (double)s->n * (K - 1) * lambda_2 / (2 * K);
    sample_pose(s);
    enumeration truth;
    enumerate(&s->raw, ENUMERATE_BUDGET, &truth);
    assert_int_equal(truth.end, ENUMERATION_OPTIMUM);
    assert_int_equal(mpq_cmp_ui(truth.optimum, optimum, 1), 0);
    for (int run = 0; run < 6; run++) {
        const gpb_solve_options options =
            converging((gpb_method)(run % 2), (gpb_relaxation)(run % 3));
        gpb_result *result = sample_solve(s, &options);
        assert_true(sample_expect(s, &options, judge_enumeration(&truth, summary_of(result))));
        const gpb_summary *summary = summary_of(result);
        const double lower = strtod(summary->lower_bound, NULL);
        expect_near(s, &options, "the cut", strtod(summary->upper_bound, NULL), (double)optimum, 0);
        if (options.relaxation == GPB_RELAXATION_SDP) {
            expect_near(s, &options, "the SDP", summary->relaxation_value, sdp, 1e-5 * (1 + sdp));
        }
        expect_near(s, &options, "the bound", fmin(lower, sdp), sdp, 1e-9);
        gpb_result_free(result);
    }
    enumeration_free(&truth);
    sample_free(s);
}

static const struct {
    size_t n, K;
} SIZES[] = {{4, 2}, {6, 2}, {6, 3}, {9, 3}, {10, 5}, {12, 2}, {12, 4}};

static void complete_graphs(void **state)
{
    (void)state;
    for (size_t k = 0; k < COUNT(SIZES); k++) {
        sample s;
        sample_init(&s, SIZES[k].n, SIZES[k].K);
        sample_join_cliques(&s, s.n);
        expect_closed_form(&s, (double)s.n, s.n * (s.n - s.n / s.parts) / 2);
    }
}

static void cycles(void **state)
{
    (void)state;
    for (size_t k = 0; k < COUNT(SIZES); k++) {
        sample s;
        sample_init(&s, SIZES[k].n, SIZES[k].K);
        for (size_t i = 0; i < s.n; i++) {
            sample_join(&s, i, (i + 1) % s.n, "1");
        }
        expect_closed_form(&s, 2 - 2 * cos(2 * M_PI / (double)s.n), s.parts);
    }
}

/* The best 2^p groups are subcubes, which cut p of the directions. */
static void hypercubes(void **state)
{
    (void)state;
    for (size_t dimension = 2; dimension <= 4; dimension++) {
        for (size_t p = 1; p < dimension && p <= 2; p++) {
            sample s;
            sample_init(&s, 1U << dimension, 1U << p);
            for (size_t i = 0; i < s.n * dimension; i++) {
                sample_join(&s, i / dimension, i / dimension ^ (1U << i % dimension), "1");
            }
            expect_closed_form(&s, 2, p * s.n / 2);
        }
    }
}

static void disjoint_cliques(void **state)
{
    (void)state;
    for (size_t k = 0; k < COUNT(SIZES); k++) {
        sample s;
        sample_init(&s, SIZES[k].n, SIZES[k].K);
        sample_join_cliques(&s, s.n / s.parts);
        expect_closed_form(&s, 0, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_and_units_do_not_matter),
        cmocka_unit_test(complete_graphs),
        cmocka_unit_test(cycles),
        cmocka_unit_test(hypercubes),
        cmocka_unit_test(disjoint_cliques),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
