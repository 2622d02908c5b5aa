#include "search/heuristic.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/constrained.h"
#include "search/roundings.h"

/* Of the budget, for a first feasible partition. Tiny problems get a few milliseconds. */
static const double PACKING_SHARE = 0.5;
static const double LEAST_PACKING_WORK = 5e6;
/* Below this share of the usual budget, the search only glances at X. */
static const double BRIEF_SHARE = 0.1;

/* Unequal loads with no room to spare take far longer to fit well. A small problem can afford that,
 * up to about a fifth of a second. */
static const double TIGHT_FACTOR = 10;
static const double MOST_TIGHT_WORK = 2e8;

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
static void pack_first_partition(workshop *shop)
{
    effort *run = &shop->run;
    const double work = fmax(LEAST_PACKING_WORK, PACKING_SHARE * run->budget);
    unassign_all(run->request->problem->n, shop->draft);
    if (packer_complete(&shop->pack, run, work, shop->draft)) {
        effort_offer(run, shop->draft);
    }
}

static void allow_for_tight_loads(workshop *shop)
{
    effort *run = &shop->run;
    const bool is_main_run = run->request->X != NULL && run->request->share == 0;
    if (is_main_run && run->request->seconds == 0 && !shop->net.equal_loads &&
        grouping_is_tight(&shop->state)) {
        run->budget = fmax(run->budget, fmin(TIGHT_FACTOR * run->budget, MOST_TIGHT_WORK));
    }
}

static gpb_status run_kind(workshop *shop, gpb_error *error)
{
    const heuristic_request *request = shop->run.request;
    if (request->kind == GPB_HEURISTIC_SEARCH) {
        const bool brief =
            request->seconds == 0 && request->share > 0 && request->share < BRIEF_SHARE;
        allow_for_tight_loads(shop);
        return brief && request->X != NULL ? glance_run(shop, error) : search_run(shop, error);
    }
    if (request->kind == GPB_HEURISTIC_ANNEAL) {
        baseline_run(shop);
        return GPB_OK;
    }
    return request->X != NULL ? roundings_run(shop, request->kind, error) : GPB_OK;
}

static gpb_status run_in(workshop *shop, gpb_error *error)
{
    const gpb_problem *problem = shop->run.request->problem;
    const size_t groups = useful_groups(problem);
    shop->draft = NEW(size_t, problem->n);
    if (shop->draft == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(packer_init(&shop->pack, problem, groups, error));
    if (!shop->run.best->found || groups == 1) {
        pack_first_partition(shop);
    }
    if (shop->run.halted || groups == 1) {
        return GPB_OK;
    }
    TRY(network_init(&shop->net, problem, error));
    TRY(grouping_init(&shop->state, &shop->net, groups, problem->load_limit, error));
    return run_kind(shop, error);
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
    workshop shop = {.run = effort_start(request, best)};
    const gpb_status status = run_in(&shop, error);
    if (status == GPB_OK && best->found) {
        renumber(request->problem->n, best->group, shop.draft);
    }
    grouping_free(&shop.state);
    network_free(&shop.net);
    packer_free(&shop.pack);
    memory_free(shop.draft);
    return status;
}
