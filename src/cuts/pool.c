#include "cuts/pool.h"

#include "base/error.h"
#include "base/growth.h"
#include "base/random.h"

#include <stdlib.h>
#include <string.h>

void pool_free(pool *list)
{
    memory_free(list->items);
    memory_free(list->members);
    *list = (pool){0};
}

void pool_clear(pool *list)
{
    list->count = list->member_count = 0;
}

void pool_drop_retired(pool *list)
{
    const size_t count = list->count;
    pool_clear(list);
    for (size_t k = 0; k < count; k++) {
        inequality item = list->items[k];
        if (!item.retired) {
            memmove(list->members + list->member_count, list->members + item.first,
                    item.size * sizeof(member));
            item.first = list->member_count;
            list->member_count += item.size;
            list->items[list->count++] = item;
        }
    }
}

void pool_drop_inactive(pool *list)
{
    for (size_t k = 0; k < list->count; k++) {
        list->items[k].retired = list->items[k].multiplier <= 0;
    }
    pool_drop_retired(list);
}

gpb_status pool_reserve(pool *list, size_t more_items, size_t more_members, gpb_error *error)
{
    inequality *items =
        memory_grow(list->items, &list->room, list->count + more_items, sizeof *items);
    if (items == NULL) {
        return FAIL_MEMORY(error);
    }
    list->items = items;
    member *members = memory_grow(list->members, &list->member_room,
                                  list->member_count + more_members, sizeof *members);
    if (members == NULL) {
        return FAIL_MEMORY(error);
    }
    list->members = members;
    return GPB_OK;
}

gpb_status pool_copy(const pool *from, pool *to, gpb_error *error)
{
    pool_clear(to);
    if (from->count == 0) {
        return GPB_OK;
    }
    TRY(pool_reserve(to, from->count, from->member_count, error));
    memcpy(to->items, from->items, from->count * sizeof(inequality));
    memcpy(to->members, from->members, from->member_count * sizeof(member));
    to->count = from->count;
    to->member_count = from->member_count;
    return GPB_OK;
}

/* By insertion, as the lists are short or in order already. */
static void sort_into(member *sorted, const member *members, size_t size)
{
    for (size_t p = 0; p < size; p++) {
        size_t place = p;
        for (; place > 0 && sorted[place - 1].vertex > members[p].vertex; place--) {
            sorted[place] = sorted[place - 1];
        }
        sorted[place] = members[p];
    }
}

static size_t merge_repeats(gpb_inequality_family family, member *members, size_t size)
{
    size_t kept = 0;
    for (size_t p = 0; p < size;) {
        const uint16_t vertex = members[p].vertex;
        int sum = 0;
        for (; p < size && members[p].vertex == vertex; p++) {
            sum += members[p].coefficient;
        }
        if (sum != 0) {
            members[kept++] = (member){vertex, (int16_t)(family == GPB_INEQUALITY_LOAD ? 1 : sum)};
        }
    }
    return kept;
}

static int64_t coefficient_sum(const member *members, size_t size)
{
    int64_t sum = 0;
    for (size_t p = 0; p < size; p++) {
        sum += members[p].coefficient;
    }
    return sum;
}

static void choose_sign(member *members, size_t size)
{
    const int64_t sum = coefficient_sum(members, size);
    if (sum < 0 || (sum == 0 && size > 0 && members[0].coefficient < 0)) {
        for (size_t p = 0; p < size; p++) {
            members[p].coefficient = (int16_t)-members[p].coefficient;
        }
    }
}

gpb_status pool_add(pool *list, gpb_inequality_family family, const member *members, size_t size,
                    double multiplier, gpb_error *error)
{
    TRY(pool_reserve(list, 1, size, error));
    member *own = list->members + list->member_count;
    sort_into(own, members, size);
    size = merge_repeats(family, own, size);
    choose_sign(own, size);
    list->items[list->count++] = (inequality){
        .first = list->member_count, .size = size, .multiplier = multiplier, .family = family};
    list->member_count += size;
    return GPB_OK;
}

gpb_status pool_take(pool *list, const pool *from, size_t k, double multiplier, gpb_error *error)
{
    const inequality *item = &from->items[k];
    return pool_add(list, item->family, pool_members(from, k), item->size, multiplier, error);
}

gpb_status pool_add_triangle(pool *list, gpb_triangle triangle, gpb_error *error)
{
    const member members[] = {
        {(uint16_t)triangle.apex, -1}, {(uint16_t)triangle.left, 1}, {(uint16_t)triangle.right, 1}};
    return pool_add(list, GPB_INEQUALITY_HYPERMETRIC, members, 3, triangle.multiplier, error);
}

bool pool_triangle(const pool *list, size_t k, gpb_triangle *triangle)
{
    const member *m = pool_members(list, k);
    if (list->items[k].size != 3 || coefficient_sum(m, 3) != 1 ||
        abs(m[0].coefficient) + abs(m[1].coefficient) + abs(m[2].coefficient) != 3) {
        return false;
    }
    const size_t apex = m[0].coefficient < 0 ? 0 : m[1].coefficient < 0 ? 1 : 2;
    *triangle = (gpb_triangle){m[apex].vertex, m[apex == 0 ? 1 : 0].vertex,
                               m[apex == 2 ? 1 : 2].vertex, list->items[k].multiplier};
    return true;
}

size_t pool_count_triangles(const pool *list)
{
    size_t count = 0;
    gpb_triangle triangle;
    for (size_t k = 0; k < list->count; k++) {
        count += pool_triangle(list, k, &triangle);
    }
    return count;
}

uint64_t pool_fingerprint(const pool *list, size_t k)
{
    const member *members = pool_members(list, k);
    uint64_t sum = (uint64_t)list->items[k].family << 1U;
    for (size_t p = 0; p < list->items[k].size; p++) {
        random_stream mixer = {(uint64_t)members[p].vertex << 16U |
                               (uint16_t)members[p].coefficient};
        sum += random_bits(&mixer);
    }
    return sum | 1U;
}

/* The integers differ by at most one: `larger` of them are q + 1, and the others q. */
int64_t least_sum_of_squares(int64_t sum, size_t groups)
{
    const int64_t size = sum < 0 ? -sum : sum;
    const int64_t q = size / (int64_t)groups;
    const int64_t larger = size % (int64_t)groups;
    return (int64_t)groups * q * q + larger * (2 * q + 1);
}

/* As many as possible are W, and one has the rest. */
double most_sum_of_squares(double sum, double W)
{
    const double q = floor(sum / W);
    return q * W * W + (sum - q * W) * (sum - q * W);
}

/* Let s_g be the sum of u over the members in group g. The squares of the s_g add up to
 * sum u^2 + 2 sum u_P u_Q X_PQ, so a limit on those squares is a limit on the inequality's sum. */
double pool_limit(const pool *list, size_t k, const subproblem *problem)
{
    const member *members = pool_members(list, k);
    const bool load = list->items[k].family == GPB_INEQUALITY_LOAD;
    double sum = 0;
    double squares = 0;
    for (size_t p = 0; p < list->items[k].size; p++) {
        const double u = load ? problem->a[members[p].vertex] : members[p].coefficient;
        sum += u;
        squares += u * u;
    }
    return load ? (most_sum_of_squares(sum, problem->W) - squares) / 2
                : (squares - (double)least_sum_of_squares((int64_t)sum, problem->groups)) / 2;
}
