/* Claims about a problem's least cut, judged in exact arithmetic. */
#ifndef AUDIT_CLAIM_H
#define AUDIT_CLAIM_H

#include "gpbound.h"

/* The verdict on "no cut is below `claim`", or on "some partition cuts at most `claim`", given
 * proved bounds. `upper` is NULL if no partition is known. */
gpb_verdict claim_judge_bound(const char *claim, const char *lower, const char *upper);
gpb_verdict claim_judge_cut(const char *claim, const char *lower, const char *upper);

/* The lower bound that is true exactly if the claimed cut is not: the next cut above it that the
 * graph's unit allows. Auditing that bound settles the claimed cut. */
gpb_status claim_against_cut(const gpb_problem *problem, const char *cut,
                             char bound[GPB_NUMBER_SIZE], gpb_error *error);

#endif
