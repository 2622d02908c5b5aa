/* GraphML. Each <key> is declared again as a string, and under a name of its own: NetworkX writes
 * two keys named "weight" when some weights are integers, and igraph would keep only one. */
#include "io/formats/through_igraph.h"

#include <string.h>

/* The length of the markup that starts `text`; all of it if the markup is not closed. */
static size_t markup_length(span text)
{
    const char *close = span_starts(text, "<!--")        ? "-->"
                        : span_starts(text, "<![CDATA[") ? "]]>"
                                                         : NULL;
    if (close != NULL) {
        const char *end = span_find(text, close);
        return end != NULL ? (size_t)(end - text.start) + strlen(close) : text.length;
    }
    char quote = '\0';
    for (size_t i = 0; i < text.length; i++) {
        const char c = text.start[i];
        if (quote == '\0' && c == '>') {
            return i + 1;
        }
        if (quote == '\0' ? c == '"' || c == '\'' : c == quote) {
            quote = (char)(quote == '\0' ? c : '\0');
        }
    }
    return text.length;
}

/* The name of an opening tag, and the same without its namespace. */
static span tag_name(span tag)
{
    return (span){tag.start + 1, strcspn(tag.start + 1, " \t\n/>")};
}

static span local_name(span name)
{
    const char *colon = span_find(name, ":");
    return colon != NULL ? span_between(colon + 1, name.start + name.length) : name;
}

/* An attribute's value with its quotes; empty if the tag has no such attribute. */
static span quoted_attribute(span tag, const char *name)
{
    span rest = span_after(tag, 1 + tag_name(tag).length);
    for (const char *equals; (equals = span_find(rest, "=")) != NULL;) {
        const span value = span_trim(span_between(equals + 1, tag.start + tag.length));
        const char *end =
            value.length > 1 ? memchr(value.start + 1, value.start[0], value.length - 1) : NULL;
        if (end == NULL) {
            break;
        }
        if (span_is(span_trim(span_between(rest.start, equals)), name)) {
            return span_between(value.start, end + 1);
        }
        rest = span_between(end + 1, tag.start + tag.length);
    }
    return span_of("");
}

static gpb_status write_key(reading *r, buffer *text, span tag, const char *owner, bool closed)
{
    const span id = quoted_attribute(tag, "id");
    span name = quoted_attribute(tag, "attr.name");
    name = name.length > 0 ? name : id;
    char prefix[32];
    (void)snprintf(prefix, sizeof prefix, "%c%zu ", name.start[0], text->length);
    const span pieces[] = {span_of("<"),
                           tag_name(tag),
                           span_of(" id="),
                           id,
                           span_of(" for="),
                           span_of(owner),
                           span_of(" attr.type='string' attr.name="),
                           span_of(prefix),
                           span_after(name, 1),
                           span_of(closed ? "/>" : ">")};
    for (size_t i = 0; i < sizeof pieces / sizeof pieces[0]; i++) {
        TRY(buffer_append(text, pieces[i], r->error));
    }
    return GPB_OK;
}

/* Leaves out some markup, but not its line ends. */
static gpb_status skip_markup(reading *r, network_text *prepared, span markup)
{
    for (size_t i = 0; i < markup.length; i++) {
        if (markup.start[i] == '\n') {
            TRY(network_copy(r, prepared, 1));
        } else {
            r->lines.rest = span_after(r->lines.rest, 1);
        }
    }
    return GPB_OK;
}

static gpb_status declare_key(reading *r, network_text *prepared, span tag)
{
    const span owner = quoted_attribute(tag, "for");
    const bool for_all = owner.length == 0 || span_is_any(owner, "'all' \"all\"");
    const bool for_node = for_all || span_is_any(owner, "'node' \"node\"");
    const bool for_edge = for_all || span_is_any(owner, "'edge' \"edge\"");
    if ((!for_node && !for_edge) || quoted_attribute(tag, "id").length == 0) {
        return network_copy(r, prepared, tag.length);
    }
    if (for_all) {
        TRY(write_key(r, &prepared->text, tag, "'node'", true));
    }
    const bool closed = tag.start[tag.length - 2] == '/';
    TRY(write_key(r, &prepared->text, tag, for_edge ? "'edge'" : "'node'", closed));
    return skip_markup(r, prepared, tag);
}

static gpb_status prepare_markup(reading *r, network_text *prepared, span markup)
{
    const span name = local_name(tag_name(markup));
    if (span_is(name, "?xml")) { /* it may declare the encoding that the text had before */
        return skip_markup(r, prepared, markup);
    }
    if (span_is(name, "key")) {
        return declare_key(r, prepared, markup);
    }
    if (span_is(name, "hyperedge")) {
        return READING_FAIL(r, "a hyperedge cannot be part of a graph");
    }
    if (span_is(name, "!doctype") && span_has(markup, '[')) {
        return READING_FAIL(r, "entities are not expanded; do that with xmllint --noent --dropdtd");
    }
    TRY(network_count(r, prepared, name));
    return network_copy(r, prepared, markup.length);
}

static gpb_status prepare_graphml(reading *r, network_text *prepared)
{
    for (const char *open; (open = span_find(r->lines.rest, "<")) != NULL;) {
        TRY(network_copy(r, prepared, (size_t)(open - r->lines.rest.start)));
        TRY(prepare_markup(r, prepared, (span){open, markup_length(r->lines.rest)}));
    }
    return network_copy(r, prepared, r->lines.rest.length);
}

gpb_status read_graphml(reading *r)
{
    return network_read(r, NETWORK_GRAPHML, prepare_graphml);
}
