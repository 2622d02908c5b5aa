/* The two recursions here are the cycle itself, through ever smaller networks, and the recursive
 * bisection that gives the smallest its first partition. Each bisection is a cycle of its own. */
#include "search/mesh/cycle.h"

#include "base/error.h"
#include "search/mesh/clusters.h"
#include "search/mesh/corridor.h"

#include <string.h>

/* Clusters cannot fill groups exactly, so a coarse network gets some room to spare. */
static capacities limits_for(const cycle *plan, const cost_network *net)
{
    capacities limits = plan->limits;
    const double parts = (double)plan->parts;
    const double spare =
        ((double)limits.first + (parts - 1) * (double)limits.other - net->total_load) / parts;
    const double wanted = LEEWAY * (network_mean_load(net) - plan->unit_load);
    const int64_t extra = wanted > 0 && wanted > spare ? (int64_t)(wanted - fmax(spare, 0)) : 0;
    limits.first += extra;
    limits.other += extra;
    return limits;
}

static gpb_status split(const cycle *plan, const cost_network *net, size_t parts, uint32_t *group,
                        gpb_error *error);

/* Splits the vertices of one half into `parts` groups, which it numbers from `first`. */
static gpb_status split_half(const cycle *plan, const clustering *half, size_t first, size_t parts,
                             uint32_t *group, gpb_error *error)
{
    uint32_t *inner = NEW(uint32_t, half->count);
    cost_network net = {0};
    gpb_status status = inner != NULL ? GPB_OK : FAIL_MEMORY(error);
    if (status == GPB_OK && parts > 1 && half->count > 1 && !plan->state->run->halted) {
        status = clusters_contract(half, &net, &plan->state->sums, plan->state->run, error);
        status = status == GPB_OK ? split(plan, &net, parts, inner, error) : status;
    }
    for (size_t v = 0; v < half->fine->n && status == GPB_OK; v++) {
        if (half->cluster[v] != NOBODY) {
            group[v] = (uint32_t)first + inner[half->cluster[v]];
        }
    }
    network_free(&net);
    memory_free(inner);
    return status;
}

/* The capacity of `own` groups together, or their share of the load if that is more. */
static int64_t half_limit(const cycle *plan, const cost_network *net, size_t own, size_t parts)
{
    const double each = fmax((double)plan->limits.other, net->total_load / (double)parts);
    return (int64_t)ceil(fmin((double)own * each, net->total_load));
}

/* Writes the best of a few bisections to `side`. */
static gpb_status bisect(const cycle *plan, const cost_network *net, capacities limits,
                         uint32_t *side, uint32_t *scratch, gpb_error *error)
{
    const cycle halving = {plan->state, limits, 2, plan->unit_load, SPLIT_SWEEPS, NEW_HEAT, false};
    double least = HUGE_VAL;
    for (size_t tries = 0; tries < (plan->parts > MANY_PARTS ? 1 : SPLIT_TRIES); tries++) {
        TRY(cycle_run(&halving, net, NULL, scratch, error));
        if (plan->state->saved_cut <= least) {
            least = plan->state->saved_cut;
            memcpy(side, scratch, net->n * sizeof *side);
        }
    }
    return GPB_OK;
}

/* Recursive bisection. */
static gpb_status split(const cycle *plan, const cost_network *net, size_t parts, uint32_t *group,
                        gpb_error *error)
{
    uint32_t *side = NEW(uint32_t, 2 * net->n);
    if (side == NULL) {
        return FAIL_MEMORY(error);
    }
    const size_t own[2] = {parts / 2, parts - parts / 2};
    const capacities limits = {2, half_limit(plan, net, own[0], parts),
                               half_limit(plan, net, own[1], parts)};
    gpb_status status = bisect(plan, net, limits, side, group, error);
    for (size_t s = 0; s < 2 && status == GPB_OK; s++) {
        clustering half = {net, side + net->n, 0};
        for (size_t v = 0; v < net->n; v++) {
            half.cluster[v] = side[v] == s ? (uint32_t)half.count++ : NOBODY;
        }
        status = split_half(plan, &half, s * own[0], own[s], group, error);
    }
    memory_free(side);
    return status;
}

/* The partition of the coarsest network. */
static gpb_status start(const cycle *plan, const cost_network *net, const uint64_t *colour,
                        uint32_t *group, gpb_error *error)
{
    if (colour != NULL || plan->state->run->halted) {
        for (size_t v = 0; v < net->n; v++) {
            group[v] = colour != NULL ? (uint32_t)colour[v] : 0;
        }
    } else if (plan->parts <= 2) {
        for (size_t v = 0; v < net->n; v++) {
            group[v] = (uint32_t)random_below(&plan->state->run->random, plan->parts);
        }
        boundary_assign(plan->state, net, limits_for(plan, net), group);
        boundary_anneal(plan->state, MELTING_SWEEPS, MELTING_HEAT);
    } else {
        return split(plan, net, plan->parts, group, error);
    }
    return GPB_OK;
}

/* Runs the cycle on the clusters, and gives each vertex the group of its cluster. */
static gpb_status run_on_clusters(const cycle *plan, const clustering *map, const uint64_t *colour,
                                  uint32_t *group, gpb_error *error)
{
    const size_t n = map->fine->n;
    cost_network coarse = {0};
    uint64_t *coarse_colour = colour != NULL ? NEW(uint64_t, map->count) : NULL;
    uint32_t *coarse_group = NEW(uint32_t, map->count);
    const bool made = coarse_group != NULL && (colour == NULL || coarse_colour != NULL);
    gpb_status status = made ? GPB_OK : FAIL_MEMORY(error);
    if (status == GPB_OK) {
        status = clusters_contract(map, &coarse, &plan->state->sums, plan->state->run, error);
    }
    if (status == GPB_OK) {
        for (size_t v = 0; v < n && colour != NULL; v++) {
            coarse_colour[map->cluster[v]] = colour[v];
        }
        cycle below = *plan;
        below.uses_flows = false;
        status = cycle_run(&below, &coarse, coarse_colour, coarse_group, error);
    }
    for (size_t v = 0; v < n && status == GPB_OK; v++) {
        group[v] = coarse_group[map->cluster[v]];
    }
    network_free(&coarse);
    memory_free(coarse_colour);
    memory_free(coarse_group);
    return status;
}

gpb_status cycle_run(const cycle *plan, const cost_network *net, const uint64_t *colour,
                     uint32_t *group, gpb_error *error)
{
    effort *run = plan->state->run;
    const double fewest = FEWEST_CLUSTERS * (double)plan->parts;
    clustering map = {net, NEW(uint32_t, net->n), net->n};
    gpb_status status = map.cluster != NULL ? GPB_OK : FAIL_MEMORY(error);
    if (status == GPB_OK && (double)net->n > fewest) {
        const int64_t heaviest = (int64_t)(HEAVIEST_CLUSTER * net->total_load / fewest);
        status = clusters_find(&map, colour, heaviest, &plan->state->sums, run, error);
    }
    if (status == GPB_OK) {
        status = (double)map.count < LEAST_SHRINKING * (double)net->n && !run->halted
                     ? run_on_clusters(plan, &map, colour, group, error)
                     : start(plan, net, colour, group, error);
    }
    memory_free(map.cluster);
    if (status != GPB_OK || run->halted) {
        return status;
    }
    boundary_assign(plan->state, net, limits_for(plan, net), group);
    boundary_anneal(plan->state, plan->sweeps, plan->heat);
    return plan->uses_flows ? corridors_refine(plan->state, error) : GPB_OK;
}
