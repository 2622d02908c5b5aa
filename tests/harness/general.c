/* General SDPs with a planted solution, solved through the public interface and judged by the KKT
 * oracle. A full block is followed by a diagonal one; the oracle sees them as one matrix. */
#include "oracles/jacobi.h"
#include "oracles/kkt.h"
#include "tests/harness/harness.h"

#include <math.h>
#include <string.h>

enum { MAX_ORDER = 8, MAX_ENTRIES = MAX_ORDER * (MAX_ORDER + 1) / 2, MAX_ROWS = 6 };

typedef struct planted {
    uint64_t seed;
    random_stream random;
    size_t full;  /* the order of the first block */
    bool bounded; /* whether any entry of X has a bound */
    program p;
    program_point solution;
    double value;
    gpb_sdp *sdp;
} planted;

static bool in_a_block(const planted *t, size_t i, size_t j)
{
    return i == j || (i < t->full && j < t->full);
}

static gpb_sdp_entry block_entry(const planted *t, size_t i, size_t j, double value)
{
    return i < t->full ? (gpb_sdp_entry){0, i, j, value}
                       : (gpb_sdp_entry){1, i - t->full, j - t->full, value};
}

/* Bounds around x, each active, slack or infinite; returns a multiplier that suits them. */
static double plant_bounds(planted *t, double x, double *lower, double *upper)
{
    const double size = 0.2 + random_uniform(&t->random);
    const size_t active = random_below(&t->random, 5);
    *lower = active == 0 ? x : random_below(&t->random, 2) == 0 ? x - size : -INFINITY;
    *upper = active == 1 ? x : random_below(&t->random, 2) == 0 ? x + size : INFINITY;
    return active == 0 ? size : active == 1 ? -size : 0;
}

/* X and Z share their eigenvectors, and each eigenvector goes to one of the two. */
static void plant_cones(planted *t)
{
    const size_t n = t->p.n;
    double A[MAX_ORDER * MAX_ORDER] = {0};
    double vectors[MAX_ORDER * MAX_ORDER];
    for (size_t k = 0; k < n * n; k++) {
        if (in_a_block(t, k / n, k % n)) {
            A[k] = A[k % n * n + k / n] = random_normal(&t->random);
        }
    }
    jacobi_diagonalise(n, A, vectors);
    for (size_t e = 0; e < n; e++) {
        double *owner = e == 1 || (e > 0 && A[e * n + e] < 0) ? t->solution.Z : t->solution.X;
        const double eigenvalue = 0.5 + random_uniform(&t->random);
        for (size_t k = 0; k < n * n; k++) {
            owner[k] += eigenvalue * (vectors[e * n + k / n] * vectors[e * n + k % n]);
        }
    }
}

/* The first row fixes the trace. */
static void plant_row(planted *t, size_t k)
{
    program_entry entries[MAX_ENTRIES];
    gpb_sdp_entry stated[MAX_ENTRIES];
    const double scale = k % 2 == 0 ? 1 : 5;
    size_t count = 0;
    for (size_t i = 0; i < t->p.n; i++) {
        for (size_t j = i; j < t->p.n && in_a_block(t, i, j); j++) {
            entries[count] =
                (program_entry){i, j, k == 0 ? i == j : scale * random_normal(&t->random)};
            stated[count] = block_entry(t, i, j, entries[count].value);
            count++;
        }
    }
    program_add_row(&t->p, entries, count, 0, 0);
    program_row *row = &t->p.rows[k];
    row->lower = row->upper = program_row_value(&t->p, k, t->solution.X);
    t->solution.multipliers[k] = k < 2 || t->seed % 4 == 0
                                     ? random_normal(&t->random) / scale
                                     : plant_bounds(t, row->lower, &row->lower, &row->upper);
    assert_int_equal(gpb_sdp_add_constraint(t->sdp, stated, count, row->lower, row->upper, NULL),
                     GPB_OK);
}

/* C = sum multipliers M + S + Z. */
static void plant_objective(planted *t)
{
    const size_t n = t->p.n;
    gpb_sdp_entry stated[MAX_ENTRIES];
    size_t count = 0;
    program_subtract_rows(&t->p, t->solution.multipliers, t->p.C);
    for (size_t i = 0; i < n; i++) {
        for (size_t j = i; j < n && in_a_block(t, i, j); j++) {
            const size_t k = i * n + j;
            const double S =
                t->bounded ? plant_bounds(t, t->solution.X[k], &t->p.L[k], &t->p.U[k]) : 0;
            t->p.L[j * n + i] = t->p.L[k];
            t->p.U[j * n + i] = t->p.U[k];
            t->p.C[k] = t->p.C[j * n + i] = S + t->solution.Z[k] - t->p.C[k];
            t->value += (i == j ? 1 : 2) * t->p.C[k] * t->solution.X[k];
            const gpb_sdp_entry at = stated[count++] = block_entry(t, i, j, t->p.C[k]);
            assert_int_equal(gpb_sdp_bound_entry(t->sdp, at.block, at.row, at.column, t->p.L[k],
                                                 t->p.U[k], NULL),
                             GPB_OK);
        }
    }
    assert_int_equal(gpb_sdp_set_objective(t->sdp, stated, count, NULL), GPB_OK);
}

