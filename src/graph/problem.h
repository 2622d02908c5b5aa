/* A problem as its user states it: at most K groups, each of weight at most W, with an objective
 * and perhaps side constraints. The solver sees only its `reduced` problem, which is a least cut
 * whose constraints are all pairs. Without an objective or constraints the two are the same object.
 */
#ifndef GRAPH_PROBLEM_H
#define GRAPH_PROBLEM_H

#include "graph/objective.h"
#include "graph/side_constraints.h"

struct gpb_problem {
    const gpb_graph *graph;
    size_t n;
    size_t groups;        /* K, at most n */
    size_t largest_group; /* c: the most vertices that fit in one group */
    bool full;            /* sum a = K W */
    objective aim;
    side_constraints rules;
    gpb_problem *reduced;
    const gpb_problem *stated; /* the way back from a reduced problem; otherwise itself */
    gpb_graph *own_graph;      /* `graph`, if it is freed with the problem */

    /* Exact: integers that count units of 1 / unit, as the certificate states them. */
    exact_array weights;
    mpz_t capacity;
    mpz_t unit;

    /* For the relaxations: the exact integers times 2^-weight_shift, so that max a < 1. */
    double *a;
    double W;
    long weight_shift;
    double total_cost; /* of all edges */

    /* For the heuristics: the exact integers if their sum is below 2^61. Otherwise loads are
     * rounded up and the limit down, so that whatever fits here fits exactly. */
    int64_t *load;
    int64_t load_limit;

    gpb_problem_info info;
    char capacity_text[GPB_NUMBER_SIZE];
    char description[GPB_NUMBER_SIZE + 256];
    const char *partitions; /* the end of the description, without the objective */
};

/* A least cut without constraints, whose capacity is in the unit of the graph's vertex weights. It
 * takes over the graph, even if this fails. */
gpb_status problem_new_least_cut(gpb_graph *graph, size_t groups, const mpz_t capacity,
                                 gpb_problem **problem, gpb_error *error);

static inline mpz_srcptr problem_capacity_of(const gpb_problem *problem, size_t group, mpz_t view)
{
    return problem->rules.has_capacities ? exact_array_get(&problem->rules.capacities, group, view)
                                         : problem->capacity;
}

/* A cost of a reduced problem, as a value of the stated objective. */
static inline double problem_estimate(const gpb_problem *reduced, double cost)
{
    const objective *aim = &reduced->stated->aim;
    return aim->origin + (double)aim->slope * graph_cost_as_weight(reduced->graph, cost);
}

/* c: the most of these n weights that fit under the capacity together. */
gpb_status count_lightest_that_fit(const exact_array *weights, size_t n, const mpz_t capacity,
                                   size_t *count, gpb_error *error);

/* GPB_ERROR_INFEASIBLE, with the constraint that the partition breaks, unless it is feasible. */
gpb_status problem_check_partition(const gpb_problem *problem, const size_t *partition,
                                   gpb_error *error);
/* The exact cut of a partition, in the graph's units; for problem_cut, after that check. */
void graph_cut(const gpb_graph *graph, const size_t *partition, mpz_t cut);
gpb_status problem_cut(const gpb_problem *problem, const size_t *partition, mpz_t cut,
                       gpb_error *error);

/* Refuses what only a least cut without constraints offers. `what` starts the message. */
gpb_status problem_require_plain(const gpb_problem *problem, const char *what, gpb_error *error);

#endif
