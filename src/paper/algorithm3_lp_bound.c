/* Algorithm 3. With Z fixed, what is left of the dual (10) is a linear program. Splitting v and S
 * into their positive and negative parts makes F2 and F1 linear:
 *
 *     maximise   b'y + l'v_l - u'v_u + <L, S_L> - <U, S_U>
 *     such that  A*y + B*v_l - B*v_u + S_L - S_U = C - Z,    v_l, v_u, S_L, S_U >= 0.
 *
 * Any of its solutions is feasible for (10), so its value is a lower bound. A part that belongs to
 * an infinite bound must be 0. The equation is between symmetric matrices, so the LP has a row for
 * each entry on or above the diagonal.
 *
 * Departure: the printed algorithm first projects Z onto the cone. Algorithm 1 has just done so. */
#include "paper/algorithm3_lp_bound.h"

#include "base/error.h"
#include "base/memory.h"
#include "paper/column_generation.h"
#include "paper/tuning.h"

#include <math.h>

typedef struct printed_lp {
    const lp_request *request;
    general_point *adjusted;
    int *row_of;  /* by position: the row of that entry, or of its mirror image */
    bool *leads;  /* by position: whether it is on or above the diagonal */
    int *indices; /* one column, counted from 1 as GLPK wants it */
    double *values;
    simplex method;
    lp_state state;
} printed_lp;

/* The right-hand side, C - Z. */
static void add_entry_rows(printed_lp *P, const matrix_block *block)
{
    const lp_request *request = P->request;
    for (size_t j = 0; j < block->order; j++) {
        for (size_t i = block->diagonal ? j : 0; i <= j; i++) {
            const size_t p = block_position(block, i, j);
            const int row = glp_add_rows(P->method.lp, 1);
            glp_set_row_bnds(P->method.lp, row, GLP_FX, request->form->C[p] - request->point->Z[p],
                             0);
            P->row_of[p] = P->row_of[block_position(block, j, i)] = row;
            P->leads[p] = true;
        }
    }
}

/* A column with the `length` coefficients at hand, which earns `side` for each unit. */
static void add_variable(printed_lp *P, int length, int type, double side)
{
    const int column = glp_add_cols(P->method.lp, 1);
    if (isfinite(side)) { /* otherwise GLPK leaves it fixed at 0 */
        glp_set_mat_col(P->method.lp, column, length, P->indices, P->values);
        glp_set_col_bnds(P->method.lp, column, type, 0, 0);
        glp_set_obj_coef(P->method.lp, column, side);
    }
}

/* Two columns: v_l and -v_u, or S_L and -S_U. */
static void add_both_parts(printed_lp *P, int length, double lower, double upper)
{
    add_variable(P, length, GLP_LO, lower);
    add_variable(P, length, GLP_UP, upper);
}

/* Takes the coefficients of constraint i, whose terms start at *next, and returns their number. */
static int load_constraint(printed_lp *P, const constraints *list, size_t i, size_t *next)
{
    int length = 0;
    for (; *next < list->term_count && list->terms[*next].row == i; ++*next) {
        const constraint_term term = list->terms[*next];
        if (P->leads[term.position]) {
            length++;
            P->indices[length] = P->row_of[term.position];
            P->values[length] = term.value;
        }
    }
    return length;
}

/* In this order: y; two for each v_i; two for each row's entry of S. Off the diagonal, that entry
 * counts twice in <L, S_L> and <U, S_U>. */
static void add_variables(printed_lp *P)
{
    const general_form *form = P->request->form;
    for (size_t i = 0, next = 0; i < form->A.rows; i++) {
        add_variable(P, load_constraint(P, &form->A, i, &next), GLP_FR, form->A.lower[i]);
    }
    for (size_t i = 0, next = 0; i < form->B.rows; i++) {
        const int length = load_constraint(P, &form->B, i, &next);
        add_both_parts(P, length, form->B.lower[i], form->B.upper[i]);
    }
    for (size_t k = 0; k < form->layout.count; k++) {
        const matrix_block *block = &form->layout.blocks[k];
        for (size_t j = 0; j < block->order; j++) {
            for (size_t i = block->diagonal ? j : 0; i <= j; i++) {
                const size_t p = block_position(block, i, j);
                const double copies = i == j ? 1 : 2;
                P->indices[1] = P->row_of[p];
                P->values[1] = 1;
                add_both_parts(P, 1, copies * form->L[p], copies * form->U[p]);
            }
        }
    }
}

