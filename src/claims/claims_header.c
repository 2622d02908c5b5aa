#include "claims/claims_header.h"

#include "options/posing.h"

const option_spec GRAPH_COLUMN = {"graph", "FILE", ""};
const option_spec NAME_COLUMN = {"name", "NAME", ""};

static bool names_option(span heading, const option_spec *spec)
{
    char bare[32] = "";
    for (size_t from = 0, to = 0; spec->name[from] != '\0'; from++) {
        if (spec->name[from] != '-') {
            bare[to++] = spec->name[from];
        }
    }
    return table_heading_is(heading, bare);
}

const option_spec *claims_option(span heading)
{
    static const option_group *const GROUPS[] = {&CLAIM_OPTIONS,     &PROBLEM_OPTIONS,
                                                 &OBJECTIVE_OPTIONS, &READING_OPTIONS,
                                                 &SOLVER_OPTIONS,    NULL};
    for (const option_group *const *group = GROUPS; *group != NULL; group++) {
        for (const option_spec *spec = (*group)->options; spec->name != NULL; spec++) {
            if (names_option(heading, spec)) {
                return spec;
            }
        }
    }
    return NULL;
}

const option_spec *claims_column(span heading)
{
    static const char *const SYNONYMS[][2] = {
        {"k", "parts"}, {"lowerbound", "claim"}, {"upperbound cut", "claim-cut"}};
    if (table_heading_is(heading, "graph file graphfile")) {
        return &GRAPH_COLUMN;
    }
    for (size_t i = 0; i < sizeof SYNONYMS / sizeof *SYNONYMS; i++) {
        heading = table_heading_is(heading, SYNONYMS[i][0]) ? span_of(SYNONYMS[i][1]) : heading;
    }
    return table_heading_is(heading, "name label") ? &NAME_COLUMN : claims_option(heading);
}

const option_spec *claims_column_if_maximised(span heading)
{
    if (table_heading_is(heading, "lowerbound")) {
        return claims_option(span_of("claim-cut"));
    }
    return claims_column(table_heading_is(heading, "upperbound") ? span_of("claim") : heading);
}

/* A way to look for the header. A title may have the word "graph" in it too, so the ways that could
 * take one for the header come last, and ask for more. */
typedef struct header_search {
    const char *delimiters;
    size_t least_cells;
    bool mostly_known; /* more than half of the headings must mean something */
} header_search;

static bool is_header(const table_reader *table, const header_search *search)
{
    size_t graphs = 0;
    size_t known = 0;
    for (size_t i = 0; i < table->count; i++) {
        const option_spec *column = claims_column(table->cells[i]);
        graphs += column == &GRAPH_COLUMN;
        known += column != NULL;
    }
    return graphs > 0 && table->count >= search->least_cells &&
           (!search->mostly_known || 2 * known > table->count);
}

/* GPB_ERROR_INPUT, without a message, means that there is no such row. */
static gpb_status search_rows(line_reader lines, const header_search *search, table_reader *table,
                              gpb_error *error)
{
    span skipped;
    do {
        for (const char *delimiter = search->delimiters; *delimiter != '\0'; delimiter++) {
            table_close(table);
            *table = table_open(lines, *delimiter, "");
            const gpb_status status = table_next(table, error);
            if (status == GPB_ERROR_MEMORY || (status == GPB_OK && is_header(table, search))) {
                return status;
            }
        }
    } while (lines_next_filled(&lines, "", &skipped));
    return GPB_ERROR_INPUT;
}

gpb_status claims_header_find(line_reader lines, table_reader *table, gpb_error *error)
{
    static const header_search SEARCHES[] = {{"\t;,|", 2, false}, {" ", 2, true}, {"\t", 1, true}};
    for (size_t i = 0; i < sizeof SEARCHES / sizeof *SEARCHES; i++) {
        const gpb_status status = search_rows(lines, &SEARCHES[i], table, error);
        if (status != GPB_ERROR_INPUT) {
            return status;
        }
    }
    return FAIL_AT(error, GPB_ERROR_INPUT, lines.name, 0,
                   "no row names the columns; it should read like graph,parts,claim");
}
