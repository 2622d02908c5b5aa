/* From an iterate on classes to one on vertices. X repeats its entries. A class's y and b go to its
 * least vertex. Z is first built from those multipliers, as iterate.h defines it, and what its
 * blocks then lack of the classes' Z is spread evenly over them. */
#include "solve/lift.h"
#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

static size_t lift_members(const contraction *where, const pool *list, size_t k, member *members)
{
    size_t size = 0;
    for (size_t p = 0; p < list->items[k].size; p++) {
        const member own = pool_members(list, k)[p];
        const size_t first = where->leader[own.vertex];
        const size_t end =
            list->items[k].family == GPB_INEQUALITY_LOAD ? where->problem->n : first + 1;
        for (size_t v = first; v < end; v++) {
            if (where->class_of[v] == own.vertex) {
                members[size++] = (member){(uint16_t)v, own.coefficient};
            }
        }
    }
    return size;
}

static gpb_status lift_inequalities(const contraction *where, const pool *list, member *members,
                                    pool *lifted, gpb_error *error)
{
    pool_clear(lifted);
    for (size_t k = 0; k < list->count; k++) {
        TRY(pool_add(lifted, list->items[k].family, members, lift_members(where, list, k, members),
                     list->items[k].multiplier, error));
    }
    return GPB_OK;
}

static void add_pair(size_t n, size_t i, size_t j, double amount, double *Z)
{
    Z[i + j * n] += amount;
    Z[j + i * n] += amount;
}

/* An edge inside a class also goes on the diagonal, which makes its part semidefinite. */
static void build_dual(const contraction *where, multipliers *dual)
{
    const subproblem whole = problem_as_subproblem(where->problem);
    const size_t n = whole.n;
    const pool *list = &dual->inequalities;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            dual->Z[i + j * n] = (dual->y[i] * whole.a[j] + dual->y[j] * whole.a[i]) / 2;
        }
    }
    for (size_t e = 0; e < whole.edge_count; e++) {
        const graph_edge edge = whole.edges[e];
        add_pair(n, edge.from, edge.to, -edge.cost / 2, dual->Z);
        if (where->class_of[edge.from] == where->class_of[edge.to]) {
            dual->Z[edge.from * (n + 1)] += edge.cost / 2;
            dual->Z[edge.to * (n + 1)] += edge.cost / 2;
        }
    }
    for (size_t k = 0; k < list->count; k++) {
        const member *members = pool_members(list, k);
        for (size_t p = 0; p < list->items[k].size; p++) {
            for (size_t q = 0; q < p; q++) {
                const double pull =
                    list->items[k].multiplier * pool_coefficient(list, k, &whole, p, q);
                add_pair(n, members[p].vertex, members[q].vertex, pull / 2, dual->Z);
            }
        }
    }
}

static void spread(const contraction *where, const iterate *point, double *lacking, iterate *whole)
{
    const size_t *class_of = where->class_of;
    const size_t n = where->problem->n;
    const size_t m = where->numeric.n;
    double *size = lacking + m * m;
    memcpy(lacking, point->dual.Z, m * m * sizeof(double));
    for (size_t j = 0; j < n; j++) {
        size[class_of[j]]++;
        for (size_t i = 0; i < n; i++) {
            lacking[class_of[i] + class_of[j] * m] -= whole->dual.Z[i + j * n];
        }
    }
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            const size_t P = class_of[i];
            const size_t Q = class_of[j];
            const double share = P != Q ? 1 / (size[P] * size[Q]) : (i == j) / size[P];
            whole->dual.Z[i + j * n] += share * lacking[P + Q * m];
            whole->X[i + j * n] = point->X[P + Q * m];
        }
    }
}

gpb_status iterate_lift(const contraction *where, const iterate *point, iterate *whole,
                        gpb_error *error)
{
    const size_t m = where->numeric.n;
    member *members = NEW(member, where->problem->n);
    double *lacking = NEW(double, (m + 1) * m);
    const gpb_status status = members != NULL && lacking != NULL
                                  ? lift_inequalities(where, &point->dual.inequalities, members,
                                                      &whole->dual.inequalities, error)
                                  : FAIL_MEMORY(error);
    if (status == GPB_OK && lacking != NULL) {
        memset(whole->dual.y, 0, where->problem->n * sizeof(double));
        for (size_t P = 0; P < m; P++) {
            whole->dual.y[where->leader[P]] = point->dual.y[P];
        }
        build_dual(where, &whole->dual);
        spread(where, point, lacking, whole);
        whole->value = point->value;
        whole->eigenvalue_bound = point->eigenvalue_bound;
    }
    memory_free(members);
    memory_free(lacking);
    return status;
}
