/* The certificate checker: a rejected certificate for every rule, and its bound against the
 * formula written out with no regard for speed. */
#include "oracles/check/check.h"
#include "tests/harness/harness.h"

#include <stdlib.h>
#include <string.h>

/* The path 1-2-3-4 in two groups of two. B = 68 and D = 100. */
static const char EXAMPLE[] = "gpbound-certificate 1\n"
                              "vertices 4\n"
                              "groups 2\n"
                              "capacity 2\n"
                              "weights 1 1 1 1\n" /* line 5 */
                              "unit 1\n"
                              "edges 3\n"
                              "1 2 1\n"
                              "2 3 1\n"
                              "3 4 1\n" /* line 10 */
                              "scale 100\n"
                              "rows 9 79 79 9\n"
                              "triangles 1\n"
                              "2 1 3 4\n"
                              "plus 1 3 1 -1 -3\n" /* line 15 */
                              "minus 0\n"
                              "lower 1\n"
                              "partition 4\n"
                              "0 0 1 1\n"
                              "upper 1\n" /* line 20 */
                              "end\n";

enum { TEXT_SIZE = 1024 };

static check_verdict check_bytes(char *bytes, size_t length, check_certificate *cert)
{
    FILE *file = fmemopen(bytes, length, "r");
    assert_non_null(file);
    const check_verdict verdict = check_read(file, cert);
    assert_int_equal(fclose(file), 0);
    return verdict;
}

/* The example after one or two replacements. */
typedef struct edit {
    const char *from, *to, *also_from, *also_to;
} edit;

static void replace(char text[TEXT_SIZE], const char *from, const char *to)
{
    char old[TEXT_SIZE];
    memcpy(old, text, TEXT_SIZE);
    const char *at = strstr(old, from);
    assert_non_null(at);
    (void)snprintf(text, TEXT_SIZE, "%.*s%s%s", (int)(at - old), old, to, at + strlen(from));
}

static check_verdict check_edited(const edit *change, check_certificate *cert)
{
    char text[TEXT_SIZE] = "";
    memcpy(text, EXAMPLE, sizeof EXAMPLE);
    replace(text, change->from, change->to);
    if (change->also_from != NULL) {
        replace(text, change->also_from, change->also_to);
    }
    return check_bytes(text, strlen(text), cert);
}

#define BIG "100000000000000000000000000000000"
#define ONE(old, new)                                                                              \
    {                                                                                              \
        .from = (old), .to = (new)                                                                 \
    }

