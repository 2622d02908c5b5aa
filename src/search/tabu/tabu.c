/* A vertex that has changed groups must stay for a few steps, so the search climbs out of a local
 * minimum and does not fall straight back. It needs no temperature, and so no calibration. Groups
 * may be overloaded, at the walk's prices: those of overloaded groups rise at each step, and all
 * fall while the partition is feasible.
 *
 * A step looks at every move, but at few swaps. A swap gains what its two moves would gain alone,
 * less twice the edge between them; so the best moves between two groups bound all their swaps. */
#include "search/tabu/tabu.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/tabu/tuning.h"

#include <string.h>

typedef struct change {
    size_t vertex; /* UNASSIGNED if there is no change to make */
    size_t to;
    size_t partner; /* UNASSIGNED for a move */
    double gain;    /* in the cut and the penalties together */
} change;

gpb_status tabu_init(tabu_search *tabu, walker *walk, gpb_error *error)
{
    const size_t n = walk->state->net->n;
    const size_t groups = walk->state->groups;
    const size_t pairs = groups * groups;
    *tabu = (tabu_search){.walk = walk,
                          .free_at = NEW(size_t, n),
                          .members = NEW(size_t, n),
                          .first = NEW(size_t, groups + 1),
                          .own = NEW(double, n),
                          .open = NEW(size_t, groups),
                          .top = NEW(double, pairs)};
    const bool made = tabu->free_at != NULL && tabu->members != NULL && tabu->first != NULL &&
                      tabu->own != NULL && tabu->open != NULL && tabu->top != NULL;
    return made ? GPB_OK : FAIL_MEMORY(error);
}

void tabu_free(tabu_search *tabu)
{
    memory_free(tabu->free_at);
    memory_free(tabu->members);
    memory_free(tabu->first);
    memory_free(tabu->own);
    memory_free(tabu->open);
    memory_free(tabu->top);
}

/* A counting sort. first[g] starts at the end of group g and walks back to its beginning. */
static void list_free_vertices(tabu_search *tabu)
{
    const grouping *state = tabu->walk->state;
    const size_t n = state->net->n;
    memset(tabu->first, 0, (state->groups + 1) * sizeof *tabu->first);
    for (size_t v = 0; v < n; v++) {
        tabu->first[state->group[v]] += tabu->free_at[v] <= tabu->step;
    }
    for (size_t g = 0; g < state->groups; g++) {
        tabu->first[g + 1] += tabu->first[g];
    }
    size_t v = random_below(&tabu->walk->run->random, n);
    for (size_t seen = 0; seen < n; seen++, v = v + 1 < n ? v + 1 : 0) {
        if (tabu->free_at[v] <= tabu->step) {
            const size_t place = --tabu->first[state->group[v]];
            tabu->members[place] = v;
            tabu->own[place] = state->link[state->group[v] * n + v];
        }
    }
}

/* Returns the most that a move from g to h gains in the cut alone. */
static double consider_moves(const tabu_search *tabu, size_t g, size_t h, change *best)
{
    const walker *walk = tabu->walk;
    const grouping *state = walk->state;
    const double *link = state->link + h * state->net->n;
    const size_t end = tabu->first[g + 1];
    double top = -HUGE_VAL;
    for (size_t place = tabu->first[g]; place < end; place++) {
        const double gain = link[tabu->members[place]] - tabu->own[place];
        top = gain > top ? gain : top;
    }
    const bool only_renames = state->size[g] == 1 && state->size[h] == 0;
    const double relief = walk->state->net->equal_loads
                              ? -walker_penalty_rise(walk, g, h, state->net->load[0])
                              : walk->penalty[g];
    if (only_renames || top + relief <= best->gain) {
        return top;
    }
    for (size_t place = tabu->first[g]; place < end; place++) {
        const size_t v = tabu->members[place];
        const double alone = link[v] - tabu->own[place];
        if (alone + relief > best->gain) {
            const double gain = alone - walker_penalty_rise(walk, g, h, state->net->load[v]);
            *best = gain > best->gain ? (change){v, h, UNASSIGNED, gain} : *best;
        }
    }
    return top;
}

/* The swaps of u, which alone would gain `alone`, with the vertices of h. */
static void consider_partners(const tabu_search *tabu, size_t u, size_t h, double alone,
                              double leeway, change *best)
{
    const walker *walk = tabu->walk;
    const cost_network *net = walk->state->net;
    const size_t g = walk->state->group[u];
    const double *link = walk->state->link + g * net->n;
    for (size_t place = tabu->first[h]; place < tabu->first[h + 1]; place++) {
        const size_t v = tabu->members[place];
        double gain = alone + link[v] - tabu->own[place];
        if (gain + leeway > best->gain) {
            gain -= walker_penalty_rise(walk, g, h, net->load[u] - net->load[v]);
            if (gain - 2 * net->least_cost > best->gain) {
                gain -= 2 * network_cost(net, u, v);
                *best = gain > best->gain ? (change){u, h, v, gain} : *best;
            }
        }
    }
    walk->run->work += TABU_SWAP_WORK * (double)(tabu->first[h + 1] - tabu->first[h]);
}

