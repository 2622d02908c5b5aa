/* The single-precision eigensolver against LAPACK, at the orders where its vector loops end. */
#include "linalg/dense.h"
#include "linalg/packed.h"
#include "linalg/spectrum.h"
#include "tests/harness/harness.h"

enum { MOST = 97 };

typedef enum shape {
    RANDOM,
    ZERO,
    IDENTITY,
    TWO_VALUES, /* the X - J / K of a partition */
    NEAR_TWO_VALUES,
    RANK_TWO,
    CLOSE_PAIRS, /* Wilkinson's matrix */
    GRADED,
    SHAPES
} shape;

static const double TOLERANCE = 2e-5; /* of the largest eigenvalue in size */

static double entry_of(shape kind, size_t n, size_t i, size_t j, random_stream *random)
{
    const double together = (i % 3 == j % 3) - 0.5;
    switch (kind) {
    case RANDOM:
        return random_normal(random);
    case IDENTITY:
        return i == j;
    case TWO_VALUES:
        return together;
    case NEAR_TWO_VALUES:
        return together - (i == j) + 1e-6 * random_normal(random);
    case RANK_TWO:
        return cos((double)(i + j));
    case CLOSE_PAIRS:
        return i == j ? fabs((double)i - (double)(n - 1) / 2) - 3 : i == j + 1;
    case GRADED:
        return random_normal(random) * pow(1e-12, (double)(i + j) / (double)n);
    default:
        return 0;
    }
}

typedef struct reference {
    size_t n;
    double matrix[MOST * MOST];
    double values[MOST]; /* ascending */
    double positive_part[MOST * MOST];
    double error; /* that is allowed */
} reference;

static void decompose(reference *r, shape kind, random_stream *random)
{
    static double V[MOST * MOST];
    const size_t n = r->n;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j; i < n; i++) {
            r->matrix[i + j * n] = V[i + j * n] = entry_of(kind, n, i, j, random);
        }
    }
    eigen_workspace space;
    assert_int_equal(eigen_workspace_init(&space, n, NULL), GPB_OK);
    assert_int_equal(dense_eigenvectors(&space, n, V, r->values, NULL), GPB_OK);
    eigen_workspace_free(&space);
    for (size_t at = 0; at < n * n; at++) {
        V[at] *= sqrt(fmax(0, r->values[at / n]));
    }
    dense_gram(n, n, 1, V, r->positive_part);
    r->error = TOLERANCE * fmax(-r->values[0], r->values[n - 1]);
}

static void expect_values(spectrum *s, const reference *r, double size)
{
    const size_t n = r->n;
    const size_t rank = spectrum_rank(s);
    double values[MOST];
    spectrum_largest(s, n, values);
    for (size_t k = 0; k < n; k++) {
        const double expected = r->values[n - 1 - k];
        assert_true(fabs(values[k] / size - expected) <= (r->error > 0 ? r->error : 1e-30 / size));
        assert_true(k < rank ? expected >= -r->error : expected <= r->error);
        assert_true(fabs(expected) <= spectrum_radius(s) / size + r->error);
    }
}

/* The solver gets the matrix times `size`, which may be negative. */
static void compare(spectrum *s, const reference *r, double size, storage kind)
{
    static double given[MOST * MOST];
    static double part[MOST * MOST];
    const size_t n = r->n;
    for (size_t j = 0; j < n; j++) {
        for (size_t i = j; i < n; i++) {
            given[kind == STORED_PACKED ? packed_index(n, i, j) : i + j * n] =
                size * r->matrix[i + j * n];
            part[packed_index(n, i, j)] = fabs(size) * r->error;
        }
    }
    assert_true(spectrum_load(s, given, kind, size < 0 ? -1 : 1));
    expect_values(s, r, fabs(size));
    const size_t rank = spectrum_rank(s);
    assert_true(spectrum_find(s, rank, rank));
    spectrum_add_part(s, rank, -8, part);
    for (size_t at = 0; at < n * n; at++) {
        const double found = part[packed_index(n, at % n, at / n)] / fabs(size) + 8 * r->error;
        assert_true(fabs(found - r->positive_part[at]) <= r->error);
    }
}

static void the_spectrum_agrees_with_lapack(void **state)
{
    (void)state;
    static const size_t orders[] = {1, 2, 3, 8, 15, 16, 17, 31, 32, 33, 47, 48, 49, 63, 64, 65, 97};
    static const double sizes[] = {1, -1e-200, 1e200};
    static reference r;
    random_stream random = {1};
    for (size_t k = 0; k < COUNT(orders); k++) {
        spectrum s = {0};
        r.n = orders[k];
        assert_int_equal(spectrum_init(&s, r.n, NULL), GPB_OK);
        for (int kind = 0; kind < SHAPES; kind++) {
            decompose(&r, (shape)kind, &random);
            for (size_t m = 0; m < COUNT(sizes); m++) {
                compare(&s, &r, sizes[m], (k + m) % 2 == 0 ? STORED_PACKED : STORED_FULL);
            }
        }
        r.matrix[r.n - 1] = k % 2 == 0 ? (double)NAN : HUGE_VAL;
        assert_false(spectrum_load(&s, r.matrix, STORED_FULL, 1));
        spectrum_free(&s);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_spectrum_agrees_with_lapack)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
