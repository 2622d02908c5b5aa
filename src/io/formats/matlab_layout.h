/* What is read from the bytes of a MATLAB file without matio. */
#ifndef IO_FORMATS_MATLAB_LAYOUT_H
#define IO_FORMATS_MATLAB_LAYOUT_H

#include "io/text/span.h"

#include <stdint.h>

uint32_t matlab_word(const char *at, bool little_endian);

/* Whether the bytes have the header of a file of version 5 or later. */
bool matlab_has_header(span bytes);

/* A file of version 4 has none, and is known by being a chain of whole variables. */
bool matlab_is_version_4(span bytes);

/* A sparse matrix of version 4 is a table of doubles with a line for each entry, and a last line
 * with the matrix's size. matio takes the entries to be in MATLAB's order, which SciPy's are not.
 */
typedef struct matlab_triplets {
    const char *numbers;
    size_t entries;
    bool little_endian;
    bool complex;
} matlab_triplets;

typedef enum triplet_field { TRIPLET_ROW, TRIPLET_COLUMN, TRIPLET_VALUE } triplet_field;

/* False if the file is of another version, or has no sparse matrix of that name. */
bool matlab_find_triplets(span bytes, const char *name, matlab_triplets *triplets);
double matlab_triplet_value(const matlab_triplets *triplets, size_t entry);
/* A row or column, from 1; 0 if the file has no such number there. */
size_t matlab_triplet_index(const matlab_triplets *triplets, size_t entry, triplet_field field);

#endif
