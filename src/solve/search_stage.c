/* The stages that look for partitions. */
#include "base/error.h"
#include "base/memory.h"
#include "solve/solving.h"

#include <math.h>
#include <string.h>

/* A relaxation with inequalities can take long, and a better cut may end it. So the search gets a
 * turn at these iterations: the first, and then each time that their count has grown so much. */
enum { FIRST_TURN = 100, TURN_GROWTH = 4 };

/* Of the time that is left, the most for a search before a tree, which has searches of its own. */
static const double SHARE_BEFORE_A_TREE = 0.25;
/* Any other search plans to cool down by the time limit, but it is the limit that ends it. */
static const double SHARE_AT_THE_END = 1.02;

typedef enum search_kind { FIRST_LOOK, FULL_SEARCH } search_kind;

static gpb_status find_partition(solving *run, search_kind kind, double seconds, gpb_error *error)
{
    gpb_result *result = run->result;
    const size_t n = run->problem->n;
    if (result_is_optimal(result) || run->options.heuristic == GPB_HEURISTIC_NONE) {
        return GPB_OK;
    }
    incumbent best = {.group = NEW(size_t, n),
                      .cut = best_partition_cost(&result->partition),
                      .found = result->partition.found};
    if (best.group == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(best.group, result->partition.group, n * sizeof *best.group);
    const heuristic_request request = {
        .problem = run->problem,
        .kind = run->options.heuristic,
        .X = kind == FULL_SEARCH ? result->point.X : NULL,
        .is_full = kind == FULL_SEARCH,
        .seed = run->options.seed + run->searches, /* the same search would find the same again */
        .seconds = seconds,
        .floor = exact_scaled(result_lower(result), run->problem->graph->cost_shift),
        .budget = &run->budget};
    run->searches += kind == FULL_SEARCH;
    run->searching = &best;
    gpb_status status = heuristic_run(&request, &best, error);
    run->searching = NULL;
    if (status == GPB_OK && best.found) {
        status = best_partition_offer(&result->partition, best.group, error);
    }
    memory_free(best.group);
    solving_set_goal(run);
    return status;
}

gpb_status solving_give_turn(void *context, gpb_error *error)
{
    solving *run = context;
    if (run->budget.iterations < FIRST_TURN ||
        run->budget.iterations < TURN_GROWTH * run->last_turn || !run->meets_the_cut ||
        run->budget.progress.relaxation < GPB_RELAXATION_MET ||
        run->options.heuristic != GPB_HEURISTIC_SEARCH) {
        return GPB_OK;
    }
    run->last_turn = run->budget.iterations;
    TRY(solving_collect(run, error));
    return find_partition(run, FULL_SEARCH, 0, error);
}

/* A partition alone may settle a claim, so an audit of one keeps no time back for the tree. */
static double seconds_for_search(const solving *run)
{
    const bool before_tree = run->options.exact && !run->budget.wanted.is_claim;
    const double share = before_tree ? SHARE_BEFORE_A_TREE : SHARE_AT_THE_END;
    const bool has_reserve = solving_uses_flows(run) && run->options.heuristic_time == 0;
    return fmin(has_reserve ? run->budget.reserve : run->options.heuristic_time,
                share * fmax(budget_seconds_left(&run->budget), 0));
}

/* The relaxation's limits do not bind the heuristic, but the outcome still tells of them. */
gpb_status solving_search(solving *run, gpb_error *error)
{
    budget_start_stage(&run->budget, (stage_limits){.iterations = GPB_UNLIMITED});
    return find_partition(run, FULL_SEARCH, seconds_for_search(run), error);
}

gpb_status solving_look(solving *run, gpb_error *error)
{
    return run->options.heuristic == GPB_HEURISTIC_SEARCH
               ? find_partition(run, FIRST_LOOK, 0, error)
               : GPB_OK;
}
