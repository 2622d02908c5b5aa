/* matio takes the lengths and dimensions in a file on trust, and stops inflating before it reaches
 * a checksum. So files of versions 5 to 7 are walked through first. They are a chain of elements,
 * each tagged with its type and length; an array is an element that holds such a chain. */
#include "io/formats/matlab_file.h"

enum { WORD_BYTES = 4, TAG_BYTES = 8, MOST_DEPTH = 64, SPARE_ITEMS = 1024 };

typedef struct element {
    uint32_t type;
    span data;
} element;

/* False if there is no whole element. One of up to four bytes may be packed into its tag. */
static bool take_element(span *rest, bool little_endian, element *taken)
{
    if (rest->length < TAG_BYTES) {
        return false;
    }
    const uint32_t first = matlab_word(rest->start, little_endian);
    const bool packed = first >> 16U != 0;
    const size_t length =
        packed ? first >> 16U : matlab_word(rest->start + WORD_BYTES, little_endian);
    const span after_tag = span_after(*rest, TAG_BYTES);
    if (length > (packed ? WORD_BYTES : after_tag.length)) {
        return false;
    }
    *taken =
        (element){first & 0xFFFFU, {packed ? rest->start + WORD_BYTES : after_tag.start, length}};
    const size_t padding =
        taken->type == MAT_T_COMPRESSED ? 0 : (TAG_BYTES - length % TAG_BYTES) % TAG_BYTES;
    const size_t used = packed ? 0 : length + padding;
    *rest = span_after(after_tag, used < after_tag.length ? used : after_tag.length);
    return true;
}

/* An array starts with its class, its dimensions and its name, and its values follow. */
static bool dimensions_fit(span array, bool little_endian)
{
    element parts[4];
    size_t count = 0;
    for (span rest = array; count < 4 && take_element(&rest, little_endian, &parts[count]);) {
        count++;
    }
    if (count < 3 || parts[0].data.length != TAG_BYTES) {
        return false;
    }
    const uint32_t kind = matlab_word(parts[0].data.start, little_endian) & 0xFFU;
    if (kind == MAT_C_SPARSE || kind == MAT_C_OPAQUE) {
        return true;
    }
    double items = 1;
    for (size_t at = 0; at + WORD_BYTES <= parts[1].data.length; at += WORD_BYTES) {
        items *= matlab_word(parts[1].data.start + at, little_endian);
    }
    if (kind < MAT_C_DOUBLE || kind > MAT_C_UINT64) {
        return items <= (double)array.length + SPARE_ITEMS; /* empty items may take no room */
    }
    return count < 4 ? items == 0
                     : items * (double)Mat_SizeOf((enum matio_types)parts[3].type) ==
                           (double)parts[3].data.length;
}

static bool chain_is_sound(span chain, bool little_endian, size_t depth)
{
    element next;
    while (take_element(&chain, little_endian, &next)) {
        const bool is_array = next.type == MAT_T_MATRIX && next.data.length > 0;
        if (is_array && (depth == MOST_DEPTH || !dimensions_fit(next.data, little_endian) ||
                         !chain_is_sound(next.data, little_endian, depth + 1))) {
            return false;
        }
    }
    return chain.length == 0;
}

static gpb_status check_compressed(reading *r, span packed, bool little_endian)
{
    buffer plain = {0};
    gpb_status status = file_inflate(packed, r->lines.name, &plain, r->error);
    if (status == GPB_OK && !chain_is_sound(buffer_span(&plain), little_endian, 0)) {
        status = MATLAB_FAIL_DAMAGED(r);
    }
    buffer_free(&plain);
    return status;
}

gpb_status matlab_check_elements(reading *r, span chain, bool little_endian)
{
    if (!chain_is_sound(chain, little_endian, 0)) {
        return MATLAB_FAIL_DAMAGED(r);
    }
    element next;
    while (take_element(&chain, little_endian, &next)) {
        if (next.type == MAT_T_COMPRESSED) {
            TRY(check_compressed(r, next.data, little_endian));
        }
    }
    return GPB_OK;
}
