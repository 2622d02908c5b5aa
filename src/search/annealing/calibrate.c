#include "search/annealing/calibrate.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/annealing/lagrangian_anneal.h"

/* The heat (cut(T) - frozen cut) / T counts the choices that are still open at temperature T, and
 * does not depend on the unit of cost. It peaks where the partition takes shape, which gives
 * `hot`, and `cold` is where most of it is gone. */
static void read_temperatures(const cost_network *net, const double cut[ANNEALING_STAGES],
                              schedule *cooling)
{
    const double frozen = fmax(cut[ANNEALING_STAGES - 1], cut[ANNEALING_STAGES - 2]);
    const double drift = DRIFT_SHARE * (cut[0] - frozen);
    double peak = 0;
    double peak_T = net->scale / 2;
    double T = net->scale * TRIED_TEMPERATURES.first;
    for (size_t stage = 0; stage < ANNEALING_STAGES; stage++) {
        T = net->scale * along(TRIED_TEMPERATURES, progress_at(stage));
        const double heat = (cut[stage] - frozen) / T;
        if (heat > peak && cut[stage] - frozen > drift) {
            peak = heat;
            peak_T = T;
        } else if (heat < FROZEN_HEAT * peak || cut[stage] < frozen) {
            break;
        }
    }
    cooling->melting = cooling->hot = MELTING_OF_PEAK * peak_T;
    cooling->cold = fmax(COLD_OF_PEAK.first * peak_T, fmin(T, COLD_OF_PEAK.last * peak_T));
    /* A few heavy edges freeze long before the rest, and that peak hides the light edges' own. */
    if (network_has_heavy_edges(net)) {
        cooling->cold = fmin(cooling->cold, COLD_OF_PEAK.first * net->light_scale);
    }
}

static void measure(walker *walk, schedule *cooling, double work)
{
    const cost_network *net = walk->state->net;
    schedule wide = *cooling;
    wide.hot = net->scale * TRIED_TEMPERATURES.first;
    wide.cold = net->scale * TRIED_TEMPERATURES.last;
    wide.work = work;
    double cut[ANNEALING_STAGES];
    anneal_to_cool(walk, &wide, cut);
    read_temperatures(net, cut, cooling);
}

/* Unequal loads would mislead the measurement. In a dense graph the groups fill up, and the light
 * vertices gather in one of them, at far higher temperatures than that at which the rest takes
 * shape. So it is made on an equipartition of the same graph, into about as many groups as are
 * needed. */
static gpb_status measure_equipartition(walker *walk, schedule *cooling, gpb_error *error)
{
    grouping *state = walk->state;
    const grouping given = *state;
    const double floor = walk->floor;
    const size_t n = given.net->n;
    cost_network even = *given.net;
    even.load = NEW(int64_t, n);
    if (even.load == NULL) {
        return FAIL_MEMORY(error);
    }
    even.total_load = (double)n;
    even.load_spread = 0;
    even.equal_loads = true;
    state->net = &even;
    state->groups = (size_t)fmax(2, fmin(grouping_groups_needed(&given), (double)n / 2));
    state->limit = (int64_t)((n + state->groups - 1) / state->groups);
    for (size_t v = 0; v < n; v++) {
        even.load[v] = 1;
        state->group[v] = v % state->groups;
    }
    walk->floor = -HUGE_VAL;
    effort_spend(walk->run, grouping_assign(state, state->group));
    measure(walk, cooling, MEASURING_SHARE * cooling->work);
    walk->floor = floor;
    walk->best_cut = HUGE_VAL;
    *state = given;
    effort_spend(walk->run, grouping_assign(state, state->group));
    memory_free(even.load);
    return GPB_OK;
}

gpb_status calibrate(walker *walk, schedule *cooling, gpb_error *error)
{
    if (lagrangian_suits(walk->state)) {
        return measure_equipartition(walk, cooling, error);
    }
    measure(walk, cooling, cooling->work);
    anneal_to_finish(walk, cooling);
    return GPB_OK;
}

bool calibration_shows_clusters(const grouping *state, const schedule *calibrated)
{
    const cost_network *net = state->net;
    const double n = (double)net->n;
    const double mean = net->total_cost / (n * n);
    const double variance =
        (net->scale * net->scale - n * mean * mean) / fmax(1, grouping_groups_needed(state));
    return calibrated->melting > CLUSTERED_MELTING * sqrt(fmax(0, variance));
}
