/* What the threads of a search share: the proof, the agenda and the best partition. Each function
 * here takes the one lock for as long as it needs it. */
#ifndef TREE_BOARD_H
#define TREE_BOARD_H

#include "tree/agenda.h"
#include "tree/tree.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct board {
    const tree_request *request;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    atomic_bool stopped;

    agenda waiting;
    mpz_t goal;
    size_t active;     /* tasks that a thread is working on */
    size_t nodes;      /* tasks that are done */
    size_t iterations; /* of those */
    gpb_outcome limit; /* that ended the search, or GPB_OUTCOME_CONVERGED */
    gpb_error failure; /* the first */
} board;

/* Call board_free only if this succeeds. */
gpb_status board_init(board *shared, const tree_request *request, gpb_error *error);
void board_free(board *shared);

typedef enum board_answer { BOARD_TASK, BOARD_WAIT, BOARD_DONE } board_answer;

/* Hands out the weakest task. If there is none yet, it waits a moment and then says so. */
board_answer board_take(board *shared, task *next);
void board_finish(board *shared, task done, size_t iterations);

/* Makes all threads stop. `failure` is NULL unless that is the reason. */
void board_stop(board *shared, const gpb_error *failure);
void board_run_out_of_time(board *shared);

gpb_status board_store(board *shared, proof_node *node, const leaf *proof, gpb_error *error);
/* Only splits: the caller sees to both children. */
gpb_status board_split(board *shared, proof_node *node, decision pair, gpb_error *error);

/* What a node leaves to its children: a packed snapshot or NULL, and its bound in working units. */
typedef struct child_start {
    const char *snapshot;
    size_t length;
    double bound;
} child_start;

/* Puts nodes on the agenda, to start from a snapshot. */
gpb_status board_add(board *shared, proof_node *const *nodes, size_t count, child_start start_at,
                     gpb_error *error);

void board_goal(board *shared, mpz_t goal);

/* A list of groups that is no partition is passed over. */
gpb_status board_offer_partition(board *shared, const size_t *group, gpb_error *error);
/* The best cut in working units, or NaN. Its groups are copied to `group`, unless that is NULL. */
double board_partition(board *shared, size_t *group);

/* Copies the bounds and the counts of nodes to a budget, and returns the count of iterations. */
size_t board_tell(board *shared, budget *limits);

/* Writes the certificate as it stands to the options' checkpoint. */
gpb_status board_save(board *shared, gpb_error *error);

#endif
