#include "io/detect/attempt.h"

#include "graph/graph.h"
#include "io/tables/vertex_weights.h"

/* An option that the format has no use for is a sign that the file is not what the user thinks. */
static gpb_status check_options(reading *r, graph_format format)
{
    const gpb_read_options *options = r->options;
    if (options->vertices > 0 && options->vertices != r->builder.n) {
        return READING_FAIL(r, "the graph has %zu vertices, against --vertices %zu", r->builder.n,
                            options->vertices);
    }
    if (options->variable != NULL && format != FORMAT_MATLAB) {
        return READING_FAIL(r, "--variable is for MATLAB files, and this is %s", r->format);
    }
    if (options->constraint > 1 && format != FORMAT_METIS && options->vertex_weights == NULL) {
        return READING_FAIL(r, "--constraint is for METIS files, and this is %s", r->format);
    }
    const bool has_columns = format == FORMAT_EDGE_LIST || format == FORMAT_CSV ||
                             format == FORMAT_GML || format == FORMAT_GRAPHML;
    if (options->weight_column != NULL && !has_columns) {
        return READING_FAIL(r, "a %s file has no columns for --weight-column", r->format);
    }
    return GPB_OK;
}

/* A guessed code page matters only to names beyond ASCII. */
static gpb_status check_spelling(const source *file, reading *r)
{
    const span names = buffer_span(&r->builder.names.text);
    bool ascii = true;
    for (size_t i = 0; i < names.length; i++) {
        ascii = ascii && (unsigned char)names.start[i] < 0x80;
    }
    if (!file->guess.code_page || ascii) {
        return GPB_OK;
    }
    if (file->guess.doubtful_line > 0 && r->open_ended) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, file->name, file->guess.doubtful_line,
                       "this is not UTF-8, and the file may mix encodings; save it in one, or name "
                       "its encoding with --encoding");
    }
    return READING_NOTE(r, "the text is not UTF-8, and was read as Windows-1252; --encoding NAME "
                           "changes how names are spelled");
}

/* Only where the edges alone name the vertices does a second spelling make a second vertex. */
static gpb_status note_twin_names(reading *r)
{
    span twins[2];
    if (!r->open_ended) {
        return GPB_OK;
    }
    if (names_find_twins(&r->builder.names, twins)) {
        return READING_NOTE(
            r,
            "'%.*s' and '%.*s' are two vertices, but may be one name in two Unicode "
            "forms; `uconv -x nfc` spells them alike",
            SPAN_SHOWN(twins[0]), SPAN_SHOWN(twins[1]));
    }
    TRY(names_find_lookalikes(&r->builder.names, twins, r->error));
    if (twins[0].length == 0) {
        return GPB_OK;
    }
    return READING_NOTE(
        r, "'%.*s' and '%.*s' look alike, but are spelled differently and so are two vertices",
        SPAN_SHOWN(twins[0]), SPAN_SHOWN(twins[1]));
}

typedef struct sign_counts {
    size_t positive;
    size_t negative;
    size_t ones;
} sign_counts;

static sign_counts count_signs(const arc *arcs, size_t count, const buffer *pool)
{
    sign_counts signs = {0};
    for (size_t a = 0; a < count; a++) {
        const bool negative = decimal_is_negative(arcs[a].weight, pool);
        signs.negative += negative;
        signs.positive += !negative && !decimal_is_zero(arcs[a].weight);
        signs.ones += decimal_equal(arcs[a].weight, DECIMAL_ONE, pool);
    }
    return signs;
}

/* A Laplacian has the degrees on its diagonal, and the negated weights off it. A QUBO has its
 * linear terms there, and is trivial unless it has both signs. Correlations have only ones. */
static gpb_status note_diagonal(reading *r)
{
    const graph_builder *builder = &r->builder;
    const sign_counts loops = count_signs(builder->loop_arcs, builder->loops, &builder->pool);
    if (loops.positive + loops.negative == 0) {
        return GPB_OK;
    }
    const sign_counts edges = count_signs(builder->arcs, builder->arc_count, &builder->pool);
    if (loops.positive > 1 && edges.negative > 0 && edges.positive == 0) {
        return READING_NOTE(r, "this looks like a Laplacian, with a positive diagonal and negative "
                               "weights; if it is one, give its negative, or use "
                               "--unweighted-edges");
    }
    if (loops.positive + loops.negative > loops.ones && loops.positive + edges.positive > 0 &&
        loops.negative + edges.negative > 0) {
        return READING_NOTE(r, "with weighted loops and both signs, this may be a QUBO, which is "
                               "another problem: its linear terms are loops, and are never cut");
    }
    return GPB_OK;
}

