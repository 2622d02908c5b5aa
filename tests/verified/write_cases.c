/* Usage: write_cases.test FOLDER CERTIFICATE...
 * Writes certificates for two checkers to be compared on, and lists each with the exit status that
 * it must give, or "any". Each seed gives a random certificate, and a changed copy of that or of a
 * given one. Whatever proves a bound is written with exactly that bound, and with one beyond it. */
#include "tests/harness/drafting.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct case_text {
    char *bytes; /* followed by a NUL */
    size_t length;
} case_text;

/* ---- Texts ---- */

static case_text read_whole(FILE *file)
{
    assert_non_null(file);
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    case_text text = {.length = (size_t)ftell(file)};
    text.bytes = calloc(text.length + 1, 1);
    assert_non_null(text.bytes);
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    assert_int_equal(fread(text.bytes, 1, text.length, file), text.length);
    return text;
}

static case_text read_named(const char *name)
{
    FILE *file = fopen(name, "rb");
    const case_text text = read_whole(file);
    assert_int_equal(fclose(file), 0);
    return text;
}

/* A copy with `middle` in place of the bytes from `first` up to but excluding `end`. */
static case_text spliced(case_text text, size_t first, size_t end, const char *middle)
{
    case_text copy = {NULL, 0};
    FILE *file = open_memstream(&copy.bytes, &copy.length);
    assert_non_null(file);
    assert_true(fprintf(file, "%.*s%s%s", (int)first, text.bytes, middle, text.bytes + end) >= 0);
    assert_int_equal(fclose(file), 0);
    return copy;
}

static size_t end_of_token(case_text text, size_t at)
{
    return at + strcspn(text.bytes + at, " \n");
}

static case_text with_number(case_text text, size_t first, const mpz_t number)
{
    char *digits = mpz_get_str(NULL, 10, number);
    const case_text copy = spliced(text, first, end_of_token(text, first), digits);
    free(digits);
    return copy;
}

/* ---- Cases ---- */

static void write_case(const char *stem, const char *kind, const char *status, case_text text)
{
    char name[FILENAME_MAX];
    assert_true(snprintf(name, sizeof name, "%s-%s.cert", stem, kind) > 0);
    FILE *file = fopen(name, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(text.bytes, 1, text.length, file), text.length);
    assert_int_equal(fclose(file), 0);
    printf("%s\t%s\n", name, status);
}

/* The bound that the C checker finds, unless the text has a fault other than its stated bound. A
 * tree of crowds is not `bounded`. */
static bool find_bound(case_text text, size_t stated, bool maximised, mpz_t bound, bool *bounded)
{
    mpz_set_si(bound, maximised ? 1 : -1);
    mpz_mul_2exp(bound, bound, 1000);
    const case_text modest = with_number(text, stated, bound);
    FILE *file = fmemopen(modest.bytes, modest.length, "r");
    assert_non_null(file);
    check_certificate cert;
    const bool valid = check_read(file, &cert) == CHECK_VALID &&
                       mpz_cmp(maximised ? cert.upper : cert.lower, bound) == 0;
    mpz_set(bound, cert.proved);
    *bounded = cert.reduced.bounded;
    check_free(&cert);
    assert_int_equal(fclose(file), 0);
    free(modest.bytes);
    return valid;
}

static bool write_at_bound(const char *stem, case_text text)
{
    const char *lower = strstr(text.bytes, "\nlower ");
    const char *upper = strstr(text.bytes, "\nupper ");
    if (lower == NULL && upper == NULL) {
        return false;
    }
    const bool maximised = lower == NULL || (upper != NULL && upper < lower);
    const size_t stated = (size_t)((maximised ? upper : lower) - text.bytes) + strlen("\nlower ");
    mpz_t bound;
    mpz_init(bound);
    bool bounded = false;
    const bool valid = find_bound(text, stated, maximised, bound, &bounded);
    for (int beyond = 0; valid && beyond <= 1; beyond++) {
        const case_text copy = with_number(text, stated, bound);
        write_case(stem, beyond ? "beyond" : "exact", beyond && bounded ? "1" : "0", copy);
        free(copy.bytes);
        (maximised ? mpz_sub_ui : mpz_add_ui)(bound, bound, 1);
    }
    mpz_clear(bound);
    return valid;
}

/* ---- Random certificates ---- */

