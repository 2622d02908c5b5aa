/* The paper's families of instances (its section 6.1), and grids. Only integer arithmetic and
 * correctly rounded operations decide an edge, so a seed gives one graph on every machine. */
#include "base/error.h"
#include "base/machine.h"
#include "base/memory.h"
#include "base/random.h"
#include "graph/graph.h"

enum { MAX_EDGE_WEIGHT = 100, MAX_VERTEX_WEIGHT = 1000, WEIGHT_BITS = 10 };

/* The unit square is a lattice with this side, on which squared distances are exact doubles. */
enum { LATTICE_SIDE = 1 << 26 };

typedef struct point {
    int64_t x;
    int64_t y;
} point;

typedef struct generator {
    gpb_generate_options options;
    random_stream random;
    point *points;        /* of the U family */
    double squared_reach; /* d^2, on the lattice */
} generator;

static gpb_status check_shape(const gpb_generate_options *options, gpb_error *error)
{
    const size_t n = options->vertices;
    switch (options->family) {
    case GPB_FAMILY_RAND:
    case GPB_FAMILY_GPKC_RAND:
        if (!(options->density >= 0 && options->density <= 1)) {
            return FAIL(error, GPB_ERROR_INPUT, "the density must be from 0 to 1");
        }
        return GPB_OK;
    case GPB_FAMILY_G:
    case GPB_FAMILY_U:
        if (!(options->degree >= 0 && options->degree <= (double)(n - 1))) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "with %zu vertices, the degree must be from 0 to %zu", n, n - 1);
        }
        return GPB_OK;
    case GPB_FAMILY_GRID:
        if (options->rows == 0 || n % options->rows != 0) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "a grid's rows must divide its vertices, and %zu does not divide %zu",
                        options->rows, n);
        }
        return GPB_OK;
    }
    return FAIL(error, GPB_ERROR_INPUT, "there is no family %d", (int)options->family);
}

static gpb_status check_family(const gpb_generate_options *options, gpb_error *error)
{
    if (options->vertices == 0) {
        return FAIL(error, GPB_ERROR_INPUT, "a graph needs at least one vertex");
    }
    const int limit =
        options->family == GPB_FAMILY_GRID ? GPB_MAX_SPARSE_VERTICES : GPB_MAX_VERTICES;
    if (options->vertices > (size_t)limit) {
        return FAIL(error, GPB_ERROR_LIMIT, "%zu vertices are asked for, and the limit is %d",
                    options->vertices, limit);
    }
    return check_shape(options, error);
}

/* Uniform points, and the distance d with n pi d^2 = degree. */
static gpb_status scatter_points(generator *source, gpb_error *error)
{
    const size_t n = source->options.vertices;
    source->points = NEW(point, n);
    if (source->points == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < n; i++) {
        source->points[i].x = (int64_t)random_below(&source->random, LATTICE_SIDE);
        source->points[i].y = (int64_t)random_below(&source->random, LATTICE_SIDE);
    }
    const double area = (double)LATTICE_SIDE * LATTICE_SIDE;
    source->squared_reach = source->options.degree / ((double)n * M_PI) * area;
    return GPB_OK;
}

static bool within_reach(const generator *source, size_t i, size_t j)
{
    const int64_t dx = source->points[i].x - source->points[j].x;
    const int64_t dy = source->points[i].y - source->points[j].y;
    return (double)(dx * dx + dy * dy) <= source->squared_reach;
}

/* The weight of the pair i < j, or 0 for no edge. */
static size_t draw_edge(generator *source, size_t i, size_t j)
{
    const gpb_generate_options *options = &source->options;
    if (options->family == GPB_FAMILY_GRID) {
        const size_t columns = options->vertices / options->rows;
        return j == i + columns || (j == i + 1 && j % columns != 0);
    }
    if (options->family == GPB_FAMILY_U) {
        return within_reach(source, i, j);
    }
    const double chance = random_uniform(&source->random);
    if (options->family == GPB_FAMILY_G) {
        return chance < options->degree / (double)(options->vertices - 1);
    }
    return chance < options->density ? 1 + random_below(&source->random, MAX_EDGE_WEIGHT) : 0;
}

/* The next vertex after j that may be a neighbour of i. The random families draw every pair. */
static size_t next_candidate(const gpb_generate_options *options, size_t i, size_t j)
{
    if (options->family != GPB_FAMILY_GRID) {
        return j + 1;
    }
    const size_t below = i + options->vertices / options->rows;
    return j < below ? below : options->vertices;
}

/* Works on a copy of the generator, so that the same edges can be drawn again. */
static size_t count_edges(generator source)
{
    size_t count = 0;
    for (size_t i = 0; i < source.options.vertices; i++) {
        for (size_t j = i + 1; j < source.options.vertices;
             j = next_candidate(&source.options, i, j)) {
            count += draw_edge(&source, i, j) > 0;
        }
    }
    return count;
}

static void store_weight(exact_array *array, size_t index, size_t weight)
{
    const mp_limb_t limb = weight;
    mpz_t view;
    exact_array_set(array, index, mpz_roinit_n(view, &limb, 1));
}

static void fill_graph(generator *source, gpb_graph *graph)
{
    size_t e = 0;
    for (uint32_t i = 0; i < graph->n; i++) {
        for (size_t j = i + 1; j < graph->n; j = next_candidate(&source->options, i, j)) {
            const size_t weight = draw_edge(source, i, j);
            if (weight > 0) {
                graph->edges[e] = (graph_edge){.from = i, .to = (uint32_t)j};
                store_weight(&graph->weights, e++, weight);
            }
        }
    }
    graph->info.has_vertex_weights = source->options.family == GPB_FAMILY_GPKC_RAND;
    for (size_t i = 0; i < graph->n && graph->info.has_vertex_weights; i++) {
        store_weight(&graph->vertex_weights, i,
                     1 + random_below(&source->random, MAX_VERTEX_WEIGHT));
    }
    graph_finish(graph);
}

static gpb_status build_graph(generator *source, gpb_graph **graph, gpb_error *error)
{
    const size_t m = count_edges(*source);
    const size_t edge_bytes = sizeof(graph_edge) + sizeof(mp_limb_t) + sizeof(int);
    TRY(machine_require_memory((double)m * (double)edge_bytes, "this graph", error));
    TRY(graph_allocate(source->options.vertices, m, WEIGHT_BITS, WEIGHT_BITS, graph, error));
    fill_graph(source, *graph);
    return GPB_OK;
}

gpb_status gpb_graph_generate(const gpb_generate_options *options, gpb_graph **graph,
                              gpb_error *error)
{
    *graph = NULL;
    generator source = {.options = GPB_GENERATE_OPTIONS_INIT};
    TRY(options_adopt(&source.options, sizeof source.options, options, error));
    TRY(check_family(&source.options, error));
    source.random.state = source.options.seed;
    if (source.options.family == GPB_FAMILY_U) {
        TRY(scatter_points(&source, error));
    }
    const gpb_status status = build_graph(&source, graph, error);
    memory_free(source.points);
    return status;
}
