/* The bound that a dense leaf proves. Here i and j are classes, a_i is the weight of a class, and
 * w_ij that of the edges between two. With G = E F F' and Q = E H H',
 *
 *     r_ij = -D w_ij - 2 G_ij + 2 Q_ij + y_i a_j + y_j a_i - sum t b_i b_j + sum t a_i a_j
 *     B    = D sum w + floor(e'Ge / K) - tr G - (c - 1) tr Q + sum y_i (a_i - W)
 *            + sum t beta - sum t gamma + sum min(0, r_ij) over the i < j that are not apart.
 *
 * Take a feasible partition that reaches the leaf, and let X_ij be 1 if i and j share a group,
 * else 0. Its cut is sum w - sum w_ij X_ij, and none of these is positive:
 *
 *     e'Ge / K - <G, X>                K X - J is semidefinite, as there are at most K groups;
 *     <Q, X> - c tr Q                  X's largest eigenvalue is the size of its largest group;
 *     y_i (sum_j a_j X_ij - W)         y_i >= 0, or else every group weighs exactly W;
 *     t (beta - sum b_i b_j X_ij)      see least_squares;
 *     t (sum a_i a_j X_ij - gamma)     see most_squares.
 *
 * Adding them all to D * cut leaves a constant plus sum r_ij X_ij, in which X_ij = 0 for the pairs
 * that are apart. So D * cut >= B, and a cut is an integer. */
#include "oracles/check/parts.h"

#include <stdlib.h>

typedef struct check_sums {
    mpz_t B, one;
    mpz_t sum, squares, q, rho, term; /* working space */
} check_sums;

/* ---- Sums of products ----
 *
 * Nearly all products are short, and a call of GMP for each would take most of the time. So a long
 * `pending` collects those that it safely can, and a sum's true value is sum + pending. */

static inline void add_product(mpz_t sum, long *pending, const mpz_t x, const mpz_t y)
{
    const long half = CHECK_HALF;
    const mp_limb_t u = mpz_getlimbn(x, 0);
    const mp_limb_t v = mpz_getlimbn(y, 0);
    const bool is_short = mpz_size(x) <= 1 && mpz_size(y) <= 1 && u <= (mp_limb_t)half &&
                          (v <= 1 || u <= (mp_limb_t)half / v);
    if (is_short && labs(*pending) <= half) {
        *pending += (long)(u * v) * mpz_sgn(x) * mpz_sgn(y);
    } else {
        mpz_addmul(sum, x, y);
    }
}

/* ---- The inequalities ----
 *
 * Give each member of an inequality a coefficient x_i, which is b_i or a_i, and let s_g be the sum
 * of those in group g. Then sum s_g^2 = sum x_i^2 + 2 sum x_i x_j X_ij. So a bound on sum s_g^2,
 * less sum x_i^2 and halved, is a bound on sum x_i x_j X_ij: beta from below, gamma from above.
 * Both are whole, since a square has the parity of its root. */

/* Write sum b = q K + rho, with 0 <= rho < K. Each s_g is an integer, so (s_g - q)(s_g - q - 1)
 * >= 0. Over all K groups: sum s_g^2 >= (2q + 1) sum b - K q (q + 1) = q (sum b + rho) + rho. */
static void least_squares(check_sums *s, const mpz_t K)
{
    mpz_fdiv_qr(s->q, s->rho, s->sum, K);
    mpz_add(s->term, s->sum, s->rho);
    mpz_mul(s->term, s->term, s->q);
    mpz_add(s->term, s->term, s->rho);
}

/* Write sum a = q W + rho, with 0 <= rho < W. Each s_g lies between 0 and W, and moving weight from
 * a lighter group to a heavier one raises the squares. So sum s_g^2 <= q W^2 + rho^2. */
static void most_squares(check_sums *s, const mpz_t W)
{
    mpz_fdiv_qr(s->q, s->rho, s->sum, W);
    mpz_mul(s->term, s->q, W);
    mpz_mul(s->term, s->term, W);
    mpz_addmul(s->term, s->rho, s->rho);
}

