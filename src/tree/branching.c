#include "tree/branching.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>

static const double NEARLY_WHOLE = 1e-3;

typedef struct candidate {
    size_t P;
    size_t Q;
    double score;
} candidate;

static void consider(candidate *best, const subproblem *numeric, size_t P, size_t Q, double score)
{
    if (score > best->score && !subproblem_is_apart(numeric, P, Q)) {
        *best = (candidate){P, Q, score};
    }
}

/* A split moves the rows of both classes, which costs more the more edges they have. Heavy classes
 * also use up the capacity sooner. The powers are measured. */
static void weigh_classes(const subproblem *numeric, double *importance)
{
    for (size_t e = 0; e < numeric->edge_count; e++) {
        importance[numeric->edges[e].from] += fabs(numeric->edges[e].cost);
        importance[numeric->edges[e].to] += fabs(numeric->edges[e].cost);
    }
    const double least_degree = numeric->largest_cost > 0 ? 0.01 * numeric->largest_cost : 1;
    for (size_t P = 0; P < numeric->n; P++) {
        importance[P] = pow(importance[P] + least_degree, 1.5) * pow(numeric->a[P] + 0.01, 0.25);
    }
}

/* Both children must gain, so X_PQ should be far from 0 and from 1. */
static void consider_fractional(candidate *best, const subproblem *numeric, const double *X,
                                const double *importance)
{
    for (size_t Q = 0; Q < numeric->n; Q++) {
        for (size_t P = Q + 1; P < numeric->n; P++) {
            const double doubt = X[P + Q * numeric->n] * (1 - X[P + Q * numeric->n]);
            if (doubt > NEARLY_WHOLE) {
                consider(best, numeric, P, Q, doubt * importance[P] * importance[Q]);
            }
        }
    }
}

/* X is a partition, but rounding errors keep its leaf just short of its cut. Merging what it puts
 * together, and then parting the ends of the positive edges, leads to a leaf that is exact. */
static void consider_whole(candidate *best, const subproblem *numeric, const double *X)
{
    const size_t n = numeric->n;
    for (size_t Q = 0; Q < n; Q++) {
        for (size_t P = Q + 1; P < n; P++) {
            consider(best, numeric, P, Q, X[P + Q * n] > 0.5 ? HUGE_VAL : 0);
        }
    }
    for (size_t e = 0; e < numeric->edge_count; e++) {
        const graph_edge *edge = &numeric->edges[e];
        consider(best, numeric, edge->from, edge->to, edge->cost);
    }
}

gpb_status branching_choose(const contraction *where, const double *X, decision *pair,
                            gpb_error *error)
{
    const subproblem *numeric = &where->numeric;
    double *importance = NEW(double, numeric->n);
    if (importance == NULL) {
        return FAIL_MEMORY(error);
    }
    candidate best = {.score = -1};
    weigh_classes(numeric, importance);
    consider_fractional(&best, numeric, X, importance);
    memory_free(importance);
    if (best.score < 0) {
        consider_whole(&best, numeric, X);
    }
    if (best.score < 0) {
        return FAIL(error, GPB_ERROR_NUMERICAL, "a case with every pair decided was left open");
    }
    *pair = contraction_decide(where, best.P, best.Q, true);
    return GPB_OK;
}
