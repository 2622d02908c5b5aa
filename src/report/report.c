/* The public entry: a result as a page, or as one of its figures. */
#include "audit/bounds.h"
#include "report/figures.h"
#include "report/page.h"

#include <locale.h>

static gpb_status write_chosen(FILE *out, const gpb_result *result, const roster *members,
                               const gpb_report_options *options, gpb_error *error)
{
    const canvas file = {.out = out, .alone = true};
    const gpb_iterate *point = gpb_result_iterate(result);
    switch (options->figure) {
    case GPB_FIGURE_NONE:
        return options->fragment ? page_write_fragment(out, result, members, options, error)
                                 : page_write(out, result, members, options, error);
    case GPB_FIGURE_GRAPH:
        return figure_graph(file, members, error);
    case GPB_FIGURE_BOUNDS:
        return figure_bounds(file, result)
                   ? GPB_OK
                   : FAIL(error, GPB_ERROR_INPUT, "the bounds are too large or too small to draw");
    case GPB_FIGURE_TREE:
        figure_tree(file, result);
        return GPB_OK;
    case GPB_FIGURE_MATRIX:
        return point != NULL ? figure_matrix(file, members, point, error)
                             : FAIL(error, GPB_ERROR_INPUT, "this run has no matrix X to draw");
    }
    return FAIL(error, GPB_ERROR_INPUT, "there is no figure %d", (int)options->figure);
}

/* SVG needs a decimal point, whatever the caller's locale. The change is this thread's alone. */
static gpb_status write_in_c_locale(FILE *out, const gpb_result *result, const roster *members,
                                    const gpb_report_options *options, gpb_error *error)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (plain == (locale_t)0) {
        return FAIL_MEMORY(error);
    }
    const locale_t callers = uselocale(plain);
    const gpb_status status = write_chosen(out, result, members, options, error);
    (void)uselocale(callers);
    freelocale(plain);
    return status;
}

gpb_status gpb_result_write_report(const gpb_result *result, const gpb_report_options *options,
                                   FILE *stream, gpb_error *error)
{
    gpb_report_options chosen = GPB_REPORT_OPTIONS_INIT;
    TRY(options_adopt(&chosen, sizeof chosen, options, error));
    char title[64];
    if (chosen.title == NULL) {
        (void)snprintf(title, sizeof title, "Bounds on the %s",
                       words_for_objective(result->problem->info.objective)->optimum);
        chosen.title = title;
    }
    roster members;
    TRY(roster_init(&members, result->problem->graph, gpb_result_summary(result)->partition,
                    error));
    const gpb_status status = write_in_c_locale(stream, result, &members, &chosen, error);
    roster_free(&members);
    if (status == GPB_OK && (fflush(stream) != 0 || ferror(stream))) {
        return FAIL(error, GPB_ERROR_WRITE, "the report could not be written");
    }
    return status;
}
