#include "io/tables/headings.h"

size_t headings_find(const table_reader *row, const char *headings)
{
    for (size_t i = 0; i < row->count; i++) {
        if (table_heading_is(row->cells[i], headings)) {
            return i;
        }
    }
    return NO_COLUMN;
}

static bool has_both(const table_reader *row, const char *first, const char *second)
{
    return headings_find(row, first) != NO_COLUMN && headings_find(row, second) != NO_COLUMN;
}

bool headings_name_ends(const table_reader *row)
{
    return has_both(row, SOURCE_HEADINGS, TARGET_HEADINGS);
}

bool headings_may_name_ends(const table_reader *row)
{
    return has_both(row, FIRST_END_HEADINGS, SECOND_END_HEADINGS);
}

bool heading_is_unnamed(span heading)
{
    return heading.length == 0 || span_starts(heading, "Unnamed: 0");
}

bool heading_is_respelled_by_r(span heading, span name)
{
    if (heading.length == name.length + 1 && heading.start[0] == 'X' && name.length > 0 &&
        !char_is_letter(name.start[0])) {
        heading = span_after(heading, 1);
    }
    bool same = heading.length == name.length;
    for (size_t i = 0; same && i < name.length; i++) {
        const char c = name.start[i];
        same = heading.start[i] == c ||
               (heading.start[i] == '.' && !char_is_letter(c) && !char_is_digit(c));
    }
    return same;
}

bool headings_are_default(const table_reader *row)
{
    const size_t corner = table_cell(row, 0).length == 0;
    const span first = table_cell(row, corner);
    const size_t letters = span_is_any(first, "V1 X1");
    for (size_t i = corner; i < row->count; i++) {
        const span cell = row->cells[i];
        size_t number = 0;
        if (cell.length <= letters ||
            !span_equal(span_head(cell, letters), span_head(first, letters)) ||
            !span_count(span_after(cell, letters), &number) || number != i - corner + letters) {
            return false;
        }
    }
    return row->count >= corner + 2;
}

bool row_has_number(const table_reader *row)
{
    for (size_t i = 0; i < row->count; i++) {
        if (reading_looks_numeric(row->cells[i])) {
            return true;
        }
    }
    return false;
}

bool row_starts_with_numbers(const table_reader *row)
{
    return row->count >= 2 && reading_looks_numeric(row->cells[0]) &&
           reading_looks_numeric(row->cells[1]);
}
