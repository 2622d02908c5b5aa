/* Blocks of bytes on disk, in a file without a name, so that nothing is left however the process
 * ends. The room of a released block is used again. */
#ifndef PROOF_SPOOL_H
#define PROOF_SPOOL_H

#include "gpbound.h"

typedef struct spool spool;

typedef struct spool_block {
    uint64_t offset;
    size_t length; /* 0 if there is no block */
} spool_block;

/* In the folder of the file `beside`, which must have room for the same bytes anyway. In the
 * temporary folder if that is NULL, a device or a pipe. */
gpb_status spool_open(const char *beside, spool **made, gpb_error *error);
void spool_close(spool *store);

/* The descriptor of such a file alone, open for reading and writing; or -1, with errno set. */
int spool_nameless_file(const char *beside);

gpb_status spool_put(spool *store, const char *bytes, size_t length, spool_block *block,
                     gpb_error *error);
/* The caller frees the bytes. Threads may do this side by side, even while another block is put. */
gpb_status spool_get(const spool *store, spool_block block, char **bytes, gpb_error *error);
void spool_release(spool *store, spool_block *block);

#endif
