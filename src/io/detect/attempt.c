#include "io/detect/attempt.h"

#include "graph/graph.h"
#include "io/tables/vertex_weights.h"

/* An option that the format has no use for is a sign that the file is not what the user thinks. */
static gpb_status check_options(reading *r, const graph_format *format)
{
    const gpb_read_options *options = r->options;
    if (options->vertices > 0 && options->vertices != r->builder.n) {
        return READING_FAIL(r, "the graph has %zu vertices, against --vertices %zu", r->builder.n,
                            options->vertices);
    }
    if (options->variable != NULL && format != &FORMATS[FORMAT_MATLAB]) {
        return READING_FAIL(r, "--variable is for MATLAB files, and this is %s", r->format);
    }
    if (options->constraint > 1 && format != &FORMATS[FORMAT_METIS] &&
        options->vertex_weights == NULL) {
        return READING_FAIL(r, "--constraint is for METIS files, and this is %s", r->format);
    }
    if (options->weight_column != NULL && !format->has_columns) {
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
} sign_counts;

static sign_counts count_signs(const arc *arcs, size_t count, const buffer *pool)
{
    sign_counts signs = {0};
    for (size_t a = 0; a < count; a++) {
        const bool negative = decimal_is_negative(arcs[a].weight, pool);
        signs.negative += negative;
        signs.positive += !negative && !decimal_is_zero(arcs[a].weight);
    }
    return signs;
}

/* A Laplacian has the degrees on its diagonal, and the negated weights off it. A QUBO has its
 * linear terms there, and is trivial unless it has both signs. Matrices of correlations or of
 * stiffness have a positive diagonal. */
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
    if (loops.positive < builder->n && loops.positive + edges.positive > 0 &&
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

static gpb_status complete(const source *file, const graph_format *format, reading *r,
                           gpb_graph **graph)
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

void attempt_read(const source *file, const graph_format *format, bool guessing, attempt *result)
{
    reading r = {.options = &file->options,
                 .format = format->name,
                 .path = file->path,
                 .lines = lines_open(file->name, buffer_span(&file->content)),
                 .builder = {.source = file->name, .merge = file->options.merge},
                 .error = &result->error,
                 .detecting = guessing};
    gpb_status status = GPB_OK;
    if (format->read != NULL) {
        status = format->read(&r);
    } else {
        status = READING_FAIL(&r, "reading %s files needs %s; install it and build gpbound again",
                              format->name, format->library);
    }
    result->format = r.format;
    result->recognised = r.recognised;
    result->fits = status == GPB_OK || r.recognised;
    result->likely = result->fits && !r.unlikely;
    result->misfit = r.misfit;
    result->cut_short = r.cut_short;
    result->progress = 2 * r.lines.number + !r.misfit;
    result->status = status == GPB_OK ? complete(file, format, &r, &result->graph) : status;
    builder_free(&r.builder);
}
