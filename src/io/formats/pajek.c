/* Pajek: "*Vertices n" with optional lines "i label ...", then sections of edges, arcs, lists of
 * neighbours or a matrix. igraph's reader is not used: it takes a missing weight as 0 where Pajek
 * means 1, accepts a matrix that is cut short, and keeps weights only as doubles. */
#include "base/memory.h"
#include "io/formats/readers.h"

typedef enum pajek_section {
    PAJEK_VERTICES,
    PAJEK_EDGES, /* i j [weight] [drawing options] */
    PAJEK_LISTS, /* i j k ... */
    PAJEK_MATRIX,
    PAJEK_OTHER /* partitions and vectors, which follow the network in a project file */
} pajek_section;

typedef struct pajek_file {
    reading *r;
    pajek_section section;
    span *labels;
    size_t rows; /* of the matrix so far */
    bool has_matrix;
    size_t first_mode; /* in a two-mode network, how many vertices are of the first kind; else 0 */
    bool in_arcs;      /* the section is one of arcs */
    size_t arcs;       /* how many listings were in such sections, loops apart */
} pajek_file;

static gpb_status read_pajek_header(pajek_file *file)
{
    reading *r = file->r;
    span line = span_of("");
    span words[3];
    while (lines_next_filled(&r->lines, "%#", &line) && span_starts(line, "*network")) {
    }
    const size_t count = span_words(line, words, 3);
    if (count < 2 || !span_is(words[0], "*vertices")) {
        return READING_MISFIT(r, "expected Pajek's '*Vertices n'");
    }
    TRY(reading_vertex_count(r, words[1]));
    if (count < 3 || !span_count(words[2], &file->first_mode) || file->first_mode >= r->builder.n) {
        file->first_mode = 0;
    }
    return GPB_OK;
}

static gpb_status read_label(pajek_file *file, span line)
{
    span word;
    size_t vertex = 0;
    (void)span_word(&line, &word);
    TRY(reading_vertex(file->r, word, &vertex));
    if (file->labels[vertex].start != NULL) {
        return READING_FAIL(file->r, "vertex %zu is listed twice; is '*Edges' missing?",
                            vertex + 1);
    }
    line = span_trim(line);
    const char *end = span_starts(line, "\"") ? span_find(span_after(line, 1), "\"") : NULL;
    if (end != NULL) {
        file->labels[vertex] = span_trim(span_between(line.start + 1, end));
    } else {
        (void)span_word(&line, &file->labels[vertex]);
    }
    return GPB_OK;
}

static gpb_status read_pajek_edge(reading *r, span line)
{
    span words[3];
    const size_t count = span_words(line, words, 3);
    if (count < 2) {
        return READING_FAIL(r, "expected an edge 'i j [weight]'");
    }
    /* A drawing option is a word and a value. */
    const bool option =
        count > 3 && char_is_letter(words[2].start[0]) && !reading_looks_numeric(words[2]);
    return reading_add_words(r, words, option ? 2 : count);
}

static gpb_status read_list(reading *r, span line)
{
    span ends[2];
    (void)span_word(&line, &ends[0]);
    while (span_word(&line, &ends[1])) {
        TRY(reading_add_words(r, ends, 2));
    }
    return GPB_OK;
}

/* The matrix of a two-mode network has rows for the first kind and columns for the second. */
static size_t matrix_rows(const pajek_file *file)
{
    return file->first_mode > 0 ? file->first_mode : file->r->builder.n;
}

static gpb_status read_matrix_row(pajek_file *file, span line)
{
    reading *r = file->r;
    const size_t width = span_words(line, NULL, 0);
    if (file->rows == 0 && width == r->builder.n) { /* the whole matrix, whatever the modes */
        file->first_mode = 0;
    }
    const size_t columns = r->builder.n - file->first_mode;
    if (file->rows == matrix_rows(file) || width != columns) {
        return READING_FAIL(r, "the matrix must have %zu rows of %zu numbers", matrix_rows(file),
                            columns);
    }
    span word;
    for (size_t column = file->first_mode; span_word(&line, &word); column++) {
        decimal value;
        TRY(reading_weight(r, word, &value));
        TRY(reading_add_entry(r, file->rows, column, value));
    }
    file->rows++;
    return GPB_OK;
}

static gpb_status open_section(pajek_file *file, span line)
{
    reading *r = file->r;
    span word;
    (void)span_word(&line, &word);
    const bool matrix = span_is(word, "*matrix");
    if (span_is(word, "*network")) {
        return READING_FAIL(r, "a second network starts here; save one network to a file");
    }
    if (span_is_any(word, "*partition *vector *permutation *cluster *hierarchy") ||
        (file->section == PAJEK_OTHER && span_is(word, "*vertices"))) {
        file->section = PAJEK_OTHER;
        return GPB_OK;
    }
    if (!matrix && !span_is_any(word, "*edges *arcs *edgeslist *arcslist")) {
        return READING_FAIL(r, "the section '%.*s' is unknown or out of place", SPAN_SHOWN(word));
    }
    if (file->has_matrix || (matrix && r->builder.arc_count > 0)) {
        return READING_FAIL(r, "a matrix must be the only section of edges");
    }
    file->in_arcs = span_starts(word, "*arcs");
    file->has_matrix = matrix;
    file->section = matrix                              ? PAJEK_MATRIX
                    : span_is_any(word, "*edges *arcs") ? PAJEK_EDGES
                                                        : PAJEK_LISTS;
    return GPB_OK;
}

static gpb_status read_pajek_line(pajek_file *file, span line)
{
    if (line.start[0] == '*') {
        return open_section(file, line);
    }
    switch (file->section) {
    case PAJEK_VERTICES:
        return read_label(file, line);
    case PAJEK_EDGES:
        return read_pajek_edge(file->r, line);
    case PAJEK_LISTS:
        return read_list(file->r, line);
    case PAJEK_MATRIX:
        return read_matrix_row(file, line);
    default:
        return GPB_OK;
    }
}

static gpb_status end_edges(const pajek_file *file)
{
    reading *r = file->r;
    if (file->has_matrix) {
        TRY(reading_check_count(r, matrix_rows(file), file->rows, "rows"));
        return file->first_mode > 0 ? GPB_OK : reading_end_matrix(r);
    }
    if (file->arcs == r->builder.arc_count) {
        r->builder.meaning = ARCS_ARE_HALVES;
    } else if (file->arcs > 0) {
        return READING_NOTE(r, "arcs beside the edges, each taken as an edge: %zu", file->arcs);
    }
    return GPB_OK;
}

static gpb_status read_sections(pajek_file *file)
{
    reading *r = file->r;
    span line;
    while (lines_next_filled(&r->lines, "%#", &line)) {
        const size_t before = r->builder.arc_count;
        TRY(read_pajek_line(file, line));
        file->arcs += file->in_arcs ? r->builder.arc_count - before : 0;
    }
    if (file->section == PAJEK_VERTICES) {
        return READING_FAIL(r, "the file ends before its '*Edges' or '*Arcs'");
    }
    TRY(end_edges(file));
    for (size_t i = 0; i < r->builder.n && r->builder.names.count == i; i++) {
        TRY(reading_offer_name(r, i, file->labels[i]));
    }
    return GPB_OK;
}

gpb_status read_pajek(reading *r)
{
    pajek_file file = {.r = r};
    TRY(read_pajek_header(&file));
    file.labels = NEW(span, r->builder.n);
    if (file.labels == NULL) {
        return FAIL_MEMORY(r->error);
    }
    const gpb_status status = read_sections(&file);
    memory_free(file.labels);
    return status;
}
