/* The inequalities that strengthen a relaxation, and the one container for them.
 *
 * Both families have the form
 *
 *     sign * sum over pairs P < Q of its members of u_P u_Q X_PQ  <=  limit.
 *
 *     family        sign   u                    limit
 *     hypermetric   -1     integers b           -beta
 *     load          +1     the vertex weights   gamma
 *
 * doc/cuts.md derives beta and gamma. A triangle is hypermetric, with b = -1 at its apex and 1 at
 * the other two vertices. */
#ifndef CUTS_POOL_H
#define CUTS_POOL_H

#include "gpbound.h"
#include "graph/subproblem.h"

typedef struct member {
    uint16_t vertex;     /* GPB_MAX_VERTICES fits */
    int16_t coefficient; /* b, which is not 0; 1 in a load inequality */
} member;

typedef struct inequality {
    size_t first; /* its members are the pool's from here on, by ascending vertex */
    size_t size;
    double multiplier;
    gpb_inequality_family family;
    bool retired; /* pool_drop_retired will remove it */
} inequality;

/* All zeros is the empty pool. */
typedef struct pool {
    inequality *items;
    size_t count;
    size_t room;
    member *members;
    size_t member_count;
    size_t member_room;
} pool;

void pool_free(pool *list);
void pool_clear(pool *list);
void pool_drop_retired(pool *list);
/* Removes those without a multiplier, which add nothing to a bound. */
void pool_drop_inactive(pool *list);
gpb_status pool_reserve(pool *list, size_t more_items, size_t more_members, gpb_error *error);
gpb_status pool_copy(const pool *from, pool *to, gpb_error *error);

/* The members may come in any order. The coefficients of a repeated vertex add up. As b and -b
 * state the same inequality, the one with the larger sum is kept. */
gpb_status pool_add(pool *list, gpb_inequality_family family, const member *members, size_t size,
                    double multiplier, gpb_error *error);
/* Adds item k of another pool. */
gpb_status pool_take(pool *list, const pool *from, size_t k, double multiplier, gpb_error *error);
gpb_status pool_add_triangle(pool *list, gpb_triangle triangle, gpb_error *error);

static inline const member *pool_members(const pool *list, size_t k)
{
    return list->members + list->items[k].first;
}

/* Whether item k is a triangle. If so, it is written to `triangle`, with left < right. */
bool pool_triangle(const pool *list, size_t k, gpb_triangle *triangle);
size_t pool_count_triangles(const pool *list);

/* A number that equal inequalities share, and different ones almost never. It is not 0. */
uint64_t pool_fingerprint(const pool *list, size_t k);

/* The coefficient of X_PQ in item k, where P and Q are its members number p and q. */
static inline double pool_coefficient(const pool *list, size_t k, const subproblem *problem,
                                      size_t p, size_t q)
{
    const member *members = pool_members(list, k);
    return list->items[k].family == GPB_INEQUALITY_LOAD
               ? problem->a[members[p].vertex] * problem->a[members[q].vertex]
               : -(double)(members[p].coefficient * members[q].coefficient);
}

double pool_limit(const pool *list, size_t k, const subproblem *problem);

/* The least that the squares of K integers can add up to, if the integers add up to `sum`. */
int64_t least_sum_of_squares(int64_t sum, size_t groups);
/* The most that the squares of numbers from 0 to W can add up to, if they add up to `sum`. */
double most_sum_of_squares(double sum, double W);

#endif
