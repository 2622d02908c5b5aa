/* The problem of a valid certificate, in its own units, for the oracles to judge. */
#ifndef TESTS_HARNESS_CHECKED_PROBLEM_H
#define TESTS_HARNESS_CHECKED_PROBLEM_H

#include "oracles/check/check.h"
#include "oracles/raw.h"

static inline void raw_from_certificate(raw_problem *raw, const check_certificate *cert)
{
    raw_init(raw, cert->n, mpz_cmp_ui(cert->K, cert->n) < 0 ? mpz_get_ui(cert->K) : cert->n, "0");
    mpq_set_z(raw->W, cert->W);
    for (size_t i = 0; i < cert->n; i++) {
        mpq_set_z(raw->a[i], cert->a.terms[i].value);
    }
    for (size_t k = 0; k < cert->edges.count; k++) {
        raw_add_edge(raw, cert->edges.terms[k].i, cert->edges.terms[k].j, "0");
        mpq_set_z(raw->edges[k].w, cert->edges.terms[k].value);
    }
}

#endif
