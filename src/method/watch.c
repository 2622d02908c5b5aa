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
                   .lower = NAN,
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

void watch_stop(watch *clock, gpb_outcome outcome)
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

gpb_moment watch_moment(const watch *clock)
{
    const gpb_graph *graph = clock->graph;
    return (gpb_moment){
        .seconds = machine_seconds() - clock->started,
        .lower_bound = graph != NULL ? graph_cost_as_weight(graph, clock->lower) : clock->lower,
        .upper_bound = graph != NULL ? graph_cost_as_weight(graph, clock->cut) : clock->cut,
        .nodes = clock->nodes,
        .open_nodes = clock->open_nodes};
}

void watch_prove(watch *clock, const mpz_t lower)
{
    clock->lower = fmax(clock->lower, exact_scaled(lower, clock->graph->cost_shift));
    if (clock->past != NULL) {
        history_note(clock->past, watch_moment(clock));
    }
}

bool watch_report(watch *clock, gpb_progress report)
{
    clock->cut = fmin(clock->cut, report.cut);
    const gpb_moment now = watch_moment(clock);
    if (clock->past != NULL) {
        history_note(clock->past, now);
    }
    report.cut = clock->cut;
    report.iteration = clock->iterations;
    report.seconds = now.seconds;
    report.relaxation = clock->relaxation;
    report.inequalities = report.inequalities > 0 ? report.inequalities : report.triangles;
    report.lower_bound = now.lower_bound;
    report.nodes = now.nodes;
    report.open_nodes = now.open_nodes;
    if (clock->graph != NULL) {
        convert_to_weights(clock->graph, &report);
    }
    if (clock->progress != NULL && !clock->progress(&report, clock->context)) {
        watch_stop(clock, GPB_OUTCOME_INTERRUPTED);
    }
    if (machine_seconds() >= clock->deadline) {
        watch_stop(clock, GPB_OUTCOME_TIME_LIMIT);
    }
    return !clock->stopped;
}

bool watch_next_iteration(watch *clock)
{
    if (clock->iterations - clock->uncounted >= clock->max_iterations) {
        watch_stop(clock, GPB_OUTCOME_ITERATION_LIMIT);
    }
    if (machine_seconds() >= clock->deadline) {
        watch_stop(clock, GPB_OUTCOME_TIME_LIMIT);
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
        [GPB_OUTCOME_NODE_LIMIT] = "node_limit",
        [GPB_OUTCOME_SHARE_DONE] = "share_done",
        [GPB_OUTCOME_WRITE_FAILED] = "write_failed",
    };
    return (size_t)outcome < sizeof names / sizeof names[0] ? names[outcome] : "unknown";
}
