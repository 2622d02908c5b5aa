/* If no row's squares add up to more than 2^52, then by the Cauchy-Schwarz inequality every partial
 * sum of F F' is an exact double, and BLAS can do the work. gpbound's own factors are like that.
 * Larger ones, which a file may hold, are multiplied entry by entry. */
#include "proof/gram.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/random.h"
#include "linalg/dense.h"

#include <math.h>

enum { STRIP_COLUMNS = 128 };

/* Freivalds's test, modulo 2^64: (F F') x = F (F' x) for a random x. It costs next to nothing,
 * and a BLAS that is faulty or reorders its products inexactly cannot slip a wrong B through. */
static bool product_is_exact(const gram *made, uint64_t *x, uint64_t *image)
{
    const size_t n = made->n;
    random_stream stream = {n};
    for (size_t i = 0; i < n; i++) {
        x[i] = random_bits(&stream) | 1U;
        image[i] = 0;
    }
    for (size_t k = 0; k < made->factor->columns; k++) {
        const int32_t *column = made->factor->entries + k * n;
        uint64_t sum = 0;
        for (size_t i = 0; i < n; i++) {
            sum += (uint64_t)column[i] * x[i];
        }
        for (size_t i = 0; i < n; i++) {
            image[i] += (uint64_t)column[i] * sum;
        }
    }
    bool exact = true;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n && exact; j++) {
            const double entry = made->product[j + i * n];
            exact = fabs(entry) <= 0x1p53;
            image[i] -= exact ? (uint64_t)(int64_t)entry * x[j] : 0;
        }
        exact &= image[i] == 0;
    }
    return exact;
}

static bool rows_are_short(const gram *made, double *squares)
{
    const size_t n = made->n;
    for (size_t k = 0; k < made->factor->columns; k++) {
        const int32_t *column = made->factor->entries + k * n;
        for (size_t i = 0; i < n; i++) {
            squares[i] += (double)column[i] * column[i];
        }
    }
    bool fits = true;
    for (size_t i = 0; i < n; i++) {
        fits &= squares[i] <= 0x1p52;
    }
    return fits;
}

/* A strip of columns at a time, without the rows at its top that are 0. For a triangular factor
 * that leaves a third of the work. */
static void add_strips(const gram *made, double *strip)
{
    const size_t n = made->n;
    for (size_t k = 0; k < made->factor->columns; k += STRIP_COLUMNS) {
        const size_t left = made->factor->columns - k;
        const size_t width = left < STRIP_COLUMNS ? left : STRIP_COLUMNS;
        size_t first = n - 1;
        for (size_t c = 0; c < width; c++) {
            for (size_t i = 0; i < n; i++) {
                strip[i + c * n] = made->factor->entries[i + (k + c) * n];
                first = i < first && strip[i + c * n] != 0 ? i : first;
            }
        }
        dense_add_gram(n, first, width, strip, made->product);
    }
    dense_mirror(n, made->product);
}

static gpb_status multiply(gram *made, double *strip, uint64_t *probes, gpb_error *error)
{
    const size_t entries = made->n * made->n;
    if (!rows_are_short(made, strip)) {
        return GPB_OK;
    }
    made->product = NEW(double, entries);
    if (made->product == NULL) {
        return FAIL_MEMORY(error);
    }
    add_strips(made, strip);
    if (!product_is_exact(made, probes, probes + made->n)) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the BLAS in use gave a wrong matrix product");
    }
    return GPB_OK;
}

gpb_status gram_init(gram *made, size_t n, const integer_factor *factor, gpb_error *error)
{
    *made = (gram){.n = n, .factor = factor};
    if (factor->columns == 0) {
        return GPB_OK;
    }
    double *strip = NEW(double, n *STRIP_COLUMNS);
    uint64_t *probes = NEW(uint64_t, 2 * n);
    const gpb_status status =
        strip != NULL && probes != NULL ? multiply(made, strip, probes, error) : FAIL_MEMORY(error);
    memory_free(strip);
    memory_free(probes);
    return status;
}

void gram_free(gram *made)
{
    memory_free(made->product);
    made->product = NULL;
}

/* Each product is below 2^62, so its upper and lower 31 bits can be added up apart. */
static void multiply_rows(const gram *made, size_t i, size_t j, mpz_t entry, mpz_t scratch)
{
    const int64_t half = INT64_C(1) << 31U;
    int64_t upper = 0;
    int64_t lower = 0;
    for (size_t k = 0; k < made->factor->columns; k++) {
        const int32_t *column = made->factor->entries + k * made->n;
        const int64_t product = (int64_t)column[i] * column[j];
        upper += product / half;
        lower += product % half;
    }
    exact_from_int64(entry, upper);
    mpz_mul_2exp(entry, entry, 31);
    exact_from_int64(scratch, lower);
    mpz_add(entry, entry, scratch);
}

void gram_entry(const gram *made, size_t i, size_t j, mpz_t entry, mpz_t scratch)
{
    if (made->product != NULL) {
        exact_from_int64(entry, (int64_t)made->product[j + i * made->n]);
    } else if (made->factor->columns > 0) {
        multiply_rows(made, i, j, entry, scratch);
    } else {
        mpz_set_ui(entry, 0);
    }
}
