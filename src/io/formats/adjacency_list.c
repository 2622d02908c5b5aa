/* Adjacency lists: a line for each vertex, with its name and then its neighbours. NetworkX writes
 * "a b c" and lists each edge once; "a,b,c" and "a: b, c" are read too. Every edge weighs 1. */
#include "base/growth.h"
#include "io/formats/readers.h"
#include "io/tables/hashtags.h"
#include "io/tables/ids.h"

#include <string.h>

static const char BLANKS[] = " \t\v\f";

typedef struct vertex_lines {
    size_t own;  /* the line that the vertex starts, or 0 */
    size_t last; /* the last line that names it */
} vertex_lines;

typedef struct adjacency_list {
    reading *r;
    const char *comments;
    const char *separators;
    bool colons;
    bool strict; /* nothing but its shape says that the file is such a list */
    vertex_lines *lines;
    size_t room;
    size_t most_neighbours;
    bool ragged; /* the lines differ in length */
} adjacency_list;

/* "a: b c" or "a : b c". A row of edges may have such a colon too, if all names end in one, or if
 * NetworkX wrote a,b,{'weight': 2}. */
static bool has_colon_after_vertex(span line)
{
    span words[2] = {{"", 0}, {"", 0}};
    (void)span_words(line, words, 2);
    return span_is(words[1], ":") ||
           (span_ends(words[0], ':') && !span_has(words[0], '{') && !span_ends(words[1], ':'));
}

bool adjacency_list_has_colons(line_reader lines)
{
    enum { SAMPLE_LINES = 16 };
    size_t count = 0;
    for (span line; count < SAMPLE_LINES && lines_next_filled(&lines, "#%", &line); count++) {
        if (!has_colon_after_vertex(line)) {
            return false;
        }
    }
    return count > 1;
}

/* Whether some line has a name such as "Jon Snow" before its first tab. */
static bool has_spaces_in_names(line_reader lines, const char *comments)
{
    for (span line; lines_next_filled(&lines, comments, &line);) {
        span name;
        if (span_token(&line, "\t", &name) && line.length > 0 && !char_is_digit(name.start[0]) &&
            span_has(span_trim(name), ' ')) {
            return true;
        }
    }
    return false;
}

/* Whatever follows the first name that has a neighbour. */
static const char *find_separators(line_reader lines, const char *comments)
{
    if (has_spaces_in_names(lines, comments)) {
        return "\t";
    }
    for (span line; lines_next_filled(&lines, comments, &line) && span_tuple_length(line) == 0;) {
        const char *quote = line.start[0] == '"' ? span_find(span_after(line, 1), "\"") : NULL;
        span name;
        line = quote != NULL ? span_after(line, (size_t)(quote - line.start)) : line;
        if (span_token(&line, " \t,;", &name) && line.length > 0) {
            return char_is_blank(line.start[0]) ? BLANKS : ",;";
        }
    }
    return BLANKS;
}

/* A name may stand in quotes, or be a tuple. False at the end of the line. */
static bool take_name(const adjacency_list *list, span *line, span *name)
{
    while (line->length > 0 &&
           (char_is_blank(line->start[0]) || strchr(list->separators, line->start[0]) != NULL)) {
        *line = span_after(*line, 1);
    }
    const char *quote = span_starts(*line, "\"") ? span_find(span_after(*line, 1), "\"") : NULL;
    const size_t tuple = span_tuple_length(*line);
    if (quote == NULL && tuple == 0) {
        const bool found =
            !line_is_comment(*line, list->comments) && span_token(line, list->separators, name);
        *name = found ? span_trim(*name) : span_of("");
        return found;
    }
    *name = quote != NULL ? span_between(line->start + 1, quote) : span_head(*line, tuple);
    *line = span_after(*line, quote != NULL ? name->length + 2 : tuple);
    return true;
}

