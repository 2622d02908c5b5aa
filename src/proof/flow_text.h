/* The leaves `flows` and `crowd` as text, both ways. */
#ifndef PROOF_FLOW_TEXT_H
#define PROOF_FLOW_TEXT_H

#include "proof/leaf.h"
#include "proof/text_writer.h"
#include "proof/token_reader.h"

void put_flow_leaf(text_writer *out, const leaf *proof);

/* Reads and evaluates the next leaf if it is of either kind. Otherwise `made` is NULL.
 * `edge_at` is that of the file's stated_problem. */
gpb_status flow_leaf_read(token_reader *in, const contraction *where, const uint32_t *edge_at,
                          leaf **made);

#endif