static void plant(planted *t, uint64_t seed)
{
    *t = (planted){.seed = seed, .random = {seed}, .bounded = seed % 2 == 1};
    t->full = 4 + random_below(&t->random, 3);
    const gpb_sdp_block blocks[] = {{t->full, false}, {random_below(&t->random, 3), true}};
    assert_int_equal(gpb_sdp_new(blocks, blocks[1].order > 0 ? 2 : 1, &t->sdp, NULL), GPB_OK);
    program_init(&t->p, t->full + blocks[1].order);
    program_point_init(&t->solution, &(program){.n = t->p.n, .row_count = MAX_ROWS});
    plant_cones(t);
    for (size_t k = 0; k < MAX_ROWS; k++) {
        plant_row(t, k);
    }
    plant_objective(t);
}

static void unpack(const planted *t, const double *blocks, double *matrix)
{
    for (size_t k = 0; k < t->p.n * t->p.n; k++) {
        if (in_a_block(t, k / t->p.n, k % t->p.n)) {
            matrix[k] = *blocks++;
        }
    }
}

static kkt_report measure(const planted *t, const gpb_sdp_summary *summary)
{
    program_point point;
    program_point_init(&point, &t->p);
    unpack(t, summary->X, point.X);
    unpack(t, summary->Z, point.Z);
    unpack(t, summary->S, point.S);
    memcpy(point.multipliers, summary->multipliers, sizeof(double[MAX_ROWS]));
    memcpy(point.slacks, summary->slacks, sizeof(double[MAX_ROWS]));
    const kkt_report report = kkt_check(&t->p, &point);
    program_point_free(&point);
    return report;
}

static void expect_small(const planted *t, const char *what, double error, double limit)
{
    if (!(error <= limit)) {
        fail_msg("%s is off by %g. To repeat: GPBOUND_SEED=%llu GPBOUND_INSTANCES=1", what, error,
                 (unsigned long long)t->seed);
    }
}

/* Whether the run converged. The safe bounds and the reported errors must hold even if not. */
static bool solve_and_judge(const planted *t, size_t max_iterations)
{
    gpb_sdp_options options = GPB_SDP_OPTIONS_INIT;
    options.step_rule = t->seed % 3 == 0 ? GPB_STEP_BALANCED : GPB_STEP_ADAPTIVE;
    options.tolerance = JUDGE_TOLERANCE;
    options.max_iterations = max_iterations;
    options.max_eigenvalue = 1.5;
    options.lp_bound = true;
    gpb_sdp_solution *solution = NULL;
    assert_int_equal(gpb_sdp_solve(t->sdp, &options, &solution, NULL), GPB_OK);
    const gpb_sdp_summary *summary = gpb_sdp_solution_summary(solution);
    const kkt_report report = measure(t, summary);
    const double scale = 1 + fabs(t->value);
    expect_small(t, "Algorithm 2's bound", summary->eigenvalue_bound - t->value, 1e-9 * scale);
    expect_small(t, "Algorithm 3's bound", summary->lp_bound - t->value, 1e-5 * scale);
    expect_small(t, "the primal value", fabs(summary->primal_value - report.primal_value), 1e-9);
    for (int k = 0; k < 6 && t->seed % 4 == 0; k++) { /* the form that DIMACS defines them for */
        expect_small(t, kkt_name((kkt_measure)k), fabs(summary->dimacs[k] - report.errors[k]),
                     1e-9 + 1e-6 * fabs(report.errors[k]));
    }
    const bool converged = summary->outcome == GPB_OUTCOME_CONVERGED;
    assert_true(converged || summary->outcome == GPB_OUTCOME_ITERATION_LIMIT);
    if (converged) {
        expect_small(t, kkt_name(report.worst), fabs(report.errors[report.worst]), 1e-5);
        expect_small(t, "the optimum", fabs(summary->dual_value - t->value), 1e-5 * scale);
    }
    gpb_sdp_solution_free(solution);
    return converged;
}

static void planted_solutions_are_found(void **state)
{
    (void)state;
    size_t converged = 0;
    const seed_range range = seeds(100);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        planted t;
        plant(&t, seed);
        (void)solve_and_judge(&t, 1 + seed % 20);
        converged += solve_and_judge(&t, 20000);
        gpb_sdp_free(t.sdp);
        program_point_free(&t.solution);
        program_free(&t.p);
    }
    assert_true(converged >= (range.end - range.first) / 100 * 90);
    print_message("established: %zu general SDPs, with finite and infinite bounds, reached their "
                  "planted optimum and meet the KKT conditions\n",
                  converged);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(planted_solutions_are_found)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
