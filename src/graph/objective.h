/* The user's objective, as a least cut. A partition's value is
 *
 *     (offset + slope cut) / unit,
 *
 * with the cut and the unit of another graph on the same vertices. doc/certificate.md derives each
 * such graph, and both checkers make it for themselves. */
#ifndef GRAPH_OBJECTIVE_H
#define GRAPH_OBJECTIVE_H

#include "graph/graph.h"

typedef struct objective {
    gpb_objective kind;
    mpq_t resolution; /* of modularity */
    long slope;       /* negative if it is maximised */
    mpz_t offset;
    mpz_t unit;
    double origin; /* offset / unit */
} objective;

/* The least cut of a graph itself. */
void objective_init(objective *made, const gpb_graph *graph);
void objective_free(objective *made);
/* Another objective, if it applies to the graph. `resolution` may be NULL. */
gpb_status objective_choose(objective *made, const gpb_graph *graph, gpb_objective kind,
                            const char *resolution, gpb_error *error);

/* The graph of that least cut, with room for `extra` more vertices, and blank vertex weights of up
 * to `vertex_bits` bits. */
gpb_status objective_make_graph(const objective *aim, const gpb_graph *graph, size_t extra,
                                size_t vertex_bits, gpb_graph **made, gpb_error *error);

static inline bool objective_is_maximised(const objective *aim)
{
    return aim->slope < 0;
}

/* The value of a cut, as a count of units; and the least cut whose value is no better than a given
 * one, which is thus the bound that proves that value. */
void objective_value(const objective *aim, const mpz_t cut, mpz_t count);
void objective_cut(const objective *aim, const mpq_t value, mpz_t cut);

typedef enum bound_source { BY_PROOF, BY_PARTITION } bound_source;

static inline bool objective_bound_is_lower(const objective *aim, bound_source source)
{
    return (source == BY_PROOF) != objective_is_maximised(aim);
}

/* The value of a cut as decimal text. Only modularity may have no decimal form: it is rounded so
 * that a proved bound stays true, and a partition seems no better than it is. */
void objective_format(const objective *aim, const mpz_t cut, bound_source source,
                      char text[GPB_NUMBER_SIZE]);

/* The same, and for modularity also in full. */
typedef struct bound_texts {
    char decimal[GPB_NUMBER_SIZE];
    char fraction[GPB_NUMBER_SIZE]; /* "count/unit", or empty */
} bound_texts;

void bound_texts_set(bound_texts *texts, const objective *aim, const mpz_t cut,
                     bound_source source);

/* (upper - lower) / max(|upper|, |lower|) for the values of a bound and a cut, rounded up. */
double objective_gap(const objective *aim, const mpz_t bound, const mpz_t cut);

#endif
