/* The library's audits: exact numbers, verdicts on claims, and what a certificate states. */
#include "audit/number.h"
#include "audit/statement.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

static void assert_rounds(const char *number, size_t places, const char *down, const char *up)
{
    char rounded[GPB_NUMBER_SIZE];
    number_round(number, 3, places, NUMBER_DOWN, rounded);
    assert_string_equal(rounded, down);
    number_round(number, 3, places, NUMBER_UP, rounded);
    assert_string_equal(rounded, up);
}

static void rounding_goes_to_the_side_asked_for(void **state)
{
    (void)state;
    assert_rounds("1.2389", 0, "1.23", "1.24");
    assert_rounds("-1.2389", 0, "-1.24", "-1.23");
    assert_rounds("1.2389", 3, "1.238", "1.239");
    assert_rounds("0.00012389", 0, "0.000123", "0.000124");
    assert_rounds("123456.7", 0, "123456", "123457");
    assert_rounds("99.99", 0, "99.9", "100");
    assert_rounds("0", 0, "0", "0");
}

static void comparisons_see_every_digit(void **state)
{
    (void)state;
    assert_true(number_compare("9007199254740993", "9007199254740992") > 0);
    assert_true(number_compare("-0.30000000000000000001", "-0.3") < 0);
    assert_int_equal(number_compare("2.50", "2.5"), 0);
    assert_float_equal(number_gap("-8", "-6"), 0.25, 1e-6);
    assert_float_equal(number_gap("-1", "4"), 1.25, 1e-6);
    assert_true(number_gap("2", "3") > 1.0 / 3);
}

typedef struct posed {
    gpb_graph *graph;
    gpb_problem *problem;
} posed;

static posed pose(gpb_graph *graph, size_t parts, const char *capacity)
{
    posed made = {.graph = graph};
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = parts;
    options.capacity = capacity;
    assert_int_equal(gpb_problem_new(graph, &options, &made.problem, NULL), GPB_OK);
    return made;
}

static void dispose(posed made)
{
    gpb_problem_free(made.problem);
    gpb_graph_free(made.graph);
}

enum { ORDER = 10 };

static posed random_bisection(uint64_t seed)
{
    gpb_generate_options options = GPB_GENERATE_OPTIONS_INIT;
    options.vertices = ORDER;
    options.density = 0.6;
    options.seed = seed;
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_generate(&options, &graph, NULL), GPB_OK);
    return pose(graph, 2, NULL);
}

static long enumerated_optimum(const gpb_problem *problem)
{
    long best = -1;
    for (unsigned side = 0; side < 1U << (ORDER - 1); side++) {
        size_t partition[ORDER];
        for (size_t i = 0; i < ORDER; i++) {
            partition[i] = side >> i & 1U;
        }
        char cut[GPB_NUMBER_SIZE];
        if (gpb_partition_cut(problem, partition, cut, NULL) == GPB_OK) {
            const long value = strtol(cut, NULL, 10);
            best = best < 0 || value < best ? value : best;
        }
    }
    return best;
}

static gpb_verdict verdict_on(const gpb_problem *problem, long whole, const char *fraction,
                              const gpb_solve_options *options)
{
    char claim[64];
    (void)snprintf(claim, sizeof claim, "%ld%s", whole, fraction);
    gpb_verdict verdict = GPB_VERDICT_PROVED;
    gpb_result *result = NULL;
    assert_int_equal(gpb_audit_claim(problem, claim, options, &verdict, &result, NULL), GPB_OK);
    const gpb_summary *summary = gpb_result_summary(result);
    assert_int_equal(verdict == GPB_VERDICT_PROVED,
                     number_compare(summary->lower_bound, claim) >= 0);
    gpb_result_free(result);
    return verdict;
}

static void a_claim_above_the_optimum_is_never_proved(void **state)
{
    (void)state;
    gpb_solve_options no_search = GPB_SOLVE_OPTIONS_INIT;
    no_search.heuristic = GPB_HEURISTIC_NONE;
    no_search.max_iterations = 1000;
    for (uint64_t seed = 1; seed <= 10; seed++) {
        const posed made = random_bisection(seed);
        const long optimum = enumerated_optimum(made.problem);
        const char *hair = ".000000000000000000001";
        assert_int_equal(verdict_on(made.problem, optimum, hair, NULL), GPB_VERDICT_FALSE);
        assert_int_equal(verdict_on(made.problem, optimum, hair, &no_search),
                         GPB_VERDICT_NOT_PROVED);
        assert_int_not_equal(verdict_on(made.problem, optimum, "", NULL), GPB_VERDICT_FALSE);
        dispose(made);
    }
}

