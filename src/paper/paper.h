/* The paper's method for a partition problem. */
#ifndef PAPER_PAPER_H
#define PAPER_PAPER_H

#include "method/method.h"

/* Does what method.h says, for the relaxations SDP, DNN and MET. */
gpb_status paper_solve(const method_request *request, iterate *point, gpb_error *error);

/* The most that it allocates, apart from `point` and the certificates. */
double paper_bytes(const gpb_problem *problem, gpb_relaxation relaxation);

#endif
