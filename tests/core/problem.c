/* Exact numbers, and how options become a problem. */
#include "graph/problem.h"
#include "tests/harness/harness.h"

#include <string.h>

static void decimals_are_read_and_written_exactly(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {
        {"-0", "0"},         {"+.50", "0.5"}, {"1e-8", "0.00000001"},
        {"-12.5E1", "-125"}, {"7.", "7"},     {"0.30000000000000004", "0.30000000000000004"}};
    static const char *const wrong[] = {"",    ".",   "-",   "1e",  "1e+",
                                        "1,5", "nan", "inf", "0x1", "1 "};
    static const char *const too_long[] = {"1e400", "1e-401", "1e99999999999999999999"};
    mpq_t value;
    mpq_init(value);
    for (size_t k = 0; k < COUNT(pairs); k++) {
        char text[GPB_NUMBER_SIZE];
        assert_int_equal(exact_parse(pairs[k][0], "it", value, NULL), GPB_OK);
        exact_format(mpq_numref(value), mpq_denref(value), text);
        assert_string_equal(text, pairs[k][1]);
    }
    for (size_t k = 0; k < COUNT(wrong); k++) {
        assert_int_equal(exact_parse(wrong[k], "it", value, NULL), GPB_ERROR_INPUT);
    }
    for (size_t k = 0; k < COUNT(too_long); k++) {
        assert_int_equal(exact_parse(too_long[k], "it", value, NULL), GPB_ERROR_LIMIT);
    }
    mpq_clear(value);
}

typedef struct posing {
    const char *weights[4];
    size_t parts;
    const char *capacity;
    const char *imbalance;
    gpb_status status;
    const char *text; /* the description, or part of the message */
} posing;

static const posing POSINGS[] = {
    {{"1", "1", "1", "1"}, 2, NULL, NULL, GPB_OK, "2 groups of 2 vertices"},
    {{"1", "1", "1", "1"}, 3, NULL, NULL, GPB_OK, "at most 3 groups of at most 2 vertices"},
    {{"1", "1", "1", "1"}, 2, NULL, "49.9", GPB_OK, "2 groups of 2 vertices"},
    {{"1", "1", "1", "1"}, 2, NULL, "50", GPB_OK, "at most 2 groups of at most 3 vertices"},
    {{"1", "2", "3", "0.1"}, 2, NULL, NULL, GPB_OK, "at most 2 groups of weight at most 3.1"},
    {{"1", "2", "3", "4"}, 0, "4.25", NULL, GPB_OK, "any number of groups of weight at most 4.25"},
    {{"1", "2", "3", "4"}, 0, "3.9", NULL, GPB_ERROR_INFEASIBLE, "vertex 4 weighs 4"},
    {{"1", "2", "3", "4"}, 2, "4", NULL, GPB_ERROR_INFEASIBLE, "the vertices weigh 10"},
    {{"2", "2", "2", "2"}, 3, "3", NULL, GPB_ERROR_INFEASIBLE, "at most 1 of the 4"},
    {{"1", "1", "1", "1"}, 0, NULL, NULL, GPB_ERROR_INPUT, "at least 1 part"},
    {{"1", "1", "1", "1"}, 5, NULL, NULL, GPB_ERROR_INPUT, "5 parts"},
    {{"1", "1", "1", "1"}, 2, "2", "3", GPB_ERROR_INPUT, "only one"},
    {{"1", "1", "1", "1"}, 2, NULL, "-3", GPB_ERROR_INPUT, "negative"},
};

static void options_state_the_problem(void **state)
{
    (void)state;
    for (const posing *p = POSINGS; p < POSINGS + COUNT(POSINGS); p++) {
        const gpb_problem_options options = {.size = sizeof options,
                                             .parts = p->parts,
                                             .capacity = p->capacity,
                                             .imbalance = p->imbalance};
        gpb_graph *graph = NULL;
        gpb_problem *problem = NULL;
        gpb_error error;
        assert_int_equal(gpb_graph_new(4, NULL, 0, p->weights, &graph, NULL), GPB_OK);
        assert_int_equal(gpb_problem_new(graph, &options, &problem, &error), p->status);
        if (problem != NULL) {
            assert_string_equal(gpb_problem_describe(problem)->description, p->text);
        } else {
            assert_non_null(strstr(error.message, p->text));
        }
        gpb_problem_free(problem);
        gpb_graph_free(graph);
    }
}

/* The two heavy vertices are over the capacity together by one part in 10^30. */
static void rounded_loads_never_admit_too_much(void **state)
{
    (void)state;
    const char *const weights[] = {"0.500000000000000000000000000001", "0.5", "0.25"};
    const gpb_problem_options options = {.size = sizeof options, .capacity = "1"};
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    char cut[GPB_NUMBER_SIZE];
    assert_int_equal(gpb_graph_new(3, NULL, 0, weights, &graph, NULL), GPB_OK);
    assert_int_equal(gpb_problem_new(graph, &options, &problem, NULL), GPB_OK);
    assert_true(problem->load[0] + problem->load[1] > problem->load_limit);
    assert_true(problem->load[0] + problem->load[2] <= problem->load_limit);
    assert_int_equal(gpb_partition_cut(problem, (size_t[]){0, 0, 1}, cut, NULL),
                     GPB_ERROR_INFEASIBLE);
    assert_int_equal(gpb_partition_cut(problem, (size_t[]){0, 1, 0}, cut, NULL), GPB_OK);
    gpb_problem_free(problem);
    gpb_graph_free(graph);
}

/* A program compiled against an older header passes a shorter structure. */
static void options_may_be_shorter_but_not_longer(void **state)
{
    (void)state;
    gpb_problem_options options = {
        .size = offsetof(gpb_problem_options, imbalance), .parts = 2, .imbalance = "junk"};
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    assert_int_equal(gpb_graph_new(4, NULL, 0, NULL, &graph, NULL), GPB_OK);
    assert_int_equal(gpb_problem_new(graph, &options, &problem, NULL), GPB_OK);
    gpb_problem_free(problem);
    options.size = sizeof options + 8;
    assert_int_equal(gpb_problem_new(graph, &options, &problem, NULL), GPB_ERROR_INPUT);
    options.size = 0;
    assert_int_equal(gpb_problem_new(graph, &options, &problem, NULL), GPB_ERROR_INPUT);
    gpb_graph_free(graph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(decimals_are_read_and_written_exactly),
        cmocka_unit_test(options_state_the_problem),
        cmocka_unit_test(rounded_loads_never_admit_too_much),
        cmocka_unit_test(options_may_be_shorter_but_not_longer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
