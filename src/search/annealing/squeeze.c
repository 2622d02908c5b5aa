/* A hard capacity freezes unequal loads long before the cut has settled. So the groups first take
 * shape while their weights may swing by a whole load. Only then does the give shrink, at a
 * temperature that still lets swaps of like loads make up for it. The constants were tuned on the
 * paper's knapsacks, and checked on other kinds of graph. */
#include "search/annealing/squeeze.h"

#include <string.h>

enum {
    STAGES = 48,
    MELTING_STAGES = 4, /* the best of these is mostly the start, and is not kept */
    MOST_REPEATS = 12
};

static const double LEAST_LOAD_SPREAD = 0.15;
static const double LEAST_NEIGHBOURS = 15;

static const range WARMTH = {0.56, 0.22}; /* of the melting temperature */
static const double LEAST_WARMTH = 0.65;  /* of the cold one, if that is more */
static const range GIVE = {1.5, 0.005};
static const double CLOSING_POWER = 1.8; /* of the progress, so that the give shrinks late */
static const double LAST_MARGIN = 2;
static const double PRICE_RATE = 6.5; /* over the root of the work for each vertex */

/* Of the work. */
static const double FINISH_SHARE = 0.06;
static const double TIGHT_FITTING_SHARE = 0.5;

static const double SHORTEST_REPEAT = 5000; /* work for each vertex */
static const range REPEAT_ENTRY = {0.37, 0.77};

bool squeeze_suits(const grouping *state)
{
    const cost_network *net = state->net;
    return grouping_groups_needed(state) > 1 && net->load_spread > LEAST_LOAD_SPREAD &&
           network_size(net) > LEAST_NEIGHBOURS * (double)net->n && !network_has_heavy_edges(net);
}

static double temperature_at(const schedule *cooling, double progress)
{
    const double last = fmax(WARMTH.last * cooling->melting, LEAST_WARMTH * cooling->cold);
    return along((range){WARMTH.first * cooling->melting, last}, sqrt(progress));
}

static void close_in(walls *elastic, const schedule *cooling, double entry, double work)
{
    walker *walk = elastic->walk;
    const double start = walk->run->work;
    const double rate = fmin(0.5, PRICE_RATE / sqrt(work / (double)walk->state->net->n));
    for (size_t stage = 0; stage < STAGES && !walker_is_done(walk); stage++) {
        if (stage == MELTING_STAGES) {
            walk->best_cut = HUGE_VAL;
        }
        const double progress = entry + (1 - entry) * (double)stage / (STAGES - 1);
        const double closing = pow(progress, CLOSING_POWER);
        const grip hold = {along(GIVE, closing), LAST_MARGIN * closing, rate};
        const double end = start + work * (double)(stage + 1) / STAGES;
        walk->T = temperature_at(cooling, progress);
        do {
            walls_press(elastic, hold);
        } while (walk->run->work < end && !walker_is_done(walk));
    }
}

void squeeze(walls *elastic, const schedule *cooling, double entry)
{
    walker *walk = elastic->walk;
    const double fitting = grouping_is_tight(walk->state) ? TIGHT_FITTING_SHARE * cooling->work : 0;
    const double finish = FINISH_SHARE * cooling->work;
    walk->T = temperature_at(cooling, entry);
    walls_restart(elastic);
    close_in(elastic, cooling, entry, cooling->work - fitting - finish);
    walls_hand_over(elastic);
    anneal_to_fit(walk, cooling, finish, fitting);
}

/* How well the last give can be squeezed out is much a matter of luck, and worth many tries. */
void squeeze_repeatedly(walls *elastic, const schedule *cooling, size_t *kept)
{
    walker *walk = elastic->walk;
    effort *run = walk->run;
    const size_t n = walk->state->net->n;
    const double end = run->work + cooling->work;
    schedule brief = *cooling;
    brief.work = fmin(brief.work, fmax(brief.work / MOST_REPEATS, SHORTEST_REPEAT * (double)n));
    double kept_cut = HUGE_VAL;
    memcpy(kept, walk->state->group, n * sizeof *kept);
    do {
        effort_spend(run, grouping_assign(walk->state, kept));
        squeeze(elastic, &brief, along(REPEAT_ENTRY, random_uniform(&run->random)));
        if (walk->best_cut < kept_cut) {
            kept_cut = walk->best_cut;
            memcpy(kept, walk->best, n * sizeof *kept);
        }
    } while (run->work + brief.work / 2 < end && !walker_is_done(walk));
    walk->best_cut = kept_cut;
    memcpy(walk->best, kept, n * sizeof *kept);
}