static const struct {
    edit change;
    size_t line;
    const char *problem;
} REJECTED[] = {
    {ONE("gpbound-certificate", "certificate"), 1, "gpbound-certificate: this field must"},
    {ONE("gpbound-", "\xef\xbb\xbfgpbound-"), 1, "plain ASCII"},
    {ONE("scale 100", "scale 100\x01"), 11, "plain ASCII"},
    {ONE("certificate 1", "certificate 0"), 1, "format must be 1, 2 or 3"},
    {ONE("certificate 1", "certificate 4"), 1, "format must be 1, 2 or 3"},
    {ONE("certificate 1", "certificate 18446744073709551617"), 1, "format must be 1, 2 or 3"},
    {ONE("vertices 4", "vertices 0"), 2, "at least one vertex"},
    {ONE("vertices 4", "vertices -4"), 2, "vertices: the count must not be negative"},
    {ONE("vertices 4", "vertices 18446744073709551620"), 6, "weights: a decimal integer"},
    {ONE("groups 2", "groups 0"), 3, "groups: the value must be at least 1"},
    {ONE("groups 2", "groups -2"), 3, "groups: the value must be at least 1"},
    {ONE("groups 2\ncapacity 2", "capacity 2\ngroups 2"), 3, "groups: this field must"},
    {ONE("capacity 2", "capacity 2.0"), 4, "capacity: a decimal integer"},
    {ONE("capacity 2", "capacity 0x2"), 4, "capacity: a decimal integer"},
    {ONE("capacity 2", "capacity 2e0"), 4, "capacity: a decimal integer"},
    {ONE("capacity 2", "capacity -"), 4, "capacity: a decimal integer"},
    {ONE("capacity 2", "capacity --2"), 4, "capacity: a decimal integer"},
    {ONE("weights 1 1 1 1", "weights 1 1 3 -1"), 5, "vertex weight must not be negative"},
    {ONE("weights 1 1 1 1", "weights 1 1 1 1 1"), 5, "unit: this field must"},
    {ONE("unit 1", "unit 0"), 6, "unit: the value must be at least 1"},
    {ONE("unit 1", "unit 1 unit 1"), 6, "edges: this field must"},
    {ONE("edges 3", "edges -3"), 7, "edges: the count must not be negative"},
    {ONE("edges 3", "edges 4"), 11, "edges: a decimal integer"},
    {ONE("\n1 2 1", "\n0 2 1"), 8, "edges: a vertex must be at least 1"},
    {ONE("\n1 2 1", "\n-1 2 1"), 8, "edges: a vertex must be at least 1"},
    {ONE("3 4 1", "3 5 1"), 10, "edges: a vertex must be at most n"},
    {ONE("3 4 1", "3 18446744073709551620 1"), 10, "edges: a vertex must be at most n"},
    {ONE("3 4 1", "4 3 1"), 10, "i < j"},
    {ONE("3 4 1", "4 4 1"), 10, "i < j"},
    {ONE("3 4 1", "1 2 0"), 10, "at most once"},
    {ONE("scale 100", "scale 0"), 11, "scale: the value must be at least 1"},
    {ONE("scale 100", "scale -100"), 11, "scale: the value must be at least 1"},
    {ONE("scale 100", "scale 100 gain 1"), 11, "rows: this field must"},
    {ONE("certificate 1", "certificate 2"), 12, "gain: this field must"},
    {{"certificate 1", "certificate 2", "100", "100 gain 0"}, 11, "gain: the value must be"},
    {{"certificate 1", "certificate 2", "100", "100 gain -1"}, 11, "gain: the value must be"},
    {{"capacity 2", "capacity 3", "rows 9", "rows -9"}, 12, "y must not be negative"},
    {{"groups 2", "groups 3", "rows 9", "rows -9"}, 12, "y must not be negative"},
    {ONE("triangles 1", "triangles -1"), 13, "triangles: the count must not be negative"},
    {ONE("2 1 3 4", "2 2 3 4"), 14, "distinct"},
    {ONE("2 1 3 4", "2 1 2 4"), 14, "distinct"},
    {ONE("2 1 3 4", "2 3 3 4"), 14, "distinct"},
    {ONE("2 1 3 4", "2 1 5 4"), 14, "triangles: a vertex must be at most n"},
    {ONE("2 1 3 4", "0 1 3 4"), 14, "triangles: a vertex must be at least 1"},
    {ONE("2 1 3 4", "2 1 3 -4"), 14, "multiplier must not be negative"},
    {ONE("plus 1", "plus -1"), 15, "plus: the count must not be negative"},
    {ONE("plus 1 3", "plus 1 2147483648"), 15, "plus: an entry must be below 2^31"},
    {ONE("plus 1 3", "plus 1 -2147483648"), 15, "plus: an entry must be below 2^31"},
    {ONE("plus 1 3", "plus 1 18446744073709551619"), 15, "plus: an entry must be below 2^31"},
    {ONE("minus 0", "minus -1"), 16, "minus: the count must not be negative"},
    {ONE("minus 0", "minus 1 0 0 0 4294967296"), 16, "minus: an entry must be below 2^31"},
    {ONE("lower 1", "lower 2"), 17, "lower: the value must be at most"},
    {ONE("lower 1", "lower 18446744073709551617"), 17, "lower: the value must be at most"},
    {ONE("partition 4", "partition 3"), 18, "count must be n or 0"},
    {ONE("0 0 1 1", "0 0 -1 -1"), 19, "group number must not be negative"},
    {ONE("0 0 1 1", "0 0 2 2"), 19, "group number must be below K"},
    {ONE("0 0 1 1", "0 0 0 1"), 19, "more than the capacity"},
    {ONE("capacity 2", "capacity -2"), 19, "more than the capacity"},
    {ONE("upper 1", "upper 0"), 20, "must equal the partition's cut"},
    {ONE("upper 1", "upper 2"), 20, "must equal the partition's cut"},
    {ONE("upper 1\n", ""), 20, "upper: this field must"},
    {ONE("4\n0 0 1 1", "0"), 19, "end: this field must"},
    {ONE("end\n", ""), 20, "end: this field must"},
    {ONE("1\nend\n", ""), 20, "upper: the file ends"},
    {ONE("end", "end\n\nend"), 23, "nothing may follow"},
};

