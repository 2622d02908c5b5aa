/* The exact value of a certificate:
 *
 *     r_ij = -D w_ij - 2 G_ij + 2 Q_ij + y_i a_j + y_j a_i + (triangle terms)
 *     B = D sum w + floor(e'Ge / K) - tr G - (c - 1) tr Q + sum y_i (a_i - W) - sum t
 *         + sum_{i<j} min(0, r_ij)
 *
 * The products F F' and H H' go through BLAS, in doubles that hold them exactly. */
#include "base/error.h"
#include "base/memory.h"
#include "base/random.h"
#include "linalg/dense.h"
#include "proof/certificate.h"

#include <math.h>

typedef struct evaluation {
    const certificate *proof;
    size_t n;
    int64_t *pairs;   /* (-2 G_ij + 2 Q_ij + triangle terms) / E at j + i n, for i < j */
    double *product;  /* F F' or H H' */
    uint64_t *probes; /* 2 n numbers for the test of that product */
    mpz_t bound;
    mpz_t term;
} evaluation;

/* Freivalds's test, modulo 2^64: (F F') x = F (F' x) for a random x. It costs next to nothing,
 * and a BLAS that is faulty or reorders its products inexactly cannot slip a wrong B through. */
static bool product_is_exact(const evaluation *e, const integer_factor *factor)
{
    const size_t n = e->n;
    uint64_t *x = e->probes;
    uint64_t *image = e->probes + n;
    random_stream stream = {n};
    for (size_t i = 0; i < n; i++) {
        x[i] = random_bits(&stream) | 1U;
        image[i] = 0;
    }
    for (size_t k = 0; k < factor->columns; k++) {
        const int32_t *column = factor->entries + k * n;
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
            const double entry = e->product[j + i * n];
            exact = fabs(entry) <= 0x1p52;
            image[i] -= exact ? (uint64_t)(int64_t)entry * x[j] : 0;
        }
        exact &= image[i] == 0;
    }
    return exact;
}

static gpb_status multiply(evaluation *e, const integer_factor *factor, gpb_error *error)
{
    double *copy = NEW(double, e->n * factor->columns);
    if (copy == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < e->n * factor->columns; i++) {
        copy[i] = factor->entries[i];
    }
    dense_gram(e->n, factor->columns, 1, copy, e->product);
    memory_free(copy);
    if (!product_is_exact(e, factor)) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "the BLAS in use gave a wrong matrix product");
    }
    return GPB_OK;
}

/* Subtracts `times` E `amount` from B. */
static void charge(evaluation *e, int64_t amount, size_t times)
{
    exact_from_int64(e->term, amount);
    mpz_mul_2exp(e->term, e->term, e->proof->gain_bits);
    mpz_submul_ui(e->bound, e->term, (unsigned long)times);
}

/* Adds `sign` 2 G_ij to r_ij and takes `times` tr G from B, for G the factor's product. */
static gpb_status add_factor(evaluation *e, const integer_factor *factor, int64_t sign,
                             size_t times, gpb_error *error)
{
    const size_t n = e->n;
    if (factor->columns == 0) {
        return GPB_OK;
    }
    TRY(multiply(e, factor, error));
    for (size_t i = 0; i < n; i++) {
        charge(e, (int64_t)e->product[i + i * n], times);
        for (size_t j = i + 1; j < n; j++) {
            e->pairs[j + i * n] += 2 * sign * (int64_t)e->product[j + i * n];
        }
    }
    return GPB_OK;
}

/* B = floor(e'Ge / K) to begin with, where e'Ge is E times the squared column sums of F. */
static void start_with_group_count(evaluation *e)
{
    const integer_factor *F = &e->proof->plus;
    for (size_t k = 0; k < F->columns; k++) {
        int64_t sum = 0;
        for (size_t i = 0; i < e->n; i++) {
            sum += F->entries[i + k * e->n];
        }
        exact_from_int64(e->term, sum);
        mpz_addmul(e->bound, e->term, e->term);
    }
    mpz_mul_2exp(e->bound, e->bound, e->proof->gain_bits);
    mpz_fdiv_q_ui(e->bound, e->bound, (unsigned long)e->proof->problem->groups);
}

