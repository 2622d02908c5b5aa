#include "proof/best_partition.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/reduction.h"

#include <math.h>
#include <string.h>

gpb_status best_partition_init(best_partition *best, const gpb_problem *problem, gpb_error *error)
{
    *best = (best_partition){.problem = problem,
                             .group = NEW(size_t, problem->n + 2 * problem->groups)};
    mpz_init(best->cut);
    return best->group != NULL ? GPB_OK : FAIL_MEMORY(error);
}

void best_partition_free(best_partition *best)
{
    if (best->problem != NULL) {
        mpz_clear(best->cut);
        memory_free(best->group);
    }
    best->problem = NULL;
}

gpb_status best_partition_offer(best_partition *best, const size_t *group, gpb_error *error)
{
    mpz_t cut;
    mpz_init(cut);
    const gpb_status status = problem_cut(best->problem, group, cut, error);
    if (status == GPB_OK && (!best->found || mpz_cmp(cut, best->cut) < 0)) {
        memcpy(best->group, group, best->problem->n * sizeof *group);
        reduction_label(best->problem->stated, best->group, best->group + best->problem->n);
        mpz_swap(best->cut, cut);
        best->found = true;
    }
    mpz_clear(cut);
    return status;
}

gpb_status best_partition_offer_stated(best_partition *best, const size_t *group, gpb_error *error)
{
    const gpb_problem *stated = best->problem->stated;
    TRY(problem_check_partition(stated, group, error));
    size_t *extended = NEW(size_t, best->problem->n);
    if (extended == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(extended, group, stated->n * sizeof *group);
    reduction_extend(stated, extended);
    const gpb_status status = best_partition_offer(best, extended, error);
    memory_free(extended);
    return status;
}

double best_partition_cost(const best_partition *best)
{
    return best->found ? exact_scaled(best->cut, best->problem->graph->cost_shift) : (double)NAN;
}
