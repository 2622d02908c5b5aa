/* The exact value of a leaf. For classes i < j,
 *
 *     r_ij = -D w_ij - 2 G_ij + 2 Q_ij + y_i a_j + y_j a_i - sum t b_i b_j + sum t a_i a_j
 *     B = D sum w + floor(e'Ge / K) - tr G - (c - 1) tr Q + sum y_i (a_i - W)
 *         + sum t beta - sum t gamma + sum over the pairs that are not apart of min(0, r_ij)
 *
 * The r_ij are formed one row i at a time. */
#include "base/error.h"
#include "base/memory.h"
#include "proof/gram.h"

#include <math.h>

/* A member of an inequality, in the list of those that have the same vertex. */
typedef struct occurrence {
    size_t inequality;
    size_t next; /* 1 + the index of another member, or 0 */
} occurrence;

typedef struct evaluation {
    const contraction *where;
    const leaf *proof;
    size_t n;
    gram plus;
    gram minus;
    occurrence *occurrences; /* one for each of the pool's members */
    size_t *first;           /* for each class, the start of its list */
    mpz_t *r;                /* the row in hand */
    size_t next_edge;        /* the edges come in the same order as the pairs */
    mpz_t bound;
    mpz_t term;
    mpz_t other;
    mpz_t scratch;
} evaluation;

static mpz_srcptr weight(const evaluation *e, size_t i, mpz_t view)
{
    return exact_array_get(&e->where->weights, i, view);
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
    mpz_mul(e->bound, e->bound, e->proof->gain);
    mpz_fdiv_q_ui(e->bound, e->bound, (unsigned long)e->where->numeric.groups);
}

/* term = -beta */
static void find_hypermetric_limit(evaluation *e, const member *members, size_t size)
{
    int64_t sum = 0;
    int64_t squares = 0;
    for (size_t p = 0; p < size; p++) {
        sum += members[p].coefficient;
        squares += (int64_t)members[p].coefficient * members[p].coefficient;
    }
    exact_from_int64(e->term, (squares - least_sum_of_squares(sum, e->where->numeric.groups)) / 2);
}

/* term = gamma = (q W^2 + rho^2 - sum a^2) / 2, where the members weigh q W + rho. */
static void find_load_limit(evaluation *e, const member *members, size_t size)
{
    const mpz_srcptr W = e->where->problem->capacity;
    mpz_t view;
    mpz_set_ui(e->term, 0);
    mpz_set_ui(e->other, 0);
    for (size_t p = 0; p < size; p++) {
        const mpz_srcptr a = weight(e, members[p].vertex, view);
        mpz_add(e->other, e->other, a);
        mpz_submul(e->term, a, a);
    }
    mpz_fdiv_qr(e->other, e->scratch, e->other, W);
    mpz_addmul(e->term, e->scratch, e->scratch);
    mpz_mul(e->other, e->other, W);
    mpz_addmul(e->term, e->other, W);
    mpz_divexact_ui(e->term, e->term, 2);
}

static void add_limits(evaluation *e)
{
    const pool *list = &e->proof->inequalities;
    mpz_t view;
    for (size_t k = 0; k < list->count; k++) {
        if (list->items[k].family == GPB_INEQUALITY_LOAD) {
            find_load_limit(e, pool_members(list, k), list->items[k].size);
        } else {
            find_hypermetric_limit(e, pool_members(list, k), list->items[k].size);
        }
        mpz_submul(e->bound, e->term, exact_list_get(&e->proof->multipliers, k, view));
    }
}

static void list_occurrences(evaluation *e)
{
    const pool *list = &e->proof->inequalities;
    for (size_t k = 0; k < list->count; k++) {
        const inequality *item = &list->items[k];
        for (size_t at = item->first; at < item->first + item->size; at++) {
            size_t *first = &e->first[list->members[at].vertex];
            e->occurrences[at] = (occurrence){k, *first};
            *first = at + 1;
        }
    }
}

/* Adds to the row the terms between the pool's member `at` and the later ones of its inequality. */
static void add_pairs(evaluation *e, size_t at)
{
    const pool *list = &e->proof->inequalities;
    const size_t k = e->occurrences[at].inequality;
    const member *own = &list->members[at];
    const member *end = pool_members(list, k) + list->items[k].size;
    mpz_t views[2];
    const mpz_srcptr t = exact_list_get(&e->proof->multipliers, k, views[0]);
    if (list->items[k].family == GPB_INEQUALITY_LOAD) {
        mpz_mul(e->term, t, weight(e, own->vertex, views[1]));
        for (const member *later = own + 1; later < end; later++) {
            mpz_addmul(e->r[later->vertex], e->term, weight(e, later->vertex, views[1]));
        }
        return;
    }
    for (const member *later = own + 1; later < end; later++) {
        const long product = (long)own->coefficient * later->coefficient;
        if (product > 0) {
            mpz_submul_ui(e->r[later->vertex], t, (unsigned long)product);
        } else {
            mpz_addmul_ui(e->r[later->vertex], t, (unsigned long)-product);
        }
    }
}

