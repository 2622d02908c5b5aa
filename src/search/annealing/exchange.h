/* The walk's largest step: any set of a few vertices changes sides between two groups. */
#ifndef SEARCH_EXCHANGE_H
#define SEARCH_EXCHANGE_H

#include "base/random.h"
#include "paper/argmaxk.h"
#include "search/annealing/tuning.h"
#include "search/grouping.h"

enum { EXCHANGE_SETS = 1 << EXCHANGE_VERTICES };

/* A set is a number whose bit i stands for freed[i]. */
typedef struct exchange {
    size_t g;
    size_t h;
    size_t count;
    ranked freed[EXCHANGE_VERTICES + 1];
    double gain[EXCHANGE_SETS];   /* how much the cut falls */
    int64_t shift[EXCHANGE_SETS]; /* the load that passes from g to h */
} exchange;

/* Draws two groups and some of their vertices, and tabulates every set of those. Both functions
 * return the work that they took. */
double exchange_draw(exchange *table, const grouping *state, random_stream *random);
double exchange_apply(const exchange *table, grouping *state, size_t set);

#endif