/* B += t beta, or B -= t gamma. */
static void add_inequality(check_sums *s, const check_certificate *cert, size_t index)
{
    const check_leaf *leaf = &cert->leaf;
    const check_term *t = &leaf->inequalities.terms[index];
    mpz_set_ui(s->sum, 0);
    mpz_set_ui(s->squares, 0);
    long sum = 0, squares = 0;
    for (size_t k = t->i; k < t->j; k++) {
        mpz_srcptr x = check_coefficient(leaf, &leaf->members.terms[k]);
        add_product(s->sum, &sum, x, s->one);
        add_product(s->squares, &squares, x, x);
    }
    check_add_long(s->sum, sum);
    check_add_long(s->squares, squares);
    if (index < leaf->first_load) {
        least_squares(s, cert->K);
        mpz_sub(s->term, s->term, s->squares); /* 2 beta */
    } else {
        most_squares(s, cert->W);
        mpz_sub(s->term, s->squares, s->term); /* -2 gamma */
    }
    mpz_fdiv_q_2exp(s->term, s->term, 1);
    mpz_addmul(s->B, t->value, s->term);
}

/* ---- The pairs, one row of r at a time ---- */

/* r_ij += x y. */
static inline void add_to_r(check_leaf *leaf, size_t j, const mpz_t x, const mpz_t y)
{
    add_product(leaf->r.terms[j].value, &leaf->pending[j], x, y);
}

/* r_ij = 2 E gram_j + y_i a_j + y_j a_i, for j > i. */
static void start_row(check_sums *s, check_leaf *leaf, size_t i, const check_term *gram)
{
    const check_term *a = leaf->a.terms;
    const check_term *y = leaf->y.terms;
    mpz_mul_2exp(s->term, leaf->E, 1);
    for (size_t j = i + 1; j < leaf->m; j++) {
        mpz_set_ui(leaf->r.terms[j].value, 0);
        leaf->pending[j] = 0;
        add_to_r(leaf, j, s->term, gram[j].value);
        add_to_r(leaf, j, y[i].value, a[j].value);
        add_to_r(leaf, j, y[j].value, a[i].value);
    }
}

/* j, for a pair of vertices in a chain of class i. */
static size_t greater_class(const check_leaf *leaf, const check_term *pair)
{
    const size_t P = leaf->class_of[pair->i];
    const size_t Q = leaf->class_of[pair->j];
    return P > Q ? P : Q;
}

/* r_ij -= D w_ij and B += D w_ij. */
static void add_edges(check_sums *s, check_leaf *leaf, size_t i)
{
    long pending = 0;
    mpz_neg(s->term, leaf->D);
    for (const check_term *edge = leaf->classes[i].edges; edge != NULL; edge = edge->next) {
        add_to_r(leaf, greater_class(leaf, edge), s->term, edge->value);
        add_product(s->B, &pending, leaf->D, edge->value);
    }
    check_add_long(s->B, pending);
}

/* r_ij -= t b_i b_j, or r_ij += t a_i a_j. An inequality's members are in ascending order. */
static void add_members(check_sums *s, check_leaf *leaf, size_t i)
{
    for (const check_term *own = leaf->classes[i].members; own != NULL; own = own->next) {
        const check_term *t = &leaf->inequalities.terms[own->j];
        mpz_mul(s->term, t->value, check_coefficient(leaf, own));
        if (own->j < leaf->first_load) {
            mpz_neg(s->term, s->term);
        }
        for (const check_term *later = own + 1; later < leaf->members.terms + t->j; later++) {
            add_to_r(leaf, later->i, s->term, check_coefficient(leaf, later));
        }
    }
}

/* B += sum min(0, r_ij), over the j > i that are not apart from i. */
static void finish_row(check_sums *s, check_leaf *leaf, size_t i)
{
    for (const check_term *apart = leaf->classes[i].aparts; apart != NULL; apart = apart->next) {
        mpz_set_ui(leaf->r.terms[greater_class(leaf, apart)].value, 0);
        leaf->pending[greater_class(leaf, apart)] = 0;
    }
    for (size_t j = i + 1; j < leaf->m; j++) {
        mpz_ptr r = leaf->r.terms[j].value;
        check_add_long(r, leaf->pending[j]);
        if (mpz_sgn(r) < 0 && !(leaf->marks[i].represents && leaf->marks[j].represents)) {
            mpz_add(s->B, s->B, r);
        }
    }
}

