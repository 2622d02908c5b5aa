/* The numbers of a `flows` or a `crowd` leaf. doc/certificate.md has their rules and their proof.
 */
#ifndef PROOF_FLOW_PROOF_H
#define PROOF_FLOW_PROOF_H

#include "graph/exact_list.h"
#include "graph/objective.h"

typedef struct flow_entry {
    uint32_t edge;  /* of the graph; they ascend within a flow */
    int32_t amount; /* f / unit */
} flow_entry;

typedef struct single_flow {
    uint32_t root; /* a vertex */
    size_t end;    /* of its entries, which follow those of the flow before */
} single_flow;

typedef struct flow_proof {
    single_flow *flows;
    size_t count;
    size_t room;
    exact_list prices; /* y, one for each flow */
    flow_entry *entries;
    size_t entry_count;
    size_t entry_room;
    /* Weights of many digits need flows of as many, but the first nine carry all that is known. */
    size_t zeros;
    mpz_t unit; /* 10^zeros */

    uint32_t *crowd; /* K + 1 vertices, in place of all the above; otherwise NULL */
    size_t crowd_size;
} flow_proof;

/* Flows run along the stated edges, which the other objectives replace by all pairs. */
static inline bool objective_allows_flows(const objective *aim)
{
    return aim->kind != GPB_OBJECTIVE_MODULARITY && aim->kind != GPB_OBJECTIVE_CLUSTER_EDITING;
}

/* Without flows. NULL if memory ran out. */
flow_proof *flow_proof_new(void);
void flow_proof_free(flow_proof *proof);

void flow_proof_set_zeros(flow_proof *proof, size_t zeros);
/* Makes room for so many more entries, and one to spare. */
gpb_status flow_proof_reserve(flow_proof *proof, size_t more, gpb_error *error);
/* Makes a flow of the entries that were added since the last one. */
gpb_status flow_proof_close_flow(flow_proof *proof, size_t root, const mpz_t price,
                                 gpb_error *error);

static inline size_t flow_proof_start(const flow_proof *proof, size_t flow)
{
    return flow > 0 ? proof->flows[flow - 1].end : 0;
}

#endif
