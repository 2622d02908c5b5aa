/* The loops that a graph keeps beside its edges. */
#include "config.h"

#include "cases.h"

#include "graph/graph.h"

#include <string.h>

/* `expected` is "unit loop_scale:" and then each vertex's loop, as a count of the loops' units. */
static void assert_loops(gpb_graph *graph, const char *expected)
{
    char text[256];
    mpz_t view;
    int length = gmp_snprintf(text, sizeof text, "%Zd %Zd:", graph->unit, graph->loop_scale);
    for (size_t i = 0; i < graph->n; i++) {
        length += gmp_snprintf(text + length, sizeof text - (size_t)length, " %Zd",
                               exact_array_get(&graph->loop_weights, i, view));
    }
    assert_string_equal(text, expected);
    assert_null(graph->loop_conflict);
    gpb_graph_free(graph);
}

static void loops_of_files(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.rudy", "2 1\n1 2 0.5\n", "2 1: 0 0"),
        CASE("a.rudy", "2 2\n1 2 0.5\n2 2 3\n", "2 1: 0 6"),
        CASE("a.rudy", "2 3\n1 2 0.5\n2 2 0.125\n1 1 -1\n", "2 4: -8 1"),
        CASE("a.rudy", "2 2\n1 2 1\n1 1 1e30\n", "1 1: 1000000000000000000000000000000 0"),
        CASE("a.edges", "9 9 4\n9 5 1\n7 7 2\n9 9 4\n", "1 1: 0 2 4"),
        CASE("a.graph", "2 2 1\n1 5 2 3 1 5\n1 3\n", "1 1: 5 0"),
        CASE("a.hgr", "3 2 1\n5 1 2\n4 2\n3 2 2\n", "1 1: 0 7"),
        CASE("a.csv", ",a,b\na,2,1\nb,1,NA\n", "1 1: 2 0"),
        CASE("a.adjlist", "b a\na a\n", "1 1: 0 1"),
        CASE("a.net", "*Vertices 2\n*Arcs\n1 2\n2 2 6\n", "1 1: 0 6"),
        CASE("a.gr", "p cep 3 2\n1 2\n2 2\n", "1 1: 0 1 0"),
#ifdef HAVE_IGRAPH
        CASE("a.gml", "graph [ node [ id 1 ] edge [ source 1 target 1 weight 2.5 ] ]", "1 2: 5"),
#endif
    };
    for (size_t i = 0; i < COUNT(tests); i++) {
        assert_loops(parse_graph(tests[i].name, tests[i].text), tests[i].expected);
    }
}

static void repeated_loops_of_arrays(void **state)
{
    (void)state;
    const size_t from[] = {1, 0, 1};
    const size_t to[] = {1, 1, 1};
    const double weights[] = {2, 1, 3};
    gpb_graph_arrays arrays = GPB_GRAPH_ARRAYS_INIT;
    arrays.vertices = 2;
    arrays.edges = 3;
    arrays.from = from;
    arrays.to = to;
    arrays.edge_weights = weights;
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_from_arrays(&arrays, &graph, NULL), GPB_OK);
    assert_non_null(strstr(graph->loop_conflict, "from 1 to 1 has weight 3"));
    assert_graph(graph, "new 2: 1-2 | loops 2");
    static const char *const merged[] = {
        [GPB_MERGE_SUM] = "1 1: 0 5", [GPB_MERGE_MAX] = "1 1: 0 3", [GPB_MERGE_MIN] = "1 1: 0 2"};
    for (size_t merge = GPB_MERGE_SUM; merge <= GPB_MERGE_MIN; merge++) {
        arrays.merge = (gpb_merge)merge;
        assert_int_equal(gpb_graph_from_arrays(&arrays, &graph, NULL), GPB_OK);
        assert_loops(graph, merged[merge]);
    }
}

static void notes_on_loops(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.rudy", "2 3\n1 1 2\n1 1 3\n1 2 1\n", "rudy 2: 1-2 | loops 2"),
        CASE("a.rudy", "2 3\n1 1 1\n2 2 -3\n1 2 4\n",
             "rudy 2: 1-2:4 | loops 2 | with weighted loops and both signs, this may be a QUBO"),
        CASE("a.matrix", "1 -0.5 0.5\n-0.5 1 0\n0.5 0 1\n", "matrix 3: 1-2:-0.5 1-3:0.5 | loops 3"),
    };
    check_cases(tests, COUNT(tests));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(loops_of_files),
        cmocka_unit_test(repeated_loops_of_arrays),
        cmocka_unit_test(notes_on_loops),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
