/* The reduction of the stated problem to the least cut that the tree is about.
 *
 * With new edge weights w', every partition's value is offset + slope * cut':
 *
 *     objective          w'_ij                      offset                    slope
 *     min-cut            w_ij                       0                         1
 *     max-cut            -w_ij                      0                         -1
 *     clique-partition   w_ij                       sum w                     -1
 *     cluster-editing    2 w_ij - 1                 the pairs without edges   1
 *     modularity         q S w_ij - p k_i k_j       (q - p) S^2               -2
 *
 * A partition that meets the constraints stays feasible if each group gets an extra vertex that
 * weighs what its capacity lacks of W. It then follows the decisions of check_path_start. */
#include "oracles/check/parts.h"

static void reduce_vertices(check_certificate *cert)
{
    check_reduced *to = &cert->reduced;
    to->a = &cert->a;
    if (cert->capacities.count > 0) {
        check_copy(&to->own_a, &cert->a);
        to->a = &to->own_a;
    }
    for (size_t g = 0; g < cert->capacities.count; g++) {
        check_term *extra = check_append(&to->own_a, cert->n + g, cert->n + g);
        mpz_sub(extra->value, cert->W, cert->capacities.terms[g].value);
    }
    to->n = to->a->count;
    mpz_t room;
    check_total(to->weight, to->a);
    mpz_init_set(room, to->weight);
    mpz_submul(room, cert->K, cert->W);
    to->full = mpz_sgn(room) == 0;
    mpz_clear(room);
}

/* w' = factor * w. */
static void scale_edges(check_certificate *cert, const mpz_t factor)
{
    const check_list *stated = cert->reduced.edges;
    cert->reduced.edges = &cert->reduced.own_edges;
    for (size_t k = 0; k < stated->count; k++) {
        const check_term *edge = &stated->terms[k];
        mpz_mul(check_append(cert->reduced.edges, edge->i, edge->j)->value, factor, edge->value);
    }
}

/* The term of w' that every pair has, as an edge of its own: a leaf adds up parallel edges. */
static void add_all_pairs(check_certificate *cert)
{
    const check_term *k = cert->degrees.terms;
    for (size_t i = 0; i < cert->n; i++) {
        for (size_t j = i + 1; j < cert->n; j++) {
            mpz_ptr w = check_append(cert->reduced.edges, i, j)->value;
            mpz_set_si(w, -1);
            if (cert->objective == CHECK_MODULARITY) {
                mpz_mul(w, w, cert->p);
                mpz_mul(w, w, k[i].value);
                mpz_mul(w, w, k[j].value);
            }
        }
    }
}

static void reduce_objective(check_certificate *cert, mpz_t factor)
{
    check_reduced *to = &cert->reduced;
    to->edges = cert->unsorted_edges.count > 0 ? &cert->unsorted_edges : &cert->edges;
    switch (cert->objective) {
    case CHECK_MIN_CUT:
        to->slope = 1;
        break;
    case CHECK_MAX_CUT:
        mpz_set_si(factor, -1);
        scale_edges(cert, factor);
        to->slope = -1;
        break;
    case CHECK_CLIQUE_PARTITION:
        check_total(to->offset, &cert->edges);
        to->slope = -1;
        break;
    case CHECK_CLUSTER_EDITING:
        mpz_set_si(factor, 2);
        scale_edges(cert, factor);
        add_all_pairs(cert);
        mpz_bin_uiui(to->offset, cert->n, 2);
        mpz_sub_ui(to->offset, to->offset, cert->edges.count);
        to->slope = 1;
        break;
    case CHECK_MODULARITY:
        mpz_mul(factor, cert->q, cert->S);
        scale_edges(cert, factor);
        add_all_pairs(cert);
        mpz_submul(factor, cert->p, cert->S);
        mpz_mul(to->offset, factor, cert->S);
        to->slope = -2;
        break;
    }
}

void check_reduce(check_certificate *cert)
{
    mpz_t factor;
    mpz_init(factor);
    reduce_vertices(cert);
    reduce_objective(cert, factor);
    mpz_clear(factor);
}

void check_value_of_cut(mpz_t value, const check_reduced *reduced, const mpz_t cut)
{
    mpz_mul_si(value, cut, reduced->slope);
    mpz_add(value, value, reduced->offset);
}