static double sum_of_parts(const printed_lp *P, size_t first)
{
    return glp_get_col_prim(P->method.lp, (int)first) +
           glp_get_col_prim(P->method.lp, (int)first + 1);
}

static void read_multipliers(printed_lp *P)
{
    const general_form *form = P->request->form;
    general_point *adjusted = P->adjusted;
    for (size_t i = 0; i < form->A.rows; i++) {
        adjusted->y[i] = glp_get_col_prim(P->method.lp, (int)i + 1);
    }
    const size_t first_v = form->A.rows + 1;
    for (size_t i = 0; i < form->B.rows; i++) {
        adjusted->v[i] = adjusted->ybar[i] = sum_of_parts(P, first_v + 2 * i);
    }
    const size_t first_S = first_v + 2 * form->B.rows;
    for (size_t p = 0; p < form->layout.length; p++) {
        adjusted->S[p] = sum_of_parts(P, first_S + 2 * (size_t)(P->row_of[p] - 1));
    }
}

static void solve_printed_lp(glpk_guard *guard, void *context)
{
    printed_lp *P = context;
    const block_layout *layout = &P->request->form->layout;
    P->method = simplex_start(P->request, guard);
    glp_set_obj_dir(P->method.lp, GLP_MAX);
    for (size_t k = 0; k < layout->count; k++) {
        add_entry_rows(P, &layout->blocks[k]);
    }
    add_variables(P);
    P->state = simplex_run(&P->method, LP_TOLERANCE, LP_TOLERANCE);
    if (P->state == LP_SOLVED) {
        read_multipliers(P);
    }
    glp_delete_prob(P->method.lp);
}

static gpb_status allocate_and_solve(printed_lp *P, gpb_error *error)
{
    const size_t length = P->request->form->layout.length;
    TRY(lp_copy_point(P->request, P->adjusted, error));
    P->row_of = NEW(int, length);
    P->leads = NEW(bool, length);
    P->indices = NEW(int, length + 1);
    P->values = NEW(double, length + 1);
    if (P->row_of == NULL || P->leads == NULL || P->indices == NULL || P->values == NULL) {
        return FAIL_MEMORY(error);
    }
    return glpk_guarded(solve_printed_lp, P, error);
}

/* If the LP is feasible, d* = LP(P); otherwise d* = -infinity. */
gpb_status lp_bound_as_printed(const lp_request *request, general_point *adjusted, double *bound,
                               gpb_error *error)
{
    printed_lp P = {.request = request, .adjusted = adjusted, .state = LP_ABANDONED};
    const gpb_status status = allocate_and_solve(&P, error);
    *bound = P.state == LP_INFEASIBLE ? -HUGE_VAL : NAN;
    if (status == GPB_OK && P.state == LP_SOLVED) {
        *bound = lp_dual_value(request, adjusted);
    }
    memory_free(P.row_of);
    memory_free(P.leads);
    memory_free(P.indices);
    memory_free(P.values);
    return status;
}

/* Departure: with n^2 / 2 rows, the printed LP soon takes far longer than Algorithm 1. Column
 * generation finds the same value, and takes over on larger problems. It also takes over if the
 * printed LP is unbounded, as it can be when no X is feasible, and then gives a finite bound. */
gpb_status lp_bound(const lp_request *request, general_point *adjusted, double *bound,
                    gpb_error *error)
{
    if (request->form->layout.length <= MOST_PRINTED_ENTRIES) {
        TRY(lp_bound_as_printed(request, adjusted, bound, error));
        if (!isnan(*bound)) {
            return GPB_OK;
        }
        point_free(adjusted);
    }
    return lp_bound_by_columns(request, adjusted, bound, error);
}
