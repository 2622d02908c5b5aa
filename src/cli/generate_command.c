/* gpbound generate: the paper's families of graphs, and grids, from a seed. */
#include "cli/commands.h"
#include "cli/destination.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

typedef struct family {
    const char *name;
    gpb_family kind;
    const char *parameter; /* the option that it needs, besides --vertices */
} family;

static const family FAMILIES[] = {
    {"rand", GPB_FAMILY_RAND, "density"}, {"GPKCrand", GPB_FAMILY_GPKC_RAND, "density"},
    {"G", GPB_FAMILY_G, "degree"},        {"U", GPB_FAMILY_U, "degree"},
    {"grid", GPB_FAMILY_GRID, "rows"},    {0},
};

static gpb_status choose_family(const arguments *line, gpb_family *kind, gpb_error *error)
{
    const family *chosen = FAMILIES;
    while (chosen->name != NULL &&
           (line->operand == NULL || strcasecmp(chosen->name, line->operand) != 0)) {
        chosen++;
    }
    if (chosen->name == NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "name a family: rand, GPKCrand, G, U or grid");
    }
    if (!option_given(line, "vertices") || !option_given(line, chosen->parameter)) {
        return FAIL(error, GPB_ERROR_INPUT, "the family %s needs --vertices and --%s", chosen->name,
                    chosen->parameter);
    }
    for (const family *other = FAMILIES; other->name != NULL; other++) {
        if (option_given(line, other->parameter) &&
            strcmp(other->parameter, chosen->parameter) != 0) {
            return FAIL(error, GPB_ERROR_INPUT, "the family %s takes no --%s", chosen->name,
                        other->parameter);
        }
    }
    *kind = chosen->kind;
    return GPB_OK;
}

static gpb_status generate_options(const arguments *line, gpb_generate_options *options,
                                   gpb_error *error)
{
    TRY(choose_family(line, &options->family, error));
    TRY(option_count(line, "vertices", 1, &options->vertices, error));
    TRY(option_count(line, "rows", 1, &options->rows, error));
    TRY(option_real(line, "density", &options->density, error));
    TRY(option_real(line, "degree", &options->degree, error));
    return option_seed(line, &options->seed, error);
}

/* The file starts with the command that makes it again, and the capacity if one was asked for. */
static gpb_status write_graph(const arguments *line, const gpb_graph *graph, uint64_t seed,
                              gpb_error *error)
{
    size_t parts = 0;
    uint64_t capacity = 0;
    TRY(option_count(line, "parts", 1, &parts, error));
    if (parts > 0) {
        TRY(gpb_graph_suggest_capacity(graph, parts, seed, &capacity, error));
    }
    if (parts > 0 && !option_given(line, "quiet")) {
        console_note("for %zu parts, solve with --capacity %" PRIu64, parts, capacity);
    }
    destination file;
    TRY(destination_open(option_text(line, "output"), &file, error));
    put(file.stream, "%% gpbound generate %s", line->operand);
    for (const option_spec *spec = line->syntax->groups[0]->options; spec->name != NULL; spec++) {
        if (option_given(line, spec->name)) {
            put(file.stream, " --%s %s", spec->name, option_text(line, spec->name));
        }
    }
    put(file.stream, "\n");
    if (parts > 0) {
        put(file.stream, "%% capacity %" PRIu64 "\n", capacity);
    }
    return destination_close(&file, gpb_graph_write_metis(graph, file.stream, error), error);
}

static exit_code generate(const arguments *line)
{
    gpb_error error;
    gpb_generate_options options = GPB_GENERATE_OPTIONS_INIT;
    gpb_graph *graph = NULL;
    const bool done = generate_options(line, &options, &error) == GPB_OK &&
                      gpb_graph_generate(&options, &graph, &error) == GPB_OK &&
                      write_graph(line, graph, options.seed, &error) == GPB_OK;
    gpb_graph_free(graph);
    return done ? EXIT_RESULT : console_failure(&error);
}

static const option_group GRAPH_OPTIONS = {
    "The graph",
    (const option_spec[]){
        {"vertices", "N", "the number of vertices"},
        {"density", "P", "rand, GPKCrand: the chance of each edge, 0 to 1"},
        {"degree", "D", "G, U: the expected degree"},
        {"rows", "R", "grid: the number of rows"},
        {"parts", "K", "also work out the paper's capacity for K groups"},
        {"seed", "N", "the same seed gives the same graph (1)"},
        {0},
    },
};

const command GENERATE_COMMAND = {
    .name = "generate",
    .summary = "make a graph of one of the paper's families, or a grid",
    .syntax.name = "gpbound generate",
    .syntax.usage = "Usage: gpbound generate FAMILY --vertices N [OPTION]...\n\n"
                    "Writes a graph in METIS format. The families:\n"
                    "  rand      random edges, with weights from 1 to 100\n"
                    "  GPKCrand  the same, with vertex weights from 1 to 1000\n"
                    "  G         random edges of weight 1\n"
                    "  U         random points in the unit square, joined when they are close\n"
                    "  grid      a rectangular grid\n",
    .syntax.examples =
        "  gpbound generate rand --vertices 100 --density 0.8 --output rand80.graph\n"
        "  gpbound generate GPKCrand --vertices 100 --density 0.2 --parts 5 > k.graph\n"
        "  gpbound generate grid --vertices 48 --rows 6 | gpbound solve - --parts 2\n",
    .syntax.groups = {&GRAPH_OPTIONS, &DESTINATION_OPTIONS},
    .run = generate,
};
