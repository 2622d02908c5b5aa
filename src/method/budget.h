/* When to stop: the one record of a run's limits and of its goal. A method asks it before each
 * iteration, tells it each bound that it proves, and needs no clock of its own.
 *
 * A run goes through stages. Reaching a limit of the run sets its `outcome`. Reaching a limit of
 * the stage only makes way for the next stage.
 *
 * A step cannot be cut short, so none starts unless it is forecast to end in time, with room left
 * for the steps that turn its work into a certificate. */
#ifndef METHOD_BUDGET_H
#define METHOD_BUDGET_H

#include "method/progress.h"
#include "method/target.h"

/* When a stage ends if it has met neither the goal nor a limit. */
typedef enum stop_rule {
    UNTIL_CONVERGED,         /* more work would add little */
    UNTIL_GOAL_OUT_OF_REACH, /* or sooner, if the goal is plainly left to what follows */
    UNTIL_THE_DEADLINE       /* or later: it uses all its time while there is anything to gain */
} stop_rule;

typedef struct stage_limits {
    stop_rule until;
    size_t iterations; /* the most that it may take; may be GPB_UNLIMITED */
    double time_share; /* of the time that is left, if it is to leave some; 0 is all of it */
    bool makes_leaves; /* it ends with an assessment and a leaf, and leaves the `reserve` alone */
} stage_limits;

typedef enum step_kind {
    STEP_SETUP,
    STEP_ITERATION,
    STEP_SEPARATION,
    STEP_ASSESSMENT,     /* of the bound, in floating point */
    STEP_LEAF,           /* made in the quickest way */
    STEP_TIGHT_LEAF,     /* made from a full eigendecomposition, if need be */
    STEP_SLOW_ITERATION, /* in double precision, where the others are in single */
    STEP_WRITING,        /* of the certificate, after the run */
    STEP_KINDS
} step_kind;

/* The seconds that each kind of step is expected to take. */
typedef struct forecast {
    double seconds[STEP_KINDS];
    bool measured[STEP_KINDS]; /* in this run, and no longer the method's estimate */
} forecast;

typedef struct budget {
    double started;  /* on machine_seconds' clock */
    double deadline; /* on the same clock; infinite if there is none */
    double reserve;  /* seconds that the relaxations leave to the search for partitions */
    size_t iterations;
    size_t max_iterations;

    run_target wanted;
    mpz_t goal;   /* a proved bound that ends the stage, in the graph's units */
    mpz_t proved; /* the best so far, if `progress.lower` is a number */

    stage_limits stage;
    size_t stage_end;   /* the count of iterations at which the stage ends */
    size_t default_end; /* and at which the run does, by the method's own limit */
    double stage_deadline;

    forecast costs;
    step_kind step; /* that is being timed, or STEP_KINDS */
    double step_started;

    gpb_outcome outcome;   /* the limit that the run met, or GPB_OUTCOME_CONVERGED */
    bool stopped;          /* this stage must drop its work, for the clock or for the caller */
    double seconds_needed; /* for the whole run, if not even one iteration fitted; otherwise 0 */
    progress_log progress;
} budget;

/* A budget that starts now, in a stage without limits. A time limit of 0 is none. */
void budget_init(budget *b, double time_limit, size_t max_iterations,
                 gpb_progress_callback callback, void *context);
/* For a part of the work, such as a thread's: the run's deadline, stage and forecasts, with a
 * callback of its own. */
void budget_init_part(budget *b, const budget *run, gpb_progress_callback callback, void *context);
void budget_free(budget *b);

/* ---- The goal ---- */

/* From the caller's options; either text may be NULL. It must come before the rest of these. */
gpb_status budget_set_target(budget *b, const gpb_problem *problem, const char *stop_at,
                             const char *gap, gpb_error *error);
/* Notes a proved bound, in the graph's units. */
void budget_prove(budget *b, const mpz_t lower);
void budget_forget_bound(budget *b);
/* A leaf whose value, in working units, is above this will reach the goal. */
double budget_goal(const budget *b);
bool budget_goal_reached(const budget *b);

/* ---- Stages and steps ---- */

void budget_start_stage(budget *b, stage_limits stage);
/* Unless the caller has limited the iterations, the run ends after so many more in this stage. */
void budget_limit_by_default(budget *b, size_t iterations);

/* Whether a method may be set up: it must get as far as one iteration and its certificate. If
 * not, the run has met its time limit. */
bool budget_admits_method(budget *b);
/* Starts a step and its timing. False, and the time limit is met, if the step does not fit. */
bool budget_begin(budget *b, step_kind step);
void budget_end(budget *b);
/* budget_begin for an iteration, which it counts. False at any limit of the stage or the run. */
bool budget_next_iteration(budget *b);

/* The seconds for further work in this stage, which may be negative or infinite. */
double budget_seconds_left(const budget *b);
/* Whether this stage has time for a step of so many seconds. */
bool budget_fits(const budget *b, double seconds);
/* Whether such a step can end within the time limit, if it is the last. */
bool budget_fits_last(const budget *b, double seconds);

/* ---- Stopping ---- */

/* Ends the step in hand, and passes a report to the callback. False if the stage is to stop: now or
 * earlier, by the callback or by the deadline. */
bool budget_report(budget *b, gpb_progress report);
/* Ends the run. Within a stage the first reason stands, unless this one is an interruption. */
void budget_stop(budget *b, gpb_outcome outcome);

static inline bool budget_is_spent(const budget *b)
{
    return b->outcome != GPB_OUTCOME_CONVERGED;
}

/* Whether a method has nothing more to do, whatever its own state. */
static inline bool budget_is_done(const budget *b)
{
    return budget_is_spent(b) || budget_goal_reached(b);
}

#endif
