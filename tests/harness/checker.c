/* The certificate checker's arithmetic, against the formula written out with no regard for speed.
 * check_rules.sh has a rejected certificate for every rule. */
#include "oracles/check/parts.h"
#include "tests/harness/drafting.h"

#include <inttypes.h>
#include <string.h>

/* ---- Damage ---- */

static check_verdict check_bytes(char *bytes, size_t length, bool *truncated)
{
    FILE *file = fmemopen(bytes, length, "r");
    assert_non_null(file);
    check_certificate cert;
    const check_verdict verdict = check_read(file, &cert);
    check_free(&cert);
    assert_int_equal(fclose(file), 0);
    *truncated = strstr(cert.problem, "truncated") != NULL;
    return verdict;
}

static void no_part_of_a_certificate_is_one(void **state)
{
    (void)state;
    static const char *const examples[] = {
        "gpbound-certificate 1 vertices 4 groups 2 capacity 2 weights 1 1 1 1 unit 1\n"
        "edges 3 1 2 1 2 3 1 3 4 1 scale 100 rows 9 79 79 9 triangles 1 2 1 3 4\n"
        "plus 1 3 1 -1 -3 minus 0 lower 1 partition 4 0 0 1 1 upper 1 end",
        "gpbound-certificate 3 vertices 2 groups 2 capacity 1 weights 1 1 unit 1 edges 1 1 2 1\n"
        "split 1 2 leaf 1 scale 1 gain 1 rows 0 hypermetric 0 loads 1 1 1 1 plus 0 minus 0\n"
        "leaf 2 scale 1 gain 1 rows 0 0 hypermetric 1 1 2 1 1 2 -1 loads 0 plus 0 minus 0\n"
        "lower 0 partition 0 end",
        "gpbound-certificate 4 vertices 2 groups 2 capacity 1 weights 1 1 unit 1 edges 1 1 2 1\n"
        "objective modularity resolution 1 1 loops 1 1 1 capacities 1 1 fixed 1 1 0 together 0\n"
        "apart 1 1 2 leaf 3 scale 1 gain 1 rows 0 0 0 hypermetric 0 loads 0 plus 0 minus 0\n"
        "upper -2 partition 2 0 1 lower -2 end",
        "gpbound-certificate 4 vertices 2 groups 1 capacity 2 weights 1 1 unit 1 edges 1 1 2 1\n"
        "split 1 2 flows 1 scale 10 1 20 1 1 -30 crowd 1 2 lower 0 partition 0 end"};
    for (size_t k = 0; k < COUNT(examples); k++) {
        char text[512];
        const size_t whole = (size_t)snprintf(text, sizeof text, "%s", examples[k]);
        bool truncated = false;
        assert_int_equal(check_bytes(text, whole, &truncated), CHECK_VALID);
        for (size_t length = 1; length < whole; length++) {
            assert_int_equal(check_bytes(text, length, &truncated), CHECK_INVALID);
            assert_true(truncated);
            text[length] = '\0'; /* nor is one with a NUL byte in it */
            assert_int_equal(check_bytes(text, whole, &truncated), CHECK_INVALID);
            assert_false(truncated);
            text[length] = examples[k][length];
        }
    }
}

/* ---- Numbers ---- */

/* Around the sizes at which the lexer leaves the conversion to GMP. */
static void numbers_of_every_length_are_read_exactly(void **state)
{
    (void)state;
    mpz_t number;
    mpz_init(number);
    for (unsigned long k = 0; k < 70UL * 12; k++) {
        mpz_ui_pow_ui(number, k % 2 == 0 ? 2 : 10, k / 12);
        mpz_sub_ui(number, number, k / 2 % 3);
        mpz_mul_si(number, number, k / 6 % 2 == 0 ? 1 : -1);
        char text[512];
        const int length = gmp_snprintf(
            text, sizeof text,
            "gpbound-certificate 1 vertices 1 groups 1 capacity %0*Zd weights 0 unit 1 edges 0 "
            "scale 1 rows 0 triangles 0 plus 0 minus 0 lower 0 partition 0 end",
            (int)(k % 5 * 10), number);
        FILE *file = fmemopen(text, (size_t)length, "r");
        assert_non_null(file);
        check_certificate cert;
        assert_int_equal(check_read(file, &cert), CHECK_VALID);
        assert_int_equal(mpz_cmp(cert.W, number), 0);
        check_free(&cert);
        assert_int_equal(fclose(file), 0);
    }
    mpz_clear(number);
}

/* ---- Products of rows ---- */

static void expect_exact_products(check_factor *factor, size_t rows)
{
    mpz_t product, entry;
    mpz_inits(product, entry, NULL);
    check_prepare_products(factor, rows);
    for (size_t p = 0; p < rows * rows; p++) {
        check_product(product, factor, p / rows, p % rows);
        for (size_t k = 0; k < factor->columns; k++) {
            mpz_set_si(entry, factor->entries[p / rows * factor->columns + k]);
            mpz_mul_si(entry, entry, factor->entries[p % rows * factor->columns + k]);
            mpz_sub(product, product, entry);
        }
        assert_int_equal(mpz_sgn(product), 0);
    }
    mpz_clears(product, entry, NULL);
}

