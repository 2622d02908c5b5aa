/* The temperature falls geometrically, in stages of equal work. Meanwhile the walk's prices are
 * steered so that groups are overloaded less and less, and a last phase removes what remains. */
#include "search/annealing/anneal.h"

#include "search/annealing/balance.h"

/* The best of these first stages is mostly the start, and is kept only in refining. */
enum { MELTING_STAGES = 4 };

static const double FINISH_SHARE = 0.1;      /* of the work */
static const double COOLING_EXCHANGES = 0.3; /* work on exchanges, for each unit on sweeps */
static const double FITTING_EXCHANGES = 8;
static const double SNAPPING_EXCHANGES = 5;
static const double SNAPPING_WARMTH = 0.45; /* of the melting temperature */
static const double SWEEP_WORK_PER_VERTEX = 8;

static const range FITTING_SHARE = {0.05, 0.7}; /* of the work */

static const range SNAP = {0.8, 12}; /* in units of the melting temperature */

/* From a firm capacity to a soft one. */
static const range TOLERANCE = {0.03, 4};
static const range OVERLOADED_SHARE = {0.05, 0.5};
static const range CURVATURE = {2, 0.1};

/* Factors, from the first stage to the last. */
static const range TOLERANCE_DECAY = {1, 0.1};
static const range STEERING_DECAY = {1, 0.2};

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

/* A long annealing can afford slow prices, whose swings disturb it less. */
static steering steering_at(const walker *walk, const schedule *cooling, double progress)
{
    const double sweeps = cooling->work / (SWEEP_WORK_PER_VERTEX * (double)walk->state->net->n);
    const double decay = along(STEERING_DECAY, progress);
    return (steering){.tolerance =
                          along(TOLERANCE, cooling->softness) * along(TOLERANCE_DECAY, progress),
                      .share = along(OVERLOADED_SHARE, cooling->softness) * decay,
                      .rate = fmin(0.5, 2.5 / sqrt(sweeps)) * decay};
}

/* Prices only rise, at first for clear overloads. Then, rising for the least overload, they push
 * what is left from group to group until it meets spare room. `balance` does the rest. */
static void remove_overloads(walker *walk, const schedule *cooling, double work, double fitting)
{
    effort *run = walk->run;
    const double rate = steering_at(walk, cooling, 0).rate;
    const double tolerance = steering_at(walk, cooling, 1).tolerance;
    walk_until(walk, run->work + work + fitting / 4, (steering){tolerance, 0, rate});
    if (fitting > 0) {
        walk_until(walk, run->work + fitting / 2, (steering){0, 0, 3 * rate});
    }
    balance(walk->state, run, walk->state->net->equal_loads ? 0 : 8 * work);
    walker_note(walk);
}

/* Downhill only, or nearly, under a hard capacity. */
static void quench(walker *walk, double work)
{
    walk->T *= 0.3;
    walker_reprice(walk, 0, HUGE_VAL, HUGE_VAL);
    walk_until(walk, walk->run->work + work, (steering){0, 0, 0});
}

static double fitting_work(const walker *walk, const schedule *cooling)
{
    return walk->state->net->equal_loads || cooling->rough
               ? 0
               : along(FITTING_SHARE, cooling->fitting) * cooling->work;
}

void anneal_to_cool(walker *walk, const schedule *cooling, double cut[ANNEALING_STAGES])
{
    walk->T = cooling->hot;
    walk->curvature = along(CURVATURE, cooling->softness);
    walk->swap_turns = (size_t)lround(WALK_MOST_SWAP_TURNS * cooling->swapping);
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
 * little off and freezes the walk there. A rising snap makes them exact one after another, each
 * when that is cheap, while the others are still warm enough to adapt. */
static void snap_to_capacity(walker *walk, const schedule *cooling, double work)
{
    const double start = walk->run->work;
    const steering aim = {
        .tolerance = 0.1, .share = 0.3, .rate = steering_at(walk, cooling, 1).rate};
    walk->exchanging = SNAPPING_EXCHANGES;
    walk->T = fmin(cooling->hot, SNAPPING_WARMTH * cooling->melting);
    for (size_t stage = 0; stage < ANNEALING_STAGES; stage++) {
        walker_set_snap(walk, cooling->melting * along(SNAP, progress_at(stage)));
        (void)walk_until(walk, start + work * (double)(stage + 1) / ANNEALING_STAGES, aim);
    }
    walker_set_snap(walk, 3 * walk->snap);
}

void anneal_to_fit(walker *walk, const schedule *cooling, double work, double fitting)
{
    if (fitting > 0 && grouping_is_tight(walk->state)) {
        snap_to_capacity(walk, cooling, fitting);
        fitting = 0;
    }
    walk->T *= 0.7;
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
