/* A graph with the problem that is posed on it, for any test that needs one. */
#ifndef TESTS_INSTANCE_H
#define TESTS_INSTANCE_H

#include "gpbound.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

typedef struct instance {
    gpb_graph *graph;
    gpb_problem *problem;
} instance;

/* Takes over the graph. `parts` may be 0, or `capacity` NULL. */
static inline instance instance_pose(gpb_graph *graph, size_t parts, const char *capacity)
{
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = parts;
    options.capacity = capacity;
    instance made = {graph, NULL};
    assert_int_equal(gpb_problem_new(graph, &options, &made.problem, NULL), GPB_OK);
    return made;
}

static inline instance instance_generate(gpb_generate_options shape, size_t parts,
                                         const char *capacity)
{
    gpb_graph *graph = NULL;
    shape.size = sizeof shape;
    assert_int_equal(gpb_graph_generate(&shape, &graph, NULL), GPB_OK);
    return instance_pose(graph, parts, capacity);
}

static inline void instance_free(instance *made)
{
    gpb_problem_free(made->problem);
    gpb_graph_free(made->graph);
}

#endif
