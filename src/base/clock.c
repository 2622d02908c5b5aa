/* The clock stands alone, so that a test can link a false one in its place. */
#include "base/machine.h"

#include <time.h>

double machine_seconds(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
