#include "io/tables/hashtags.h"

#include <string.h>

static const char SEPARATORS[] = " \t,;|";

/* Whether the line is an edge whose second end is #word. */
static bool has_second_tag(span line, bool may_be_header)
{
    span first;
    span second;
    span third;
    if (line_is_comment(line, "#% ") || !span_token(&line, SEPARATORS, &first) ||
        !span_token(&line, SEPARATORS, &second) || !span_is_hashtag(second) ||
        table_heading_is(second, SOURCE_HEADINGS " " TARGET_HEADINGS)) {
        return false;
    }
    if (!span_is_hashtag(first)) {
        return true;
    }
    /* After a first tag, this may still be the header "#u #v", or the remark "#see #3 above". */
    if (!span_token(&line, SEPARATORS, &third)) {
        return !may_be_header;
    }
    return reading_looks_numeric(third) || span_starts(third, "{");
}

/* The last comment above the first row. Empty if there is none. */
static span find_last_top_comment(line_reader lines)
{
    span comment = span_of("");
    for (span line; lines_next_filled(&lines, "", &line); comment = line) {
        if (!line_is_comment(line, "#%")) {
            return comment;
        }
    }
    return span_of("");
}

const char *hashtags_comment_marks(line_reader lines)
{
    const span top_comment = find_last_top_comment(lines);
    span line;
    /* Each step jumps to the line of the next #, of which most files have few. */
    for (const char *mark; (mark = memchr(lines.rest.start, '#', lines.rest.length)) != NULL;) {
        while (mark > lines.rest.start && mark[-1] != '\n') {
            mark--;
        }
        lines.rest = span_after(lines.rest, (size_t)(mark - lines.rest.start));
        if (lines_next(&lines, &line) &&
            has_second_tag(span_trim(line), span_trim(line).start == top_comment.start)) {
            return "#% ";
        }
    }
    return "#%";
}

bool hashtags_are_names(const table_reader *table)
{
    return strchr(table->comments, ' ') != NULL;
}

gpb_status hashtags_note(reading *r, line_reader lines, char delimiter, const edge_columns *columns,
                         size_t taken)
{
    size_t counts[2] = {0, 0};
    size_t firsts[2] = {0, 0};
    const bool any = span_has(lines.rest, '#');
    for (span line; any && lines_next_filled(&lines, "", &line);) {
        if (span_is_hashtag(line) && (taken == 0 || !char_is_digit(line.start[1])) &&
            line.start + 1 != columns->header.start && line.start != columns->header.start &&
            (table_count_cells(line, delimiter) == columns->count || span_ends(line, '}'))) {
            const bool is_edge = lines.number >= taken;
            firsts[is_edge] = counts[is_edge]++ == 0 ? lines.number : firsts[is_edge];
        }
    }
    if (counts[false] > 0) {
        TRY(READING_NOTE(r,
                         "lines that start with # were skipped as comments, though they could be "
                         "edges: %zu, from line %zu; put quotes around a name that starts with #",
                         counts[false], firsts[false]));
    }
    /* Below a header, a file of CSV has no comments to speak of. */
    if (counts[true] > 0 && (delimiter == TABLE_BLANKS || columns->header.length == 0)) {
        TRY(READING_NOTE(r,
                         "lines that start with #name were taken as edges: %zu, from line %zu; a "
                         "comment needs a blank after its #",
                         counts[true], firsts[true]));
    }
    return GPB_OK;
}
