/* Rows of cells: CSV as in RFC 4180 with any delimiter, or words with blanks between them. */
#ifndef IO_TEXT_TABLE_H
#define IO_TEXT_TABLE_H

#include "io/text/text.h"

enum { TABLE_BLANKS = ' ' }; /* the delimiter that stands for any run of spaces and tabs */

typedef struct table_reader {
    line_reader lines; /* assign a bookmark to go back */
    char delimiter;
    const char *comments; /* as for line_is_comment */
    size_t line;          /* where the row starts; a quoted cell may hold line ends */
    span text;            /* of that line */
    size_t count;         /* of cells, without empty ones at the end; 0 after the last row */
    span *cells;          /* unquoted and trimmed, with no terminator; good until the next row */
    size_t room;
    buffer unquoted;
} table_reader;

/* A quick count for one line, empty cells included. Delimiters between quotes do not count. */
size_t table_count_cells(span line, char delimiter);

/* The one of tab, semicolon, comma, bar and TABLE_BLANKS that best splits the first rows. */
char table_detect_delimiter(line_reader lines, const char *comments);

table_reader table_open(line_reader lines, char delimiter, const char *comments);
/* Moves to the next row that has a filled cell. */
gpb_status table_next(table_reader *table, gpb_error *error);
/* Moves the row's cells one column to the right, behind an empty one. */
gpb_status table_indent(table_reader *table, gpb_error *error);
void table_close(table_reader *table);

/* Empty beyond the end of the row. */
static inline span table_cell(const table_reader *table, size_t column)
{
    return column < table->count ? table->cells[column] : (span){"", 0};
}

/* Whether a heading is one of `names`, whatever its case, spaces and punctuation. */
bool table_heading_is(span heading, const char *names);

/* Writes a cell of comma-separated text, in quotes if it needs them. */
void table_write_cell(const char *text, FILE *stream);

/* Whether a spreadsheet would run the text as a formula, once any apostrophes are off its start.
 * One more apostrophe keeps it text, and a reader can tell that it was added. */
bool table_needs_apostrophe(span text);
/* As table_write_cell, with that apostrophe where it is needed. */
void table_write_text(const char *text, FILE *stream);

#endif
