/* From floating-point multipliers to integer ones. Nothing here has to be accurate: an error
 * can weaken the bound, but B is evaluated exactly from whatever comes out. */
#include "proof/certificate.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

#include <math.h>
#include <string.h>

enum {
    GRAM_BITS = 51, /* the largest diagonal entry of F F' and H H' stays below 2^51 */
    SUM_BITS = 9,   /* and the sum of the t below 2^(51 + 9) */
    ROW_BITS = 27   /* a step of y_i moves y_i a_j by at most 2^-27 of that diagonal entry */
};

/* Z - shift I = V Diag(values - shift) V', of which the first `negative` columns make H. */
typedef struct splitting {
    size_t n;
    double *V;
    double *values;
    double *y;
    double *scratch;
    size_t negative;
} splitting;

/* Raising the shift by d adds d (n - n/K) to B, and each eigenvector v below the shift takes
 * away d (c - (e'v)^2 / K). The best shift is the eigenvalue at which the two balance. It does
 * at least as well as 0, which is Algorithm 2, and as the least eigenvalue. */
static size_t count_below_best_shift(const gpb_problem *problem, const splitting *s)
{
    const double K = (double)problem->groups;
    double slope = (double)s->n * (1 - 1 / K);
    size_t k = 0;
    for (; k + 1 < s->n; k++) {
        double sum = 0;
        for (size_t i = 0; i < s->n; i++) {
            sum += s->V[i + k * s->n];
        }
        slope -= (double)problem->largest_group - sum * sum / K;
        if (slope <= 1e-6) {
            break;
        }
    }
    return k;
}

/* Leaves the columns of H and F, unrounded, in V. */
static gpb_status split(const gpb_problem *problem, splitting *s, gpb_error *error)
{
    const size_t n = s->n;
    if (problem->full) {
        multipliers_decouple(problem, s->V, s->y, s->scratch);
    }
    eigen_workspace space;
    TRY(eigen_workspace_init(&space, n, error));
    const gpb_status status = dense_eigenvectors(&space, n, s->V, s->values, error);
    eigen_workspace_free(&space);
    TRY(status);
    s->negative = count_below_best_shift(problem, s);
    for (size_t k = 0; k < n; k++) {
        const double length = sqrt(fabs(s->values[k] - s->values[s->negative]));
        for (size_t i = 0; i < n; i++) {
            s->V[i + k * n] *= length;
        }
    }
    return GPB_OK;
}

/* The size that 2^GRAM_BITS is to stand for, in working units. */
static double reference_size(const gpb_problem *problem, const triangle_list *triangles,
                             splitting *s)
{
    double size = problem->graph->largest_cost;
    for (size_t t = 0; t < triangles->count; t++) {
        size += fmax(0, triangles->items[t].multiplier);
    }
    size = ldexp(size, -SUM_BITS);
    double *squares = memset(s->scratch, 0, s->n * sizeof(double));
    for (size_t k = 0; k < s->n; k++) {
        for (size_t i = 0; i < s->n; i++) {
            squares[i] += s->V[i + k * s->n] * s->V[i + k * s->n];
        }
    }
    for (size_t i = 0; i < s->n; i++) {
        size = fmax(size, squares[i]);
    }
    return size;
}

/* F is 2^bits times the factor of Z, and Z counts costs of 2^cost_shift units, so
 * D / E = 2^(2 bits - cost_shift). E is the least that keeps D whole and y fine enough. */
static void choose_scales(certificate *proof, int bits)
{
    const long ratio = 2L * bits - proof->problem->graph->cost_shift;
    const long for_rows = proof->problem->weight_shift + ROW_BITS - GRAM_BITS;
    long gain = -ratio > for_rows ? -ratio : for_rows;
    gain = gain > 0 ? gain + gain % 2 : 0;
    proof->gain_bits = (mp_bitcnt_t)gain;
    proof->scale_bits = (mp_bitcnt_t)(gain + ratio);
}

/* Columns that round to zero are left out. */
static gpb_status round_factor(size_t n, size_t columns, const double *V, int bits,
                               integer_factor *factor, gpb_error *error)
{
    factor->entries = NEW(int32_t, n * columns);
    if (factor->entries == NULL) {
        return FAIL_MEMORY(error);
    }
    const double scale = ldexp(1, bits);
    for (size_t k = 0; k < columns; k++) {
        int32_t *column = factor->entries + factor->columns * n;
        bool zero = true;
        for (size_t i = 0; i < n; i++) {
            const double entry = scale * V[i + k * n];
            column[i] = (int32_t)(entry + copysign(0.5, entry));
            zero &= column[i] == 0;
        }
        factor->columns += !zero;
    }
    return GPB_OK;
}

