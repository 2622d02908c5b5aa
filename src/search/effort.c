#include "search/effort.h"

#include "base/machine.h"

static double default_work(const heuristic_request *request)
{
    const double n = (double)request->problem->n;
    const double work = fmin(DEFAULT_WORK_PER_PAIR * n, DEFAULT_WORK_PER_VERTEX) * n *
                        (request->share > 0 ? request->share : 1);
    return heuristic_is_first_look(request) ? FIRST_LOOK_SHARE * work : work;
}

static bool at_floor(const effort *run)
{
    return run->best->found && run->best->cut <= run->request->floor;
}

void effort_allow(effort *run, double work)
{
    const double in_time = budget_seconds_left(run->request->budget) * WORK_PER_SECOND;
    run->allowance = work;
    run->planned = fmin(work, fmax(WORK_BETWEEN_POLLS, in_time));
}

effort effort_start(const heuristic_request *request, incumbent *best)
{
    effort run = {
        .request = request,
        .best = best,
        .random = {request->seed},
        .started = machine_seconds(),
        .announced = best->found ? best->cut : HUGE_VAL,
    };
    effort_allow(&run,
                 request->seconds > 0 ? request->seconds * WORK_PER_SECOND : default_work(request));
    run.halted = request->budget->stopped || at_floor(&run);
    return run;
}

static void report(effort *run)
{
    gpb_progress progress = progress_blank(GPB_PHASE_HEURISTIC);
    progress.cut = run->best->found ? run->best->cut : NAN;
    run->halted |= !budget_report(run->request->budget, progress);
    run->reported = run->elapsed;
    run->announced = fmin(run->announced, progress.cut);
}

void effort_poll(effort *run)
{
    const heuristic_request *request = run->request;
    const double now = machine_seconds();
    run->elapsed = now - run->started;
    run->next_poll = run->work + WORK_BETWEEN_POLLS;
    run->halted |= request->seconds > 0 && run->elapsed >= request->seconds;
    if (run->elapsed >= run->reported + SECONDS_BETWEEN_REPORTS ||
        !budget_fits(request->budget, 0)) {
        report(run);
    }
}

bool effort_may_start(effort *run, double work)
{
    budget *limits = run->request->budget;
    if (!run->halted && !budget_fits_last(limits, FORECAST_MARGIN * work / WORK_PER_SECOND)) {
        budget_stop(limits, GPB_OUTCOME_TIME_LIMIT);
        run->halted = true;
    }
    return !run->halted;
}

double effort_used(const effort *run)
{
    if (run->halted) {
        return 1;
    }
    const double seconds = run->request->seconds;
    return seconds > 0 ? run->elapsed / seconds : run->work / run->allowance;
}

void effort_announce(effort *run)
{
    run->halted |= at_floor(run);
    if (run->best->found && run->best->cut < run->announced) {
        report(run);
    }
}

/* The cut is summed afresh, since a running total drifts when costs are not small integers. */
void effort_offer(effort *run, const size_t *group)
{
    const gpb_problem *problem = run->request->problem;
    incumbent_offer(run->best, problem, group);
    effort_announce(run);
    effort_spend(run, (double)(problem->n + 2 * problem->graph->m));
}

double sorting_work(size_t count)
{
    double work = 20;
    for (size_t rest = count; rest > 0; rest /= 2) {
        work += 7 * (double)count;
    }
    return work;
}
