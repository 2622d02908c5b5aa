/* Eigenvalues by bisection, and eigenvectors by filtering random vectors.
 *
 * The pivots of T - x I = L D L' have as many positive signs as T has eigenvalues above x. Each
 * lane of a vector register bisects for an eigenvalue of its own.
 *
 * For the vectors, the imaginary part of (T - (x + i eta) I)^-1 is eta / ((T - x I)^2 + eta^2),
 * which keeps what lies within eta of x and damps the rest. A complex shift is never an eigenvalue,
 * so the elimination needs no pivoting, and equal eigenvalues are kept alike. */
#include "base/wide.h"

#include "linalg/tridiagonal.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { HALVINGS = 24 };

/* As shares of the radius: eta, and the gap below which two vectors are not orthogonal unaided. */
static const double WIDTH = 3e-7;
static const double CLUSTER_GAP = 1e-5;

/* A vector that is this much shorter after its neighbours are taken out is mostly error. */
static const double LEAST_REMAINDER = 1e-4;

static const float LEAST_PIVOT = 1e-20F;

float tridiagonal_radius(const tridiagonal *form)
{
    float radius = 0;
    for (size_t i = 0; i < form->n; i++) {
        const float after = i + 1 < form->n ? fabsf(form->beside[i + 1]) : 0;
        const float reach = fabsf(form->diagonal[i]) + fabsf(form->beside[i]) + after;
        radius = reach <= radius ? radius : reach;
    }
    return radius;
}

static inline float next_pivot(float shifted, float square, float last)
{
    const float pivot = shifted - square / last;
    return fabsf(pivot) < LEAST_PIVOT ? -LEAST_PIVOT : pivot;
}

size_t tridiagonal_count_above(const tridiagonal *form, float level)
{
    size_t count = 0;
    float pivot = 1;
    for (size_t i = 0; i < form->n; i++) {
        pivot = next_pivot(form->diagonal[i] - level, form->beside[i] * form->beside[i], pivot);
        count += pivot > 0;
    }
    return count;
}

/* Moves the levels of eigenvalues `first` onwards up or down by `step`, towards them. */
WIDE static void halve(const tridiagonal *form, size_t first, float step, float *restrict levels)
{
    float pivot[PANEL];
    int32_t above[PANEL];
    for (size_t l = 0; l < PANEL; l++) {
        pivot[l] = 1;
        above[l] = -(int32_t)(first + l);
    }
    for (size_t i = 0; i < form->n; i++) {
        const float diagonal = form->diagonal[i];
        const float square = form->beside[i] * form->beside[i];
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            pivot[l] = next_pivot(diagonal - levels[l], square, pivot[l]);
            pivot[l + LANES] = next_pivot(diagonal - levels[l + LANES], square, pivot[l + LANES]);
            above[l] += pivot[l] > 0;
            above[l + LANES] += pivot[l + LANES] > 0;
        }
    }
    for (size_t l = 0; l < PANEL; l++) {
        levels[l] += above[l] > 0 ? step : -step;
    }
}

/* The values descend, so each panel's last one bounds those of the next. */
void tridiagonal_eigenvalues(const tridiagonal *form, float least, size_t count, float *values)
{
    const float radius = tridiagonal_radius(form);
    const float finest = ldexpf(radius, -HALVINGS);
    float most = radius;
    for (size_t first = 0; first < count; first += PANEL) {
        for (size_t l = 0; l < PANEL; l++) {
            values[first + l] = (least + most) / 2;
        }
        const float range = most - least;
        for (int halving = 2; ldexpf(range, -halving) > finest; halving++) {
            halve(form, first, ldexpf(range, -halving), values + first);
        }
        most = values[first + PANEL - 1] + 4 * finest;
    }
}

/* For LANES shifts at once; row i of each is at i LANES. */
typedef struct filter {
    double *inverse_re; /* 1 / D */
    double *inverse_im;
    double *re; /* the solution */
    double *im; /* and the vector, before and after */
} filter;

WIDE static void factorise(const tridiagonal *form, const float *shifts, double eta, filter f)
{
    double re[LANES] = {0};
    double im[LANES] = {0};
    for (size_t i = 0; i < form->n; i++) {
        const double diagonal = form->diagonal[i];
        const double square = (double)form->beside[i] * form->beside[i];
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            const double pivot_re = diagonal - shifts[l] - square * re[l];
            const double pivot_im = -eta - square * im[l];
            const double inverse = 1 / (pivot_re * pivot_re + pivot_im * pivot_im);
            f.inverse_re[l + i * LANES] = re[l] = pivot_re * inverse;
            f.inverse_im[l + i * LANES] = im[l] = -pivot_im * inverse;
        }
    }
}

