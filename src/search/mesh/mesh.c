/* A memetic algorithm whose every step is one multilevel cycle. It first fills a population with
 * new partitions, and then recombines them. A cycle that contracts no edge that either of two
 * parents cuts can take the best stretches of both borders, and is no worse than the better parent.
 * Start reading at evolve. */
#include "search/mesh/mesh.h"

#include "base/error.h"
#include "search/mesh/cycle.h"
#include "search/mesh/swaps.h"
#include "search/population/population.h"

#include <string.h>

typedef struct mesh_search {
    workspace *space; /* its draft is the latest partition */
    boundary state;
    population pool;
    uint64_t *colour;
    uint32_t *group;
    double cut; /* of the draft; infinite if that is not feasible */
} mesh_search;

bool mesh_suits(const gpb_problem *problem)
{
    const double n = (double)problem->n;
    return problem->n > MESH_VERTICES && 2 * (double)problem->graph->m <= MESH_DENSITY * n * n;
}

double mesh_default_work(const heuristic_request *request)
{
    const double size = (double)(request->problem->n + 2 * request->problem->graph->m);
    const double share = request->share > 0 ? request->share : 1;
    return share * fmin(MESH_WORK_PER_ENTRY * size, MOST_MESH_WORK) *
           (heuristic_is_first_look(request) ? FIRST_LOOK_SHARE : 1);
}

/* Under a capacity alone, a few more groups than the load needs leave room to move. */
static cycle plan_cycle(mesh_search *s)
{
    workspace *space = s->space;
    const int64_t limit = space->pack.problem->load_limit;
    const double needed = space->net.total_load / fmax((double)limit, 1);
    const double slack = LEAST_SLACK + SLACK_RANGE * random_uniform(&space->run.random);
    const double parts = fmax(fmax(ceil(needed), round(needed * (1 + slack))), 1);
    return (cycle){.state = &s->state,
                   .limits = {space->pack.groups, limit, limit},
                   .parts = (size_t)fmin(parts, (double)space->pack.groups),
                   .unit_load = network_mean_load(&space->net),
                   .sweeps = SWEEPS,
                   .heat = NEW_HEAT,
                   .uses_flows = true};
}

static void measure_draft(mesh_search *s, capacities limits)
{
    for (size_t v = 0; v < s->space->net.n; v++) {
        s->group[v] = (uint32_t)s->space->draft[v];
    }
    boundary_assign(&s->state, &s->space->net, limits, s->group);
}

/* Takes the partition in `group` to the draft, and offers it. Even a cycle that was cut short may
 * have a good one, from a coarser level. */
static void collect(mesh_search *s, capacities limits)
{
    workspace *space = s->space;
    effort *run = &space->run;
    const double work = fmax(FITTING_WORK * network_size(&space->net),
                             run->best->found ? 0 : FIRST_PACKING_SHARE * effort_left(run));
    swaps_fit(&s->state, space->pack.by_load, work);
    for (size_t v = 0; v < space->net.n; v++) {
        space->draft[v] = s->group[v];
    }
    if (run->halted ||
        (s->state.overloaded > 0 && packer_complete(&space->pack, run, work, space->draft))) {
        measure_draft(s, limits);
    }
    s->cut = s->state.overloaded == 0 ? s->state.cut : HUGE_VAL;
    if (s->cut < (run->best->found ? run->best->cut : HUGE_VAL)) {
        effort_offer(run, space->draft);
    }
}

static gpb_status create(mesh_search *s, gpb_error *error)
{
    const cycle plan = plan_cycle(s);
    TRY(cycle_run(&plan, &s->space->net, NULL, s->group, error));
    collect(s, plan.limits);
    return GPB_OK;
}

static gpb_status recombine(mesh_search *s, individual one, individual other, gpb_error *error)
{
    const size_t *better = one.cut <= other.cut ? one.group : other.group;
    const size_t *worse = one.cut <= other.cut ? other.group : one.group;
    for (size_t v = 0; v < s->space->net.n; v++) {
        s->colour[v] = (uint64_t)worse[v] << 32U | better[v];
    }
    cycle plan = plan_cycle(s);
    plan.heat = LEAST_CHILD_HEAT + CHILD_HEAT_RANGE * random_uniform(&s->space->run.random);
    TRY(cycle_run(&plan, &s->space->net, s->colour, s->group, error));
    collect(s, plan.limits);
    return GPB_OK;
}

