/* Scotch's source graphs: the version 0, the numbers of vertices and of arcs, the number of the
 * first vertex, and three flags for labels, edge weights and vertex weights. Each vertex is then
 *
 *     [label] [weight] degree { [edge weight] neighbour }
 *
 * where a neighbour is a label if there are labels. Line ends are as good as blanks. */
#include "io/formats/readers.h"

typedef struct scotch_file {
    reading *r;
    span line; /* what is left of the current one */
    size_t arcs;
    size_t base;
    bool has_labels;
    bool has_edge_weights;
    bool has_vertex_weights;
    bool naming; /* in the first of two passes, since a neighbour may come before its own line */
    size_t listed;
} scotch_file;

static bool next_word(scotch_file *file, span *word)
{
    while (!span_word(&file->line, word)) {
        if (!lines_next_filled(&file->r->lines, "#%", &file->line)) {
            return false;
        }
    }
    return true;
}

static gpb_status take_word(scotch_file *file, const char *what, span *word)
{
    return next_word(file, word) ? GPB_OK : READING_FAIL(file->r, "the file ends before %s", what);
}

static gpb_status take_number(scotch_file *file, const char *what, size_t *number)
{
    span word;
    TRY(take_word(file, what, &word));
    if (!span_count(word, number)) {
        return READING_MISFIT(file->r, "%s is '%.*s', which is not a whole number", what,
                              SPAN_SHOWN(word));
    }
    return GPB_OK;
}

static gpb_status read_scotch_header(scotch_file *file)
{
    reading *r = file->r;
    span word;
    if (!next_word(file, &word) || !span_is(word, "0")) {
        return READING_MISFIT(r, "expected 0, the version of a Scotch graph (a mesh has 1, and a "
                                 "piece of a distributed graph 2)");
    }
    TRY(take_word(file, "the number of vertices", &word));
    TRY(reading_vertex_count(r, word));
    TRY(take_word(file, "the number of arcs", &word));
    TRY(reading_edge_count(r, word, &file->arcs));
    size_t flags = 0;
    TRY(take_number(file, "the base", &file->base));
    TRY(take_number(file, "the flags", &flags));
    if (file->base > 1 || flags > 111 || flags / 10 % 10 > 1 || flags % 10 > 1) {
        return READING_MISFIT(r, "expected the base 0 or 1, and three flags 0 or 1");
    }
    file->has_labels = flags >= 100;
    file->has_edge_weights = flags / 10 % 10 == 1;
    file->has_vertex_weights = flags % 10 == 1;
    return GPB_OK;
}

enum { DIGITS_SIZE = 24 };

static span spell(size_t number, char digits[DIGITS_SIZE])
{
    (void)snprintf(digits, DIGITS_SIZE, "%zu", number);
    return span_of(digits);
}

/* The vertices are named as a mapping names them. */
static gpb_status name_vertex(reading *r, size_t vertex, size_t label)
{
    char digits[DIGITS_SIZE];
    size_t named = 0;
    TRY(names_add(&r->builder.names, spell(label, digits), &named, r->error));
    return named == vertex ? GPB_OK : READING_FAIL(r, "two vertices have the label %zu", label);
}

static gpb_status add_arc(scotch_file *file, size_t vertex, size_t label, span weight)
{
    reading *r = file->r;
    char digits[DIGITS_SIZE];
    const size_t neighbour =
        file->has_labels ? names_find(&r->builder.names, spell(label, digits)) : label - file->base;
    if (neighbour >= r->builder.n) {
        return READING_FAIL(r, "the neighbour %zu is not a vertex", label);
    }
    file->listed++;
    return reading_add(r, vertex, neighbour, weight);
}

static gpb_status read_scotch_neighbours(scotch_file *file, size_t vertex)
{
    size_t degree = 0;
    TRY(take_number(file, "a vertex's degree", &degree));
    for (size_t i = 0; i < degree; i++) {
        span weight = {"", 0};
        size_t label = 0;
        if (file->has_edge_weights) {
            TRY(take_word(file, "an edge's weight", &weight));
        }
        TRY(take_number(file, "a neighbour", &label));
        if (!file->naming) {
            TRY(add_arc(file, vertex, label, weight));
        }
    }
    return GPB_OK;
}

static gpb_status read_vertex(scotch_file *file, size_t vertex)
{
    size_t label = vertex;
    if (file->has_labels) {
        TRY(take_number(file, "a vertex's label", &label));
    }
    if (file->naming) {
        TRY(name_vertex(file->r, vertex, label));
    }
    if (file->has_vertex_weights) {
        span weight;
        TRY(take_word(file, "a vertex's weight", &weight));
        if (!file->naming && reading_wants_vertex_weights(file->r)) {
            TRY(reading_weigh_vertex(file->r, vertex, weight));
        }
    }
    return read_scotch_neighbours(file, vertex);
}

static gpb_status read_scotch_vertices(scotch_file *file)
{
    for (size_t vertex = 0; vertex < file->r->builder.n; vertex++) {
        TRY(read_vertex(file, vertex));
    }
    span word;
    return reading_check_count(file->r, file->r->builder.n,
                               file->r->builder.n + next_word(file, &word), "vertices");
}

gpb_status read_scotch(reading *r)
{
    scotch_file file = {.r = r, .line = span_of("")};
    r->builder.meaning = ARCS_ARE_HALVES;
    TRY(read_scotch_header(&file));
    if (file.has_labels || file.base == 0) {
        const line_reader start = r->lines;
        scotch_file first_pass = file;
        first_pass.naming = true;
        TRY(read_scotch_vertices(&first_pass));
        r->lines = start;
    }
    TRY(read_scotch_vertices(&file));
    TRY(reading_check_count(r, file.arcs, file.listed, "arcs"));
    return reading_check_both_ends(r, "Scotch");
}
