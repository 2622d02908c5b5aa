/* The temperature falls geometrically, in stages of equal work. Meanwhile the walk's prices are
 * steered so that groups are overloaded less and less, and a last phase removes what remains. */
#include "search/annealing/anneal.h"

schedule schedule_for(const grouping *state, double work)
{
    const bool sparse = network_is_sparse(state->net);
    const bool small_groups = (double)state->net->n < SMALL_GROUP * grouping_groups_needed(state);
    return (schedule){.softness = sparse && !small_groups ? SOFT_CAPACITY : FIRM_CAPACITY,
                      .swap_turns = sparse ? SPARSE_SWAP_TURNS : DENSE_SWAP_TURNS,
                      .work = work};
}

/* Each group is to be overloaded by more than `tolerance` of its typical vertex for a `share` of
 * the time. Its price changes by about `rate` a sweep. */
typedef struct steering {
    double tolerance;
    double share;
    double rate;
} steering;

/* Walks until the effort's count reaches `end`, and returns the mean cut. */
static double walk_until(walker *walk, double end, steering aim)
{
    const double rise = exp(aim.rate * (1 - aim.share));
    const double fall = exp(-aim.rate * aim.share);
    double sum = 0;
    double sweeps = 0;
    while ((sweeps == 0 || walk->run->work < end) && !walker_is_done(walk)) {
        walker_sweep(walk);
        walker_reprice(walk, aim.tolerance, rise, fall);
        sum += walk->state->cut;
        sweeps++;
    }
    return sum / fmax(1, sweeps);
}

static steering steering_at(const walker *walk, const schedule *cooling, double progress)
{
    const double sweeps = cooling->work / (SWEEP_WORK_PER_VERTEX * (double)walk->state->net->n);
    const double decay = along(STEERING_DECAY, progress);
    return (steering){.tolerance =
                          along(TOLERANCE, cooling->softness) * along(TOLERANCE_DECAY, progress),
                      .share = along(OVERLOADED_SHARE, cooling->softness) * decay,
                      .rate = fmin(MOST_PRICE_RATE, PRICE_RATE / sqrt(sweeps)) * decay};
}

/* Prices only rise, at first for clear overloads. Then, rising for the least overload, they push
 * what is left from group to group until it meets spare room. */
static void remove_overloads(walker *walk, const schedule *cooling, double work, double fitting)
{
    effort *run = walk->run;
    const double rate = steering_at(walk, cooling, 0).rate;
    const double tolerance = steering_at(walk, cooling, 1).tolerance;
    walk_until(walk, run->work + work + fitting / 4, (steering){tolerance, 0, rate});
    if (fitting > 0) {
        walk_until(walk, run->work + fitting / 2, (steering){0, 0, PUSHING_RATE * rate});
    }
}

/* Downhill only, or nearly, under a hard capacity. */
static void quench(walker *walk, double work)
{
    walk->T *= QUENCH_COOLING;
    walker_reprice(walk, 0, HUGE_VAL, HUGE_VAL);
    walk_until(walk, walk->run->work + work, (steering){0, 0, 0});
}

static double fitting_work(const walker *walk, const schedule *cooling)
{
    if (walk->state->net->equal_loads || cooling->rough) {
        return 0;
    }
    return (grouping_is_tight(walk->state) ? TIGHT_FITTING_SHARE : FITTING_SHARE) * cooling->work;
}

void anneal_to_cool(walker *walk, const schedule *cooling, double cut[ANNEALING_STAGES])
{
    walk->T = cooling->hot;
    walk->curvature = along(CURVATURE, cooling->softness);
    walk->swap_turns = cooling->swap_turns;
    walk->exchanging = cooling->rough ? 0 : COOLING_EXCHANGES;
    walker_restart(walk);
    const double start = walk->run->work;
    const double stage_work =
        ((1 - FINISH_SHARE) * cooling->work - fitting_work(walk, cooling)) / ANNEALING_STAGES;
    for (size_t stage = 0; stage < ANNEALING_STAGES; stage++) {
        if (stage == MELTING_STAGES && !cooling->refining && !walker_is_done(walk)) {
            walk->best_cut = HUGE_VAL;
        }
        walk->T = along((range){cooling->hot, cooling->cold}, progress_at(stage));
        cut[stage] = walk_until(walk, start + stage_work * (double)(stage + 1),
                                steering_at(walk, cooling, progress_at(stage)));
    }
}

/* When unequal loads must fill every group almost exactly, a rising price leaves all groups a
 * little off and freezes the walk there. A rising exact-fit penalty makes them exact one after
 * another, each when that is cheap, while the others are still warm enough to adapt. */
static void fit_exactly(walker *walk, const schedule *cooling, double work)
{
    const double start = walk->run->work;
    const steering aim = {.tolerance = EXACT_FIT_TOLERANCE,
                          .share = EXACT_FIT_OVERLOADED_SHARE,
                          .rate = steering_at(walk, cooling, 1).rate};
    walk->exchanging = EXACT_FIT_EXCHANGES;
    walk->T = fmin(cooling->hot, EXACT_FIT_TEMPERATURE * cooling->melting);
    for (size_t stage = 0; stage < ANNEALING_STAGES; stage++) {
        walker_set_exact_fit(walk, cooling->melting * along(EXACT_FIT_PENALTY, progress_at(stage)));
        (void)walk_until(walk, start + work * (double)(stage + 1) / ANNEALING_STAGES, aim);
    }
    walker_set_exact_fit(walk, EXACT_FIT_LAST_RISE * walk->exact_fit);
}

void anneal_to_fit(walker *walk, const schedule *cooling, double work, double fitting)
{
    if (fitting > 0 && grouping_is_tight(walk->state)) {
        fit_exactly(walk, cooling, fitting);
        fitting = 0;
    }
    walk->T *= FINISH_COOLING;
    walk->exchanging = cooling->rough ? 0 : FITTING_EXCHANGES;
    remove_overloads(walk, cooling, work / 2, fitting);
    quench(walk, work / 2 + fitting / 4);
}

void anneal_to_finish(walker *walk, const schedule *cooling)
{
    anneal_to_fit(walk, cooling, FINISH_SHARE * cooling->work, fitting_work(walk, cooling));
}

void anneal(walker *walk, const schedule *cooling)
{
    double cut[ANNEALING_STAGES];
    anneal_to_cool(walk, cooling, cut);
    anneal_to_finish(walk, cooling);
}
