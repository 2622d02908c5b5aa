/* The one way in for files: load, unpack, decode, and hand out lines. */
#ifndef IO_TEXT_TEXT_H
#define IO_TEXT_TEXT_H

#include "base/error.h"
#include "io/text/buffer.h"

/* After unpacking. It also keeps line numbers within 32 bits. */
#define FILE_MAX_BYTES 4000000000U

/* The path, or "standard input" for "-". */
const char *file_display_name(const char *path);

/* The bytes of a file, or of standard input for "-". Free `content` whatever the status. */
gpb_status file_load(const char *path, buffer *content, gpb_error *error);

bool file_is_gzip(span content);
/* Appends what gzip or zlib data holds to `plain`. */
gpb_status file_inflate(span packed, const char *name, buffer *plain, gpb_error *error);
/* Replaces gzip data by what it holds, and leaves anything else as it is. */
gpb_status file_unpack(buffer *content, const char *name, gpb_error *error);

/* What had to be assumed about text that is not UTF-8 and does not state its encoding. */
typedef struct text_guess {
    bool code_page;       /* it was read as Windows-1252 */
    size_t doubtful_line; /* if not 0, that may have split one name in two, or joined two */
} text_guess;

/* Turns `content` into UTF-8 with LF line ends, plain spaces for no-break ones, no byte-order mark
 * and no NUL. `encoding` is for text without a mark, or NULL. */
gpb_status text_decode(buffer *content, const char *name, const char *encoding, text_guess *guess,
                       gpb_error *error);

/* Whether the text is well-formed UTF-8. */
bool text_is_utf8(span text);

/* All three steps. Free `content` whatever the status. */
gpb_status text_load(const char *path, const char *encoding, buffer *content, gpb_error *error);

/* A place in decoded text. A copy of it is a bookmark. */
typedef struct line_reader {
    const char *name; /* of the file, for messages */
    span rest;
    size_t number; /* of the line last read, from 1 */
} line_reader;

line_reader lines_open(const char *name, span text);
/* The next line without its end. False when the text is used up. */
bool lines_next(line_reader *lines, span *line);
/* Whether the line starts with one of the characters `comments`. If they include a space, a word
 * such as #tag is a name, and starts no comment. */
bool line_is_comment(span line, const char *comments);
/* The next line, trimmed, that is neither blank nor a comment. */
bool lines_next_filled(line_reader *lines, const char *comments, span *line);

/* How many such lines are left. */
size_t lines_count_filled(line_reader lines, const char *comments);

/* Writes "NAME, line N: ...", or "NAME: ..." for line 0. */
void error_set_at(gpb_error *error, gpb_status status, const char *name, size_t line,
                  const char *format, ...) PRINTF_LIKE(5, 6);

#define FAIL_AT(error, status, name, line, ...)                                                    \
    (error_set_at((error), (status), (name), (line), __VA_ARGS__), (status))

/* Bad input on the line last read. */
#define FAIL_LINE(error, lines, ...)                                                               \
    FAIL_AT((error), GPB_ERROR_INPUT, (lines)->name, (lines)->number, __VA_ARGS__)

#endif
