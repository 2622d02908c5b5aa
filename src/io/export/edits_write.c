/* A cluster editing in the format of PACE 2021: each line is a pair whose edge is added or deleted.
 */
#include "base/error.h"
#include "graph/graph.h"

#include <string.h>

static void write_vertex(const gpb_graph *graph, size_t vertex, char after, FILE *stream)
{
    const char *name = gpb_graph_vertex_name(graph, vertex);
    if (name != NULL) {
        (void)fprintf(stream, strpbrk(name, " \t") != NULL ? "\"%s\"%c" : "%s%c", name, after);
    } else {
        (void)fprintf(stream, "%zu%c", vertex + 1, after);
    }
}

gpb_status gpb_edits_write(const gpb_graph *graph, const size_t *partition, FILE *stream,
                           gpb_error *error)
{
    size_t e = 0;
    for (size_t i = 0; i < graph->n; i++) {
        for (size_t j = i + 1; j < graph->n; j++) {
            const bool joined =
                e < graph->m && graph->edges[e].from == i && graph->edges[e].to == j;
            e += joined;
            if (joined != (partition[i] == partition[j])) {
                write_vertex(graph, i, ' ', stream);
                write_vertex(graph, j, '\n', stream);
            }
        }
    }
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL(error, GPB_ERROR_WRITE, "the edits could not be written");
    }
    return GPB_OK;
}
