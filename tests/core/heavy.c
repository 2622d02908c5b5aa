/* Graphs in which a few edges outweigh all the others. */
#include "tests/harness/harness.h"
#include "tests/instance.h"

#include <stdlib.h>

enum { ORDER = 40, HEAVY_EDGES = 5, PAIRS = ORDER * (ORDER - 1) / 2 };

static void draw_with_heavy_edges(sample *s, uint64_t seed)
{
    random_stream random = {seed};
    const size_t n = 6 + random_below(&random, 4);
    sample_init(s, n, 2 + random_below(&random, 2));
    s->seed = seed;
    SET(s->imbalance, "%zu", 20 * random_below(&random, 3));
    for (size_t i = 0; i < n; i++) {
        for (size_t j = i + 1; j < n; j++) {
            SET(s->w[i][j], "%d", (int)random_below(&random, 12) - 2);
        }
    }
    for (size_t count = 1 + random_below(&random, n / 2); count > 0; count--) {
        const size_t i = random_below(&random, 4);
        SET(s->w[i][i + 1 + random_below(&random, 2)], "%zu000000", 1 + random_below(&random, 9));
    }
    sample_pose(s);
}

/* The heavy edges crowd on a few vertices, so they form cycles, and often cannot all stay uncut. */
static void bounds_hold_whether_or_not_they_are_cut(void **state)
{
    (void)state;
    const seed_range range = seeds(200);
    size_t split = 0;
    size_t cut = 0;
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        enumeration truth;
        draw_with_heavy_edges(&s, seed);
        enumerate(&s.raw, ENUMERATE_BUDGET, &truth);
        gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
        options.relaxation = (gpb_relaxation)(seed % 4);
        options.exact = seed % 5 == 0;
        options.max_iterations = 300;
        gpb_result *result = sample_solve(&s, &options);
        assert_true(sample_expect(&s, &options, judge_enumeration(&truth, summary_of(result))));
        assert_true(!options.exact || summary_of(result)->optimal);
        split += !options.exact && summary_of(result)->leaves > 1;
        cut += mpq_get_d(truth.optimum) > 1e5;
        gpb_result_free(result);
        enumeration_free(&truth);
        sample_free(&s);
    }
    assert_true(4 * split >= range.end - range.first && 20 * cut >= range.end - range.first);
}

static bool note_bound(const gpb_progress *progress, void *context)
{
    double *reported = context;
    *reported = fmax(*reported, progress->lower_bound);
    return true;
}

/* Also when the run learns midway that a heavy edge must be cut. */
static void a_stopped_run_keeps_what_it_reported(void **state)
{
    (void)state;
    const seed_range range = seeds(60);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        draw_with_heavy_edges(&s, seed);
        for (size_t limit = 10; limit < 200; limit += limit / 2) {
            double reported = -HUGE_VAL;
            gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
            options.heuristic = GPB_HEURISTIC_NONE;
            options.relaxation = GPB_RELAXATION_CUTS;
            options.max_iterations = limit;
            options.progress = note_bound;
            options.context = &reported;
            gpb_result *result = sample_solve(&s, &options);
            assert_true(strtod(summary_of(result)->lower_bound, NULL) >= reported);
            gpb_result_free(result);
        }
        sample_free(&s);
    }
}

static instance pose_with_factor(double factor)
{
    static size_t from[PAIRS];
    static size_t to[PAIRS];
    static double weights[PAIRS];
    random_stream random = {1};
    size_t count = 0;
    for (size_t at = 0; at < (size_t)ORDER * ORDER; at++) {
        const bool heavy = at % ORDER == at / ORDER + 9 && at / ORDER < HEAVY_EDGES;
        if (at / ORDER < at % ORDER && (random_below(&random, 4) == 0 || heavy)) {
            from[count] = at / ORDER;
            to[count] = at % ORDER;
            weights[count++] = (double)(1 + random_below(&random, 100)) * (heavy ? factor : 1);
        }
    }
    gpb_graph_arrays arrays = GPB_GRAPH_ARRAYS_INIT;
    arrays.vertices = ORDER;
    arrays.edges = count;
    arrays.from = from;
    arrays.to = to;
    arrays.edge_weights = weights;
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_from_arrays(&arrays, &graph, NULL), GPB_OK);
    return instance_pose(graph, 4, NULL);
}

/* With X and Z complementary, the public iterate gives the value by the formula of a certificate.
 */
static double value_of_iterate(const gpb_iterate *point)
{
    double value = 0;
    for (size_t i = 0; i < ORDER; i++) {
        value += point->y[i] * (1 - ORDER / 4.0) - point->Z[i * (ORDER + 1)];
    }
    for (size_t at = 0; at < (size_t)ORDER * ORDER; at++) {
        value += point->Z[at] * point->X[at];
    }
    return value;
}

static double total_weight(const gpb_graph *graph)
{
    double sum = 0;
    for (size_t e = 0; e < gpb_graph_describe(graph)->edges; e++) {
        size_t ends[2];
        char weight[GPB_NUMBER_SIZE];
        assert_int_equal(gpb_graph_edge(graph, e, &ends[0], &ends[1], weight, NULL), GPB_OK);
        sum += strtod(weight, NULL);
    }
    return sum;
}

static size_t iterations_to_a_tight_bound(double factor)
{
    instance posed = pose_with_factor(factor);
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.heuristic = GPB_HEURISTIC_NONE;
    gpb_result *result = NULL;
    assert_int_equal(gpb_solve(posed.problem, &options, &result, NULL), GPB_OK);
    const gpb_summary *summary = summary_of(result);
    const double value = summary->relaxation_value;
    assert_true(fabs(strtod(summary->lower_bound, NULL) - value) < 1 + 2e-5 * value);
    const double from_iterate =
        total_weight(posed.graph) + value_of_iterate(gpb_result_iterate(result));
    assert_true(fabs(from_iterate - value) < 1e-4 * value);
    const size_t iterations = summary->iterations;
    gpb_result_free(result);
    instance_free(&posed);
    return iterations;
}

static void they_cost_no_more_iterations(void **state)
{
    (void)state;
    assert_true(iterations_to_a_tight_bound(1e6) <= 3 * iterations_to_a_tight_bound(1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_hold_whether_or_not_they_are_cut),
        cmocka_unit_test(a_stopped_run_keeps_what_it_reported),
        cmocka_unit_test(they_cost_no_more_iterations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
