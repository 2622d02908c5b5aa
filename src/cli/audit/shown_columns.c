#include "cli/audit/shown_columns.h"

#include "report/printable.h"

#include <string.h>

const char SHOWN_DAGGER_NOTE[] =
    "The run stopped once the claim was settled, so this need not be the best provable bound.";

static bool any_row_has(results_table table, row_field field)
{
    bool any = false;
    for (size_t row = 0; row < table.claims->count && !any; row++) {
        any = row_get(&table.results[row], field)[0] != '\0';
    }
    return any;
}

const char *shown_heading(results_table table, shown_column column)
{
    static const char *const HEADINGS[SHOWN_COUNT] = {
        "Instance",    "n",           "K",           "W",       "Claim",
        "Lower bound", "Claimed cut", "Upper bound", "Gap (%)", "Verdict"};
    return column == SHOWN_CUT && !any_row_has(table, FIELD_CLAIM_CUT) ? "Given cut"
                                                                       : HEADINGS[column];
}

number_direction shown_safe_side(shown_column column)
{
    return column >= SHOWN_CUT ? NUMBER_UP : NUMBER_DOWN;
}

static const char *cut_of(const row_result *result)
{
    const char *claimed = row_get(result, FIELD_CLAIM_CUT);
    return claimed[0] != '\0' ? claimed : row_get(result, FIELD_GIVEN_CUT);
}

/* A bound keeps as many places as the claims in its row have, so that rounding never makes a claim
 * look other than its verdict says. */
static const char *rounded_bound(const row_result *result, shown_column column,
                                 char room[GPB_NUMBER_SIZE])
{
    const char *bound =
        row_get(result, column == SHOWN_LOWER ? FIELD_LOWER_BOUND : FIELD_UPPER_BOUND);
    if (bound[0] == '\0') {
        return bound;
    }
    const size_t for_claim = number_places(row_get(result, FIELD_CLAIM));
    const size_t for_cut = number_places(cut_of(result));
    number_round(bound, SHOWN_DIGITS, for_claim > for_cut ? for_claim : for_cut,
                 shown_safe_side(column), room);
    return room;
}

static const char *verdict_of(const row_result *result)
{
    if (row_verdict_is(result, "bounds")) {
        return row_is_final(result) ? "optimal" : "";
    }
    return row_verdict_is(result, "not_proved") ? "not proved" : row_get(result, FIELD_VERDICT);
}

const char *shown_cell(results_table table, size_t row, shown_column column,
                       char room[GPB_NUMBER_SIZE])
{
    static const row_field FIELDS[SHOWN_COUNT] = {[SHOWN_VERTICES] = FIELD_VERTICES,
                                                  [SHOWN_GROUPS] = FIELD_GROUPS,
                                                  [SHOWN_CAPACITY] = FIELD_CAPACITY,
                                                  [SHOWN_CLAIM] = FIELD_CLAIM,
                                                  [SHOWN_GAP] = FIELD_GAP_PERCENT};
    const row_result *result = &table.results[row];
    switch (column) {
    case SHOWN_NAME:
        return claims_row_label(&table.claims->rows[row]);
    case SHOWN_LOWER:
    case SHOWN_UPPER:
        return rounded_bound(result, column, room);
    case SHOWN_CUT:
        return cut_of(result);
    case SHOWN_VERDICT:
        return verdict_of(result);
    default:
        return row_get(result, FIELDS[column]);
    }
}

bool shown_has_dagger(results_table table, size_t row, shown_column column)
{
    return column == SHOWN_LOWER && row_get(&table.results[row], FIELD_STOPPED_AT_CLAIM)[0] != '\0';
}

bool shown_is_used(results_table table, shown_column column)
{
    char room[GPB_NUMBER_SIZE];
    bool used = column == SHOWN_NAME;
    for (size_t row = 0; row < table.claims->count && !used; row++) {
        used = shown_cell(table, row, column, room)[0] != '\0';
    }
    return used;
}

bool shown_any_dagger(results_table table)
{
    return any_row_has(table, FIELD_STOPPED_AT_CLAIM);
}

void shown_character(const char **text, char shown[SHOWN_CHARACTER_SIZE])
{
    const size_t length = character_at(*text).length;
    char character[8] = "";
    memcpy(character, *text, length);
    *text += length;
    make_printable(char_is_blank(character[0]) ? " " : character, shown, SHOWN_CHARACTER_SIZE);
}
