#include "io/formats/matlab_layout.h"

#include <string.h>

enum { WORD_BYTES = 4, DOUBLE_BYTES = 8 };

uint32_t matlab_word(const char *at, bool little_endian)
{
    uint32_t word = 0;
    for (size_t i = 0; i < WORD_BYTES; i++) {
        word = word << 8U | (unsigned char)at[little_endian ? WORD_BYTES - 1 - i : i];
    }
    return word;
}

bool matlab_has_header(span bytes)
{
    /* From version 5 on, the header ends in a version number and a mark of the byte order. */
    enum { VERSION_AT = 124 };
    if (bytes.length < VERSION_AT + 4) {
        return false;
    }
    const char *end = bytes.start + VERSION_AT;
    return (end[0] == '\0' && memcmp(end + 2, "IM", 2) == 0) ||
           (end[1] == '\0' && memcmp(end + 2, "MI", 2) == 0);
}

typedef struct old_variable {
    span name;
    bool sparse;
    matlab_triplets triplets;
} old_variable;

/* Five words give the type, the rows, the columns, whether there is an imaginary part, and the
 * length of the name. The type's digits are the byte order, 0, the precision and the kind. */
static bool take_variable(span *rest, old_variable *variable)
{
    enum { TYPE, ROWS, COLUMNS, IMAGINARY, NAME_LENGTH, WORDS, SPARSE = 2, BIG_ENDIAN_TYPE = 1000 };
    static const unsigned char item_bytes[] = {8, 4, 4, 2, 2, 1};
    const size_t header_bytes = (size_t)WORDS * WORD_BYTES;
    if (rest->length < header_bytes) {
        return false;
    }
    const bool little_endian = matlab_word(rest->start, true) < BIG_ENDIAN_TYPE;
    size_t words[WORDS];
    for (size_t i = 0; i < WORDS; i++) {
        words[i] = matlab_word(rest->start + i * WORD_BYTES, little_endian);
    }
    const size_t type = words[TYPE] - (little_endian ? 0 : BIG_ENDIAN_TYPE);
    *rest = span_after(*rest, header_bytes);
    if (type / 10 >= sizeof item_bytes || type % 10 > SPARSE || words[IMAGINARY] > 1 ||
        words[NAME_LENGTH] < 2 || words[NAME_LENGTH] > rest->length) {
        return false;
    }
    variable->name = span_head(*rest, words[NAME_LENGTH] - 1);
    *rest = span_after(*rest, words[NAME_LENGTH]);
    const size_t entry_bytes = (1 + words[IMAGINARY]) * item_bytes[type / 10];
    const double bytes = (double)words[ROWS] * (double)words[COLUMNS] * (double)entry_bytes;
    if (bytes > (double)rest->length) {
        return false;
    }
    variable->sparse = type == SPARSE && words[ROWS] > 0 && words[COLUMNS] > TRIPLET_VALUE;
    variable->triplets = (matlab_triplets){rest->start, words[ROWS] - 1, little_endian,
                                           words[COLUMNS] > TRIPLET_VALUE + 1};
    *rest = span_after(*rest, (size_t)bytes);
    return true;
}

bool matlab_is_version_4(span bytes)
{
    old_variable variable;
    while (take_variable(&bytes, &variable)) {
        if (bytes.length == 0) {
            return true;
        }
    }
    return false;
}

bool matlab_find_triplets(span bytes, const char *name, matlab_triplets *triplets)
{
    for (old_variable variable; take_variable(&bytes, &variable);) {
        if (span_equal(variable.name, span_of(name))) {
            *triplets = variable.triplets;
            return variable.sparse;
        }
    }
    return false;
}

static double read_field(const matlab_triplets *triplets, size_t entry, triplet_field field)
{
    const char *at = triplets->numbers + (field * (triplets->entries + 1) + entry) * DOUBLE_BYTES;
    const bool little = triplets->little_endian;
    const uint64_t high = matlab_word(little ? at + WORD_BYTES : at, little);
    const uint64_t bits = high << 32U | matlab_word(little ? at : at + WORD_BYTES, little);
    double value = 0;
    memcpy(&value, &bits, sizeof value);
    return value;
}

double matlab_triplet_value(const matlab_triplets *triplets, size_t entry)
{
    return read_field(triplets, entry, TRIPLET_VALUE);
}

size_t matlab_triplet_index(const matlab_triplets *triplets, size_t entry, triplet_field field)
{
    const double index = read_field(triplets, entry, field);
    return index >= 1 && index <= INT32_MAX && index == (int32_t)index ? (size_t)index : 0;
}
