#include "solve/choice.h"

#include "proof/flow_proof.h"
#include "solve/solve_options.h"

#include <math.h>

/* Up to the first size the inequalities, which imply the flows' bound, are quickly solved. Above
 * the second an iteration takes seconds, and above the third it takes most of a minute. */
enum { SMALL_GRAPH = 400, LARGE_GRAPH = 2000, HUGE_GRAPH = 5000 };

/* A sparse graph has at most so many edges for each vertex, and for each pair. */
static const double EDGES_PER_VERTEX = 100;
static const double EDGES_PER_PAIR = 0.05;
/* The flows count every negative edge as cut, which is harmless only if there are few. */
static const double NEGATIVE_SHARE = 1e-3;

/* With a smaller gap the graph is like a mesh, on which the matrices take long to do as well. */
static const double GAP_OF_A_MESH = 0.2;
static const double GAP_OF_A_LARGE_MESH = 0.3;

bool capacity_binds(const gpb_problem *reduced)
{
    double total = 0;
    for (size_t v = 0; v < reduced->n; v++) {
        total += reduced->a[v];
    }
    return total > reduced->W;
}

static bool is_sparse_and_positive(const gpb_graph *graph)
{
    const double n = (double)graph->n;
    double positive = 0;
    double negative = 0;
    for (size_t e = 0; e < graph->m; e++) {
        positive += fmax(graph->edges[e].cost, 0);
        negative += fmax(-graph->edges[e].cost, 0);
    }
    return (double)graph->m <= n * fmin(EDGES_PER_VERTEX, EDGES_PER_PAIR * n / 2) &&
           negative <= NEGATIVE_SHARE * positive;
}

static bool asks_for_matrices(const gpb_solve_options *options)
{
    return options->method == GPB_METHOD_PAPER || (options->tolerance > 0 && !options->exact) ||
           options->heuristic == GPB_HEURISTIC_VC || options->heuristic == GPB_HEURISTIC_HYP;
}

gpb_relaxation relaxation_choose(const gpb_problem *reduced, const gpb_solve_options *options,
                                 bool strongest)
{
    if (options->relaxation != GPB_RELAXATION_AUTO) {
        return options->relaxation;
    }
    /* A limit on the iterations should not be spent on a trial. */
    const bool tries = strongest && options->max_iterations == GPB_UNLIMITED;
    const bool is_trivial = reduced->largest_group == 1; /* which a dense leaf proves at once */
    const bool suits =
        reduced->n > GPB_MAX_VERTICES || (reduced->n > (tries ? SMALL_GRAPH : LARGE_GRAPH) &&
                                          !is_trivial && is_sparse_and_positive(reduced->graph));
    return suits && objective_allows_flows(&reduced->stated->aim) && capacity_binds(reduced) &&
                   !asks_for_matrices(options)
               ? GPB_RELAXATION_FLOW
               : GPB_RELAXATION_DNN;
}

bool matrices_should_follow(const gpb_problem *reduced, const gpb_solve_options *options,
                            double gap)
{
    gpb_solve_options dense = *options;
    dense.relaxation = GPB_RELAXATION_CUTS;
    return reduced->n <= HUGE_GRAPH &&
           gap > (reduced->n > LARGE_GRAPH ? GAP_OF_A_LARGE_MESH : GAP_OF_A_MESH) &&
           solve_options_require_memory(&dense, reduced, NULL) == GPB_OK;
}
