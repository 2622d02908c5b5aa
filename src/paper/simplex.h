/* What both forms of Algorithm 3 share: their input, and GLPK's simplex method under a budget. */
#ifndef PAPER_SIMPLEX_H
#define PAPER_SIMPLEX_H

#include "method/budget.h"
#include "paper/general.h"
#include "paper/glpk_guard.h"

#include <glpk.h>

/* How closely the multipliers must meet the dual's equation. */
#define LP_TOLERANCE 1e-9

typedef struct lp_request {
    const general_form *form;   /* scaled, since the LP's tolerances are absolute */
    const general_point *point; /* Z is semidefinite; y and v only guide the search */
    budget *budget;             /* its deadline and callback can stop the LP; its count cannot */
    gpb_progress report;        /* is repeated to the callback while a long LP runs */
} lp_request;

/* Makes `adjusted` a copy of the request's point. It is to be freed even after a failure. */
gpb_status lp_copy_point(const lp_request *request, general_point *adjusted, gpb_error *error);

/* The value of the LP's multipliers, once those with a slightly wrong sign are set to 0. */
double lp_dual_value(const lp_request *request, general_point *adjusted);

typedef enum lp_state { LP_SOLVED, LP_INFEASIBLE, LP_UNBOUNDED, LP_ABANDONED } lp_state;

typedef struct simplex {
    glp_prob *lp;
    const lp_request *request;
    glpk_guard *guard;
    double next_poll; /* the time at which the budget's callback is due */
} simplex;

/* With an empty LP, for the caller to fill and to delete. Only for use within a guarded job. */
simplex simplex_start(const lp_request *request, glpk_guard *guard);

/* The primal simplex method, which can go on from its last basis after columns were added. */
lp_state simplex_run(simplex *method, double bound_tolerance, double cost_tolerance);

#endif
