#include "base/wide.h"

#include "fast/splitting.h"

#include "base/error.h"
#include "base/memory.h"
#include "linalg/dense.h"
#include "linalg/packed.h"

#include <math.h>
#include <string.h>

typedef struct mode_settings {
    double relaxation;
    size_t most_sweeps; /* over the inequalities, in one step */
} mode_settings;

static const mode_settings MODES[] = {
    [MODE_CONVERGING] = {1.9, 20}, [MODE_SETTLING] = {1.7, 100}, [MODE_SEPARATING] = {1.7, 2}};

/* How inexact the projections may be, as shares of the last step's progress. */
static const double CONE_INEXACTNESS = 0.3;
static const double POLYHEDRON_INEXACTNESS = 0.05;

/* No pull lifts an entry from here, so it is projected to 0. */
static const double FAR_BELOW_THE_FLOOR = -1e100;

enum { MOST_STEPS_AT_ONCE = 1000, SWEEPS_PER_ROW_FIT = 4 };

WIDE void add_symmetric_product(size_t n, const double *u, const double *v, const double *from,
                                double *to)
{
    for (size_t j = 0; j < n; j++) {
        const size_t column = packed_column(n, j);
        const double u_j = u[j];
        const double v_j = v[j];
#pragma omp simd
        for (size_t i = j; i < n; i++) {
            to[column + i] = from[column + i] + u[i] * v_j + v[i] * u_j;
        }
    }
}

/* Removes the part along a from a matrix M: with z = M a / a'a and u = (a'z / 2 a'a) a - z,
 * M + u a' + a u' is P M P, for the projection P that annihilates a. */
WIDE static void centre(const splitting *s, double *matrix)
{
    const size_t n = s->n;
    const double *a = s->a;
    double *u = memset(s->scratch, 0, n * sizeof(double));
    for (size_t j = 0; j < n; j++) {
        const double *column = matrix + packed_column(n, j);
        const double a_j = a[j];
        double sum = column[j] * a_j;
#pragma omp simd reduction(+ : sum)
        for (size_t i = j + 1; i < n; i++) {
            sum += column[i] * a[i];
            u[i] += column[i] * a_j;
        }
        u[j] += sum;
    }
    const double square = dense_dot(n, a, a);
    const double along = dense_dot(n, a, u) / (2 * square);
    for (size_t i = 0; i < n; i++) {
        u[i] = (along * a[i] - u[i]) / square;
    }
    add_symmetric_product(n, u, a, matrix, matrix);
}

/* The share of all pairs that lie in one group, if the groups are filled. */
static double pair_density(const subproblem *problem)
{
    double total = 0;
    for (size_t i = 0; i < problem->n; i++) {
        total += problem->a[i];
    }
    const double share = total > 0 ? problem->W / total : 1;
    return problem->largest_group < problem->n ? fmax(share, 1 / (double)problem->n) : 0.5;
}

/* The weights' standard deviation over their mean, which is 0.58 for uniform ones. */
static double unevenness(const subproblem *problem)
{
    return fmin(1, dense_relative_spread(problem->n, problem->a) / 0.58);
}

/* The step size that balances the norms of X and Z on random graphs: Z is about as large as the
 * spread of C, and |X|^2 is about n^2 times the density. The correction is measured: in small
 * groups the multiplier of X >= 0 takes up most of C, which leaves Z smaller. */
static double first_step_size(const splitting *s)
{
    const subproblem *problem = s->problem;
    const double n = (double)problem->n;
    double squares = 0;
    for (size_t e = 0; e < problem->edge_count; e++) {
        squares += problem->edges[e].cost * problem->edges[e].cost;
    }
    squares = squares > 0 ? squares : 1; /* a case without edges may still have no partition */
    const double spread = squares - problem->total_cost * problem->total_cost / (n * n / 2);
    const double density = pair_density(problem);
    const double correction = fmin(1 + 2.5 * s->unevenness, n * density / (14 - 6 * s->unevenness));
    /* A complete graph with equal weights has only the spread that its zero diagonal gives. */
    return correction * sqrt(2 * fmax(spread, squares / n) / density) / n;
}

