/* A walk under an augmented Lagrangian. A group that is x over its limit pays
 *
 *     (rho / 2) max(0, x + multiplier / rho)^2,
 *
 * which starts below the limit, and has the multiplier for its slope at the limit. A swap of
 * unequal loads then refunds in one group most of what it pays in the other. Under walk.c's
 * penalty, which starts at the limit, it gets no refund, and so few swaps are made. */
#ifndef SEARCH_LAGRANGIAN_WALK_H
#define SEARCH_LAGRANGIAN_WALK_H

#include "search/annealing/walk.h"

typedef struct penalty_term {
    double multiplier;
    double half_rho;
    double shifted; /* x + multiplier / rho */
    double penalty; /* at present */
} penalty_term;

typedef struct lagrangian_walk {
    walker *walk;        /* has the grouping, the temperature and the best partition */
    penalty_term *terms; /* of each group */
} lagrangian_walk;

/* How closely the groups' weights are held to the limit. */
typedef struct weight_control {
    double swing;  /* of a group's weight, in units of its typical load */
    double margin; /* how many such swings below the limit the weight is to stay on average */
    double rate;   /* the share of a miss that one update makes up for */
} weight_control;

gpb_status lagrangian_init(lagrangian_walk *lagrangian, walker *walk, gpb_error *error);
void lagrangian_free(lagrangian_walk *lagrangian);

/* Restarts the walk, and guesses the multipliers from what the grouping now holds. */
void lagrangian_restart(lagrangian_walk *lagrangian);

/* Updates the terms for the groups' weights and the temperature, and makes a few sweeps. */
void lagrangian_step(lagrangian_walk *lagrangian, weight_control control);

/* Turns the multipliers into prices for the walk's own penalty. */
void lagrangian_hand_over(const lagrangian_walk *lagrangian);

#endif
