#define _GNU_SOURCE /* for dladdr and RTLD_DEFAULT */
#include "base/blas.h"

#include "base/blas_width.h"
#include "base/error.h"
#include "base/machine.h"
#include "config.h"

#include <stdlib.h>
#include <string.h>

#ifdef HAVE_DLADDR
#include <dlfcn.h>
#endif

gpb_status blas_check(gpb_error *error)
{
    if (!blas_is_wide() && !lapack_is_wide()) {
        return GPB_OK;
    }
    return FAIL(error, GPB_ERROR_NUMERICAL,
                "the %s that is loaded has 64-bit integers (ILP64), and gpbound needs the usual "
                "build with 32-bit integers",
                blas_is_wide() ? "BLAS" : "LAPACK");
}

typedef void (*any_function)(void);

/* A function that only some BLAS has is looked up by name, so that any other can be swapped in.
 * NULL if it is not loaded. */
static any_function find_function(const char *name)
{
    any_function function = NULL;
#ifdef HAVE_DLADDR
    void *symbol = dlsym(RTLD_DEFAULT, name);
    memcpy(&function, &symbol, sizeof function); /* ISO C has no cast between the two */
#else
    (void)name;
#endif
    return function;
}

void gpb_blas_describe(char *text, size_t size)
{
    (void)snprintf(text, size, "unknown");
#ifdef HAVE_DLADDR
    Dl_info library;
    const void *routine = dlsym(RTLD_DEFAULT, "dgemm_");
    if (routine == NULL || dladdr(routine, &library) == 0) {
        return;
    }
    char *resolved = realpath(library.dli_fname, NULL);
    const char *path = resolved != NULL ? resolved : library.dli_fname;
    char *(*openblas_configuration)(void) = (char *(*)(void))find_function("openblas_get_config");
    if (openblas_configuration != NULL) {
        (void)snprintf(text, size, "%s (%s)", openblas_configuration(), path);
    } else {
        (void)snprintf(text, size, "%s", path);
    }
    free(resolved);
#endif
}

/* ---- Threads ---- */

enum { MAX_VARIABLES = 3 };

typedef struct thread_control {
    const char *get;
    const char *set;
    bool counts_in_long;                  /* and otherwise in int */
    const char *variables[MAX_VARIABLES]; /* that it heeds, the strongest first */
} thread_control;

static const thread_control CONTROLS[] = {
    {"openblas_get_num_threads",
     "openblas_set_num_threads",
     false,
     {"OPENBLAS_NUM_THREADS", "GOTO_NUM_THREADS", "OMP_NUM_THREADS"}},
    {"MKL_Get_Max_Threads", "MKL_Set_Num_Threads", false, {"MKL_NUM_THREADS", "OMP_NUM_THREADS"}},
    {"bli_thread_get_num_threads",
     "bli_thread_set_num_threads",
     true,
     {"BLIS_NUM_THREADS", "OMP_NUM_THREADS"}},
};

/* The number is passed on by a call too, since OpenBLAS's OpenMP build overlooks its own name. */
static size_t unless_environment_chose(const thread_control *control, size_t threads)
{
    for (size_t i = 0; i < MAX_VARIABLES && control->variables[i] != NULL; i++) {
        const char *value = getenv(control->variables[i]);
        const long chosen = value != NULL ? strtol(value, NULL, 10) : 0;
        if (chosen > 0) {
            return (size_t)chosen;
        }
    }
    return threads;
}

/* Returns the number before the call, or 0 if this BLAS is not loaded. */
static size_t set_threads(const thread_control *control, size_t threads)
{
    const any_function get = find_function(control->get);
    const any_function set = find_function(control->set);
    if (get == NULL || set == NULL) {
        return 0;
    }
    const size_t wanted = machine_threads_that_fit(unless_environment_chose(control, threads));
    const size_t count = wanted < machine_cores() ? wanted : machine_cores();
    long before = 0;
    if (control->counts_in_long) {
        before = ((long (*)(void))get)();
        ((void (*)(long))set)((long)count);
    } else {
        before = ((int (*)(void))get)();
        ((void (*)(int))set)((int)count);
    }
    return before > 0 ? (size_t)before : 1;
}

size_t gpb_blas_set_threads(size_t threads)
{
    size_t before = 0;
    /* The BLAS and the LAPACK may come from different makers. */
    for (size_t i = 0; i < sizeof CONTROLS / sizeof *CONTROLS; i++) {
        const size_t had = set_threads(&CONTROLS[i], threads);
        before = had > before ? had : before;
    }
    return before;
}
