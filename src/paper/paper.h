/* The paper's method for a partition problem. */
#ifndef PAPER_PAPER_H
#define PAPER_PAPER_H

#include "method/method.h"

/* Does what method.h says, for the relaxations SDP, DNN and MET. It starts afresh each time. */
gpb_status paper_solve(method_request *request, gpb_error *error);

/* The most that it allocates, apart from the iterate and the certificates. */
double paper_bytes(const gpb_problem *problem, gpb_relaxation relaxation);
/* Adds its own steps to the prover's. */
void paper_forecast(const dense_speed *speed, forecast *costs);

#endif