static long plain_bound(const gpb_problem *problem, gpb_solve_options options,
                        gpb_relaxation relaxation, double tolerance)
{
    options.relaxation = relaxation;
    options.tolerance = tolerance;
    gpb_result *result = NULL;
    assert_int_equal(gpb_solve(problem, &options, &result, NULL), GPB_OK);
    const long bound = strtol(gpb_result_summary(result)->lower_bound, NULL, 10);
    gpb_result_free(result);
    return bound;
}

static void the_audit_tightens_relaxation_and_tolerance(void **state)
{
    (void)state;
    gpb_solve_options weak = GPB_SOLVE_OPTIONS_INIT;
    weak.heuristic = GPB_HEURISTIC_NONE;
    weak.relaxation = GPB_RELAXATION_SDP;
    weak.tolerance = 0.1;
    const posed made = random_bisection(1);
    const long strong = plain_bound(made.problem, weak, GPB_RELAXATION_MET, 1e-6);
    assert_true(plain_bound(made.problem, weak, GPB_RELAXATION_DNN, 1e-6) < strong);
    assert_true(plain_bound(made.problem, weak, GPB_RELAXATION_MET, weak.tolerance) < strong);
    assert_int_equal(verdict_on(made.problem, strong, "", &weak), GPB_VERDICT_PROVED);
    dispose(made);
}

static bool stop_at_once(const gpb_progress *progress, void *context)
{
    (void)progress;
    (void)context;
    return false;
}

static void an_audit_can_be_stopped_or_refused(void **state)
{
    (void)state;
    const posed made = random_bisection(1);
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.progress = stop_at_once;
    gpb_verdict verdict = GPB_VERDICT_PROVED;
    gpb_result *result = NULL;
    assert_int_equal(gpb_audit_claim(made.problem, "1e9", &options, &verdict, &result, NULL),
                     GPB_OK);
    assert_int_equal(verdict, GPB_VERDICT_NOT_PROVED);
    assert_int_equal(gpb_result_summary(result)->outcome, GPB_OUTCOME_INTERRUPTED);
    gpb_result_free(result);

    assert_int_equal(gpb_audit_claim(made.problem, "inf", NULL, &verdict, &result, NULL),
                     GPB_ERROR_INPUT);
    options.time_limit = -1;
    assert_int_equal(gpb_audit_claim(made.problem, "1", &options, &verdict, &result, NULL),
                     GPB_ERROR_INPUT);
    assert_null(result);
    dispose(made);
}

/* The path 1-2-3 with weights 0.5 and 2, a pair of weight 0, and vertex weights 1, 1 and 2. */
static posed weighted_path(void)
{
    const gpb_edge edges[] = {{0, 1, "0.5"}, {1, 2, "2"}, {2, 3, "0"}};
    const char *const weights[] = {"1", "1", "2", "0"};
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_new(4, edges, 3, weights, &graph, NULL), GPB_OK);
    return pose(graph, 0, "3");
}

#define HEAD "gpbound-certificate 1 vertices 4 groups 4 "
#define WEIGHTS HEAD "capacity 3 weights 1 1 2 0 "
#define EDGES WEIGHTS "unit 2 edges 2 1 2 1 2 3 4 "

