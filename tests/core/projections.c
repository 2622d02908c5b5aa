/* The fast method's two projections, against the conditions that characterise a projection. */
#include "fast/splitting.h"
#include "graph/contraction.h"
#include "linalg/dense.h"
#include "tests/core/violation.h"
#include "tests/harness/harness.h"
#include "tests/instance.h"

enum { N = 14 };

/* Full groups, any number of groups, groups with room to spare, and full groups of many weights. */
typedef struct setting {
    gpb_family family;
    size_t parts;
    const char *capacity;
    size_t depth; /* of PATH */
} setting;

static const setting SETTINGS[] = {
    {GPB_FAMILY_RAND, 2, NULL, 0},        {GPB_FAMILY_RAND, 7, NULL, 0},
    {GPB_FAMILY_GPKC_RAND, 0, "2500", 0}, {GPB_FAMILY_GPKC_RAND, 3, "3600", 0},
    {GPB_FAMILY_RAND, 2, NULL, 4},        {GPB_FAMILY_RAND, 4, "4", 4},
    {GPB_FAMILY_GPKC_RAND, 0, "2500", 4}, {GPB_FAMILY_GPKC_RAND, 3, "3600", 4}};
static const decision PATH[] = {{0, 5, true}, {2, 3, false}, {5, 9, false}, {7, 13, true}};

typedef struct bench {
    instance posed;
    contraction where;
    splitting s;
    random_stream random;
} bench;

static void bench_init(bench *b, uint64_t seed)
{
    const setting *chosen = &SETTINGS[seed % COUNT(SETTINGS)];
    const gpb_generate_options shape = {
        .family = chosen->family, .vertices = N, .density = 0.5, .seed = seed};
    b->posed = instance_generate(shape, chosen->parts, chosen->capacity);
    b->random.state = seed;
    assert_int_equal(contraction_init(&b->where, b->posed.problem, PATH, chosen->depth, NULL),
                     GPB_OK);
    assert_int_equal(splitting_init(&b->s, &b->where.numeric, GPB_RELAXATION_CUTS, NULL), GPB_OK);
}

static void bench_free(bench *b)
{
    splitting_free(&b->s);
    contraction_free(&b->where);
    instance_free(&b->posed);
}

/* Entries around 1/2 in the problem's units, of which many lie outside [0, 1]. */
static void draw_scaled(bench *b, double *packed)
{
    for (size_t j = 0; j < b->s.n; j++) {
        for (size_t i = j; i < b->s.n; i++) {
            packed[packed_index(b->s.n, i, j)] =
                b->s.d[i] * b->s.d[j] * (0.5 + 0.6 * random_normal(&b->random));
        }
    }
}

/* ---- The cone ---- */

static double least_eigenvalue(size_t n, double *matrix)
{
    double values[N];
    eigen_workspace space;
    assert_int_equal(eigen_workspace_init(&space, n, NULL), GPB_OK);
    assert_int_equal(dense_eigenvalues(&space, n, matrix, values, NULL), GPB_OK);
    eigen_workspace_free(&space);
    return values[0];
}

/* Replaces a matrix by its part on the vectors that are orthogonal to a. */
static void restrict_to_complement(size_t n, const double *a, double *matrix)
{
    double away[N * N];
    double half[N * N];
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < n; i++) {
            away[i + j * n] = (i == j) - a[i] * a[j] / dense_dot(n, a, a);
        }
    }
    dense_multiply(n, n, n, away, DENSE_PLAIN, matrix, DENSE_PLAIN, half);
    dense_multiply(n, n, n, half, DENSE_PLAIN, away, DENSE_PLAIN, matrix);
}

/* X is the projection of T if P = X - shift d d' is in the cone, X - T is in its dual, and the two
 * are orthogonal. */
static void expect_cone_projection(const splitting *s, double tolerance)
{
    const size_t n = s->n;
    const subproblem *problem = s->problem;
    const double shift = problem->groups < n ? 1 / (double)problem->groups : 0;
    double P[N * N];
    double dual[N * N];
    double a[N] = {0};
    for (size_t at = 0; at < n * n; at++) {
        const size_t entry = packed_index(n, at % n, at / n);
        P[at] = s->X[entry] - shift * s->d[at % n] * s->d[at / n];
        dual[at] = s->X[entry] - s->T[entry];
        a[at % n] = problem->a[at % n] / s->d[at % n];
    }
    const double size = dense_norm(s->length, s->T);
    assert_true(fabs(dense_dot(n * n, P, dual)) <= tolerance * size * size);
    if (problem->full) {
        for (size_t i = 0; i < n; i++) {
            assert_true(fabs(dense_dot(n, P + i * n, a)) <= tolerance * size * dense_norm(n, a));
        }
        restrict_to_complement(n, a, dual);
    }
    assert_true(dense_norm(n * n, P) > 0.1 * size && dense_norm(n * n, dual) > 0.1 * size);
    assert_true(least_eigenvalue(n, P) >= -tolerance * size);
    assert_true(least_eigenvalue(n, dual) >= -tolerance * size);
}

static void the_cone_is_projected_onto(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 10 * COUNT(SETTINGS); seed++) {
        const bool single = seed / COUNT(SETTINGS) % 2 == 0;
        bench b;
        bench_init(&b, seed);
        assert_int_equal(
            projector_prepare(&b.s.cone, b.s.n, single ? PRECISION_SINGLE : PRECISION_DOUBLE, NULL),
            GPB_OK);
        draw_scaled(&b, b.s.T);
        b.s.residual = 0; /* which asks for full accuracy */
        assert_int_equal(splitting_project_cone(&b.s, NULL), GPB_OK);
        expect_cone_projection(&b.s, single ? 1e-5 : 1e-12);
        bench_free(&b);
    }
}

