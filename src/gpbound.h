/* gpbound: bounds for graph partitioning that anyone can check.
 *
 * A function that can fail returns a status, describes the failure in `error` (which may be NULL)
 * and leaves nothing to free. Every `_free` function accepts NULL. Vertices and groups count from
 * 0. Exact numbers cross the interface as decimal text, such as "-12.5" or "1e-8"; a double is an
 * estimate.
 *
 * The library's own code never prints, exits or aborts, and no call leaves state behind for the
 * next, so threads may work side by side. The libraries that it uses bring these exceptions:
 * - GMP cannot report that an allocation failed. It prints a line and aborts, unless the host has
 *   given it other allocators. The large arrays are not GMP's, and give GPB_ERROR_MEMORY.
 * - BLAS and LAPACK end the process on a fault of their own, and Netlib's does so with exit code
 *   0. A host that must rule this out defines xerbla_, as the gpbound command does.
 * - gpb_blas_set_threads changes a setting of the whole process.
 * - igraph's handlers are global. Reading GML or GraphML swaps them and puts them back, under the
 *   library's one global lock. The host must not call igraph in another thread meanwhile.
 * - Reading a MATLAB 7.3 file resets matio's global logger. Read one such file at a time.
 * - Algorithm 3 runs GLPK in a thread of its own, which keeps GLPK's environment apart from the
 *   host's. A GLPK built with --disable-reentrant has one environment for all threads: there the
 *   host loses its hooks, and after an error in GLPK its objects too.
 *
 * How the interface grows: enumerations gain values and structures gain members, at the end. A
 * structure that the caller fills starts with `size` and is set up by its _INIT macro; a
 * structure that the library fills is reached through a pointer that its owner keeps alive.
 * Wherever options are passed, NULL selects the defaults. */
#ifndef GPBOUND_H
#define GPBOUND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "public/base.h"

#include "public/graph.h"

#include "public/problem.h"

#include "public/partition.h"

#include "public/solve.h"

#include "public/audit.h"

#include "public/report.h"

#include "public/sdp.h"

#ifdef __cplusplus
}
#endif

#endif
