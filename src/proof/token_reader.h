/* Splits a certificate's text into words and numbers, exactly as gpbound-check does. The text comes
 * in pieces, so it may be of any size. A token is read only when a caller asks about it.
 *
 * A reader remembers its first failure. From then on every number that it gives is the least one
 * allowed, so a caller need only test `status` before it relies on what it read. */
#ifndef PROOF_TOKEN_READER_H
#define PROOF_TOKEN_READER_H

#include "base/error.h"
#include "graph/exact_list.h"
#include "io/text/buffer.h"

/* `next` gives the next piece of a text, which may be empty, or returns false at the end. It is not
 * called until the piece before is used up. All zeros is a source with nothing in it. */
typedef struct text_source {
    bool (*next)(void *context, span *piece);
    void *context;
} text_source;

typedef struct token_reader {
    gpb_status status;
    gpb_error *error;
    const char *name; /* of the text, for messages */

    char *token;   /* the last one read, with a terminator */
    size_t length; /* of that token; 0 at the end of the text */
    size_t line;   /* on which it stands */
    bool untaken;  /* it has been looked at, and is still the next one */

    span unread; /* of the piece in hand */
    size_t unread_line;
    text_source rest;
} token_reader;

/* Reads `start`, and then what `rest` gives. Call token_reader_free even if this fails. */
gpb_status token_reader_init(token_reader *in, const char *name, span start, text_source rest,
                             gpb_error *error);
void token_reader_free(token_reader *in);

/* ---- Failures. Each of these does nothing if the reader has failed already. ---- */

/* The message gets the text's name and the last token's line in front. */
void reader_fail(token_reader *in, gpb_status status, const char *format, ...) PRINTF_LIKE(3, 4);
/* Fails unless a rule of the format holds. `broken` says what is wrong if it does not. */
void reader_require(token_reader *in, bool holds, const char *broken);
/* Takes over the failure of another function, which has written its own message. */
void reader_adopt(token_reader *in, gpb_status status);

/* ---- Words ---- */

/* Takes the next token only if it is this word. */
bool reader_accept(token_reader *in, const char *word);
void reader_expect(token_reader *in, const char *word);
/* Takes all tokens up to and including this word. False if the text ends first. */
bool reader_skip_past(token_reader *in, const char *word);
bool reader_is_at_end(token_reader *in);
/* Appends the comments between the token just taken and the next, each as a line with its #. */
void reader_comments(token_reader *in, buffer *comments);

/* ---- Numbers ---- */

void reader_exact(token_reader *in, mpz_t value);
/* The same, and the value also goes to the end of a list. */
void reader_append(token_reader *in, exact_list *list, mpz_t value);
/* A message calls the number `what`, such as "a vertex". */
int64_t reader_small(token_reader *in, const char *what, int64_t least, int64_t most);
/* A word, and then a number of things from 0 to `most`. */
size_t reader_count(token_reader *in, const char *word, size_t most);

/* The ends of an edge, or the vertices of a split. Here they are numbered from 0. */
typedef struct vertex_pair {
    uint32_t i;
    uint32_t j;
} vertex_pair;

/* Two numbers with 1 <= i < j <= n. */
vertex_pair reader_pair(token_reader *in, size_t n);

#endif
