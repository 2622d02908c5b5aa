/* A library that hosts.sh loads into the programs ahead of all others, to make things go wrong at
 * a known moment. SABOTAGE says what happens, and SABOTAGE_AT when: in "dsyrk", which makes every
 * certificate, or in "fsync", when an output file is written but not yet in its place. */
#define _GNU_SOURCE    /* for RTLD_NEXT and sched_getaffinity */
#undef _FORTIFY_SOURCE /* which would define open */
#include "linalg/fortran.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <glpk.h>
#include <gmp.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_set(const char *variable, const char *value)
{
    const char *actual = getenv(variable);
    return actual != NULL && strcmp(actual, value) == 0;
}

static void pass_lapack_a_bad_order(void)
{
    const int order = -1;
    int info = 0;
    double entry = 0;
    dsterf_(&order, &entry, &entry, &info);
}

static void overflow_gmp(void)
{
    mpz_t number;
    mpz_init2(number, (mp_bitcnt_t)-1);
}

static void divide_by_zero_in_gmp(void)
{
    mpq_t fraction;
    mpq_init(fraction);
    mpq_inv(fraction, fraction);
}

static void count_threads(void)
{
    int (*blas_threads)(void) = NULL;
    void *symbol = dlsym(RTLD_DEFAULT, "openblas_get_num_threads");
    memcpy(&blas_threads, &symbol, sizeof blas_threads);
    struct stat tasks = {0}; /* with a link for each thread, and two more */
    (void)stat("/proc/self/task", &tasks);
    cpu_set_t cores;
    (void)sched_getaffinity(0, sizeof cores, &cores);
    (void)fprintf(stderr, "BLAS threads %d, cores %d, threads started %ju\n",
                  blas_threads != NULL ? blas_threads() : 0, CPU_COUNT(&cores),
                  (uintmax_t)tasks.st_nlink - 3);
}

static void strike(const char *moment)
{
    const char *sabotage = getenv("SABOTAGE");
    if (sabotage == NULL || !is_set("SABOTAGE_AT", moment)) {
        return;
    }
    if (strcmp(sabotage, "exit") == 0) {
        exit(0); /* as Fortran's STOP does */
    } else if (strcmp(sabotage, "xerbla") == 0) {
        pass_lapack_a_bad_order();
    } else if (strcmp(sabotage, "glpk") == 0) {
        (void)glp_add_rows(glp_create_prob(), -1);
    } else if (strcmp(sabotage, "gmp-overflow") == 0) {
        overflow_gmp();
    } else if (strcmp(sabotage, "gmp-division") == 0) {
        divide_by_zero_in_gmp();
    } else if (strcmp(sabotage, "count-threads") == 0) {
        count_threads();
    } else {
        (void)raise((int)strtol(sabotage, NULL, 10));
    }
}

/* As NFS, this has no unnamed files, which would vanish with the process by themselves. */
int open(const char *file, int oflag, ...)
{
    if ((oflag & O_TMPFILE) == O_TMPFILE) {
        errno = EOPNOTSUPP;
        return -1;
    }
    return openat(AT_FDCWD, file, oflag, 0666);
}

#ifdef __GLIBC__ /* which gives the call this name in programs that allow large files */
int open64(const char *file, int oflag, ...)
{
    return open(file, oflag);
}
#endif

int fsync(int fd)
{
    strike("fsync");
    return fdatasync(fd);
}

void dsyrk_(const char *triangle, const char *op, const int *n, const int *k, const double *alpha,
            const double *A, const int *stride, const double *beta, double *C, const int *stride_C,
            size_t triangle_length, size_t op_length)
{
    strike("dsyrk");
    __typeof__(dsyrk_) *real = NULL;
    void *symbol = dlsym(RTLD_NEXT, "dsyrk_");
    memcpy(&real, &symbol, sizeof real);
    real(triangle, op, n, k, alpha, A, stride, beta, C, stride_C, triangle_length, op_length);
}

/* The two routines by which the width of integers is probed, in either width. */

double dasum_(const void *count, const double *x, const void *stride)
{
    if (is_set("SABOTAGE", "wide-blas")) {
        return *(const int64_t *)count > 0 ? x[0] : 0;
    }
    __typeof__(dasum_) *real = NULL;
    void *symbol = dlsym(RTLD_NEXT, "dasum_");
    memcpy(&real, &symbol, sizeof real);
    return real(count, x, stride);
}

void ilaver_(void *major, void *minor, void *patch)
{
    void *const parts[] = {major, minor, patch};
    for (size_t i = 0; i < 3; i++) {
        if (is_set("SABOTAGE", "wide-lapack")) {
            *(int64_t *)parts[i] = 3;
        } else {
            *(int32_t *)parts[i] = 3;
        }
    }
}
