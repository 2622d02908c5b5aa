#include "sdp/sdpa_scan.h"

#include "io/text/decimal.h"
#include "sdp/sdp.h"

#include <math.h>
#include <stdlib.h>

static bool is_separator(char c)
{
    return char_is_blank(c) || span_has(span_of(",(){}"), c);
}

bool sdpa_next_word(sdpa_scanner *scan, span *word)
{
    const char *at = scan->line.start;
    const char *end = at + scan->line.length;
    while (at < end && is_separator(*at)) {
        at++;
    }
    const char *start = at;
    while (at < end && !is_separator(*at) && *at != '=') {
        at++;
    }
    *word = span_between(start, at);
    scan->line = span_between(at, end);
    return at > start && !span_has(span_of(SDPA_COMMENT_MARKS), *start);
}

gpb_status sdpa_take_word(sdpa_scanner *scan, const char *what, span *word, gpb_error *error)
{
    while (!sdpa_next_word(scan, word)) {
        if (!lines_next_filled(&scan->lines, SDPA_COMMENT_MARKS, &scan->line)) {
            return FAIL_LINE(error, &scan->lines, "the file ends before %s", what);
        }
    }
    return GPB_OK;
}

gpb_status sdpa_end_item(sdpa_scanner *scan, const char *what, gpb_error *error)
{
    span word;
    if (sdpa_next_word(scan, &word) && decimal_is_valid(word)) {
        return FAIL_LINE(error, &scan->lines,
                         "'%.*s' is one number too many after %s; check the counts at the top, "
                         "and that decimals have a point",
                         SPAN_SHOWN(word), what);
    }
    scan->line.length = 0;
    return GPB_OK;
}

gpb_status sdpa_parse_count(const sdpa_scanner *scan, span word, const char *what, size_t least,
                            size_t *count, gpb_error *error)
{
    if (!decimal_parse_count(word, count) || *count < least) {
        return FAIL_LINE(error, &scan->lines,
                         "%s must be a whole number from %zu, not '%.*s', in an SDPA sparse file",
                         what, least, SPAN_SHOWN(word));
    }
    return GPB_OK;
}

/* strtod gets the digits and an exponent, since it would take its decimal mark from the locale. */
gpb_status sdpa_parse_real(sdpa_scanner *scan, span word, double *value, gpb_error *error)
{
    gpb_error cause;
    decimal number;
    scan->digits.length = 0;
    if (decimal_parse(word, &scan->digits, &number, &cause) != GPB_OK) {
        return FAIL_AT(error, cause.status, scan->lines.name, scan->lines.number, "%s",
                       cause.message);
    }
    char text[GPB_NUMBER_SIZE];
    if (number.pooled) {
        (void)snprintf(text, sizeof text, "%se%d", scan->digits.bytes + number.digits,
                       number.exponent);
    } else {
        (void)snprintf(text, sizeof text, "%lde%d", (long)number.digits, number.exponent);
    }
    *value = strtod(text, NULL);
    if (fabs(*value) > SDP_MAX_MAGNITUDE) {
        return FAIL_LINE(error, &scan->lines, "'%.*s' is above 1e100 in size; scale the problem",
                         SPAN_SHOWN(word));
    }
    return GPB_OK;
}

gpb_status sdpa_take_real(sdpa_scanner *scan, const char *what, double *value, gpb_error *error)
{
    span word;
    TRY(sdpa_take_word(scan, what, &word, error));
    return sdpa_parse_real(scan, word, value, error);
}

size_t sdpa_count_words(sdpa_scanner scan)
{
    size_t count = 0;
    for (span word; sdpa_take_word(&scan, "", &word, NULL) == GPB_OK;) {
        count++;
    }
    return count;
}
