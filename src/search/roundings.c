/* The paper's algorithms ask their caller whether to go on. The answers here count the work, so
 * that the number of samples M is as many as the effort allows, and at least 1. */
#include "search/roundings.h"

#include "paper/algorithm6_knapsack_clustering.h"
#include "paper/algorithm7_two_opt.h"

/* Of the budget, for packing a sample that did not fit in K groups. */
static const double PACKING_SHARE = 0.02;
static const double PRODUCT_WORK = 0.3; /* for each entry of a matrix that multiplies a vector */

/* On average, half of the vertices are still to be sorted. Algorithm 4 draws a direction in a
 * space whose dimension is some n / 4. Algorithm 5 computes a row of similarities only for a
 * centre that it has not drawn before. */
static bool count_group(void *context)
{
    meter *count = context;
    const size_t vertices = count->run->request->problem->n;
    const double n = (double)vertices;
    const double scoring = count->kind == GPB_HEURISTIC_HYP
                               ? n / 4 * (30 + PRODUCT_WORK * n)
                               : n + PRODUCT_WORK * n * n * exp(-count->groups / n);
    count->groups++;
    return effort_spend(count->run, scoring + sorting_work(vertices / 2));
}

static sampling sampling_for(meter *count, size_t *group)
{
    effort *run = count->run;
    return (sampling){.problem = run->request->problem,
                      .X = run->request->X,
                      .random = &run->random,
                      .group = group,
                      .best = run->best,
                      .next_group = {count_group, count}};
}

static bool is_equipartition(const gpb_problem *problem)
{
    return problem->info.kind == GPB_PROBLEM_EQUIPARTITION;
}

gpb_status rounder_init(rounder *rounding, gpb_heuristic kind, effort *run, gpb_error *error)
{
    const heuristic_request *request = run->request;
    *rounding = (rounder){.count = {run, kind, 0}};
    return kind == GPB_HEURISTIC_HYP
               ? hyperplane_init(&rounding->planes, request->problem, request->X, error)
               : clustering_init(&rounding->clusters, request->problem->n, request->X, error);
}

void rounder_free(rounder *rounding)
{
    hyperplane_free(&rounding->planes);
    clustering_free(&rounding->clusters);
}

void rounder_sample(rounder *rounding, size_t *group)
{
    const sampling task = sampling_for(&rounding->count, group);
    if (rounding->count.kind == GPB_HEURISTIC_HYP) {
        hyperplane_sample(&rounding->planes, &task);
    } else if (is_equipartition(task.problem)) {
        clustering_sample_equipartition(&rounding->clusters, &task);
    } else {
        clustering_sample_knapsack(&rounding->clusters, &task);
    }
}

typedef struct hybrid {
    workshop *shop;
    two_opt swaps;
    double pair_work; /* of one search for the best swap between two groups of the sample */
} hybrid;

static bool count_swap(void *context)
{
    hybrid *h = context;
    return effort_spend(&h->shop->run, h->pair_work);
}

static double mean_group_size(const packer *pack)
{
    double used = 0;
    for (size_t g = 0; g < pack->groups; g++) {
        used += pack->weight[g] > 0;
    }
    return (double)pack->problem->n / fmax(1, used);
}

static bool pack_and_improve(void *context)
{
    hybrid *h = context;
    workshop *shop = h->shop;
    effort *run = &shop->run;
    if (!packer_complete(&shop->pack, run, PACKING_SHARE * run->budget, shop->draft)) {
        return false;
    }
    const gpb_graph *graph = run->request->problem->graph;
    const double size = mean_group_size(&shop->pack);
    h->pair_work = 20 + 0.5 * (double)graph->n + 2 * size * size;
    effort_spend(run, (double)(graph->n + 5 * graph->m));
    two_opt_improve(&h->swaps, shop->draft, &run->random, (question){count_swap, h});
    return true;
}

static bool has_effort_left(void *context)
{
    hybrid *h = context;
    effort_announce(&h->shop->run);
    return effort_remains(&h->shop->run);
}

static gpb_status round_by(gpb_heuristic kind, const sampling *task, gpb_error *error)
{
    if (kind == GPB_HEURISTIC_HYP) {
        return hyperplane_rounding(task, error);
    }
    return is_equipartition(task->problem) ? equipartition_clustering(task, error)
                                           : knapsack_clustering(task, error);
}

gpb_status roundings_run(workshop *shop, gpb_heuristic kind, gpb_error *error)
{
    hybrid h = {.shop = shop};
    meter count = {&shop->run, kind, 0};
    sampling task = sampling_for(&count, shop->draft);
    task.polish = (question){pack_and_improve, &h};
    task.next_sample = (question){has_effort_left, &h};
    gpb_status status = two_opt_init(&h.swaps, task.problem, shop->pack.groups, error);
    if (status == GPB_OK) {
        status = round_by(kind, &task, error);
    }
    two_opt_free(&h.swaps);
    return status;
}
