#include "tree/node_heuristics.h"

#include "base/error.h"
#include "base/memory.h"
#include "search/heuristic.h"

#include <math.h>

/* Credit is saved up to this share of a usual search, since a very short one is all set-up. */
static const double LEAST_SEARCH = 0.1;

/* Each class joins the first earlier one that X puts it with. Returns the number of groups. */
static size_t group_classes(const subproblem *numeric, const double *X, size_t *group)
{
    size_t count = 0;
    for (size_t Q = 0; Q < numeric->n; Q++) {
        size_t P = X != NULL ? 0 : Q;
        while (P < Q && (subproblem_is_apart(numeric, P, Q) || !(X[P + Q * numeric->n] > 0.5))) {
            P++;
        }
        group[Q] = P < Q ? group[P] : count++;
    }
    return count;
}

gpb_status node_round(board *shared, const node_solution *seen, gpb_error *error)
{
    const contraction *where = seen->where;
    const size_t n = where->problem->n;
    size_t *group = NEW(size_t, 2 * n);
    if (group == NULL) {
        return FAIL_MEMORY(error);
    }
    size_t *of_class = group + n;
    gpb_status status = GPB_OK;
    if (group_classes(&where->numeric, seen->X, of_class) <= where->numeric.groups) {
        for (size_t v = 0; v < n; v++) {
            group[v] = of_class[where->class_of[v]];
        }
        status = board_offer_partition(shared, group, error);
    }
    memory_free(group);
    return status;
}

static gpb_status search_from(board *shared, heuristic_request *request, incumbent *best,
                              gpb_error *error)
{
    const double known = board_partition(shared, best->group);
    best->cut = known;
    best->found = !isnan(known);
    TRY(heuristic_run(request, best, error));
    return best->found && !(best->cut >= known) ? board_offer_partition(shared, best->group, error)
                                                : GPB_OK;
}

static gpb_status search_from_node(board *shared, const node_solution *seen, double share,
                                   gpb_error *error)
{
    const contraction *where = seen->where;
    const size_t n = where->problem->n;
    const size_t entries = n * n;
    double *X = NEW(double, entries);
    incumbent best = {.group = NEW(size_t, n)};
    heuristic_request request = {.problem = where->problem,
                                 .kind = shared->request->options->heuristic,
                                 .X = X,
                                 .seed = seen->seed,
                                 .floor = -HUGE_VAL,
                                 .budget = seen->budget,
                                 .share = share};
    for (size_t j = 0; X != NULL && j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            X[i + j * n] = seen->X[where->class_of[i] + where->class_of[j] * where->numeric.n];
        }
    }
    const gpb_status status = X != NULL && best.group != NULL
                                  ? search_from(shared, &request, &best, error)
                                  : FAIL_MEMORY(error);
    memory_free(X);
    memory_free(best.group);
    return status;
}

/* Each vertex with its class's leader, and the leaders that are apart. Returns their number. */
static size_t list_decisions(const contraction *where, decision *pairs)
{
    size_t count = 0;
    for (uint32_t v = 0; v < where->problem->n; v++) {
        const size_t P = where->class_of[v];
        if (where->leader[P] != v) {
            pairs[count++] = (decision){(uint32_t)where->leader[P], v, true};
            continue;
        }
        const class_list apart = contraction_apart_from(where, P);
        for (size_t k = 0; k < apart.count && apart.classes[k] < P; k++) {
            pairs[count++] = contraction_decide(where, apart.classes[k], P, false);
        }
    }
    return decisions_sort(pairs, count);
}

/* Without X, the discounts steer the search, and so do the decisions, as constraints. */
static gpb_status search_inside_case(board *shared, const node_solution *seen, double share,
                                     gpb_error *error)
{
    const contraction *where = seen->where;
    gpb_problem narrowed = *where->problem;
    gpb_graph discounted = *narrowed.graph;
    discounted.edges = seen->edges;
    narrowed.graph = &discounted;
    const size_t apart = where->apart_first != NULL ? where->apart_first[where->numeric.n] : 0;
    narrowed.rules.pairs = NEW(decision, narrowed.n + apart);
    incumbent best = {.group = NEW(size_t, narrowed.n), .cut = NAN};
    const heuristic_request request = {.problem = &narrowed,
                                       .kind = shared->request->options->heuristic,
                                       .is_full = true,
                                       .seed = seen->seed,
                                       .floor = -HUGE_VAL,
                                       .budget = seen->budget,
                                       .share = share};
    gpb_status status =
        narrowed.rules.pairs != NULL && best.group != NULL ? GPB_OK : FAIL_MEMORY(error);
    if (status == GPB_OK) {
        narrowed.rules.pair_count = list_decisions(where, narrowed.rules.pairs);
        status = heuristic_run(&request, &best, error);
    }
    if (status == GPB_OK && best.found) {
        status = board_offer_partition(shared, best.group, error);
    }
    memory_free(narrowed.rules.pairs);
    memory_free(best.group);
    return status;
}

gpb_status node_search_if_earned(worker *self, const node_solution *seen, gpb_error *error)
{
    if (self->search_credit >= LEAST_SEARCH && !self->budget.stopped &&
        self->shared->request->options->heuristic != GPB_HEURISTIC_NONE) {
        TRY((seen->X != NULL ? search_from_node : search_inside_case)(self->shared, seen,
                                                                      self->search_credit, error));
        self->search_credit = 0;
    }
    board_goal(self->shared, self->budget.goal);
    return GPB_OK;
}