static void every_rule_rejects(void **state)
{
    (void)state;
    for (size_t k = 0; k < COUNT(REJECTED); k++) {
        check_certificate cert;
        const check_verdict verdict = check_edited(&REJECTED[k].change, &cert);
        check_free(&cert);
        if (verdict != CHECK_INVALID || cert.line != REJECTED[k].line ||
            strstr(cert.problem, REJECTED[k].problem) == NULL) {
            fail_msg("'%s' gave verdict %d at line %zu: %s", REJECTED[k].change.to, (int)verdict,
                     cert.line, cert.problem);
        }
    }
    print_message("established: the checker rejected %zu faulty certificates, each by the right "
                  "rule and line\n",
                  COUNT(REJECTED));
}

static void legal_variations_are_accepted(void **state)
{
    (void)state;
    static const edit accepted[] = {
        ONE("end\n", "end"),
        ONE("end\n", "end# caf\xc3\xa9"),
        ONE("vertices 4\n", "vertices\t\f 004\r\n# lower 5\n"),
        ONE("1 2 1\n2 3 1", "2 3 1\n1 2 1"),
        ONE("lower 1", "lower -" BIG),
        ONE("4\n0 0 1 1\nupper 1", "0"),
        ONE("triangles 1\n2 1 3 4", "triangles 2 2 1 3 1 2 3 1 3"),
        {"groups 2", "groups " BIG "1", "0 0 1 1", BIG " " BIG " 7 7"},
        {"rows 9", "rows -9", "lower 1", "lower 0"},
        {"plus 1 3 1", "plus 1 2147483647 -2147483647", "lower 1", "lower -" BIG},
        {"certificate 1", "certificate 2", "100", "100 gain 1"},
    };
    for (size_t k = 0; k < COUNT(accepted); k++) {
        check_certificate cert;
        const check_verdict verdict = check_edited(&accepted[k], &cert);
        check_free(&cert);
        if (verdict != CHECK_VALID) {
            fail_msg("'%s' was refused: %s", accepted[k].to, cert.problem);
        }
    }
}

static void no_part_of_a_certificate_is_one(void **state)
{
    (void)state;
    char text[sizeof EXAMPLE];
    for (size_t length = 1; length < sizeof EXAMPLE - 2; length++) {
        check_certificate cert;
        memcpy(text, EXAMPLE, sizeof EXAMPLE);
        assert_int_equal(check_bytes(text, length, &cert), CHECK_INVALID);
        check_free(&cert);
        text[length] = '\0'; /* nor is one with a NUL byte in it */
        assert_int_equal(check_bytes(text, sizeof EXAMPLE - 1, &cert), CHECK_INVALID);
        check_free(&cert);
    }
}

/* ---- The bound ---- */

enum { MAX_N = 2 * CHECK_BAND + 8, MAX_COLUMNS = 12 };