static gpb_status round_triangles(const triangle_list *given, int bits, certificate *proof,
                                  gpb_error *error)
{
    for (size_t t = 0; t < given->count; t++) {
        gpb_triangle triangle = given->items[t];
        triangle.multiplier = floor(ldexp(triangle.multiplier, 2 * bits));
        if (triangle.multiplier > 0) {
            TRY(triangle_list_append(&proof->triangles, triangle, error));
        }
    }
    return GPB_OK;
}

/* The integer nearest to value * 2^shift, to 53 bits. */
static void round_scaled(double value, long shift, mpz_t rounded)
{
    int exponent = 0;
    (void)frexp(value, &exponent);
    const long beyond = exponent + shift > 53 ? exponent + shift - 53 : 0;
    mpz_set_d(rounded, round(ldexp(value, (int)(shift - beyond))));
    mpz_mul_2exp(rounded, rounded, (mp_bitcnt_t)beyond);
}

static gpb_status round_rows(const double *y, certificate *proof, gpb_error *error)
{
    const gpb_problem *problem = proof->problem;
    const long shift = (long)proof->scale_bits + problem->graph->cost_shift - problem->weight_shift;
    const size_t bits = (size_t)(shift > 0 ? shift : 0) + 1025; /* a double is below 2^1024 */
    if (!exact_array_init(&proof->rows, problem->n, bits)) {
        return FAIL_MEMORY(error);
    }
    mpz_t rounded;
    mpz_init(rounded);
    for (size_t i = 0; i < problem->n; i++) {
        if (isfinite(y[i]) && (problem->full || y[i] > 0)) {
            round_scaled(y[i], shift, rounded);
            exact_array_set(&proof->rows, i, rounded);
        }
    }
    mpz_clear(rounded);
    return GPB_OK;
}

static gpb_status round_splitting(const multipliers *dual, splitting *s, certificate *proof,
                                  gpb_error *error)
{
    const size_t n = s->n;
    memcpy(s->V, dual->Z, n * n * sizeof(double));
    memcpy(s->y, dual->y, n * sizeof(double));
    TRY(split(proof->problem, s, error));
    const double size = reference_size(proof->problem, &dual->triangles, s);
    if (!isfinite(size)) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the multipliers left the range of a double");
    }
    int exponent = 0;
    (void)frexp(size, &exponent);
    const int bits = (int)floor((GRAM_BITS - exponent) / 2.0);
    choose_scales(proof, bits);
    TRY(round_factor(n, s->negative, s->V, bits, &proof->minus, error));
    TRY(round_factor(n, n - s->negative, s->V + s->negative * n, bits, &proof->plus, error));
    TRY(round_triangles(&dual->triangles, bits, proof, error));
    return round_rows(s->y, proof, error);
}

static gpb_status round_multipliers(const multipliers *dual, certificate *proof, gpb_error *error)
{
    const size_t n = proof->problem->n;
    if (dual == NULL) {
        return exact_array_init(&proof->rows, n, 1) ? GPB_OK : FAIL_MEMORY(error);
    }
    double *block = NEW(double, (n + 3) * n);
    if (block == NULL) {
        return FAIL_MEMORY(error);
    }
    splitting s = {
        .n = n, .values = block, .y = block + n, .scratch = block + 2 * n, .V = block + 3 * n};
    const gpb_status status = round_splitting(dual, &s, proof, error);
    memory_free(block);
    return status;
}

gpb_status certificate_make(const gpb_problem *problem, const multipliers *dual, certificate **made,
                            gpb_error *error)
{
    *made = NULL;
    certificate *proof = NEW(certificate, 1);
    if (proof == NULL) {
        return FAIL_MEMORY(error);
    }
    proof->problem = problem;
    mpz_init(proof->lower);
    gpb_status status = round_multipliers(dual, proof, error);
    if (status == GPB_OK) {
        status = certificate_evaluate(proof, error);
    }
    if (status != GPB_OK) {
        certificate_free(proof);
        return status;
    }
    *made = proof;
    return GPB_OK;
}

void certificate_free(certificate *proof)
{
    if (proof == NULL) {
        return;
    }
    mpz_clear(proof->lower);
    exact_array_free(&proof->rows);
    triangle_list_free(&proof->triangles);
    memory_free(proof->plus.entries);
    memory_free(proof->minus.entries);
    memory_free(proof);
}

double certificate_bytes(size_t n)
{
    return (3 * sizeof(double) + 2 * sizeof(int32_t)) * (double)n * (double)n;
}
