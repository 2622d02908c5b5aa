/* libFuzzer target for the readers. The input is a file; a hash of it chooses the name and the
 * options, so that plain files serve as seeds. A graph that is read must survive being written as
 * METIS and read again. The same bytes are also read as vertex weights and as a partition. */
#include "gpbound.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool condition)
{
    if (!condition) {
        abort();
    }
}

/* A number below `bound`, taken off `choices`. */
static size_t choose(uint64_t *choices, size_t bound)
{
    const size_t choice = (size_t)(*choices % bound);
    *choices /= bound;
    return choice;
}

static gpb_read_options choose_options(uint64_t *choices)
{
    gpb_read_options options = GPB_READ_OPTIONS_INIT;
    options.merge = (gpb_merge)choose(choices, 4);
    options.header = (gpb_choice)choose(choices, 3);
    options.decimal_comma = (gpb_choice)choose(choices, 3);
    options.unweighted_edges = choose(choices, 4) == 0;
    options.unweighted_vertices = choose(choices, 4) == 0;
    options.constraint = choose(choices, 4) == 0 ? 2 : 0;
    options.vertices = choose(choices, 4) == 0 ? 9 : 0;
    options.weight_column = choose(choices, 4) == 0 ? "3" : NULL;
    return options;
}

static char *as_metis(const gpb_graph *graph)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    require(gpb_graph_write_metis(graph, stream, NULL) == GPB_OK && fclose(stream) == 0);
    return text;
}

static void check_round_trip(const gpb_graph *graph)
{
    char *text = as_metis(graph);
    gpb_graph *again = NULL;
    const gpb_status status = gpb_graph_parse(text, strlen(text), "a.graph", NULL, &again, NULL);
    if (status != GPB_ERROR_LIMIT) { /* a sum may have more digits than its terms */
        require(status == GPB_OK);
        char *second = as_metis(again);
        require(strcmp(text, second) == 0);
        free(second);
    }
    gpb_graph_free(again);
    free(text);
}

static void read_graph(const char *bytes, size_t size, const char *name,
                       const gpb_read_options *options)
{
    gpb_graph *graph = NULL;
    gpb_error error = {GPB_OK, ""};
    if (gpb_graph_parse(bytes, size, name, options, &graph, &error) == GPB_OK) {
        check_round_trip(graph);
    } else {
        require(graph == NULL && error.message[0] != '\0');
    }
    gpb_graph_free(graph);
}

static void read_as_second_file(const uint8_t *data, size_t size, const char *graph_text)
{
    char path[] = "second-XXXXXX";
    const int descriptor = mkstemp(path);
    require(descriptor >= 0 && write(descriptor, data, size) == (ssize_t)size &&
            close(descriptor) == 0);
    gpb_read_options options = GPB_READ_OPTIONS_INIT;
    options.vertex_weights = path;
    read_graph(graph_text, strlen(graph_text), "a", &options);
    gpb_graph *graph = NULL;
    size_t partition[3];
    require(gpb_graph_parse(graph_text, strlen(graph_text), "a", NULL, &graph, NULL) == GPB_OK);
    (void)gpb_partition_read(graph, path, partition, NULL);
    gpb_graph_free(graph);
    require(remove(path) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"a.graph",  "a.rudy", "a.csv", "a.edges",
                                        "a.matrix", "a.hgr",  "a.grf", "a.adjlist"};
    uint64_t choices = 0;
    for (size_t i = 0; i < size; i++) {
        choices = (choices + data[i]) * UINT64_C(0x9e3779b97f4a7c15) >> 1U;
    }
    const gpb_read_options options = choose_options(&choices);
    read_graph((const char *)data, size, "a", NULL);
    read_graph((const char *)data, size, names[choose(&choices, sizeof names / sizeof names[0])],
               &options);
    if (choose(&choices, 8) == 0) {
        read_as_second_file(data, size, choose(&choices, 2) == 0 ? "3 1\n1 2 1" : "a b\nb c");
    }
    return 0;
}
