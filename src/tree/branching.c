#include "tree/branching.h"
#include "cuts/tune.h"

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

/* Both children have to move X_PQ, and Z_PP and Z_QQ tell how dear it is to move those rows. */
static void consider_fractional(candidate *best, const subproblem *numeric, const iterate *point)
{
    const size_t n = numeric->n;
    const double *Z = point->dual.Z;
    double z[1000];
    double deg[1000];
    for (size_t P = 0; P < n; P++) deg[P] = 0;
    for (size_t e = 0; e < numeric->edge_count; e++) { deg[numeric->edges[e].from] += fabs(numeric->edges[e].cost); deg[numeric->edges[e].to] += fabs(numeric->edges[e].cost); }
    for (size_t P = 0; P < n; P++) {
        double frac = 0;
        for (size_t Q = 0; Q < n; Q++) frac += fmax(0, point->X[P + Q * n] * (1 - point->X[P + Q * n]));
        z[P] = pow(fabs(Z[P + P * n]), TUNE("BZ", 1)) * pow(deg[P], TUNE("BD", 0)) * pow(numeric->a[P], TUNE("BA", 0)) * pow(frac, TUNE("BF", 0));
    }
    for (size_t Q = 0; Q < n; Q++) {
        for (size_t P = Q + 1; P < n; P++) {
            const double x = point->X[P + Q * n];
            const double doubt = x * (1 - x);
            if (doubt > NEARLY_WHOLE) {
                consider(best, numeric, P, Q, pow(x, TUNE("BX", 1)) * pow(1 - x, TUNE("BY", 1)) * z[P] * z[Q]);
            }
        }
    }
}

/* X is a partition, but rounding errors keep its leaf just short of its cut. Merging what it puts
 * together, and then parting the ends of the positive edges, leads to a leaf that is exact. */
static void consider_whole(candidate *best, const subproblem *numeric, const iterate *point)
{
    const size_t n = numeric->n;
    for (size_t Q = 0; Q < n; Q++) {
        for (size_t P = Q + 1; P < n; P++) {
            consider(best, numeric, P, Q, point->X[P + Q * n] > 0.5 ? HUGE_VAL : 0);
        }
    }
    for (size_t e = 0; e < numeric->edge_count; e++) {
        const graph_edge *edge = &numeric->edges[e];
        consider(best, numeric, edge->from, edge->to, edge->cost);
    }
}

bool branching_choose(const contraction *where, const iterate *point, decision *pair)
{
    candidate best = {.score = -1};
    consider_fractional(&best, &where->numeric, point);
    if (best.score < 0) {
        consider_whole(&best, &where->numeric, point);
    }
    *pair = contraction_decide(where, best.P, best.Q, true);
    return best.score >= 0;
}
