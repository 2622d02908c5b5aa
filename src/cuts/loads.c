/* Separation of load inequalities.
 *
 * For a set S, let u be the weights on S and 0 elsewhere. The inequality says that u'X u is at most
 * the greatest sum of squares of numbers up to W that add up to the weight of S. The set of all
 * vertices is always tried, as it brings most when the groups need not be full. Besides that, a set
 * is grown from each vertex, always by the vertex that X puts most with it. */
#include "base/error.h"
#include "base/memory.h"
#include "cuts/separation.h"

#include <string.h>

enum { MOST_GROWN = 40 }; /* members, since an inequality has a term for each pair of them */

typedef struct load_search {
    const separation *task;
    size_t n;
    double *g; /* X u, and -infinity at the members */
    member *members;
    size_t size;
    double weight;
    double product; /* u'X u */
    double squares; /* the sums of u^2 and u^4 */
    double fourths;
} load_search;

static void clear(load_search *s)
{
    memset(s->g, 0, s->n * sizeof *s->g);
    s->size = 0;
    s->weight = s->product = s->squares = s->fourths = 0;
}

static void join(load_search *s, size_t vertex)
{
    const double a = s->task->problem->a[vertex];
    const double *column = s->task->X + vertex * s->n;
    s->product += a * (2 * s->g[vertex] + a);
    s->weight += a;
    s->squares += a * a;
    s->fourths += a * a * a * a;
    s->members[s->size++] = (member){(uint16_t)vertex, 1};
#pragma omp simd
    for (size_t v = 0; v < s->n; v++) {
        s->g[v] += a * column[v];
    }
    s->g[vertex] = -HUGE_VAL;
}

static double score(const load_search *s)
{
    const double violation = (s->product - most_sum_of_squares(s->weight, s->task->problem->W)) / 2;
    const double norm = sqrt((s->squares * s->squares - s->fourths) / 2);
    return norm > 1e-6 * s->squares ? violation / norm : 0;
}

/* n if only weightless vertices are left. */
static size_t closest_vertex(const load_search *s)
{
    size_t best = s->n;
    double closeness = -HUGE_VAL;
    for (size_t v = 0; v < s->n; v++) {
        if (s->g[v] > closeness && s->task->problem->a[v] > 0) {
            closeness = s->g[v];
            best = v;
        }
    }
    return best;
}

static gpb_status offer(const load_search *s, size_t size, double best, shortlist *found,
                        gpb_error *error)
{
    return best > s->task->threshold / 2
               ? shortlist_offer(found, GPB_INEQUALITY_LOAD, s->members, size, best, error)
               : GPB_OK;
}

static gpb_status try_all_vertices(load_search *s, shortlist *found, gpb_error *error)
{
    clear(s);
    for (size_t v = 0; v < s->n; v++) {
        if (s->task->problem->a[v] > 0) {
            join(s, v);
        }
    }
    return offer(s, s->size, score(s), found, error);
}

static gpb_status grow_from(load_search *s, size_t vertex, shortlist *found, gpb_error *error)
{
    const double heaviest = 2 * s->task->problem->W;
    double best = 0;
    size_t best_size = 0;
    clear(s);
    for (; vertex < s->n && s->size < MOST_GROWN && s->weight < heaviest;
         vertex = closest_vertex(s)) {
        join(s, vertex);
        if (score(s) > best) {
            best = score(s);
            best_size = s->size;
        }
    }
    return offer(s, best_size, best, found, error);
}

static gpb_status search(load_search *s, shortlist *found, gpb_error *error)
{
    const subproblem *problem = s->task->problem;
    if (!problem->full) {
        TRY(try_all_vertices(s, found, error));
    }
    /* A set gains nothing before it outweighs a group, which the heaviest must then be able to. */
    double heaviest = 0;
    for (size_t v = 0; v < s->n; v++) {
        heaviest = fmax(heaviest, problem->a[v]);
    }
    for (size_t v = 0; v < s->n && MOST_GROWN * heaviest > problem->W; v++) {
        TRY(grow_from(s, v, found, error));
    }
    return GPB_OK;
}

gpb_status separate_loads(const separation *task, shortlist *found, gpb_error *error)
{
    const size_t n = task->problem->n;
    if (task->problem->largest_group >= n) {
        return GPB_OK; /* everything fits in one group */
    }
    load_search s = {.task = task, .n = n, .g = NEW(double, n), .members = NEW(member, n)};
    const gpb_status status =
        s.g != NULL && s.members != NULL ? search(&s, found, error) : FAIL_MEMORY(error);
    memory_free(s.g);
    memory_free(s.members);
    return status;
}
