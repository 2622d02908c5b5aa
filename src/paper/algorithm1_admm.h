/* Algorithm 1, the extended ADMM, for a problem in the general form. */
#ifndef PAPER_ALGORITHM1_ADMM_H
#define PAPER_ALGORITHM1_ADMM_H

#include "method/budget.h"
#include "paper/residuals.h"
#include "paper/system.h"
#include "paper/tuning.h"

/* Everything that the iterations need, so that they allocate nothing. */
typedef struct admm {
    const general_form *form;
    general_point *point;
    gpb_step_rule step_rule;
    double sigma;
    size_t k;      /* iterations done */
    residuals eps; /* after the last of them */
    linear_system Q;
    cone_workspace cone;
    /* Work space, which others may use between iterations. */
    double *matrix;
    double *rows; /* one number for each row of A and of B */
} admm;

/* The run starts from `point` and updates it in place: zeros give the paper's start, and anything
 * else a warm one. The form and the point must outlive `w`. */
gpb_status admm_init(admm *w, const general_form *form, general_point *point,
                     gpb_step_rule step_rule, gpb_error *error);
void admm_free(admm *w);

/* Is called after each iteration, and sets `enough` to end the run for a reason of its own. */
typedef struct admm_observer {
    gpb_status (*look)(void *context, bool *enough, gpb_error *error);
    void *context;
} admm_observer;

/* Iterates until the residuals meet the tolerance, or the budget or the observer ends the run.
 * Another call carries on from there. */
gpb_status admm_run(admm *w, double tolerance, budget *limits, admm_observer observer,
                    gpb_error *error);
bool admm_converged(const admm *w, double tolerance);

/* The state of the run, with `unit` the worth of one unit of the form's objective. */
gpb_progress admm_progress(const admm *w, double unit);

/* The most that a scaled form of this size, a point and Algorithms 1 to 3 allocate together. */
double admm_bytes(double length, double largest_full, double rows, double terms);

#endif
