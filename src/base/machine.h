/* What the library asks of the operating system: the time, and how much memory there is. */
#ifndef BASE_MACHINE_H
#define BASE_MACHINE_H

#include "gpbound.h"

/* Seconds on a clock that never steps back. */
double machine_seconds(void);

/* Refuses `work` that needs more bytes than this process can have, and states both figures. */
gpb_status machine_require_memory(double bytes, const char *work, gpb_error *error);

#endif