static void admit_draft(mesh_search *s)
{
    if (s->cut < HUGE_VAL && !s->space->run.halted) {
        (void)population_admit(&s->pool, &s->space->run, s->space->draft, s->cut);
    }
}

/* One parent is among the best, and ever more so as `left` falls from 1 to 0. The other is any
 * member, or now and then a new partition. */
static gpb_status make_child(mesh_search *s, double left, gpb_error *error)
{
    random_stream *random = &s->space->run.random;
    const population *pool = &s->pool;
    const size_t elite = 1 + (size_t)(left * (double)(pool->count - 1));
    individual other = pool->members[random_below(random, pool->count)];
    if (random_uniform(random) < NEW_PARENT_SHARE) {
        TRY(create(s, error));
        other = (individual){s->space->draft, s->cut};
    }
    return recombine(s, pool->members[random_below(random, elite)], other, error);
}

/* Contraction gains little where much of the graph is on the boundary, as in a random graph. There
 * the search for small graphs is often the better, so it gets its turn if its table is small. */
static double share_of_effort(const mesh_search *s)
{
    const double table = (double)s->space->net.n * (double)s->space->pack.groups;
    return boundary_is_wide(&s->state) && table <= LARGEST_TABLE ? EFFORT_BESIDE_OTHER : 1;
}

static gpb_status evolve(mesh_search *s, gpb_error *error)
{
    const effort *run = &s->space->run;
    const double share = share_of_effort(s);
    while (effort_used(run) < share) {
        /* The time limit may come before the allowance is spent. */
        const double used = fmin(effort_used(run) / share * run->allowance / run->planned, 1);
        if (used < CREATING_SHARE || s->pool.count == 0) {
            TRY(create(s, error));
        } else {
            TRY(make_child(s, (1 - used) / (1 - CREATING_SHARE), error));
        }
        admit_draft(s);
    }
    return GPB_OK;
}

/* A first look ends here: a new partition, recombined with the incumbent if there is one. */
static gpb_status begin(mesh_search *s, bool keeps_incumbent, gpb_error *error)
{
    workspace *space = s->space;
    if (keeps_incumbent) {
        memcpy(space->draft, space->run.best->group, space->net.n * sizeof *space->draft);
        if (packer_complete(&space->pack, &space->run, 0, space->draft)) {
            measure_draft(s, plan_cycle(s).limits);
            s->cut = s->state.cut;
            admit_draft(s);
        }
    }
    TRY(create(s, error));
    if (s->pool.count > 0 && !space->run.halted) {
        TRY(recombine(s, s->pool.members[0], (individual){space->draft, s->cut}, error));
    }
    admit_draft(s);
    return GPB_OK;
}

static gpb_status search_in(mesh_search *s, bool keeps_incumbent, gpb_error *error)
{
    workspace *space = s->space;
    const size_t n = space->net.n;
    const size_t members = (size_t)fmin(MESH_MEMBERS, 2 + MOST_MEMBER_VERTICES / (double)n);
    s->colour = NEW(uint64_t, n);
    s->group = NEW(uint32_t, n);
    if (s->colour == NULL || s->group == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(boundary_init(&s->state, n, space->pack.groups, &space->run, error));
    TRY(population_init(&s->pool, &space->net, members, error));
    TRY(begin(s, keeps_incumbent, error));
    return heuristic_is_first_look(space->run.request) ? GPB_OK : evolve(s, error);
}

gpb_status mesh_search_run(workspace *space, bool keeps_incumbent, gpb_error *error)
{
    mesh_search s = {.space = space};
    const gpb_status status = search_in(&s, keeps_incumbent, error);
    population_free(&s.pool);
    boundary_free(&s.state);
    memory_free(s.colour);
    memory_free(s.group);
    return status;
}
