/* The classes of vertices that decisions put together, by union and find. One array serves first
 * for the links, each of which leads to a smaller vertex, and then for the classes' numbers. */
#ifndef GRAPH_CLASSES_H
#define GRAPH_CLASSES_H

#include "graph/side_constraints.h"

static inline void classes_start(size_t *link, size_t n)
{
    for (size_t v = 0; v < n; v++) {
        link[v] = v;
    }
}

static inline size_t classes_least_vertex(size_t *link, size_t v)
{
    while (link[v] != v) {
        v = link[v] = link[link[v]];
    }
    return v;
}

static inline void classes_join(size_t *link, const decision *decisions, size_t count)
{
    for (size_t k = 0; k < count; k++) {
        if (decisions[k].together) {
            const size_t i = classes_least_vertex(link, decisions[k].i);
            const size_t j = classes_least_vertex(link, decisions[k].j);
            link[i > j ? i : j] = i > j ? j : i;
        }
    }
}

/* Numbers them in the order of their least vertices, which go to `leader` unless that is NULL.
 * Returns how many there are. */
static inline size_t classes_number(size_t *link, size_t n, size_t *leader)
{
    size_t count = 0;
    for (size_t v = 0; v < n; v++) {
        if (link[v] == v && leader != NULL) {
            leader[count] = v;
        }
        link[v] = link[v] == v ? count++ : link[link[v]];
    }
    return count;
}

#endif
