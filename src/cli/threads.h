/* How many threads the BLAS gets. */
#ifndef CLI_THREADS_H
#define CLI_THREADS_H

/* Gives the BLAS one thread, unless the environment has chosen a number. Call it first in main:
 * until then the program may be held to one core. */
void threads_default_to_one(void);

#endif
