/* Departure: this whole file. It finds the value of Algorithm 3's LP, but does not pose that LP,
 * which has a row for each entry of the matrix. GLPK gets its dual, which is (9) without the cone,
 *
 *     minimise  <C - Z, X>  such that  A(X) = b,  l <= B(X) <= u,  L <= X <= U,
 *
 * and has a row for each constraint only. Its row prices are y and v, and its reduced costs S.
 *
 * At a vertex nearly all entries of X rest at a bound. So an entry gets a column only once its
 * reduced cost says that it should move. Until enough have one, the rows may be missed at a
 * penalty; in the first program that is a limit on the size of y and v, which keeps it valid. */
#include "paper/column_generation.h"

#include "base/error.h"
#include "base/memory.h"
#include "paper/tuning.h"

#include <math.h>

typedef struct program {
    const lp_request *request;
    const general_form *form;
    general_point *adjusted; /* its X holds the resting values while the LP runs */
    int rows;
    constraint_columns columns;
    bool *has_column; /* by position */
    int *indices;     /* one column, counted from 1 as GLPK wants it */
    double *values;
    simplex method;
    glp_prob *lp; /* the method's */
    lp_state state;
} program;

static int bound_type(double lower, double upper)
{
    if (isinf(lower)) {
        return isinf(upper) ? GLP_FR : GLP_UP;
    }
    if (isinf(upper)) {
        return GLP_LO;
    }
    return lower < upper ? GLP_DB : GLP_FX;
}

/* Where GLPK too leaves a variable that is not in the basis. */
static double resting_value(double lower, double upper)
{
    return isfinite(lower) ? lower : isfinite(upper) ? upper : 0;
}

/* The columns measure the move from the resting values, so the rows' sides move by their image. */
static void bound_rows(program *P, const constraints *list, int first)
{
    constraints_apply(list, P->adjusted->X, P->values);
    for (size_t i = 0; i < list->rows; i++) {
        const double lower = list->lower[i] - P->values[i];
        const double upper = list->upper[i] - P->values[i];
        glp_set_row_bnds(P->lp, first + (int)i, bound_type(lower, upper), lower, upper);
    }
}

/* Columns 2i - 1 and 2i let row i be missed, in either direction. */
static void add_rows(program *P)
{
    if (P->rows == 0) {
        return;
    }
    (void)glp_add_rows(P->lp, P->rows);
    bound_rows(P, &P->form->A, 1);
    bound_rows(P, &P->form->B, 1 + (int)P->form->A.rows);
    (void)glp_add_cols(P->lp, 2 * P->rows);
    for (int j = 1; j <= 2 * P->rows; j++) {
        const int index[] = {0, (j + 1) / 2};
        const double value[] = {0, j % 2 == 1 ? 1 : -1};
        glp_set_mat_col(P->lp, j, 1, index, value);
        glp_set_col_bnds(P->lp, j, GLP_LO, 0, 0);
    }
}

/* One column stands for an entry and its mirror image, and its variable is their sum. */
static void add_column(program *P, const matrix_block *block, size_t row, size_t column)
{
    const general_form *form = P->form;
    const size_t p = block_position(block, row, column);
    int length = 0;
    for (size_t t = P->columns.starts[p]; t < P->columns.starts[p + 1]; t++) {
        length++;
        P->indices[length] = (int)P->columns.terms[t].row + 1;
        P->values[length] = P->columns.terms[t].value;
    }
    const double copies = row == column ? 1 : 2;
    const double lower = copies * (form->L[p] - P->adjusted->X[p]);
    const double upper = copies * (form->U[p] - P->adjusted->X[p]);
    const int j = glp_add_cols(P->lp, 1);
    glp_set_mat_col(P->lp, j, length, P->indices, P->values);
    glp_set_col_bnds(P->lp, j, bound_type(lower, upper), lower, upper);
    glp_set_obj_coef(P->lp, j, form->C[p] - P->adjusted->Z[p]);
    P->has_column[p] = true;
    P->has_column[block_position(block, column, row)] = true;
}

/* How fast the objective falls as a resting entry moves the way that its bounds allow. */
static double gain(const program *P, size_t p)
{
    const double S = P->adjusted->S[p];
    const double rest = P->adjusted->X[p];
    const bool can_move = S < 0 ? rest < P->form->U[p] : rest > P->form->L[p];
    return can_move && !P->has_column[p] ? fabs(S) : 0;
}

/* Adds the entry that gains most in one column of the matrix, which spreads the additions evenly
 * over the rows of the LP. */
static bool add_best_entry(program *P, const matrix_block *block, size_t column)
{
    const size_t first = block->diagonal ? column : 0;
    const size_t past = block->diagonal ? column + 1 : block->order;
    size_t best = past;
    double best_gain = LP_TOLERANCE;
    for (size_t row = first; row < past; row++) {
        const double candidate = gain(P, block_position(block, row, column));
        if (candidate > best_gain) {
            best = row;
            best_gain = candidate;
        }
    }
    if (best < past) {
        add_column(P, block, best, column);
    }
    return best < past;
}

