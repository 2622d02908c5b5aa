/* Names that may be one name in two spellings. For two Unicode forms, deciding that would take
 * Unicode's tables of composition; to warn of it, knowing the combining marks is enough. */
#include "base/error.h"
#include "io/builder/names.h"
#include "io/text/character.h"

/* A character with the marks that follow it. */
typedef struct letter {
    span text;
    size_t marks;
} letter;

/* The text must not be empty. */
static uint32_t take_character(span *text)
{
    const utf8_character first = character_first(*text);
    *text = span_after(*text, first.length);
    return (uint32_t)first.code;
}

/* Accents, Arabic's madda and hamza, Hangul's vowels and finals, and the voicing marks of kana. */
static bool is_mark(uint32_t code)
{
    return (code >= 0x300 && code <= 0x36F) || (code >= 0x653 && code <= 0x655) ||
           (code >= 0x1161 && code <= 0x11C2) || code == 0x3099 || code == 0x309A;
}

static letter take_letter(span *text)
{
    letter taken = {.text = *text};
    (void)take_character(text);
    for (span ahead = *text; ahead.length > 0 && is_mark(take_character(&ahead)); *text = ahead) {
        taken.marks++;
    }
    taken.text.length -= text->length;
    return taken;
}

static bool has_marks(span name)
{
    while (name.length > 0) {
        if (is_mark(take_character(&name))) {
            return true;
        }
    }
    return false;
}

static bool may_compose_to(span marked, span other)
{
    while (marked.length > 0 && other.length > 0) {
        const letter loose = take_letter(&marked);
        const letter tight = take_letter(&other);
        const bool composed =
            tight.marks < loose.marks && (unsigned char)tight.text.start[0] >= 0x80;
        if (!composed && !span_equal(loose.text, tight.text)) {
            return false;
        }
    }
    return marked.length == 0 && other.length == 0;
}

bool names_find_twins(const name_table *names, span twins[2])
{
    enum { MOST_TRIED = 500 }; /* each is compared with all the names */
    for (size_t i = 0, tried = 0; i < names->count && tried < MOST_TRIED; i++) {
        twins[0] = names_get(names, i);
        if (!has_marks(twins[0])) {
            continue;
        }
        tried++;
        for (size_t j = 0; j < names->count; j++) {
            twins[1] = names_get(names, j);
            if (j != i && may_compose_to(twins[0], twins[1])) {
                return true;
            }
        }
    }
    return false;
}

/* The soft hyphen, the spaces and joiners without width, the marks of direction, and the BOM. */
static bool is_invisible(uint32_t code)
{
    return code == 0xAD || (code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF;
}

/* Spells a name so that its lookalikes get the same spelling. */
static gpb_status fold(span name, buffer *folded, gpb_error *error)
{
    enum { FIRST_WIDE = 0xFF01, LAST_WIDE = 0xFF5E }; /* the wide forms of ! to ~ */
    folded->length = 0;
    name.length -= span_ends(name, '.');
    while (name.length > 0) {
        const char *start = name.start;
        uint32_t code = take_character(&name);
        code = code >= FIRST_WIDE && code <= LAST_WIDE ? code - FIRST_WIDE + '!' : code;
        if (code < 0x80) {
            const char ascii = char_lower((char)code);
            TRY(buffer_append(folded, (span){&ascii, 1}, error));
        } else if (!is_invisible(code)) {
            TRY(buffer_append(folded, span_between(start, name.start), error));
        }
    }
    return GPB_OK;
}

static gpb_status find_equal_folds(const name_table *names, name_table *folds, buffer *folded,
                                   span twins[2], gpb_error *error)
{
    for (size_t i = 0; i < names->count; i++) {
        size_t first = 0;
        TRY(fold(names_get(names, i), folded, error));
        TRY(names_add(folds, buffer_span(folded), &first, error));
        if (first != i) {
            twins[0] = names_get(names, first);
            twins[1] = names_get(names, i);
            break;
        }
    }
    return GPB_OK;
}

gpb_status names_find_lookalikes(const name_table *names, span twins[2], gpb_error *error)
{
    name_table folds = {0};
    buffer folded = {0};
    twins[0] = twins[1] = span_of("");
    const gpb_status status = find_equal_folds(names, &folds, &folded, twins, error);
    names_free(&folds);
    buffer_free(&folded);
    return status;
}
