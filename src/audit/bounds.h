/* The two bounds on an optimum, by where they come from and not by which is the lower one; and the
 * words in which to speak of them. */
#ifndef AUDIT_BOUNDS_H
#define AUDIT_BOUNDS_H

#include "solve/result.h"

/* The numbers are in full: a modularity is a fraction here, and not its rounded decimal. */
typedef struct bound_pair {
    bool maximised;
    const char *proved;  /* no partition is better; NULL if nothing is proved */
    const char *reached; /* the value of a partition; NULL if none is known */
} bound_pair;

bound_pair bounds_of_result(const gpb_result *result);
bound_pair bounds_of_finding(const gpb_problem *problem, const gpb_finding *found);

bool value_is_better(bool maximised, const char *value, const char *other);
bool bounds_meet(bound_pair bounds);

/* These need both bounds, and round up. The gap is that of gpb_summary. */
void bounds_distance(bound_pair bounds, char distance[GPB_NUMBER_SIZE]);
double bounds_gap(bound_pair bounds);
void bounds_gap_percent(bound_pair bounds, char percent[GPB_NUMBER_SIZE]);

/* The fraction, if there is one. NULL if the texts are empty. */
const char *bound_texts_in_full(const bound_texts *texts);

/* The examples are those of a least cut. */
typedef struct objective_words {
    const char *value;        /* "cut" */
    const char *optimum;      /* "least cut" */
    const char *better_value; /* "a smaller cut" */
    const char *has;          /* a partition "cuts" 5 */
    const char *does_better;  /* it "cuts less" */
    const char *does_worse;   /* it "cuts more" */
} objective_words;

typedef struct direction_words {
    const char *proved;  /* the "lower" bound */
    const char *reached; /* the "upper" bound */
    const char *better;  /* "below" */
    const char *worse;   /* "above" */
    const char *tighten; /* to "raise" the proved bound */
    const char *tightening;
    const char *tightens;
} direction_words;

const objective_words *words_for_objective(gpb_objective kind);
const direction_words *words_for_direction(bool maximised);

#endif
