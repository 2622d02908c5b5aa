/* A partition under change, in memory that is linear in the graph however many groups there are.
 * It lists the vertices that are worth moving, and can go back to the best state that it saw. */
#ifndef SEARCH_MESH_BOUNDARY_H
#define SEARCH_MESH_BOUNDARY_H

#include "search/cost_network.h"
#include "search/effort.h"
#include "search/mesh/tally.h"
#include "search/mesh/tuning.h"

typedef struct capacities {
    size_t groups;
    int64_t first; /* of group 0, which differs when an odd number of groups is halved */
    int64_t other;
} capacities;

typedef struct vertex_state {
    /* No move gains more: the positive costs to other groups, less all costs to its own. */
    double best_case;
    double strength; /* the sum of its positive costs */
    uint32_t origin; /* its group in the saved state, or NOBODY if it has not moved since */
    bool listed;
} vertex_state;

typedef struct boundary {
    effort *run;
    const cost_network *net;
    capacities limits;
    uint32_t *group; /* of each vertex; the caller's array */
    vertex_state *vertex;
    int64_t *room; /* that is left in each group; negative if it is overloaded */
    double *price; /* of a unit of overload in each group */
    size_t overloaded;
    double cut;

    uint32_t *list; /* every vertex that is not interior, and some that are */
    size_t listed;
    uint32_t *moved; /* the vertices that have an origin */
    size_t moves;
    double saved_cut; /* infinite until a state is feasible */
    tally sums;
} boundary;

/* Room for up to n vertices and groups. The caller frees it, even after a failure. */
gpb_status boundary_init(boundary *state, size_t n, size_t groups, effort *run, gpb_error *error);
void boundary_free(boundary *state);

/* From now on it works on `group`, in place. */
void boundary_assign(boundary *state, const cost_network *net, capacities limits, uint32_t *group);

void boundary_move(boundary *state, uint32_t v, uint32_t to);

/* Makes this the saved state, if it is feasible and no worse. */
void boundary_save(boundary *state);
/* Goes back to the saved state, if there is one. */
void boundary_restore(boundary *state);

/* Sums the costs between v and each group in `sums`, which the caller must empty. */
static inline void boundary_tally(boundary *state, uint32_t v)
{
    const network_row row = network_row_of(state->net, v);
    tally sums = state->sums;
    for (size_t e = 0; e < row.count; e++) {
        tally_add(&sums, state->group[row.neighbour[e]], row.cost[e]);
    }
    state->sums.count = sums.count;
}

static inline void boundary_list(boundary *state, uint32_t v)
{
    state->list[state->listed] = v;
    state->listed += !state->vertex[v].listed;
    state->vertex[v].listed = true;
}

/* Positive costs hold it in its group, and nothing draws or pushes it out. */
static inline bool boundary_is_interior(const boundary *state, uint32_t v)
{
    const vertex_state *own = &state->vertex[v];
    return own->best_case <= -own->strength && own->strength > 0;
}

/* Whether much of the network is on the boundary, unlike that of a mesh. */
bool boundary_is_wide(const boundary *state);

/* Anneals the boundary in so many sweeps. A feasible partition stays so and gets no worse. An
 * infeasible one becomes feasible, unless uneven loads fit too tightly. */
void boundary_anneal(boundary *state, size_t sweeps, double heat);

#endif
