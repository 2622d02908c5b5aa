#include "flow/survey.h"

#include "base/error.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { SAMPLED_ROOTS = 4, SAMPLED_DEGREES = 255 };

/* The least length for all edges that meets this root's constraints, by a breadth-first search.
 * `hops` counts from 1. */
static double uniform_length(const network *net, uint32_t start, uint32_t *queue, uint32_t *hops)
{
    memset(hops, 0, net->n * sizeof *hops);
    queue[0] = start;
    hops[start] = 1;
    double weight = 0;
    double cost = 0;
    double length = 0;
    size_t count = 1;
    for (size_t at = 0; at < count && length * (hops[queue[at]] - 1) < 1; at++) {
        const uint32_t v = queue[at];
        weight += net->a[v];
        cost += net->a[v] * (hops[v] - 1);
        length = weight > net->W && cost > 0 ? (weight - net->W) / cost : length;
        for (size_t arc = net->first[v]; arc < net->first[v + 1]; arc++) {
            const uint32_t head = net->arcs[arc].head;
            if (hops[head] == 0) {
                hops[head] = hops[v] + 1;
                queue[count++] = head;
            }
        }
    }
    /* If no ball is too heavy, the farthest vertex may still be apart. */
    return length > 0 ? fmin(length, 1) : 1.0 / hops[queue[count - 1]];
}

static int compare_doubles(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

static void survey_degrees(const network *net, network_survey *survey)
{
    double sample[SAMPLED_DEGREES];
    size_t count = 0;
    size_t seen = 0;
    size_t connected = 0;
    for (size_t v = 0; v < net->n; v++) {
        connected += network_degree(net, v) > 0;
    }
    for (size_t v = 0; v < net->n; v++) {
        double degree = 0;
        for (size_t arc = net->first[v]; arc < net->first[v + 1]; arc++) {
            degree += net->origins[arc].capacity;
        }
        if (degree > 0 && seen++ % (connected / SAMPLED_DEGREES + 1) == 0) {
            sample[count++] = degree;
        }
        survey->end_degree += degree * (double)network_degree(net, v) / (double)(2 * net->m);
        survey->uniform_cost += survey->uniform * degree / 2;
        survey->total_weight += net->a[v];
    }
    qsort(sample, count, sizeof *sample, compare_doubles);
    survey->median_degree = count > 0 ? sample[count / 2] : 1;
}

gpb_status network_survey_take(const network *net, random_stream *random, network_survey *survey,
                               gpb_error *error)
{
    uint32_t *queue = NEW(uint32_t, 2 * net->n);
    if (queue == NULL) {
        return FAIL_MEMORY(error);
    }
    /* The geometric mean, as the sample may fall into components of any size. */
    *survey = (network_survey){.uniform = 1};
    for (size_t k = 0; k < SAMPLED_ROOTS; k++) {
        const uint32_t start = net->arcs[random_below(random, 2 * net->m)].head;
        survey->uniform *=
            pow(uniform_length(net, start, queue, queue + net->n), 1.0 / SAMPLED_ROOTS);
    }
    memory_free(queue);
    survey_degrees(net, survey);
    return GPB_OK;
}