static void consider_swaps(const tabu_search *tabu, size_t i, size_t j, change *best)
{
    const walker *walk = tabu->walk;
    const grouping *state = walk->state;
    const size_t g = tabu->open[i];
    const size_t h = tabu->open[j];
    const double relief = walk->state->net->equal_loads ? 0 : walk->penalty[g] + walk->penalty[h];
    const double leeway = relief - 2 * state->net->least_cost;
    const double most_back = tabu->top[j * tabu->open_count + i] + leeway;
    if (tabu->top[i * tabu->open_count + j] + most_back <= best->gain ||
        state->size[g] + state->size[h] == 2) {
        return;
    }
    for (size_t place = tabu->first[g]; place < tabu->first[g + 1]; place++) {
        const size_t u = tabu->members[place];
        const double alone = state->link[h * state->net->n + u] - tabu->own[place];
        if (alone + most_back > best->gain) {
            consider_partners(tabu, u, h, alone, leeway, best);
        }
    }
}

/* Of equal changes the first is taken, so the groups and the vertices start at random places.
 * With thousands of groups a step is long, so it counts its work as it goes, and may be halted. */
static change best_change(tabu_search *tabu)
{
    const grouping *state = tabu->walk->state;
    effort *run = tabu->walk->run;
    const size_t first = random_below(&run->random, state->groups);
    tabu->open_count = grouping_list_open(state, first, tabu->open);
    list_free_vertices(tabu);
    const size_t count = tabu->open_count;
    change best = {.vertex = UNASSIGNED, .gain = -HUGE_VAL};
    const double row_work = tabu_step_work(state->net->n, count) / (double)(2 * count);
    for (size_t i = 0; i < count && effort_spend(run, row_work); i++) {
        for (size_t j = 0; j < count; j++) {
            if (i != j) {
                tabu->top[i * count + j] =
                    consider_moves(tabu, tabu->open[i], tabu->open[j], &best);
            }
        }
    }
    for (size_t i = 0; i < count && effort_spend(run, row_work); i++) {
        for (size_t j = 0; j < i && tabu->walk->capacity_binds; j++) {
            consider_swaps(tabu, i, j, &best);
        }
    }
    return best;
}

double tabu_step_work(size_t n, size_t groups)
{
    return TABU_STEP_WORK + TABU_VERTEX_WORK * (double)n +
           (double)(groups - 1) *
               (TABU_MOVE_WORK * (double)n + TABU_GROUP_PAIR_WORK * (double)groups);
}

static void pin(tabu_search *tabu, size_t v, size_t tenure)
{
    tabu->free_at[v] = tabu->step + 2 + random_below(&tabu->walk->run->random, tenure);
}

static void take_step(tabu_search *tabu, size_t tenure)
{
    walker *walk = tabu->walk;
    grouping *state = walk->state;
    const change best = best_change(tabu);
    if (best.vertex != UNASSIGNED) {
        pin(tabu, best.vertex, tenure);
        if (best.partner != UNASSIGNED) {
            pin(tabu, best.partner, tenure);
            walk->run->work += grouping_move(state, best.partner, state->group[best.vertex]);
        }
        walk->run->work += grouping_move(state, best.vertex, best.to);
    }
    tabu->step++;
    walker_note(walk);
}

static tabu_parameters parameters_for(const walker *walk)
{
    if (!walk->capacity_binds) {
        return TABU_NO_CAPACITY;
    }
    return walk->state->net->equal_loads ? TABU_EQUAL_LOADS : TABU_UNEQUAL_LOADS;
}

static void adjust_prices(tabu_search *tabu, tabu_parameters tuned)
{
    walker *walk = tabu->walk;
    if (walk->capacity_binds) {
        const double fall = walk->state->overloaded > 0 ? 0 : tuned.fall / (double)tabu->open_count;
        walker_reprice(walk, 0, 1 + tuned.rise, 1 - fall);
    }
}

/* Each search draws its tenure, from half the usual to twice. */
void tabu_improve(tabu_search *tabu, double work)
{
    walker *walk = tabu->walk;
    effort *run = walk->run;
    const size_t n = walk->state->net->n;
    walk->T = TABU_TEMPERATURE * walk->state->net->light_scale;
    walk->curvature = TABU_CURVATURE;
    walker_restart(walk);
    memset(tabu->free_at, 0, n * sizeof *tabu->free_at);
    const tabu_parameters tuned = parameters_for(walk);
    const double tenure = (double)n * tuned.tenure * exp2(2 * random_uniform(&run->random) - 1);
    const size_t patience = (size_t)(tuned.patience * (double)n);
    const double end = run->work + work;
    for (size_t idle = 0; idle < patience && run->work < end && !walker_is_done(walk);) {
        const double before = walk->best_cut;
        take_step(tabu, 2 + (size_t)tenure);
        adjust_prices(tabu, tuned);
        idle = walk->best_cut < before ? 0 : idle + 1;
    }
}
