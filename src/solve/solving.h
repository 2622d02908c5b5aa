/* One run, in stages. It owns the best bounds and a solver that lasts, so each stage goes on from
 * where the last one ended. gpb_solve takes the stages that its options name; an audit takes as
 * many as its claim needs. */
#ifndef SOLVE_SOLVING_H
#define SOLVE_SOLVING_H

#include "base/random.h"
#include "fast/splitting.h"
#include "method/aim.h"
#include "solve/anchors.h"
#include "solve/result.h"

typedef struct solving {
    const gpb_problem *problem;
    gpb_solve_options options;
    watch clock;
    double deadline; /* of the whole run; the clock's leaves some time for the search */
    aim ambition;
    gpb_result *result;
    random_stream random;

    /* The case that the relaxations are solved for: the result's own, or that below the anchors. */
    prover *best;
    iterate *point;
    anchors heavy;

    splitting solver;   /* of the fast method; its order is 0 until it is needed */
    team *crew;         /* for its decompositions */
    bool iterated;      /* a method ran */
    bool unfinished;    /* the last stage used up the iterations that it was allowed */
    bool meets_the_cut; /* a bound that meets the best cut ends the stage in hand */
    size_t searches;    /* so far */
    size_t last_turn;   /* the iteration at which the search last had a turn */
    bool branched;
    mpz_t resumed_goal; /* the cut in the certificate that was resumed, or the impossible one */
} solving;

/* Checks the options, reads a certificate to resume, and takes a first look for a partition. Call
 * solving_end even if this fails. `claim` is NULL, or a bound to audit. */
gpb_status solving_begin(solving *run, const gpb_problem *problem, const gpb_solve_options *options,
                         const char *claim, gpb_error *error);

/* What a relaxation is solved for. */
typedef enum relaxation_purpose {
    FOR_ITS_BOUND,
    FOR_ALL_THE_TIME, /* its bound, with rounds of inequalities up to the time limit if need be */
    FOR_THE_GOAL,     /* a stronger one follows if this one cannot reach the goal */
    FOR_A_FLOOR,      /* its bound, below that of a stronger one which must get its turn */
    FOR_A_START       /* of a stronger one: a limited effort is enough */
} relaxation_purpose;

/* A tolerance of 0 is the default. */
gpb_status solving_relax(solving *run, gpb_relaxation relaxation, double tolerance,
                         relaxation_purpose purpose, gpb_error *error);

/* Frees the solver, if no relaxation is to follow. */
void solving_drop_solver(solving *run);

/* The heuristic, from the last relaxation's X. */
gpb_status solving_search(solving *run, gpb_error *error);

/* Branch and cut. No relaxation may follow it. */
gpb_status solving_branch(solving *run, gpb_error *error);

/* ---- What the stages need of each other ---- */

/* A brief first look for a partition, without X. */
gpb_status solving_look(solving *run, gpb_error *error);
/* An interlude, whose context is the run: now and then a search from the present X. */
gpb_status solving_give_turn(void *context, gpb_error *error);
/* Sets the prover's goal from the aim and the best partition. */
void solving_aim(solving *run);
/* Passes on the outcome of a step that changed the tree. A tree is a proof at every moment, so a
 * failed write is no error: it ends the run as a limit does. */
gpb_status solving_outlive_write(solving *run, gpb_status status, const gpb_error *failure,
                                 gpb_error *error);

/* ---- Anchors ---- */

/* Before the first relaxation: moves to the case below the anchors, if there are any. */
gpb_status solving_cast_anchors(solving *run, gpb_error *error);
/* Brings the result up to date with that case. */
gpb_status solving_collect(solving *run, gpb_error *error);
/* Whether that case is proved to have no partition. */
bool solving_must_cut_an_anchor(const solving *run);
/* Moves back to the whole problem. */
void solving_give_up_anchors(solving *run);

/* ---- The end ---- */

/* Whether a limit has ended the run, or its bound has reached the goal. */
bool solving_is_over(const solving *run);

/* Hands over the result if `status`, that of the stages, is GPB_OK. It frees the run in any case,
 * and returns the final status. */
gpb_status solving_end(solving *run, gpb_status status, gpb_result **result, gpb_error *error);

#endif
