#include "tree/checkpoint.h"

#include "base/machine.h"

#include <math.h>

/* By default the saves start early and grow rarer, and take at most a twentieth of the time. */
static const double FIRST_SAVE_SECONDS = 2;
static const double USUAL_SAVE_SECONDS = 60;
static const double WORK_PER_SAVE = 20;

static void schedule(checkpoint *saves, double run_seconds, double save_seconds)
{
    const double usual = fmin(fmax(run_seconds, FIRST_SAVE_SECONDS), USUAL_SAVE_SECONDS);
    saves->due =
        machine_seconds() +
        (saves->interval > 0 ? saves->interval : fmax(usual, WORK_PER_SAVE * save_seconds));
}

checkpoint checkpoint_start(const gpb_solve_options *options)
{
    checkpoint saves = {.path = options->exact ? options->checkpoint : NULL,
                        .interval = options->checkpoint_interval};
    schedule(&saves, 0, 0);
    return saves;
}

bool checkpoint_is_due(const checkpoint *saves, const budget *limits)
{
    return saves->path != NULL && machine_seconds() >= saves->due && !limits->stopped &&
           budget_fits(limits, limits->costs.seconds[STEP_WRITING]);
}

gpb_status checkpoint_save(checkpoint *saves, const certificate *whole, budget *limits,
                           gpb_error *error)
{
    const double began = machine_seconds();
    const gpb_status status = certificate_save(whole, saves->path, error);
    const double now = machine_seconds();
    limits->costs.seconds[STEP_WRITING] = fmax(limits->costs.seconds[STEP_WRITING], now - began);
    schedule(saves, now - limits->started, now - began);
    return status;
}
