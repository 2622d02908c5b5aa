/* The results of a table of claims: as CSV for programs, and as Markdown or LaTeX for people. */
#include "claims/results.h"

#include "base/memory.h"
#include "io/text/buffer.h"
#include "report/markup.h"
#include "report/printable.h"

#include <errno.h>
#include <string.h>

/* A user's text, with control characters spelled out as in \x1b. A tab or a line feed stays if
 * `lines`, and any other blank becomes a space. */
static const char *keep_printable(text_store *texts, const char *text, bool lines)
{
    buffer made = {0};
    for (size_t length = 0; *text != '\0'; text += length) {
        char character[8] = "";
        char spelled[24];
        length = character_at(text).length;
        memcpy(character, text, length);
        make_printable(char_is_blank(*text) ? " " : character, spelled, sizeof spelled);
        const bool stays = lines && (*text == '\n' || *text == '\t');
        texts->out_of_memory |=
            buffer_append(&made, span_of(stays ? character : spelled), NULL) != GPB_OK;
    }
    const char *kept = made.length > 0 ? texts_keep(texts, "%s", made.bytes) : "";
    buffer_free(&made);
    return kept;
}

/* ---- CSV: every field, with exact numbers ---- */

/* A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
static void write_csv_text(const char *text, FILE *out)
{
    const char first = text[strspn(text, " \t\n")];
    const bool formula = first != '\0' && strchr("=+-@", first) != NULL;
    const char *quote = formula || strpbrk(text, "\",;\t\n") != NULL ? "\"" : "";
    markup_put(out, ",%s%s", quote, formula ? "'" : "");
    for (; *text != '\0'; text++) {
        markup_put(out, "%s%c", *text == '"' ? "\"" : "", *text);
    }
    markup_put(out, "%s", quote);
}

static void write_csv(const gpb_table *table, text_store *texts, FILE *out)
{
    markup_put(out, "row");
    for (row_field field = 0; field < FIELD_EFFORT; field++) {
        markup_put(out, ",%s", FIELD_NAMES[field]);
    }
    for (size_t i = 0; i < table->info.rows; i++) {
        markup_put(out, "\n%zu", i + 1);
        for (row_field field = 0; field < FIELD_EFFORT; field++) {
            const char *cell = table->rows[i].result.field[field];
            if (field <= FIELD_PROBLEM || field == FIELD_REASON || field == FIELD_OUTLOOK) {
                write_csv_text(keep_printable(texts, cell, true), out);
            } else {
                markup_put(out, ",%s", cell);
            }
        }
    }
    markup_put(out, "\n");
}

/* ---- The main figures ---- */

/* A bound keeps as many places as the claims in its row have, so that rounding never makes a claim
 * look other than its verdict says. */
static void round_bound(shown_row *row, shown_column column, const char *fraction,
                        text_store *texts)
{
    const size_t for_lower = number_places(row->cell[SHOWN_GIVEN_LOWER]);
    const size_t for_upper = number_places(row->cell[SHOWN_GIVEN_UPPER]);
    const size_t places = for_lower > for_upper ? for_lower : for_upper;
    const char *digits = row->cell[column];
    char rounded[GPB_NUMBER_SIZE] = "";
    if (fraction[0] != '\0' && places > number_places(digits)) {
        number_round_to_places(fraction, places, shown_safe_side(column), rounded);
    } else if (digits[0] != '\0') {
        number_round(digits, SHOWN_DIGITS, places, shown_safe_side(column), rounded);
    }
    row->cell[column] = texts_keep(texts, "%s", rounded);
}

static void round_fraction(shown_row *row, shown_column column, text_store *texts)
{
    if (number_is_fraction(row->cell[column])) {
        char rounded[GPB_NUMBER_SIZE];
        number_round_to_places(row->cell[column], SHOWN_DIGITS, shown_safe_side(column), rounded);
        row->cell[column] = texts_keep(texts, "%s", rounded);
    }
}

/* A given partition's modularity is rounded already, and its 12 places would widen the bounds. */
static const char *value_put_forward(const row_result *result, text_store *texts)
{
    const row_field field = result_has(result, FIELD_CLAIM_CUT) ? FIELD_CLAIM_CUT : FIELD_GIVEN_CUT;
    if (field == FIELD_CLAIM_CUT || !result_has(result, field) ||
        !result_has(result, FIELD_LOWER_FRACTION)) {
        return result->field[field];
    }
    char rounded[GPB_NUMBER_SIZE];
    number_round(result->field[field], SHOWN_DIGITS, 0, NUMBER_DOWN, rounded);
    return texts_keep(texts, "%s", rounded);
}

static bool has_other_objective(const row_result *result)
{
    return result_has(result, FIELD_OBJECTIVE) &&
           !result_is(result, FIELD_OBJECTIVE, gpb_objective_name(GPB_OBJECTIVE_MIN_CUT));
}

