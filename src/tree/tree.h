/* Branch and cut on "together or apart".
 *
 * The search always takes the case with the weakest bound, so the bound of the whole proof rises
 * steadily. A case is solved by rounds of inequalities, from where its parent's solver stood. It is
 * closed when the exact value of its leaf reaches the goal, and split otherwise. */
#ifndef TREE_TREE_H
#define TREE_TREE_H

#include "tree/checkpoint.h"

typedef struct tree_request {
    const gpb_solve_options *options;
    budget *budget;
    checkpoint *saves;
    proof_tree *proof;         /* proved already; its weak leaves are the work */
    best_partition *partition; /* is improved */
    /* A solution of a relaxation at the root, with its step size, or NULL. It is replaced by the
     * root's last iterate. */
    iterate *root_point;
    double step_size;
    bool by_flows; /* and not by matrices */
} tree_request;

/* Adds the costs of a tree to the forecast. False, and the time limit is met, if no node fits. */
bool tree_fits(budget *limits);

/* Ends when every leaf of its share is closed, or when the budget or the node limit stops it. The
 * progress callback is called in the caller's thread only. A failure leaves the proof valid. */
gpb_status tree_run(const tree_request *request, gpb_error *error);

#endif
