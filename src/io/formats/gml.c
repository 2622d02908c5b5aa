/* GML: keys, each with a number, a string or a list in brackets. Numbers are put in quotes, and
 * ids are replaced by small numbers, since igraph takes no others. */
#include "io/formats/through_igraph.h"

#include <string.h>

enum { MOST_DEPTH = 64, ITEM_DEPTH = 2 };

typedef struct gml_scan {
    reading *r;
    network_text *prepared;
    size_t depth;
    span key;            /* that waits for its value; empty if none does */
    size_t weights;      /* in the current node or edge */
    span item;           /* the key of the list that is open in the graph */
    name_table declared; /* the ids that nodes have */
} gml_scan;

/* The decoded text ends in a terminator, which stops strcspn. */
static size_t token_length(span text)
{
    if (text.start[0] == '"') {
        const size_t opened = 1 + strcspn(text.start + 1, "\"");
        return opened + (opened < text.length);
    }
    if (text.start[0] == '#') {
        return strcspn(text.start, "\n");
    }
    const size_t length = strcspn(text.start, " \t\n\v\f[]\"");
    return length > 0 ? length : 1;
}

static gpb_status open_list(gml_scan *scan)
{
    if (scan->depth == MOST_DEPTH) {
        return READING_FAIL(scan->r, "lists are nested more than %d deep", MOST_DEPTH);
    }
    const bool counts = scan->depth == 0 ? span_is(scan->key, "graph")
                                         : scan->depth == 1 && span_is_any(scan->key, "node edge");
    if (counts) {
        scan->weights = 0;
        TRY(network_count(scan->r, scan->prepared, scan->key));
    }
    scan->item = scan->depth == 1 ? scan->key : scan->item;
    scan->depth++;
    return network_copy(scan->r, scan->prepared, 1);
}

static gpb_status declare_id(gml_scan *scan, span id)
{
    const size_t before = scan->declared.count;
    size_t number = 0;
    TRY(names_add(&scan->declared, id, &number, scan->r->error));
    return number == before ? GPB_OK
                            : READING_FAIL(scan->r, "two nodes have the id '%.*s'", SPAN_SHOWN(id));
}

static gpb_status replace_id(gml_scan *scan, span token, bool declares)
{
    reading *r = scan->r;
    char digits[24];
    span id = token;
    size_t number = 0;
    if (token.length > 1 && token.start[0] == '"' && span_ends(token, '"')) {
        id = (span){token.start + 1, token.length - 2};
    } else if (decimal_parse_count(token, &number)) { /* 7, 07 and +7 are one number */
        (void)snprintf(digits, sizeof digits, "%zu", number);
        id = span_of(digits);
    }
    if (span_has(id, '\n')) {
        return READING_FAIL(r, "an id runs on past the end of the line");
    }
    if (declares) {
        TRY(declare_id(scan, id));
    }
    TRY(names_add(&scan->prepared->ids, id, &number, r->error));
    (void)snprintf(digits, sizeof digits, " %zu ", number);
    r->lines.rest = span_after(r->lines.rest, token.length);
    return buffer_append(&scan->prepared->text, span_of(digits), r->error);
}

static gpb_status check_ids(const gml_scan *scan)
{
    const name_table *ids = &scan->prepared->ids;
    for (size_t i = 0; i < ids->count; i++) {
        const span id = names_get(ids, i);
        if (names_find(&scan->declared, id) == NAME_ABSENT) {
            return FAIL_AT(
                scan->r->error, GPB_ERROR_INPUT, scan->r->lines.name, 0,
                "it cannot be read as gml: an edge ends at '%.*s', and no node has that id",
                SPAN_SHOWN(id));
        }
    }
    return GPB_OK;
}

static gpb_status copy_value(gml_scan *scan, span token)
{
    reading *r = scan->r;
    const char *wanted = r->options->weight_column;
    if (scan->depth == ITEM_DEPTH && !r->options->unweighted_edges &&
        span_is(scan->key, wanted != NULL ? wanted : "weight") &&
        (token.start[0] == '[' || ++scan->weights > 1)) {
        return READING_FAIL(r, "'%.*s' has more than one value; keep one, or use --unweighted",
                            SPAN_SHOWN(scan->key));
    }
    if (token.start[0] == '[') {
        return open_list(scan);
    }
    const bool declares = span_is(scan->item, "node") && span_is(scan->key, "id");
    const bool refers = span_is(scan->item, "edge") && span_is_any(scan->key, "source target");
    if (scan->depth == ITEM_DEPTH && (declares || refers)) {
        return replace_id(scan, token, declares);
    }
    const bool as_it_is =
        token.start[0] == '"' || scan->depth == 0 || span_is(scan->key, "directed");
    const span quote = span_of(as_it_is ? "" : "\"");
    TRY(buffer_append(&scan->prepared->text, quote, r->error));
    TRY(network_copy(r, scan->prepared, token.length));
    return buffer_append(&scan->prepared->text, quote, r->error);
}

static gpb_status copy_tokens(gml_scan *scan)
{
    reading *r = scan->r;
    while (r->lines.rest.length > 0) {
        const span token = {r->lines.rest.start, token_length(r->lines.rest)};
        const char first = token.start[0];
        if (first == '#') { /* igraph knows comments only at the start of a line */
            r->lines.rest = span_after(r->lines.rest, token.length);
        } else if (char_is_blank(first)) {
            TRY(network_copy(r, scan->prepared, 1));
        } else if (scan->key.length > 0 && first != ']') {
            TRY(copy_value(scan, token));
            scan->key.length = 0;
        } else {
            scan->depth -= first == ']' && scan->depth > 0;
            scan->key = first == ']' ? span_of("") : token;
            TRY(network_copy(r, scan->prepared, token.length));
        }
    }
    return check_ids(scan);
}

static gpb_status prepare_gml(reading *r, network_text *prepared)
{
    gml_scan scan = {.r = r, .prepared = prepared, .key = span_of(""), .item = span_of("")};
    const gpb_status status = copy_tokens(&scan);
    names_free(&scan.declared);
    return status;
}

gpb_status read_gml(reading *r)
{
    return network_read(r, NETWORK_GML, prepare_gml);
}
