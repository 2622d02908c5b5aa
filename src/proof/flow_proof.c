#include "proof/flow_proof.h"

#include "base/error.h"
#include "base/growth.h"

flow_proof *flow_proof_new(void)
{
    flow_proof *proof = NEW(flow_proof, 1);
    if (proof != NULL) {
        mpz_init_set_ui(proof->unit, 1);
    }
    return proof;
}

void flow_proof_free(flow_proof *proof)
{
    if (proof == NULL) {
        return;
    }
    mpz_clear(proof->unit);
    exact_list_free(&proof->prices);
    memory_free(proof->flows);
    memory_free(proof->entries);
    memory_free(proof->crowd);
    memory_free(proof);
}

void flow_proof_set_zeros(flow_proof *proof, size_t zeros)
{
    proof->zeros = zeros;
    mpz_ui_pow_ui(proof->unit, 10, (unsigned long)zeros);
}

gpb_status flow_proof_reserve(flow_proof *proof, size_t more, gpb_error *error)
{
    flow_entry *entries = memory_grow(proof->entries, &proof->entry_room,
                                      proof->entry_count + more + 1, sizeof *entries);
    if (entries == NULL) {
        return FAIL_MEMORY(error);
    }
    proof->entries = entries;
    return GPB_OK;
}

gpb_status flow_proof_close_flow(flow_proof *proof, size_t root, const mpz_t price,
                                 gpb_error *error)
{
    single_flow *flows = memory_grow(proof->flows, &proof->room, proof->count + 1, sizeof *flows);
    if (flows == NULL) {
        return FAIL_MEMORY(error);
    }
    proof->flows = flows;
    TRY(exact_list_append(&proof->prices, price, error));
    flows[proof->count++] = (single_flow){(uint32_t)root, proof->entry_count};
    return GPB_OK;
}
