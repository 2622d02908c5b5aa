#include "io/tables/odd_names.h"

static bool is_number(const graph_builder *builder, size_t vertex)
{
    return decimal_is_valid(names_get(&builder->names, vertex));
}

/* Whether every edge has a number at the same one end, and a word at the other. */
static bool numbers_face_words(const graph_builder *builder)
{
    const bool numbers_first = builder->arc_count > 0 && is_number(builder, builder->arcs[0].from);
    for (size_t a = 0; a < builder->arc_count; a++) {
        if (is_number(builder, builder->arcs[a].from) != numbers_first ||
            is_number(builder, builder->arcs[a].to) == numbers_first) {
            return false;
        }
    }
    return builder->arc_count > 1;
}

gpb_status odd_names_note(reading *r, bool headed)
{
    enum { NUMBERS_PER_ODD_WORD = 3 };
    const graph_builder *builder = &r->builder;
    size_t words = 0;
    span first_word = span_of("");
    for (size_t i = 0; i < builder->names.count; i++) {
        const span name = names_get(&builder->names, i);
        if (span_is_any(name, "NA N/A #N/A <NA> NaN NULL None")) {
            return READING_NOTE(r,
                                "'%.*s' was taken as a vertex, though it may mark a missing value",
                                SPAN_SHOWN(name));
        }
        if (!is_number(builder, i) && words++ == 0) {
            first_word = name;
        }
    }
    if (!headed && numbers_face_words(builder)) {
        return READING_NOTE(r, "a column of numbers and a column of words were taken as the ends "
                               "of the edges, so each edge joins a number and a word");
    }
    if (words > 0 && words * NUMBERS_PER_ODD_WORD <= builder->names.count - words) {
        return READING_NOTE(r, "most ids are numbers, but '%.*s' is not, and is a vertex too",
                            SPAN_SHOWN(first_word));
    }
    return GPB_OK;
}
