#include "oracles/cross.h"

#include "oracles/jacobi.h"
#include "oracles/support.h"

#include <glpk.h>
#include <limits.h>
#include <math.h>
#include <setjmp.h>
#include <stdlib.h>

/* An LP's solution counts as semidefinite if no eigenvalue is below minus this. */
static const double CONE_TOLERANCE = 1e-6;

/* One use of GLPK. The LP has a column for each X_ij with i <= j. Whatever needs freeing is here,
 * since GLPK leaves by longjmp when it meets an error. */
typedef struct task {
    const program *p;
    glp_prob *lp;
    double deadline; /* by glp_time, in milliseconds */
    int *indices;    /* room for one row, from 1 */
    double *values;
    double *matrix, *vectors;
    size_t groups;     /* of an integer program */
    size_t *partition; /* likewise */
    jmp_buf escape;
} task;

/* ---- A program's linear part in GLPK ---- */

static int column(size_t i, size_t j)
{
    return (int)(i <= j ? j * (j + 1) / 2 + i : i * (i + 1) / 2 + j) + 1;
}

static int bound_type(double lower, double upper)
{
    if (lower == -INFINITY) {
        return upper == INFINITY ? GLP_FR : GLP_UP;
    }
    if (upper == INFINITY) {
        return GLP_LO;
    }
    return lower == upper ? GLP_FX : GLP_DB;
}

static void add_row(task *t, int length, double lower, double upper)
{
    const int row = glp_add_rows(t->lp, 1);
    glp_set_row_bnds(t->lp, row, bound_type(lower, upper), lower, upper);
    glp_set_mat_row(t->lp, row, length, t->indices, t->values);
}

static void load(task *t)
{
    const program *p = t->p;
    glp_add_cols(t->lp, column(p->n - 1, p->n - 1));
    glp_set_obj_coef(t->lp, 0, p->constant);
    for (size_t i = 0; i < p->n; i++) {
        for (size_t j = i; j < p->n; j++) {
            const size_t k = i * p->n + j;
            glp_set_col_bnds(t->lp, column(i, j), bound_type(p->L[k], p->U[k]), p->L[k], p->U[k]);
            glp_set_obj_coef(t->lp, column(i, j), (i == j ? 1 : 2) * p->C[k]);
        }
    }
    for (const program_row *row = p->rows; row < p->rows + p->row_count; row++) {
        for (size_t e = 0; e < row->count; e++) {
            const program_entry *entry = &row->entries[e];
            t->indices[e + 1] = column(entry->i, entry->j);
            t->values[e + 1] = (entry->i == entry->j ? 1 : 2) * entry->value;
        }
        add_row(t, (int)row->count, row->lower, row->upper);
    }
}

static void leave_glpk(void *context)
{
    longjmp(((task *)context)->escape, 1);
}

static int discard_text(void *context, const char *text)
{
    (void)context;
    (void)text;
    return 1;
}

static cross_result attempt(task *t, cross_result (*solve)(task *))
{
    if (setjmp(t->escape) != 0) {
        return (cross_result){CROSS_ERROR, NAN};
    }
    glp_term_hook(discard_text, NULL);
    glp_error_hook(leave_glpk, t);
    t->lp = glp_create_prob();
    load(t);
    return solve(t);
}

static cross_result run(task *t, double seconds, cross_result (*solve)(task *))
{
    const size_t size = t->p->n * t->p->n;
    t->deadline = glp_time() + 1000 * seconds;
    t->indices = ZEROS(int, size + 1);
    t->values = ZEROS(double, size + 1);
    t->matrix = ZEROS(double, size);
    t->vectors = ZEROS(double, size);
    const cross_result result = attempt(t, solve);
    glp_free_env();
    free(t->indices);
    free(t->values);
    free(t->matrix);
    free(t->vectors);
    return result;
}

/* ---- Linear programs ---- */

static int milliseconds_left(const task *t)
{
    return (int)fmin(fmax(t->deadline - glp_time(), 0), INT_MAX);
}

static cross_result interpret(int code, int status, double value)
{
    if (code == 0 && status == GLP_OPT) {
        return (cross_result){CROSS_SOLVED, value};
    }
    if (code == 0 && (status == GLP_NOFEAS || status == GLP_UNBND)) {
        return (cross_result){CROSS_SOLVED, status == GLP_NOFEAS ? INFINITY : -INFINITY};
    }
    return (cross_result){code == GLP_ETMLIM ? CROSS_TIME_LIMIT : CROSS_ERROR, NAN};
}

static cross_result simplex(task *t, int (*solver)(glp_prob *, const glp_smcp *), int method)
{
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.meth = method;
    settings.tm_lim = milliseconds_left(t);
    const int code = settings.tm_lim > 0 ? solver(t->lp, &settings) : GLP_ETMLIM;
    return interpret(code, glp_get_status(t->lp), glp_get_obj_val(t->lp));
}

