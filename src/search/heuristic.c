#include "search/heuristic.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/constrained.h"
#include "search/mesh/mesh.h"
#include "search/workspace.h"

/* Without negative costs, merging two groups that fit in one never raises the cut. So some best
 * partition has at most one group that is half empty, and K can be cut down to suit. */
static size_t useful_groups(const gpb_problem *problem)
{
    for (size_t e = 0; e < problem->graph->m; e++) {
        if (problem->graph->edges[e].cost < 0) {
            return problem->groups;
        }
    }
    int64_t total = 0;
    for (size_t v = 0; v < problem->n; v++) {
        total += problem->load[v];
    }
    const int64_t enough = 1 + total / (problem->load_limit / 2 + 1);
    return enough < (int64_t)problem->groups ? (size_t)enough : problem->groups;
}

/* Any feasible partition, so that a run has one however early it is stopped. */
static void pack_first_partition(workspace *space, double share)
{
    effort *run = &space->run;
    const double work = fmax(LEAST_FIRST_PACKING_WORK, share * run->allowance);
    unassign_all(run->request->problem->n, space->draft);
    if (packer_complete(&space->pack, run, work, space->draft)) {
        effort_offer(run, space->draft);
    }
}

static void allow_for_tight_loads(workspace *space)
{
    effort *run = &space->run;
    const bool is_main_run = !heuristic_is_first_look(run->request) && run->request->share == 0;
    if (is_main_run && run->request->seconds == 0 && !space->net.equal_loads &&
        grouping_is_tight(&space->state)) {
        effort_allow(run,
                     fmax(run->allowance, fmin(TIGHT_FACTOR * run->allowance, MOST_TIGHT_WORK)));
    }
}

/* The kinds that change a partition one move or swap at a time. */
static gpb_status run_on_network(workspace *space, gpb_error *error)
{
    const heuristic_request *request = space->run.request;
    const gpb_problem *problem = request->problem;
    const size_t groups = space->pack.groups;
    if (!effort_may_start(&space->run, BUILDING_WORK * (double)(groups * problem->n))) {
        return GPB_OK;
    }
    TRY(grouping_init(&space->state, &space->net, groups, problem->load_limit, error));
    if (request->kind == GPB_HEURISTIC_ANNEAL) {
        baseline_run(space);
        return GPB_OK;
    }
    const bool brief = request->seconds == 0 && request->share > 0 && request->share < BRIEF_SHARE;
    allow_for_tight_loads(space);
    return brief && request->X != NULL ? brief_search_run(space, error) : search_run(space, error);
}

static gpb_status run_in(workspace *space, gpb_error *error)
{
    const heuristic_request *request = space->run.request;
    const gpb_problem *problem = request->problem;
    const size_t groups = useful_groups(problem);
    const bool had_incumbent = space->run.best->found;
    const bool is_mesh = request->kind == GPB_HEURISTIC_SEARCH && mesh_suits(problem);
    if (is_mesh && request->seconds == 0 && request->X == NULL) {
        effort_allow(&space->run, mesh_default_work(request));
    }
    space->draft = NEW(size_t, problem->n);
    if (space->draft == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(packer_init(&space->pack, problem, groups, error));
    if (!had_incumbent || groups == 1) {
        /* The search for meshes fits loads better than the packer does. */
        pack_first_partition(space, is_mesh ? 0 : FIRST_PACKING_SHARE);
    }
    if (space->run.halted || groups == 1) {
        return GPB_OK;
    }
    if (request->kind == GPB_HEURISTIC_HYP || request->kind == GPB_HEURISTIC_VC) {
        return request->X != NULL ? roundings_run(space, error) : GPB_OK;
    }
    if (!effort_may_start(&space->run, BUILDING_WORK * (double)network_entries(problem->graph))) {
        return GPB_OK;
    }
    TRY(network_init(&space->net, problem, error));
    if (is_mesh) {
        TRY(mesh_search_run(space, had_incumbent, error));
    }
    /* On some graphs that search leaves half of the effort to the other. */
    const bool is_done =
        is_mesh && (heuristic_is_first_look(request) || !effort_remains(&space->run));
    return is_done ? GPB_OK : run_on_network(space, error);
}

/* Numbers the groups in order of appearance, so that empty ones leave no gaps. */
static void renumber(size_t n, size_t *group, size_t *label)
{
    unassign_all(n, label);
    size_t used = 0;
    for (size_t v = 0; v < n; v++) {
        if (label[group[v]] == UNASSIGNED) {
            label[group[v]] = used++;
        }
        group[v] = label[group[v]];
    }
}

gpb_status heuristic_run(const heuristic_request *request, incumbent *best, gpb_error *error)
{
    if (request->kind == GPB_HEURISTIC_NONE) {
        return GPB_OK;
    }
    if (request->problem->rules.pair_count > 0) {
        return constrained_search_run(request, best, error);
    }
    workspace space = {.run = effort_start(request, best)};
    const gpb_status status = run_in(&space, error);
    if (status == GPB_OK && best->found) {
        renumber(request->problem->n, best->group, space.draft);
    }
    grouping_free(&space.state);
    network_free(&space.net);
    packer_free(&space.pack);
    memory_free(space.draft);
    return status;
}
