/* The run's history as charts against time: the two bounds, and the proof tree. */
#include "audit/bounds.h"
#include "report/figures.h"
#include "report/markup.h"

#include <math.h>

enum { CHART_LEFT = 84, CHART_RIGHT = FIGURE_WIDTH - 16, CHART_TOP = 34, CHART_BOTTOM = 234 };

typedef struct chart_series {
    const char *name;
    const char *colour;
    const char *dashes;
    double (*value)(const gpb_moment *moment);
} chart_series;

typedef struct chart {
    FILE *out;
    const gpb_result *result;
    size_t moments;
    double seconds; /* at the right edge */
    double low;     /* the values at the lower and the upper edge */
    double high;
    double least_step; /* between two marks on the vertical axis */
} chart;

static const gpb_moment *moment_at(const chart *c, size_t index)
{
    return gpb_result_moment(c->result, index);
}

static chart chart_of(FILE *out, const gpb_result *result)
{
    chart c = {.out = out, .result = result, .seconds = 1e-3};
    for (; moment_at(&c, c.moments) != NULL; c.moments++) {
        c.seconds = fmax(c.seconds, moment_at(&c, c.moments)->seconds);
    }
    return c;
}

static double x_of(const chart *c, double seconds)
{
    return CHART_LEFT + (CHART_RIGHT - CHART_LEFT) * seconds / c->seconds;
}

static double y_of(const chart *c, double value)
{
    const double level = fmin(fmax((value - c->low) / (c->high - c->low), 0), 1);
    return CHART_BOTTOM - (CHART_BOTTOM - CHART_TOP) * level;
}

/* 1, 2 or 5 times a power of ten, for at most 6 marks in the range. */
static double round_step(double range)
{
    const double power = pow(10, floor(log10(range / 6)));
    const double factor = range / 6 / power;
    return power * (factor > 5 ? 10 : factor > 2 ? 5 : 2);
}

static void draw_axes(const chart *c)
{
    const double step = fmax(round_step(c->high - c->low), c->least_step);
    for (int mark = 0; (ceil(c->low / step) + mark) * step <= c->high; mark++) {
        const double value = (ceil(c->low / step) + mark) * step;
        markup_put(c->out, "<path d=\"M%d %.1fH%d\" stroke=\"#e4e4e4\"/>", CHART_LEFT,
                   y_of(c, value), CHART_RIGHT);
        markup_put(c->out, "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%.9g</text>\n",
                   CHART_LEFT - 7, y_of(c, value) + 4, value);
    }
    const double interval = round_step(c->seconds);
    for (int mark = 0; mark * interval <= c->seconds; mark++) {
        const double x = x_of(c, mark * interval);
        markup_put(c->out, "<path d=\"M%.1f %dv5\" stroke=\"" FAINT_INK "\"/>", x, CHART_BOTTOM);
        markup_put(c->out, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%.9g</text>\n", x,
                   CHART_BOTTOM + 19, mark * interval);
    }
    markup_put(c->out, "<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"" FAINT_INK "\"/>",
               CHART_LEFT, CHART_TOP, CHART_BOTTOM, CHART_RIGHT);
    markup_put(c->out, "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">seconds</text>\n",
               (CHART_LEFT + CHART_RIGHT) / 2, CHART_BOTTOM + 38);
}

/* A value holds until the next moment, so the line has steps. It starts where it is on the scale.
 */
static void draw_series(const chart *c, const chart_series *series, int key_left)
{
    markup_put(c->out, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"2\" ", series->colour);
    markup_put(c->out, "stroke-dasharray=\"%s\" d=\"M%d 14h26", series->dashes, key_left);
    double y = NAN;
    for (size_t i = 0; i < c->moments; i++) {
        const double value = series->value(moment_at(c, i));
        const double x = x_of(c, moment_at(c, i)->seconds);
        const bool on_scale = value >= c->low && value <= c->high;
        if (isnan(y) && on_scale) {
            const double before = i > 0 ? series->value(moment_at(c, i - 1)) : value;
            y = y_of(c, isnan(before) ? value : before);
            markup_put(c->out, "M%.1f %.1f", x, y);
        }
        if (on_scale && y != y_of(c, value)) {
            y = y_of(c, value);
            markup_put(c->out, "H%.1fV%.1f", x, y);
        }
    }
    if (isnan(y)) {
        markup_put(c->out, "\"/>");
    } else {
        markup_put(c->out, "H%d\"/><circle cx=\"%d\" cy=\"%.1f\" r=\"3.5\" fill=\"%s\"/>",
                   CHART_RIGHT, CHART_RIGHT, y, series->colour);
    }
    markup_put(c->out, "<text x=\"%d\" y=\"18\">%s</text>\n", key_left + 33, series->name);
}

