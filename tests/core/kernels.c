/* The tuned kernels, each against the plain way to do the same. */
#include "cuts/triangles.h"
#include "fast/anderson.h"
#include "linalg/dense.h"
#include "linalg/packed.h"
#include "linalg/projector.h"
#include "tests/harness/harness.h"

#include <string.h>

enum { N = 100, PACKED = N * (N + 1) / 2, POINTS = 14 };

static void perturb(random_stream *stream, size_t n, double size, double *matrix)
{
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j; i < n; i++) {
            matrix[i + j * n] += size * random_normal(stream);
            matrix[j + i * n] = matrix[i + j * n];
        }
    }
}

static void positive_part(const double *matrix, double *part)
{
    static double V[N * N];
    double values[N];
    eigen_workspace space;
    memcpy(V, matrix, sizeof V);
    assert_int_equal(eigen_workspace_init(&space, N, NULL), GPB_OK);
    assert_int_equal(dense_eigenvectors(&space, N, V, values, NULL), GPB_OK);
    eigen_workspace_free(&space);
    for (size_t i = 0; i < COUNT(V); i++) {
        V[i] *= sqrt(fmax(0, values[i / N]));
    }
    dense_gram(N, N, 1, V, part);
}

static double projection_error(projector *p, const double *matrix, double accuracy)
{
    static double expected[N * N];
    static double packed[PACKED];
    for (size_t i = 0; i < COUNT(expected); i++) {
        packed[packed_index(N, i % N, i / N)] = matrix[i];
    }
    assert_int_equal(projector_apply(p, packed, accuracy, NULL), GPB_OK);
    positive_part(matrix, expected);
    for (size_t i = 0; i < COUNT(expected); i++) {
        expected[i] -= packed[packed_index(N, i % N, i / N)];
    }
    return dense_norm(COUNT(expected), expected);
}

/* A matrix with few eigenvalues on one side drifts, and then jumps to one with many. */
static void follow_a_drifting_matrix(precision kind, double side)
{
    static double matrix[N * N];
    random_stream stream = {7};
    projector p = {0};
    memset(matrix, 0, sizeof matrix);
    for (size_t i = 0; i < N; i++) {
        matrix[i * (N + 1)] = side * (i < 6 ? 3 : -1);
    }
    perturb(&stream, N, 0.03, matrix);
    assert_int_equal(projector_prepare(&p, N, kind, NULL), GPB_OK);
    p.most_followed = N / 5;
    assert_true(projection_error(&p, matrix, 0) < (kind == PRECISION_SINGLE ? 1e-4 : 1e-12));
    for (int step = 0; step < 8; step++) {
        perturb(&stream, N, 1e-3, matrix);
        assert_true(projection_error(&p, matrix, 2e-3) < 4e-3);
        assert_true(p.tracked > 0 && p.rank == 6 && p.side == side);
    }
    perturb(&stream, N, 1, matrix);
    assert_true(projection_error(&p, matrix, 2e-3) < 4e-3);
    assert_int_equal(p.tracked, 0);
    double packed[PACKED] = {HUGE_VAL};
    assert_int_equal(projector_apply(&p, packed, 0, NULL), GPB_ERROR_NUMERICAL);
    projector_free(&p);
}

static void the_projector_agrees_with_a_full_decomposition(void **state)
{
    (void)state;
    follow_a_drifting_matrix(PRECISION_SINGLE, 1);
    follow_a_drifting_matrix(PRECISION_SINGLE, -1);
    follow_a_drifting_matrix(PRECISION_DOUBLE, 1);
    follow_a_drifting_matrix(PRECISION_DOUBLE, -1);
}

static double violation(const double *X, size_t i, size_t j, size_t l)
{
    return X[i + j * POINTS] + X[i + l * POINTS] - X[j + l * POINTS] - 1;
}

static size_t count_violated(const double *X, double threshold)
{
    size_t count = 0;
    for (size_t i = 0; i < POINTS; i++) {
        for (size_t j = 0; j < POINTS; j++) {
            for (size_t l = j + 1; l < POINTS; l++) {
                count += i != j && i != l && violation(X, i, j, l) > threshold;
            }
        }
    }
    return count;
}

static void separation_finds_the_most_violated_in_order(void **state)
{
    (void)state;
    double X[POINTS * POINTS] = {0};
    random_stream stream = {3};
    perturb(&stream, POINTS, 0.7, X);
    pool list = {0};
    assert_int_equal(separate_triangles(POINTS, X, 0.1, 20, &list, NULL), GPB_OK);
    assert_int_equal(list.count, 20);
    assert_int_equal(separate_triangles(POINTS, X, 0.1, 5000, &list, NULL), GPB_OK);
    assert_int_equal(list.count, count_violated(X, 0.1));
    for (size_t k = 0; k < list.count; k++) {
        gpb_triangle t;
        assert_true(pool_triangle(&list, k, &t));
        assert_int_equal(count_violated(X, violation(X, t.apex, t.left, t.right) + 1e-12), k);
    }
    /* The spread kind takes fewer at a time, and gets to them all. */
    size_t rounds = 0;
    for (pool_clear(&list); list.count < count_violated(X, 0.1) && rounds < POINTS; rounds++) {
        assert_int_equal(separate_spread_triangles(POINTS, X, 0.1, 5000, &list, NULL), GPB_OK);
    }
    assert_true(rounds > 1 && list.count == count_violated(X, 0.1));
    pool_free(&list);
}

/* f(T) = rate (1 - T), with rates for which the plain iteration needs thousands of steps. */
static void acceleration_solves_a_slow_linear_iteration(void **state)
{
    (void)state;
    const double rate[] = {0.5, 0.05, 0.005};
    double T[COUNT(rate)] = {0};
    anderson history;
    assert_int_equal(anderson_init(&history, COUNT(T), NULL), GPB_OK);
    for (int step = 0; step < 40; step++) {
        double f[COUNT(T)];
        for (size_t i = 0; i < COUNT(T); i++) {
            f[i] = rate[i] * (1 - T[i]);
            history.residual[i] = (float)f[i];
        }
        anderson_step(&history, dense_norm(COUNT(f), f), 10, T);
    }
    for (size_t i = 0; i < COUNT(T); i++) {
        assert_true(fabs(T[i] - 1) < 1e-6);
    }
    anderson_free(&history);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_projector_agrees_with_a_full_decomposition),
        cmocka_unit_test(separation_finds_the_most_violated_in_order),
        cmocka_unit_test(acceleration_solves_a_slow_linear_iteration),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
