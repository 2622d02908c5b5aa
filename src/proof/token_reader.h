/* Reading a certificate's tokens, from a file of any size, compressed or not, or from memory.
 *
 * A reader remembers its first failure. From then on every number that it gives is the least one
 * allowed, so a caller need only test `status` before it relies on what it read. */
#ifndef PROOF_TOKEN_READER_H
#define PROOF_TOKEN_READER_H

#include "gpbound.h"

#include <gmp.h>

typedef struct token_source token_source;

typedef struct token_reader {
    gpb_status status;
    gpb_error *error;
    const char *name;
    size_t line;
    const char *token; /* the next one; empty at the end of the text */
    token_source *source;
} token_reader;

/* The path "-" is standard input. Call token_reader_close even if these fail. */
gpb_status token_reader_open(token_reader *in, const char *path, gpb_error *error);
gpb_status token_reader_open_memory(token_reader *in, const char *bytes, size_t length,
                                    gpb_error *error);
void token_reader_close(token_reader *in);

/* Fails the reading unless a rule holds. `broken` says what is wrong if it does not. */
void reader_require(token_reader *in, bool holds, const char *broken);
/* Takes over the failure of another function, which has written its own message. */
void reader_adopt(token_reader *in, gpb_status status);

/* Takes the next token only if it is this word. */
bool reader_accept(token_reader *in, const char *word);
void reader_expect(token_reader *in, const char *word);

void reader_exact(token_reader *in, mpz_t value);
int64_t reader_small(token_reader *in, int64_t least, int64_t most);
/* A word, and then a number of things from 0 to `most`. */
size_t reader_count(token_reader *in, const char *word, size_t most);

#endif