static shown_row show_row(const row_result *result, text_store *texts)
{
    const char *const *field = result->field;
    const char *label = field[result_has(result, FIELD_NAME) ? FIELD_NAME : FIELD_GRAPH];
    const char *aim = texts_keep(texts, "%s%s", field[FIELD_OBJECTIVE],
                                 result_has(result, FIELD_CONSTRAINED) ? ", constrained" : "");
    const char *value = value_put_forward(result, texts);
    const bool maximised = claims_objective_is_maximised(field[FIELD_OBJECTIVE]);
    shown_row row = {{keep_printable(texts, label, false), aim, field[FIELD_VERTICES],
                      field[FIELD_GROUPS], field[FIELD_CAPACITY],
                      maximised ? value : field[FIELD_CLAIM], field[FIELD_LOWER_BOUND],
                      maximised ? field[FIELD_CLAIM] : value, field[FIELD_UPPER_BOUND],
                      field[FIELD_GAP_PERCENT], field[FIELD_VERDICT]},
                     result_has(result, FIELD_STOPPED_AT_CLAIM),
                     maximised ? SHOWN_UPPER : SHOWN_LOWER};
    round_fraction(&row, SHOWN_GIVEN_LOWER, texts);
    round_fraction(&row, SHOWN_GIVEN_UPPER, texts);
    round_bound(&row, SHOWN_LOWER, field[FIELD_LOWER_FRACTION], texts);
    round_bound(&row, SHOWN_UPPER, field[FIELD_UPPER_FRACTION], texts);
    if (result_is(result, FIELD_VERDICT, "not_proved")) {
        row.cell[SHOWN_VERDICT] = "not proved";
    } else if (result_is(result, FIELD_VERDICT, "bounds") && result_is_final(result)) {
        row.cell[SHOWN_VERDICT] = "optimal";
    }
    return row;
}

/* A table of least cuts without constraints needs no column for the objective. */
static shown_row choose_headings(const gpb_table *table)
{
    shown_row headings = {.cell = {"Instance", NULL, "n", "K", "W", "Claim", "Lower bound",
                                   "Given cut", "Upper bound", "Gap (%)", "Verdict"}};
    bool other_objective = false;
    for (size_t i = 0; i < table->info.rows; i++) {
        const row_result *result = &table->rows[i].result;
        other_objective = other_objective || has_other_objective(result);
        if (other_objective || result_has(result, FIELD_CONSTRAINED)) {
            headings.cell[SHOWN_OBJECTIVE] = "Objective";
        }
        if (result_has(result, FIELD_CLAIM_CUT)) {
            headings.cell[SHOWN_GIVEN_UPPER] = "Claimed cut";
        }
    }
    if (other_objective) {
        headings.cell[SHOWN_GIVEN_LOWER] = "Given lower";
        headings.cell[SHOWN_GIVEN_UPPER] = "Given upper";
    }
    return headings;
}

static void show_rows(const gpb_table *table, shown_table *shown, text_store *texts)
{
    const shown_row headings = choose_headings(table);
    for (size_t i = 0; i < shown->count; i++) {
        shown->rows[i] = show_row(&table->rows[i].result, texts);
        for (shown_column column = 0; column < SHOWN_COUNT; column++) {
            if (column == SHOWN_NAME || shown->rows[i].cell[column][0] != '\0') {
                shown->headings.cell[column] = headings.cell[column];
            }
        }
        if (shown->rows[i].dagger) {
            shown->dagger_note = "The run stopped once the claim was settled, so this need not be "
                                 "the best provable bound.";
        }
    }
}

/* ---- Markdown ---- */

/* Some renderers join two hyphens to a dash. */
static void write_markdown_row(const shown_table *shown, const shown_row *row, FILE *out)
{
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        if (shown->headings.cell[column] != NULL) {
            markup_put(out, "| ");
            char last = ' ';
            for (const char *byte = row->cell[column]; *byte != '\0'; last = *byte++) {
                const bool markup =
                    strchr("\\`*_[]<>|&~^$!#@", *byte) != NULL || (*byte == '-' && last == '-');
                markup_put(out, "%s%c", markup ? "\\" : "", *byte);
            }
            markup_put(out, "%s ", column == row->proved && row->dagger ? "\xE2\x80\xA0" : "");
        }
    }
    markup_put(out, "|\n");
}

static void write_markdown(const shown_table *shown, FILE *out)
{
    write_markdown_row(shown, &shown->headings, out);
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        if (shown->headings.cell[column] != NULL) {
            markup_put(out, "%s", shown_as_number(column) ? "|--:" : "|---");
        }
    }
    markup_put(out, "|\n");
    for (size_t i = 0; i < shown->count; i++) {
        write_markdown_row(shown, &shown->rows[i], out);
    }
    if (shown->dagger_note != NULL) {
        markup_put(out, "\n\xE2\x80\xA0 %s\n", shown->dagger_note);
    }
}

gpb_status gpb_table_write(const gpb_table *table, gpb_table_format format, FILE *stream,
                           gpb_error *error)
{
    if ((unsigned)format > GPB_TABLE_LATEX) {
        return FAIL(error, GPB_ERROR_INPUT, "there is no format %d for a table", (int)format);
    }
    TRY(texts_status(&table->texts, error));
    text_store texts = {0};
    if (format == GPB_TABLE_CSV) {
        write_csv(table, &texts, stream);
    } else {
        shown_table shown = {.rows = NEW(shown_row, table->info.rows), .count = table->info.rows};
        if (shown.rows == NULL) {
            return FAIL_MEMORY(error);
        }
        show_rows(table, &shown, &texts);
        (format == GPB_TABLE_LATEX ? results_write_latex : write_markdown)(&shown, stream);
        memory_free(shown.rows);
    }
    texts_free(&texts);
    TRY(texts_status(&texts, error));
    return fflush(stream) == 0 && !ferror(stream)
               ? GPB_OK
               : FAIL(error, GPB_ERROR_WRITE, "cannot write the table: %s", strerror(errno));
}