/* The dual method suits rows that outnumber the columns; only the primal one tells unbounded
 * from infeasible. */
static cross_result solve_linear(task *t)
{
    const cross_result result = simplex(t, glp_simplex, GLP_DUALP);
    return result.end == CROSS_ERROR ? simplex(t, glp_simplex, GLP_PRIMAL) : result;
}

static cross_result solve_exactly(task *t)
{
    (void)solve_linear(t); /* for a basis to start from */
    return simplex(t, glp_exact, GLP_PRIMAL);
}

cross_result cross_linear(const program *p, double seconds)
{
    return run(&(task){.p = p}, seconds, solve_linear);
}

cross_result cross_linear_exactly(const program *p, double seconds)
{
    return run(&(task){.p = p}, seconds, solve_exactly);
}

/* ---- Eigenvector cuts ---- */

/* <v v', X> >= shift (e'v)^2. Tiny components, which would upset the simplex method, go first:
 * the inequality holds for every v. */
static void add_cut(task *t, double *v)
{
    const size_t n = t->p->n;
    double sum = 0;
    int length = 0;
    for (size_t j = 0; j < n; j++) {
        v[j] = fabs(v[j]) < 1e-4 ? 0 : v[j];
        sum += v[j];
        for (size_t i = 0; i <= j; i++) {
            t->indices[++length] = column(i, j);
            t->values[length] = (i == j ? 1 : 2) * v[i] * v[j];
        }
    }
    add_row(t, length, t->p->shift * sum * sum, INFINITY);
}

static bool add_violated_cuts(task *t)
{
    const size_t n = t->p->n;
    for (size_t k = 0; k < n * n; k++) {
        t->matrix[k] = glp_get_col_prim(t->lp, column(k / n, k % n)) - t->p->shift;
    }
    jacobi_diagonalise(n, t->matrix, t->vectors);
    bool added = false;
    for (size_t k = 0; k < n; k++) {
        if (t->matrix[k * n + k] < -CONE_TOLERANCE) {
            add_cut(t, &t->vectors[k * n]);
            added = true;
        }
    }
    return added;
}

static cross_result solve_with_cuts(task *t)
{
    cross_result result = solve_linear(t);
    while (isfinite(result.value) && add_violated_cuts(t)) {
        result = solve_linear(t);
    }
    return result;
}

cross_result cross_eigenvector_cuts(const program *p, double seconds)
{
    return run(&(task){.p = p}, seconds, solve_with_cuts);
}

/* ---- The integer program ---- */

/* A 0-1 matrix that meets every triangle inequality is a partition. To count its groups, let
 * first_j >= 1 - sum_{i<j} X_ij, which is 1 for the first vertex of each; then sum first <= K. */
static void limit_groups(task *t)
{
    const size_t n = t->p->n;
    const int first = glp_add_cols(t->lp, (int)n);
    for (size_t j = 0; j < n; j++) {
        glp_set_col_bnds(t->lp, first + (int)j, GLP_DB, 0, 1);
        for (size_t i = 0; i <= j; i++) {
            t->indices[i + 1] = i < j ? column(i, j) : first + (int)j;
            t->values[i + 1] = 1;
        }
        add_row(t, (int)j + 1, 1, INFINITY);
    }
    for (size_t j = 0; j < n; j++) {
        t->indices[j + 1] = first + (int)j;
    }
    add_row(t, (int)n, -INFINITY, (double)t->groups);
}

static void read_partition(task *t)
{
    size_t used = 0;
    for (size_t j = 0; j < t->p->n; j++) {
        size_t i = 0;
        while (i < j && glp_mip_col_val(t->lp, column(i, j)) < 0.5) {
            i++;
        }
        t->partition[j] = i < j ? t->partition[i] : used++;
    }
}

static cross_result solve_integer(task *t)
{
    for (int k = 1; k <= glp_get_num_cols(t->lp); k++) {
        glp_set_col_kind(t->lp, k, GLP_BV);
    }
    limit_groups(t);
    const cross_result relaxed = solve_linear(t);
    if (!isfinite(relaxed.value)) {
        return relaxed;
    }
    glp_iocp settings;
    glp_init_iocp(&settings);
    settings.tol_int = 1e-7;
    settings.tol_obj = 1e-10;
    settings.tm_lim = milliseconds_left(t);
    const int code = glp_intopt(t->lp, &settings);
    read_partition(t);
    return interpret(code, glp_mip_status(t->lp), glp_mip_obj_val(t->lp));
}

cross_result cross_integer(const raw_problem *raw, double seconds, size_t *partition)
{
    program p;
    program_relax(&p, raw, GPB_RELAXATION_MET);
    program_add_all_triangles(&p);
    task t = {.p = &p, .groups = raw->K};
    t.partition = partition;
    const cross_result result = run(&t, seconds, solve_integer);
    program_free(&p);
    return result;
}
