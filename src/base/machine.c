#include "base/machine.h"

#include "base/error.h"

#include <math.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

double machine_seconds(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* The number that starts a file of the kernel's, or 0 if there is none. */
static double leading_number(const char *path)
{
    char line[64] = "";
    FILE *file = fopen(path, "r");
    if (file == NULL) {
        return 0;
    }
    const bool read = fgets(line, sizeof line, file) != NULL;
    (void)fclose(file);
    return read ? (double)strtoull(line, NULL, 10) : 0;
}

static double limit_or_infinity(double limit)
{
    return limit > 0 ? limit : HUGE_VAL;
}

/* Libraries and thread stacks have already taken part of a capped address space. OpenBLAS maps a
 * buffer of 128 MiB at its first use, and tries for ever if it cannot. */
static double address_space_left(double page)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) {
        return HUGE_VAL;
    }
    const double blas_buffer = 140e6;
    return fmax(0,
                (double)limit.rlim_cur - blas_buffer - page * leading_number("/proc/self/statm"));
}

static double available_bytes(void)
{
    const double page = (double)sysconf(_SC_PAGESIZE);
    double bytes = address_space_left(page);
#ifdef _SC_PHYS_PAGES
    bytes = fmin(bytes, limit_or_infinity(page * (double)sysconf(_SC_PHYS_PAGES)));
#endif
    bytes = fmin(bytes, limit_or_infinity(leading_number("/sys/fs/cgroup/memory.max")));
    return fmin(bytes,
                limit_or_infinity(leading_number("/sys/fs/cgroup/memory/memory.limit_in_bytes")));
}

gpb_status machine_require_memory(double bytes, const char *work, gpb_error *error)
{
    const double available = available_bytes();
    if (bytes > available) {
        return FAIL(error, GPB_ERROR_MEMORY,
                    "%s needs about %.0f MB of memory, and only %.0f MB are available", work,
                    ceil(bytes / 1e6), floor(available / 1e6));
    }
    return GPB_OK;
}
