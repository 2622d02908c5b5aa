/* GML: keys, each with a number, a string or a list in brackets. Numbers are put in quotes. */
#include "io/formats/through_igraph.h"

#include <string.h>

enum { MOST_DEPTH = 64, ITEM_DEPTH = 2 };

typedef struct gml_scan {
    reading *r;
    network_text *prepared;
    size_t depth;
    span key;       /* that waits for its value; empty if none does */
    size_t weights; /* in the current node or edge */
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
    scan->depth++;
    return network_copy(scan->r, scan->prepared, 1);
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
    const bool as_it_is = token.start[0] == '"' || scan->depth == 0 ||
                          span_is_any(scan->key, "id source target directed");
    const span quote = span_of(as_it_is ? "" : "\"");
    TRY(buffer_append(&scan->prepared->text, quote, r->error));
    TRY(network_copy(r, scan->prepared, token.length));
    return buffer_append(&scan->prepared->text, quote, r->error);
}

static gpb_status prepare_gml(reading *r, network_text *prepared)
{
    gml_scan scan = {.r = r, .prepared = prepared, .key = span_of("")};
    while (r->lines.rest.length > 0) {
        const span token = {r->lines.rest.start, token_length(r->lines.rest)};
        const char first = token.start[0];
        if (first == '#') { /* igraph knows comments only at the start of a line */
            r->lines.rest = span_after(r->lines.rest, token.length);
        } else if (char_is_blank(first)) {
            TRY(network_copy(r, prepared, 1));
        } else if (scan.key.length > 0 && first != ']') {
            TRY(copy_value(&scan, token));
            scan.key.length = 0;
        } else {
            scan.depth -= first == ']' && scan.depth > 0;
            scan.key = first == ']' ? span_of("") : token;
            TRY(network_copy(r, prepared, token.length));
        }
    }
    return GPB_OK;
}

gpb_status read_gml(reading *r)
{
    return network_read(r, NETWORK_GML, prepare_gml);
}
