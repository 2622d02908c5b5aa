/* From a leaf's integers back to floating point, so that a solver can go on from them. */
#include "base/error.h"
#include "proof/gram.h"

#include <math.h>

/* value 2^shift / D, in working units of cost. What a double cannot hold is of no use, and is 0. */
static double unscaled(const contraction *where, const leaf *proof, const mpz_t value, long shift)
{
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, proof->scale);
    const double real =
        exact_scaled(value, exponent + where->problem->graph->cost_shift - shift) / mantissa;
    return fabs(real) < 1e9 * where->problem->graph->largest_cost ? real : 0;
}

/* Z = (G - Q) / D */
static void subtract_products(const contraction *where, const leaf *proof, const gram *plus,
                              const gram *minus, double *Z)
{
    const size_t n = proof->n;
    mpz_t entry;
    mpz_t other;
    mpz_t scratch;
    mpz_inits(entry, other, scratch, NULL);
    for (size_t i = 0; i < n; i++) {
        for (size_t j = i; j < n; j++) {
            gram_entry(plus, i, j, entry, scratch);
            gram_entry(minus, i, j, other, scratch);
            mpz_sub(entry, entry, other);
            mpz_mul(entry, entry, proof->gain);
            Z[i + j * n] = Z[j + i * n] = unscaled(where, proof, entry, 0);
        }
    }
    mpz_clears(entry, other, scratch, NULL);
}

static gpb_status rebuild_matrix(const contraction *where, const leaf *proof, double *Z,
                                 gpb_error *error)
{
    gram plus = {0};
    gram minus = {0};
    gpb_status status = gram_init(&plus, proof->n, &proof->plus, error);
    if (status == GPB_OK) {
        status = gram_init(&minus, proof->n, &proof->minus, error);
    }
    if (status == GPB_OK) {
        subtract_products(where, proof, &plus, &minus, Z);
    }
    gram_free(&plus);
    gram_free(&minus);
    return status;
}

gpb_status leaf_to_multipliers(const contraction *where, const leaf *proof, multipliers *dual,
                               gpb_error *error)
{
    const long weight_shift = where->problem->weight_shift;
    mpz_t view;
    for (size_t i = 0; i < proof->n; i++) {
        dual->y[i] = unscaled(where, proof, exact_list_get(&proof->rows, i, view), weight_shift);
    }
    TRY(pool_copy(&proof->inequalities, &dual->inequalities, error));
    for (size_t k = 0; k < proof->inequalities.count; k++) {
        inequality *item = &dual->inequalities.items[k];
        item->multiplier = unscaled(where, proof, exact_list_get(&proof->multipliers, k, view),
                                    item->family == GPB_INEQUALITY_LOAD ? 2 * weight_shift : 0);
    }
    return rebuild_matrix(where, proof, dual->Z, error);
}
