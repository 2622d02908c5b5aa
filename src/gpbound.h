/* gpbound: bounds for graph partitioning that anyone can check.
 *
 * The library keeps no global state, and never prints, exits or aborts. A function that can fail
 * returns a status, describes the failure in `error` (which may be NULL) and leaves nothing to
 * free. Every `_free` function accepts NULL. Vertices and groups count from 0. Exact numbers
 * cross the interface as decimal text, such as "-12.5" or "1e-8"; a double is an estimate.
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
