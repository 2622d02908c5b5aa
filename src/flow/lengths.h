/* The edges' lengths, which are the variables of the linear program, and the radius that counts as
 * a distance of 1.
 *
 * Flow multiplies an edge's length by exp(flow / capacity). A growing radius is the same as all
 * lengths shrinking, and makes room for more flow. In the long run the two balance, so no edge
 * carries more than its capacity times the logarithm of the radius. */
#ifndef FLOW_LENGTHS_H
#define FLOW_LENGTHS_H

#include "flow/routing.h"

typedef struct lengths {
    double radius; /* between 1/2 and 2 */
    /* A search adds this to every length. That keeps paths direct where edges have room to spare,
     * so that a flow crosses a narrow place on a broad front. */
    double floor;
    unsigned bucket_shift;
} lengths;

/* All edges get one length. Rescale them before the first search. */
void lengths_start(lengths *metric, network *net, double uniform);

/* Divides the lengths and the radius by the radius, and sets the floor. */
void lengths_rescale(lengths *metric, network *net, double floor);
void lengths_widen(lengths *metric, network *net, double factor);
/* For a search to the share `reach` of the radius. */
ball_shape lengths_shape(const lengths *metric, double reach, double most_weight);

/* Moves the mean lengths by `share` of the way to the present ones. */
void lengths_note_mean(network *net, double share);
/* Puts a multiple of the mean lengths in place of the present ones, with the least floor. */
void lengths_adopt_mean(lengths *metric, network *net, double multiple);

/* Lengthens the edges by the multiple of a flow that makes it cost what it yields, or rather
 * `overshoot` times as far. Returns that multiple, which may be 0. */
double lengths_project(const lengths *metric, network *net, const routing *route, double overshoot);

#endif