/* The rows from `first` up to but excluding `end`. `gram` takes their part of H H' - F F'. */
static void add_band(check_sums *s, check_leaf *leaf, size_t first, size_t end)
{
    for (size_t j = first + 1; j < leaf->m; j++) {
        for (size_t i = first; i < end && i < j; i++) {
            mpz_ptr gram = leaf->gram.terms[(i - first) * leaf->m + j].value;
            check_product(gram, &leaf->F, i, j);
            mpz_neg(gram, gram);
            if (leaf->H.columns > 0) {
                check_product(s->term, &leaf->H, i, j);
                mpz_add(gram, gram, s->term);
            }
        }
    }
    for (size_t i = first; i < end; i++) {
        start_row(s, leaf, i, &leaf->gram.terms[(i - first) * leaf->m]);
        add_edges(s, leaf, i);
        add_members(s, leaf, i);
        finish_row(s, leaf, i);
    }
}

/* ---- The rest ---- */

/* B += floor(e'Ge / K), where e'Ge is E times the sum of the squares of F's column sums. */
static void add_all_ones(check_sums *s, const check_leaf *leaf, const mpz_t K)
{
    const check_factor *F = &leaf->F;
    mpz_set_ui(s->squares, 0);
    for (size_t k = 0; k < F->columns; k++) {
        mpz_set_ui(s->sum, 0);
        for (size_t i = 0; i < leaf->m; i++) {
            check_add_long(s->sum, F->entries[i * F->columns + k]);
        }
        mpz_addmul(s->squares, s->sum, s->sum);
    }
    mpz_mul(s->term, s->squares, leaf->E);
    mpz_fdiv_q(s->term, s->term, K);
    mpz_add(s->B, s->B, s->term);
}

/* B += -tr G - (c - 1) tr Q + sum y_i (a_i - W). */
static void add_diagonal(check_sums *s, const check_leaf *leaf, const mpz_t W)
{
    for (size_t i = 0; i < leaf->m; i++) {
        check_product(s->term, &leaf->F, i, i);
        mpz_submul(s->B, s->term, leaf->E);
        check_product(s->term, &leaf->H, i, i);
        mpz_mul_si(s->term, s->term, (long)leaf->c - 1);
        mpz_submul(s->B, s->term, leaf->E);
        mpz_sub(s->term, leaf->a.terms[i].value, W);
        mpz_addmul(s->B, s->term, leaf->y.terms[i].value);
    }
}

void check_bound(mpz_t bound, check_certificate *cert)
{
    check_leaf *leaf = &cert->leaf;
    const size_t m = leaf->m;
    check_link(cert);
    check_prepare_products(&leaf->F, m);
    check_prepare_products(&leaf->H, m);
    check_resize(&leaf->gram, CHECK_BAND * m);
    check_resize(&leaf->r, m);
    leaf->pending = check_grow(leaf->pending, m, sizeof *leaf->pending);

    check_sums s;
    mpz_inits(s.B, s.sum, s.squares, s.q, s.rho, s.term, NULL);
    mpz_init_set_ui(s.one, 1);
    add_all_ones(&s, leaf, cert->K);
    add_diagonal(&s, leaf, cert->W);
    for (size_t index = 0; index < leaf->inequalities.count; index++) {
        add_inequality(&s, cert, index);
    }
    for (size_t first = 0; first < m; first += CHECK_BAND) {
        add_band(&s, leaf, first, m - first < CHECK_BAND ? m : first + CHECK_BAND);
    }
    mpz_cdiv_q(bound, s.B, leaf->D);
    mpz_clears(s.B, s.one, s.sum, s.squares, s.q, s.rho, s.term, NULL);
}
