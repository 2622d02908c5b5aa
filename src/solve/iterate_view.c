#include "solve/iterate_view.h"

#include "base/error.h"
#include "base/memory.h"

static void leave_working_units(const gpb_problem *problem, multipliers *dual)
{
    const size_t n = problem->n;
    const double per_cost = graph_cost_as_weight(problem->graph, 1);
    const double per_weight = exact_scaled(problem->unit, problem->weight_shift);
    for (size_t i = 0; i < n * n; i++) {
        dual->Z[i] *= per_cost;
    }
    for (size_t i = 0; i < n; i++) {
        dual->y[i] *= per_cost * per_weight;
    }
    for (size_t k = 0; k < dual->inequalities.count; k++) {
        inequality *item = &dual->inequalities.items[k];
        item->multiplier *=
            item->family == GPB_INEQUALITY_LOAD ? per_cost * per_weight * per_weight : per_cost;
    }
}

static void sort_out(iterate_view *view, const pool *list)
{
    gpb_iterate *shown = &view->shown;
    for (size_t at = 0; at < list->member_count; at++) {
        view->vertices[at] = list->members[at].vertex;
        view->coefficients[at] = list->members[at].coefficient;
    }
    for (size_t k = 0; k < list->count; k++) {
        const inequality *item = &list->items[k];
        if (pool_triangle(list, k, &view->triangles[shown->triangle_count])) {
            shown->triangle_count++;
        } else {
            view->pointers[shown->inequality_count] = &view->others[shown->inequality_count];
            view->others[shown->inequality_count++] =
                (gpb_inequality){item->family, item->size, view->vertices + item->first,
                                 view->coefficients + item->first, item->multiplier};
        }
    }
}

gpb_status iterate_view_init(iterate_view *view, const gpb_problem *problem, iterate *point,
                             gpb_error *error)
{
    const pool *list = &point->dual.inequalities;
    *view = (iterate_view){.triangles = NEW(gpb_triangle, list->count),
                           .others = NEW(gpb_inequality, list->count),
                           .pointers = NEW(const gpb_inequality *, list->count),
                           .vertices = NEW(size_t, list->member_count),
                           .coefficients = NEW(int, list->member_count)};
    if (view->triangles == NULL || view->others == NULL || view->pointers == NULL ||
        view->vertices == NULL || view->coefficients == NULL) {
        return FAIL_MEMORY(error);
    }
    leave_working_units(problem, &point->dual);
    view->shown = (gpb_iterate){.order = problem->n,
                                .X = point->X,
                                .Z = point->dual.Z,
                                .y = point->dual.y,
                                .triangles = view->triangles,
                                .inequalities = view->pointers};
    sort_out(view, list);
    return GPB_OK;
}

void iterate_view_free(iterate_view *view)
{
    memory_free(view->triangles);
    memory_free(view->others);
    memory_free((void *)view->pointers);
    memory_free(view->vertices);
    memory_free(view->coefficients);
}
