/* A report: the words around the figures, and the page that holds them. */
#include "report/page.h"

#include "audit/bounds.h"
#include "report/figures.h"
#include "report/markup.h"

#include <string.h>

/* Every rule is confined to the report, which may stand in someone else's page. */
static const char STYLE[] =
    "<style>\n"
    ".gpbound{font:15px/1.45 Helvetica,Arial,sans-serif;color:" INK ";background:#fff;"
    "max-width:720px;margin:auto;padding:12px 16px;overflow-wrap:anywhere;text-align:left}\n"
    ".gpbound h1{font-size:22px;margin:8px 0}\n"
    ".gpbound h2{font-size:17px;margin:22px 0 6px;break-after:avoid}\n"
    ".gpbound .verdict{font-size:17px;border-left:4px solid #1b5ea8;padding-left:12px}\n"
    ".gpbound table{border-collapse:collapse;color:inherit;font-size:inherit;table-layout:auto;"
    "margin:0}\n"
    ".gpbound th,.gpbound td{text-align:left;vertical-align:top;padding:2px 16px 2px 0;"
    "background:#fff}\n"
    ".gpbound th{white-space:nowrap}\n"
    ".gpbound .groups td{border-top:1px solid #ddd;min-width:4em}\n"
    ".gpbound figure{margin:0;break-inside:avoid;position:relative}\n"
    ".gpbound figure>svg{display:block;max-width:100%;height:auto}\n"
    ".gpbound figcaption,.gpbound footer{font-size:13px;color:#555;margin-top:6px}\n"
    ".gpbound button{position:absolute;top:0;right:0;cursor:pointer}\n"
    ".gpbound summary{cursor:pointer}\n"
    ".gpbound pre{background:#f3f3f3;color:inherit;padding:8px 12px;white-space:pre-wrap}\n"
    "@media print{.gpbound button,.gpbound .on-screen,.gpbound details:not([open])"
    "{display:none}}\n"
    "</style>\n";

/* The buttons are made here, so that none is left idle where scripts do not run. */
static const char SCRIPT[] =
    "<script>\n"
    "for (const figure of document.querySelectorAll('.gpbound figure')) {\n"
    "  if (figure.querySelector('button')) continue;\n"
    "  const button = figure.appendChild(document.createElement('button'));\n"
    "  button.textContent = 'Save as SVG';\n"
    "  button.onclick = () => {\n"
    "    const image = new XMLSerializer().serializeToString(figure.querySelector('svg'));\n"
    "    const link = document.createElement('a');\n"
    "    link.href = URL.createObjectURL(new Blob([image], {type: 'image/svg+xml'}));\n"
    "    link.download = figure.dataset.name + '.svg';\n"
    "    link.click();\n"
    "  };\n"
    "}\n"
    "</script>\n";

static const char *plural(size_t count, const char *one, const char *many)
{
    return count == 1 ? one : many;
}

static void write_bounds_in_words(FILE *out, const gpb_result *result)
{
    const gpb_summary *summary = gpb_result_summary(result);
    const gpb_problem_info *problem = gpb_problem_describe(result->problem);
    const objective_words *words = words_for_objective(problem->objective);
    const bool maximised = problem->maximised;
    if (summary->optimal) {
        markup_put(out,
                   "<b>The partition is optimal.</b> It %s %s, and it is proved that no "
                   "partition %s.",
                   words->has, bounds_of_result(result).reached, words->does_better);
    } else if (summary->partition != NULL) {
        markup_put(out,
                   "<b>The %s is between %s and %s.</b> It is proved that no partition "
                   "%s than the %s figure, and the partition below %s the %s.",
                   words->optimum, summary->lower_bound, summary->upper_bound, words->does_better,
                   maximised ? "second" : "first",
                   problem->objective == GPB_OBJECTIVE_MIN_CUT ? words->has : "reaches",
                   maximised ? "first" : "second");
    } else {
        markup_put(out,
                   "<b>No partition %s than %s.</b> That is proved. The run gave no "
                   "partition, so there is no %s bound.",
                   words->does_better, maximised ? summary->upper_bound : summary->lower_bound,
                   words_for_direction(maximised)->reached);
    }
}

