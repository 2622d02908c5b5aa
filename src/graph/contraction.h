/* One case of a problem: the partitions that put some pairs together and others apart.
 *
 * The vertices that are together form classes, numbered in the order of their least vertices. The
 * case is then a problem of the same kind, whose vertices are the classes. */
#ifndef GRAPH_CONTRACTION_H
#define GRAPH_CONTRACTION_H

#include "graph/problem.h"
#include "graph/subproblem.h"

typedef struct contraction {
    const gpb_problem *problem;
    subproblem numeric;
    exact_array weights;      /* of the classes */
    exact_array edge_weights; /* one for each of numeric.edges */
    size_t *class_of;         /* for each vertex */
    size_t *leader;           /* for each class, its least vertex */

    /* What `numeric` points to. NULL without decisions: the problem's own arrays then serve. */
    double *own_a;
    graph_edge *own_edges;
    bool *own_apart;
} contraction;

/* The problem is a reduced one, whose own pairs come before the path. An "apart" inside one class
 * is ignored. Call contraction_free even if this fails. */
gpb_status contraction_init(contraction *made, const gpb_problem *problem, const decision *path,
                            size_t depth, gpb_error *error);
void contraction_free(contraction *made);

/* The problem itself as a subproblem, which borrows its arrays. */
subproblem problem_as_subproblem(const gpb_problem *problem);

/* Whether classes P and Q together weigh more than W. For P = Q, whether that class does. */
bool contraction_overweight(const contraction *made, size_t P, size_t Q);

/* Marks two classes of a case that has decisions as apart too, which changes nothing else. */
void contraction_part(contraction *made, size_t P, size_t Q);

/* The decision about two different classes. */
decision contraction_decide(const contraction *made, size_t P, size_t Q, bool together);

#endif
