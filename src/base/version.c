/* The version of the library, and of the BLAS behind it. */
#define _GNU_SOURCE /* for dladdr and RTLD_DEFAULT */
#include "config.h"
#include "gpbound.h"

#include <stdlib.h>
#include <string.h>

#ifdef HAVE_DLADDR
#include <dlfcn.h>
#endif

const char *gpb_version(void)
{
    return PACKAGE_VERSION;
}

#ifdef HAVE_DLADDR
/* OpenBLAS's own description of itself, if it is loaded. */
static const char *openblas_configuration(void)
{
    char *(*describe)(void) = NULL;
    void *symbol = dlsym(RTLD_DEFAULT, "openblas_get_config");
    memcpy(&describe, &symbol, sizeof describe); /* ISO C has no cast between the two */
    return describe != NULL ? describe() : NULL;
}
#endif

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
    const char *openblas = openblas_configuration();
    if (openblas != NULL) {
        (void)snprintf(text, size, "%s (%s)", openblas, path);
    } else {
        (void)snprintf(text, size, "%s", path);
    }
    free(resolved);
#endif
}
