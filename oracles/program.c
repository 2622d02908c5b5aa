#include "oracles/program.h"

#include "oracles/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void program_init(program *p, size_t n)
{
    const size_t size = n * n;
    *p = (program){.n = n};
    p->C = ZEROS(double, size);
    p->L = ZEROS(double, size);
    p->U = ZEROS(double, size);
    for (size_t k = 0; k < size; k++) {
        p->L[k] = -INFINITY;
        p->U[k] = INFINITY;
    }
}

void program_add_row(program *p, const program_entry *entries, size_t count, double lower,
                     double upper)
{
    if ((p->row_count & (p->row_count - 1)) == 0) { /* doubles the room at each power of 2 */
        p->rows = support_resize(p->rows, 2 * p->row_count + 1, sizeof *p->rows);
    }
    program_entry *copy = ZEROS(program_entry, count);
    memcpy(copy, entries, count * sizeof *entries);
    p->rows[p->row_count++] = (program_row){copy, count, lower, upper};
}

void program_free(program *p)
{
    for (size_t k = 0; k < p->row_count; k++) {
        free(p->rows[k].entries);
    }
    free(p->rows);
    free(p->C);
    free(p->L);
    free(p->U);
}

double program_row_value(const program *p, size_t k, const double *X)
{
    double sum = 0;
    for (size_t e = 0; e < p->rows[k].count; e++) {
        const program_entry *entry = &p->rows[k].entries[e];
        sum += (entry->i == entry->j ? 1 : 2) * entry->value * X[entry->i * p->n + entry->j];
    }
    return sum;
}

void program_subtract_rows(const program *p, const double *multipliers, double *matrix)
{
    for (size_t k = 0; k < p->row_count; k++) {
        for (size_t e = 0; e < p->rows[k].count; e++) {
            const program_entry *entry = &p->rows[k].entries[e];
            matrix[entry->i * p->n + entry->j] -= multipliers[k] * entry->value;
            if (entry->i != entry->j) {
                matrix[entry->j * p->n + entry->i] -= multipliers[k] * entry->value;
            }
        }
    }
}

void program_point_init(program_point *point, const program *p)
{
    const size_t size = p->n * p->n;
    *point = (program_point){ZEROS(double, size), ZEROS(double, size), ZEROS(double, size),
                             ZEROS(double, p->row_count), ZEROS(double, p->row_count)};
}

void program_point_free(program_point *point)
{
    free(point->X);
    free(point->Z);
    free(point->S);
    free(point->multipliers);
    free(point->slacks);
}
