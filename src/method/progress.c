#include "method/progress.h"

#include "graph/problem.h"

#include <math.h>

progress_log progress_start(gpb_progress_callback callback, void *context)
{
    return (progress_log){.callback = callback, .context = context, .cut = NAN, .lower = NAN};
}

gpb_progress progress_blank(gpb_phase phase)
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

static double as_value(const progress_log *log, double cost)
{
    return log->problem != NULL ? problem_estimate(log->problem, cost) : cost;
}

static bool is_maximised(const progress_log *log)
{
    return log->problem != NULL && objective_is_maximised(&log->problem->stated->aim);
}

gpb_moment progress_moment(const progress_log *log, double seconds)
{
    const bool maximised = is_maximised(log);
    return (gpb_moment){.seconds = seconds,
                        .lower_bound = as_value(log, maximised ? log->cut : log->lower),
                        .upper_bound = as_value(log, maximised ? log->lower : log->cut),
                        .nodes = log->nodes,
                        .open_nodes = log->open_nodes};
}

void progress_note(const progress_log *log, double seconds)
{
    if (log->past != NULL) {
        history_note(log->past, progress_moment(log, seconds));
    }
}

bool progress_report(progress_log *log, gpb_progress report)
{
    log->cut = fmin(log->cut, report.cut);
    progress_note(log, report.seconds);
    report.cut = log->cut;
    const gpb_moment now = progress_moment(log, report.seconds);
    report.lower_bound = now.lower_bound;
    report.upper_bound = now.upper_bound;
    report.maximised = is_maximised(log);
    report.relaxation = log->relaxation;
    report.inequalities = report.inequalities > 0 ? report.inequalities : report.triangles;
    report.nodes = log->nodes;
    report.open_nodes = log->open_nodes;
    double *const values[] = {&report.primal_value, &report.dual_value, &report.eigenvalue_bound,
                              &report.lp_bound, &report.cut};
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++) {
        *values[i] = as_value(log, *values[i]);
    }
    return log->callback == NULL || log->callback(&report, log->context);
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
