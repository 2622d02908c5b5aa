/* The words and numbers of an SDPA file, where brackets and commas are as good as blanks. */
#ifndef SDP_SDPA_SCAN_H
#define SDP_SDPA_SCAN_H

#include "io/text/text.h"

#define SDPA_COMMENT_MARKS "\"*#%="

typedef struct sdpa_scanner {
    line_reader lines;
    span line; /* what is left of the current one */
    buffer digits;
} sdpa_scanner;

/* False at the end of the line, or at a comment. */
bool sdpa_next_word(sdpa_scanner *scan, span *word);
/* These two go on to further lines. `what` is the thing that the file must not end before. */
gpb_status sdpa_take_word(sdpa_scanner *scan, const char *what, span *word, gpb_error *error);
gpb_status sdpa_take_real(sdpa_scanner *scan, const char *what, double *value, gpb_error *error);
/* How many words are left in the file. */
size_t sdpa_count_words(sdpa_scanner scan);

/* Skips the remark after an item of the header. */
gpb_status sdpa_end_item(sdpa_scanner *scan, const char *what, gpb_error *error);

gpb_status sdpa_parse_count(const sdpa_scanner *scan, span word, const char *what, size_t least,
                            size_t *count, gpb_error *error);
gpb_status sdpa_parse_real(sdpa_scanner *scan, span word, double *value, gpb_error *error);

#endif
