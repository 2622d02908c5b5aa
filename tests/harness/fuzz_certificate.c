/* libFuzzer's entry to the checker. Beyond not crashing, the checker must be right: the bound that
 * it computes for a small certificate may not exceed the enumerated optimum. */
#include "oracles/enumerate.h"
#include "tests/harness/checked_problem.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ENUMERATED = 7 };

/* Low enough for short inputs to reach them. */
static const check_limits LIMITS = {.vertices = 60, .digits = 60, .steps = 1000000};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool is_sound(const check_certificate *cert)
{
    raw_problem raw;
    enumeration truth;
    raw_from_certificate(&raw, cert);
    enumerate(&raw, ENUMERATE_BUDGET, &truth);
    const bool has_partition = cert->groups.count > 0;
    const bool sound = truth.end == ENUMERATION_OPTIMUM
                           ? mpq_cmp_z(truth.optimum, cert->proved) >= 0 &&
                                 (!has_partition || mpq_cmp_z(truth.optimum, cert->upper) <= 0)
                           : !has_partition;
    enumeration_free(&truth);
    raw_free(&raw);
    return sound;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *bytes = malloc(size + 1);
    FILE *file = bytes != NULL ? fmemopen(memcpy(bytes, data, size), size, "r") : NULL;
    if (file != NULL) {
        check_certificate cert;
        if (check_read_within(file, &LIMITS, &cert) == CHECK_VALID && cert.n <= MAX_ENUMERATED &&
            !is_sound(&cert)) {
            abort();
        }
        check_free(&cert);
        (void)fclose(file);
    }
    free(bytes);
    return 0;
}
