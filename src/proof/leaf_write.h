/* A leaf as text, in any of the certificate's formats. */
#ifndef PROOF_LEAF_WRITE_H
#define PROOF_LEAF_WRITE_H

#include "proof/leaf.h"
#include "proof/text_writer.h"

typedef enum certificate_format {
    FORMAT_PLAIN = 1, /* triangles only */
    FORMAT_GAIN = 2,  /* and a field for E */
    FORMAT_TREE = 3,  /* all inequalities, and splits */
    FORMAT_TERMS = 4  /* and an objective, constraints and flows */
} certificate_format;

/* The oldest format that holds a certificate of this one leaf. */
certificate_format leaf_oldest_format(const leaf *proof);

/* `format` is that one, or FORMAT_TREE. Flows have only one spelling. */
void put_leaf(text_writer *out, const leaf *proof, certificate_format format);

#endif
