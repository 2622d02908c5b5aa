/* For each apex i the other vertices are sorted by X_ij, largest first. A pair (j, l) can then
 * beat the weakest inequality kept so far only while X_ij + X_il - min X - 1 does, which ends
 * most of the n^3 / 2 comparisons early. */
#include "cuts/triangles.h"

#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* A value, and the vertex or the packed triangle that it belongs to. */
typedef struct ranked_key {
    double value;
    uint64_t key;
} ranked_key;

typedef struct triangle_search {
    size_t n;
    const double *X;
    double least_entry;
    uint64_t *listed; /* sorted keys of the triangles already in the list */
    size_t listed_count;
    ranked_key *neighbours;
    ranked_key *found; /* room for 2 limit + 1; cut back to `limit` when full */
    size_t found_count;
    size_t limit;
    double threshold; /* rises as better triangles are found */
    bool spread;
} triangle_search;

static uint64_t pack(size_t n, size_t apex, size_t j, size_t l)
{
    return ((uint64_t)apex * n + (j < l ? j : l)) * n + (j < l ? l : j);
}

static int compare_keys(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static int compare_descending(const void *left, const void *right)
{
    const ranked_key *a = left;
    const ranked_key *b = right;
    const int order = (a->value < b->value) - (a->value > b->value);
    return order != 0 ? order : compare_keys(&a->key, &b->key);
}

static void keep_the_best(triangle_search *s)
{
    qsort(s->found, s->found_count, sizeof *s->found, compare_descending);
    if (s->found_count > s->limit) {
        s->threshold = s->found[s->limit].value;
        s->found_count = s->limit;
    }
}

static void record(triangle_search *s, ranked_key triangle)
{
    s->found[s->found_count++] = triangle;
    if (s->found_count > 2 * s->limit) {
        keep_the_best(s);
    }
}

static bool is_listed(const triangle_search *s, uint64_t key)
{
    return bsearch(&key, s->listed, s->listed_count, sizeof key, compare_keys) != NULL;
}

/* The triangles with this apex, its p-th nearest neighbour, and one farther away. */
static void search_pair(triangle_search *s, size_t apex, size_t p)
{
    const ranked_key *near = s->neighbours;
    const double *column = s->X + near[p].key * s->n;
    ranked_key worst = {s->threshold, 0};
    for (size_t q = p + 1; q + 1 < s->n; q++) {
        const double excess = near[p].value + near[q].value - 1;
        if (excess - s->least_entry <= worst.value) {
            break;
        }
        const double violation = excess - column[near[q].key];
        if (violation <= worst.value) {
            continue;
        }
        const ranked_key triangle = {violation, pack(s->n, apex, near[p].key, near[q].key)};
        if (is_listed(s, triangle.key)) {
            continue;
        }
        if (s->spread) {
            worst = triangle;
        } else {
            record(s, triangle);
            worst.value = s->threshold;
        }
    }
    if (worst.value > s->threshold) {
        record(s, worst);
    }
}

static void search_apex(triangle_search *s, size_t apex)
{
    size_t count = 0;
    for (size_t j = 0; j < s->n; j++) {
        if (j != apex) {
            s->neighbours[count++] = (ranked_key){s->X[j + apex * s->n], j};
        }
    }
    qsort(s->neighbours, count, sizeof *s->neighbours, compare_descending);
    for (size_t p = 0; p < count; p++) {
        search_pair(s, apex, p);
    }
}

static gpb_status separate(triangle_search *s, pool *list, gpb_error *error)
{
    const size_t n = s->n;
    for (size_t t = 0; t < list->count; t++) {
        gpb_triangle old;
        if (pool_triangle(list, t, &old)) {
            s->listed[s->listed_count++] = pack(n, old.apex, old.left, old.right);
        }
    }
    qsort(s->listed, s->listed_count, sizeof *s->listed, compare_keys);
    s->least_entry = 1;
    for (size_t i = 0; i < n * n; i++) {
        s->least_entry = fmin(s->least_entry, s->X[i]);
    }
    for (size_t apex = 0; apex < n; apex++) {
        search_apex(s, apex);
    }
    keep_the_best(s);
    for (size_t t = 0; t < s->found_count && n > 0; t++) {
        const uint64_t key = s->found[t].key;
        const gpb_triangle triangle = {.apex = key / n / n, .left = key / n % n, .right = key % n};
        TRY(pool_add_triangle(list, triangle, error));
    }
    return GPB_OK;
}

static gpb_status separate_with_memory(triangle_search s, pool *list, gpb_error *error)
{
    s.listed = NEW(uint64_t, list->count);
    s.neighbours = NEW(ranked_key, s.n);
    s.found = NEW(ranked_key, 2 * s.limit + 1);
    const bool ready = s.listed != NULL && s.neighbours != NULL && s.found != NULL;
    const gpb_status status = ready ? separate(&s, list, error) : FAIL_MEMORY(error);
    memory_free(s.listed);
    memory_free(s.neighbours);
    memory_free(s.found);
    return status;
}

gpb_status separate_triangles(size_t n, const double *X, double threshold, size_t limit, pool *list,
                              gpb_error *error)
{
    const triangle_search s = {.n = n, .X = X, .limit = limit, .threshold = threshold};
    return separate_with_memory(s, list, error);
}

gpb_status separate_spread_triangles(size_t n, const double *X, double threshold, size_t limit,
                                     pool *list, gpb_error *error)
{
    const triangle_search s = {
        .n = n, .X = X, .limit = limit, .threshold = threshold, .spread = true};
    return separate_with_memory(s, list, error);
}
