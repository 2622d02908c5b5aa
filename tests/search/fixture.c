#include "tests/search/fixture.h"

#include <stdlib.h>

instance instance_of_loads(const long *loads, size_t n, size_t parts, const char *capacity)
{
    char(*text)[SAMPLE_TEXT] = test_calloc(n, sizeof *text);
    const char **weights = test_calloc(n, sizeof *weights);
    for (size_t v = 0; v < n; v++) {
        SET(text[v], "%ld", loads[v]);
        weights[v] = text[v];
    }
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_new(n, NULL, 0, weights, &graph, NULL), GPB_OK);
    test_free(weights);
    test_free(text);
    return instance_pose(graph, parts, capacity);
}

instance instance_of_signs(size_t n, uint64_t seed, const char *capacity)
{
    char text[19][SAMPLE_TEXT];
    for (int i = 0; i < 19; i++) {
        SET(text[i], "%d", i - 9);
    }
    random_stream random = {seed};
    gpb_edge *edges = test_calloc(n * n, sizeof *edges);
    size_t count = 0;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < j; i++) {
            edges[count++] = (gpb_edge){i, j, text[random_below(&random, COUNT(text))]};
        }
    }
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_new(n, edges, count, NULL, &graph, NULL), GPB_OK);
    test_free(edges);
    return instance_pose(graph, 0, capacity);
}

gpb_generate_options random_graph(gpb_family family, size_t n, uint64_t seed)
{
    return (gpb_generate_options){.size = sizeof(gpb_generate_options),
                                  .family = family,
                                  .vertices = n,
                                  .density = 0.5,
                                  .degree = 6,
                                  .seed = seed};
}

void trial_init_without_X(trial *t, const gpb_problem *problem, gpb_heuristic kind)
{
    t->X = NULL;
    budget_init(&t->budget, 0, GPB_UNLIMITED, NULL, NULL);
    t->best = (incumbent){.group = test_calloc(problem->n, sizeof *t->best.group)};
    t->request = (heuristic_request){
        .problem = problem, .kind = kind, .seed = 1, .floor = -HUGE_VAL, .budget = &t->budget};
}

void trial_init(trial *t, const gpb_problem *problem, gpb_heuristic kind)
{
    trial_init_without_X(t, problem, kind);
    t->request.X = t->X = test_calloc(problem->n * problem->n, sizeof *t->X);
}

void trial_free(trial *t)
{
    budget_free(&t->budget);
    test_free(t->X);
    test_free(t->best.group);
}

void trial_plant(trial *t, size_t groups)
{
    const size_t n = t->request.problem->n;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            t->X[i * n + j] = i % groups == j % groups;
        }
    }
}

double trial_run(trial *t)
{
    const gpb_problem *problem = t->request.problem;
    assert_int_equal(heuristic_run(&t->request, &t->best, NULL), GPB_OK);
    if (!t->best.found) {
        return HUGE_VAL;
    }
    mpz_t cut;
    mpz_init(cut);
    assert_int_equal(problem_cut(problem, t->best.group, cut, NULL), GPB_OK);
    const double exact = exact_scaled(cut, problem->graph->cost_shift);
    mpz_clear(cut);
    const double rounding = 1e-14 * (double)problem->graph->m * problem->graph->largest_cost;
    assert_true(fabs(t->best.cut - exact) <= rounding);
    return t->best.cut;
}
