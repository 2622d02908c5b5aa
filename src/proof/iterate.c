#include "proof/iterate.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"

#include <math.h>

gpb_status iterate_init(iterate *point, size_t n, gpb_error *error)
{
    *point = (iterate){.value = NAN, .eigenvalue_bound = NAN, .lp_bound = NAN};
    const size_t entries = n * n;
    point->X = NEW(double, entries);
    point->dual.Z = NEW(double, entries);
    point->dual.y = NEW(double, n);
    if (point->X == NULL || point->dual.Z == NULL || point->dual.y == NULL) {
        iterate_free(point);
        return FAIL_MEMORY(error);
    }
    return GPB_OK;
}

void iterate_free(iterate *point)
{
    memory_free(point->X);
    memory_free(point->dual.Z);
    memory_free(point->dual.y);
    triangle_list_free(&point->dual.triangles);
    point->X = point->dual.Z = point->dual.y = NULL;
}

/* When the groups are full, (X - J/K) a = 0, so the part of Z along a is arbitrary: any sym(u a')
 * may move from Z to y. With z = Z a / a'a, the choice u = 2 z - (a'z + eigenvalue) a / a'a leaves
 * (Z - sym(u a')) a = eigenvalue a. A large eigenvalue keeps a apart from those near zero. */
void multipliers_decouple(const gpb_problem *problem, double *Z, double *y, double *scratch)
{
    const size_t n = problem->n;
    const double *a = problem->a;
    const double square = dense_dot(n, a, a);
    double *u = scratch;
    double eigenvalue = 0;
    for (size_t i = 0; i < n; i++) {
        u[i] = dense_dot(n, Z + i * n, a) / square;
        eigenvalue = fmax(eigenvalue, fabs(Z[i + i * n]));
    }
    const double along = (dense_dot(n, a, u) + eigenvalue) / square;
    for (size_t i = 0; i < n; i++) {
        u[i] = 2 * u[i] - along * a[i];
        y[i] -= u[i];
    }
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            Z[i + j * n] -= (u[i] * a[j] + u[j] * a[i]) / 2;
        }
    }
}

gpb_status triangle_list_append(triangle_list *list, gpb_triangle triangle, gpb_error *error)
{
    if (list->count == list->room) {
        const size_t room = 2 * list->room + 64;
        gpb_triangle *items = memory_resize(list->items, room, sizeof *items);
        if (items == NULL) {
            return FAIL_MEMORY(error);
        }
        list->items = items;
        list->room = room;
    }
    list->items[list->count++] = triangle;
    return GPB_OK;
}

void triangle_list_free(triangle_list *list)
{
    memory_free(list->items);
    *list = (triangle_list){0};
}
