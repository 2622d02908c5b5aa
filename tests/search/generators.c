/* The instance families and the capacity recipe. */
#include "base/permutation.h"
#include "tests/search/fixture.h"

#include <string.h>

static gpb_graph *generate(gpb_generate_options shape)
{
    gpb_graph *graph = NULL;
    shape.size = sizeof shape;
    assert_int_equal(gpb_graph_generate(&shape, &graph, NULL), GPB_OK);
    return graph;
}

static long vertex_weight(const gpb_graph *graph, size_t v)
{
    mpz_t view;
    return mpz_get_si(exact_array_get(&graph->vertex_weights, v, view));
}

static void random_graphs_have_the_stated_density_and_weights(void **state)
{
    (void)state;
    gpb_graph *graph = generate(random_graph(GPB_FAMILY_GPKC_RAND, 400, 1));
    assert_in_range(graph->m, 39900 - 600, 39900 + 600);
    size_t seen[101] = {0};
    for (size_t e = 0; e < graph->m; e++) {
        assert_in_range(graph->edges[e].cost, 1, 100);
        seen[(size_t)graph->edges[e].cost]++;
    }
    assert_true(seen[1] > 300 && seen[100] > 300);
    long total = 0;
    for (size_t v = 0; v < graph->n; v++) {
        assert_in_range(vertex_weight(graph, v), 1, 1000);
        total += vertex_weight(graph, v);
    }
    assert_in_range(total / 400, 450, 550);
    assert_true(graph->info.has_vertex_weights);
    gpb_graph_free(graph);
}

/* Points near the square's border have fewer neighbours: 4% fewer edges, at this size. */
static void sparse_families_have_the_stated_degree(void **state)
{
    (void)state;
    gpb_graph *graph = generate(random_graph(GPB_FAMILY_G, 1000, 1));
    assert_in_range(graph->m, 3000 - 200, 3000 + 200);
    gpb_graph_free(graph);
    graph = generate(random_graph(GPB_FAMILY_U, 1000, 1));
    assert_in_range(graph->m, 2890 - 200, 2890 + 200);
    assert_true(graph->largest_cost == 1 && !graph->info.has_vertex_weights);
    gpb_graph_free(graph);
}

static void a_grid_joins_rows_and_columns(void **state)
{
    (void)state;
    const uint32_t edges[][2] = {{0, 1}, {0, 3}, {1, 2}, {1, 4}, {2, 5}, {3, 4}, {4, 5}};
    gpb_graph *graph =
        generate((gpb_generate_options){.family = GPB_FAMILY_GRID, .vertices = 6, .rows = 2});
    assert_int_equal(graph->m, COUNT(edges));
    for (size_t e = 0; e < COUNT(edges); e++) {
        assert_true(graph->edges[e].from == edges[e][0] && graph->edges[e].to == edges[e][1]);
    }
    gpb_graph_free(graph);
}

static void bad_shapes_are_refused(void **state)
{
    (void)state;
    const struct {
        gpb_generate_options shape;
        const char *word;
    } cases[] = {
        {{.vertices = 0}, "one vertex"},
        {{.vertices = GPB_MAX_VERTICES + 1}, "limit"},
        {{.vertices = 5, .density = 1.5}, "density"},
        {{.vertices = 5, .density = NAN}, "density"},
        {{.vertices = 5, .family = GPB_FAMILY_G, .degree = 4.5}, "0 to 4"},
        {{.vertices = 5, .family = GPB_FAMILY_U, .degree = -1}, "0 to 4"},
        {{.vertices = 5, .family = GPB_FAMILY_GRID, .rows = 2}, "divide"},
        {{.vertices = 5, .family = GPB_FAMILY_GRID}, "divide"},
        {{.vertices = 5, .family = GPB_FAMILY_GRID + 1}, "family"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        gpb_generate_options shape = cases[i].shape;
        shape.size = sizeof shape;
        gpb_graph *graph = NULL;
        gpb_error error;
        assert_int_not_equal(gpb_graph_generate(&shape, &graph, &error), GPB_OK);
        assert_null(graph);
        assert_non_null(strstr(error.message, cases[i].word));
    }
}

static void a_tenth_of_random_equipartitions_fit_the_capacity(void **state)
{
    (void)state;
    enum { n = 60, PARTS = 5 };
    gpb_graph *graph = generate(random_graph(GPB_FAMILY_GPKC_RAND, n, 1));
    uint64_t capacity = 0;
    assert_int_equal(gpb_graph_suggest_capacity(graph, PARTS, 1, &capacity, NULL), GPB_OK);
    random_stream random = {99};
    size_t fitting = 0;
    for (size_t draw = 0; draw < 5000; draw++) {
        size_t order[n];
        long weight[PARTS] = {0};
        bool fits = true;
        random_permutation(&random, n, order);
        for (size_t v = 0; v < n; v++) {
            weight[order[v] / (n / PARTS)] += vertex_weight(graph, v);
            fits &= weight[order[v] / (n / PARTS)] <= (long)capacity;
        }
        fitting += fits;
    }
    assert_in_range(fitting, 350, 650);
    assert_int_equal(gpb_graph_suggest_capacity(graph, 0, 1, &capacity, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_suggest_capacity(graph, n + 1, 1, &capacity, NULL), GPB_ERROR_INPUT);
    gpb_graph_free(graph);
}

static gpb_status suggest_for_three_of(const char *weight, uint64_t *capacity)
{
    const char *const weights[] = {weight, weight, weight};
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_new(3, NULL, 0, weights, &graph, NULL), GPB_OK);
    const gpb_status status = gpb_graph_suggest_capacity(graph, 2, 1, capacity, NULL);
    gpb_graph_free(graph);
    return status;
}

static void a_capacity_is_rounded_up_or_refused(void **state)
{
    (void)state;
    uint64_t capacity = 0;
    assert_int_equal(suggest_for_three_of("1.1", &capacity), GPB_OK);
    assert_int_equal(capacity, 3);
    assert_int_equal(suggest_for_three_of("1e19", &capacity), GPB_ERROR_LIMIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_graphs_have_the_stated_density_and_weights),
        cmocka_unit_test(sparse_families_have_the_stated_degree),
        cmocka_unit_test(a_grid_joins_rows_and_columns),
        cmocka_unit_test(bad_shapes_are_refused),
        cmocka_unit_test(a_tenth_of_random_equipartitions_fit_the_capacity),
        cmocka_unit_test(a_capacity_is_rounded_up_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
