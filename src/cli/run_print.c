/* The result of a run, as text and as JSON. */
#include "cli/json.h"
#include "cli/run.h"

#include <math.h>

static void print_estimate(const char *source, double estimate)
{
    if (isfinite(estimate)) {
        console_row("estimate", "%.8g (%s)", estimate, source);
    }
}

static void print_side(const char *label, const char *bound, bool proved, const shown_bounds *shown)
{
    static const char *const VALUES[] = {[GPB_OBJECTIVE_MIN_CUT] = "cut",
                                         [GPB_OBJECTIVE_MAX_CUT] = "cut",
                                         [GPB_OBJECTIVE_MODULARITY] = "modularity",
                                         [GPB_OBJECTIVE_CLUSTER_EDITING] = "edits",
                                         [GPB_OBJECTIVE_CLIQUE_PARTITION] = "inside weight"};
    if (proved) {
        console_row(label, "%s (proved)", bound);
    } else if (bound != NULL) {
        console_row(label, "%s (the %s of a partition)", bound, VALUES[shown->objective]);
    } else {
        console_row(label, "none (%s)", shown->why_none);
    }
}

void print_bounds(shown_bounds shown)
{
    print_side("lower bound", shown.lower, !shown.maximised, &shown);
    print_side("upper bound", shown.upper, shown.maximised, &shown);
    if (shown.lower != NULL && shown.upper != NULL) {
        console_row("gap", "%.3g%%", percent_rounded_up(shown.gap));
    }
}

/* Advice to loosen the problem is due only if the search had its full time. */
static const char *why_no_partition(const solver_run *run, gpb_outcome outcome)
{
    if (run->options.heuristic == GPB_HEURISTIC_NONE) {
        return "no partition was sought";
    }
    if (run->options.exact || outcome == GPB_OUTCOME_TIME_LIMIT ||
        outcome == GPB_OUTCOME_INTERRUPTED || outcome == GPB_OUTCOME_NODE_LIMIT ||
        outcome == GPB_OUTCOME_WRITE_FAILED) {
        return "no partition was found before the run stopped";
    }
    if (gpb_problem_describe(run->loaded.problem)->constrained) {
        return "no partition was found; --exact finds one, or proves that there is none";
    }
    if (option_given(run->line, "ufactor")) {
        return "no partition was found; try --exact or a larger --ufactor";
    }
    return option_given(run->line, "capacity")
               ? "no partition was found; try --exact, more --parts or a larger --capacity"
               : "no partition was found; try --exact or a larger --imbalance";
}

/* "converged" alone would suggest that the estimate is the relaxation's optimum. */
static const char *why_converged(const solver_run *run, const gpb_summary *summary)
{
    if (run->stopped_at_claim) {
        return "the claim is settled; better bounds may be provable";
    }
    if (summary->relaxation == GPB_RELAXATION_FLOW) {
        return "more rounds gain little; with --time-limit the flows use all of it";
    }
    if (summary->relaxation_solved) {
        return "the relaxation is solved to the tolerance";
    }
    return summary->relaxation == GPB_RELAXATION_CUTS
               ? "more inequalities did not pay; the relaxation is not solved"
               : "the rounded bound cannot rise; the relaxation is not solved";
}

void run_print(const solver_run *run)
{
    const gpb_summary *summary = gpb_result_summary(run->result);
    const gpb_problem_info *problem = gpb_problem_describe(run->loaded.problem);
    print_bounds((shown_bounds){summary->lower_bound, summary->upper_bound, problem->objective,
                                problem->maximised, summary->gap,
                                why_no_partition(run, summary->outcome)});
    const bool branched = summary->leaves > 1 && (run->options.exact || summary->nodes > 1);
    char relaxation[48];
    (void)snprintf(relaxation, sizeof relaxation, "%s relaxation, %s",
                   relaxation_name(summary->relaxation),
                   branched ? "before branching" : "last iterate");
    print_estimate(relaxation, summary->relaxation_value);
    if (run->options.method == GPB_METHOD_PAPER) {
        print_estimate("Algorithm 2", summary->eigenvalue_bound);
        print_estimate("Algorithm 3", summary->lp_bound);
    }
    if (run->options.exact || summary->leaves > 1) {
        console_row("proof tree", "%zu %s; this run solved %zu node%s", summary->leaves,
                    summary->leaves == 1 ? "leaf" : "leaves", summary->nodes,
                    plural(summary->nodes));
    }
    if (summary->open_nodes > 0) {
        console_row("open nodes", "%zu; a case stays one leaf until both of its parts are solved",
                    summary->open_nodes);
    }
    console_status(summary->outcome, summary->iterations, summary->seconds);
    if (summary->outcome == GPB_OUTCOME_CONVERGED) {
        console_row("because", "%s", why_converged(run, summary));
    } else if (summary->outcome == GPB_OUTCOME_SHARE_DONE) {
        console_row("because", "this share has no weak leaf left; merge it with the others");
    } else if (summary->seconds_needed > 0) {
        console_row("because", "one iteration and its certificate need a limit of about %.0f s",
                    ceil(summary->seconds_needed));
    }
    if (summary->flows_prove_more) {
        console_row("hint", "%s", "--relaxation flow proves a higher bound on this graph");
    }
}

static void print_partition_json(const gpb_graph *graph, const size_t *partition)
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    json_key("partition");
    for (size_t vertex = 0; partition != NULL && vertex < info->vertices; vertex++) {
        put(stdout, "%s%zu", vertex == 0 ? "[" : ", ", partition[vertex]);
    }
    put(stdout, "%s", partition != NULL ? "]" : "null");
    json_key("vertex_names");
    for (size_t vertex = 0; info->has_names && vertex < info->vertices; vertex++) {
        put(stdout, "%s", vertex == 0 ? "[" : ", ");
        json_put_text(gpb_graph_vertex_name(graph, vertex));
    }
    put(stdout, "%s", info->has_names ? "]" : "null");
}

void run_print_json(const solver_run *run)
{
    const gpb_summary *summary = gpb_result_summary(run->result);
    json_text("relaxation", relaxation_name(summary->relaxation));
    json_text("method", run->options.method == GPB_METHOD_PAPER ? "paper" : "fast");
    json_text("status", gpb_outcome_name(summary->outcome));
    json_exact("lower_bound", summary->lower_bound);
    json_exact("upper_bound", summary->upper_bound);
    json_text("lower_fraction", summary->lower_fraction);
    json_text("upper_fraction", summary->upper_fraction);
    json_real("gap", summary->gap);
    json_flag("optimal", summary->optimal);
    json_real("relaxation_value", summary->relaxation_value);
    json_flag("relaxation_solved", summary->relaxation_solved);
    json_real("eigenvalue_bound_estimate", summary->eigenvalue_bound);
    json_real("lp_bound_estimate", summary->lp_bound);
    json_count("triangles", summary->triangles);
    json_count("inequalities", summary->inequalities);
    json_count("nodes", summary->nodes);
    json_count("open_nodes", summary->open_nodes);
    json_count("leaves", summary->leaves);
    json_count("iterations", summary->iterations);
    json_real("seconds", round(summary->seconds * 1e6) / 1e6);
    json_real("seconds_needed",
              summary->seconds_needed > 0 ? summary->seconds_needed : (double)NAN);
    print_partition_json(run->loaded.graph, summary->partition);
}
