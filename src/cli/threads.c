/* OpenBLAS's threads wait for each other by spinning, which on a busy machine makes a solve many
 * times slower. So the BLAS gets one thread unless the user asks for more.
 *
 * A call can set that number, but only after OpenBLAS has started a thread for each core while it
 * was being loaded. Each of those maps 128 MiB, and under a cap on memory never stops trying. So
 * the program holds itself to one core while its libraries load, and OpenBLAS starts no thread
 * until a call asks for it. */
#define _GNU_SOURCE /* for the sched_ functions */
#include "cli/threads.h"

#include "gpbound.h"

#include <sched.h>
#include <string.h>

#if defined(__linux__) && defined(__GLIBC__) && defined(__GNUC__)

static cpu_set_t allowed_cores;
static bool held_to_one_core;

/* An OpenMP library that is told to pin its threads would pin them all to the one core. */
static bool pins_threads(char *const *environment)
{
    static const char *const NAMES[] = {"OMP_PLACES=", "OMP_PROC_BIND=", "GOMP_CPU_AFFINITY="};
    for (char *const *setting = environment; *setting != NULL; setting++) {
        for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
            if (strncmp(*setting, NAMES[i], strlen(NAMES[i])) == 0) {
                return true;
            }
        }
    }
    return false;
}

static void hold_to_one_core(int argc, char **argv, char **environment)
{
    (void)argc;
    (void)argv;
    const int core = sched_getcpu();
    if (core >= 0 && !pins_threads(environment) &&
        sched_getaffinity(0, sizeof allowed_cores, &allowed_cores) == 0) {
        cpu_set_t one_core;
        CPU_ZERO(&one_core);
        CPU_SET((size_t)core, &one_core);
        held_to_one_core = sched_setaffinity(0, sizeof one_core, &one_core) == 0;
    }
}

/* The loader calls the functions in this section before it initialises any library. */
__attribute__((section(".preinit_array"),
               used)) static void (*before_libraries)(int, char **, char **) = hold_to_one_core;

static void release_cores(void)
{
    if (held_to_one_core) {
        (void)sched_setaffinity(0, sizeof allowed_cores, &allowed_cores);
    }
}

#else

static void release_cores(void)
{
}

#endif

void threads_default_to_one(void)
{
    release_cores();
    (void)gpb_blas_set_threads(1);
}