/* Puts each vertex in a random group, a few times, and states the partition if one is feasible. */
static void draw_end(draft *d)
{
    long group[DRAFT_MAX] = {0};
    bool feasible = false;
    for (int tries = 0; tries < 20 && !feasible; tries++) {
        for (long v = 0; v < d->stated.graph.n; v++) {
            group[v] = draft_draw(d, 0, d->stated.graph.K - 1);
        }
        feasible = draft_is_feasible(&d->stated, group);
    }
    draft_end(d, d->bound, feasible ? group : NULL, draft_value(&d->stated, group));
}

/* Two in three are of format 4, and half of those prefer flows and crowds. One in five is a tree
 * that decides every pair, and proves the optimum. */
static case_text draw_certificate(uint64_t seed)
{
    draft d = {.random = {seed}, .settled = seed % 5 == 0, .sparse = seed % 3 == 0};
    d.format = seed % 3 <= 1 ? 4 : d.settled ? 3 : draft_draw(&d, 1, 3);
    d.size = d.settled || draft_draw(&d, 0, 1) == 0 ? 5 : INT32_MAX;
    d.shift = (mp_bitcnt_t)(d.size == 5 ? 0 : draft_draw(&d, 0, 70));
    d.depth = draft_draw(&d, 0, 5);
    draft_draw_graph(&d, draft_draw(&d, 1, d.settled ? 5 : seed % 17 == 0 ? DRAFT_MAX : 9));
    draft_open(&d);
    draft_proof(&d);
    draw_end(&d);
    const case_text text = read_whole(d.file);
    draft_close(&d);
    return text;
}

/* ---- Changes ---- */

/* Moves a number a little, turns its sign, or puts something else in a token's place. */
static case_text changed(case_text text, random_stream *random)
{
    static const char *const OTHERS[] = {"",
                                         "0",
                                         "1 1",
                                         "-0",
                                         "007",
                                         "-",
                                         "+1",
                                         "1.0",
                                         "1#",
                                         "#",
                                         "\x7f",
                                         "\v1",
                                         "2147483647",
                                         "2147483648",
                                         "-2147483648",
                                         "18446744073709551617",
                                         "1\r",
                                         "end",
                                         "leaf",
                                         "split 1 2",
                                         "flows",
                                         "crowd",
                                         "\f1",
                                         "apart 1 1 2 leaf",
                                         "fixed 1 1 0 leaf",
                                         "max-cut",
                                         "clique-partition"};
    size_t first = random_below(random, text.length);
    while (first > 0 && !isspace((unsigned char)text.bytes[first - 1])) {
        first--;
    }
    mpz_t number;
    mpz_init(number);
    case_text copy;
    if (random_below(random, 3) > 0 && gmp_sscanf(text.bytes + first, "%Zd", number) == 1) {
        if (random_below(random, 3) == 0) {
            mpz_neg(number, number);
        } else {
            mpz_add_ui(number, number, 2 * random_below(random, 2));
            mpz_sub_ui(number, number, 1);
        }
        copy = with_number(text, first, number);
    } else {
        const char *other = OTHERS[random_below(random, COUNT(OTHERS))];
        copy = spliced(text, first, end_of_token(text, first), other);
    }
    mpz_clear(number);
    return copy;
}

static void write_seed(const char *folder, uint64_t seed, char *const *given, size_t given_count)
{
    char stem[FILENAME_MAX / 2];
    case_text text = draw_certificate(seed);
    assert_true(snprintf(stem, sizeof stem, "%s/%" PRIu64, folder, seed) > 0);
    assert_true(write_at_bound(stem, text));

    random_stream random = {~seed};
    if (given_count > 0 && random_below(&random, 10) == 0) {
        free(text.bytes);
        text = read_named(given[random_below(&random, given_count)]);
    }
    const case_text copy = changed(text, &random);
    assert_true(snprintf(stem, sizeof stem, "%s/%" PRIu64 "-changed", folder, seed) > 0);
    write_case(stem, "as-is", "any", copy);
    (void)write_at_bound(stem, copy);
    free(copy.bytes);
    free(text.bytes);
}

int main(int argc, char **argv)
{
    assert_true(argc >= 2);
    for (int k = 2; k < argc; k++) {
        char stem[FILENAME_MAX / 2];
        const case_text text = read_named(argv[k]);
        assert_true(snprintf(stem, sizeof stem, "%s/given-%d", argv[1], k - 1) > 0);
        assert_true(write_at_bound(stem, text));
        free(text.bytes);
    }
    const seed_range range = seeds(30);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        write_seed(argv[1], seed, argv + 2, (size_t)argc - 2);
    }
    return 0;
}