/* A certificate of random numbers, written out and evaluated as it is drawn. */
typedef struct draft {
    random_stream random;
    FILE *file;
    long n, K, W, D, E, c;
    long a[MAX_N];
    long size; /* of the multipliers */
    mpz_t r[MAX_N][MAX_N];
    mpz_t B, term;
} draft;

static long draw(draft *d, long least, long most)
{
    return least + (long)(random_bits(&d->random) % ((uint64_t)most - (uint64_t)least + 1));
}

static long emit(draft *d, const char *before, long value)
{
    assert_true(fprintf(d->file, "%s %ld\n", before, value) > 0);
    return value;
}

/* sum += x y z. */
static void add(draft *d, mpz_t sum, long x, long y, long z)
{
    mpz_set_si(d->term, x);
    mpz_mul_si(d->term, d->term, y);
    mpz_mul_si(d->term, d->term, z);
    mpz_add(sum, sum, d->term);
}

static mpz_ptr pair(draft *d, long i, long j)
{
    return i < j ? d->r[i][j] : d->r[j][i];
}

static void draft_problem(draft *d)
{
    emit(d, "vertices", d->n);
    d->K = emit(d, "groups", draw(d, 1, d->n + 2));
    d->W = emit(d, "capacity", draw(d, -1, 3 * d->n));
    long with_weight[6] = {0};
    for (long i = 0; i < d->n; i++) {
        d->a[i] = emit(d, i == 0 ? "weights" : "", draw(d, 0, 5));
        with_weight[d->a[i]]++;
    }
    for (long weight = 0, room = d->W; weight <= 5; weight++) {
        for (; with_weight[weight] > 0 && weight <= room; with_weight[weight]--, room -= weight) {
            d->c++;
        }
    }
    emit(d, "unit", draw(d, 1, 10));
    const long m = emit(d, "edges", draw(d, 0, d->n * (d->n - 1) / 2));
    for (long i = d->n - 1, left = m; i >= 0; i--) {
        for (long j = i + 1; j < d->n && left > 0; j++, left--) {
            emit(d, "", i + 1);
            emit(d, "", j + 1);
            const long w = emit(d, "", draw(d, -d->size, d->size));
            add(d, d->B, d->D, w, 1);
            add(d, d->r[i][j], d->D, w, -1);
        }
    }
}

static void draft_multipliers(draft *d)
{
    for (long i = 0; i < d->n; i++) {
        const long y = emit(d, i == 0 ? "rows" : "", draw(d, 0, d->size));
        add(d, d->B, y, d->a[i] - d->W, 1);
        for (long j = 0; j < d->n; j++) {
            add(d, pair(d, i, j), y, d->a[j], 1);
        }
    }
    for (long left = emit(d, "triangles", d->n < 3 ? 0 : draw(d, 0, 3 * d->n)); left > 0; left--) {
        const long i = draw(d, 0, d->n - 1);
        const long step = draw(d, 1, d->n - 2);
        const long j = (i + step) % d->n;
        const long l = (i + draw(d, step + 1, d->n - 1)) % d->n;
        emit(d, "", i + 1);
        emit(d, "", j + 1);
        emit(d, "", l + 1);
        const long t = emit(d, "", draw(d, 0, d->size));
        add(d, d->B, t, -1, 1);
        add(d, pair(d, i, j), t, 1, 1);
        add(d, pair(d, i, l), t, 1, 1);
        add(d, pair(d, j, l), t, -1, 1);
    }
}

/* Adds `sign` times 2 E M M' to r, and `trace` times E tr M M' to B; `total` becomes E e'M M'e.
 * The largest entries are the likeliest, since they test the carries. */
