#include "io/detect/second_look.h"

#include "base/memory.h"
#include "graph/graph.h"
#include "io/detect/foreign.h"
#include "io/detect/lgl.h"

#include <string.h>

static gpb_status add_note(gpb_graph *graph, const char *note, gpb_error *error)
{
    const size_t used = graph->notes != NULL ? strlen(graph->notes) : 0;
    const size_t size = strlen(note) + sizeof "\n";
    char *notes = memory_resize(graph->notes, used + size, 1);
    if (notes == NULL) {
        return FAIL_MEMORY(error);
    }
    (void)snprintf(notes + used, size, "%s\n", note);
    graph->info.notes = graph->notes = notes;
    return GPB_OK;
}

/* Whether the format is a likely reading of the file. Fails only for lack of memory. */
static gpb_status probe(const source *file, graph_format format, attempt *result, bool *likely,
                        gpb_error *error)
{
    attempt_probe(file, format, result);
    *likely = result->fits && !result->unlikely;
    return result->status == GPB_ERROR_MEMORY ? FAIL_MEMORY(error) : GPB_OK;
}

static gpb_status doubt_edges(const source *file, bool trusted, gpb_graph *graph, gpb_error *error)
{
    attempt other;
    bool likely = false;
    if (!trusted) {
        TRY(foreign_check_extension(file->name, error));
    }
    TRY(probe(file, FORMAT_HMETIS, &other, &likely, error));
    likely = likely && file->options.header == GPB_DETECT;
    if (likely && !trusted) {
        return FAIL_AT(error, GPB_ERROR_INPUT, file->name, 0,
                       "the first line may be an edge, or the header of an hMETIS %sgraph; choose "
                       "--format hmetis or --format edgelist",
                       other.status == GPB_OK ? "" : "hyper");
    }
    if (likely) {
        TRY(add_note(graph, "the file has the layout of hMETIS too; --format hmetis reads it so",
                     error));
    }
    TRY(probe(file, FORMAT_ADJACENCY_LIST, &other, &likely, error));
    if (likely) {
        TRY(add_note(graph,
                     "each line was taken as one edge, though it may be a vertex and its "
                     "neighbours; --format adjlist reads it so",
                     error));
    }
    if (lgl_is_possible(buffer_span(&file->content))) {
        TRY(add_note(graph,
                     "the lines with # were taken as comments; if they name vertices, this is "
                     "LGL, which igraph's Read_Lgl and write_graphml convert",
                     error));
    }
    return GPB_OK;
}

gpb_status second_look_at_edges(const source *file, bool trusted, gpb_graph **graph,
                                gpb_error *error)
{
    const gpb_status status = doubt_edges(file, trusted, *graph, error);
    if (status != GPB_OK) {
        gpb_graph_free(*graph);
        *graph = NULL;
    }
    return status;
}

static gpb_status suggest(const char *advice, gpb_error *error)
{
    return FAIL(error, GPB_ERROR_INPUT, "%s; %s", error->message, advice);
}

/* The lines of vertex weights below its nets give an hMETIS file a shape that nothing else has. */
static gpb_status try_hmetis(const source *file, const attempt *probed, gpb_graph **graph,
                             gpb_error *error)
{
    if (probed->status != GPB_OK) {
        return suggest("it has the layout of an hMETIS hypergraph, with nets of more than two "
                       "pins, and gpbound partitions only graphs",
                       error);
    }
    line_reader lines = lines_open(file->name, buffer_span(&file->content));
    span header = span_of("");
    span words[3];
    (void)lines_next_filled(&lines, "%#", &header);
    if (span_words(header, words, 3) == 3 && span_is_any(words[2], "10 11 010 011")) {
        return attempt_only(file, FORMAT_HMETIS, graph, error);
    }
    return suggest("if the first line counts nets and vertices, use --format hmetis", error);
}

/* The header of a rudy file that was cut short is no title. */
static gpb_status suggest_title(const source *file, gpb_error *error)
{
    attempt other;
    bool likely = false;
    if (file->options.header != GPB_DETECT || strstr(error->message, "--header") != NULL) {
        return GPB_ERROR_INPUT;
    }
    TRY(probe(file, FORMAT_RUDY, &other, &likely, error));
    if (other.cut_short) {
        return GPB_ERROR_INPUT;
    }
    TRY(probe(file, FORMAT_EDGE_LIST, &other, &likely, error));
    if (other.fits) {
        return GPB_ERROR_INPUT;
    }
    source titled = *file;
    titled.options.header = GPB_YES;
    TRY(probe(&titled, FORMAT_EDGE_LIST, &other, &likely, error));
    return likely ? suggest("if the first line is a title above a list of edges, use --format "
                            "edgelist --header yes",
                            error)
                  : GPB_ERROR_INPUT;
}

gpb_status second_look_at_failure(const source *file, gpb_graph **graph, gpb_error *error)
{
    attempt other;
    bool likely = false;
    TRY(foreign_check_extension(file->name, error));
    TRY(probe(file, FORMAT_HMETIS, &other, &likely, error));
    if (likely) {
        return try_hmetis(file, &other, graph, error);
    }
    TRY(probe(file, FORMAT_ADJACENCY_LIST, &other, &likely, error));
    if (likely) {
        return suggest("if each line is a vertex and its neighbours, use --format adjlist", error);
    }
    return suggest_title(file, error);
}
