#include "paper/sampling.h"

#include <string.h>

/* Departure: Algorithm 6 never sets b*_up. Like the others, it must start at +infinity. */
void incumbent_offer(incumbent *best, const gpb_problem *problem, const size_t *group)
{
    const gpb_graph *graph = problem->graph;
    double cut = 0;
    for (size_t e = 0; e < graph->m; e++) {
        const graph_edge edge = graph->edges[e];
        cut += group[edge.from] != group[edge.to] ? edge.cost : 0;
    }
    if (!best->found || cut < best->cut) {
        memcpy(best->group, group, graph->n * sizeof *group);
        best->cut = cut;
        best->found = true;
    }
}

void sampling_improve_and_keep(const sampling *task)
{
    if (!task->packing.complete(task->packing.context, task->group)) {
        return;
    }
    if (task->swaps != NULL && has_time_for(task->limit, NEXT_SWAP)) {
        two_opt_improve(task->swaps, task->group, task->random, task->limit);
    }
    incumbent_offer(task->best, task->problem, task->group);
}
