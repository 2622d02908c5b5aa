/* Writing a certificate's text. It holds a million numbers at n = 1000, so they are formatted by
 * hand. A writer remembers its first failure and then writes no more. */
#ifndef PROOF_TEXT_WRITER_H
#define PROOF_TEXT_WRITER_H

#include "graph/exact.h"

typedef struct text_writer text_writer;

typedef enum text_packing { TEXT_PLAIN, TEXT_GZIP } text_packing;

/* TEXT_GZIP for a name that ends in .gz. */
text_packing text_packing_of(const char *path);

/* With a NULL stream the text stays in memory. */
gpb_status text_writer_new(FILE *stream, text_packing packing, text_writer **made,
                           gpb_error *error);
/* Passes on all that is left, and reports any failure. Call it once, last. */
gpb_status text_writer_finish(text_writer *out, gpb_error *error);
/* The text of a finished writer without a stream. */
const char *text_writer_bytes(const text_writer *out, size_t *length);
void text_writer_free(text_writer *out);

void put_bytes(text_writer *out, const char *bytes, size_t length);
void put_text(text_writer *out, const char *text);
void put_small(text_writer *out, int64_t value, char separator);
void put_exact(text_writer *out, const mpz_t value, char separator);

/* A line with a name, which ends in a blank, and one number. */
void put_count(text_writer *out, const char *name, size_t count);
void put_field(text_writer *out, const char *name, const mpz_t value);

/* The same with a list of numbers. */
void put_list(text_writer *out, const char *name, const exact_array *values, size_t count);

/* A blank, or the end of the line after the last of `count` numbers. */
static inline char separator_after(size_t index, size_t count)
{
    return index + 1 < count ? ' ' : '\n';
}

#endif
