#include "search/effort.h"

#include "base/machine.h"

#include <string.h>

static const double WORK_PER_SECOND = 1e9;
static const double WORK_BETWEEN_POLLS = 2e5;
static const double SECONDS_BETWEEN_REPORTS = 0.1;
static const double FIRST_LOOK_SHARE = 0.1;

/* In step with the relaxation's time: about 10 ms at n = 30, 0.1 s at 100 and 1.5 s at 1000. */
static double default_budget(const heuristic_request *request)
{
    const double n = (double)request->problem->n;
    const double work = fmin(1e4 * n * n, 1.5e6 * n) * (request->share > 0 ? request->share : 1);
    return request->X == NULL ? FIRST_LOOK_SHARE * work : work;
}

static bool at_floor(const effort *run)
{
    return run->best->found && run->best->cut <= run->request->floor;
}

effort effort_start(const heuristic_request *request, incumbent *best)
{
    effort run = {
        .request = request,
        .best = best,
        .random = {request->seed},
        .budget =
            request->seconds > 0 ? request->seconds * WORK_PER_SECOND : default_budget(request),
        .started = machine_seconds(),
    };
    run.halted = request->clock->stopped || at_floor(&run);
    return run;
}

static void report(effort *run)
{
    gpb_progress progress = watch_blank_report(GPB_PHASE_HEURISTIC);
    progress.cut = run->best->found ? run->best->cut : NAN;
    run->halted |= !watch_report(run->request->clock, progress);
    run->reported = run->elapsed;
}

static void poll_clock(effort *run)
{
    const heuristic_request *request = run->request;
    const double now = machine_seconds();
    run->elapsed = now - run->started;
    run->next_poll = run->work + WORK_BETWEEN_POLLS;
    run->halted |= request->seconds > 0 && run->elapsed >= request->seconds;
    if (run->elapsed >= run->reported + SECONDS_BETWEEN_REPORTS ||
        now >= request->clock->deadline) {
        report(run);
    }
}

bool effort_spend(effort *run, double work)
{
    run->work += work;
    if (run->work >= run->next_poll && !run->halted) {
        poll_clock(run);
    }
    return !run->halted;
}

double effort_used(const effort *run)
{
    if (run->halted) {
        return 1;
    }
    const double seconds = run->request->seconds;
    return seconds > 0 ? run->elapsed / seconds : run->work / run->budget;
}

/* The cut is summed afresh, since a running total drifts when costs are not small integers. */
void effort_offer(effort *run, const size_t *group)
{
    const gpb_graph *graph = run->request->problem->graph;
    double cut = 0;
    for (size_t e = 0; e < graph->m; e++) {
        const graph_edge edge = graph->edges[e];
        cut += group[edge.from] != group[edge.to] ? edge.cost : 0;
    }
    incumbent *best = run->best;
    if (!best->found || cut < best->cut) {
        memcpy(best->group, group, graph->n * sizeof *group);
        best->cut = cut;
        best->found = true;
        run->halted |= at_floor(run);
        report(run);
    }
    effort_spend(run, (double)(graph->n + 2 * graph->m));
}
