#include "cli/audit/claims_header.h"

#include "base/memory.h"
#include "cli/audit/line_audit.h"

static const option_group *const ROW_GROUPS[] = {&CLAIM_OPTIONS, &PROBLEM_OPTIONS, &READING_OPTIONS,
                                                 &SOLVER_OPTIONS, NULL};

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

static claims_column identify_column(span heading)
{
    static const char *const SYNONYMS[][2] = {
        {"k", "parts"}, {"lowerbound", "claim"}, {"upperbound cut", "claim-cut"}};
    if (table_heading_is(heading, "graph file graphfile")) {
        return (claims_column){.kind = COLUMN_GRAPH};
    }
    for (size_t i = 0; i < sizeof SYNONYMS / sizeof *SYNONYMS; i++) {
        heading = table_heading_is(heading, SYNONYMS[i][0]) ? span_of(SYNONYMS[i][1]) : heading;
    }
    for (const option_group *const *group = ROW_GROUPS; *group != NULL; group++) {
        for (const option_spec *spec = (*group)->options; spec->name != NULL; spec++) {
            if (names_option(heading, spec)) {
                return (claims_column){.kind = COLUMN_OPTION, .spec = spec};
            }
        }
    }
    return (claims_column){.kind = table_heading_is(heading, "name label") ? COLUMN_NAME
                                                                           : COLUMN_IGNORED};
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
        const claims_column_kind kind = identify_column(table->cells[i]).kind;
        graphs += kind == COLUMN_GRAPH;
        known += kind != COLUMN_IGNORED;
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

gpb_status claims_header_read(const table_reader *table, bool quiet, claims_header *header,
                              gpb_error *error)
{
    *header = (claims_header){NEW(claims_column, table->count), table->count};
    if (header->columns == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < table->count; i++) {
        const claims_column found = identify_column(table->cells[i]);
        header->columns[i] = found;
        for (size_t j = 0; j < i && found.kind != COLUMN_IGNORED; j++) {
            if (header->columns[j].kind == found.kind && header->columns[j].spec == found.spec) {
                return FAIL_LINE(error, &table->lines, "columns %zu and %zu mean the same", j + 1,
                                 i + 1);
            }
        }
        /* pandas and R number the rows in a column without a heading. */
        if (found.kind == COLUMN_IGNORED && table->cells[i].length > 0 && !quiet) {
            console_note("%s: the column '%.*s' is not an option, and is ignored",
                         table->lines.name, SPAN_SHOWN(table->cells[i]));
        }
    }
    return GPB_OK;
}
