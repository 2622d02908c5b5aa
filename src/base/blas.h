/* The BLAS and LAPACK that are loaded, which need not be those that were linked. */
#ifndef BASE_BLAS_H
#define BASE_BLAS_H

#include "gpbound.h"

/* Refuses a BLAS or a LAPACK that counts in 64-bit integers. It takes a few nanoseconds. */
gpb_status blas_check(gpb_error *error);

#endif
