/* A general SDP as the caller builds it: the paper's form, and the order of its constraints. */
#ifndef SDP_SDP_H
#define SDP_SDP_H

#include "paper/general.h"

/* The largest size of a number. Its square, and sums of such squares, are still doubles. */
#define SDP_MAX_MAGNITUDE 1e100

/* Where a constraint went. */
typedef struct constraint_place {
    bool equation; /* in A; otherwise in B */
    size_t row;
} constraint_place;

struct gpb_sdp {
    general_form form;
    constraint_place *places; /* in the order added */
    size_t place_room;
    bool *seen; /* by position, to find repeated entries; all false between calls */
};

static inline size_t sdp_constraint_count(const gpb_sdp *sdp)
{
    return sdp->form.A.rows + sdp->form.B.rows;
}

/* Refuses a problem that could not be solved in this machine's memory. */
gpb_status sdp_require_memory(const block_layout *layout, size_t rows, size_t terms,
                              gpb_error *error);

/* NULL if the entries make a matrix. Otherwise what is wrong with the entry `culprit`. */
const char *sdp_find_fault(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                           size_t *culprit);

/* Reads an SDPA file, sparse or dense, that is in memory, as UTF-8 with LF line ends. */
gpb_status sdpa_parse(const char *text, size_t length, const char *name, gpb_sdp **sdp,
                      gpb_error *error);

#endif
