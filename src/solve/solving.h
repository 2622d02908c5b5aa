/* One run, in stages. It owns the budget, the best bounds and a solver that lasts, so each stage
 * goes on from where the last one ended. solve.c has the plan of gpb_solve; an audit takes as many
 * stages as its claim needs. */
#ifndef SOLVE_SOLVING_H
#define SOLVE_SOLVING_H

#include "fast/fast.h"
#include "search/heuristic.h"
#include "solve/heavy_edges.h"
#include "solve/result.h"
#include "tree/checkpoint.h"

typedef struct solving {
    const gpb_problem *problem; /* reduced */
    gpb_solve_options options;
    budget budget;
    checkpoint saves;
    gpb_result *result;
    random_stream random;

    /* The case that the relaxations are solved for: the result's own, or that in which no heavy
     * edge is cut. */
    prover *best;
    iterate *point;
    heavy_edges heavy;
    iterate on_classes; /* the result's iterate is lifted from this, if there are constraints */

    fast_solver solver;
    bool iterated;              /* a method ran */
    bool meets_the_cut;         /* a bound that meets the best cut ends the stage in hand */
    size_t searches;            /* so far */
    size_t last_turn;           /* the iteration at which the search last had a turn */
    const incumbent *searching; /* the best of the search in hand, or NULL */
    bool may_use_matrices;      /* the run chose flows itself, and wants the strongest bound */
    bool may_end_early;         /* its time limit is a default, which flows need not use up */
    bool owes_a_hint;           /* the run chose matrices itself, but flows may prove more */
    bool resumed;
    bool branched;
} solving;

/* Checks the options, reads a certificate to resume, and takes a first look for a partition. Call
 * solving_end even if this fails. `claim` is NULL, or a bound to audit. */
gpb_status solving_begin(solving *run, const gpb_problem *stated, const gpb_solve_options *options,
                         const char *claim, gpb_error *error);

/* ---- The stages ---- */

typedef struct relaxation_stage {
    gpb_relaxation relaxation;
    double tolerance; /* 0 is the default */
    stop_rule until;
    size_t iterations;
} relaxation_stage;

relaxation_stage stage_in_full(gpb_relaxation relaxation, double tolerance);
/* The same, but a stronger relaxation follows and must get its turn. */
relaxation_stage stage_before_another(const solving *run, gpb_relaxation relaxation,
                                      double tolerance);
/* A few iterations of DNN, as a start for what follows. */
relaxation_stage stage_warm_up(const solving *run, double tolerance);

gpb_status solving_relax(solving *run, relaxation_stage stage, gpb_error *error);

static inline bool solving_uses_flows(const solving *run)
{
    return run->options.relaxation == GPB_RELAXATION_FLOW;
}

/* If the run uses flows: those, the search, and the tree of an exact run. Afterwards it still uses
 * flows, and is complete, unless it has turned to matrices for the stages here. */
gpb_status solving_by_flows(solving *run, gpb_error *error);

/* Notes in the result whether a brief trial of the flows proves more than the run has. */
gpb_status solving_try_flows(solving *run, gpb_error *error);

/* The heuristic, from the last relaxation's X if it has one. */
gpb_status solving_search(solving *run, gpb_error *error);

/* Branch and cut, unless the run is over. No relaxation may follow it. */
gpb_status solving_branch(solving *run, gpb_error *error);

/* ---- What the stages need of each other ---- */

/* Turns from flows to the relaxation DNN. */
gpb_status solving_use_matrices(solving *run, gpb_error *error);
/* How the certificate will be written. */
text_packing solving_packing(const solving *run);
/* Takes in the certificate to resume, and the one that the run is to replace. */
gpb_status solving_resume(solving *run, gpb_error *error);
/* A brief first look for a partition, without X. */
gpb_status solving_look(solving *run, gpb_error *error);
/* A method_callback, whose context is the run: now and then a search from the present X. */
gpb_status solving_give_turn(void *context, gpb_error *error);
/* Sets the budget's goal from its target and the best partition. */
void solving_set_goal(solving *run);
/* Passes on the outcome of a step that wrote to disk. The result is a proof at every moment, so a
 * failed write is no error: it ends the run as a limit does. */
gpb_status solving_outlive_write(solving *run, gpb_status status, const gpb_error *failure,
                                 gpb_error *error);

/* ---- Heavy edges ---- */

/* Before the first relaxation: moves to the case in which none is cut, if there are any. */
gpb_status solving_join_heavy_edges(solving *run, gpb_error *error);
/* Brings the result up to date with that case, or with the constraints' classes. */
gpb_status solving_collect(solving *run, gpb_error *error);
/* Whether that case is proved to have no partition. */
bool solving_must_cut_a_heavy_edge(const solving *run);
/* Moves back to the whole problem. */
void solving_release_heavy_edges(solving *run);

/* ---- The end ---- */

/* Whether a limit has ended the run, or its bound has reached the goal. */
bool solving_is_over(const solving *run);

/* Hands over the result if `status`, that of the stages, is GPB_OK. It frees the run in any case,
 * and returns the final status. */
gpb_status solving_end(solving *run, gpb_status status, gpb_result **result, gpb_error *error);

#endif
