#include "search/constrained.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/classes.h"
#include "search/effort.h"

#include <math.h>
#include <stdlib.h>

typedef struct constrained_search {
    const heuristic_request *request;
    incumbent *best;
    size_t *class_of;
    size_t *leader;
    size_t *draft; /* room for a partition of the vertices */

    /* The problem on classes. The search reads only its doubles and its loads. */
    gpb_graph graph;
    gpb_problem problem;
    double penalties; /* what cutting all the apart pairs takes off a cut */
    double *X;
    incumbent found;
    double seen; /* the cut of `found` when it was last looked at */
} constrained_search;

static int compare_ends(const void *left, const void *right)
{
    const graph_edge *a = left;
    const graph_edge *b = right;
    return a->from != b->from ? (a->from > b->from) - (a->from < b->from)
                              : (a->to > b->to) - (a->to < b->to);
}

static void add_edge(constrained_search *s, size_t i, size_t j, double cost)
{
    const uint32_t P = (uint32_t)s->class_of[i];
    const uint32_t Q = (uint32_t)s->class_of[j];
    if (P != Q) {
        s->graph.edges[s->graph.m++] = (graph_edge){P < Q ? P : Q, P < Q ? Q : P, cost};
    }
}

static void merge_parallel_edges(gpb_graph *graph)
{
    qsort(graph->edges, graph->m, sizeof *graph->edges, compare_ends);
    size_t kept = 0;
    for (size_t e = 0; e < graph->m; e++) {
        if (kept > 0 && compare_ends(&graph->edges[kept - 1], &graph->edges[e]) == 0) {
            graph->edges[kept - 1].cost += graph->edges[e].cost;
        } else {
            graph->edges[kept++] = graph->edges[e];
        }
    }
    graph->m = kept;
}

/* No two cuts differ by more than the sum of the costs' sizes. */
static void join_classes(constrained_search *s, const gpb_problem *whole)
{
    double sizes = 1;
    for (size_t e = 0; e < whole->graph->m; e++) {
        const graph_edge edge = whole->graph->edges[e];
        add_edge(s, edge.from, edge.to, edge.cost);
        sizes += fabs(edge.cost);
    }
    for (size_t k = 0; k < whole->rules.pair_count; k++) {
        const decision pair = whole->rules.pairs[k];
        add_edge(s, pair.i, pair.j, -2 * sizes);
        s->penalties += pair.together ? 0 : 2 * sizes;
    }
    merge_parallel_edges(&s->graph);
    s->problem.total_cost = 0;
    for (size_t e = 0; e < s->graph.m; e++) {
        s->problem.total_cost += s->graph.edges[e].cost;
    }
}

static void weigh_classes(constrained_search *s, const gpb_problem *whole)
{
    gpb_problem *problem = &s->problem;
    for (size_t v = 0; v < whole->n; v++) {
        const size_t P = s->class_of[v];
        const int64_t load = problem->load[P] + whole->load[v];
        problem->load[P] = load < whole->load_limit ? load : whole->load_limit;
        problem->a[P] += whole->a[v];
    }
}

static gpb_status pose(constrained_search *s, gpb_error *error)
{
    const gpb_problem *whole = s->request->problem;
    classes_start(s->class_of, whole->n);
    classes_join(s->class_of, whole->rules.pairs, whole->rules.pair_count);
    const size_t m = classes_number(s->class_of, whole->n, s->leader);
    s->graph = (gpb_graph){.n = m,
                           .edges = NEW(graph_edge, whole->graph->m + whole->rules.pair_count),
                           .largest_cost = whole->graph->largest_cost};
    s->problem = (gpb_problem){.graph = &s->graph,
                               .n = m,
                               .groups = whole->groups < m ? whole->groups : m,
                               .largest_group = whole->largest_group < m ? whole->largest_group : m,
                               .full = whole->full,
                               .a = NEW(double, m),
                               .W = whole->W,
                               .load = NEW(int64_t, m),
                               .load_limit = whole->load_limit};
    s->X = NEW(double, s->request->X != NULL ? m * m : 0);
    s->found.group = NEW(size_t, m);
    if (s->graph.edges == NULL || s->problem.a == NULL || s->problem.load == NULL || s->X == NULL ||
        s->found.group == NULL) {
        return FAIL_MEMORY(error);
    }
    join_classes(s, whole);
    weigh_classes(s, whole);
    return GPB_OK;
}

