/* The problem that gpbound-verify was given, copied into the oracles' own terms. */
#ifndef ORACLES_RAW_COPY_H
#define ORACLES_RAW_COPY_H

#include "oracles/raw.h"

/* Free `raw` even if this fails. */
gpb_status raw_copy_problem(raw_problem *raw, const gpb_problem *problem, gpb_error *error);

#endif
