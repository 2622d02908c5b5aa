/* The product of two rows of a factor, exactly. There are m^2 / 2 of them, each as long as a row,
 * so on a large certificate this is where the time goes.
 *
 * `wide_product` serves any two rows. `narrow_product` gives the same result several times sooner
 * for the rows that gpbound writes, whose norm is below 2^26. */
#include "oracles/check/parts.h"

#include <limits.h>

typedef struct check_row {
    size_t length; /* without its trailing zeros */
    bool narrow;
} check_row;

/* Entries are below 2^31 in size, so a product p has |p| < 2^62 and fits an int64_t. The sum is
 * kept as high * 2^64 + low, with 0 <= low < 2^64. As a uint64_t, a negative p is p + 2^64, which
 * `high` gives back; the addition to `low` wraps exactly when its result is below what was added,
 * and `high` takes that carry. So `high` moves by at most 1 a column, and no matrix that fits in
 * memory has 2^63 columns. */
static void wide_product(mpz_t result, const int32_t *f, const int32_t *g, size_t length)
{
    uint64_t low = 0;
    int64_t high = 0;
    for (size_t k = 0; k < length; k++) {
        const int64_t p = (int64_t)f[k] * g[k];
        low += (uint64_t)p;
        high += (low < (uint64_t)p) - (p < 0);
    }
    /* If high < 0, the words' complements spell -1 - sum, and mpz_com undoes that. */
    const uint64_t flip = high < 0 ? UINT64_MAX : 0;
    const uint64_t words[2] = {low ^ flip, (uint64_t)high ^ flip};
    mpz_import(result, 2, -1, sizeof words[0], 0, 0, words);
    if (high < 0) {
        mpz_com(result, result);
    }
}

/* Every processor's vector unit can multiply 16-bit numbers and add them up in 32 bits. So a
 * narrow row f is also kept as two halves, f = BASE * high + low, with high = f / BASE rounded
 * towards 0. No sum overflows, by the Cauchy-Schwarz inequality:
 *
 *     |f|^2 < 2^52, so |high|^2 < 2^30, and each entry of it fits 16 bits;
 *     an entry of low is below 2^11 in size, so |low|^2 < 2^31 over a RUN of 2^9 columns;
 *     so within a run, any sum of the products of two halves is below 2^31 in size.
 *
 * The halves are padded with zeros to a multiple of LANES, since at -O2 a compiler vectorises a
 * loop only if it can see that no columns are left over. */
enum { BASE = 1 << 11, RUN = 1 << 9, LANES = 16 };

/* A narrow row's squared norm is below this. The product of two then fits a long, as GMP asks. */
static const int64_t NARROW = LONG_MAX > INT32_MAX ? INT64_C(1) << 52 : INT32_MAX;

static size_t padded(size_t length)
{
    return (length + LANES - 1) / LANES * LANES;
}

/* f and g point at the high halves, and the low ones are `stride` further on. */
static int64_t narrow_product(const int16_t *f, const int16_t *g, size_t stride, size_t length)
{
    int64_t sum = 0;
    for (size_t start = 0; start < length; start += RUN) {
        const size_t run = padded(length - start < RUN ? length - start : RUN);
        const int16_t *f_high = f + start, *f_low = f_high + stride;
        const int16_t *g_high = g + start, *g_low = g_high + stride;
        int32_t high_high = 0, high_low = 0, low_high = 0, low_low = 0;
        for (size_t k = 0; k < run; k++) {
            high_high += f_high[k] * g_high[k];
            high_low += f_high[k] * g_low[k];
            low_high += f_low[k] * g_high[k];
            low_low += f_low[k] * g_low[k];
        }
        sum += ((int64_t)high_high * BASE + high_low + low_high) * BASE + low_low;
    }
    return sum;
}

static check_row describe_row(const check_factor *factor, size_t i)
{
    size_t length = 0;
    int64_t squares = 0;
    for (size_t k = 0; k < factor->columns; k++) {
        const int64_t entry = factor->entries[i * factor->columns + k];
        length = entry != 0 ? k + 1 : length;
        squares += squares < NARROW ? entry * entry : 0;
    }
    return (check_row){length, squares < NARROW};
}

void check_prepare_products(check_factor *factor, size_t m)
{
    const size_t stride = padded(factor->columns);
    factor->rows = check_grow(factor->rows, m, sizeof *factor->rows);
    factor->halves = check_grow(factor->halves, m * stride, 2 * sizeof *factor->halves);
    for (size_t i = 0; i < m; i++) {
        const check_row row = factor->rows[i] = describe_row(factor, i);
        int16_t *high = factor->halves + 2 * i * stride;
        for (size_t k = 0; row.narrow && k < padded(row.length); k++) {
            const int32_t entry = k < row.length ? factor->entries[i * factor->columns + k] : 0;
            high[k] = (int16_t)(entry / BASE);
            high[stride + k] = (int16_t)(entry % BASE);
        }
    }
}

void check_product(mpz_t result, const check_factor *factor, size_t i, size_t j)
{
    const check_row *f = &factor->rows[i];
    const check_row *g = &factor->rows[j];
    const size_t length = f->length < g->length ? f->length : g->length;
    if (f->narrow && g->narrow) {
        const size_t stride = padded(factor->columns);
        mpz_set_si(result, (long)narrow_product(factor->halves + 2 * i * stride,
                                                factor->halves + 2 * j * stride, stride, length));
    } else {
        wide_product(result, factor->entries + i * factor->columns,
                     factor->entries + j * factor->columns, length);
    }
}
