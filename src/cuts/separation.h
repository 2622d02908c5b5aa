/* The separators, one for each family, behind one interface. */
#ifndef CUTS_SEPARATION_H
#define CUTS_SEPARATION_H

#include "base/random.h"
#include "cuts/shortlist.h"

typedef struct separation {
    const subproblem *problem;
    const double *X;     /* n x n, both triangles */
    const pool *active;  /* the search starts from these, among others */
    double threshold;    /* the least violation worth a row, for coefficients of size 1 */
    size_t tries;        /* for a separator that searches at random */
    size_t most_members; /* of a hypermetric inequality: from 5 to 15 */
    random_stream *random;
} separation;

/* A separator offers the shortlist the violated inequalities that it finds. Their score is the
 * distance of X from the inequality: the violation over the norm of the coefficients. */
typedef gpb_status (*separator)(const separation *task, shortlist *found, gpb_error *error);

/* Hypermetric inequalities on three vertices, by a search of all pairs. */
gpb_status separate_triples(const separation *task, shortlist *found, gpb_error *error);
/* Larger ones, by local search. */
gpb_status separate_hypermetric(const separation *task, shortlist *found, gpb_error *error);
gpb_status separate_loads(const separation *task, shortlist *found, gpb_error *error);

#endif
