/* The bound that a certificate proves. With G = E F F' and Q = E H H',
 *
 *     r_ij = -D w_ij - 2 G_ij + 2 Q_ij + y_i a_j + y_j a_i + (triangle terms)       for i < j
 *     B    = D sum w + floor(e'Ge / K) - tr G - (c - 1) tr Q + sum y_i (a_i - W) - sum t
 *            + sum min(0, r_ij).
 *
 * Take a feasible partition, and let X_ij be 1 if i and j share a group, else 0. Its cut is
 * sum w - sum w_ij X_ij, and none of these is positive:
 *
 *     e'Ge / K - <G, X>              K X - J is semidefinite, as there are at most K groups;
 *     <Q, X> - c tr Q                X's largest eigenvalue is the size of its largest group;
 *     y_i (sum_j a_j X_ij - W)       y_i >= 0, or else every group weighs exactly W;
 *     t (X_ij + X_il - X_jl - 1)     sharing a group is transitive.
 *
 * Adding them all to D * cut leaves a constant plus sum r_ij X_ij. So D * cut >= B, and a cut is
 * an integer. */
#include "oracles/check/check.h"

/* Row i times row j, exactly. Entries are below 2^31 in size, so a product p has |p| < 2^62 and
 * fits an int64_t. The sum is kept as high * 2^64 + low, with 0 <= low < 2^64. As a uint64_t, a
 * negative p is p + 2^64, which `high` gives back; the addition to `low` wraps exactly when its
 * result is below what was added, and `high` takes that carry. So `high` moves by at most 1 a
 * column, and no matrix that fits in memory has 2^63 columns. */
static void inner_product(mpz_t result, const check_factor *factor, size_t i, size_t j)
{
    const size_t length =
        factor->length[i] < factor->length[j] ? factor->length[i] : factor->length[j];
    const size_t left = i * factor->columns;
    const size_t right = j * factor->columns;
    uint64_t low = 0;
    int64_t high = 0;
    for (size_t k = 0; k < length; k++) {
        const int64_t p = (int64_t)factor->entries[left + k] * factor->entries[right + k];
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

/* The term of the pair (i, j) that stands at *next, if there is one; steps past it. */
static mpz_srcptr take(const check_list *list, size_t *next, size_t i, size_t j)
{
    if (*next == list->count || list->terms[*next].i != i || list->terms[*next].j != j) {
        return NULL;
    }
    return list->terms[(*next)++].value;
}

/* r = 2 Q_ij - 2 G_ij + y_i a_j + y_j a_i. */
static void dense_part(mpz_t r, mpz_t scratch, const check_certificate *cert, size_t i, size_t j)
{
    inner_product(r, &cert->H, i, j);
    inner_product(scratch, &cert->F, i, j);
    mpz_sub(r, r, scratch);
    mpz_mul(r, r, cert->E);
    mpz_mul_2exp(r, r, 1);
    mpz_addmul(r, cert->y.terms[i].value, cert->a.terms[j].value);
    mpz_addmul(r, cert->y.terms[j].value, cert->a.terms[i].value);
}

/* B += sum min(0, r_ij). The pairs come in the order in which the two lists are sorted. */
static void add_pairs(mpz_t B, const check_certificate *cert)
{
    mpz_t r, scratch;
    mpz_inits(r, scratch, NULL);
    size_t edge = 0;
    size_t triangle = 0;
    for (size_t band = 0; band < cert->n; band += CHECK_BAND) {
        for (size_t j = band + 1; j < cert->n; j++) {
            for (size_t i = band; i < band + CHECK_BAND && i < j; i++) {
                dense_part(r, scratch, cert, i, j);
                mpz_srcptr term = take(&cert->edges, &edge, i, j);
                if (term != NULL) {
                    mpz_submul(r, cert->D, term);
                }
                while ((term = take(&cert->triangles, &triangle, i, j)) != NULL) {
                    mpz_add(r, r, term);
                }
                if (mpz_sgn(r) < 0) {
                    mpz_add(B, B, r);
                }
            }
        }
    }
    mpz_clears(r, scratch, NULL);
}

/* B += floor(e'Ge / K), where e'Ge is E times the sum of the squares of F's column sums. */
static void add_all_ones(mpz_t B, const check_certificate *cert)
{
    mpz_t column, entry, total;
    mpz_inits(column, entry, total, NULL);
    for (size_t k = 0; k < cert->F.columns; k++) {
        mpz_set_ui(column, 0);
        for (size_t i = 0; i < cert->n; i++) {
            mpz_set_si(entry, cert->F.entries[i * cert->F.columns + k]);
            mpz_add(column, column, entry);
        }
        mpz_addmul(total, column, column);
    }
    mpz_mul(total, total, cert->E);
    mpz_fdiv_q(total, total, cert->K);
    mpz_add(B, B, total);
    mpz_clears(column, entry, total, NULL);
}

/* B += -tr G - (c - 1) tr Q + sum y_i (a_i - W). */
static void add_diagonal(mpz_t B, const check_certificate *cert)
{
    mpz_t term;
    mpz_init(term);
    for (size_t i = 0; i < cert->n; i++) {
        inner_product(term, &cert->F, i, i);
        mpz_submul(B, term, cert->E);
        inner_product(term, &cert->H, i, i);
        mpz_mul_si(term, term, (long)cert->c - 1);
        mpz_submul(B, term, cert->E);
        mpz_sub(term, cert->a.terms[i].value, cert->W);
        mpz_addmul(B, term, cert->y.terms[i].value);
    }
    mpz_clear(term);
}

void check_evaluate(check_certificate *cert)
{
    mpz_t B;
    mpz_init(B);
    for (size_t k = 0; k < cert->edges.count; k++) {
        mpz_addmul(B, cert->D, cert->edges.terms[k].value);
    }
    /* A triangle's terms t, t and -t add up to its t. */
    for (size_t k = 0; k < cert->triangles.count; k++) {
        mpz_sub(B, B, cert->triangles.terms[k].value);
    }
    add_all_ones(B, cert);
    add_diagonal(B, cert);
    add_pairs(B, cert);
    mpz_cdiv_q(cert->proved, B, cert->D);
    mpz_clear(B);
}
