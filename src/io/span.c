#include "io/span.h"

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

/* Text pasted from a web page or a spreadsheet is often padded with these. */
static bool is_no_break_space(const char *at)
{
    return at[0] == '\xC2' && at[1] == '\xA0';
}

span span_trim(span text)
{
    for (;;) {
        if (text.length > 0 && char_is_blank(text.start[0])) {
            text = span_after(text, 1);
        } else if (text.length > 0 && char_is_blank(text.start[text.length - 1])) {
            text.length--;
        } else if (text.length > 1 && is_no_break_space(text.start)) {
            text = span_after(text, 2);
        } else if (text.length > 1 && is_no_break_space(text.start + text.length - 2)) {
            text.length -= 2;
        } else {
            return text;
        }
    }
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

bool span_is(span text, const char *word)
{
    return text.length == strlen(word) && same_letters(text.start, word, text.length);
}

bool span_is_any(span text, const char *words)
{
    span rest = span_of(words);
    span word;
    while (span_word(&rest, &word)) {
        if (word.length == text.length && same_letters(text.start, word.start, word.length)) {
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
