/* Reads a file of any size in pieces, unpacks gzip on the way, and never waits for long. */
#ifndef PROOF_PIECE_READER_H
#define PROOF_PIECE_READER_H

#include "gpbound.h"
#include "io/text/span.h"

typedef struct piece_reader piece_reader;

typedef enum piece_state {
    PIECES_GO_ON,
    PIECES_ENDED,
    PIECES_DAMAGED /* the compressed data is faulty or cut short */
} piece_state;

/* The path "-" is standard input. `made` is NULL after a failure. */
gpb_status piece_reader_open(const char *path, piece_reader **made, gpb_error *error);
/* The same for a file that is open already, and that stays the caller's to close. */
gpb_status piece_reader_borrow(int descriptor, const char *name, piece_reader **made,
                               gpb_error *error);
void piece_reader_free(piece_reader *reader);

/* The piece is good until the next call. It is empty unless the state is PIECES_GO_ON, and also if
 * a pipe gave nothing for a tenth of a second, so that the caller can look at the clock. */
gpb_status piece_reader_next(piece_reader *reader, span *piece, piece_state *state,
                             gpb_error *error);

/* Reports errno as a failure to read the file `name`. */
gpb_status piece_reader_failure(const char *name, gpb_error *error);

#endif
