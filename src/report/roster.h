/* The vertices in order of their groups, with their names and colours. */
#ifndef REPORT_ROSTER_H
#define REPORT_ROSTER_H

#include "graph/graph.h"

enum { ROSTER_COLOURS = 12, ROSTER_NUMERAL_SIZE = 24 };

/* A team is a group that has vertices; a partition may leave some of its numbers unused. Without
 * a partition there is one team. */
typedef struct roster {
    const gpb_graph *graph;
    const size_t *partition; /* may be NULL */
    size_t teams;
    size_t *team;  /* of each vertex */
    size_t *order; /* the vertices, by team and then by number */
    size_t *start; /* where each team starts in `order`, and then n */
} roster;

gpb_status roster_init(roster *members, const gpb_graph *graph, const size_t *partition,
                       gpb_error *error);
void roster_free(roster *members);

static inline size_t roster_size(const roster *members, size_t team)
{
    return members->start[team + 1] - members->start[team];
}

static inline bool roster_cuts(const roster *members, const graph_edge *edge)
{
    return members->team[edge->from] != members->team[edge->to];
}

/* A team's number in the partition. */
size_t roster_group(const roster *members, size_t team);

const char *roster_colour(const roster *members, size_t team);

/* A vertex without a name has its number from 1, as in a named partition, written to `numeral`. */
const char *roster_name(const roster *members, size_t vertex, char numeral[ROSTER_NUMERAL_SIZE]);

#endif
