/* When an exact run saves its certificate. */
#ifndef TREE_CHECKPOINT_H
#define TREE_CHECKPOINT_H

#include "method/budget.h"
#include "proof/certificate_write.h"

typedef struct checkpoint {
    const char *path; /* NULL if nothing is saved */
    double interval;  /* the caller's, or 0 */
    double due;       /* on machine_seconds' clock */
} checkpoint;

checkpoint checkpoint_start(const gpb_solve_options *options);
/* None is due if it could not end within the time limit. */
bool checkpoint_is_due(const checkpoint *saves, const budget *limits);
/* Saves, tells the budget how long that takes, and sets the time of the next save. */
gpb_status checkpoint_save(checkpoint *saves, const certificate *whole, budget *limits,
                           gpb_error *error);

#endif
