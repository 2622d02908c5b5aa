/* libFuzzer's entry to the checker. Beyond not crashing, the checker must be right: the bound that
 * it computes for a small certificate may not exceed the enumerated optimum. */
#include "oracles/check/check.h"
#include "oracles/enumerate.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ENUMERATED = 7 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* In the certificate's own units. */
static void copy_problem(const check_certificate *cert, raw_problem *raw)
{
    raw_init(raw, cert->n, mpz_cmp_ui(cert->K, cert->n) < 0 ? mpz_get_ui(cert->K) : cert->n, "0");
    mpq_set_z(raw->W, cert->W);
    for (size_t i = 0; i < cert->n; i++) {
        mpq_set_z(raw->a[i], cert->a.terms[i].value);
    }
    for (size_t k = 0; k < cert->edges.count; k++) {
        raw_add_edge(raw, cert->edges.terms[k].i, cert->edges.terms[k].j, "0");
        mpq_set_z(raw->edges[k].w, cert->edges.terms[k].value);
    }
}

static bool is_sound(const check_certificate *cert)
{
    raw_problem raw;
    enumeration truth;
    copy_problem(cert, &raw);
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
        if (check_read(file, &cert) == CHECK_VALID && cert.n <= MAX_ENUMERATED &&
            !is_sound(&cert)) {
            abort();
        }
        check_free(&cert);
        (void)fclose(file);
    }
    free(bytes);
    return 0;
}
