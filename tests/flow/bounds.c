/* The flows' bound against enumeration, which it must not pass, and against GLPK's optimum of the
 * same linear program, which it should reach. Every certificate is checked by sample_solve. */
#include "tests/harness/harness.h"

#include <glpk.h>
#include <stdlib.h>

static gpb_solve_options by_flows(uint64_t seed)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.relaxation = GPB_RELAXATION_FLOW;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.seed = seed;
    return options;
}

static void no_bound_exceeds_the_optimum(void **state)
{
    (void)state;
    static sample s;
    size_t instances = 0;
    size_t positive = 0;
    const seed_range range = seeds(1000);
    for (uint64_t seed = range.first; seed < range.end; seed++, instances++) {
        sample_draw(&s, seed, 9);
        sample_pose(&s);
        enumeration truth;
        enumerate(&s.raw, ENUMERATE_BUDGET, &truth);
        gpb_solve_options options = by_flows(seed);
        options.max_iterations = 1 + seed % 40;
        gpb_result *result = sample_solve(&s, &options);
        const gpb_summary *summary = result != NULL ? summary_of(result) : NULL;
        sample_expect(&s, &options, judge_enumeration(&truth, summary));
        positive += summary != NULL && strtod(summary->lower_bound, NULL) > 0;
        gpb_result_free(result);
        enumeration_free(&truth);
        sample_free(&s);
    }
    assert_true(positive >= instances / 4);
    print_message("established: the flows' bound is at most the enumerated optimum on %zu random "
                  "instances, and positive on %zu\n",
                  instances, positive);
}

/* ---- The linear program ---- */

static void add_row(glp_prob *lp, int count, const int *columns, const double *values, double least)
{
    const int row = glp_add_rows(lp, 1);
    glp_set_mat_row(lp, row, count, columns, values);
    glp_set_row_bnds(lp, row, GLP_LO, least, 0);
}

/* A length x_e for each edge, and a distance d_rv from 0 to 1 for each root and vertex, with
 * d_rr = 0, d_rv <= d_ru + x_uv and sum of a_v (1 - d_rv) <= W. */
static double solve_with_glpk(const sample *s)
{
    const int n = (int)s->n;
    const int m = (int)s->raw.edge_count;
    glp_prob *lp = glp_create_prob();
    glp_add_cols(lp, m + n * n);
    for (int column = 1; column <= m + n * n; column++) {
        const bool is_root = column > m && (column - m - 1) % (n + 1) == 0;
        glp_set_col_bnds(lp, column, is_root ? GLP_FX : GLP_DB, 0, 1);
    }
    for (int r = 0; r < n; r++) {
        const int first = m + 1 + r * n;
        int columns[SAMPLE_MAX + 1] = {0};
        double weights[SAMPLE_MAX + 1] = {0};
        double total = 0;
        for (int v = 0; v < n; v++) {
            columns[v + 1] = first + v;
            total += weights[v + 1] = strtod(s->a[v], NULL);
        }
        add_row(lp, n, columns, weights, total - mpq_get_d(s->raw.W));
        for (int e = 0; e < m; e++) {
            const raw_edge *edge = &s->raw.edges[e];
            const int ends[] = {0, e + 1, first + (int)edge->i, first + (int)edge->j};
            glp_set_obj_coef(lp, e + 1, mpq_get_d(edge->w));
            add_row(lp, 3, ends, (const double[]){0, 1, 1, -1}, 0);
            add_row(lp, 3, ends, (const double[]){0, 1, -1, 1}, 0);
        }
    }
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = GLP_DUALP;
    assert_int_equal(glp_simplex(lp, &settings), 0);
    assert_int_equal(glp_get_status(lp), GLP_OPT);
    const double value = glp_get_obj_val(lp);
    glp_delete_prob(lp);
    return value;
}

/* A random tree and as many further edges, with weights that make rounding up negligible. */
static void draw_sparse(sample *s, uint64_t seed)
{
    random_stream random = {seed};
    sample_init(s, 10 + random_below(&random, 7), 2 + random_below(&random, 3));
    s->seed = seed;
    SET(s->imbalance, "20");
    for (size_t v = 1; v < s->n; v++) {
        SET(s->a[v], "%zu", seed % 2 == 0 ? 1 : 1 + random_below(&random, 3));
        for (int k = 0; k < 2; k++) {
            SET(s->w[random_below(&random, v)][v], "%zu", 1000 + random_below(&random, 4000));
        }
    }
    sample_pose(s);
}

/* Lowering a flow to its yield may take the bound past the linear program's. */
static void the_bound_reaches_the_linear_program(void **state)
{
    (void)state;
    static sample s;
    double least = HUGE_VAL;
    size_t instances = 0;
    size_t close = 0;
    const seed_range range = seeds(30);
    for (uint64_t seed = range.first; seed < range.end; seed++, instances++) {
        draw_sparse(&s, seed);
        gpb_solve_options options = by_flows(seed);
        options.tolerance = 1e-3;
        gpb_result *result = sample_solve(&s, &options);
        const double ratio = strtod(summary_of(result)->lower_bound, NULL) / solve_with_glpk(&s);
        sample_expect(&s, &options,
                      finding_make(ratio >= 0.96 ? FINDING_PASSED : FINDING_FAILED,
                                   "the bound is %g of GLPK's", ratio));
        least = fmin(least, ratio);
        close += fabs(ratio - 1) <= 0.015;
        gpb_result_free(result);
        sample_free(&s);
    }
    print_message("established: the flows prove at least %.1f%% of GLPK's optimum of their linear "
                  "program on %zu graphs, and are within 1.5%% of it on %zu\n",
                  floor(1000 * least) / 10, instances, close);
    assert_true(2 * close >= instances);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_bound_exceeds_the_optimum),
                                       cmocka_unit_test(the_bound_reaches_the_linear_program)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
