/* Shows that reading takes time in proportion to the file: the processor time for 400,000 and for
 * 4,000,000 edges in each format, the best of three, with the file in memory. */

#include "gpbound.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { VERTICES = 5000, FEW_EDGES = 400000, MANY_EDGES = 4000000, RUNS = 3 };

typedef struct list_format {
    const char *name;
    const char *header; /* NULL for METIS; else followed by the counts if `counted` */
    bool counted;
    const char *lead; /* an edge is lead, i, gap, j, second_gap, weight, tail */
    const char *gap;
    const char *second_gap;
    const char *tail;
} list_format;

static const list_format FORMATS[] = {
    {"metis", NULL, true, "", " ", " ", "\n"},
    {"rudy", "", true, "", " ", " ", "\n"},
    {"mtx", "%%MatrixMarket matrix coordinate integer general\n5000 ", true, "", " ", " ", "\n"},
    {"dimacs", "p edge ", true, "e ", " ", " ", "\n"},
    {"edgelist", "", false, "", "\t", "\t", "\n"},
    {"csv", "source,target,weight\r\n", false, "\"town ", "\",\"town ", "\",", ".25\r\n"},
    {"pajek", "*Vertices 5000\n*Edges\n", false, "", " ", " ", "\n"}};

static void require(bool condition, const char *message)
{
    if (!condition) {
        (void)fprintf(stderr, "bench-read: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

/* Distinct pairs in a scattered order, which is the hardest for sorting. */
static char *write_list(const list_format *format, size_t edges, size_t *length)
{
    char *text = NULL;
    FILE *stream = open_memstream(&text, length);
    require(stream != NULL, "out of memory");
    (void)fputs(format->header != NULL ? format->header : "", stream);
    if (format->counted) {
        (void)fprintf(stream, "%d %zu\n", VERTICES, edges);
    }
    /* A step that is coprime to the number of pairs visits each pair once. */
    const uint64_t half = VERTICES / 2 - 1;
    const uint64_t step = 7654321;
    for (uint64_t e = 0; e < edges; e++) {
        const uint64_t pair = e * step % (VERTICES * half);
        const uint64_t i = pair / half;
        const uint64_t j = (i + 1 + pair % half) % VERTICES;
        (void)fprintf(stream, "%s%d%s%d%s%d%s", format->lead, (int)i + 1, format->gap, (int)j + 1,
                      format->second_gap, (int)(e % 100) + 1, format->tail);
    }
    require(fclose(stream) == 0, "out of memory");
    return text;
}

static gpb_graph *parse(const char *text, size_t length, const char *format)
{
    gpb_read_options options = GPB_READ_OPTIONS_INIT;
    options.format = format;
    gpb_graph *graph = NULL;
    gpb_error error = {GPB_OK, ""};
    require(gpb_graph_parse(text, length, "the file", &options, &graph, &error) == GPB_OK,
            error.message);
    return graph;
}

static char *write_file(const list_format *format, size_t edges, size_t *length)
{
    char *text = write_list(format, edges, length);
    if (format->header == NULL) {
        gpb_graph *graph = parse(text, *length, "rudy");
        free(text);
        FILE *stream = open_memstream(&text, length);
        require(stream != NULL && gpb_graph_write_metis(graph, stream, NULL) == GPB_OK &&
                    fclose(stream) == 0,
                "out of memory");
        gpb_graph_free(graph);
    }
    return text;
}

static double seconds_to_read(const list_format *format, size_t edges)
{
    size_t length = 0;
    char *text = write_file(format, edges, &length);
    double best = HUGE_VAL;
    for (int run = 0; run < RUNS; run++) {
        const clock_t start = clock();
        gpb_graph *graph = parse(text, length, format->name);
        best = fmin(best, (double)(clock() - start) / CLOCKS_PER_SEC);
        require(gpb_graph_describe(graph)->edges == edges, "edges were lost");
        gpb_graph_free(graph);
    }
    free(text);
    return best;
}

int main(void)
{
    (void)printf("%-9s %9d %9d  ratio\n", "edges", FEW_EDGES, MANY_EDGES);
    for (size_t i = 0; i < sizeof FORMATS / sizeof FORMATS[0]; i++) {
        const double few = seconds_to_read(&FORMATS[i], FEW_EDGES);
        const double many = seconds_to_read(&FORMATS[i], MANY_EDGES);
        (void)printf("%-9s %7.3f s %7.3f s  %5.1f\n", FORMATS[i].name, few, many, many / few);
    }
    return EXIT_SUCCESS;
}
