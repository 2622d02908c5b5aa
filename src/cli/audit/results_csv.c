#include "cli/audit/results.h"
#include "cli/audit/shown_columns.h"

#include <string.h>

/* A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
static void put_text(const char *text, FILE *stream)
{
    const char first = text[strspn(text, " \t\r\n")];
    const bool formula = first != '\0' && strchr("=+-@", first) != NULL;
    const char *quote = formula || strpbrk(text, "\",;\t\r\n") != NULL ? "\"" : "";
    put(stream, ",%s%s", quote, formula ? "'" : "");
    while (*text != '\0') {
        const char next = *text;
        char shown[SHOWN_CHARACTER_SIZE];
        shown_character(&text, shown);
        if (next == '\n' || next == '\t') {
            put(stream, "%c", next);
        } else {
            put(stream, "%s%s", next == '"' ? "\"" : "", shown);
        }
    }
    put(stream, "%s", quote);
}

void results_write_csv(results_table table, FILE *stream)
{
    put(stream, "row,name,graph");
    for (row_field field = 0; field < FIELD_EFFORT; field++) {
        put(stream, ",%s", FIELD_NAMES[field]);
    }
    for (size_t i = 0; i < table.claims->count; i++) {
        put(stream, "\n%zu", i + 1);
        put_text(table.claims->rows[i].name, stream);
        put_text(table.claims->rows[i].graph, stream);
        for (row_field field = 0; field < FIELD_EFFORT; field++) {
            const char *cell = row_get(&table.results[i], field);
            if (field == FIELD_PROBLEM || field == FIELD_REASON || field == FIELD_OUTLOOK) {
                put_text(cell, stream);
            } else {
                put(stream, ",%s", cell);
            }
        }
    }
    put(stream, "\n");
}