static int64_t *pair(evaluation *e, size_t i, size_t j)
{
    return &e->pairs[i < j ? j + i * e->n : i + j * e->n];
}

static void add_triangles(evaluation *e)
{
    for (size_t k = 0; k < e->proof->triangles.count; k++) {
        const gpb_triangle *triangle = &e->proof->triangles.items[k];
        const int64_t t = (int64_t)triangle->multiplier;
        *pair(e, triangle->apex, triangle->left) += t;
        *pair(e, triangle->apex, triangle->right) += t;
        *pair(e, triangle->left, triangle->right) -= t;
        charge(e, t, 1);
    }
}

/* Row i's share of B: y_i (a_i - W), and D w_ij + min(0, r_ij) for each j > i. `next` walks
 * the edges, which come in the same order as the pairs. */
static void add_row(evaluation *e, size_t i, size_t *next)
{
    const certificate *proof = e->proof;
    const gpb_graph *graph = proof->problem->graph;
    const exact_array *a = &proof->problem->weights;
    mpz_t views[4];
    const mpz_srcptr y_i = exact_array_get(&proof->rows, i, views[0]);
    const mpz_srcptr a_i = exact_array_get(a, i, views[1]);
    mpz_t r;
    mpz_init(r);
    mpz_sub(r, a_i, proof->problem->capacity);
    mpz_addmul(e->bound, y_i, r);
    for (size_t j = i + 1; j < e->n; j++) {
        exact_from_int64(r, e->pairs[j + i * e->n]);
        mpz_mul_2exp(r, r, proof->gain_bits);
        mpz_addmul(r, y_i, exact_array_get(a, j, views[2]));
        mpz_addmul(r, a_i, exact_array_get(&proof->rows, j, views[3]));
        if (*next < graph->m && graph->edges[*next].from == i && graph->edges[*next].to == j) {
            mpz_mul_2exp(e->term, exact_array_get(&graph->weights, (*next)++, views[2]),
                         proof->scale_bits);
            mpz_add(e->bound, e->bound, e->term);
            mpz_sub(r, r, e->term);
        }
        if (mpz_sgn(r) < 0) {
            mpz_add(e->bound, e->bound, r);
        }
    }
    mpz_clear(r);
}

static gpb_status add_all_terms(evaluation *e, gpb_error *error)
{
    start_with_group_count(e);
    TRY(add_factor(e, &e->proof->plus, -1, 1, error));
    TRY(add_factor(e, &e->proof->minus, 1, e->proof->problem->largest_group - 1, error));
    add_triangles(e);
    size_t next_edge = 0;
    for (size_t i = 0; i < e->n; i++) {
        add_row(e, i, &next_edge);
    }
    return GPB_OK;
}

gpb_status certificate_evaluate(certificate *proof, gpb_error *error)
{
    const size_t n = proof->problem->n;
    const size_t entries = n * n;
    evaluation e = {.proof = proof,
                    .n = n,
                    .pairs = NEW(int64_t, entries),
                    .product = NEW(double, entries),
                    .probes = NEW(uint64_t, 2 * n)};
    mpz_inits(e.bound, e.term, NULL);
    const bool ready = e.pairs != NULL && e.product != NULL && e.probes != NULL;
    const gpb_status status = ready ? add_all_terms(&e, error) : FAIL_MEMORY(error);
    mpz_cdiv_q_2exp(proof->lower, e.bound, proof->scale_bits);
    proof->value =
        exact_scaled(e.bound, (long)proof->scale_bits + proof->problem->graph->cost_shift);
    mpz_clears(e.bound, e.term, NULL);
    memory_free(e.pairs);
    memory_free(e.product);
    memory_free(e.probes);
    return status;
}
