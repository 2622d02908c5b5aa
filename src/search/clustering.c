/* Algorithm 5: vector clustering (Vc) for k-equipartition.
 *
 * Each group starts from a random unassigned vertex and takes the m - 1 unassigned vertices most
 * similar to it. If X is a partition's own matrix, x_i' x_j is m within a group and 0 across, so
 * every sample returns that partition.
 *
 * The loop over M samples, which keeps the best, is in sampling.c. */
#include "search/clustering.h"

void clustering_sample_equipartition(clustering *rounding, effort *run, size_t *group)
{
    const size_t n = rounding->n;
    const size_t k = run->request->problem->groups;
    const size_t m = n / k;
    unassign_all(n, group);
    for (size_t t = 0; t < k && !run->halted; t++) {
        /* i <- a random unassigned vertex; P_t <- {i} */
        clustering_open_group(rounding, run, t, n - t * m, group);
        /* P_t <- P_t + argmaxk(x_i' x_j, m - 1) over the unassigned j */
        for (size_t place = 0; place < m - 1; place++) {
            group[rounding->list[place].vertex] = t;
        }
    }
}
