/* Runs gpbound-check-verified, the checker whose correctness is a theorem in Coq. */
#ifndef ORACLES_SECOND_OPINION_H
#define ORACLES_SECOND_OPINION_H

#include "gpbound.h"
#include "oracles/support.h"

/* Finds it beside `program`, which is argv[0], or else on the PATH. False if it cannot be run. */
bool second_opinion_locate(const char *program, char path[FILENAME_MAX]);

/* It accepts the certificate, and prints the summary's bounds. */
finding second_opinion_judge(char *path, const gpb_summary *summary, FILE *certificate);

#endif
