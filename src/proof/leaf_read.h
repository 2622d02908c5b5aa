/* A leaf from its text, under every rule of the format. */
#ifndef PROOF_LEAF_READ_H
#define PROOF_LEAF_READ_H

#include "proof/leaf_write.h"
#include "proof/token_reader.h"

/* Reads and evaluates the leaf for this case. */
gpb_status leaf_read(token_reader *in, const contraction *where, certificate_format format,
                     leaf **made);

#endif
