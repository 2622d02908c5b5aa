/* Claims about a problem's optimum, judged in exact arithmetic. */
#ifndef AUDIT_CLAIM_H
#define AUDIT_CLAIM_H

#include "audit/bounds.h"

/* The verdict on "no partition is better than `claim`", or on "some partition reaches `claim`". */
gpb_verdict claim_judge_bound(const char *claim, bound_pair bounds);
gpb_verdict claim_judge_cut(const char *claim, bound_pair bounds);

/* Brings a user's claim into the library's own form. Only a modularity may be a fraction. */
gpb_status claim_normalise(const gpb_problem *problem, const char *text, const char *what,
                           char claim[GPB_NUMBER_SIZE], gpb_error *error);

/* The bound that is true exactly if no partition reaches the claimed value: the next worse value
 * that the objective's unit allows. Auditing that bound settles the claimed value. */
void claim_against_cut(const gpb_problem *problem, const char *claimed,
                       char bound[GPB_NUMBER_SIZE]);

#endif
