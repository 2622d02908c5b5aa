#include "cli/audit/results.h"
#include "cli/audit/shown_columns.h"

#include <string.h>

/* Some renderers join two hyphens to a dash. */
static void put_text(const char *text, FILE *stream)
{
    for (char last = '\0'; *text != '\0';) {
        char shown[SHOWN_CHARACTER_SIZE];
        shown_character(&text, shown);
        for (const char *byte = shown; *byte != '\0'; last = *byte++) {
            const bool markup =
                strchr("\\`*_[]<>|&~^$!#@", *byte) != NULL || (*byte == '-' && last == '-');
            put(stream, "%s%c", markup ? "\\" : "", *byte);
        }
    }
}

static void put_cell(results_table table, size_t row, shown_column column, FILE *stream)
{
    char room[GPB_NUMBER_SIZE];
    put(stream, "| ");
    put_text(shown_cell(table, row, column, room), stream);
    put(stream, "%s ", shown_has_dagger(table, row, column) ? "\xE2\x80\xA0" : "");
}

void results_write_markdown(results_table table, FILE *stream)
{
    shown_column columns[SHOWN_COUNT];
    size_t count = 0;
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        if (shown_is_used(table, column)) {
            columns[count++] = column;
            put(stream, "| %s ", shown_heading(table, column));
        }
    }
    put(stream, "|\n");
    for (size_t i = 0; i < count; i++) {
        put(stream, "%s",
            columns[i] == SHOWN_NAME || columns[i] == SHOWN_VERDICT ? "|---" : "|--:");
    }
    put(stream, "|\n");
    for (size_t row = 0; row < table.claims->count; row++) {
        for (size_t i = 0; i < count; i++) {
            put_cell(table, row, columns[i], stream);
        }
        put(stream, "|\n");
    }
    if (shown_any_dagger(table)) {
        put(stream, "\n\xE2\x80\xA0 %s\n", SHOWN_DAGGER_NOTE);
    }
}
