/* Partition files: a group number a line, or CSV with the columns vertex and group. */
#include "graph/graph.h"
#include "io/text/table.h"

gpb_status gpb_partition_write(const gpb_graph *graph, const size_t *partition,
                               gpb_partition_layout layout, FILE *stream, gpb_error *error)
{
    if (layout == GPB_PARTITION_NAMED) {
        (void)fputs("vertex,group\n", stream);
    }
    for (size_t i = 0; i < graph->n; i++) {
        if (layout == GPB_PARTITION_NAMED && graph->name_text != NULL) {
            table_write_text(gpb_graph_vertex_name(graph, i), stream);
            (void)fputc(',', stream);
        } else if (layout == GPB_PARTITION_NAMED) {
            (void)fprintf(stream, "%zu,", i + 1);
        }
        (void)fprintf(stream, "%zu\n", partition[i]);
    }
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL(error, GPB_ERROR_WRITE, "the partition could not be written");
    }
    return GPB_OK;
}