static const struct {
    const char *text;
    gpb_status status;
    const char *message; /* NULL if it is the same problem */
} STATEMENTS[] = {
    {EDGES "lower 1", GPB_OK, NULL},
    {"gpbound-certificate 2 vertices 4 groups 99 capacity 30 weights 10 10 20 0 # other units\n"
     "unit 6 edges 4 3 4 0 2 3 12#reordered\n1 4 0 1 2 3 scale 1 gain 4 lower 1",
     GPB_OK, NULL},
    {"gpbound-certificate 1 vertices 5", GPB_OK, "5 vertices"},
    {"gpbound-certificate 1 vertices 4 groups 3", GPB_OK, "3 groups"},
    {HEAD "capacity 2 weights 1 1 2 0", GPB_OK, "the capacity"},
    {HEAD "capacity 0 weights 0 0 0 0", GPB_OK, "the capacity"},
    {HEAD "capacity 3 weights 1 2 1 0", GPB_OK, "vertex 2"},
    {WEIGHTS "unit 1 edges 2 1 2 1 2 3 4", GPB_OK, "1 and 2 has another weight"},
    {WEIGHTS "unit 2 edges 2 1 2 1\n2 3 -4", GPB_OK, "line 2: the edge between vertices 2 and 3"},
    {WEIGHTS "unit 2 edges 1 1 2 1 # 2 3 4", GPB_OK, "2 and 3 is missing"},
    {WEIGHTS "unit 2 edges 3 1 2 1 2 3 4 1 3 1", GPB_OK, "not in the graph"},
    {"", GPB_ERROR_INPUT, "truncated"},
    {"end", GPB_ERROR_INPUT, "expected gpbound-certificate"},
    {"gpbound-certificate 5 end", GPB_ERROR_INPUT, "format 1, 2, 3 or 4"},
    {HEAD "capacity 3.0 end", GPB_ERROR_INPUT, "an integer"},
    {WEIGHTS "unit 0 end", GPB_ERROR_INPUT, "a unit"},
    {WEIGHTS "unit 2 edges -1 end", GPB_ERROR_INPUT, "the number of edges"},
    {WEIGHTS "unit 2 edges 1000000000 1 2 1 end", GPB_ERROR_INPUT, "an integer"},
    {WEIGHTS "unit 2 edges 1 1 5 1 end", GPB_ERROR_INPUT, "a vertex"},
    {WEIGHTS "unit 2 edges 2 1 2 1 1 2 1 end", GPB_ERROR_INPUT, "each edge once"},
    {EDGES, GPB_ERROR_INPUT, "truncated"},
};

static void certificates_are_compared_by_meaning(void **state)
{
    (void)state;
    const posed made = weighted_path();
    for (size_t i = 0; i < sizeof STATEMENTS / sizeof *STATEMENTS; i++) {
        const char *text = STATEMENTS[i].text;
        const char *message = STATEMENTS[i].message;
        gpb_error error = {0};
        bool same = false;
        const gpb_status status =
            gpb_certificate_states_problem(made.problem, text, strlen(text), "c", &same, &error);
        if (status != STATEMENTS[i].status || same != (message == NULL) ||
            (message != NULL && strstr(error.message, message) == NULL)) {
            fail_msg("'%s' gave status %d: %s", text, status, error.message);
        }
    }
    dispose(made);
}

static void stated_bounds_are_exact_or_rounded_down(void **state)
{
    (void)state;
    const posed made = weighted_path();
    char text[12000] = WEIGHTS "unit 6 edges 2 1 2 3 2 3 12 lower 1 upper 3";
    statement stated;
    assert_int_equal(
        statement_read(made.problem, "c", span_of(text), (text_source){0}, &stated, NULL), GPB_OK);
    assert_true(number_compare(stated.proved.decimal, "0.1666666666") > 0);
    assert_int_equal(stated.proved.decimal[strlen(stated.proved.decimal) - 1] <= '6', true);
    assert_string_equal(stated.reached.decimal, "0.5");

    memset(text + strlen(text), '0', sizeof text - strlen(text));
    for (size_t length = 2000; length <= sizeof text; length += 10000) {
        assert_int_equal(statement_read(made.problem, "c", (span){text, length}, (text_source){0},
                                        &stated, NULL),
                         GPB_ERROR_LIMIT);
    }
    dispose(made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rounding_goes_to_the_side_asked_for),
        cmocka_unit_test(comparisons_see_every_digit),
        cmocka_unit_test(a_claim_above_the_optimum_is_never_proved),
        cmocka_unit_test(the_audit_tightens_relaxation_and_tolerance),
        cmocka_unit_test(an_audit_can_be_stopped_or_refused),
        cmocka_unit_test(certificates_are_compared_by_meaning),
        cmocka_unit_test(stated_bounds_are_exact_or_rounded_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
