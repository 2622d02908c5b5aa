#include "io/tables/ids.h"

#include "base/memory.h"

#include <stdlib.h>

typedef struct numbered_vertex {
    size_t id;
    size_t vertex; /* by first mention; NAME_ABSENT for one that is never mentioned */
} numbered_vertex;

static size_t id_of(const name_table *names, size_t vertex)
{
    size_t id = SIZE_MAX;
    (void)decimal_parse_count(names_get(names, vertex), &id);
    return id;
}

/* The least and the greatest id that the arcs from `start` on mention. */
static void id_range(const graph_builder *builder, size_t start, size_t *least, size_t *greatest)
{
    /* Only the two vertices of the first row may be missing from the others. */
    bool mentioned[2] = {false, false};
    for (size_t a = start; a < builder->arc_count; a++) {
        for (size_t i = 0; i < 2; i++) {
            mentioned[i] = mentioned[i] || builder->arcs[a].from == i || builder->arcs[a].to == i;
        }
    }
    *least = SIZE_MAX;
    *greatest = 0;
    for (size_t i = 0; i < builder->names.count; i++) {
        if (i >= 2 || mentioned[i]) {
            const size_t id = id_of(&builder->names, i);
            *least = id < *least ? id : *least;
            *greatest = id > *greatest ? id : *greatest;
        }
    }
}

/* The two ids of the first row, and the range of those in the other rows. */
typedef struct first_row {
    size_t n;
    size_t m;
    bool loop;
    size_t least;
    size_t greatest;
} first_row;

static first_row examine_first_row(const graph_builder *builder, size_t line)
{
    /* If the first row was the loop "n n", it named one vertex and left no arc. */
    first_row row = {.loop = builder->arc_count == 0 || builder->arcs[0].line != line};
    row.n = id_of(&builder->names, 0);
    row.m = id_of(&builder->names, !row.loop && builder->names.count > 1);
    id_range(builder, !row.loop, &row.least, &row.greatest);
    return row;
}

gpb_status ids_note_first_row(reading *r, size_t line, size_t rows, size_t third)
{
    const first_row row = examine_first_row(&r->builder, line);
    const size_t below = rows - 1;
    const bool counts =
        (row.greatest <= row.n && (row.m == below || (row.loop && third == below))) ||
        (row.greatest <= row.m && row.n == below);
    if (!counts || below < 2) {
        return GPB_OK;
    }
    return READING_NOTE(r,
                        "line %zu was taken as an edge, though it may state the numbers of "
                        "vertices and edges; --header yes skips it, and --header no confirms it",
                        line);
}

gpb_status ids_check_first_row(reading *r, size_t line, size_t rows)
{
    enum { ENOUGH_ROWS = 8, HUGE_COUNT = 100000000 };
    const first_row row = examine_first_row(&r->builder, line);
    const size_t n = row.n;
    const size_t m = row.m;
    /* If m is the number of rows below, ids from 1 make this rudy too, and detection names both
     * formats. If it is not, the row must be an odd edge: a loop, or one to a far-off id. */
    const bool odd_edge = row.loop || (m > n + 1 && rows >= ENOUGH_ROWS);
    const bool counts = m == rows - 1 ? row.least == 0 : odd_edge;
    const bool huge = (n >= HUGE_COUNT || m >= HUGE_COUNT) && row.greatest <= GPB_MAX_VERTICES;
    if (!huge && !(counts && row.greatest <= n)) {
        return GPB_OK;
    }
    r->lines.number = huge ? 0 : r->lines.number; /* leaves the word to a format with a header */
    return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, 0,
                   "the first row may be an edge, or may state %zu vertices and %zu edges (%zu "
                   "follow); choose --header no, or --header yes to skip it",
                   n, m, rows - 1);
}

