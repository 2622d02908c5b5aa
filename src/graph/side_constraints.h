/* What a partition must satisfy besides the number of groups and their one capacity. */
#ifndef GRAPH_SIDE_CONSTRAINTS_H
#define GRAPH_SIDE_CONSTRAINTS_H

#include "graph/exact.h"

typedef struct decision {
    uint32_t i; /* two vertices of the graph, with i < j */
    uint32_t j;
    bool together;
} decision;

/* All zeros is none. */
typedef struct side_constraints {
    bool has_capacities;    /* that are not all the same */
    exact_array capacities; /* of each group, in the unit of the problem's weights */
    size_t *fixed;          /* each vertex's group, or GPB_FREE; NULL if all are free */
    decision *pairs;        /* as decisions_sort leaves them */
    size_t pair_count;
} side_constraints;

/* Takes the fixed vertices and the pairs from a caller's options. */
gpb_status side_constraints_adopt(side_constraints *rules, const gpb_graph *graph, size_t groups,
                                  const gpb_problem_options *options, gpb_error *error);
void side_constraints_free(side_constraints *rules);

static inline bool side_constraints_exist(const side_constraints *rules)
{
    return rules->has_capacities || rules->fixed != NULL || rules->pair_count > 0;
}

/* Those that are together first, each kind ascending, and none twice. Returns how many are left. */
size_t decisions_sort(decision *pairs, size_t count);

#endif