WIDE static void apply(const tridiagonal *form, filter f)
{
    double re[LANES] = {0};
    double im[LANES] = {0};
    for (size_t i = 0; i < form->n; i++) {
        const double beside = form->beside[i];
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            const size_t at = l + i * LANES;
            const double rest_re = f.im[at] - beside * re[l];
            const double rest_im = -beside * im[l];
            f.re[at] = re[l] = rest_re * f.inverse_re[at] - rest_im * f.inverse_im[at];
            f.im[at] = im[l] = rest_re * f.inverse_im[at] + rest_im * f.inverse_re[at];
        }
    }
    for (size_t i = form->n - 1; i > 0; i--) {
        const double beside = form->beside[i];
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            const size_t at = l + (i - 1) * LANES;
            const double pull_re = beside * re[l];
            const double pull_im = beside * im[l];
            re[l] = f.re[at] - pull_re * f.inverse_re[at] + pull_im * f.inverse_im[at];
            f.im[at] = im[l] = f.im[at] - pull_re * f.inverse_im[at] - pull_im * f.inverse_re[at];
        }
    }
}

/* Any numbers without a pattern serve. These hash their own places. */
WIDE static void fill_at_random(double *numbers, size_t count, uint32_t first)
{
#pragma omp simd
    for (size_t at = 0; at < count; at++) {
        uint32_t bits = (first + (uint32_t)at + 1) * 0x9e3779b9U;
        bits = (bits ^ (bits >> 15U)) * 0x85ebca6bU;
        bits = (bits ^ (bits >> 13U)) * 0xc2b2ae35U;
        numbers[at] = (int32_t)(bits >> 1U) - 0x1p30;
    }
}

WIDE static double dot(size_t n, const double *x, const double *y)
{
    double sums[LANES] = {0};
    size_t i = 0;
    for (; i + LANES <= n; i += LANES) {
#pragma omp simd
        for (size_t l = 0; l < LANES; l++) {
            sums[l] += x[i + l] * y[i + l];
        }
    }
    double sum = 0;
    for (size_t l = 0; l < LANES; l++) {
        sum += sums[l] + (i + l < n ? x[i + l] * y[i + l] : 0);
    }
    return sum;
}

/* Gram and Schmidt's step against the `count` vectors before x. Sets its value to x'T x. */
WIDE static bool orthonormalise(const tridiagonal *form, double *x, size_t count, float *value)
{
    const size_t n = form->n;
    const double before = dot(n, x, x);
    for (const double *other = x - count * n; other < x; other += n) {
        const double along = dot(n, other, x);
#pragma omp simd
        for (size_t i = 0; i < n; i++) {
            x[i] -= along * other[i];
        }
    }
    const double after = count > 0 ? dot(n, x, x) : before;
    const double factor = 1 / sqrt(after);
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        x[i] *= factor;
    }
    double product = form->diagonal[0] * x[0] * x[0];
#pragma omp simd reduction(+ : product)
    for (size_t i = 1; i < n; i++) {
        product += (form->diagonal[i] * x[i] + 2 * form->beside[i] * x[i - 1]) * x[i];
    }
    *value = (float)product;
    return after > LEAST_REMAINDER * LEAST_REMAINDER * before;
}

bool tridiagonal_eigenvectors(const tridiagonal *form, size_t count, float *values, double *vectors,
                              double *work)
{
    const size_t n = form->n;
    const size_t length = n * LANES;
    const double radius = tridiagonal_radius(form);
    double *solution = work + 2 * length;
    double *inverse = work;
    const filter f = {inverse, inverse + length, solution, solution + length};
    for (size_t first = 0; first < count; first += LANES) {
        factorise(form, values + first, WIDTH * radius, f);
        fill_at_random(f.im, length, (uint32_t)(first * n));
        apply(form, f);
        apply(form, f);
        const size_t width = count - first < LANES ? count - first : LANES;
        for (size_t i = 0; i < n; i++) {
#pragma GCC unroll 16
            for (size_t l = 0; l < width; l++) {
                vectors[i + (first + l) * n] = f.im[l + i * LANES];
            }
        }
    }
    bool distinct = true;
    float previous = HUGE_VALF;
    for (size_t k = 0, neighbours = 0; k < count && distinct; k++) {
        neighbours = previous - values[k] < CLUSTER_GAP * radius ? neighbours + 1 : 0;
        previous = values[k];
        distinct = orthonormalise(form, vectors + k * n, neighbours, &values[k]);
    }
    return distinct;
}
