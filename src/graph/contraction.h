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

    /* The classes that are apart from P are apart_with[apart_first[P]] and on, in ascending order.
     * NULL if there are none. */
    size_t *apart_first;
    uint32_t *apart_with;
    bool sparse; /* `numeric` lacks its edges and its matrix `apart`, and `edge_weights` is empty */

    /* What `numeric` points to. NULL without decisions: the problem's own arrays then serve. */
    double *own_a;
    graph_edge *own_edges;
    bool *own_apart;
} contraction;

/* The problem is a reduced one, whose own pairs come before the path. An "apart" inside one class
 * is ignored. Call contraction_free even if this fails. */
gpb_status contraction_init(contraction *made, const gpb_problem *problem, const decision *path,
                            size_t depth, gpb_error *error);
/* The same in two steps. The first takes linear memory, and is all that the flows need. */
gpb_status contraction_init_sparse(contraction *made, const gpb_problem *problem,
                                   const decision *path, size_t depth, gpb_error *error);
gpb_status contraction_make_dense(contraction *made, gpb_error *error);
void contraction_free(contraction *made);

typedef struct class_list {
    const uint32_t *classes;
    size_t count;
} class_list;

static inline class_list contraction_apart_from(const contraction *made, size_t P)
{
    const size_t *first = made->apart_first;
    return first != NULL ? (class_list){made->apart_with + first[P], first[P + 1] - first[P]}
                         : (class_list){NULL, 0};
}

bool contraction_is_apart(const contraction *made, size_t P, size_t Q);

/* The problem itself as a subproblem, which borrows its arrays. */
subproblem problem_as_subproblem(const gpb_problem *problem);

/* Whether classes P and Q together weigh more than W. For P = Q, whether that class does. */
bool contraction_overweight(const contraction *made, size_t P, size_t Q);

/* Marks two classes of a dense case that has decisions as apart too, in `numeric` alone. */
void contraction_part(contraction *made, size_t P, size_t Q);

/* The decision about two different classes. */
decision contraction_decide(const contraction *made, size_t P, size_t Q, bool together);

#endif
