/* The marks by which some formats announce themselves. */
#include "io/detect/catalogue.h"

#include <string.h>

/* "graph [" among the first lines, after keys such as Creator and Version. */
static bool is_gml(line_reader lines)
{
    enum { LEADING_LINES = 16 };
    span line;
    for (size_t i = 0; i < LEADING_LINES && lines_next_filled(&lines, "#", &line); i++) {
        const char *key = span_find(line, "graph");
        if (key == NULL || (key > line.start && !char_is_blank(key[-1]))) {
            continue;
        }
        const char *end = lines.rest.start + lines.rest.length;
        if (span_starts(span_trim(span_between(key + strlen("graph"), end)), "[")) {
            return true;
        }
    }
    return false;
}

/* "p NAME n m" before anything but comments. */
static bool is_dimacs(line_reader lines)
{
    span line;
    span words[4];
    size_t count = 0;
    return lines_next_filled(&lines, "cC#%", &line) && span_words(line, words, 4) >= 4 &&
           span_is(words[0], "p") && char_is_letter(words[1].start[0]) &&
           span_count(words[2], &count) && span_count(words[3], &count);
}

/* The version 0, two counts, and the base with the flags, each on a line of their own. */
static bool is_scotch(line_reader lines)
{
    span line;
    span words[2];
    size_t count = 0;
    return lines_next_filled(&lines, "#%", &line) && span_is(line, "0") &&
           lines_next_filled(&lines, "#%", &line) && span_words(line, words, 2) == 2 &&
           span_count(words[0], &count) && span_count(words[1], &count) &&
           lines_next_filled(&lines, "#%", &line) && span_words(line, words, 2) == 2 &&
           span_is_any(words[0], "0 1") &&
           span_is_any(words[1], "0 1 10 11 000 001 010 011 100 101 110 111");
}

graph_format format_by_signature(span text)
{
    enum { HEAD_BYTES = 65536 };
    const span head = span_trim(span_head(text, HEAD_BYTES));
    if (span_starts(head, "%%MatrixMarket") || span_starts(head, "%MatrixMarket")) {
        return FORMAT_MATRIX_MARKET;
    }
    if (span_starts(head, "<?xml") || (span_starts(head, "<") && span_find(head, "<graphml"))) {
        return FORMAT_GRAPHML;
    }
    line_reader lines = lines_open("", text);
    span line;
    if (lines_next_filled(&lines, "%#", &line) &&
        (span_starts(line, "*vertices") || span_starts(line, "*network"))) {
        return FORMAT_PAJEK;
    }
    if (is_dimacs(lines_open("", text))) {
        return FORMAT_DIMACS;
    }
    if (is_scotch(lines_open("", text))) {
        return FORMAT_SCOTCH;
    }
    return is_gml(lines_open("", head)) ? FORMAT_GML : FORMAT_UNKNOWN;
}