static void draw_chart(canvas to, const chart *c, const char *name, const char *heading,
                       const chart_series *series, int count)
{
    figure_begin(to, name, heading, CHART_BOTTOM + 46);
    draw_axes(c);
    for (int i = 0; i < count; i++) {
        draw_series(c, &series[i], CHART_LEFT + 220 * i);
    }
    figure_caption(to);
}

/* ---- The bounds ---- */

static double lower_bound_at(const gpb_moment *moment)
{
    return moment->lower_bound;
}

static double upper_bound_at(const gpb_moment *moment)
{
    return moment->upper_bound;
}

/* The first bounds can be so far off that the rest would be one line. So the scale reaches only as
 * far from the last bounds as a few times their gap, or what they gained in most of the run.
 * Returns whether a bound is left off it. */
static bool scale_bounds(chart *c)
{
    const gpb_moment *last = moment_at(c, c->moments - 1);
    const double lower = fmin(last->lower_bound, last->upper_bound); /* either may be NaN */
    const double upper = fmax(last->lower_bound, last->upper_bound);
    double reach = fmax(2 * (upper - lower), 0.02 * fabs(upper));
    double least = lower;
    double most = upper;
    for (size_t i = 0; i < c->moments; i++) {
        const gpb_moment *moment = moment_at(c, i);
        least = fmin(least, moment->lower_bound);
        most = fmax(most, moment->upper_bound);
        if (moment->seconds >= c->seconds / 4) {
            reach = fmax(reach, fmax(lower - moment->lower_bound, moment->upper_bound - upper));
        }
    }
    c->low = fmax(least, lower - reach);
    c->high = fmin(most, upper + reach);
    const double pad = fmax(0.06 * (c->high - c->low), 1e-4 * fabs(upper));
    c->low -= pad > 0 ? pad : 1;
    c->high += pad > 0 ? pad : 1;
    return least < c->low || most > c->high;
}

bool figure_bounds(canvas to, const gpb_result *result)
{
    const gpb_problem_info *problem = gpb_problem_describe(result->problem);
    const objective_words *words = words_for_objective(problem->objective);
    const direction_words *sides = words_for_direction(problem->maximised);
    char proved[64];
    char reached[64];
    (void)snprintf(proved, sizeof proved, "%s bound (proved)", sides->proved);
    (void)snprintf(reached, sizeof reached, "%s bound (the best %s so far)", sides->reached,
                   words->value);
    const chart_series series[] = {
        {proved, "#1b5ea8", "none", problem->maximised ? upper_bound_at : lower_bound_at},
        {reached, "#c8102e", "6 3", problem->maximised ? lower_bound_at : upper_bound_at},
    };
    chart c = chart_of(to.out, result);
    const bool cropped = c.moments > 0 && scale_bounds(&c);
    if (!isnormal(c.high - c.low) || !isnormal((c.high - c.low) / 100)) {
        return false;
    }
    const bool parted = gpb_result_summary(result)->partition != NULL;
    draw_chart(to, &c, "bounds", "The bounds against time", series, parted ? 2 : 1);
    markup_put(to.out, "The %s lies %s %s. The %s bound %s only when a proof is made.%s",
               words->optimum, parted ? "between" : sides->worse,
               parted ? "the two lines" : "the line", sides->proved, sides->tightens,
               cropped ? " The first bounds are off the scale." : "");
    figure_end(to);
    return true;
}

/* ---- The tree ---- */

static double nodes_at(const gpb_moment *moment)
{
    return (double)moment->nodes;
}

static double open_nodes_at(const gpb_moment *moment)
{
    return (double)moment->open_nodes;
}

void figure_tree(canvas to, const gpb_result *result)
{
    static const chart_series NODES[] = {
        {"nodes solved", "#1b5ea8", "none", nodes_at},
        {"nodes still open", "#b36200", "6 3", open_nodes_at},
    };
    chart c = chart_of(to.out, result);
    c.least_step = 1;
    c.high = 1;
    for (size_t i = 0; i < c.moments; i++) {
        c.high = fmax(c.high, fmax(nodes_at(moment_at(&c, i)), open_nodes_at(moment_at(&c, i))));
    }
    c.high *= 1.06;
    draw_chart(to, &c, "tree", "The growth of the proof tree", NODES, 2);
    markup_put(to.out,
               "Each node is one case of the problem. A node whose bound is too weak is split "
               "into cases, which stay open until they are solved in turn.");
    figure_end(to);
}
