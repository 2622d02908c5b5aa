#define _GNU_SOURCE /* for sched_getaffinity */
#include "base/machine.h"

#include "base/cgroup.h"
#include "base/error.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

size_t machine_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return (size_t)CPU_COUNT(&allowed);
    }
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

/* OpenBLAS maps a buffer of 128 MiB for each thread that uses it, and tries for ever if it cannot.
 * A further thread also has a stack, and a heap of its own. */
static const double BLAS_BUFFER_BYTES = 140e6;
static const double THREAD_BYTES = 220e6;

/* 0 if the system does not say. */
static double pages_mapped(void)
{
    char line[64] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    if (file == NULL) {
        return 0;
    }
    const bool read = fgets(line, sizeof line, file) != NULL;
    (void)fclose(file);
    return read ? (double)strtoull(line, NULL, 10) : 0;
}

/* Libraries and thread stacks have already taken part of a capped address space. */
static double address_space_left(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) {
        return HUGE_VAL;
    }
    const double mapped = (double)sysconf(_SC_PAGESIZE) * pages_mapped();
    return fmax(0, (double)limit.rlim_cur - BLAS_BUFFER_BYTES - mapped);
}

size_t machine_threads_that_fit(size_t wanted)
{
    const double most = 1 + floor(address_space_left() / 2 / THREAD_BYTES);
    if ((double)wanted > most) {
        return (size_t)most;
    }
    return wanted > 0 ? wanted : 1;
}

static double available_bytes(void)
{
    double bytes = fmin(address_space_left(), cgroup_memory_limit(""));
#ifdef _SC_PHYS_PAGES
    const long pages = sysconf(_SC_PHYS_PAGES);
    if (pages > 0) {
        bytes = fmin(bytes, (double)pages * (double)sysconf(_SC_PAGESIZE));
    }
#endif
    return bytes;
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
