#include "base/wide.h"

#include "flow/lengths.h"

#include "flow/tuning.h"

#include <math.h>

static const float UNIT = 0x1p28F; /* a length of 1, as an integer */
static const float LONGEST = 2;    /* to a search, as no radius is longer */
static const float LONGEST_KEPT = 1e6F;

static inline void set_length(network *net, network_edge *edge, float length, float floor)
{
    edge->length = length < LONGEST_KEPT ? length : LONGEST_KEPT;
    const float capped = length < LONGEST ? length : LONGEST;
    net->arcs[edge->arcs[0]].length = net->arcs[edge->arcs[1]].length =
        (uint32_t)(int32_t)((capped + floor) * UNIT) + 1;
}

void lengths_start(lengths *metric, network *net, double uniform)
{
    *metric = (lengths){.radius = 1};
    for (size_t e = 0; e < net->m; e++) {
        net->edges[e].length = (float)uniform;
    }
}

void lengths_rescale(lengths *metric, network *net, double floor)
{
    metric->floor = (float)fmin(fmax(floor, 4 / (double)ball_most_buckets(net)), 1);
    metric->bucket_shift = (unsigned)ilogb(metric->floor * UNIT);
    const float factor = (float)(1 / metric->radius);
    const float least = (float)(LEAST_LENGTH * metric->floor);
    for (size_t e = 0; e < net->m; e++) {
        const float length = net->edges[e].length * factor;
        set_length(net, &net->edges[e], length > least ? length : least, (float)metric->floor);
    }
    metric->radius = 1;
}

void lengths_widen(lengths *metric, network *net, double factor)
{
    metric->radius *= factor;
    if (metric->radius < 0.5 || metric->radius > 2) {
        lengths_rescale(metric, net, metric->floor);
    }
}

ball_shape lengths_shape(const lengths *metric, double reach, double most_weight)
{
    return (ball_shape){(uint32_t)(metric->radius * UNIT),
                        (uint32_t)(reach * metric->radius * UNIT), metric->bucket_shift,
                        most_weight};
}

void lengths_note_mean(network *net, double share)
{
    for (size_t e = 0; e < net->m; e++) {
        const float length = net->edges[e].length < 1 ? net->edges[e].length : 1;
        net->mean_lengths[e] += (float)share * (length - net->mean_lengths[e]);
    }
}

void lengths_adopt_mean(lengths *metric, network *net, double multiple)
{
    for (size_t e = 0; e < net->m; e++) {
        net->edges[e].length = net->mean_lengths[e];
    }
    metric->radius = 1 / multiple;
    lengths_rescale(metric, net, 0);
}

/* Within 2% for z up to 3. */
static inline float quick_exp(float z)
{
    float power = 1 + z * (0.25F + z * (0.03125F + z * (0.0026F + z * 0.00018F)));
    power *= power;
    return power * power;
}

/* The cost after a step s is the sum of f (floor + length exp(s f / capacity)). Its series to s^3
 * is solved by Newton's method, from above. */
static double find_step(const lengths *metric, const network *net, const routing *route,
                        double overshoot)
{
    enum { AHEAD = 24 };
    double cost = 0;
    double moments[3] = {0};
    float fullest = 0;
    const float floor = (float)metric->floor;
    for (size_t k = 0; k < route->count; k++) {
        const network_edge *edge = &net->edges[route->flow[k].edge];
        PREFETCH(&net->edges[route->flow[k + AHEAD < route->count ? k + AHEAD : k].edge]);
        const float amount = fabsf(route->flow[k].amount);
        const float fill = amount / edge->capacity;
        const double first = (double)(amount * edge->length) * fill;
        cost += amount * (edge->length + floor);
        moments[0] += first;
        moments[1] += first * fill;
        moments[2] += first * fill * fill;
        fullest = fill > fullest ? fill : fullest;
    }
    const double worth = metric->radius * route->yield;
    const double detours = cost - worth * exp(-route->violation);
    const double profit = overshoot * (worth - cost + DETOURS_IGNORED * detours);
    if (!(profit > 0 && moments[0] > 0)) {
        return 0;
    }
    double s = fmin(profit / moments[0], MOST_FILL / fullest);
    for (int round = 0; round < 4; round++) {
        const double excess = s * (moments[0] + s * (moments[1] / 2 + s * moments[2] / 6)) - profit;
        s -= fmax(excess, 0) / (moments[0] + s * (moments[1] + s * moments[2] / 2));
    }
    return s;
}

double lengths_project(const lengths *metric, network *net, const routing *route, double overshoot)
{
    const float step = route->count > 0 ? (float)find_step(metric, net, route, overshoot) : 0;
    const float floor = (float)metric->floor;
    for (size_t k = 0; k < route->count && step > 0; k++) {
        network_edge *edge = &net->edges[route->flow[k].edge];
        const float fill = step * fabsf(route->flow[k].amount) / edge->capacity;
        set_length(net, edge, edge->length * quick_exp(fill), floor);
    }
    return step;
}