/* Takes G_ii + (c - 1) Q_ii from B, and starts the row with 2 Q_ij - 2 G_ij. */
static void add_factors(evaluation *e, size_t i)
{
    gram_entry(&e->plus, i, i, e->term, e->scratch);
    gram_entry(&e->minus, i, i, e->other, e->scratch);
    mpz_addmul_ui(e->term, e->other, (unsigned long)e->where->numeric.largest_group);
    mpz_sub(e->term, e->term, e->other);
    mpz_submul(e->bound, e->term, e->proof->gain);
    for (size_t j = i + 1; j < e->n; j++) {
        gram_entry(&e->plus, i, j, e->term, e->scratch);
        gram_entry(&e->minus, i, j, e->other, e->scratch);
        mpz_sub(e->term, e->other, e->term);
        mpz_add(e->term, e->term, e->term);
        mpz_mul(e->r[j], e->term, e->proof->gain);
    }
}

static void add_capacities(evaluation *e, size_t i)
{
    mpz_t views[3];
    const mpz_srcptr y_i = exact_list_get(&e->proof->rows, i, views[0]);
    const mpz_srcptr a_i = weight(e, i, views[1]);
    mpz_sub(e->term, a_i, e->where->problem->capacity);
    mpz_addmul(e->bound, y_i, e->term);
    for (size_t j = i + 1; j < e->n; j++) {
        mpz_addmul(e->r[j], y_i, weight(e, j, views[2]));
        mpz_addmul(e->r[j], a_i, exact_list_get(&e->proof->rows, j, views[2]));
    }
}

static void add_edges(evaluation *e, size_t i)
{
    const subproblem *numeric = &e->where->numeric;
    mpz_t view;
    while (e->next_edge < numeric->edge_count && numeric->edges[e->next_edge].from == i) {
        mpz_ptr r = e->r[numeric->edges[e->next_edge].to];
        mpz_mul(e->term, exact_array_get(&e->where->edge_weights, e->next_edge++, view),
                e->proof->scale);
        mpz_add(e->bound, e->bound, e->term);
        mpz_sub(r, r, e->term);
    }
}

static void add_row(evaluation *e, size_t i)
{
    add_factors(e, i);
    add_capacities(e, i);
    add_edges(e, i);
    for (size_t link = e->first[i]; link != 0; link = e->occurrences[link - 1].next) {
        add_pairs(e, link - 1);
    }
    for (size_t j = i + 1; j < e->n; j++) {
        if (mpz_sgn(e->r[j]) < 0 && !subproblem_is_apart(&e->where->numeric, i, j)) {
            mpz_add(e->bound, e->bound, e->r[j]);
        }
    }
}

static gpb_status add_all_terms(evaluation *e, gpb_error *error)
{
    TRY(gram_init(&e->plus, e->n, &e->proof->plus, error));
    TRY(gram_init(&e->minus, e->n, &e->proof->minus, error));
    start_with_group_count(e);
    add_limits(e);
    list_occurrences(e);
    for (size_t j = 0; j < e->n; j++) {
        mpz_init(e->r[j]);
    }
    for (size_t i = 0; i < e->n; i++) {
        add_row(e, i);
        mpz_clear(e->r[i]);
    }
    return GPB_OK;
}

gpb_status leaf_evaluate(const contraction *where, leaf *proof, gpb_error *error)
{
    evaluation e = {.where = where,
                    .proof = proof,
                    .n = proof->n,
                    .occurrences = NEW(occurrence, proof->inequalities.member_count),
                    .first = NEW(size_t, proof->n),
                    .r = NEW(mpz_t, proof->n)};
    mpz_inits(e.bound, e.term, e.other, e.scratch, NULL);
    const bool ready = e.occurrences != NULL && e.first != NULL && e.r != NULL;
    const gpb_status status = ready ? add_all_terms(&e, error) : FAIL_MEMORY(error);
    mpz_cdiv_q(proof->lower, e.bound, proof->scale);
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, proof->scale);
    proof->value = exact_scaled(e.bound, exponent + where->problem->graph->cost_shift) / mantissa;
    mpz_clears(e.bound, e.term, e.other, e.scratch, NULL);
    gram_free(&e.plus);
    gram_free(&e.minus);
    memory_free(e.occurrences);
    memory_free(e.first);
    memory_free(e.r);
    return status;
}
