#include "io/text/text.h"

#include <stdarg.h>
#include <string.h>

line_reader lines_open(const char *name, span text)
{
    return (line_reader){.name = name, .rest = text};
}

bool lines_next(line_reader *lines, span *line)
{
    if (lines->rest.length == 0) {
        return false;
    }
    const char *end = memchr(lines->rest.start, '\n', lines->rest.length);
    *line = end != NULL ? span_between(lines->rest.start, end) : lines->rest;
    lines->rest = span_after(lines->rest, line->length + (end != NULL));
    lines->number++;
    return true;
}

bool line_is_comment(span line, const char *comments)
{
    if (line.length == 0 || strchr(comments, line.start[0]) == NULL) {
        return false;
    }
    return strchr(comments, ' ') == NULL || !span_is_hashtag(line);
}

bool lines_next_filled(line_reader *lines, const char *comments, span *line)
{
    while (lines_next(lines, line)) {
        *line = span_trim(*line);
        if (line->length > 0 && !line_is_comment(*line, comments)) {
            return true;
        }
    }
    return false;
}

size_t lines_count_filled(line_reader lines, const char *comments)
{
    size_t count = 0;
    for (span line; lines_next_filled(&lines, comments, &line);) {
        count++;
    }
    return count;
}

void error_set_at(gpb_error *error, gpb_status status, const char *name, size_t line,
                  const char *format, ...)
{
    char cause[sizeof error->message] = "";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    /* The end of a long path says most, and the cause must still fit. */
    enum { NAME_BYTES = 400 };
    const size_t length = strlen(name);
    const char *shown = length > NAME_BYTES ? name + length - NAME_BYTES : name;
    if (line > 0) {
        error_set(error, status, "%s, line %zu: %s", shown, line, cause);
    } else {
        error_set(error, status, "%s: %s", shown, cause);
    }
}