/* ---- The polyhedron ---- */

static const double SLACK = 1e-6;

typedef struct binding {
    size_t rows, hypermetric, loads, apart;
} binding;

static void add_inequalities(bench *b)
{
    for (size_t k = 0; k < 24; k++) {
        const bool load = k % 4 == 0;
        const size_t size = 3 + random_below(&b->random, load ? b->s.n : 5);
        member members[N + 3];
        for (size_t p = 0; p < size; p++) {
            members[p] = (member){(uint16_t)random_below(&b->random, b->s.n),
                                  (int16_t)(load || p % 2 == 0 ? 1 : -1)};
        }
        assert_int_equal(pool_add(&b->s.inequalities,
                                  load ? GPB_INEQUALITY_LOAD : GPB_INEQUALITY_HYPERMETRIC, members,
                                  size, 0, NULL),
                         GPB_OK);
    }
    assert_int_equal(splitting_renew(&b->s, GPB_RELAXATION_CUTS, NULL), GPB_OK);
}

/* A constraint holds, and only a tight one has a multiplier. True if it has. */
static bool expect_complementary(double excess, double multiplier)
{
    assert_true(excess <= SLACK && multiplier >= 0);
    assert_true(multiplier <= SLACK || excess >= -SLACK);
    return multiplier > SLACK;
}

/* Y is in the problem's units. */
static void expect_feasible(const splitting *s, const double *Y, binding *seen)
{
    const subproblem *problem = s->problem;
    const pool *list = &s->inequalities;
    for (size_t i = 0; i < s->n; i++) {
        const double excess = dense_dot(s->n, Y + i * s->n, problem->a) - problem->W;
        assert_true(fabs(Y[i + i * s->n] - 1) <= SLACK);
        /* With full groups the cone sees to the rows. */
        seen->rows += expect_complementary(problem->full ? -1 : excess, s->lambda[i]);
    }
    for (size_t k = 0; k < list->count; k++) {
        *(list->items[k].family == GPB_INEQUALITY_LOAD ? &seen->loads : &seen->hypermetric) +=
            expect_complementary(pool_violation(list, k, problem, Y), list->items[k].multiplier);
    }
}

/* Each entry is that of M less the multipliers' pull, or 0 if that is negative or it is apart. */
static void expect_stationary(const splitting *s, double *M, binding *seen)
{
    const pool *list = &s->inequalities;
    const double *a = s->problem->a;
    for (size_t k = 0; k < list->count; k++) {
        for (size_t p = 0; p < list->items[k].size; p++) {
            for (size_t q = 0; q < p; q++) {
                const size_t i = pool_members(list, k)[p].vertex;
                const size_t j = pool_members(list, k)[q].vertex;
                M[packed_index(s->n, i, j)] -= list->items[k].multiplier *
                                               pool_coefficient(list, k, s->problem, p, q) /
                                               (2 * s->d[i] * s->d[j]);
            }
        }
    }
    for (size_t j = 0; j < s->n; j++) {
        for (size_t i = j + 1; i < s->n; i++) {
            const size_t at = packed_index(s->n, i, j);
            const double pulled =
                M[at] - s->lambda[i] * a[j] / s->d[j] - s->lambda[j] * a[i] / s->d[i];
            const bool apart = subproblem_is_apart(s->problem, i, j);
            seen->apart += apart && pulled > 0;
            assert_true(fabs(s->Y[at] - (apart ? 0 : fmax(0, pulled))) <=
                        SLACK * s->d[i] * s->d[j]);
        }
    }
}

/* One call improves the multipliers by a limited number of sweeps, so it is repeated. */
static void project_and_check(bench *b, binding *seen)
{
    splitting *s = &b->s;
    double M[N * N] = {0};
    double Y[N * N];
    draw_scaled(b, M);
    for (size_t at = 0; at < s->length; at++) {
        s->T[at] = 2 * s->X[at] - s->C[at] - M[at];
    }
    for (int call = 0; call < 150; call++) {
        s->residual = 1e-9;
        splitting_project_polyhedron(s);
    }
    for (size_t at = 0; at < s->n * s->n; at++) {
        const size_t i = at % s->n;
        const size_t j = at / s->n;
        Y[at] = s->Y[packed_index(s->n, i, j)] / (s->d[i] * s->d[j]);
    }
    expect_feasible(s, Y, seen);
    expect_stationary(s, M, seen);
}

/* The multipliers of each projection are the start of the next. */
static void the_polyhedron_is_projected_onto(void **state)
{
    (void)state;
    binding seen = {0};
    for (uint64_t seed = 0; seed < 4 * COUNT(SETTINGS); seed++) {
        bench b;
        bench_init(&b, seed);
        project_and_check(&b, &seen);
        add_inequalities(&b);
        project_and_check(&b, &seen);
        splitting_rescale(&b.s, 3);
        project_and_check(&b, &seen);
        bench_free(&b);
    }
    print_message("binding: %zu rows, %zu hypermetric, %zu loads, %zu pairs apart\n", seen.rows,
                  seen.hypermetric, seen.loads, seen.apart);
    assert_true(seen.rows > 100 && seen.hypermetric > 100 && seen.loads > 10 && seen.apart > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cone_is_projected_onto),
        cmocka_unit_test(the_polyhedron_is_projected_onto),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
