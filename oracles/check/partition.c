/* The partition that a certificate gives. It is held against the stated problem, and valued by the
 * objective's own definition: the reduction has no part in this. */
#include "oracles/check/parts.h"

static bool share_a_group(const check_certificate *cert, const check_term *pair)
{
    return mpz_cmp(cert->groups.terms[pair->i].value, cert->groups.terms[pair->j].value) == 0;
}

/* ---- The constraints ---- */

/* Sorting by value brings the vertices of each group together. */
static bool starts_a_group(const check_list *sorted, size_t k)
{
    return k == 0 || mpz_cmp(sorted->terms[k - 1].value, sorted->terms[k].value) != 0;
}

static mpz_srcptr capacity_of(const check_certificate *cert, const mpz_t group)
{
    return cert->capacities.count > 0 ? cert->capacities.terms[mpz_get_ui(group)].value : cert->W;
}

static void weigh_groups(check_reader *in, check_certificate *cert)
{
    const check_term *groups = cert->groups.terms;
    bool fit = true;
    check_sort(&cert->groups, 0, check_by_value);
    for (size_t k = 0; k < cert->n; k++) {
        if (starts_a_group(&cert->groups, k)) {
            mpz_set_ui(in->number, 0);
        }
        mpz_add(in->number, in->number, cert->a.terms[groups[k].i].value);
        if (mpz_cmp(in->number, capacity_of(cert, groups[k].value)) > 0) {
            fit = false;
            cert->line = groups[k].line < cert->line ? groups[k].line : cert->line;
        }
    }
    require(in, fit, "a group must not weigh more than the capacity");
    check_sort(&cert->groups, 0, check_by_index);
}

static void test_constraints(check_reader *in, const check_certificate *cert)
{
    for (size_t k = 0; k < cert->fixed.count; k++) {
        const check_term *fixed = &cert->fixed.terms[k];
        const bool in_place = mpz_cmp(cert->groups.terms[fixed->i].value, fixed->value) == 0;
        require(in, in_place, "a fixed vertex must be in its group");
    }
    for (size_t k = 0; k < cert->together.count; k++) {
        const bool joined = share_a_group(cert, &cert->together.terms[k]);
        require(in, joined, "a pair that is together must share a group");
    }
    for (size_t k = 0; k < cert->apart.count; k++) {
        const bool joined = share_a_group(cert, &cert->apart.terms[k]);
        require(in, !joined, "a pair that is apart must not share a group");
    }
}

void check_read_partition(check_reader *in, check_certificate *cert)
{
    check_field(in, "partition");
    const size_t p = check_count(in);
    require(in, p == 0 || p == cert->n, "the count must be n or 0");
    for (size_t i = 0; i < p; i++) {
        check_read_group(in, &cert->groups, i);
    }
    if (p > 0) {
        weigh_groups(in, cert);
        test_constraints(in, cert);
    }
}

/* ---- The value ---- */

/* The sum of the squares of the groups' total degrees, or else of their sizes. */
static void add_up_squares(mpz_t squares, check_certificate *cert, bool of_degrees)
{
    mpz_t sum;
    mpz_init(sum);
    mpz_set_ui(squares, 0);
    check_sort(&cert->groups, 0, check_by_value);
    for (size_t k = cert->n; k-- > 0;) {
        if (of_degrees) {
            mpz_add(sum, sum, cert->degrees.terms[cert->groups.terms[k].i].value);
        } else {
            mpz_add_ui(sum, sum, 1);
        }
        if (starts_a_group(&cert->groups, k)) {
            mpz_addmul(squares, sum, sum);
            mpz_set_ui(sum, 0);
        }
    }
    check_sort(&cert->groups, 0, check_by_index);
    mpz_clear(sum);
}

void check_value(mpz_t value, check_certificate *cert)
{
    mpz_t cut, inside, squares;
    mpz_inits(cut, inside, squares, NULL);
    check_total(inside, &cert->loops);
    for (size_t k = 0; k < cert->edges.count; k++) {
        mpz_ptr sum = share_a_group(cert, &cert->edges.terms[k]) ? inside : cut;
        mpz_add(sum, sum, cert->edges.terms[k].value);
    }
    switch (cert->objective) {
    case CHECK_MIN_CUT:
    case CHECK_MAX_CUT:
        mpz_set(value, cut);
        break;
    case CHECK_CLIQUE_PARTITION:
        mpz_set(value, inside);
        break;
    case CHECK_CLUSTER_EDITING: /* the pairs inside groups that are no edges, and the edges cut */
        add_up_squares(squares, cert, false);
        mpz_sub_ui(value, squares, cert->n);
        mpz_divexact_ui(value, value, 2);
        mpz_sub(value, value, inside);
        mpz_add(value, value, cut);
        break;
    case CHECK_MODULARITY: /* q S^2 (2 inside / S - (p / q) squares / S^2) */
        add_up_squares(squares, cert, true);
        mpz_mul(value, cert->q, cert->S);
        mpz_mul(value, value, inside);
        mpz_mul_2exp(value, value, 1);
        mpz_submul(value, cert->p, squares);
        break;
    }
    mpz_clears(cut, inside, squares, NULL);
}