/* A row is one value repeated and then zeros, which makes every partial sum as large as it can
 * be. The values have the largest low halves, and the norms lie on both sides of 2^26. */
static void products_are_exact_at_the_limits(void **state)
{
    (void)state;
    static const struct {
        int32_t value;
        size_t length;
    } rows[] = {{2047, 1100},          {-2047, 1025},      {4095, 513},
                {(1 << 21) - 1, 1024}, {-(1 << 21), 1024}, {1 - (1 << 21), 1100},
                {(1 << 26) - 1, 1},    {1 << 26, 1},       {-(1 << 26), 1},
                {(1 << 26) - 1, 3},    {INT32_MAX, 1100},  {-INT32_MAX, 17},
                {(1 << 24) - 1, 16},   {12345, 15},        {1, 0}};
    check_factor factor = {.columns = 1100};
    factor.entries = check_grow(NULL, COUNT(rows) * factor.columns, sizeof *factor.entries);
    /* The second time, the rows find what longer ones have left in the halves. */
    for (size_t turn = 0; turn < 2; turn++) {
        for (size_t k = 0; k < COUNT(rows) * factor.columns; k++) {
            const size_t row =
                turn == 0 ? k / factor.columns : COUNT(rows) - 1 - k / factor.columns;
            factor.entries[k] = k % factor.columns < rows[row].length ? rows[row].value : 0;
        }
        expect_exact_products(&factor, COUNT(rows));
    }
    check_release(factor.entries);
    check_release(factor.rows);
    check_release(factor.halves);
}

/* ---- The bound ---- */

static void expect_verdict(draft *d, uint64_t seed, check_verdict expected)
{
    check_certificate cert;
    const check_verdict verdict = draft_check(d, d->bound, NULL, 0, &cert);
    check_free(&cert);
    if (verdict != expected || cert.leaves != d->leaves) {
        fail_msg("seed %" PRIu64 " gave verdict %d: %s", seed, verdict, cert.problem);
    }
}

static void the_bound_is_the_formula_to_the_last_unit(void **state)
{
    (void)state;
    const seed_range range = seeds(3000);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        draft d = {.random = {seed}, .size = seed % 2 == 0 ? INT32_MAX : 5};
        d.sparse = seed % 3 == 1;
        d.format = draft_draw(&d, 0, 2) == 0 ? draft_draw(&d, 1, 2) : draft_draw(&d, 3, 4);
        d.format = d.sparse ? 4 : d.format;
        d.shift = d.size == 5 ? 0 : (mp_bitcnt_t)(draft_draw(&d, 0, 1) * draft_draw(&d, 29, 36));
        d.depth = draft_draw(&d, 0, seed % 15 == 0 ? 2 : 6);
        draft_draw_graph(&d, draft_draw(&d, 1, seed % 15 == 0 ? DRAFT_MAX : 8));
        draft_open(&d);
        draft_proof(&d);
        expect_verdict(&d, seed, CHECK_VALID);
        (d.slope > 0 ? mpz_add_ui : mpz_sub_ui)(d.bound, d.bound, 1);
        expect_verdict(&d, seed, d.bounded ? CHECK_INVALID : CHECK_VALID);
        draft_close(&d);
    }
}

/* ---- Cost ---- */

/* A chain of splits that all say the same, as deep as it has leaves. */
static check_verdict check_chain(size_t depth, const check_limits *limits)
{
    static const char REST[] = "hypermetric 0 loads 0 plus 0 minus 0";
    draft d = {.format = 3, .graph = {.n = 2, .K = 2}};
    draft_open(&d);
    for (size_t k = 0; k < depth; k++) {
        assert_true(fprintf(d.file, "split 1 2 leaf 1 scale 1 gain 1 rows 0 %s\n", REST) > 0);
    }
    assert_true(fprintf(d.file, "leaf 2 scale 1 gain 1 rows 0 0 %s lower 0 partition 0 end", REST) >
                0);
    assert_int_equal(fseek(d.file, 0, SEEK_SET), 0);
    check_certificate cert;
    const check_verdict verdict = check_read_within(d.file, limits, &cert);
    assert_true(verdict != CHECK_VALID || cert.depth == depth);
    check_free(&cert);
    draft_close(&d);
    return verdict;
}

static void the_leaves_costs_add_up_and_do_not_grow_with_depth(void **state)
{
    (void)state;
    check_limits limits = {.vertices = 2, .digits = 2, .steps = 1000};
    assert_int_equal(check_chain(1, &limits), CHECK_VALID);
    assert_int_equal(check_chain(1000, &limits), CHECK_TOO_LARGE);
    limits.steps_per_byte = 1;
    assert_int_equal(check_chain(1000, &limits), CHECK_VALID);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_part_of_a_certificate_is_one),
        cmocka_unit_test(numbers_of_every_length_are_read_exactly),
        cmocka_unit_test(products_are_exact_at_the_limits),
        cmocka_unit_test(the_bound_is_the_formula_to_the_last_unit),
        cmocka_unit_test(the_leaves_costs_add_up_and_do_not_grow_with_depth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
