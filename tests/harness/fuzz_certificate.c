/* libFuzzer's entry to the checker. Beyond not crashing, the checker must be right: the bound that
 * it computes for a small least cut may not exceed the enumerated optimum, and no other bound may
 * be beaten by the file's own partition. */
#include "oracles/enumerate.h"
#include "tests/harness/checked_problem.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ENUMERATED = 7 };

/* Low enough for short inputs to reach them. */
static const check_limits LIMITS = {
    .vertices = 60, .sparse_vertices = 60, .digits = 60, .steps = 1000000};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool is_plain_cut(const check_certificate *cert)
{
    return cert->objective == CHECK_MIN_CUT && cert->reduced.n == cert->n &&
           cert->fixed.count + cert->together.count + cert->apart.count == 0;
}

static bool partition_beats_proof(const check_certificate *cert)
{
    return cert->groups.count > 0 &&
           (!cert->reduced.bounded ||
            (check_is_maximised(cert) ? mpz_cmp(cert->lower, cert->proved) > 0
                                      : mpz_cmp(cert->upper, cert->proved) < 0));
}

static bool is_sound(const check_certificate *cert)
{
    if (!is_plain_cut(cert) || cert->n > MAX_ENUMERATED) {
        return !partition_beats_proof(cert);
    }
    raw_problem raw;
    enumeration truth;
    raw_from_certificate(&raw, cert);
    enumerate(&raw, ENUMERATE_BUDGET, &truth);
    const bool has_partition = cert->groups.count > 0;
    const bool sound = truth.end == ENUMERATION_OPTIMUM
                           ? cert->reduced.bounded && mpq_cmp_z(truth.optimum, cert->proved) >= 0 &&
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
        if (check_read_within(file, &LIMITS, &cert) == CHECK_VALID && !is_sound(&cert)) {
            abort();
        }
        check_free(&cert);
        (void)fclose(file);
    }
    free(bytes);
    return 0;
}
