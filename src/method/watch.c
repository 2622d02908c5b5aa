#include "method/watch.h"

#include "base/machine.h"
#include "graph/graph.h"

#include <math.h>

watch watch_start(double time_limit, size_t max_iterations, gpb_progress_callback progress,
                  void *context)
{
    const double now = machine_seconds();
    return (watch){.started = now,
                   .deadline = time_limit > 0 ? now + time_limit : HUGE_VAL,
                   .max_iterations = max_iterations,
                   .progress = progress,
                   .context = context,
                   .cut = NAN,
                   .outcome = GPB_OUTCOME_CONVERGED};
}

gpb_progress watch_blank_report(gpb_phase phase)
{
    return (gpb_progress){.phase = phase,
                          .primal_value = NAN,
                          .dual_value = NAN,
                          .residual = NAN,
                          .step = NAN,
                          .eigenvalue_bound = NAN,
                          .lp_bound = NAN,
                          .cut = NAN};
}

static void stop(watch *clock, gpb_outcome outcome)
{
    if (!clock->stopped || outcome == GPB_OUTCOME_INTERRUPTED) {
        clock->outcome = outcome;
    }
    clock->stopped = true;
}

static void convert_to_weights(const gpb_graph *graph, gpb_progress *report)
{
    double *const values[] = {&report->primal_value, &report->dual_value, &report->eigenvalue_bound,
                              &report->lp_bound, &report->cut};
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++) {
        *values[i] = graph_cost_as_weight(graph, *values[i]);
    }
}

bool watch_report(watch *clock, gpb_progress report)
{
    const double now = machine_seconds();
    clock->cut = fmin(clock->cut, report.cut);
    report.cut = clock->cut;
    report.iteration = clock->iterations;
    report.seconds = now - clock->started;
    if (clock->graph != NULL) {
        convert_to_weights(clock->graph, &report);
    }
    if (clock->progress != NULL && !clock->progress(&report, clock->context)) {
        stop(clock, GPB_OUTCOME_INTERRUPTED);
    }
    if (now >= clock->deadline) {
        stop(clock, GPB_OUTCOME_TIME_LIMIT);
    }
    return !clock->stopped;
}

bool watch_next_iteration(watch *clock)
{
    if (clock->iterations >= clock->max_iterations) {
        stop(clock, GPB_OUTCOME_ITERATION_LIMIT);
    }
    if (machine_seconds() >= clock->deadline) {
        stop(clock, GPB_OUTCOME_TIME_LIMIT);
    }
    clock->iterations += !clock->stopped;
    return !clock->stopped;
}

const char *gpb_outcome_name(gpb_outcome outcome)
{
    static const char *const names[] = {
        [GPB_OUTCOME_OPTIMAL] = "optimal",
        [GPB_OUTCOME_CONVERGED] = "converged",
        [GPB_OUTCOME_TARGET_REACHED] = "target_reached",
        [GPB_OUTCOME_ITERATION_LIMIT] = "iteration_limit",
        [GPB_OUTCOME_TIME_LIMIT] = "time_limit",
        [GPB_OUTCOME_INTERRUPTED] = "interrupted",
        [GPB_OUTCOME_PRIMAL_INFEASIBLE] = "primal_infeasible",
        [GPB_OUTCOME_DUAL_INFEASIBLE] = "dual_infeasible",
    };
    return (size_t)outcome < sizeof names / sizeof names[0] ? names[outcome] : "unknown";
}