static int compare_ids(const void *left, const void *right)
{
    const numbered_vertex *a = left;
    const numbered_vertex *b = right;
    if (a->id != b->id) {
        return a->id < b->id ? -1 : 1;
    }
    return (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

/* False unless every name is a whole number. */
static bool sort_ids(const name_table *names, numbered_vertex *sorted)
{
    for (size_t i = 0; i < names->count; i++) {
        sorted[i] = (numbered_vertex){id_of(names, i), i};
        if (sorted[i].id == SIZE_MAX) {
            return false;
        }
    }
    qsort(sorted, names->count, sizeof *sorted, compare_ids);
    return true;
}

/* Spreads the sorted ids over the range of n ids from `base`. False if they do not fit it. */
static bool fill_range(numbered_vertex *sorted, size_t seen, size_t base, size_t n)
{
    for (size_t i = 0; i < seen; i++) {
        if (sorted[i].id - base >= n || (i > 0 && sorted[i].id == sorted[i - 1].id)) {
            return false;
        }
    }
    for (size_t i = n; i-- > 0;) {
        const bool mentioned = seen > 0 && sorted[seen - 1].id == base + i;
        sorted[i] = mentioned ? sorted[--seen] : (numbered_vertex){base + i, NAME_ABSENT};
    }
    return true;
}

static gpb_status name_in_order(const graph_builder *builder, const numbered_vertex *sorted,
                                name_table *names, uint32_t *place, gpb_error *error)
{
    for (size_t i = 0; i < builder->n; i++) {
        char digits[24];
        (void)snprintf(digits, sizeof digits, "%zu", sorted[i].id);
        span name = span_of(digits);
        if (sorted[i].vertex != NAME_ABSENT) {
            name = names_get(&builder->names, sorted[i].vertex);
            place[sorted[i].vertex] = (uint32_t)i;
        }
        size_t number = 0;
        TRY(names_add(names, name, &number, error));
    }
    return GPB_OK;
}

static gpb_status renumber(graph_builder *builder, const numbered_vertex *sorted, gpb_error *error)
{
    name_table names = {0};
    uint32_t *place = NEW(uint32_t, builder->n);
    if (place == NULL) {
        return FAIL_MEMORY(error);
    }
    const gpb_status status = name_in_order(builder, sorted, &names, place, error);
    for (size_t a = 0; a < builder->arc_count; a++) {
        builder->arcs[a].from = place[builder->arcs[a].from];
        builder->arcs[a].to = place[builder->arcs[a].to];
    }
    for (size_t a = 0; a < builder->loops; a++) {
        builder->loop_arcs[a].from = builder->loop_arcs[a].to = place[builder->loop_arcs[a].to];
    }
    names_free(&builder->names);
    builder->names = names;
    memory_free(place);
    return status;
}

/* Two ids with one value. 007 and 7 may well be two codes, but 7.0 is how a table program writes 7
 * in a column that it takes for decimals. */
static gpb_status judge_spellings(reading *r, span one, span other)
{
    if (span_has(one, '.') || span_has(other, '.')) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, 0,
                       "the ids '%.*s' and '%.*s' may be one vertex or two; spell them alike",
                       SPAN_SHOWN(one), SPAN_SHOWN(other));
    }
    return READING_NOTE(r, "ids are text, so '%.*s' and '%.*s' are two vertices", SPAN_SHOWN(one),
                        SPAN_SHOWN(other));
}

static gpb_status note_ids(reading *r, const numbered_vertex *sorted, size_t seen)
{
    const name_table *names = &r->builder.names;
    for (size_t i = 1; i < seen; i++) {
        if (sorted[i].id == sorted[i - 1].id) {
            return judge_spellings(r, names_get(names, sorted[i - 1].vertex),
                                   names_get(names, sorted[i].vertex));
        }
    }
    if (sorted[seen - 1].id - (sorted[0].id > 0) >= seen) {
        return READING_NOTE(r,
                            "the ids from %zu to %zu have gaps, and only the %zu in use are "
                            "vertices; --vertices N makes the others isolated vertices",
                            sorted[0].id, sorted[seen - 1].id, seen);
    }
    return GPB_OK;
}

static gpb_status arrange(reading *r, size_t wanted, numbered_vertex *sorted)
{
    const size_t seen = r->builder.names.count;
    const bool numeric = sort_ids(&r->builder.names, sorted);
    const size_t base = seen == 0 || sorted[0].id > 0;
    r->builder.n = seen;
    if (wanted > seen && numeric && fill_range(sorted, seen, base, wanted)) {
        r->builder.n = wanted;
        TRY(READING_NOTE(r, "of the ids from %zu to %zu, %zu are in no edge and are isolated", base,
                         base + wanted - 1, wanted - seen));
    } else if (wanted > seen && r->options->vertices == 0) {
        TRY(READING_NOTE(r, "the file states %zu vertices, but its edges mention only %zu", wanted,
                         seen));
    } else if (wanted > seen && r->options->vertex_weights == NULL) {
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, 0,
                       "--vertices %zu needs ids from 0 or 1 within that range; to add isolated "
                       "vertices by name, list all vertices in --vertex-weights FILE",
                       wanted);
    } else if (numeric && seen > 0) {
        TRY(note_ids(r, sorted, seen));
    }
    return numeric ? renumber(&r->builder, sorted, r->error) : GPB_OK;
}

gpb_status ids_arrange(reading *r, size_t stated)
{
    const size_t wanted = r->options->vertices > 0 ? r->options->vertices : stated;
    const size_t room = wanted > r->builder.names.count ? wanted : r->builder.names.count;
    TRY(reading_set_order(r, room));
    numbered_vertex *sorted = NEW(numbered_vertex, room);
    if (sorted == NULL) {
        return FAIL_MEMORY(r->error);
    }
    r->open_ended = true;
    const gpb_status status = arrange(r, wanted, sorted);
    memory_free(sorted);
    return status;
}
