/* Weights as people spell them: with a decimal point or comma, and with digits in groups. */
#include "io/reading.h"

#include <string.h>

enum { GROUP_DIGITS = 3, SPELLING_SIZE = 4 * EXACT_MAX_DIGITS };

/* Gives the failure to parse a weight its place in the file. */
static gpb_status place_failure(reading *r, gpb_status status)
{
    if (status == GPB_OK || status == GPB_ERROR_MEMORY) {
        return status;
    }
    return FAIL_AT(r->error, status, r->lines.name, r->lines.number, "a weight is %s",
                   r->error->message);
}

gpb_status reading_plain_weight(reading *r, span text, decimal *weight)
{
    return place_failure(r, decimal_parse(text, &r->builder.pool, weight, r->error));
}

gpb_status reading_binary_weight(reading *r, double value, bool single, decimal *weight)
{
    return place_failure(r,
                         decimal_parse_binary(value, single, &r->builder.pool, weight, r->error));
}

static size_t leading_digits(span text)
{
    size_t count = 0;
    while (count < text.length && char_is_digit(text.start[count])) {
        count++;
    }
    return count;
}

/* The length of the separator of digit groups that starts `text`, or 0. */
static size_t separator_length(span text, char mark)
{
    static const char others[][4] = {" ", "'", "\xE2\x80\xAF", "\xE2\x80\x99"};
    if (text.length == 0 || text.start[0] == mark) {
        return 0;
    }
    for (size_t i = 0; i < sizeof others / sizeof others[0]; i++) {
        if (span_starts(text, others[i])) {
            return strlen(others[i]);
        }
    }
    return text.start[0] == ',' || text.start[0] == '.';
}

/* Rewrites a number whose decimal mark is `mark` with a point and no groups. Groups must be
 * regular: 1,234,567 but not 12,34. False if the result is not a number. */
static bool respell(span text, char mark, char plain[SPELLING_SIZE])
{
    if (text.length >= SPELLING_SIZE) {
        return false;
    }
    size_t length = 0;
    while (text.length > 0 && !char_is_digit(text.start[0]) && text.start[0] != mark) {
        plain[length++] = text.start[0]; /* the sign */
        text = span_after(text, 1);
    }
    const bool other_mark_leads = length > 0 && plain[length - 1] == '.';
    size_t digits = leading_digits(text);
    const bool may_group = digits > 0 && digits <= GROUP_DIGITS && text.start[0] != '0';
    for (;;) {
        memcpy(plain + length, text.start, digits);
        length += digits;
        text = span_after(text, digits);
        const size_t separator = separator_length(text, mark);
        if (separator == 0) {
            break;
        }
        text = span_after(text, separator);
        digits = leading_digits(text);
        if (!may_group || digits != GROUP_DIGITS) {
            return false;
        }
    }
    memcpy(plain + length, text.start, text.length);
    plain[length + text.length] = '\0';
    if (plain[length] == mark) {
        plain[length] = '.';
    }
    return !other_mark_leads && decimal_is_valid(span_of(plain));
}

bool reading_looks_numeric(span text)
{
    char plain[SPELLING_SIZE];
    return decimal_is_valid(text) || respell(text, '.', plain) || respell(text, ',', plain) ||
           span_is_any(text, "nan -nan inf +inf -inf infinity -infinity na n/a #n/a");
}

static void remember(size_t *first_line, const reading *r)
{
    if (*first_line == 0) {
        *first_line = r->lines.number;
    }
}

gpb_status reading_spelled_weight(reading *r, span text, decimal *weight)
{
    char with_point[SPELLING_SIZE];
    char with_comma[SPELLING_SIZE];
    const gpb_choice comma_chosen = r->options->decimal_comma;
    const bool has_comma = span_has(text, ',');
    const bool point_fits = comma_chosen != GPB_YES && respell(text, '.', with_point);
    const bool comma_fits = comma_chosen != GPB_NO && respell(text, ',', with_comma);
    if (point_fits && comma_fits) {
        /* Read as a decimal mark for now; reading_check_marks decides if that may stand. */
        if (has_comma || span_has(text, '.')) {
            remember(has_comma ? &r->marks.doubtful_comma : &r->marks.doubtful_point, r);
        }
        return reading_plain_weight(r, span_of(has_comma ? with_comma : with_point), weight);
    }
    if (point_fits || comma_fits) {
        remember(point_fits ? &r->marks.point : &r->marks.comma, r);
        return reading_plain_weight(r, span_of(point_fits ? with_point : with_comma), weight);
    }
    if (comma_chosen == GPB_YES && decimal_is_valid(text)) {
        return READING_FAIL(r, "the weight '%.*s' has a decimal point, against --decimal-comma yes",
                            SPAN_SHOWN(text));
    }
    return reading_plain_weight(r, text, weight);
}

static gpb_status fail_doubt(const reading *r, size_t line, const char *mark)
{
    return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, line,
                   "the %s in a weight may be a decimal mark or may group thousands; choose "
                   "--decimal-comma yes (1,234 is 1.234) or --decimal-comma no (it is 1234)",
                   mark);
}

gpb_status reading_check_marks(reading *r)
{
    const decimal_marks *marks = &r->marks;
    if (marks->comma > 0 && marks->point > 0) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, marks->comma,
                       "a weight has a decimal comma, but one on line %zu has a decimal point",
                       marks->point);
    }
    const bool comma = marks->comma > 0 || (marks->semicolons && marks->point == 0);
    if (comma && marks->doubtful_point > 0) {
        return fail_doubt(r, marks->doubtful_point, "point");
    }
    if (!comma && marks->doubtful_comma > 0) {
        return fail_doubt(r, marks->doubtful_comma, "comma");
    }
    if (marks->comma > 0 || marks->doubtful_comma > 0) {
        return READING_NOTE(r, "commas in weights were read as decimal marks");
    }
    return GPB_OK;
}
