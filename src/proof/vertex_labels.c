#include "proof/vertex_labels.h"

#include "base/memory.h"
#include "io/text/text.h"

#include <string.h>

static const char HEX_DIGITS[] = "0123456789ABCDEF";

/* As in a URL, so a name is one word of visible ASCII. */
static void put_name(text_writer *out, const char *name)
{
    for (; *name != '\0'; name++) {
        const unsigned byte = (unsigned char)*name;
        const char escape[] = {'%', HEX_DIGITS[byte / 16], HEX_DIGITS[byte % 16]};
        const bool plain = byte > ' ' && byte <= '~' && byte != '%';
        put_bytes(out, plain ? name : escape, plain ? 1 : sizeof escape);
    }
}

void put_vertex_labels(text_writer *out, const gpb_problem *problem)
{
    if (mpz_cmp_ui(problem->unit, 1) != 0) {
        put_field(out, "# vertex-unit ", problem->unit);
    }
    for (size_t i = 0; problem->graph->info.has_names && i < problem->n; i++) {
        put_text(out, "# name ");
        put_small(out, (int64_t)i + 1, ' ');
        put_name(out, gpb_graph_vertex_name(problem->graph, i));
        put_text(out, "\n");
    }
}

/* ---- Reading ---- */

static int hex_value(char digit)
{
    const char *found = memchr(HEX_DIGITS, digit, sizeof HEX_DIGITS - 1);
    return found != NULL ? (int)(found - HEX_DIGITS) : -1;
}

/* Undoes put_name in place. The result is empty if the word is no name. */
static span decode_name(char *word, size_t length)
{
    size_t count = 0;
    for (size_t at = 0; at < length; at++) {
        int byte = (unsigned char)word[at];
        if (byte == '%') {
            const bool whole =
                at + 2 < length && hex_value(word[at + 1]) >= 0 && hex_value(word[at + 2]) >= 0;
            byte = whole ? 16 * hex_value(word[at + 1]) + hex_value(word[at + 2]) : 0;
            at += 2;
        }
        if (byte == 0) {
            return span_of("");
        }
        word[count++] = (char)byte;
    }
    return (span){word, count};
}

static void take_unit(span word, mpz_t unit)
{
    char digits[GPB_NUMBER_SIZE] = "";
    if (word.length < sizeof digits) {
        memcpy(digits, word.start, word.length);
    }
    if (mpz_set_str(unit, digits, 10) != 0 || !exact_unit_is_decimal(unit)) {
        mpz_set_ui(unit, 1);
    }
}

static gpb_status take_comments(buffer *comments, vertex_labels *labels, gpb_error *error)
{
    line_reader lines = lines_open("", buffer_span(comments));
    for (span line; lines_next(&lines, &line);) {
        span words[4];
        const size_t count = span_words(line, words, 4);
        size_t vertex = 0;
        if (count == 3 && span_is(words[1], "vertex-unit")) {
            take_unit(words[2], labels->unit);
        } else if (count == 4 && span_is(words[1], "name") && span_count(words[2], &vertex) &&
                   vertex == labels->names.count + 1) {
            const span name =
                decode_name(comments->bytes + (words[3].start - comments->bytes), words[3].length);
            TRY(name.length > 0 ? names_add(&labels->names, name, &vertex, error) : GPB_OK);
        }
    }
    return GPB_OK;
}

void vertex_labels_read(token_reader *in, vertex_labels *labels)
{
    *labels = (vertex_labels){0};
    mpz_init_set_ui(labels->unit, 1);
    buffer comments = {0};
    reader_comments(in, &comments);
    if (in->status == GPB_OK && comments.length > 0) {
        reader_adopt(in, take_comments(&comments, labels, in->error));
    }
    buffer_free(&comments);
}

void vertex_labels_free(vertex_labels *labels)
{
    names_free(&labels->names);
    mpz_clear(labels->unit);
}

/* ---- Using them ---- */

gpb_status vertex_labels_name(const vertex_labels *labels, gpb_graph *graph, gpb_error *error)
{
    const name_table *names = &labels->names;
    if (names->count != graph->n) {
        return GPB_OK;
    }
    graph->name_text = NEW(char, names->text.length);
    graph->name_offsets = NEW(size_t, graph->n);
    if (graph->name_text == NULL || graph->name_offsets == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(graph->name_text, names->text.bytes, names->text.length);
    memcpy(graph->name_offsets, names->offsets, graph->n * sizeof(size_t));
    graph->info.has_names = true;
    return GPB_OK;
}

void vertex_labels_match(const vertex_labels *labels, const gpb_graph *graph, uint32_t *vertex)
{
    for (size_t i = 0; i < graph->n; i++) {
        vertex[i] = UINT32_MAX; /* no label may serve two vertices */
    }
    bool same_names = graph->info.has_names && labels->names.count == graph->n;
    for (size_t v = 0; v < graph->n && same_names; v++) {
        const size_t i = names_find(&labels->names, span_of(gpb_graph_vertex_name(graph, v)));
        same_names = i != NAME_ABSENT && vertex[i] == UINT32_MAX;
        if (same_names) {
            vertex[i] = (uint32_t)v;
        }
    }
    for (size_t v = 0; v < graph->n && !same_names; v++) {
        vertex[v] = (uint32_t)v;
    }
}