static gpb_status find_vertex(adjacency_list *list, span name, size_t *vertex)
{
    reading *r = list->r;
    if (name.length == 0) {
        return READING_FAIL(r, "a vertex has an empty name");
    }
    const size_t known = r->builder.names.count;
    TRY(names_add(&r->builder.names, name, vertex, r->error));
    TRY(reading_set_order(r, r->builder.names.count));
    vertex_lines *grown = memory_grow(list->lines, &list->room, known + 1, sizeof *grown);
    if (grown == NULL) {
        return FAIL_MEMORY(r->error);
    }
    list->lines = grown;
    if (*vertex == known) {
        grown[known] = (vertex_lines){0};
    }
    if (list->strict && list->lines[*vertex].last == r->lines.number) {
        return READING_MISFIT(r, "'%.*s' stands twice on this line", SPAN_SHOWN(name));
    }
    list->lines[*vertex].last = r->lines.number;
    return GPB_OK;
}

static gpb_status read_list_line(adjacency_list *list, span line)
{
    reading *r = list->r;
    span name = span_of("");
    (void)take_name(list, &line, &name);
    name.length -= list->colons && span_ends(name, ':');
    size_t vertex = 0;
    TRY(find_vertex(list, name, &vertex));
    if (list->strict && list->lines[vertex].own > 0) {
        return READING_MISFIT(r, "'%.*s' has a line already", SPAN_SHOWN(name));
    }
    list->lines[vertex].own = r->lines.number;
    size_t count = 0;
    while (take_name(list, &line, &name)) {
        if (!list->colons || !span_is(name, ":")) {
            size_t neighbour = 0;
            TRY(find_vertex(list, name, &neighbour));
            TRY(reading_add(r, vertex, neighbour, span_of("")));
            count++;
        }
    }
    list->ragged =
        list->ragged || (list->lines[0].own != r->lines.number && count != list->most_neighbours);
    list->most_neighbours = count > list->most_neighbours ? count : list->most_neighbours;
    return GPB_OK;
}

/* Whether the text is such a list, apart from a few vertices that have no line. */
static bool lacks_few_lines(const adjacency_list *list)
{
    const size_t n = list->r->builder.n;
    size_t lines = 0;
    for (size_t i = 0; i < n; i++) {
        lines += list->lines[i].own > 0;
    }
    return list->ragged && list->most_neighbours > 1 && 3 * lines >= 2 * n;
}

/* A neighbour without a line may be a weight, or a name with a weight attached, as in b:5. */
static gpb_status check_lines(const adjacency_list *list)
{
    reading *r = list->r;
    size_t missing = 0;
    for (size_t i = 0; list->lines != NULL && i < r->builder.n; i++) {
        const span name = names_get(&r->builder.names, i);
        if (list->lines[i].own == 0 && (list->strict || strpbrk(name.start, ":,({") != NULL)) {
            r->recognised = r->unlikely = list->strict && lacks_few_lines(list);
            r->lines.number = list->lines[i].last;
            return READING_MISFIT(r,
                                  "'%.*s' has no line of its own; an adjacency list holds no "
                                  "weights, so write a weighted graph as a list of edges",
                                  SPAN_SHOWN(name));
        }
        missing += list->lines[i].own == 0;
    }
    return missing > 0 ? READING_NOTE(r, "vertices that have no line of their own: %zu", missing)
                       : GPB_OK;
}

static gpb_status read_list_lines(adjacency_list *list)
{
    reading *r = list->r;
    for (span line; lines_next_filled(&r->lines, list->comments, &line);) {
        TRY(read_list_line(list, line));
    }
    TRY(check_lines(list));
    r->unlikely = list->most_neighbours < 2; /* as a list of edges, it is the same graph */
    TRY(ids_arrange(r, 0));
    bool symmetric = false;
    TRY(builder_is_symmetric(&r->builder, &symmetric, r->error));
    r->builder.meaning = symmetric ? ARCS_ARE_HALVES : ARCS_ARE_EDGES;
    return GPB_OK;
}

gpb_status read_adjacency_list(reading *r)
{
    adjacency_list list = {.r = r,
                           .comments = hashtags_comment_marks(r->lines),
                           .colons = adjacency_list_has_colons(r->lines)};
    list.separators = list.colons ? " \t,;[]" : find_separators(r->lines, list.comments);
    list.strict = r->detecting && !list.colons;
    const gpb_status status = read_list_lines(&list);
    memory_free(list.lines);
    return status;
}