/* Z_ii grows with the weight of the edges at i, and X_ii is 1 for all, so a hub gets a longer
 * step than a leaf. The power is measured; the constant is for vertices without edges. */
static void choose_scaling(splitting *s)
{
    const subproblem *problem = s->problem;
    double *d = s->d;
    double mean = 0;
    for (size_t e = 0; e < problem->edge_count; e++) {
        const double size = fabs(problem->edges[e].cost);
        d[problem->edges[e].from] += size;
        d[problem->edges[e].to] += size;
        mean += 2 * size / (double)s->n;
    }
    double level = log(first_step_size(s)) / 4;
    for (size_t i = 0; i < s->n; i++) {
        d[i] = 0.3 * log((mean > 0 ? d[i] / mean : 0) + 0.05);
        level -= d[i] / (double)s->n;
    }
    for (size_t i = 0; i < s->n; i++) {
        d[i] = exp(d[i] + level);
        s->a[i] = s->problem->a[i] / d[i];
    }
}

/* Starts from the average of all partitions, which is in the cone, so the first projection onto
 * it can be skipped. For full groups, the part of C along a goes to the cone's multiplier. */
static void start(splitting *s)
{
    const size_t n = s->n;
    const subproblem *problem = s->problem;
    const double together = (pair_density(s->problem) * (double)n - 1) / (double)(n - 1);
    choose_scaling(s);
    for (size_t e = 0; e < problem->edge_count; e++) {
        const size_t i = problem->edges[e].to;
        const size_t j = problem->edges[e].from;
        s->C[packed_index(n, i, j)] = -problem->edges[e].cost / (2 * s->d[i] * s->d[j]);
    }
    memcpy(s->T, s->C, s->length * sizeof(double));
    if (s->problem->full) {
        centre(s, s->T);
    }
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j, at = packed_column(n, j) + j; i < n; i++, at++) {
            s->X[at] = s->d[i] * s->d[j] * (i == j ? 1 : together);
            s->T[at] += s->X[at] - s->C[at];
        }
    }
    s->size = dense_norm(s->length, s->X);
    s->residual = s->motion = s->size / 10;
}

static double floor_of(gpb_relaxation relaxation)
{
    return relaxation == GPB_RELAXATION_SDP ? -HUGE_VAL : 0;
}

static gpb_status list_apart_entries(splitting *s, gpb_error *error)
{
    const bool *apart = s->problem->apart;
    size_t count = 0;
    for (size_t at = 0; apart != NULL && at < s->length; at++) {
        count += apart[at];
    }
    s->apart = NEW(uint32_t, count);
    if (s->apart == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t at = 0; s->apart_count < count; at++) {
        if (apart[at]) {
            s->apart[s->apart_count++] = (uint32_t)at;
        }
    }
    return GPB_OK;
}

gpb_status splitting_init(splitting *s, const subproblem *problem, gpb_relaxation relaxation,
                          gpb_error *error)
{
    const size_t n = problem->n;
    const size_t length = packed_length(n);
    *s = (splitting){.problem = problem,
                     .n = n,
                     .length = length,
                     .floor = floor_of(relaxation),
                     .has_rows = !problem->full && problem->largest_group < n,
                     .C = NEW(double, 4 * length + (4 + ROW_VECTORS) * n)};
    if (s->C == NULL) {
        return FAIL_MEMORY(error);
    }
    s->unevenness = s->has_rows ? unevenness(problem) : 0;
    s->T = s->C + length;
    s->X = s->T + length;
    s->Y = s->X + length;
    s->d = s->Y + length;
    s->a = s->d + n;
    s->lambda = s->a + n;
    s->applied = s->lambda + n;
    s->scratch = s->applied + n;
    TRY(list_apart_entries(s, error));
    TRY(projector_prepare(&s->cone, n, PRECISION_SINGLE, error));
    TRY(anderson_init(&s->history, length, error));
    start(s);
    splitting_project_polyhedron(s);
    return GPB_OK;
}

