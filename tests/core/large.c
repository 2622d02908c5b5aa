/* What only large matrices use: a team of threads, and a leaf from a Cholesky factor. */
#include "base/memory.h"
#include "linalg/packed.h"
#include "linalg/spectrum.h"
#include "tests/harness/harness.h"
#include "tests/instance.h"

#include <stdlib.h>

enum { ITEMS = 50, LOOPS = 2000 };

typedef struct counters {
    size_t *visits;
} counters;

static void visit(const void *context, portion own)
{
    const counters *shared = context;
    for (size_t item = own.index; item < ITEMS; item += own.count) {
        shared->visits[item]++;
    }
}

static void a_team_does_each_portion_once(void **state)
{
    (void)state;
    for (size_t size = 1; size <= 3; size++) {
        size_t visits[ITEMS] = {0};
        const counters shared = {visits};
        team *crew = team_new(size);
        for (size_t loop = 1; loop <= LOOPS; loop++) {
            assert_int_equal(team_run(crew, visit, &shared), size);
            assert_int_equal(visits[loop % ITEMS], loop);
        }
        team_free(crew);
    }
}

/* The matrix is the projection onto the vectors that are constant on each of 40 groups, less a
 * half. So its positive part is half of that projection. */
static void a_team_projects_a_large_matrix(void **state)
{
    (void)state;
    enum { GROUPS = 40, SIZE = LEAST_SHARED_ORDER / GROUPS + 2, N = GROUPS * SIZE };
    double *packed = NEW(double, packed_length(N));
    assert_non_null(packed);
    for (size_t j = 0; j < N; j++) {
        for (size_t i = j; i < N; i++) {
            packed[packed_index(N, i, j)] =
                (i % GROUPS == j % GROUPS) / (double)SIZE - (i == j) / 2.0;
        }
    }
    spectrum s = {0};
    assert_int_equal(spectrum_init(&s, N, NULL), GPB_OK);
    s.form.crew = team_new(3);
    assert_true(spectrum_load(&s, packed, STORED_PACKED, 1));
    assert_int_equal(spectrum_rank(&s), GROUPS);
    assert_true(spectrum_find(&s, GROUPS, GROUPS));
    spectrum_add_part(&s, GROUPS, 0, packed);
    for (size_t at = 0; at < (size_t)N * N; at++) {
        const double expected = (at % N % GROUPS == at / N % GROUPS) / (2.0 * SIZE);
        assert_true(fabs(packed[packed_index(N, at % N, at / N)] - expected) < 1e-5);
    }
    team_free(s.form.crew);
    spectrum_free(&s);
    memory_free(packed);
}

static void a_large_leaf_is_within_the_tolerance(void **state)
{
    (void)state;
    const gpb_generate_options shape = {
        .family = GPB_FAMILY_RAND, .vertices = 300, .density = 0.8, .seed = 1};
    instance posed = instance_generate(shape, 10, NULL);
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.heuristic = GPB_HEURISTIC_NONE;
    gpb_result *result = NULL;
    assert_int_equal(gpb_solve(posed.problem, &options, &result, NULL), GPB_OK);
    const gpb_summary *summary = summary_of(result);
    assert_true(summary->relaxation_solved);
    assert_true(strtod(summary->lower_bound, NULL) > summary->relaxation_value * (1 - 1.1e-5));
    gpb_result_free(result);
    instance_free(&posed);
}

/* An argument is a pattern that selects tests. */
int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_team_does_each_portion_once),
        cmocka_unit_test(a_team_projects_a_large_matrix),
        cmocka_unit_test(a_large_leaf_is_within_the_tolerance),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, NULL, NULL);
}
