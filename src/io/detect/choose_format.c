/* From the strongest evidence to the weakest: --format, a mark in the file, its extension, and
 * which readers it fits. A list of edges checks no counts, so files of other formats pass for one,
 * and it gets a second look. So does a file that nothing reads, to find the option that would. */
#include "io/detect/choose_format.h"

#include "base/memory.h"
#include "graph/graph.h"
#include "io/formats/matlab_layout.h"

#include <string.h>

typedef enum attempt_mode {
    NAMED,   /* --format, a mark or the extension speaks for the format */
    GUESSED, /* nothing does */
    HEADED,  /* guessed, as if with --header yes */
    MODES
} attempt_mode;

typedef struct evidence {
    const source *file;
    const graph_format *named; /* by the extension, or NULL */
    attempt attempts[MODES][FORMATS_READ];
    attempt *chosen;
    attempt *out_of_memory; /* or NULL; such an attempt makes any choice void */
    gpb_error *error;
} evidence;

#define REFUSE(e, ...) FAIL_AT((e)->error, GPB_ERROR_INPUT, (e)->file->name, 0, __VA_ARGS__)
#define ADVISE(e, advice) FAIL((e)->error, GPB_ERROR_INPUT, "%s; %s", (e)->error->message, advice)

/* Each attempt is made when it is first asked for. */
static attempt *read_as(evidence *e, format_row row, attempt_mode mode)
{
    attempt *result = &e->attempts[mode][row];
    if (result->format == NULL) {
        source file = *e->file;
        file.options.header = mode == HEADED ? GPB_YES : file.options.header;
        attempt_read(&file, &FORMATS[row], mode != NAMED, result);
        e->out_of_memory = result->status == GPB_ERROR_MEMORY ? result : e->out_of_memory;
    }
    return result;
}

static gpb_status choose(evidence *e, attempt *result)
{
    e->chosen = result;
    return result->status == GPB_OK ? GPB_OK
                                    : FAIL(e->error, result->status, "%s", result->error.message);
}

static bool is_named(const evidence *e, format_row row)
{
    return e->named == &FORMATS[row];
}

static gpb_status refuse_unread(evidence *e, const graph_format *format, bool certain)
{
    return REFUSE(e, "this is %s, which gpbound does not read; %s%s", format->name,
                  format->conversion,
                  certain ? "" : " (if it is not, name its format with --format)");
}

static gpb_status check_extension(evidence *e)
{
    return e->named != NULL && e->named->conversion != NULL ? refuse_unread(e, e->named, false)
                                                            : GPB_OK;
}

/* ---- By trying the readers ---- */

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

static bool same_graph(const gpb_graph *left, const gpb_graph *right)
{
    bool same = left != NULL && right != NULL && left->n == right->n && left->m == right->m;
    for (size_t i = 0; same && i < left->m; i++) {
        same =
            left->edges[i].from == right->edges[i].from && left->edges[i].to == right->edges[i].to;
    }
    return same && mpz_cmp(left->unit, right->unit) == 0 &&
           mpz_cmp(left->vertex_unit, right->vertex_unit) == 0 &&
           same_weights(&left->weights, &right->weights, left->m) &&
           same_weights(&left->vertex_weights, &right->vertex_weights, left->n);
}

/* A likely fit comes first, then an unlikely one, and then the failure that came latest. */
static size_t merit(const attempt *result)
{
    return result->fits ? SIZE_MAX - !result->likely : result->progress;
}

static gpb_status choose_best(evidence *e, const format_row *rows, size_t count)
{
    attempt *first = read_as(e, rows[0], GUESSED);
    attempt *best = first;
    for (size_t i = 1; i < count; i++) {
        attempt *other = read_as(e, rows[i], GUESSED);
        best = merit(other) > merit(best) ? other : best;
    }
    if (!best->fits) {
        return FAIL(e->error, best->status, "%s (read as %s; --format chooses another format)",
                    best->error.message, best->format);
    }
    /* A rudy file that has lost its end would pass for an edge list, its header being an edge. */
    if (rows[0] == FORMAT_RUDY && first->cut_short && strcmp(best->format, "edgelist") == 0) {
        return FAIL(e->error, GPB_ERROR_INPUT,
                    "%s (read as rudy; if it is not, use --format edgelist)", first->error.message);
    }
    char others[128] = "";
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        const attempt *other = read_as(e, rows[i], GUESSED);
        if (other != best && merit(other) == merit(best) &&
            !same_graph(best->graph, other->graph)) {
            length += (size_t)snprintf(others + length, sizeof others - length, " or --format %s",
                                       other->format);
        }
    }
    if (length > 0) {
        return REFUSE(e,
                      "it fits more than one format, with different graphs; choose --format %s%s",
                      best->format, others);
    }
    return choose(e, best);
}

