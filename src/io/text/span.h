/* Pieces of a text that stays where it is. */
#ifndef IO_TEXT_SPAN_H
#define IO_TEXT_SPAN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct span {
    const char *start;
    size_t length;
} span;

/* The arguments for "%.*s" in a message: at most 60 bytes, and whole characters. */
#define SPAN_SHOWN(text) span_shown_length(text), (text).start
int span_shown_length(span text);

span span_of(const char *text);
span span_trim(span text);
bool span_equal(span left, span right);
bool span_has(span text, char wanted);
/* Where `word` first stands in `text`, or NULL. */
const char *span_find(span text, const char *word);

/* These four ignore the case of ASCII letters. `words` is a list with spaces between. */
bool span_equal_letters(span left, span right);
bool span_is(span text, const char *word);
bool span_is_any(span text, const char *words);
bool span_starts(span text, const char *prefix);

/* <ctype.h> would follow the locale. */
static inline bool char_is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool char_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char char_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool char_is_letter(char c)
{
    return char_lower(c) >= 'a' && char_lower(c) <= 'z';
}

static inline span span_between(const char *start, const char *end)
{
    return (span){start, (size_t)(end - start)};
}

static inline span span_after(span text, size_t count)
{
    return (span){text.start + count, text.length - count};
}

static inline bool span_ends(span text, char last)
{
    return text.length > 0 && text.start[text.length - 1] == last;
}

/* At most the first `count` bytes. */
static inline span span_head(span text, size_t count)
{
    return (span){text.start, text.length < count ? text.length : count};
}

/* Whether the text starts with # and a word directly after it. */
static inline bool span_is_hashtag(span text)
{
    return text.length > 1 && text.start[0] == '#' &&
           (char_is_letter(text.start[1]) || char_is_digit(text.start[1]) || text.start[1] == '_' ||
            (unsigned char)text.start[1] >= 0x80);
}

/* The length of a tuple such as (0, 1) or ((0, 1), 2) that starts the text as a word of its own, or
 * 0. NetworkX names the vertices of grids so. */
size_t span_tuple_length(span text);

/* As span_word, where the characters of `separators` stand between the words. */
bool span_token(span *rest, const char *separators, span *token);

/* Takes the next run of characters that are not blank off `rest`. False if there is none. */
static inline bool span_word(span *rest, span *word)
{
    const char *at = rest->start;
    const char *end = at + rest->length;
    while (at < end && char_is_blank(*at)) {
        at++;
    }
    const char *start = at;
    while (at < end && !char_is_blank(*at)) {
        at++;
    }
    *word = span_between(start, at);
    *rest = span_between(at, end);
    return at > start;
}

/* Stores the first `room` words, and returns how many there are in all. */
size_t span_words(span text, span *words, size_t room);

/* Reads a string of digits, and nothing else. A number too large for size_t is SIZE_MAX. */
static inline bool span_count(span text, size_t *count)
{
    const size_t most = (size_t)-1;
    size_t value = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!char_is_digit(text.start[i])) {
            return false;
        }
        value = value < most / 10 ? 10 * value + (size_t)(text.start[i] - '0') : most;
    }
    *count = value;
    return text.length > 0;
}

#endif