/* A class takes its leader's row of X, and its leader's group. */
static void start_from_leaders(constrained_search *s)
{
    const size_t n = s->request->problem->n;
    const size_t m = s->problem.n;
    for (size_t Q = 0; s->request->X != NULL && Q < m; Q++) {
        for (size_t P = 0; P < m; P++) {
            s->X[P + Q * m] = s->request->X[s->leader[P] + s->leader[Q] * n];
        }
    }
    size_t *label = s->draft; /* the groups are renumbered, since there may be fewer now */
    size_t used = 0;
    for (size_t g = 0; g < n; g++) {
        label[g] = GPB_FREE;
    }
    for (size_t P = 0; s->best->found && P < m; P++) {
        size_t *own = &label[s->best->group[s->leader[P]]];
        s->found.group[P] = *own = *own == GPB_FREE ? used++ : *own;
    }
    s->found.found = s->best->found;
    s->seen = s->found.cut = s->best->cut - s->penalties;
}

static void take_what_was_found(constrained_search *s)
{
    const gpb_problem *whole = s->request->problem;
    if (!s->found.found || s->found.cut == s->seen) {
        return;
    }
    s->seen = s->found.cut;
    for (size_t v = 0; v < whole->n; v++) {
        s->draft[v] = s->found.group[s->class_of[v]];
    }
    for (size_t k = 0; k < whole->rules.pair_count; k++) {
        const decision pair = whole->rules.pairs[k];
        if (!pair.together && s->draft[pair.i] == s->draft[pair.j]) {
            return;
        }
    }
    incumbent_offer(s->best, whole, s->draft);
}

static bool pass_on_progress(const gpb_progress *progress, void *context)
{
    constrained_search *s = context;
    take_what_was_found(s);
    gpb_progress report = progress_blank(progress->phase);
    report.cut = s->best->found ? s->best->cut : (double)NAN;
    return budget_report(s->request->budget, report);
}

static gpb_status search(constrained_search *s, gpb_error *error)
{
    TRY(pose(s, error));
    start_from_leaders(s);
    budget *limits = s->request->budget;
    budget own;
    budget_init_part(&own, limits, pass_on_progress, s);
    heuristic_request request = *s->request;
    request.problem = &s->problem;
    request.X = request.X != NULL ? s->X : NULL;
    request.floor -= s->penalties;
    request.budget = &own;
    const gpb_status status = heuristic_run(&request, &s->found, error);
    (void)pass_on_progress(&(gpb_progress){.phase = GPB_PHASE_HEURISTIC}, s);
    if (own.outcome == GPB_OUTCOME_TIME_LIMIT) {
        budget_stop(limits, own.outcome);
    }
    budget_free(&own);
    return status;
}

gpb_status constrained_search_run(const heuristic_request *request, incumbent *best,
                                  gpb_error *error)
{
    const size_t n = request->problem->n;
    if (!budget_fits_last(request->budget,
                          sorting_work(request->problem->graph->m) / WORK_PER_SECOND)) {
        budget_stop(request->budget, GPB_OUTCOME_TIME_LIMIT);
        return GPB_OK;
    }
    constrained_search s = {.request = request, .best = best, .class_of = NEW(size_t, 3 * n)};
    if (s.class_of == NULL) {
        return FAIL_MEMORY(error);
    }
    s.leader = s.class_of + n;
    s.draft = s.leader + n;
    const gpb_status status = search(&s, error);
    memory_free(s.class_of);
    memory_free(s.graph.edges);
    memory_free(s.problem.a);
    memory_free(s.problem.load);
    memory_free(s.X);
    memory_free(s.found.group);
    return status;
}