/* S = C - Z - A*y - B*v. */
static void price_entries(program *P)
{
    general_point *adjusted = P->adjusted;
    for (size_t p = 0; p < P->form->layout.length; p++) {
        adjusted->S[p] = P->form->C[p] - adjusted->Z[p];
    }
    constraints_add_adjoint(&P->form->A, -1, adjusted->y, adjusted->S);
    constraints_add_adjoint(&P->form->B, -1, adjusted->v, adjusted->S);
}

/* False if no entry gains, which means that the LP at hand has solved the whole one. */
static bool add_gaining_entries(program *P)
{
    const block_layout *layout = &P->form->layout;
    price_entries(P);
    bool added = false;
    for (size_t k = 0; k < layout->count; k++) {
        for (size_t column = 0; column < layout->blocks[k].order; column++) {
            added |= add_best_entry(P, &layout->blocks[k], column);
        }
    }
    return added;
}

static void add_diagonal_entries(program *P)
{
    const block_layout *layout = &P->form->layout;
    for (size_t k = 0; k < layout->count; k++) {
        for (size_t i = 0; i < layout->blocks[k].order; i++) {
            add_column(P, &layout->blocks[k], i, i);
        }
    }
}

static void read_prices(program *P)
{
    const int m = (int)P->form->A.rows;
    for (int i = 0; i < m; i++) {
        P->adjusted->y[i] = glp_get_row_dual(P->lp, i + 1);
    }
    for (int i = m; i < P->rows; i++) {
        P->adjusted->v[i - m] = P->adjusted->ybar[i - m] = glp_get_row_dual(P->lp, i + 1);
    }
}

static lp_state run_simplex(program *P, double penalty)
{
    /* GLPK scales an objective down until no coefficient exceeds 1000. */
    const double cost_tolerance = LP_TOLERANCE * fmin(1, 1000 / penalty);
    const lp_state state = simplex_run(&P->method, LP_BOUND_TOLERANCE, cost_tolerance);
    if (state == LP_SOLVED) {
        read_prices(P);
    }
    return state;
}

static lp_state solve_with_penalty(program *P, double penalty)
{
    for (int j = 1; j <= 2 * P->rows; j++) {
        glp_set_obj_coef(P->lp, j, penalty);
    }
    lp_state state = run_simplex(P, penalty);
    while (state == LP_SOLVED && add_gaining_entries(P)) {
        state = run_simplex(P, penalty);
    }
    return state;
}

static bool misses_a_row(const program *P)
{
    bool missed = false;
    for (int j = 1; j <= 2 * P->rows; j++) {
        missed |= glp_get_col_prim(P->lp, j) > LP_TOLERANCE;
    }
    return missed;
}

/* The penalty starts low, since a high one costs accuracy, and rises if it mattered. */
static void solve_program(glpk_guard *guard, void *context)
{
    static const double penalties[] = {1e2, 1e5};
    program *P = context;
    P->method = simplex_start(P->request, guard);
    P->lp = P->method.lp;
    add_rows(P);
    add_diagonal_entries(P);
    (void)add_gaining_entries(P);
    for (size_t i = 0; i < sizeof penalties / sizeof *penalties; i++) {
        P->state = solve_with_penalty(P, penalties[i]);
        if (P->state == LP_ABANDONED || (P->state == LP_SOLVED && !misses_a_row(P))) {
            break;
        }
    }
    glp_delete_prob(P->lp);
}

static gpb_status prepare(program *P, gpb_error *error)
{
    const general_form *form = P->form;
    const size_t length = form->layout.length;
    TRY(lp_copy_point(P->request, P->adjusted, error));
    for (size_t p = 0; p < length; p++) {
        P->adjusted->X[p] = resting_value(form->L[p], form->U[p]);
    }
    P->has_column = NEW(bool, length);
    P->indices = NEW(int, (size_t)P->rows + 1);
    P->values = NEW(double, (size_t)P->rows + 1);
    if (P->has_column == NULL || P->indices == NULL || P->values == NULL) {
        return FAIL_MEMORY(error);
    }
    return columns_init(&P->columns, &form->A, &form->B, length, error);
}

/* This LP is unbounded exactly if the printed one is infeasible. */
gpb_status lp_bound_by_columns(const lp_request *request, general_point *adjusted, double *bound,
                               gpb_error *error)
{
    const general_form *form = request->form;
    program P = {.request = request,
                 .form = form,
                 .adjusted = adjusted,
                 .rows = (int)(form->A.rows + form->B.rows),
                 .state = LP_ABANDONED};
    gpb_status status = prepare(&P, error);
    if (status == GPB_OK) {
        status = glpk_guarded(solve_program, &P, error);
    }
    *bound = P.state == LP_UNBOUNDED ? -HUGE_VAL : NAN;
    if (status == GPB_OK && P.state == LP_SOLVED) {
        *bound = lp_dual_value(request, adjusted);
    }
    columns_free(&P.columns);
    memory_free(P.has_column);
    memory_free(P.indices);
    memory_free(P.values);
    return status;
}