/* Two weights for one edge often come of a doubtful choice, so the error quotes the first note. */
static gpb_status finish(reading *r, gpb_graph **graph)
{
    const gpb_status status = builder_finish(&r->builder, graph, r->error);
    line_reader notes = lines_open("", buffer_span(&r->builder.notes));
    span note;
    if (status == GPB_ERROR_INPUT && lines_next(&notes, &note)) {
        return FAIL(r->error, status, "%s (%.*s)", r->error->message, (int)note.length, note.start);
    }
    return status;
}

static gpb_status complete(const source *file, graph_format format, reading *r, gpb_graph **graph)
{
    r->lines.number = 0;
    TRY(reading_check_marks(r));
    TRY(check_spelling(file, r));
    TRY(note_twin_names(r));
    TRY(note_diagonal(r));
    if (r->options->vertex_weights != NULL) {
        TRY(read_vertex_weights(r));
    }
    TRY(check_options(r, format));
    TRY(finish(r, graph));
    (*graph)->info.format = r->format;
    return GPB_OK;
}

static void run(const source *file, graph_format format, bool detecting, bool finishing,
                attempt *result)
{
    *result = (attempt){0};
    reading r = {.options = &file->options,
                 .path = file->path,
                 .lines = lines_open(file->name, buffer_span(&file->content)),
                 .builder = {.source = file->name, .merge = file->options.merge},
                 .error = &result->error,
                 .detecting = detecting};
    result->status = format_read(format, &r);
    result->format = r.format;
    result->fits = result->status == GPB_OK || r.recognised;
    result->misfit = r.misfit;
    result->unlikely = r.unlikely;
    result->cut_short = r.cut_short && format == FORMAT_RUDY;
    result->progress = 2 * r.lines.number + !r.misfit;
    if (finishing && result->status == GPB_OK) {
        result->status = complete(file, format, &r, &result->graph);
    }
    builder_free(&r.builder);
}

void attempt_read(const source *file, graph_format format, bool detecting, attempt *result)
{
    run(file, format, detecting, true, result);
}

void attempt_probe(const source *file, graph_format format, attempt *result)
{
    run(file, format, true, false, result);
}

gpb_status attempt_deliver(attempt *chosen, gpb_graph **graph, gpb_error *error)
{
    if (chosen->status != GPB_OK) {
        return FAIL(error, chosen->status, "%s", chosen->error.message);
    }
    *graph = chosen->graph;
    chosen->graph = NULL;
    return GPB_OK;
}

static bool same_weights(const exact_array *left, const exact_array *right, size_t count)
{
    mpz_t left_view;
    mpz_t right_view;
    for (size_t i = 0; i < count; i++) {
        if (mpz_cmp(exact_array_get(left, i, left_view), exact_array_get(right, i, right_view))) {
            return false;
        }
    }
    return true;
}

bool attempts_agree(const attempt *one, const attempt *other)
{
    const gpb_graph *left = one->graph;
    const gpb_graph *right = other->graph;
    if (left == NULL || right == NULL || left->n != right->n || left->m != right->m) {
        return false;
    }
    for (size_t e = 0; e < left->m; e++) {
        if (left->edges[e].from != right->edges[e].from ||
            left->edges[e].to != right->edges[e].to) {
            return false;
        }
    }
    return mpz_cmp(left->unit, right->unit) == 0 &&
           mpz_cmp(left->vertex_unit, right->vertex_unit) == 0 &&
           same_weights(&left->weights, &right->weights, left->m) &&
           same_weights(&left->vertex_weights, &right->vertex_weights, left->n);
}

gpb_status attempt_only(const source *file, graph_format format, gpb_graph **graph,
                        gpb_error *error)
{
    attempt result;
    attempt_read(file, format, false, &result);
    return attempt_deliver(&result, graph, error);
}
