/* The BLAS and LAPACK routines in use, by their Fortran interface: every implementation has it,
 * and it never allocates. Each character argument has a hidden length at the end of the list. */
#ifndef LINALG_FORTRAN_H
#define LINALG_FORTRAN_H

#include <stddef.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): `real` is a type. */
#define DECLARE_ROUTINES(p, real)                                                                  \
    void p##gemm_(const char *, const char *, const int *, const int *, const int *, const real *, \
                  const real *, const int *, const real *, const int *, const real *, real *,      \
                  const int *, size_t, size_t);                                                    \
    void p##syrk_(const char *, const char *, const int *, const int *, const real *,              \
                  const real *, const int *, const real *, real *, const int *, size_t, size_t);   \
    void p##trsv_(const char *, const char *, const char *, const int *, const real *,             \
                  const int *, real *, const int *, size_t, size_t, size_t);                       \
    void p##symm_(const char *, const char *, const int *, const int *, const real *,              \
                  const real *, const int *, const real *, const int *, const real *, real *,      \
                  const int *, size_t, size_t);                                                    \
    void p##trsm_(const char *, const char *, const char *, const char *, const int *,             \
                  const int *, const real *, const real *, const int *, real *, const int *,       \
                  size_t, size_t, size_t, size_t);                                                 \
    void p##geqrf_(const int *, const int *, real *, const int *, real *, real *, const int *,     \
                   int *);                                                                         \
    void p##orgqr_(const int *, const int *, const int *, real *, const int *, const real *,       \
                   real *, const int *, int *);                                                    \
    void p##sytrd_(const char *, const int *, real *, const int *, real *, real *, real *, real *, \
                   const int *, int *, size_t);                                                    \
    void p##stedc_(const char *, const int *, real *, real *, real *, const int *, real *,         \
                   const int *, int *, const int *, int *, size_t);                                \
    void p##sterf_(const int *, real *, real *, int *);                                            \
    void p##ormtr_(const char *, const char *, const char *, const int *, const int *, real *,     \
                   const int *, const real *, real *, const int *, real *, const int *, int *,     \
                   size_t, size_t, size_t);                                                        \
    void p##potrf_(const char *, const int *, real *, const int *, int *, size_t);                 \
    void p##pstrf_(const char *, const int *, real *, const int *, int *, int *, const real *,     \
                   real *, int *, size_t);                                                         \
    void p##syevd_(const char *, const char *, const int *, real *, const int *, real *, real *,   \
                   const int *, int *, const int *, int *, size_t, size_t)
/* NOLINTEND(bugprone-macro-parentheses) */

DECLARE_ROUTINES(s, float);
DECLARE_ROUTINES(d, double);

#endif