static gpb_status guess(evidence *e)
{
    static const format_row tables[] = {FORMAT_CSV, FORMAT_MATRIX};
    static const format_row all[] = {FORMAT_RUDY, FORMAT_METIS, FORMAT_EDGE_LIST, FORMAT_MATRIX,
                                     FORMAT_TRIANGLE};
    const bool csv = is_named(e, FORMAT_CSV);
    const gpb_status status = csv ? choose_best(e, tables, sizeof tables / sizeof tables[0])
                                  : choose_best(e, all, sizeof all / sizeof all[0]);
    if (status != GPB_ERROR_INPUT || e->file->options.header != GPB_DETECT) {
        return status;
    }
    /* Column labels that are numbers, as pandas writes them, look like one row too many. */
    const attempt *matrix = read_as(e, FORMAT_MATRIX, HEADED);
    if (matrix->graph != NULL && matrix->likely && matrix->graph->n > 3) {
        return REFUSE(e,
                      "if this is a matrix under a row of labels, use --format matrix --header "
                      "yes; if it lists edges, use --format %s",
                      csv ? "csv" : "edgelist");
    }
    return status;
}

/* Trusts the extension if the text fits it. If not, METIS and rudy may stand in, since they check
 * their own counts. The others are only suggested: too many damaged files would pass for them. */
static gpb_status trust_extension(evidence *e)
{
    static const format_row others[] = {FORMAT_METIS, FORMAT_RUDY, FORMAT_MATRIX, FORMAT_EDGE_LIST};
    attempt *named = read_as(e, (format_row)(e->named - FORMATS), NAMED);
    const bool misnamed = !named->fits && named->status == GPB_ERROR_INPUT;
    for (size_t i = 0; misnamed && i < sizeof others / sizeof others[0]; i++) {
        if (is_named(e, others[i])) {
            continue;
        }
        attempt *other = read_as(e, others[i], GUESSED);
        if (other->fits && (others[i] == FORMAT_METIS || others[i] == FORMAT_RUDY)) {
            return choose(e, other);
        }
        if (other->likely && other->graph != NULL) {
            return FAIL(e->error, named->status, "%s (read as %s; if it is not, try --format %s)",
                        named->error.message, named->format, other->format);
        }
    }
    return choose(e, named);
}

/* ---- A second look ---- */

static gpb_status note_if(evidence *e, bool wanted, const char *note)
{
    if (!wanted) {
        return GPB_OK;
    }
    gpb_graph *graph = e->chosen->graph;
    const size_t used = graph->notes != NULL ? strlen(graph->notes) : 0;
    buffer notes = {graph->notes, used, used};
    TRY(buffer_append(&notes, span_of(note), e->error));
    graph->info.notes = graph->notes = notes.bytes;
    return GPB_OK;
}

static gpb_status review_edges(evidence *e)
{
    TRY(check_extension(e));
    const attempt *nets = read_as(e, FORMAT_HMETIS, GUESSED);
    const bool hmetis = nets->likely && e->file->options.header == GPB_DETECT;
    if (hmetis && !is_named(e, FORMAT_EDGE_LIST) && !is_named(e, FORMAT_CSV)) {
        return REFUSE(e,
                      "the first line may be an edge, or the header of an hMETIS %sgraph; choose "
                      "--format hmetis or --format edgelist",
                      nets->recognised ? "hyper" : "");
    }
    TRY(note_if(e, hmetis, "the file has the layout of hMETIS too; --format hmetis reads it so\n"));
    TRY(note_if(e, read_as(e, FORMAT_ADJACENCY_LIST, GUESSED)->likely,
                "each line was taken as one edge, though it may be a vertex and its neighbours; "
                "--format adjlist reads it so\n"));
    return note_if(e, lgl_likeness_of(span_trim(buffer_span(&e->file->content))) != LGL_NOT,
                   "the lines with # were taken as comments; if they name vertices, this is LGL, "
                   "which igraph's Read_Lgl and write_graphml convert\n");
}

/* The lines of vertex weights below its nets give an hMETIS file a shape that nothing else has. */
static gpb_status review_nets(evidence *e, attempt *nets)
{
    if (nets->recognised) {
        return ADVISE(e, "it has the layout of an hMETIS hypergraph, with nets of more than two "
                         "pins, and gpbound partitions only graphs");
    }
    line_reader lines = lines_open("", buffer_span(&e->file->content));
    span header = span_of("");
    span words[3];
    (void)lines_next_filled(&lines, "%#", &header);
    return span_words(header, words, 3) == 3 && span_is_any(words[2], "10 11 010 011")
               ? choose(e, nets)
               : ADVISE(e, "if the first line counts nets and vertices, use --format hmetis");
}