void splitting_free(splitting *s)
{
    memory_free(s->C);
    memory_free(s->apart);
    memory_free(s->scaled.pull);
    memory_free(s->scaled.items);
    memory_free(s->scaled.entries);
    memory_free(s->scaled.slopes);
    pool_free(&s->inequalities);
    projector_free(&s->cone);
    anderson_free(&s->history);
    *s = (splitting){0};
}

double splitting_bytes(size_t n)
{
    const size_t length = packed_length(n);
    return 4 * sizeof(double) * (double)length + anderson_bytes(length) + projector_bytes(n);
}

gpb_status splitting_renew(splitting *s, gpb_relaxation relaxation, gpb_error *error)
{
    s->floor = floor_of(relaxation);
    TRY(halfspaces_reserve(s, error));
    halfspaces_lay_out(s);
    return GPB_OK;
}

/* X = shift d d' + (positive part of T - shift d d'), computed in Y. */
WIDE gpb_status splitting_project_cone(splitting *s, gpb_error *error)
{
    const size_t n = s->n;
    const double shift = subproblem_cone_shift(s->problem);
    double *half = s->scratch;
    for (size_t i = 0; i < n; i++) {
        half[i] = -shift * s->d[i] / 2;
    }
    add_symmetric_product(n, half, s->d, s->T, s->Y);
    if (s->problem->full) {
        centre(s, s->Y);
    }
    const double accuracy = CONE_INEXACTNESS * fmin(s->residual, 2 * s->motion);
    TRY(projector_apply(&s->cone, s->Y, accuracy, error));
    double motion = 0;
    double size = 0;
    for (size_t j = 0; j < n; j++) {
        double *X = s->X + packed_column(n, j);
        const double *Y = s->Y + packed_column(n, j);
        const double lift = shift * s->d[j];
#pragma omp simd reduction(+ : motion, size)
        for (size_t i = j; i < n; i++) {
            const double entry = Y[i] + lift * s->d[i];
            motion += (entry - X[i]) * (entry - X[i]);
            size += entry * entry;
            X[i] = entry;
        }
    }
    s->motion = sqrt(2 * motion);
    s->size = sqrt(2 * size);
    return GPB_OK;
}

/* The projection of M is max(floor, M - pull of the rows - pull of the inequalities) off the
 * diagonal. The multipliers maximise a concave function; each family is improved in turn, from
 * the values of the last step. */
static void fit_multipliers(splitting *s)
{
    const double accuracy = POLYHEDRON_INEXACTNESS * fmin(s->residual, s->motion);
    memset(s->applied, 0, s->n * sizeof(double));
    halfspaces_begin(s);
    for (size_t sweep = 0; sweep < MODES[s->mode].most_sweeps; sweep++) {
        if (s->has_rows && sweep % SWEEPS_PER_ROW_FIT == 0) {
            rows_fit(s, accuracy);
            if (s->inequalities.count > 0) {
                rows_apply(s);
            }
        }
        if (halfspaces_sweep(s) <= accuracy) {
            break;
        }
    }
    halfspaces_end(s);
}

/* Finishes Y, and leaves the step f = relaxation (Y - X) with the accelerator. */
WIDE static void clip(splitting *s)
{
    const size_t n = s->n;
    const double floor = s->floor;
    const double relaxation = MODES[s->mode].relaxation;
    double *lambda = s->scratch; /* what is not applied yet */
    for (size_t i = 0; i < n; i++) {
        lambda[i] = s->lambda[i] - s->applied[i];
    }
    double squares = 0;
    for (size_t j = 0; j < n; j++) {
        double *Y = s->Y + packed_column(n, j);
        const double *X = s->X + packed_column(n, j);
        float *f = s->history.residual + packed_column(n, j);
        const double a_j = s->a[j];
        const double lambda_j = lambda[j];
#pragma omp simd reduction(+ : squares)
        for (size_t i = j + 1; i < n; i++) {
            const double pulled = Y[i] - lambda[i] * a_j - lambda_j * s->a[i];
            const double entry = pulled > floor ? pulled : floor;
            squares += (entry - X[i]) * (entry - X[i]);
            f[i] = (float)(relaxation * (entry - X[i]));
            Y[i] = entry;
        }
        Y[j] = s->d[j] * s->d[j];
        squares += (Y[j] - X[j]) * (Y[j] - X[j]) / 2;
        f[j] = (float)(relaxation * (Y[j] - X[j]));
    }
    s->residual = sqrt(2 * squares);
}

