#include "paper/system.h"

#include "base/error.h"
#include "base/memory.h"
#include "paper/tuning.h"

/* Q's lower triangle. Two rows meet only at the positions that they share, so the inner products
 * are summed position by position. */
static gpb_status assemble(const general_form *form, size_t order, double *Q, gpb_error *error)
{
    constraint_columns columns;
    TRY(columns_init(&columns, &form->A, &form->B, form->layout.length, error));
    const constraint_term *terms = columns.terms;
    for (size_t p = 0; p < form->layout.length; p++) {
        const size_t end = columns.starts[p + 1];
        for (size_t first = columns.starts[p]; first < end; first++) {
            double *column = Q + terms[first].row * order;
            for (size_t second = first; second < end; second++) {
                column[terms[second].row] += terms[first].value * terms[second].value;
            }
        }
    }
    columns_free(&columns);
    for (size_t i = form->A.rows; i < order; i++) {
        Q[i + i * order] += 1;
    }
    return GPB_OK;
}

/* Gives each dependent equation a row of the identity, which parts it from the others. */
static void detach_dependent_rows(linear_system *system)
{
    for (size_t j = 0; j < system->order; j++) {
        for (size_t i = system->rank; i < system->order; i++) {
            system->factor[i + j * system->order] = i == j ? 1 : 0;
        }
    }
}

/* Departure: the paper assumes independent rows. Pivoting finds the dependent ones, which can
 * only be equations, since the I in Q sets every inequality apart. */
gpb_status system_init(linear_system *system, const general_form *form, gpb_error *error)
{
    const size_t order = form->A.rows + form->B.rows;
    *system = (linear_system){.order = order,
                              .factor = NEW(double, (order * order)),
                              .pivots = NEW(int, order),
                              .work = NEW(double, 2 * order)};
    if (system->factor == NULL || system->pivots == NULL || system->work == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(assemble(form, order, system->factor, error));
    system->rank = dense_pivoted_cholesky(order, system->factor, DEPENDENT_PIVOT, system->pivots,
                                          system->work);
    detach_dependent_rows(system);
    return GPB_OK;
}

void system_free(linear_system *system)
{
    memory_free(system->factor);
    memory_free(system->pivots);
    memory_free(system->work);
    *system = (linear_system){0};
}

/* Two triangular solves, as in (23). */
void system_solve(const linear_system *system, double *x)
{
    for (size_t i = 0; i < system->order; i++) {
        system->work[i] = i < system->rank ? x[system->pivots[i] - 1] : 0;
    }
    dense_cholesky_solve(system->order, system->factor, system->work);
    for (size_t i = 0; i < system->order; i++) {
        x[system->pivots[i] - 1] = system->work[i];
    }
}
