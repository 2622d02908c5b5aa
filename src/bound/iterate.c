#include "bound/iterate.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>

gpb_status iterate_init(iterate *point, size_t n, gpb_error *error)
{
    *point = (iterate){.value = NAN, .eigenvalue_bound = NAN, .lp_bound = NAN};
    point->X = NEW(double, n * n);
    point->dual.Z = NEW(double, n * n);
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
    *point = (iterate){0};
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
