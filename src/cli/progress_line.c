#include "cli/progress_line.h"

#include "cli/console.h"
#include "options/option_groups.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum line_field {
    SHOW_TIME,
    SHOW_STAGE,
    SHOW_BOUND,
    SHOW_CUT,
    SHOW_GAP,
    SHOW_ESTIMATE,
    SHOW_RESIDUAL,
    SHOW_COUNT
} line_field;

static const line_field LEAST_NEEDED_FIRST[SHOW_COUNT] = {
    SHOW_RESIDUAL, SHOW_ESTIMATE, SHOW_CUT, SHOW_STAGE, SHOW_TIME, SHOW_GAP, SHOW_BOUND};

enum { FIELD_SIZE = 64, DIGITS = 9 };
static const char SEPARATOR[] = "  ";

static void describe_stage(const gpb_progress *progress, bool general_sdp, char text[FIELD_SIZE])
{
    if (progress->phase == GPB_PHASE_TREE) {
        (void)snprintf(text, FIELD_SIZE, "nodes %zu done, %zu open", progress->nodes,
                       progress->open_nodes);
    } else if (progress->phase == GPB_PHASE_HEURISTIC) {
        (void)snprintf(text, FIELD_SIZE, "searching for partitions");
    } else if (general_sdp) {
        (void)snprintf(text, FIELD_SIZE, "iteration %zu", progress->iteration);
    } else {
        (void)snprintf(text, FIELD_SIZE, "iteration %zu (%s)", progress->iteration,
                       relaxation_name(progress->relaxation));
    }
}

/* A bound is shortened away from the optimum, so that what is shown is a bound too: `outward` is
 * -1 for a lower bound and 1 for a cut. The double's own last-place error does not count. */
static double shortened(double bound, double outward)
{
    char text[FIELD_SIZE];
    (void)snprintf(text, sizeof text, "%.*g", DIGITS, bound);
    const double nearest = strtod(text, NULL);
    if (outward * (bound - nearest) > 4 * DBL_EPSILON * fabs(bound)) {
        return nearest + outward * pow(10, floor(log10(fabs(bound))) + 1 - DIGITS);
    }
    return nearest;
}

static void describe_figure(const char *label, int digits, double figure, char text[FIELD_SIZE])
{
    if (isfinite(figure)) {
        (void)snprintf(text, FIELD_SIZE, "%s %.*g", label, digits, figure == 0 ? 0 : figure);
    }
}

static void describe_bounds(const gpb_progress *progress, char fields[SHOW_COUNT][FIELD_SIZE])
{
    const double outward = progress->maximised ? -1 : 1; /* for the partition's value */
    const double bound = progress->maximised ? progress->upper_bound : progress->lower_bound;
    const double cut = progress->cut;
    describe_figure("bound", DIGITS, shortened(bound, -outward), fields[SHOW_BOUND]);
    describe_figure(progress->maximised ? "best" : "cut", DIGITS, shortened(cut, outward),
                    fields[SHOW_CUT]);
    if (isfinite(bound) && isfinite(cut)) {
        const double apart = outward * (cut - bound);
        const double gap = apart > 0 ? apart / fmax(fabs(cut), fabs(bound)) : 0;
        (void)snprintf(fields[SHOW_GAP], FIELD_SIZE, "gap %.3g%%", percent_rounded_up(gap));
    }
}

static size_t join(char fields[SHOW_COUNT][FIELD_SIZE], char text[PROGRESS_LINE_SIZE])
{
    size_t length = 0;
    text[0] = '\0';
    for (size_t i = 0; i < SHOW_COUNT; i++) {
        if (fields[i][0] != '\0') {
            length += (size_t)snprintf(text + length, PROGRESS_LINE_SIZE - length, "%s%s",
                                       length > 0 ? SEPARATOR : "", fields[i]);
        }
    }
    return length;
}

void progress_line(const gpb_progress *progress, bool general_sdp, size_t width,
                   char text[PROGRESS_LINE_SIZE])
{
    char fields[SHOW_COUNT][FIELD_SIZE] = {""};
    (void)snprintf(fields[SHOW_TIME], FIELD_SIZE, "%.0f s", progress->seconds);
    describe_stage(progress, general_sdp, fields[SHOW_STAGE]);
    if (!general_sdp) {
        describe_bounds(progress, fields);
    }
    if (progress->phase == GPB_PHASE_RELAXATION) {
        describe_figure("estimate", 8, progress->primal_value, fields[SHOW_ESTIMATE]);
        describe_figure("residual", 1, progress->residual, fields[SHOW_RESIDUAL]);
    }
    /* A field goes whole, since part of a number would be another number. */
    for (size_t i = 0; join(fields, text) > width; i++) {
        fields[LEAST_NEEDED_FIRST[i]][0] = '\0';
    }
}
