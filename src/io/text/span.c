#include "io/text/span.h"

#include <string.h>

enum { SHOWN_BYTES = 60 };

int span_shown_length(span text)
{
    size_t length = text.length < SHOWN_BYTES ? text.length : SHOWN_BYTES;
    while (length > 0 && length < text.length &&
           ((unsigned char)text.start[length] & 0xC0U) == 0x80U) {
        length--;
    }
    return (int)length;
}

span span_of(const char *text)
{
    return (span){text, strlen(text)};
}

span span_trim(span text)
{
    while (text.length > 0 && char_is_blank(text.start[0])) {
        text = span_after(text, 1);
    }
    while (text.length > 0 && char_is_blank(text.start[text.length - 1])) {
        text.length--;
    }
    return text;
}

bool span_equal(span left, span right)
{
    return left.length == right.length && memcmp(left.start, right.start, left.length) == 0;
}

bool span_has(span text, char wanted)
{
    return memchr(text.start, wanted, text.length) != NULL;
}

const char *span_find(span text, const char *word)
{
    const size_t length = strlen(word);
    for (size_t i = 0; i + length <= text.length; i++) {
        if (text.start[i] == word[0] && memcmp(text.start + i, word, length) == 0) {
            return text.start + i;
        }
    }
    return NULL;
}

static bool same_letters(const char *left, const char *right, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (char_lower(left[i]) != char_lower(right[i])) {
            return false;
        }
    }
    return true;
}

bool span_starts(span text, const char *prefix)
{
    const size_t length = strlen(prefix);
    return text.length >= length && same_letters(text.start, prefix, length);
}

bool span_equal_letters(span left, span right)
{
    return left.length == right.length && same_letters(left.start, right.start, left.length);
}

bool span_is(span text, const char *word)
{
    return span_equal_letters(text, span_of(word));
}

bool span_is_any(span text, const char *words)
{
    span rest = span_of(words);
    span word;
    while (span_word(&rest, &word)) {
        if (span_equal_letters(text, word)) {
            return true;
        }
    }
    return false;
}

size_t span_words(span text, span *words, size_t room)
{
    size_t count = 0;
    span word;
    while (span_word(&text, &word)) {
        if (count < room) {
            words[count] = word;
        }
        count++;
    }
    return count;
}

size_t span_tuple_length(span text)
{
    size_t depth = 0;
    for (size_t i = 0; i < text.length && text.start[0] == '('; i++) {
        depth += text.start[i] == '(';
        depth -= text.start[i] == ')';
        if (depth == 0) {
            const bool whole = i + 1 == text.length || char_is_blank(text.start[i + 1]);
            return whole && span_has(span_head(text, i), ',') ? i + 1 : 0;
        }
    }
    return 0;
}

bool span_token(span *rest, const char *separators, span *token)
{
    const char *at = rest->start;
    const char *end = at + rest->length;
    while (at < end && strchr(separators, *at) != NULL) {
        at++;
    }
    const char *start = at;
    while (at < end && strchr(separators, *at) == NULL) {
        at++;
    }
    *token = span_between(start, at);
    *rest = span_between(at, end);
    return at > start;
}