static void write_verdict(FILE *out, const gpb_result *result, const char *audit)
{
    markup_put(out, "<p class=\"verdict\">");
    if (audit != NULL) {
        markup_put(out, "<b>Verdict: ");
        markup_text(out, audit);
        markup_put(out, "</b><br>");
    }
    write_bounds_in_words(out, result);
    markup_put(out, "</p>\n");
}

static const char *why_it_ended(gpb_outcome outcome)
{
    switch (outcome) {
    case GPB_OUTCOME_OPTIMAL:
        return "the bounds met";
    case GPB_OUTCOME_CONVERGED:
        return "going on in the same way would not have helped";
    case GPB_OUTCOME_TARGET_REACHED:
        return "it reached its target; a longer run may prove more";
    case GPB_OUTCOME_ITERATION_LIMIT:
        return "it reached its limit on iterations";
    case GPB_OUTCOME_TIME_LIMIT:
        return "it reached its limit on time";
    case GPB_OUTCOME_NODE_LIMIT:
        return "it reached its limit on nodes";
    case GPB_OUTCOME_SHARE_DONE:
        return "it finished its share of the work";
    case GPB_OUTCOME_WRITE_FAILED:
        return "it could not write to the disk";
    case GPB_OUTCOME_INTERRUPTED:
        return "it was interrupted";
    default:
        return gpb_outcome_name(outcome);
    }
}

static void write_bound(FILE *out, const char *side, const char *decimal, const char *fraction)
{
    if (decimal == NULL) {
        return;
    }
    markup_put(out, "<tr><th>%s bound</th><td>%s", side, decimal);
    if (fraction != NULL) {
        markup_put(out, " (exactly %s)", fraction);
    }
    markup_put(out, "</td></tr>\n");
}

static void write_facts(FILE *out, const gpb_result *result)
{
    const gpb_graph *graph = result->problem->graph;
    const gpb_summary *summary = gpb_result_summary(result);
    markup_put(out, "<table>\n<tr><th>Graph</th><td>%zu %s, %zu %s</td></tr>\n", graph->n,
               plural(graph->n, "vertex", "vertices"), graph->m, plural(graph->m, "edge", "edges"));
    markup_put(out, "<tr><th>Problem</th><td>%s</td></tr>\n",
               gpb_problem_describe(result->problem)->description);
    write_bound(out, "Lower", summary->lower_bound, summary->lower_fraction);
    write_bound(out, "Upper", summary->upper_bound, summary->upper_fraction);
    if (summary->partition != NULL) {
        char gap[GPB_NUMBER_SIZE];
        bounds_gap_percent(bounds_of_result(result), gap);
        markup_put(out, "<tr><th>Gap</th><td>%s%%</td></tr>\n", gap);
    }
    markup_put(out, "<tr><th>Proof</th><td>");
    if (summary->leaves > 1) {
        markup_put(out, "a tree with %zu leaves", summary->leaves);
    } else {
        markup_put(out, "a single case");
    }
    if (summary->open_nodes > 0) {
        markup_put(out,
                   ". Nodes solved: %zu, still open: %zu. A case stays one leaf until both of its "
                   "parts are solved",
                   summary->nodes, summary->open_nodes);
    }
    markup_put(out, "</td></tr>\n<tr><th>Run</th><td>%.2f s, until %s</td></tr>\n</table>\n",
               summary->seconds, why_it_ended(summary->outcome));
}

static void write_check(FILE *out, const char *path)
{
    markup_put(out, "<h2>Check it yourself</h2>\n<p>");
    if (path == NULL || strcmp(path, "-") == 0) {
        markup_put(out, "Save the run's certificate in a file, say <code>proof.cert</code>. ");
        path = "proof.cert";
    }
    markup_put(out, "This command verifies the certificate in integer arithmetic, without trusting "
                    "the solver or this page:</p>\n<pre>");
    const size_t length = strlen(path);
    const bool packed = length >= 3 && strcmp(path + length - 3, ".gz") == 0;
    markup_put(out, "%s", packed ? "gzip -dc " : "gpbound-check ");
    markup_shell_word(out, path);
    markup_put(out, "%s</pre>\n", packed ? " | gpbound-check -" : "");
}

