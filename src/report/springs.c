/* Kamada and Kawai's layout makes distances in the plane match those along the edges. It only
 * improves a start, and would leave a grid folded; so classical scaling gives the start. */
#include "config.h"

#include "report/springs.h"

#include "base/error.h"

#ifdef HAVE_IGRAPH

#include "base/igraph_guard.h"
#include "base/memory.h"
#include "base/random.h"

#include <math.h>

/* Against 1 for an edge inside a team. Weights play no part: they are seldom distances. */
static const double CUT_LENGTH = 1.7;
static const double TIE_LENGTH = 2.5;

typedef struct spring_work {
    const roster *members;
    spot *spots;
    bool *joined; /* for each vertex, while the components are tied together */
    igraph_vector_int_t ends;
    igraph_vector_t lengths;
    igraph_t graph;
    igraph_matrix_t distances;
    igraph_matrix_t layout;
} spring_work;

#define IGRAPH_TRY(call)                                                                           \
    do {                                                                                           \
        const igraph_error_t tried = (call);                                                       \
        if (tried != IGRAPH_SUCCESS) {                                                             \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

static igraph_error_t add_spring(spring_work *work, size_t from, size_t to, double length)
{
    IGRAPH_TRY(igraph_vector_int_push_back(&work->ends, (igraph_integer_t)from));
    IGRAPH_TRY(igraph_vector_int_push_back(&work->ends, (igraph_integer_t)to));
    return igraph_vector_push_back(&work->lengths, length);
}

static void join_component(spring_work *work, size_t vertex)
{
    const gpb_graph *graph = work->members->graph;
    work->joined[vertex] = true;
    for (bool grown = true; grown;) {
        grown = false;
        for (const graph_edge *edge = graph->edges; edge < graph->edges + graph->m; edge++) {
            if (work->joined[edge->from] != work->joined[edge->to]) {
                work->joined[edge->from] = work->joined[edge->to] = grown = true;
            }
        }
    }
}

/* The last joined vertex before this one, of its own team if there is one. */
static size_t anchor_for(const spring_work *work, size_t vertex)
{
    const size_t n = work->members->graph->n;
    for (size_t back = 1; back < n; back++) {
        const size_t other = (vertex + n - back) % n;
        if (work->joined[other] && work->members->team[other] == work->members->team[vertex]) {
            return other;
        }
    }
    return vertex - 1;
}

/* Both layouts need a connected graph, so a spring that is not drawn ties on each component. */
static igraph_error_t add_springs(spring_work *work)
{
    const gpb_graph *graph = work->members->graph;
    for (const graph_edge *edge = graph->edges; edge < graph->edges + graph->m; edge++) {
        const double length = roster_cuts(work->members, edge) ? CUT_LENGTH : 1;
        IGRAPH_TRY(add_spring(work, edge->from, edge->to, length));
    }
    join_component(work, 0);
    for (size_t vertex = 1; vertex < graph->n; vertex++) {
        if (!work->joined[vertex]) {
            IGRAPH_TRY(add_spring(work, anchor_for(work, vertex), vertex, TIE_LENGTH));
            join_component(work, vertex);
        }
    }
    return IGRAPH_SUCCESS;
}

/* igraph's springs make the longest distance sqrt(n). Scaling puts twin vertices on one spot, where
 * no force could part them, so each is nudged. */
static void prepare_start(spring_work *work, igraph_integer_t n)
{
    const double scale = sqrt((double)n) / igraph_matrix_max(&work->distances);
    random_stream chance = {1};
    for (igraph_integer_t vertex = 0; vertex < n; vertex++) {
        for (igraph_integer_t axis = 0; axis < 2; axis++) {
            const double nudge = (random_uniform(&chance) - 0.5) / 4;
            MATRIX(work->layout, vertex, axis) =
                scale * (MATRIX(work->layout, vertex, axis) + nudge);
        }
    }
}

static igraph_error_t lay_out(spring_work *work)
{
    const igraph_integer_t n = (igraph_integer_t)work->members->graph->n;
    const igraph_integer_t moves = 2000 + 10 * n; /* each of one vertex, in time n */
    IGRAPH_TRY(igraph_vector_int_init(&work->ends, 0));
    IGRAPH_TRY(igraph_vector_init(&work->lengths, 0));
    IGRAPH_TRY(igraph_matrix_init(&work->distances, 0, 0));
    IGRAPH_TRY(igraph_matrix_init(&work->layout, 0, 0));
    IGRAPH_TRY(add_springs(work));
    IGRAPH_TRY(igraph_create(&work->graph, &work->ends, n, IGRAPH_UNDIRECTED));
    igraph_error_t code =
        igraph_distances_dijkstra(&work->graph, &work->distances, igraph_vss_all(),
                                  igraph_vss_all(), &work->lengths, IGRAPH_ALL);
    if (code == IGRAPH_SUCCESS) {
        code = igraph_layout_mds(&work->graph, &work->layout, &work->distances, 2);
    }
    if (code == IGRAPH_SUCCESS) {
        prepare_start(work, n);
        code = igraph_layout_kamada_kawai(&work->graph, &work->layout, true, moves, 0, (double)n,
                                          &work->lengths, NULL, NULL, NULL, NULL);
    }
    igraph_destroy(&work->graph);
    return code;
}

static igraph_error_t lay_out_and_free(spring_work *work)
{
    igraph_error_t code = lay_out(work);
    for (size_t i = 0; code == IGRAPH_SUCCESS && i < work->members->graph->n; i++) {
        const igraph_integer_t row = (igraph_integer_t)i;
        work->spots[i] = (spot){MATRIX(work->layout, row, 0), MATRIX(work->layout, row, 1)};
        if (!isfinite(work->spots[i].x + work->spots[i].y)) {
            code = IGRAPH_DIVERGED;
        }
    }
    igraph_vector_int_destroy(&work->ends);
    igraph_vector_destroy(&work->lengths);
    igraph_matrix_destroy(&work->distances);
    igraph_matrix_destroy(&work->layout);
    return code;
}

gpb_status springs_lay_out(const roster *members, spot *spots, bool *done, gpb_error *error)
{
    spring_work work = {.members = members, .spots = spots, .joined = NEW(bool, members->graph->n)};
    if (work.joined == NULL) {
        return FAIL_MEMORY(error);
    }
    const guard_settings before = guard_enter_igraph();
    const igraph_error_t code = lay_out_and_free(&work);
    guard_leave_igraph(before);
    memory_free(work.joined);
    *done = code == IGRAPH_SUCCESS;
    return code == IGRAPH_ENOMEM ? FAIL_MEMORY(error) : GPB_OK;
}

#else

gpb_status springs_lay_out(const roster *members, spot *spots, bool *done, gpb_error *error)
{
    (void)members;
    (void)spots;
    (void)error;
    *done = false;
    return GPB_OK;
}

#endif
