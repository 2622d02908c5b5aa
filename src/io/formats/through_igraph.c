/* Calling igraph without letting it print or abort, and leaving its settings as they were. */
#include "base/igraph_guard.h"
#include "base/memory.h"
#include "io/formats/from_igraph.h"

#include <string.h>

gpb_status network_copy(reading *r, network_text *prepared, size_t count)
{
    const span moved = {r->lines.rest.start, count};
    for (size_t i = 0; i < count; i++) {
        r->lines.number += moved.start[i] == '\n';
    }
    r->lines.rest = span_after(r->lines.rest, count);
    return buffer_append(&prepared->text, moved, r->error);
}

gpb_status network_count(reading *r, network_text *prepared, span element)
{
    if (span_equal(element, span_of("graph")) && ++prepared->graphs > 1) {
        return READING_FAIL(r,
                            "a second or nested graph starts here; save one flat graph to a file");
    }
    if (span_equal(element, span_of("node"))) {
        return reading_set_order(r, ++prepared->nodes);
    }
    if (!span_equal(element, span_of("edge"))) {
        return GPB_OK;
    }
    if (prepared->edge_count == prepared->edge_room) {
        size_t *grown = array_grow(prepared->edge_lines, &prepared->edge_room,
                                   prepared->edge_count + 1, sizeof *grown, r->error);
        if (grown == NULL) {
            return GPB_ERROR_MEMORY;
        }
        prepared->edge_lines = grown;
    }
    prepared->edge_lines[prepared->edge_count++] = r->lines.number;
    return GPB_OK;
}

typedef struct complaints {
    char error[256];
    char unknown_key[256];
} complaints;

/* igraph's handlers take no context, so this is set while its guard is held. */
static complaints *heard;

/* An error is reported again at each level. The first account is the exact one, unless a later one
 * is the first to give a line. */
static void hear_error(const char *reason, const char *file, int line, igraph_error_t code)
{
    (void)file;
    (void)line;
    (void)code;
    if (heard->error[0] == '\0' || strncmp(reason, "Line ", strlen("Line ")) == 0) {
        (void)snprintf(heard->error, sizeof heard->error, "%s", reason);
    }
    IGRAPH_FINALLY_FREE();
}

static void hear_warning(const char *reason, const char *file, int line)
{
    (void)file;
    (void)line;
    if (strstr(reason, "Unknown attribute key") != NULL) {
        (void)snprintf(heard->unknown_key, sizeof heard->unknown_key, "%s", reason);
    }
}

static gpb_status parse(reading *r, network_syntax syntax, const network_text *prepared,
                        FILE *stream)
{
    igraph_t graph;
    const igraph_error_t code = syntax == NETWORK_GML
                                    ? igraph_read_graph_gml(&graph, stream)
                                    : igraph_read_graph_graphml(&graph, stream, 0);
    if (code == IGRAPH_ENOMEM) {
        return FAIL_MEMORY(r->error);
    }
    if (code != IGRAPH_SUCCESS) {
        const span reason = span_trim(span_of(heard->error));
        return READING_FAIL(r, "it cannot be read as %s: %.*s", r->format, (int)reason.length,
                            reason.start);
    }
    /* The data that has no key could be the weights. */
    const bool may_ignore = r->options->unweighted_edges && !reading_wants_vertex_weights(r);
    gpb_status status = GPB_OK;
    if (heard->unknown_key[0] != '\0' && !may_ignore) {
        status = READING_FAIL(r, "declare each <key>, or use --unweighted; igraph says: %s",
                              heard->unknown_key);
    } else {
        status = network_take_graph(r, &graph, syntax, prepared);
    }
    igraph_destroy(&graph);
    return status;
}

/* igraph reads numbers with strtod, which would follow the host's decimal mark. */
static gpb_status parse_in_plain_locale(reading *r, network_syntax syntax,
                                        const network_text *prepared, FILE *stream)
{
    igraph_safelocale_t locale = NULL;
    if (igraph_enter_safelocale(&locale) != IGRAPH_SUCCESS) {
        return FAIL_MEMORY(r->error);
    }
    const gpb_status status = parse(r, syntax, prepared, stream);
    igraph_exit_safelocale(&locale);
    return status;
}

static gpb_status parse_guarded(reading *r, network_syntax syntax, const network_text *prepared,
                                FILE *stream)
{
    complaints own = {"", ""};
    const guard_settings before = guard_enter_igraph();
    heard = &own;
    (void)igraph_set_error_handler(hear_error);
    (void)igraph_set_warning_handler(hear_warning);
    (void)igraph_set_attribute_table(&igraph_cattribute_table);
    const gpb_status status = parse_in_plain_locale(r, syntax, prepared, stream);
    heard = NULL;
    guard_leave_igraph(before);
    return status;
}

static gpb_status read_prepared(reading *r, network_syntax syntax, network_text *prepared)
{
    enum { TREE_BYTES_PER_BYTE = 16 }; /* igraph holds all of a GML file as a tree */
    r->lines.number = 0;
    if (prepared->graphs == 0) {
        return READING_FAIL(r, "there is no %s graph in it", r->format);
    }
    TRY(buffer_require_memory((double)prepared->text.length * TREE_BYTES_PER_BYTE, r->error));
    FILE *stream = fmemopen(prepared->text.bytes, prepared->text.length, "r");
    if (stream == NULL) {
        return FAIL_MEMORY(r->error);
    }
    const gpb_status status = parse_guarded(r, syntax, prepared, stream);
    (void)fclose(stream);
    return status;
}

gpb_status network_read(reading *r, network_syntax syntax, network_preparer prepare)
{
    network_text prepared = {0};
    r->lines.number = 1;
    gpb_status status = prepare(r, &prepared);
    if (status == GPB_OK) {
        status = read_prepared(r, syntax, &prepared);
    }
    buffer_free(&prepared.text);
    memory_free(prepared.edge_lines);
    names_free(&prepared.ids);
    return status;
}