WIDE void splitting_project_polyhedron(splitting *s)
{
#pragma omp simd
    for (size_t i = 0; i < s->length; i++) {
        s->Y[i] = 2 * s->X[i] - s->T[i] - s->C[i];
    }
    for (size_t k = 0; k < s->apart_count; k++) {
        s->Y[s->apart[k]] = FAR_BELOW_THE_FLOOR;
    }
    fit_multipliers(s);
    clip(s);
}

/* The new blocks take no memory before they are written to. */
gpb_status splitting_make_room(splitting *s, gpb_error *error)
{
    anderson_free(&s->history);
    TRY(anderson_init(&s->history, s->length, error));
    TRY(projector_prepare(&s->cone, s->n, s->cone.precision, error));
    splitting_project_polyhedron(s);
    return GPB_OK;
}

void splitting_set_mode(splitting *s, step_mode mode)
{
    s->mode = mode;
    anderson_restart(&s->history);
}

WIDE void splitting_advance(splitting *s)
{
    if (s->mode != MODE_CONVERGING) {
        const double relaxation = MODES[s->mode].relaxation;
#pragma omp simd
        for (size_t i = 0; i < s->length; i++) {
            s->T[i] += relaxation * (s->Y[i] - s->X[i]);
        }
        return;
    }
    const double reach = fmin(MOST_STEPS_AT_ONCE * s->residual, s->size);
    anderson_step(&s->history, s->residual, reach, s->T);
}

void splitting_rescale(splitting *s, double factor)
{
    const double both = sqrt(factor);
    const double each = sqrt(both);
    for (size_t i = 0; i < s->length; i++) {
        const double dual = (s->X[i] - s->T[i]) / both;
        s->X[i] *= both;
        s->C[i] /= both;
        s->T[i] = s->X[i] - dual;
    }
    for (size_t i = 0; i < s->n; i++) {
        s->d[i] *= each;
        s->a[i] /= each;
        s->lambda[i] /= each;
    }
    halfspaces_lay_out(s);
    anderson_restart(&s->history);
}

double splitting_step_size(const splitting *s)
{
    double sum = 0;
    for (size_t i = 0; i < s->n; i++) {
        sum += log(s->d[i]);
    }
    return exp(4 * sum / (double)s->n);
}

double splitting_dual_over_primal(const splitting *s, const iterate *point)
{
    const double shift = subproblem_cone_shift(s->problem);
    double primal = 0;
    double dual = 0;
    for (size_t j = 0; j < s->n; j++) {
#pragma omp simd reduction(+ : primal, dual)
        for (size_t i = 0; i < s->n; i++) {
            const double both = s->d[i] * s->d[j];
            const double x = (point->X[i + j * s->n] - shift) * both;
            const double z = point->dual.Z[i + j * s->n] / both;
            primal += x * x;
            dual += z * z;
        }
    }
    return sqrt(dual / primal);
}

void splitting_export(const splitting *s, iterate *point)
{
    const size_t n = s->n;
    for (size_t j = 0; j < n; j++) {
        const size_t column = packed_column(n, j);
#pragma omp simd
        for (size_t i = j; i < n; i++) {
            const size_t at = column + i;
            const double both = s->d[i] * s->d[j];
            point->X[i + j * n] = s->X[at] / both;
            point->dual.Z[i + j * n] = (2 * s->X[at] - s->T[at] - s->Y[at]) * both;
        }
        point->dual.y[j] = 2 * s->lambda[j] * s->d[j];
    }
    dense_mirror(n, point->X);
    dense_mirror(n, point->dual.Z);
    if (s->problem->full) {
        multipliers_decouple(s->problem, point->dual.Z, point->dual.y, s->scratch);
    }
}
