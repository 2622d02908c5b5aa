/* The certificate checker: read.c applies the rules of the format, bound.c evaluates the bound,
 * and main.c reports. It uses integers only, and nothing else of the project.
 *
 * All memory comes from GMP's allocation functions, which do not return if they fail, and is taken
 * only for what the file has been seen to hold, never for what a count promises. */
#ifndef ORACLES_CHECK_H
#define ORACLES_CHECK_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

/* The bound is a sum over all pairs of vertices, however short the file is. */
enum { CHECK_MAX_VERTICES = 100000 };

/* The rows whose pairs are visited together, so that they stay in the cache. */
enum { CHECK_BAND = 16 };

typedef enum check_verdict {
    CHECK_INVALID,
    CHECK_UNREADABLE,
    CHECK_TOO_LARGE,
    CHECK_VALID
} check_verdict;

/* A number from the file, with the vertices it belongs to (from 0) and the line it stood on. */
typedef struct check_term {
    uint32_t i, j;
    size_t line;
    mpz_t value;
} check_term;

typedef struct check_list {
    check_term *terms;
    size_t count, room;
} check_list;

/* An n x columns matrix by rows; every entry is below 2^31 in size. */
typedef struct check_factor {
    int32_t *entries;
    size_t columns, room;
    size_t *length; /* of each row, without its trailing zeros */
    size_t length_room;
} check_factor;

/* The letters are those of the format's description. */
typedef struct check_certificate {
    size_t n, c;
    mpz_t K, W, U, D, E, lower, upper;
    mpz_t total_weight;
    bool full;
    check_list a, y;
    check_list edges;     /* i < j; sorted by band of i, then j, then i */
    check_list triangles; /* the terms that they add to r_ij; sorted likewise */
    check_factor F, H;
    check_list groups; /* of each vertex; empty without a partition */
    check_list loads;  /* of each group, under its first vertex */
    mpz_t proved;      /* ceil(B / D) */

    /* Unless the certificate is valid: what is wrong, and where. */
    size_t line;
    char problem[256];
} check_certificate;

/* Whatever the verdict, the certificate must be freed afterwards. */
check_verdict check_read(FILE *stream, check_certificate *certificate);
void check_free(check_certificate *certificate);

/* Sets `proved`, from fields that have passed their rules. */
void check_evaluate(check_certificate *certificate);

#endif