static gpb_status review_failure(evidence *e)
{
    TRY(check_extension(e));
    attempt *nets = read_as(e, FORMAT_HMETIS, GUESSED);
    if (nets->likely) {
        return review_nets(e, nets);
    }
    /* The header of a rudy file that was cut short is no title. */
    const attempt *list = read_as(e, FORMAT_ADJACENCY_LIST, GUESSED);
    if (!list->likely && e->file->options.header == GPB_DETECT &&
        strstr(e->error->message, "--header") == NULL &&
        !read_as(e, FORMAT_RUDY, GUESSED)->cut_short &&
        !read_as(e, FORMAT_EDGE_LIST, GUESSED)->fits &&
        read_as(e, FORMAT_EDGE_LIST, HEADED)->likely) {
        return ADVISE(e, "if the first line is a title above a list of edges, use --format "
                         "edgelist --header yes");
    }
    if (list->likely ||
        (list->recognised && (e->named == NULL || e->named->read == FORMATS[FORMAT_CSV].read))) {
        return ADVISE(e, "if each line is a vertex and its neighbours, use --format adjlist");
    }
    return GPB_ERROR_INPUT;
}

/* ---- From the strongest evidence down ---- */

static gpb_status read_marked(evidence *e, const graph_format *marked)
{
    if (marked->conversion != NULL) {
        return refuse_unread(e, marked, marked->magic != NULL);
    }
    const gpb_status status = choose(e, read_as(e, (format_row)(marked - FORMATS), NAMED));
    /* Collections of networks have .mtx files with the banner but without the line of sizes. */
    if (marked == &FORMATS[FORMAT_MATRIX_MARKET] && status == GPB_ERROR_INPUT &&
        e->chosen->misfit && read_as(e, FORMAT_EDGE_LIST, GUESSED)->fits) {
        return ADVISE(e, "if the lines are just edges, use --format edgelist");
    }
    return status;
}

static gpb_status read_unmarked(evidence *e)
{
    /* NetworkX starts an adjacency list with the command and the time, as comments. */
    line_reader lines = lines_open("", buffer_span(&e->file->content));
    span line;
    if (lines_next(&lines, &line) && span_starts(line, "#") && span_starts(lines.rest, "# GMT ")) {
        attempt *list = read_as(e, FORMAT_ADJACENCY_LIST, GUESSED);
        if ((list->fits && !list->recognised) || list->status != GPB_ERROR_INPUT) {
            return choose(e, list);
        }
    }
    /* A .csv file holds edges or a matrix. Text in a .mat file is from MATLAB's save -ascii. */
    const bool open = e->named == NULL || e->named->conversion != NULL || is_named(e, FORMAT_CSV) ||
                      is_named(e, FORMAT_MATLAB);
    const gpb_status status = open ? guess(e) : trust_extension(e);
    if (status == GPB_OK && span_is_any(span_of(e->chosen->format), "edgelist csv")) {
        return review_edges(e);
    }
    return status == GPB_ERROR_INPUT ? review_failure(e) : status;
}

/* `given` is the format that --format names, or NULL. */
static gpb_status read_bytes(evidence *e, source *file, const graph_format *given)
{
    const span bytes = buffer_span(&file->content);
    const graph_format *marked = format_by_magic(bytes);
    if (marked != NULL) {
        return read_marked(e, marked);
    }
    if (given != NULL ? given == &FORMATS[FORMAT_MATLAB]
                      : matlab_has_header(bytes) || matlab_is_version_4(bytes) ||
                            (is_named(e, FORMAT_MATLAB) && span_has(bytes, 0))) {
        return choose(e, read_as(e, FORMAT_MATLAB, NAMED));
    }
    const gpb_status status =
        text_decode(&file->content, file->name, file->options.encoding, &file->guess, e->error);
    if (status == GPB_ERROR_INPUT && given == NULL) {
        TRY(check_extension(e));
    }
    TRY(status);
    const span text = buffer_span(&file->content);
    if (span_trim(text).length == 0) {
        return REFUSE(e, "the file is empty");
    }
    if (given != NULL) {
        return choose(e, read_as(e, (format_row)(given - FORMATS), NAMED));
    }
    marked = format_by_mark(text, e->named);
    return marked != NULL ? read_marked(e, marked) : read_unmarked(e);
}

gpb_status choose_format_and_read(source *file, gpb_graph **graph, gpb_error *error)
{
    const graph_format *given = NULL;
    if (file->options.format != NULL) {
        TRY(format_by_name(file->options.format, &given, error));
    }
    file->path = file_is_gzip(buffer_span(&file->content)) ? NULL : file->path;
    TRY(file_unpack(&file->content, file->name, error));
    evidence *e = NEW(evidence, 1);
    if (e == NULL) {
        return FAIL_MEMORY(error);
    }
    e->file = file;
    e->named = format_by_extension(file->name);
    e->error = error;
    gpb_status status = read_bytes(e, file, given);
    status = e->out_of_memory != NULL ? choose(e, e->out_of_memory) : status;
    if (status == GPB_OK) {
        *graph = e->chosen->graph;
        e->chosen->graph = NULL;
    }
    for (size_t i = 0; i < (size_t)MODES * FORMATS_READ; i++) {
        gpb_graph_free(e->attempts[i / FORMATS_READ][i % FORMATS_READ].graph);
    }
    memory_free(e);
    return status;
}
