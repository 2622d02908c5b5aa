/* Where new members of a population start, and which kinds of start have done well. */
#ifndef SEARCH_STARTS_H
#define SEARCH_STARTS_H

#include "search/population/portfolio.h"

typedef enum start_kind {
    START_PRUNED,     /* a random partition of the network without its leaves and paths */
    START_CONTRACTED, /* a random partition of a contracted network */
    START_ROUNDED,    /* a rounding of X by affinity */
    START_RANDOM,
    START_KINDS
} start_kind;

/* These need a multilevel annealing, and have no draft. */
static inline bool start_is_multilevel(start_kind start)
{
    return start == START_PRUNED || start == START_CONTRACTED;
}

typedef struct start_record {
    bool tried;
    double mean_cut; /* infinite until a try has ended in a partition */
} start_record;

typedef struct starts {
    bool usable[START_KINDS]; /* at hand, and cheap enough */
    start_record record[LOCAL_SEARCHES][START_KINDS];
} starts;

/* `turn` is the work of the local search that follows a start. */
starts starts_for(const workspace *space, double turn);

start_kind starts_choose(const starts *from, local_search method, random_stream *random);

/* Notes the cut that a start led to, which is infinite if it led to no partition. */
void starts_note(starts *from, local_search method, start_kind start, double cut);

/* Gives the workspace's grouping a rounded or a random start. It may be overloaded. */
void start_grouping(workspace *space, start_kind start);

#endif
