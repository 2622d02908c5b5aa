/* How many threads the BLAS gets. */
#ifndef CLI_THREADS_H
#define CLI_THREADS_H

/* Gives OpenBLAS one thread, unless the environment has chosen a number. This may start the
 * program afresh, so call it before anything else. */
void threads_default_to_one(char *const *argv);

#endif
