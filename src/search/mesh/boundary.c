#include "search/mesh/boundary.h"

#include "base/error.h"

gpb_status boundary_init(boundary *state, size_t n, size_t groups, effort *run, gpb_error *error)
{
    *state = (boundary){.run = run,
                        .vertex = NEW(vertex_state, n),
                        .room = NEW(int64_t, groups),
                        .price = NEW(double, groups),
                        .list = NEW(uint32_t, n + 1),
                        .moved = NEW(uint32_t, n)};
    const bool made = tally_init(&state->sums, n) && state->vertex != NULL && state->room != NULL &&
                      state->price != NULL && state->list != NULL && state->moved != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void boundary_free(boundary *state)
{
    memory_free(state->vertex);
    memory_free(state->room);
    memory_free(state->price);
    memory_free(state->list);
    memory_free(state->moved);
    tally_free(&state->sums);
}

static void add_load(boundary *state, uint32_t g, int64_t load)
{
    state->overloaded -= state->room[g] < 0;
    state->room[g] -= load;
    state->overloaded += state->room[g] < 0;
}

static double positive_part(double cost)
{
    return cost > 0 ? cost : 0;
}

static void enter_vertex(boundary *state, uint32_t v)
{
    const network_row row = network_row_of(state->net, v);
    vertex_state own = {.origin = NOBODY};
    for (size_t e = 0; e < row.count; e++) {
        const bool is_cut = state->group[row.neighbour[e]] != state->group[v];
        own.strength += positive_part(row.cost[e]);
        own.best_case += is_cut ? positive_part(row.cost[e]) : -row.cost[e];
        if (is_cut) {
            state->cut += row.cost[e] / 2;
        }
    }
    state->vertex[v] = own;
    add_load(state, state->group[v], state->net->load[v]);
    if (!boundary_is_interior(state, v)) {
        boundary_list(state, v);
    }
}

void boundary_assign(boundary *state, const cost_network *net, capacities limits, uint32_t *group)
{
    state->net = net;
    state->limits = limits;
    state->group = group;
    state->overloaded = state->listed = state->moves = 0;
    state->cut = 0;
    state->saved_cut = HUGE_VAL;
    for (size_t g = 0; g < limits.groups; g++) {
        state->room[g] = g == 0 ? limits.first : limits.other;
    }
    for (uint32_t v = 0; v < net->n; v++) {
        enter_vertex(state, v);
    }
    boundary_save(state);
    effort_spend(state->run, ASSIGNING_WORK * network_size(net) + (double)limits.groups);
}

void boundary_move(boundary *state, uint32_t v, uint32_t to)
{
    const uint32_t from = state->group[v];
    const network_row row = network_row_of(state->net, v);
    double gain = 0;
    double best_case = 0;
    for (size_t e = 0; e < row.count; e++) {
        const uint32_t u = row.neighbour[e];
        /* 1 if the edge enters the cut, and -1 if it leaves. */
        const double entering = (state->group[u] == from) - (state->group[u] == to);
        const double change = entering * (row.cost[e] + positive_part(row.cost[e]));
        gain -= entering * row.cost[e];
        best_case += change;
        state->vertex[u].best_case += change;
        boundary_list(state, u);
    }
    state->vertex[v].best_case += best_case;
    boundary_list(state, v);
    if (state->vertex[v].origin == NOBODY) {
        state->vertex[v].origin = from;
        state->moved[state->moves++] = v;
    }
    state->group[v] = to;
    state->cut -= gain;
    add_load(state, from, -state->net->load[v]);
    add_load(state, to, state->net->load[v]);
    effort_spend(state->run, MOVING_WORK * (double)(ROW_OVERHEAD + row.count));
}

static void forget_moves(boundary *state)
{
    while (state->moves > 0) {
        state->vertex[state->moved[--state->moves]].origin = NOBODY;
    }
    state->saved_cut = state->cut;
}

void boundary_save(boundary *state)
{
    if (state->overloaded == 0 && state->cut <= state->saved_cut) {
        forget_moves(state);
    }
}

void boundary_restore(boundary *state)
{
    if (state->saved_cut == HUGE_VAL) {
        return;
    }
    for (size_t i = 0; i < state->moves; i++) {
        const uint32_t v = state->moved[i];
        if (state->group[v] != state->vertex[v].origin) {
            boundary_move(state, v, state->vertex[v].origin);
        }
    }
    forget_moves(state);
}

bool boundary_is_wide(const boundary *state)
{
    size_t entries = 0;
    for (size_t place = 0; place < state->listed; place++) {
        entries += network_row_of(state->net, state->list[place]).count;
    }
    return (double)entries > WIDE_SHARE * (double)state->net->start[state->net->n];
}
