/* A leaf's life, and the two leaves that need no solver. */
#include "proof/leaf.h"

#include "base/error.h"
#include "base/memory.h"
#include "proof/flow_value.h"

leaf *leaf_new(size_t n)
{
    leaf *proof = NEW(leaf, 1);
    if (proof != NULL) {
        proof->n = n;
        mpz_init_set_ui(proof->scale, 1);
        mpz_init_set_ui(proof->gain, 1);
        mpz_init(proof->lower);
    }
    return proof;
}

leaf *flow_leaf_new(void)
{
    leaf *proof = leaf_new(0);
    if (proof != NULL && (proof->flows = flow_proof_new()) == NULL) {
        leaf_free(proof);
        return NULL;
    }
    return proof;
}

void leaf_free(leaf *proof)
{
    if (proof == NULL) {
        return;
    }
    mpz_clears(proof->scale, proof->gain, proof->lower, NULL);
    flow_proof_free(proof->flows);
    exact_list_free(&proof->rows);
    exact_list_free(&proof->multipliers);
    pool_free(&proof->inequalities);
    memory_free(proof->plus.entries);
    memory_free(proof->minus.entries);
    memory_free(proof);
}

double leaf_bytes(size_t n)
{
    return (3 * sizeof(double) + 2 * sizeof(int32_t)) * (double)n * (double)n;
}

gpb_status leaf_finish(const contraction *where, leaf *proof, gpb_status status, leaf **made,
                       gpb_error *error)
{
    if (status == GPB_OK) {
        status = (proof->flows != NULL ? flow_leaf_evaluate : leaf_evaluate)(where, proof, error);
    }
    if (status != GPB_OK) {
        leaf_free(proof);
    }
    *made = status == GPB_OK ? proof : NULL;
    return status;
}

static gpb_status add_zero_rows(leaf *proof, gpb_error *error)
{
    for (size_t i = 0; i < proof->n; i++) {
        TRY(exact_list_append(&proof->rows, proof->lower, error)); /* which is still 0 */
    }
    return GPB_OK;
}

/* Without multipliers r_ij = -w_ij, so B needs the edges alone, and not every pair. */
static void evaluate_plainly(const contraction *where, leaf *proof)
{
    const subproblem *numeric = &where->numeric;
    mpz_t view;
    for (size_t e = 0; e < numeric->edge_count; e++) {
        const mpz_srcptr weight = exact_array_get(&where->edge_weights, e, view);
        if (mpz_sgn(weight) < 0 ||
            subproblem_is_apart(numeric, numeric->edges[e].from, numeric->edges[e].to)) {
            mpz_add(proof->lower, proof->lower, weight);
        }
    }
    proof->value = exact_scaled(proof->lower, where->problem->graph->cost_shift);
}

gpb_status leaf_make_plain(const contraction *where, leaf **made, gpb_error *error)
{
    if (where->sparse) {
        leaf *proof = flow_leaf_new();
        return leaf_finish(where, proof, proof != NULL ? GPB_OK : FAIL_MEMORY(error), made, error);
    }
    *made = leaf_new(where->numeric.n);
    if (*made == NULL) {
        return FAIL_MEMORY(error);
    }
    const gpb_status status = add_zero_rows(*made, error);
    if (status == GPB_OK) {
        evaluate_plainly(where, *made);
    } else {
        leaf_free(*made);
        *made = NULL;
    }
    return status;
}

void impossible_cut(const gpb_graph *graph, mpz_t cut)
{
    mpz_t view;
    mpz_set_ui(cut, 1);
    for (size_t e = 0; e < graph->m; e++) {
        if (mpz_sgn(exact_array_get(&graph->weights, e, view)) > 0) {
            mpz_add(cut, cut, view);
        }
    }
}

/* The inequality fails by at least 1, so t = 1 + sum |w| lifts B from the sum of the negative
 * weights to above the sum of the positive ones. In a leaf of flows, t is the price at a `root`
 * whose class is too heavy. */
static gpb_status add_overwhelming_multiplier(const gpb_graph *graph, leaf *proof, size_t root,
                                              gpb_error *error)
{
    mpz_t t;
    mpz_t view;
    mpz_init(t);
    impossible_cut(graph, t);
    for (size_t e = 0; e < graph->m; e++) {
        if (mpz_sgn(exact_array_get(&graph->weights, e, view)) < 0) {
            mpz_sub(t, t, view);
        }
    }
    const gpb_status status = proof->flows != NULL
                                  ? flow_proof_close_flow(proof->flows, root, t, error)
                                  : exact_list_append(&proof->multipliers, t, error);
    mpz_clear(t);
    return status;
}

gpb_status leaf_make_refutation(const contraction *where, gpb_inequality_family family,
                                const member *members, size_t size, leaf **made, gpb_error *error)
{
    leaf *proof = leaf_new(where->numeric.n);
    gpb_status status = proof != NULL ? add_zero_rows(proof, error) : FAIL_MEMORY(error);
    if (status == GPB_OK) {
        status = pool_add(&proof->inequalities, family, members, size, 0, error);
    }
    if (status == GPB_OK) {
        status = add_overwhelming_multiplier(where->problem->graph, proof, 0, error);
    }
    return leaf_finish(where, proof, status, made, error);
}

static gpb_status add_crowd(const contraction *where, const uint32_t *classes, size_t count,
                            flow_proof *flows, gpb_error *error)
{
    flows->crowd = NEW(uint32_t, count);
    if (flows->crowd == NULL) {
        return FAIL_MEMORY(error);
    }
    for (; flows->crowd_size < count; flows->crowd_size++) {
        flows->crowd[flows->crowd_size] = (uint32_t)where->leader[classes[flows->crowd_size]];
    }
    return GPB_OK;
}

gpb_status flow_leaf_make_refutation(const contraction *where, const uint32_t *classes,
                                     size_t count, leaf **made, gpb_error *error)
{
    leaf *proof = flow_leaf_new();
    gpb_status status = proof != NULL ? GPB_OK : FAIL_MEMORY(error);
    if (status == GPB_OK) {
        status = count > 1 ? add_crowd(where, classes, count, proof->flows, error)
                           : add_overwhelming_multiplier(where->problem->graph, proof,
                                                         where->leader[classes[0]], error);
    }
    return leaf_finish(where, proof, status, made, error);
}
