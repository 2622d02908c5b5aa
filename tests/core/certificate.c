/* Certificates from arbitrary multipliers, against the independent checker. */
#include "oracles/check/check.h"
#include "proof/certificate_write.h"
#include "tests/harness/harness.h"

#include <stdlib.h>

/* The checker must find exactly the bound that the library states. */
static void expect_same_bound(const gpb_problem *problem, const leaf *proof)
{
    const best_partition none = {0};
    const certificate whole = {.problem = problem, .single = proof, .partition = &none};
    FILE *file = tmpfile();
    assert_non_null(file);
    assert_int_equal(certificate_write(&whole, file, TEXT_PLAIN, NULL), GPB_OK);
    rewind(file);
    check_certificate read;
    assert_int_equal(check_read(file, &read), CHECK_VALID);
    assert_int_equal(mpz_cmp(read.proved, proof->lower), 0);
    check_free(&read);
    assert_int_equal(fclose(file), 0);
}

static void scramble(sample *s, multipliers *dual)
{
    const size_t n = s->n;
    const double size = ldexp(s->graph->largest_cost + 1, (int)random_below(&s->random, 60) - 30);
    for (size_t i = 0; i < n; i++) {
        dual->y[i] = size * random_normal(&s->random);
        for (size_t j = 0; j <= i; j++) {
            dual->Z[i + j * n] = dual->Z[j + i * n] = size * random_normal(&s->random);
        }
    }
    for (size_t i = 0; i < n && n > 2; i++) {
        const gpb_triangle t = {i, (i + 2) % n, (i + 1) % n, size * random_normal(&s->random)};
        assert_int_equal(pool_add_triangle(&dual->inequalities, t, NULL), GPB_OK);
    }
}

static void any_multipliers_give_the_checkers_value(void **state)
{
    (void)state;
    const seed_range range = seeds(400);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        sample_draw(&s, seed, 12);
        sample_pose(&s);
        if (s.problem != NULL) {
            iterate point;
            leaf *proof = NULL;
            contraction root;
            assert_int_equal(contraction_init(&root, s.problem, NULL, 0, NULL), GPB_OK);
            assert_int_equal(iterate_init(&point, s.n, NULL), GPB_OK);
            scramble(&s, &point.dual);
            assert_int_equal(leaf_make(&root, &point.dual, 0, &proof, NULL), GPB_OK);
            expect_same_bound(s.problem, proof);
            leaf_free(proof);
            iterate_free(&point);
            contraction_free(&root);
        }
        sample_free(&s);
    }
}

/* K6 cuts 9 in a bisection, and the relaxation is exact. One edge has many decimals. */
static void long_decimals_keep_the_bound_tight(void **state)
{
    (void)state;
    static const struct {
        const char *weight;
        char format;
    } cases[] = {{"1.00000000000000001", '1'},     /* larger entries */
                 {"1.000000000000000000001", '1'}, /* repeated columns */
                 {"1.0000000000000000000000000000000000000001", '2'}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        sample s;
        sample_init(&s, 6, 2);
        sample_join_cliques(&s, 6);
        sample_join(&s, 0, 1, cases[k].weight);
        sample_pose(&s);
        const gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
        gpb_result *result = sample_solve(&s, &options);
        assert_true(strtod(summary_of(result)->lower_bound, NULL) > 8.9998);
        char *text = NULL;
        size_t length = 0;
        FILE *stream = open_memstream(&text, &length);
        assert_int_equal(gpb_result_write_certificate(result, stream, NULL), GPB_OK);
        assert_int_equal(fclose(stream), 0);
        assert_int_equal(text[sizeof "gpbound-certificate"], cases[k].format);
        free(text);
        gpb_result_free(result);
        sample_free(&s);
    }
}

static void overflowed_multipliers_are_an_error(void **state)
{
    (void)state;
    sample s;
    sample_init(&s, 4, 2);
    sample_join_cliques(&s, 4);
    sample_pose(&s);
    iterate point;
    leaf *proof = NULL;
    contraction root;
    assert_int_equal(contraction_init(&root, s.problem, NULL, 0, NULL), GPB_OK);
    assert_int_equal(iterate_init(&point, s.n, NULL), GPB_OK);
    const gpb_triangle infinite = {0, 1, 2, HUGE_VAL};
    assert_int_equal(pool_add_triangle(&point.dual.inequalities, infinite, NULL), GPB_OK);
    assert_int_equal(leaf_make(&root, &point.dual, 0, &proof, NULL), GPB_ERROR_NUMERICAL);
    pool_clear(&point.dual.inequalities);
    point.dual.Z[0] = NAN;
    assert_int_equal(leaf_make(&root, &point.dual, 0, &proof, NULL), GPB_ERROR_NUMERICAL);
    iterate_free(&point);
    contraction_free(&root);
    sample_free(&s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_multipliers_give_the_checkers_value),
        cmocka_unit_test(long_decimals_keep_the_bound_tight),
        cmocka_unit_test(overflowed_multipliers_are_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