static void write_team_weight(FILE *out, const roster *members, size_t team)
{
    mpz_t total;
    mpz_init(total);
    for (size_t at = members->start[team]; at < members->start[team + 1]; at++) {
        mpz_t view;
        mpz_add(total, total,
                exact_array_get(&members->graph->vertex_weights, members->order[at], view));
    }
    char text[GPB_NUMBER_SIZE];
    exact_format(total, members->graph->vertex_unit, text);
    mpz_clear(total);
    markup_put(out, "<td>%s</td>", text);
}

static void write_team(FILE *out, const roster *members, size_t team)
{
    markup_put(out, "<tr><td><span style=\"color:%s\">&#x25CF;</span> %zu</td><td>%zu</td>",
               roster_colour(members, team), roster_group(members, team),
               roster_size(members, team));
    if (members->graph->info.has_vertex_weights) {
        write_team_weight(out, members, team);
    }
    for (size_t at = members->start[team]; at < members->start[team + 1]; at++) {
        char numeral[ROSTER_NUMERAL_SIZE];
        markup_put(out, "%s<bdi>", at == members->start[team] ? "<td>" : ", ");
        markup_text(out, roster_name(members, members->order[at], numeral));
        markup_put(out, "</bdi>");
    }
    markup_put(out, "</td></tr>\n");
}

static void write_teams(FILE *out, const roster *members)
{
    enum { MOST_LISTED_AT_ONCE = 120 };
    markup_put(out,
               "<details%s><summary>The vertices of each group</summary>\n"
               "<table class=\"groups\"><tr><th>Group</th><th>Size</th>%s<th>Vertices</th></tr>\n",
               members->graph->n <= MOST_LISTED_AT_ONCE ? " open" : "",
               members->graph->info.has_vertex_weights ? "<th>Weight</th>" : "");
    for (size_t team = 0; team < members->teams; team++) {
        write_team(out, members, team);
    }
    markup_put(out, "</table></details>\n");
}

gpb_status page_write_fragment(FILE *out, const gpb_result *result, const roster *members,
                               const gpb_report_options *options, gpb_error *error)
{
    const gpb_summary *summary = gpb_result_summary(result);
    markup_put(out, "<div class=\"gpbound tex2jax_ignore mathjax_ignore\">%s<h1>", STYLE);
    markup_text(out, options->title);
    markup_put(out, "</h1>\n");
    write_verdict(out, result, options->verdict);
    write_facts(out, result);
    const canvas page = {.out = out};
    const bool drawn = members->graph->n <= GPB_MAX_VERTICES;
    if (drawn) {
        TRY(figure_graph(page, members, error));
    } else {
        markup_put(out, "<p>The graph has too many vertices to draw or list.</p>\n");
    }
    if (drawn && summary->partition != NULL) {
        write_teams(out, members);
    }
    if (!figure_bounds(page, result)) {
        markup_put(out, "<p>The bounds are too large or too small to draw against time.</p>\n");
    }
    if (summary->nodes > 1 || summary->leaves > 1) {
        figure_tree(page, result);
    }
    if (gpb_result_iterate(result) != NULL) {
        TRY(figure_matrix(page, members, gpb_result_iterate(result), error));
    }
    write_check(out, options->certificate);
    markup_put(out, "<footer>gpbound %s</footer>\n%s</div>\n", gpb_version(), SCRIPT);
    return GPB_OK;
}

gpb_status page_write(FILE *out, const gpb_result *result, const roster *members,
                      const gpb_report_options *options, gpb_error *error)
{
    markup_put(out, "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
                    "<link rel=\"icon\" href=\"data:,\"><title>");
    markup_text(out, options->title);
    markup_put(out, "</title></head><body>\n");
    TRY(page_write_fragment(out, result, members, options, error));
    markup_put(out, "</body></html>\n");
    return GPB_OK;
}
