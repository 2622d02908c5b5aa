/* Counts, vertices and entries: what the readers share, apart from weights. */
#include "io/reading.h"

size_t reading_next_words(reading *r, span *words, size_t room)
{
    span line;
    return lines_next_filled(&r->lines, "%#", &line) ? span_words(line, words, room) : 0;
}

static gpb_status read_count(reading *r, span text, const char *things, size_t limit, size_t *count)
{
    if (!span_count(text, count) && !decimal_parse_count(text, count)) {
        return READING_MISFIT(r, "the number of %s is '%.*s', which is not a whole number", things,
                              SPAN_SHOWN(text));
    }
    if (*count > limit) {
        return FAIL_AT(r->error, GPB_ERROR_LIMIT, r->lines.name, r->lines.number,
                       "the header states %.*s %s, and the limit is %zu", SPAN_SHOWN(text), things,
                       limit);
    }
    return GPB_OK;
}

gpb_status reading_vertex_count(reading *r, span text)
{
    size_t n = 0;
    TRY(read_count(r, text, "vertices", GPB_MAX_SPARSE_VERTICES, &n));
    return reading_set_order(r, n);
}

gpb_status reading_edge_count(reading *r, span text, size_t *count)
{
    return read_count(r, text, "edges", BUILDER_MAX_ARCS, count);
}

gpb_status reading_set_order(reading *r, size_t n)
{
    if (n == 0) {
        return READING_FAIL(r, "the graph has no vertices");
    }
    if (n > GPB_MAX_SPARSE_VERTICES) {
        return FAIL_AT(r->error, GPB_ERROR_LIMIT, r->lines.name, r->lines.number,
                       "the graph has at least %zu vertices, and the limit is %d", n,
                       GPB_MAX_SPARSE_VERTICES);
    }
    r->builder.n = n;
    return GPB_OK;
}

gpb_status reading_require_dense(reading *r)
{
    if (r->builder.n > GPB_MAX_VERTICES) {
        return FAIL_AT(r->error, GPB_ERROR_LIMIT, r->lines.name, r->lines.number,
                       "the graph has %zu vertices, and the limit is %d for a full matrix",
                       r->builder.n, GPB_MAX_VERTICES);
    }
    return GPB_OK;
}

gpb_status reading_check_count(reading *r, size_t stated, size_t listed, const char *things)
{
    if (listed < stated) {
        r->cut_short = listed > 0;
        return READING_FAIL(r, "the file ends after %zu of the %zu %s that its header states",
                            listed, stated, things);
    }
    if (listed > stated) {
        return READING_FAIL(r, "there are more %s than the %zu that the header states", things,
                            stated);
    }
    return GPB_OK;
}

gpb_status reading_spelled_vertex(reading *r, span text, size_t *vertex)
{
    size_t number = 0;
    if (!decimal_parse_count(text, &number) || number < 1 || number > r->builder.n) {
        return READING_FAIL(r, "'%.*s' is not a vertex: they are numbered from 1 to %zu",
                            SPAN_SHOWN(text), r->builder.n);
    }
    *vertex = number - 1;
    return GPB_OK;
}

gpb_status reading_add_words(reading *r, const span *words, size_t count)
{
    size_t from = 0;
    size_t to = 0;
    TRY(reading_vertex(r, words[0], &from));
    TRY(reading_vertex(r, words[1], &to));
    return reading_add(r, from, to, count > 2 ? words[2] : (span){"", 0});
}

gpb_status reading_add_entry(reading *r, size_t row, size_t column, decimal value)
{
    if (decimal_is_zero(value)) {
        return GPB_OK;
    }
    return builder_add(&r->builder, row, column, r->options->unweighted_edges ? DECIMAL_ONE : value,
                       r->lines.number, r->error);
}

gpb_status reading_end_matrix(reading *r)
{
    graph_builder *builder = &r->builder;
    size_t above = 0;
    for (size_t a = 0; a < builder->arc_count; a++) {
        above += builder->arcs[a].from < builder->arcs[a].to;
    }
    if (above > 0 && above < builder->arc_count) {
        builder->meaning = r->options->unweighted_edges ? ARCS_ARE_HALVES : ARCS_ARE_ENTRIES;
        return GPB_OK;
    }
    builder->meaning = ARCS_ARE_EDGES;
    if (builder->arc_count == 0) {
        return GPB_OK;
    }
    return READING_NOTE(r, "only the %s triangle of the matrix is filled, and it was mirrored",
                        above > 0 ? "upper" : "lower");
}

gpb_status reading_check_both_ends(reading *r, const char *format)
{
    const arc *one_way = NULL;
    TRY(builder_find_one_way(&r->builder, &one_way, r->error));
    if (one_way == NULL) {
        return GPB_OK;
    }
    char from[BUILDER_LABEL_SIZE];
    char to[BUILDER_LABEL_SIZE];
    (void)builder_label(&r->builder, one_way->from, from);
    (void)builder_label(&r->builder, one_way->to, to);
    return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, one_way->line,
                   "vertex %s lists %s, but the reverse arc from %s to %s is missing; %s files "
                   "list each edge at both ends",
                   from, to, to, from, format);
}

bool reading_wants_vertex_weights(const reading *r)
{
    return !r->options->unweighted_vertices && r->options->vertex_weights == NULL;
}

gpb_status reading_weigh_vertex(reading *r, size_t vertex, span text)
{
    decimal weight;
    TRY(reading_weight(r, text, &weight));
    return builder_weigh_vertex(&r->builder, vertex, weight, &r->lines, r->error);
}

gpb_status reading_note_unweighed(reading *r, const char *things, size_t count)
{
    return count > 0 ? READING_NOTE(r, "%s without a weight, each taken as 1: %zu", things, count)
                     : GPB_OK;
}

gpb_status reading_offer_name(reading *r, size_t vertex, span label)
{
    size_t number = NAME_ABSENT;
    if (label.length > 0) {
        TRY(names_add(&r->builder.names, label, &number, r->error));
    }
    if (number != vertex) {
        names_free(&r->builder.names);
    }
    return GPB_OK;
}
