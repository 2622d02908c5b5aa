/* From text as people save it to UTF-8 with LF line ends. */
#include "io/text/character.h"
#include "io/text/text.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

enum { ENCODING_NAME_SIZE = 64 };

static bool starts_with(span content, const char *bytes, size_t length)
{
    return content.length >= length && memcmp(content.start, bytes, length) == 0;
}

/* The encoding that a byte-order mark states, or NULL. */
static const char *marked_encoding(span content)
{
    static const struct {
        const char *mark;
        size_t length;
        const char *encoding;
    } marks[] = {{"\xEF\xBB\xBF", 3, "UTF-8"},
                 {"\xFF\xFE\0\0", 4, "UTF-32LE"},
                 {"\0\0\xFE\xFF", 4, "UTF-32BE"},
                 {"\xFF\xFE", 2, "UTF-16LE"},
                 {"\xFE\xFF", 2, "UTF-16BE"}};
    for (size_t i = 0; i < sizeof marks / sizeof marks[0]; i++) {
        if (starts_with(content, marks[i].mark, marks[i].length)) {
            return marks[i].encoding;
        }
    }
    return NULL;
}

/* UTF-16 without a mark shows by the zero half of its ASCII characters. */
static const char *unmarked_utf16(span content)
{
    enum { SAMPLE_BYTES = 256 };
    const size_t length = content.length < SAMPLE_BYTES ? content.length : SAMPLE_BYTES;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++) {
        zeros[i % 2] += content.start[i] == '\0';
    }
    if (zeros[1] > length / 8 && zeros[1] > 8 * zeros[0]) {
        return "UTF-16LE";
    }
    return zeros[0] > length / 8 && zeros[0] > 8 * zeros[1] ? "UTF-16BE" : NULL;
}

/* The name in <?xml ... encoding="NAME"?>, or NULL. */
static const char *declared_encoding(span content, char name[ENCODING_NAME_SIZE])
{
    const char *end = span_starts(content, "<?xml") ? span_find(content, "?>") : NULL;
    const char *key = end != NULL ? span_find(span_between(content.start, end), "encoding") : NULL;
    if (key == NULL || sscanf(key, "encoding%*[ =\"']%63[-_A-Za-z0-9]", name) != 1) {
        return NULL;
    }
    return name;
}

/* How many bytes from the start are well-formed UTF-8. */
static size_t utf8_prefix(span content)
{
    size_t at = 0;
    while (at < content.length) {
        uint64_t eight = UINT64_MAX;
        if (content.length - at >= sizeof eight) {
            memcpy(&eight, content.start + at, sizeof eight);
        }
        if ((eight & UINT64_C(0x8080808080808080)) == 0) {
            at += sizeof eight;
            continue;
        }
        const utf8_character next = character_first(span_after(content, at));
        if (!next.valid) {
            break;
        }
        at += next.length;
    }
    return at;
}

bool text_is_utf8(span text)
{
    return utf8_prefix(text) == text.length;
}

static size_t line_at(span text, size_t offset)
{
    size_t line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text.start[i] == '\n' || (text.start[i] == '\r' && text.start[i + 1] != '\n');
    }
    return line;
}

static gpb_status run_converter(iconv_t converter, const buffer *content, buffer *converted,
                                gpb_error *error)
{
    enum { LONGEST_CHARACTER = 16 };
    char *in = content->bytes;
    size_t in_left = content->length;
    bool stopped = false;
    do {
        TRY(buffer_reserve(converted, in_left + LONGEST_CHARACTER, error));
        char *start = converted->bytes + converted->length;
        char *out = start;
        size_t out_left = converted->room - converted->length - 1;
        stopped = iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1;
        buffer_advance(converted, (size_t)(out - start));
    } while (stopped && errno == E2BIG);
    return stopped ? GPB_ERROR_INPUT : GPB_OK;
}

