#include "cli/audit/row_result.h"

#include "audit/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const FIELD_NAMES[FIELD_COUNT] = {
    "problem",          "claim",       "claim_cut", "given_cut",        "lower_bound",
    "upper_bound",      "gap_percent", "verdict",   "reason",           "relaxation",
    "relaxation_value", "status",      "seconds",   "certificate",      "partition",
    "vertices",         "groups",      "capacity",  "stopped_at_claim", "outlook",
    "second_opinion",   "effort",      "seal",
};

const char *row_get(const row_result *result, row_field field)
{
    return result->fields[field] != NULL ? result->fields[field] : "";
}

void row_set_span(row_result *result, row_field field, span text)
{
    free(result->fields[field]);
    result->fields[field] = strndup(text.start, text.length);
    result->out_of_memory = result->out_of_memory || result->fields[field] == NULL;
}

void row_set(row_result *result, row_field field, const char *text)
{
    row_set_span(result, field, span_of(text != NULL ? text : ""));
}

void row_set_real(row_result *result, row_field field, double real)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%.12g", real);
    row_set(result, field, isfinite(real) ? text : "");
}

bool row_verdict_is(const row_result *result, const char *verdict)
{
    return strcmp(row_get(result, FIELD_VERDICT), verdict) == 0;
}

void row_result_free(row_result *result)
{
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        free(result->fields[field]);
    }
    *result = (row_result){0};
}

static void describe_problem(const instance *loaded, row_result *result)
{
    const gpb_problem_info *problem = gpb_problem_describe(loaded->problem);
    row_set(result, FIELD_PROBLEM, problem->description);
    row_set_real(result, FIELD_VERTICES, (double)gpb_graph_describe(loaded->graph)->vertices);
    if (problem->kind != GPB_PROBLEM_KNAPSACK) {
        row_set_real(result, FIELD_GROUPS, (double)problem->groups);
    }
    row_set(result, FIELD_CAPACITY, problem->capacity);
}

void row_describe(const line_audit *audit, row_result *result)
{
    const gpb_finding *found = audit->finding;
    const arguments *line = audit->run.line;
    describe_problem(&audit->run.loaded, result);
    row_set(result, FIELD_CLAIM, found->claim);
    row_set(result, FIELD_CLAIM_CUT, found->claim_cut);
    row_set(result, FIELD_GIVEN_CUT, found->given_cut);
    row_set(result, FIELD_LOWER_BOUND, found->lower_bound);
    row_set(result, FIELD_UPPER_BOUND, found->upper_bound);
    char percent[GPB_NUMBER_SIZE] = "";
    if (found->upper_bound != NULL) {
        number_gap_percent(found->lower_bound, found->upper_bound, percent);
    }
    row_set(result, FIELD_GAP_PERCENT, percent);
    /* "proved" beside a claim that was left out by mistake would pass for a verdict on it. */
    const bool bounds_only = found->verdict == GPB_VERDICT_PROVED && !line_puts_forward(line);
    row_set(result, FIELD_VERDICT, bounds_only ? "bounds" : gpb_verdict_name(found->verdict));
    row_set(result, FIELD_REASON, found->reason);
    row_set(result, FIELD_STOPPED_AT_CLAIM, found->stopped_at_claim ? "yes" : "");
    row_set(result, FIELD_OUTLOOK, found->outlook);
    row_set(result, FIELD_SECOND_OPINION,
            found->checked && option_given(line, "second-opinion") ? "yes" : "");
}

bool row_is_final(const row_result *result)
{
    const bool claims =
        row_get(result, FIELD_CLAIM)[0] != '\0' || row_get(result, FIELD_CLAIM_CUT)[0] != '\0';
    const bool solved = row_get(result, FIELD_CERTIFICATE)[0] != '\0';
    return row_verdict_is(result, "false") ||
           (row_verdict_is(result, "proved") && (claims || !solved)) ||
           strcmp(row_get(result, FIELD_GAP_PERCENT), "0") == 0;
}
