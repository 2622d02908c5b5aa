#include "io/detect/marks.h"

#include "io/formats/readers.h"

#include <string.h>

enum { LGL_LINES = 256 }; /* how many are examined */

/* ---- Formats that are read ---- */

bool looks_like_matrix_market(span text)
{
    return span_starts(text, "%%MatrixMarket") || span_starts(text, "%MatrixMarket");
}

bool looks_like_graphml(span text)
{
    return span_starts(text, "<?xml") || (span_starts(text, "<") && span_find(text, "<graphml"));
}

bool looks_like_pajek(span text)
{
    line_reader lines = lines_open("", text);
    span line;
    return lines_next_filled(&lines, "%#", &line) &&
           (span_starts(line, "*vertices") || span_starts(line, "*network"));
}

/* "graph [" among the first lines, after keys such as Creator and Version. */
bool looks_like_gml(span text)
{
    line_reader lines = lines_open("", text);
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
bool looks_like_dimacs(span text)
{
    line_reader lines = lines_open("", text);
    span line;
    span words[4];
    size_t count = 0;
    return lines_next_filled(&lines, "cC#%", &line) && span_words(line, words, 4) >= 4 &&
           span_is(words[0], "p") && char_is_letter(words[1].start[0]) &&
           span_count(words[2], &count) && span_count(words[3], &count);
}

/* The version 0, two counts, and the base with the flags, each on a line of their own. */
bool looks_like_scotch(span text)
{
    line_reader lines = lines_open("", text);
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

bool looks_like_adjacency_list(span text)
{
    return adjacency_list_has_colons(lines_open("", text));
}

/* ---- Formats that are not ---- */

bool looks_like_json(span text)
{
    span rest = text;
    span first;
    const bool opens = span_starts(text, "{") || span_starts(text, "[");
    return opens && span_token(&rest, "[{ \t\n", &first) && first.start[0] == '"' &&
           span_has(text, ':');
}

/* [[0 1], [(0, 1), {0: [1], or a tuple alone on its line. */
bool looks_like_python(span text)
{
    line_reader lines = lines_open("", text);
    span line = span_of("");
    span first;
    (void)lines_next(&lines, &line);
    if (span_starts(line, "[[") || span_starts(line, "[(")) {
        return span_token(&line, "[( ", &first) && !char_is_letter(first.start[0]);
    }
    return span_starts(line, "{") ? span_find(line, ": [") != NULL || span_find(line, ": {") != NULL
                                  : line.length > 0 && span_tuple_length(line) == line.length &&
                                        span_starts(lines.rest, "(");
}

bool looks_like_gexf(span text)
{
    return span_starts(text, "<") && span_find(text, "<gexf") != NULL;
}

/* [strict] graph|digraph [name] {, after any comments. */
bool looks_like_dot(span text)
{
    line_reader lines = lines_open("", text);
    span line = span_of("");
    while (lines_next_filled(&lines, "#/*", &line) && span_ends(line, '/')) {
    }
    const char *brace = span_find(text, "{");
    if (line.length == 0 || brace == NULL || brace < line.start) {
        return false;
    }
    span opening = span_between(line.start, brace);
    span word;
    if (span_word(&opening, &word) && span_is(word, "strict")) {
        (void)span_word(&opening, &word);
    }
    return span_is_any(word, "graph digraph") && brace[1] != '\'' && brace[1] != '}' &&
           (span_words(opening, NULL, 0) <= 1 || span_starts(span_trim(opening), "\""));
}

/* Six bits a character, from '?' on: the order, and then the upper triangle. */
bool looks_like_graph6(span text)
{
    if (span_starts(text, ">>graph6<<") || span_starts(text, ">>sparse6<<") ||
        span_starts(text, ">>digraph6<<")) {
        return true;
    }
    span rest = text;
    span first;
    (void)span_word(&rest, &first);
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.start[i];
        const bool starts_line = i == 0 || text.start[i - 1] == '\n';
        if ((c < '?' || c > '~') && c != '\n' && !(starts_line && (c == ':' || c == '&'))) {
            return false;
        }
    }
    if (first.length < 2 || strchr(":&~", first.start[0]) != NULL) {
        return first.length >= 2;
    }
    const size_t n = (size_t)(first.start[0] - '?');
    return first.length == 1 + (n * (n - 1) / 2 + 5) / 6;
}

/* The third line starts with a type such as RSA, and the fourth with Fortran formats. */
bool looks_like_harwell_boeing(span text)
{
    line_reader lines = lines_open("", text);
    span line = span_of("");
    span words[1] = {{"", 0}};
    while (lines_next(&lines, &line) && !span_starts(span_trim(line), "(") && lines.number < 4) {
        words[0] = span_of("");
        (void)span_words(line, words, 1);
    }
    return lines.number >= 3 && span_starts(span_trim(line), "(") && words[0].length == 3 &&
           strchr("rcpiq", char_lower(words[0].start[0])) != NULL &&
           strchr("suhzr", char_lower(words[0].start[1])) != NULL &&
           strchr("ae", char_lower(words[0].start[2])) != NULL;
}

/* "vertex degree", and then a line "neighbour {data}" for each edge. */
bool looks_like_multiline_list(span text)
{
    line_reader lines = lines_open("", text);
    span line;
    span words[2];
    size_t degree = 0;
    while (degree == 0 && lines_next_filled(&lines, "#", &line)) {
        if (span_words(line, words, 2) != 2 || !span_count(words[1], &degree)) {
            return false;
        }
    }
    return lines_next_filled(&lines, "#", &line) && span_words(line, words, 2) >= 2 &&
           span_starts(words[1], "{");
}

/* Lines "number label", a line with # alone, and then the edges. */
bool looks_like_tgf(span text)
{
    line_reader lines = lines_open("", text);
    span line = span_of("");
    span words[2];
    size_t number = 0;
    while (lines_next_filled(&lines, "", &line) && !span_is(line, "#")) {
        if ((span_words(line, words, 2) > 1 && span_count(words[1], &number) &&
             !span_equal(words[0], words[1])) ||
            !span_count(words[0], &number)) {
            return false;
        }
    }
    return lines.number > 2 && lines_next_filled(&lines, "", &line) &&
           span_words(line, words, 2) >= 2 && span_count(words[0], &number) &&
           span_count(words[1], &number);
}

static bool starts_a_line(span text, span word)
{
    line_reader lines = lines_open("", text);
    span first;
    for (span line; lines.number < LGL_LINES && lines_next_filled(&lines, "#", &line);) {
        if (span_word(&line, &first) && span_equal(first, word)) {
            return true;
        }
    }
    return false;
}

/* LGL has "# vertex" above lines "neighbour [weight]". So has a list of edges with comments of one
 * word, but there no neighbour stands alone, and one may stand twice under the same comment. */
lgl_likeness lgl_likeness_of(span text)
{
    line_reader lines = lines_open("", text);
    span vertex = span_head(text, 0);
    size_t vertices = 0;
    bool numbered = false; /* the first vertex is a number */
    bool named = true;     /* no neighbour is a number */
    bool alone = false;
    bool twice = false;
    bool recurs = false; /* some vertex is a neighbour too */
    bool fits = span_starts(text, "# ");
    for (span line; fits && lines.number < LGL_LINES && lines_next_filled(&lines, "", &line);) {
        span words[2];
        const size_t count = span_words(line, words, 2);
        if (count == 2 && span_is(words[0], "#")) {
            vertex = words[1];
            numbered = vertices++ == 0 ? decimal_is_valid(vertex) : numbered;
            recurs = recurs || starts_a_line(text, vertex);
            continue;
        }
        fits = line.start[0] != '#' && strcspn(line.start, ",;|\n") >= line.length &&
               !span_equal(words[0], vertex) &&
               (count == 1 || (count == 2 && decimal_is_valid(words[1])));
        named = named && !decimal_is_valid(words[0]);
        alone = alone || count == 1;
        twice = twice || starts_a_line(span_between(vertex.start, line.start), words[0]);
    }
    if (!fits || !(named || numbered)) {
        return LGL_NOT;
    }
    return alone || (vertices > 1 && recurs && !twice) ? LGL_LIKELY : LGL_POSSIBLE;
}

bool looks_like_lgl(span text)
{
    return lgl_likeness_of(text) == LGL_LIKELY;
}
