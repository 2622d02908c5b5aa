/* A walk under an augmented Lagrangian. A group of weight w pays
 *
 *     stiffness max(0, w - foot)^2,
 *
 * with the foot of its wall below the limit, so that the wall already pushes back at the limit.
 * A swap of unequal loads then refunds in one group most of what it pays in the other. Under
 * walk.c's penalty, which starts at the limit, it gets no refund, and so few swaps are made. */
#ifndef SEARCH_WALLS_H
#define SEARCH_WALLS_H

#include "search/annealing/walk.h"

typedef struct wall {
    double price; /* the Lagrange multiplier: the wall's slope at the limit */
    double stiffness;
    double past;    /* w - foot */
    double penalty; /* at present */
} wall;

typedef struct walls {
    walker *walk; /* has the grouping, the temperature and the best partition */
    wall *of;     /* each group */
} walls;

/* How closely the walls hold the groups. */
typedef struct grip {
    double give;   /* how far a group's weight swings, in units of its typical load */
    double margin; /* how many such swings below the limit the weight is to stay on average */
    double rate;   /* the share of a miss that one adjustment makes up for */
} grip;

gpb_status walls_init(walls *elastic, walker *walk, gpb_error *error);
void walls_free(walls *elastic);

/* Restarts the walk, and guesses the prices from what the grouping now holds. */
void walls_restart(walls *elastic);

/* Adjusts the walls to the groups' weights and the temperature, and makes a few sweeps. */
void walls_press(walls *elastic, grip hold);

/* Hands the prices on to the walk's own penalty. */
void walls_hand_over(const walls *elastic);

#endif
