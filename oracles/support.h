/* What every oracle needs: a way to state its finding, and memory. */
#ifndef ORACLES_SUPPORT_H
#define ORACLES_SUPPORT_H

#include <stddef.h>

typedef enum finding_status {
    FINDING_PASSED,
    FINDING_FAILED,
    FINDING_SKIPPED,  /* the oracle does not apply, or the instance is too large for it */
    FINDING_UNDECIDED /* it ran into an error or a limit, which is never a pass */
} finding_status;

typedef struct finding {
    finding_status status;
    char detail[4096];
} finding;

/* The detail is written as by gmp_printf, and has room for any exact number in full. */
finding finding_make(finding_status status, const char *format, ...);

const char *finding_word(finding_status status);

/* Oracles are parts of programs, not of the library: without memory they exit with status 4. */
void *support_resize(void *block, size_t count, size_t size);
void *support_zeros(size_t count, size_t size);

#define ZEROS(type, count) ((type *)support_zeros((count), sizeof(type)))

#endif
