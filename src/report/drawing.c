/* The graph, drawn by group with its cut edges. Too many edges would be one blot, and a large file;
 * so a sample of them stands for the rest, with the same share of cut edges. */
#include "base/random.h"
#include "report/figures.h"
#include "report/labels.h"
#include "report/markup.h"

#include <math.h>

#define CUT_COLOUR "#c8102e"
#define INNER_COLOUR "#707a82"

enum { MOST_EDGES_AMONG_DISCS = 1500 };

typedef struct drawing {
    FILE *out;
    const roster *members;
    placement plan;
    double radius; /* of a vertex */
    double share;  /* of the edges that is drawn */
    size_t cut_edges;
} drawing;

static size_t count_edges(const drawing *d, bool cut)
{
    return cut ? d->cut_edges : d->members->graph->m - d->cut_edges;
}

/* Dashes tell the cut edges in black and white too, but many would be a blur. */
static const char *dashes(const drawing *d, bool cut)
{
    return cut && d->share * (double)d->cut_edges <= 150 ? "5 3" : "none";
}

/* The more edges there are, the finer and fainter they are drawn. */
static void draw_edges(const drawing *d, bool cut)
{
    const gpb_graph *graph = d->members->graph;
    const double count = d->share * (double)count_edges(d, cut);
    const double width = fmax(0.5, fmin(cut ? 2.2 : 1.4, 16 / sqrt(count + 1)));
    const double opacity = fmax(0.25, fmin(1, (d->plan.in_discs ? 7 : 18) / sqrt(count + 1)));
    markup_put(d->out,
               "<g class=\"%s\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-opacity=\"%.2f\"",
               cut ? "cut" : "uncut", cut ? CUT_COLOUR : INNER_COLOUR, width, opacity);
    markup_put(d->out, " stroke-dasharray=\"%s\">\n", dashes(d, cut));
    random_stream chance = {1};
    for (const graph_edge *edge = graph->edges; edge < graph->edges + graph->m; edge++) {
        if (random_uniform(&chance) < d->share && roster_cuts(d->members, edge) == cut) {
            const spot from = d->plan.spots[edge->from];
            const spot to = d->plan.spots[edge->to];
            markup_put(d->out, "<path d=\"M%.1f %.1f %.1f %.1f\"/>", from.x, from.y, to.x, to.y);
        }
    }
    markup_put(d->out, "</g>\n");
}

static void draw_team(const drawing *d, size_t team)
{
    const roster *members = d->members;
    markup_put(d->out, "<g fill=\"%s\" stroke=\"" INK "\" stroke-width=\"%.1f\">\n",
               roster_colour(members, team), fmin(1, d->radius / 7));
    for (size_t at = members->start[team]; at < members->start[team + 1]; at++) {
        const size_t vertex = members->order[at];
        char numeral[ROSTER_NUMERAL_SIZE];
        markup_put(d->out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"><title>",
                   d->plan.spots[vertex].x, d->plan.spots[vertex].y, d->radius);
        markup_text(d->out, roster_name(members, vertex, numeral));
        markup_put(d->out, "</title></circle>");
    }
    markup_put(d->out, "</g>\n");
}

static void draw_key_line(const drawing *d, bool cut)
{
    const int x = cut ? 170 : 350;
    const double y = d->plan.height + 10;
    const size_t count = count_edges(d, cut);
    markup_put(d->out,
               "<path d=\"M%d %.0fh26\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>",
               x, y, cut ? CUT_COLOUR : INNER_COLOUR, dashes(d, cut));
    markup_put(d->out, "<text x=\"%d\" y=\"%.0f\">%zu edge%s %s</text>\n", x + 33, y + 4, count,
               count == 1 ? "" : "s", cut ? "cut" : "inside groups");
}

static void write_caption(const drawing *d, bool labelled)
{
    const roster *members = d->members;
    if (members->partition == NULL) {
        markup_put(d->out, "There is no partition to show. ");
    } else {
        markup_put(d->out, "%s, and the cut edges are red. ",
                   d->plan.in_discs ? "Each group is drawn apart" : "Each group has its colour");
    }
    if (members->teams > ROSTER_COLOURS) {
        markup_put(d->out, "The colours repeat after %d groups. ", ROSTER_COLOURS);
    }
    if (d->share < 1) {
        markup_put(d->out, "One edge in about %.0f is drawn, chosen at random. ", 1 / d->share);
    }
    if (!labelled) {
        markup_put(d->out, "<span class=\"on-screen\">Point at a vertex for its name.</span>");
    }
}

gpb_status figure_graph(canvas to, const roster *members, gpb_error *error)
{
    const gpb_graph *graph = members->graph;
    TRY(graph_require_dense(graph->n, "a drawing", error));
    drawing d = {.out = to.out, .members = members, .share = 1};
    TRY(placement_init(&d.plan, members, labels_margin(members), error));
    const double room = d.plan.spacing * (graph->n > MOST_LABELS ? 0.3 : 0.38);
    d.radius = labels_radius(members, fmax(2, fmin(13, room)));
    for (size_t e = 0; e < graph->m; e++) {
        d.cut_edges += roster_cuts(members, &graph->edges[e]);
    }
    if (d.plan.in_discs && graph->m > MOST_EDGES_AMONG_DISCS) {
        d.share = 1 / ceil((double)graph->m / MOST_EDGES_AMONG_DISCS);
    }
    const bool parted = members->partition != NULL;
    figure_begin(to, "graph", parted ? "The partition" : "The graph",
                 d.plan.height + (parted ? 26 : 0));
    draw_edges(&d, false);
    draw_edges(&d, true);
    for (size_t team = 0; team < members->teams; team++) {
        draw_team(&d, team);
    }
    const bool labelled = labels_draw(to.out, members, &d.plan, d.radius);
    if (parted) {
        draw_key_line(&d, true);
        draw_key_line(&d, false);
    }
    figure_caption(to);
    write_caption(&d, labelled);
    figure_end(to);
    placement_free(&d.plan);
    return GPB_OK;
}
