#include "oracles/kkt.h"

#include "oracles/jacobi.h"
#include "oracles/support.h"

#include <math.h>
#include <stdlib.h>

/* Sums over numbers x with bounds l <= x <= u and multipliers m; all but `support` are squares. */
typedef struct box_sums {
    double support; /* the least m x within the bounds: the paper's F1 and F2 */
    double outside, wrong_sign, slackness, values, multipliers;
} box_sums;

static double square(double x)
{
    return x * x;
}

static double clip(double x, double lower, double upper)
{
    return fmin(fmax(x, lower), upper);
}

static void box_add(box_sums *sums, double x, double lower, double upper, double m)
{
    const double pressed = m > 0 ? lower : upper;
    if (isfinite(pressed)) {
        sums->support += m * pressed;
    } else {
        sums->wrong_sign += square(m);
    }
    sums->outside += square(x - clip(x, lower, upper));
    if (lower < upper) { /* a fixed number's multiplier is free */
        sums->slackness += square(x - clip(x - m, lower, upper));
        sums->values += square(x);
        sums->multipliers += square(m);
    }
}

static double box_slackness(const box_sums *sums)
{
    return sqrt(sums->slackness) / (1 + sqrt(sums->values) + sqrt(sums->multipliers));
}

static double primal_scale(const program *p)
{
    double largest = 0;
    for (size_t k = 0; k < p->row_count; k++) {
        largest = fmax(largest, isfinite(p->rows[k].lower) ? fabs(p->rows[k].lower) : 0);
        largest = fmax(largest, isfinite(p->rows[k].upper) ? fabs(p->rows[k].upper) : 0);
    }
    return 1 + largest;
}

static double dual_scale(const program *p)
{
    double largest = 0;
    for (size_t k = 0; k < p->n * p->n; k++) {
        largest = fmax(largest, fabs(p->C[k]));
    }
    return 1 + largest;
}

static double row_residual(const program *p, const program_point *point)
{
    double sum = 0;
    for (size_t k = 0; k < p->row_count; k++) {
        sum += square(program_row_value(p, k, point->X) - point->slacks[k]);
    }
    return sqrt(sum);
}

static double dual_residual(const program *p, const program_point *point)
{
    const size_t size = p->n * p->n;
    double *adjoint = ZEROS(double, size);
    program_subtract_rows(p, point->multipliers, adjoint);
    double sum = 0;
    for (size_t k = 0; k < size; k++) {
        sum += square(p->C[k] + adjoint[k] - point->S[k] - point->Z[k]);
    }
    free(adjoint);
    return sqrt(sum);
}

static double cone_distance(size_t n, const double *matrix, double shift)
{
    const double least = jacobi_least(n, matrix, shift);
    return least > 0 ? 0 : fabs(least);
}

static double asymmetry(size_t n, const double *matrix)
{
    double sum = 0;
    for (size_t k = 0; k < n * n; k++) {
        sum += square(matrix[k] - matrix[k % n * n + k / n]);
    }
    return sqrt(sum);
}

static kkt_measure worst_measure(const double *errors)
{
    int worst = 0;
    for (int k = 0; k < KKT_MEASURES; k++) {
        if (isnan(errors[k]) || fabs(errors[k]) > fabs(errors[worst])) {
            worst = k;
        }
    }
    return (kkt_measure)worst;
}

kkt_report kkt_check(const program *p, const program_point *point)
{
    const size_t n = p->n;
    kkt_report report = {.primal_value = p->constant, .dual_value = p->constant};
    box_sums entries = {0};
    box_sums rows = {0};
    double YZ = 0;
    for (size_t k = 0; k < n * n; k++) {
        box_add(&entries, point->X[k], p->L[k], p->U[k], point->S[k]);
        report.primal_value += p->C[k] * point->X[k];
        report.dual_value += p->shift * point->Z[k];
        YZ += (point->X[k] - p->shift) * point->Z[k];
    }
    for (size_t k = 0; k < p->row_count; k++) {
        box_add(&rows, point->slacks[k], p->rows[k].lower, p->rows[k].upper, point->multipliers[k]);
    }
    report.dual_value += entries.support + rows.support;

    const double P = primal_scale(p);
    const double D = dual_scale(p);
    const double G = 1 + fabs(report.primal_value) + fabs(report.dual_value);
    double *errors = report.errors;
    errors[KKT_ROWS] = row_residual(p, point) / P;
    errors[KKT_PRIMAL_CONE] = cone_distance(n, point->X, p->shift) / P;
    errors[KKT_DUAL] = dual_residual(p, point) / D;
    errors[KKT_DUAL_CONE] = cone_distance(n, point->Z, 0) / D;
    errors[KKT_GAP] = (report.primal_value - report.dual_value) / G;
    errors[KKT_Z_SLACKNESS] = YZ / G;
    errors[KKT_BOUNDS] = sqrt(entries.outside + rows.outside) / P;
    errors[KKT_SIGNS] = sqrt(entries.wrong_sign + rows.wrong_sign) / D;
    errors[KKT_S_SLACKNESS] = box_slackness(&entries);
    errors[KKT_V_SLACKNESS] = box_slackness(&rows);
    errors[KKT_SYMMETRY] =
        asymmetry(n, point->X) / P + (asymmetry(n, point->Z) + asymmetry(n, point->S)) / D;
    report.worst = worst_measure(errors);
    return report;
}

const char *kkt_name(kkt_measure measure)
{
    static const char *const names[KKT_MEASURES] = {"primal feasibility",
                                                    "the primal cone",
                                                    "dual feasibility",
                                                    "the dual cone",
                                                    "the duality gap",
                                                    "complementarity of Z",
                                                    "the bounds",
                                                    "the multipliers' signs",
                                                    "complementarity of S",
                                                    "complementarity of v",
                                                    "symmetry"};
    return names[measure];
}
