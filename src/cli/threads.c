/* OpenBLAS's threads wait for each other by spinning. On a busy machine that makes a solve many
 * times slower, and under a cap on memory they never stop trying to map their buffers. They start
 * before main does, so the only way to be without them is to start again. */
#include "cli/threads.h"

#include "gpbound.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void threads_default_to_one(char *const *argv)
{
    if (getenv("OPENBLAS_NUM_THREADS") != NULL || getenv("OMP_NUM_THREADS") != NULL) {
        return;
    }
    char blas[512];
    gpb_blas_describe(blas, sizeof blas);
    char *self = realpath("/proc/self/exe", NULL);
    if (self != NULL && strstr(blas, "OpenBLAS") != NULL &&
        setenv("OPENBLAS_NUM_THREADS", "1", 0) == 0) {
        (void)execv(self, argv); /* if it fails, the threads will have to do */
    }
    free(self);
}
