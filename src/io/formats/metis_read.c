/* METIS and Chaco: the header "n m [fmt [ncon]]", then a line for each vertex with its neighbours.
 * The three digits of fmt tell whether a line starts with the vertex's size (its number, in Chaco),
 * whether ncon vertex weights follow, and whether each neighbour has an edge weight after it. */
#include "io/formats/readers.h"

typedef struct metis_header {
    size_t line;
    size_t edges;
    bool has_sizes;
    bool has_edge_weights;
    size_t weights_per_vertex;
} metis_header;

static gpb_status read_layout(reading *r, const span *words, size_t count, metis_header *header)
{
    size_t code = 0;
    if (count > 2 &&
        (!span_count(words[2], &code) || code > 111 || code / 10 % 10 > 1 || code % 10 > 1)) {
        return READING_MISFIT(r, "the format code is '%.*s', not up to three digits 0 or 1",
                              SPAN_SHOWN(words[2]));
    }
    size_t ncon = 0;
    const bool has_vertex_weights = code / 10 % 10 == 1;
    if (count > 3 && (!span_count(words[3], &ncon) || (ncon > 1 && !has_vertex_weights))) {
        return READING_MISFIT(r, "'%.*s' weights a vertex do not fit the format code '%.*s'",
                              SPAN_SHOWN(words[3]), SPAN_SHOWN(words[2]));
    }
    header->has_sizes = code >= 100;
    header->has_edge_weights = code % 10 == 1;
    header->weights_per_vertex = !has_vertex_weights ? 0 : ncon > 0 ? ncon : 1;
    return GPB_OK;
}

static gpb_status read_header(reading *r, metis_header *header)
{
    span words[4];
    const size_t count = reading_next_words(r, words, 4);
    if (count < 2 || count > 4) {
        return READING_MISFIT(r, "expected the METIS header 'vertices edges [format [weights]]'");
    }
    header->line = r->lines.number;
    TRY(reading_vertex_count(r, words[0]));
    TRY(reading_edge_count(r, words[1], &header->edges));
    return read_layout(r, words, count, header);
}

/* Checked last, so that only a file that is METIS in all else asks for the option. */
static gpb_status check_constraint(reading *r, const metis_header *header)
{
    const size_t chosen = r->options->constraint;
    const size_t offered = header->weights_per_vertex;
    if (reading_wants_vertex_weights(r) && offered > 1 && (chosen == 0 || chosen > offered)) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, header->line,
                       "each vertex has %zu weights; choose one with --constraint N (1 to %zu), or "
                       "none with --unweighted-vertices",
                       offered, offered);
    }
    if (chosen > 1 && offered <= 1 && r->options->vertex_weights == NULL) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, header->line,
                       "--constraint %zu is more than the number of weights a vertex, %zu", chosen,
                       offered);
    }
    return GPB_OK;
}

static gpb_status read_vertex_fields(reading *r, const metis_header *header, size_t vertex,
                                     span *line)
{
    span word;
    size_t size = 0;
    if (header->has_sizes && !(span_word(line, &word) && span_count(word, &size))) {
        return READING_FAIL(r, "the line of vertex %zu must start with its size", vertex + 1);
    }
    const size_t chosen = r->options->constraint > 0 ? r->options->constraint - 1 : 0;
    for (size_t i = 0; i < header->weights_per_vertex; i++) {
        if (!span_word(line, &word)) {
            return READING_FAIL(r, "vertex %zu lacks a weight that the header promises",
                                vertex + 1);
        }
        if (i == chosen && reading_wants_vertex_weights(r)) {
            TRY(reading_weigh_vertex(r, vertex, word));
        }
    }
    return GPB_OK;
}

static gpb_status read_neighbours(reading *r, const metis_header *header, size_t vertex, span line)
{
    span word;
    span weight = {"", 0};
    while (span_word(&line, &word) && word.start[0] != '%') {
        size_t neighbour = 0;
        TRY(reading_vertex(r, word, &neighbour));
        if (header->has_edge_weights && !span_word(&line, &weight)) {
            return READING_FAIL(r, "the edge from %zu to %zu has no weight", vertex + 1,
                                neighbour + 1);
        }
        TRY(reading_add(r, vertex, neighbour, weight));
    }
    return GPB_OK;
}

/* A blank line is a vertex without neighbours, unless every line must start with a number. */
static bool next_vertex_line(reading *r, const metis_header *header, span *line)
{
    if (header->has_sizes || header->weights_per_vertex > 0) {
        return lines_next_filled(&r->lines, "%#", line);
    }
    while (lines_next(&r->lines, line)) {
        *line = span_trim(*line);
        if (!span_starts(*line, "%") && !span_starts(*line, "#")) {
            return true;
        }
    }
    return false;
}

/* Writers differ on whether a loop counts as an edge, as half of one, or not at all. */
static bool edge_count_fits(const graph_builder *builder, size_t edges)
{
    return 2 * edges == builder->arc_count || 2 * edges == builder->arc_count + builder->loops ||
           2 * edges == builder->arc_count + 2 * builder->loops;
}

static gpb_status read_vertices(reading *r, const metis_header *header)
{
    span line;
    size_t vertex = 0;
    for (; vertex < r->builder.n && next_vertex_line(r, header, &line); vertex++) {
        TRY(read_vertex_fields(r, header, vertex, &line));
        TRY(read_neighbours(r, header, vertex, line));
    }
    /* Without a final line end, the blank line of an isolated last vertex leaves no trace. */
    const bool blank_last = vertex + 1 == r->builder.n && r->lines.rest.start[-1] == '\n' &&
                            header->weights_per_vertex == 0 && !header->has_sizes &&
                            edge_count_fits(&r->builder, header->edges);
    if (blank_last) {
        return READING_NOTE(r, "the last vertex has no line, and was taken to be isolated");
    }
    vertex += lines_next_filled(&r->lines, "%#", &line);
    return reading_check_count(r, r->builder.n, vertex, "vertex lines");
}

static gpb_status check_edges(reading *r, const metis_header *header)
{
    TRY(reading_check_both_ends(r, "METIS"));
    if (!edge_count_fits(&r->builder, header->edges)) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, header->line,
                       "the header states %zu edges, but the file lists %zu%s", header->edges,
                       r->builder.arc_count / 2,
                       r->builder.arc_count % 2 == 1 ? " and one more arc" : "");
    }
    return GPB_OK;
}

gpb_status read_metis(reading *r)
{
    metis_header header = {0};
    r->builder.meaning = ARCS_ARE_HALVES;
    TRY(read_header(r, &header));
    TRY(read_vertices(r, &header));
    TRY(check_edges(r, &header));
    return check_constraint(r, &header);
}
