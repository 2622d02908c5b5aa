/* What the library asks of the operating system: the time, the cores and the memory. */
#ifndef BASE_MACHINE_H
#define BASE_MACHINE_H

#include "gpbound.h"

/* Seconds on a clock that never steps back. */
double machine_seconds(void);

/* The cores on which this process may run; at least 1. */
size_t machine_cores(void);

/* `wanted`, or fewer if so many threads that use the BLAS would take more than half of what is left
 * of a capped address space; at least 1. */
size_t machine_threads_that_fit(size_t wanted);

/* Refuses `work` that needs more bytes than this process can have, and states both figures. */
gpb_status machine_require_memory(double bytes, const char *work, gpb_error *error);

#endif