static void draft_factor(draft *d, const char *name, long sign, long trace, mpz_t total)
{
    long M[MAX_N][MAX_COLUMNS] = {{0}};
    const long columns = emit(d, name, draw(d, 0, MAX_COLUMNS));
    for (long i = 0; i < d->n; i++) {
        for (long k = 0; k < columns; k++) {
            const long size = draw(d, 0, 1) == 0 ? d->size : draw(d, 0, d->size);
            M[i][k] = emit(d, "", draw(d, -1, 1) * size);
        }
    }
    mpz_set_ui(total, 0);
    for (long i = 0; i < d->n * d->n; i++) {
        const long row = i / d->n;
        const long other = i % d->n;
        for (long k = 0; k < columns; k++) {
            add(d, total, M[row][k], M[other][k], d->E);
            add(d, row == other ? d->B : pair(d, row, other), M[row][k], M[other][k],
                (row == other ? trace : sign) * d->E);
        }
    }
}

/* Everything before `lower`; leaves ceil(B / D) in B. */
static void draft_all(draft *d)
{
    emit(d, "gpbound-certificate", d->E > 1 ? 2 : 1);
    draft_problem(d);
    emit(d, "scale", d->D);
    if (d->E > 1) {
        emit(d, "gain", d->E);
    }
    draft_multipliers(d);
    mpz_t total;
    mpz_init(total);
    draft_factor(d, "plus", -1, -1, total);
    mpz_fdiv_q_ui(total, total, (unsigned long)d->K);
    mpz_add(d->B, d->B, total);
    draft_factor(d, "minus", 1, 1 - d->c, total);
    mpz_clear(total);
    for (long i = 0; i < d->n * d->n; i++) {
        if (i / d->n < i % d->n && mpz_sgn(d->r[i / d->n][i % d->n]) < 0) {
            mpz_add(d->B, d->B, d->r[i / d->n][i % d->n]);
        }
    }
    mpz_cdiv_q_ui(d->B, d->B, (unsigned long)d->D);
}

static void expect_verdict(draft *d, long position, uint64_t seed, check_verdict expected)
{
    assert_int_equal(fseek(d->file, position, SEEK_SET), 0);
    gmp_fprintf(d->file, "lower %Zd partition 0 end      ", d->B);
    assert_int_equal(fseek(d->file, 0, SEEK_SET), 0);
    check_certificate cert;
    const check_verdict verdict = check_read(d->file, &cert);
    check_free(&cert);
    if (verdict != expected) {
        fail_msg("seed %llu gave verdict %d: %s", (unsigned long long)seed, verdict, cert.problem);
    }
}

static void the_bound_is_the_formula_to_the_last_unit(void **state)
{
    (void)state;
    const seed_range range = seeds(400);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        draft d = {.random = {seed}, .file = tmpfile(), .size = seed % 2 == 0 ? INT32_MAX : 5};
        assert_non_null(d.file);
        d.n = draw(&d, 1, seed % 5 == 0 ? MAX_N : 8);
        d.D = draw(&d, 0, 1) == 0 ? 1 : draw(&d, 2, 1000);
        d.E = draw(&d, 0, 1) == 0 ? 1 : draw(&d, 2, 1000000);
        mpz_inits(d.B, d.term, NULL);
        for (long i = 0; i < d.n * d.n; i++) {
            mpz_init(d.r[i / d.n][i % d.n]);
        }
        draft_all(&d);
        const long position = ftell(d.file);
        expect_verdict(&d, position, seed, CHECK_VALID);
        mpz_add_ui(d.B, d.B, 1);
        expect_verdict(&d, position, seed, CHECK_INVALID);
        for (long i = 0; i < d.n * d.n; i++) {
            mpz_clear(d.r[i / d.n][i % d.n]);
        }
        mpz_clears(d.B, d.term, NULL);
        assert_int_equal(fclose(d.file), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_rule_rejects),
        cmocka_unit_test(legal_variations_are_accepted),
        cmocka_unit_test(no_part_of_a_certificate_is_one),
        cmocka_unit_test(the_bound_is_the_formula_to_the_last_unit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