/* On failure `content` is as it was. */
static gpb_status convert(buffer *content, const char *name, const char *encoding, gpb_error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return FAIL_AT(error, GPB_ERROR_INPUT, name, 0,
                       "the encoding '%.60s' is unknown; `iconv -l` lists the names for --encoding",
                       encoding);
    }
    buffer converted = {0};
    const gpb_status status = run_converter(converter, content, &converted, error);
    (void)iconv_close(converter);
    if (status == GPB_ERROR_INPUT) {
        error_set_at(error, status, name, line_at(buffer_span(&converted), converted.length),
                     "this is not %.60s text; name its encoding with --encoding", encoding);
    }
    if (status != GPB_OK) {
        buffer_free(&converted);
        return status;
    }
    buffer_free(content);
    *content = converted;
    return GPB_OK;
}

/* Reading one code page as another changes only how names are spelled, with two exceptions. Parts
 * of the text may be UTF-8 after all, which shows in its commonest leading bytes; and what
 * Windows-1252 takes for a no-break space may be a letter. */
static bool has_doubtful_bytes(span content)
{
    const unsigned char *text = (const unsigned char *)content.start;
    for (size_t i = 0; i + 1 < content.length; i++) {
        const bool leads =
            text[i] >= 0xC3 && (text[i] <= 0xC5 || text[i] == 0xD0 || text[i] >= 0xE0);
        if ((leads && character_first(span_after(content, i)).length > 1) ||
            (text[i] >= 0x80 && text[i + 1] == 0xA0)) {
            return true;
        }
    }
    return false;
}

static gpb_status to_utf8(buffer *content, const char *name, const char *encoding,
                          text_guess *guess, gpb_error *error)
{
    const span text = buffer_span(content);
    const char *stated = marked_encoding(text);
    stated = stated != NULL ? stated : encoding;
    stated = stated != NULL ? stated : unmarked_utf16(text);
    if (stated != NULL) {
        return convert(content, name, stated, error);
    }
    const size_t valid = utf8_prefix(text);
    if (valid == text.length) {
        return GPB_OK;
    }
    char declared[ENCODING_NAME_SIZE];
    if (declared_encoding(text, declared) != NULL && !span_starts(span_of(declared), "utf")) {
        return convert(content, name, declared, error);
    }
    *guess = (text_guess){true, has_doubtful_bytes(text) ? line_at(text, valid) : 0};
    const gpb_status status = convert(content, name, "WINDOWS-1252", error);
    return status == GPB_ERROR_INPUT ? convert(content, name, "ISO-8859-1", error) : status;
}

/* Drops byte-order marks at the start of lines, which files joined with cat have too, and makes
 * every line end an LF. CR CR LF is what a CRLF becomes when it is written in text mode. */
static void normalise(buffer *content)
{
    char *text = content->bytes;
    size_t length = 0;
    for (size_t at = 0; at < content->length; at++) {
        if ((length == 0 || text[length - 1] == '\n') &&
            strncmp(text + at, "\xEF\xBB\xBF", 3) == 0) {
            at += 2;
        } else if (text[at] == '\xC2' && text[at + 1] == '\xA0') {
            text[length++] = ' ';
            at++;
        } else if (text[at] != '\r') {
            text[length++] = text[at];
        } else if (text[at + 1] != '\n' && strncmp(text + at, "\r\r\n", 3) != 0) {
            text[length++] = '\n';
        }
    }
    content->length = 0;
    buffer_advance(content, length);
}

gpb_status text_decode(buffer *content, const char *name, const char *encoding, text_guess *guess,
                       gpb_error *error)
{
    *guess = (text_guess){0};
    TRY(buffer_append(content, span_of(""), error));
    TRY(to_utf8(content, name, encoding, guess, error));
    if (content->length > 0 && content->bytes[content->length - 1] == '\x1A') {
        content->bytes[--content->length] = '\0'; /* the end-of-file mark of DOS */
    }
    const span text = buffer_span(content);
    const char *zero = memchr(text.start, '\0', text.length);
    if (zero != NULL) {
        return FAIL_AT(error, GPB_ERROR_INPUT, name, line_at(text, (size_t)(zero - text.start)),
                       "a zero byte: the file is damaged or is not text (if it is, name its "
                       "encoding with --encoding)");
    }
    if (span_has(text, '\r') || span_has(text, '\xEF') || span_has(text, '\xA0')) {
        normalise(content);
    }
    return GPB_OK;
}
