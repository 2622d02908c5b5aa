/* The fast method for a partition problem. */
#ifndef FAST_FAST_H
#define FAST_FAST_H

#include "base/random.h"
#include "fast/splitting.h"
#include "method/method.h"

/* It lasts, so that each relaxation starts where the last one ended. All zeros is a cold one. */
typedef struct fast_solver {
    splitting state;
    team *crew; /* for its decompositions */
} fast_solver;

/* Does what method.h says, for any relaxation. */
gpb_status fast_solve(method_request *request, fast_solver *solver, random_stream *random,
                      gpb_error *error);
void fast_solver_free(fast_solver *solver);

/* The most that it allocates, apart from the iterate and the certificates. */
double fast_bytes(size_t n, gpb_relaxation relaxation);
/* Adds its own steps to the prover's. */
void fast_forecast(const dense_speed *speed, forecast *costs);

#endif
