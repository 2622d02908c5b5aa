/* Hyp+2opt and Vc+2opt: the paper's Algorithms 4 to 7, with as many samples as the effort allows,
 * and at least one. This file counts their work and packs their samples. */
#include "base/error.h"
#include "linalg/speed.h"
#include "paper/algorithm4_hyperplane.h"
#include "paper/algorithm6_knapsack_clustering.h"
#include "search/workspace.h"

typedef struct rounding_run {
    workspace *space;
    double groups;    /* that have been filled, in all samples */
    double pair_work; /* of one search for the best swap between two groups of the sample */
} rounding_run;

/* On average, half of the vertices are still to be sorted. Algorithm 4 draws a direction in a
 * space whose dimension is some n / 4. Algorithm 5 computes a row of similarities only for a
 * centre that it has not drawn before. */
static double group_work(const heuristic_request *request, double groups_so_far)
{
    const double n = (double)request->problem->n;
    const double scoring = request->kind == GPB_HEURISTIC_HYP
                               ? n / 4 * (NORMAL_NUMBER_WORK + DENSE_ENTRY_WORK * n)
                               : n + DENSE_ENTRY_WORK * n * n * exp(-groups_so_far / n);
    return scoring + sorting_work(request->problem->n / 2);
}

static bool effort_allows(void *context, heuristic_step step)
{
    rounding_run *rounding = context;
    effort *run = &rounding->space->run;
    if (step == NEXT_GROUP) {
        return effort_spend(run, group_work(run->request, rounding->groups++));
    }
    if (step == NEXT_SWAP) {
        return effort_spend(run, rounding->pair_work);
    }
    effort_announce(run);
    return rounding->groups == 0 ? !run->halted : effort_remains(run);
}

static double mean_group_size(const packer *pack)
{
    double used = 0;
    for (size_t g = 0; g < pack->groups; g++) {
        used += pack->weight[g] > 0;
    }
    return (double)pack->problem->n / fmax(1, used);
}

/* It also counts the passes over the edges that Algorithm 7 and the sample's cut will take. */
static bool pack_sample(void *context, size_t *group)
{
    rounding_run *rounding = context;
    packer *pack = &rounding->space->pack;
    effort *run = &rounding->space->run;
    if (!packer_complete(pack, run, SAMPLE_PACKING_SHARE * run->allowance, group)) {
        return false;
    }
    const gpb_graph *graph = pack->problem->graph;
    const double size = mean_group_size(pack);
    rounding->pair_work = MOVE_WORK + 0.5 * (double)graph->n + 2 * size * size;
    effort_spend(run, (double)(graph->n + 5 * graph->m));
    return true;
}

/* Of Algorithm 7's matrix, and of the factors of X for Algorithm 4. Those take as long as the BLAS
 * does, so a run with a time limit tries that out. */
static gpb_status forecast_setup(const heuristic_request *request, double *work, gpb_error *error)
{
    const size_t n = request->problem->n;
    dense_speed speed = {0};
    if (request->kind == GPB_HEURISTIC_HYP && isfinite(budget_seconds_left(request->budget))) {
        TRY(dense_speed_measure(n, &speed, error));
    }
    *work = BUILDING_WORK * (double)(n * n) + WORK_PER_SECOND * speed.eigenvectors;
    return GPB_OK;
}

static gpb_status round_by(gpb_heuristic kind, const sampling *task, gpb_error *error)
{
    if (kind == GPB_HEURISTIC_HYP) {
        return hyperplane_rounding(task, error);
    }
    return task->problem->info.kind == GPB_PROBLEM_EQUIPARTITION
               ? equipartition_clustering(task, error)
               : knapsack_clustering(task, error);
}

gpb_status roundings_run(workspace *space, gpb_error *error)
{
    effort *run = &space->run;
    const heuristic_request *request = run->request;
    double setup = 0;
    TRY(forecast_setup(request, &setup, error));
    if (!effort_may_start(run, setup)) {
        return GPB_OK;
    }
    rounding_run rounding = {.space = space};
    two_opt swaps;
    const sampling task = {.problem = request->problem,
                           .X = request->X,
                           .M = SIZE_MAX,
                           .limit = {effort_allows, &rounding},
                           .random = &run->random,
                           .packing = {pack_sample, &rounding},
                           .swaps = &swaps,
                           .group = space->draft,
                           .best = run->best};
    gpb_status status = two_opt_init(&swaps, request->problem, space->pack.groups, error);
    if (status == GPB_OK) {
        status = round_by(request->kind, &task, error);
    }
    two_opt_free(&swaps);
    return status;
}
