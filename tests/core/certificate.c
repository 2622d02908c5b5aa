/* Certificates from arbitrary multipliers, against the independent checker. */
#include "base/memory.h"
#include "oracles/check/check.h"
#include "proof/certificate_write.h"
#include "tests/harness/harness.h"

#include <stdlib.h>

enum { MOST_DEPTH = 6 };

/* The checker must find exactly the bound that the library states. */
static void expect_same_bound(const certificate *whole, const mpz_t lower)
{
    FILE *file = tmpfile();
    assert_non_null(file);
    assert_int_equal(certificate_write(whole, file, TEXT_PLAIN, NULL), GPB_OK);
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    check_certificate read;
    assert_int_equal(check_read(file, &read), CHECK_VALID);
    assert_int_equal(mpz_cmp(read.proved, lower), 0);
    check_free(&read);
    assert_int_equal(fclose(file), 0);
}

static void add_any_inequality(sample *s, size_t n, double multiplier, pool *list)
{
    const bool load = random_below(&s->random, 3) == 0 && mpz_sgn(s->problem->capacity) > 0;
    const size_t size = 1 + random_below(&s->random, n);
    member members[SAMPLE_MAX];
    for (size_t p = 0; p < size; p++) {
        members[p].vertex = (uint16_t)random_below(&s->random, n);
        members[p].coefficient = (int16_t)(load ? 1 : (int)random_below(&s->random, 7) - 3);
    }
    const gpb_inequality_family family = load ? GPB_INEQUALITY_LOAD : GPB_INEQUALITY_HYPERMETRIC;
    assert_int_equal(pool_add(list, family, members, size, multiplier, NULL), GPB_OK);
}

/* With triangles alone, a leaf at the root is written in an older format. */
static leaf *draw_leaf(sample *s, const contraction *where)
{
    const size_t n = where->numeric.n;
    const double size = ldexp(s->graph->largest_cost + 1, (int)random_below(&s->random, 60) - 30);
    multipliers dual;
    assert_int_equal(multipliers_init(&dual, n, NULL), GPB_OK);
    for (size_t i = 0; i < n; i++) {
        dual.y[i] = size * random_normal(&s->random);
        for (size_t j = 0; j <= i; j++) {
            dual.Z[i + j * n] = dual.Z[j + i * n] = size * random_normal(&s->random);
        }
        const gpb_triangle t = {i, (i + 2) % n, (i + 1) % n, size * random_normal(&s->random)};
        assert_int_equal(n > 2 ? pool_add_triangle(&dual.inequalities, t, NULL) : GPB_OK, GPB_OK);
    }
    for (size_t k = random_below(&s->random, 2) * 8; k > 0; k--) {
        add_any_inequality(s, n, size * random_normal(&s->random), &dual.inequalities);
    }
    const double allowance =
        (double)random_below(&s->random, 2) * size * random_uniform(&s->random);
    leaf *proof = NULL;
    assert_int_equal(leaf_make(where, &dual, allowance, &proof, NULL), GPB_OK);
    multipliers_free(&dual);
    return proof;
}

/* The leaf must also keep its value when it is read back. */
static void prove_case(sample *s, proof_tree *tree, proof_node *node)
{
    decision_path path = {0};
    contraction where;
    assert_int_equal(proof_node_path(node, &path, NULL), GPB_OK);
    assert_int_equal(contraction_init(&where, s->problem, path.steps, path.depth, NULL), GPB_OK);
    leaf *proof = draw_leaf(s, &where);
    assert_int_equal(proof_tree_offer(tree, node, proof, NULL), GPB_OK);
    leaf *again = NULL;
    assert_int_equal(proof_tree_load(tree, node->text, &where, &again, NULL), GPB_OK);
    assert_int_equal(mpz_cmp(again->lower, proof->lower), 0);
    leaf_free(again);
    leaf_free(proof);
    contraction_free(&where);
    memory_free(path.steps);
}

/* Splits at random, also on pairs that are decided or too heavy. Every leaf is drawn afresh, so the
 * weakest, whose value the checker tells, may be any of them. */
static void grow_and_compare(sample *s, size_t depth)
{
    const best_partition none = {0};
    proof_tree tree;
    assert_int_equal(proof_tree_init(&tree, s->problem, NULL, NULL), GPB_OK);
    proof_node *node = tree.root;
    for (size_t k = 0; k < depth; k++) {
        const uint32_t j = 1 + (uint32_t)random_below(&s->random, s->n - 1);
        const size_t side = random_below(&s->random, 2);
        assert_int_equal(proof_node_split(node, (uint32_t)random_below(&s->random, j), j, NULL),
                         GPB_OK);
        prove_case(s, &tree, node->children[1 - side]);
        node = node->children[side];
    }
    prove_case(s, &tree, node);
    const certificate whole = {.problem = s->problem, .tree = &tree, .partition = &none};
    expect_same_bound(&whole, tree.root->lower);
    proof_tree_free(&tree);
}

static void any_multipliers_give_the_checkers_value(void **state)
{
    (void)state;
    const seed_range range = seeds(1500);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        sample_draw(&s, seed, 12);
        sample_pose(&s);
        if (s.problem != NULL) {
            grow_and_compare(&s, seed % 2 == 0 || s.n < 2 ? 0 : 1 + seed / 2 % MOST_DEPTH);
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
