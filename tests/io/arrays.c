/* Graphs from a caller's arrays. */
#include "cases.h"

#include <math.h>

static void graphs_from_arrays(void **state)
{
    (void)state;
    const gpb_edge edges[] = {{2, 0, "1e-12"}, {0, 1, NULL}, {1, 0, "1.0"},
                              {1, 1, "3"},     {0, 1, "2"},  {0, 1, "1,5"}};
    const char *const weights[] = {"0.12345678901", NULL, "0", "-1"};
    gpb_graph *graph = NULL;
    gpb_error error;
    gpb_status status = GPB_ERROR_MEMORY;
    for (size_t count = 0; status == GPB_ERROR_MEMORY; count++) {
        assert_int_equal(live_allocations(), 0);
        allow_allocations(count);
        status = gpb_graph_new(3, edges, 4, weights, &graph, &error);
    }
    allow_allocations(SIZE_MAX);
    assert_graph(graph,
                 "new 3: 1-2 1-3:0.000000000001 | weights 0.12345678901 1 0 | loops 1 | repeats 1");
    assert_int_equal(gpb_graph_new(3, edges, 5, NULL, &graph, &error), GPB_ERROR_INPUT);
    assert_says(&error, "from 0 to 1 has weight 2");
    assert_int_equal(gpb_graph_new(3, edges, 6, NULL, &graph, &error), GPB_ERROR_INPUT);
    assert_says(&error, "edge 5 is '1,5'");
    assert_int_equal(gpb_graph_new(2, edges, 1, NULL, &graph, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_new(4, NULL, 0, weights, &graph, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_new(0, NULL, 0, NULL, &graph, NULL), GPB_ERROR_INPUT);
    assert_int_equal(gpb_graph_new(SIZE_MAX, NULL, 0, NULL, &graph, NULL), GPB_ERROR_LIMIT);
}

static void assert_refused(const gpb_graph_arrays *arrays, const char *cause)
{
    gpb_graph *graph = NULL;
    gpb_error error;
    assert_int_equal(gpb_graph_from_arrays(arrays, &graph, &error), GPB_ERROR_INPUT);
    assert_null(graph);
    assert_says(&error, cause);
}

static void graphs_from_parallel_arrays(void **state)
{
    (void)state;
    double weights[] = {0.1, 0.2, 0x1p-44, -1.0 / 3};
    const char *names[] = {"é", "b", "c"};
    gpb_graph_arrays arrays = GPB_GRAPH_ARRAYS_INIT;
    arrays.vertices = 3;
    arrays.edges = 4;
    arrays.merge = GPB_MERGE_SUM;
    arrays.from = (const size_t[]){0, 1, 2, 1};
    arrays.to = (const size_t[]){1, 0, 0, 2};
    arrays.edge_weights = weights;
    arrays.vertex_weights = (const double[]){1e22, -0.0, 2500};
    arrays.names = names;
    gpb_graph *graph = NULL;
    gpb_status status = GPB_ERROR_MEMORY;
    for (size_t count = 0; status == GPB_ERROR_MEMORY; count++) {
        assert_int_equal(live_allocations(), 0);
        allow_allocations(count);
        status = gpb_graph_from_arrays(&arrays, &graph, NULL);
    }
    allow_allocations(SIZE_MAX);
    assert_graph(graph, "new 3: 1-2:0.3 1-3:0.00000000000005684341886080802 "
                        "2-3:-0.3333333333333333 | weights 10000000000000000000000 0 2500 | "
                        "names é/b/c | repeats 1");
    arrays.merge = GPB_MERGE_EQUAL;
    assert_refused(&arrays, "from 'b' to 'é' has weight 0.2");
    weights[3] = NAN;
    assert_refused(&arrays, "edge 3 is 'nan'");
    weights[2] = -INFINITY;
    assert_refused(&arrays, "edge 2 is '-inf'");
    names[2] = "b";
    assert_refused(&arrays, "vertices 1 and 2 are both named 'b'");
    names[1] = "\351";
    assert_refused(&arrays, "vertex 1 is empty or is not UTF-8");
    arrays.vertex_weight_text = names;
    assert_refused(&arrays, "not as both");
    arrays.to = NULL;
    assert_refused(&arrays, "no arrays of their ends");
    assert_refused(NULL, "no vertices");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(graphs_from_arrays),
        cmocka_unit_test(graphs_from_parallel_arrays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
