#include "cli/audit/claims.h"

#include "base/memory.h"
#include "cli/audit/inquiry.h"
#include "io/reading.h"
#include "io/text/table.h"

#include <string.h>
#include <unistd.h>

typedef struct kept_text {
    struct kept_text *next;
    char text[];
} kept_text;

typedef enum column_kind { COLUMN_IGNORED, COLUMN_NAME, COLUMN_GRAPH, COLUMN_OPTION } column_kind;

typedef struct column {
    column_kind kind;
    const option_spec *spec; /* of COLUMN_OPTION */
} column;

typedef struct claims_reader {
    const arguments *line;
    const char *path;
    table_reader table;
    column *columns;
    size_t column_count;
    decimal_marks marks; /* of all the numbers in the table */
    claim_table *claims;
    gpb_error *error;
} claims_reader;

static const option_group *const ROW_GROUPS[] = {&CLAIM_OPTIONS, &PROBLEM_OPTIONS, &READING_OPTIONS,
                                                 &SOLVER_OPTIONS, NULL};
static const char GRAPH_HEADINGS[] = "graph file graphfile";

/* A copy of two pieces joined, which lives as long as the table; NULL if memory ran out. */
static char *keep(claims_reader *in, span first, span second)
{
    kept_text *kept = memory_new(1, sizeof *kept + first.length + second.length + 1);
    if (kept == NULL) {
        error_set(in->error, GPB_ERROR_MEMORY, "out of memory");
        return NULL;
    }
    memcpy(kept->text, first.start, first.length);
    memcpy(kept->text + first.length, second.start, second.length);
    kept->next = in->claims->texts;
    in->claims->texts = kept;
    return kept->text;
}

/* ---- The header ---- */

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

static column identify_column(span heading)
{
    static const char *const SYNONYMS[][2] = {
        {"k", "parts"}, {"lowerbound", "claim"}, {"upperbound cut", "claim-cut"}};
    if (table_heading_is(heading, GRAPH_HEADINGS)) {
        return (column){.kind = COLUMN_GRAPH};
    }
    for (size_t i = 0; i < sizeof SYNONYMS / sizeof *SYNONYMS; i++) {
        heading = table_heading_is(heading, SYNONYMS[i][0]) ? span_of(SYNONYMS[i][1]) : heading;
    }
    for (const option_group *const *group = ROW_GROUPS; *group != NULL; group++) {
        for (const option_spec *spec = (*group)->options; spec->name != NULL; spec++) {
            if (names_option(heading, spec)) {
                return (column){.kind = COLUMN_OPTION, .spec = spec};
            }
        }
    }
    return (column){.kind = table_heading_is(heading, "name label") ? COLUMN_NAME : COLUMN_IGNORED};
}

static bool is_header(const table_reader *table)
{
    bool found = false;
    for (size_t i = 0; i < table->count; i++) {
        found = found || table_heading_is(table->cells[i], GRAPH_HEADINGS);
    }
    return found && table->count > 1;
}

/* The header is the first row with a graph column, and it tells the delimiter. */
static gpb_status find_header(claims_reader *in, span text)
{
    line_reader lines = lines_open(file_display_name(in->path), text);
    span skipped;
    do {
        for (const char *delimiter = "\t;,"; *delimiter != '\0'; delimiter++) {
            table_close(&in->table);
            in->table = table_open(lines, *delimiter, "");
            const gpb_status status = table_next(&in->table, in->error);
            if (status == GPB_ERROR_MEMORY || (status == GPB_OK && is_header(&in->table))) {
                return status;
            }
        }
    } while (lines_next_filled(&lines, "", &skipped));
    return FAIL_AT(in->error, GPB_ERROR_INPUT, lines.name, 0,
                   "no row names the columns; it should read like graph,parts,claim");
}

static gpb_status read_columns(claims_reader *in)
{
    const table_reader *table = &in->table;
    in->column_count = table->count;
    in->columns = NEW(column, table->count);
    if (in->columns == NULL) {
        return FAIL_MEMORY(in->error);
    }
    for (size_t i = 0; i < table->count; i++) {
        const column found = identify_column(table->cells[i]);
        in->columns[i] = found;
        for (size_t j = 0; j < i && found.kind != COLUMN_IGNORED; j++) {
            if (in->columns[j].kind == found.kind && in->columns[j].spec == found.spec) {
                return FAIL_LINE(in->error, &table->lines, "columns %zu and %zu mean the same",
                                 j + 1, i + 1);
            }
        }
        if (found.kind == COLUMN_IGNORED && !option_given(in->line, "quiet")) {
            console_note("%s: the column '%.*s' is not an option, and is ignored",
                         table->lines.name, SPAN_SHOWN(table->cells[i]));
        }
    }
    return GPB_OK;
}

/* ---- The rows ---- */

/* A relative path starts at the table's folder, or else at the working folder. */
static char *keep_path(claims_reader *in, span cell)
{
    const char *slash = strrchr(in->path, '/');
    const span folder = slash != NULL ? span_between(in->path, slash + 1) : span_of("./");
    char *path = keep(in, cell.start[0] == '/' ? span_of("") : folder, cell);
    char *bare = path != NULL ? path + strlen(path) - cell.length : NULL;
    return path != NULL && access(path, F_OK) != 0 && access(bare, F_OK) == 0 ? bare : path;
}

static bool takes_number(const option_spec *spec)
{
    return spec != NULL && spec->value != NULL &&
           span_is_any(span_of(spec->value), "value w percent e seconds");
}

/* Reads a number in any spelling that a graph's weights may have, and adds what it shows about the
 * decimal mark to `marks`. A doubtful mark is taken as the decimal one. */
static gpb_status spell_plainly(const claims_reader *in, span cell, decimal_marks *marks,
                                char plain[GPB_NUMBER_SIZE])
{
    const gpb_read_options options = GPB_READ_OPTIONS_INIT;
    reading r = {
        .options = &options, .lines = in->table.lines, .marks = *marks, .error = in->error};
    decimal number;
    const gpb_status status = reading_spelled_weight(&r, cell, &number);
    if (status == GPB_OK) {
        decimal_format(number, &r.builder.pool, plain);
        *marks = r.marks;
    }
    builder_free(&r.builder);
    return status;
}

/* 380.000 and 380,000 are 380 only if the table's other numbers, or its semicolons, say so. What
 * is no number at all is left for its option to refuse. */
static gpb_status take_number(claims_reader *in, span *cell, char plain[GPB_NUMBER_SIZE])
{
    decimal_marks own = {0};
    const gpb_status status = spell_plainly(in, *cell, &own, plain);
    if (status != GPB_OK) {
        return status == GPB_ERROR_MEMORY ? status : GPB_OK;
    }
    const bool points = in->marks.point > 0;
    const bool commas = in->marks.comma > 0 || (in->table.delimiter == ';' && !points);
    if ((own.doubtful_point > 0 && commas) || (own.doubtful_comma > 0 && (points || !commas))) {
        return FAIL_LINE(in->error, &in->table.lines,
                         "the mark in %.*s may be a decimal mark or may group thousands; add a "
                         "zero at the end if it is the first, and remove it if it is the second",
                         SPAN_SHOWN(*cell));
    }
    *cell = span_of(plain);
    return GPB_OK;
}

static gpb_status set_option(claims_reader *in, const option_spec *spec, span cell, claim_row *row)
{
    if (spec->value == NULL && span_is_any(cell, "no false 0")) {
        arguments_unset(&row->line, spec->name);
        return GPB_OK;
    }
    if (spec->value == NULL && !span_is_any(cell, "yes true 1")) {
        return FAIL_LINE(in->error, &in->table.lines, "%s is yes or no, not '%.*s'", spec->name,
                         SPAN_SHOWN(cell));
    }
    char plain[GPB_NUMBER_SIZE];
    if (takes_number(spec)) {
        TRY(take_number(in, &cell, plain));
    }
    const char *value = option_takes_file(spec) ? keep_path(in, cell) : keep(in, cell, span_of(""));
    arguments_set(&row->line, spec, value);
    return value != NULL ? GPB_OK : GPB_ERROR_MEMORY;
}

static gpb_status take_cell(claims_reader *in, column meaning, span cell, claim_row *row)
{
    if (cell.length == 0 || meaning.kind == COLUMN_IGNORED) {
        return GPB_OK;
    }
    if (meaning.kind == COLUMN_OPTION) {
        return set_option(in, meaning.spec, cell, row);
    }
    const char *text = keep(in, cell, span_of(""));
    if (meaning.kind == COLUMN_NAME) {
        row->name = text;
        return text != NULL ? GPB_OK : GPB_ERROR_MEMORY;
    }
    row->graph = text;
    row->line.operand = keep_path(in, cell);
    return text != NULL && row->line.operand != NULL ? GPB_OK : GPB_ERROR_MEMORY;
}

static gpb_status fill_row(claims_reader *in, claim_row *row)
{
    for (size_t i = 0; i < in->column_count; i++) {
        TRY(take_cell(in, in->columns[i], table_cell(&in->table, i), row));
    }
    if (in->table.count > in->column_count) {
        return FAIL_LINE(in->error, &in->table.lines, "%zu cells under %zu headings",
                         in->table.count, in->column_count);
    }
    return row->line.operand != NULL ? GPB_OK
                                     : FAIL_LINE(in->error, &in->table.lines, "no graph is named");
}

/* After a stray quotation mark, reading goes on at the next line. */
static gpb_status next_cells(claims_reader *in)
{
    line_reader bookmark = in->table.lines;
    const gpb_status status = table_next(&in->table, in->error);
    if (status != GPB_OK) {
        for (span skipped; bookmark.number < in->table.line;) {
            (void)lines_next(&bookmark, &skipped);
        }
        in->table.lines = bookmark;
    }
    return status;
}

/* A first pass over the rows, whose faults are left to the second. */
static gpb_status survey_marks(claims_reader *in)
{
    const line_reader first_row = in->table.lines;
    for (gpb_status status; (status = next_cells(in)) != GPB_OK || in->table.count > 0;) {
        for (size_t i = 0; status == GPB_OK && i < in->column_count; i++) {
            char plain[GPB_NUMBER_SIZE];
            const span cell = table_cell(&in->table, i);
            if (cell.length > 0 && takes_number(in->columns[i].spec)) {
                status = spell_plainly(in, cell, &in->marks, plain);
            }
        }
        if (status == GPB_ERROR_MEMORY) {
            return status;
        }
    }
    in->table.lines = first_row;
    return GPB_OK;
}

static claim_row blank_row(const arguments *line)
{
    claim_row row = {.name = "", .graph = "", .line = *line};
    row.line.operand = NULL;
    arguments_unset(&row.line, "output");
    return row;
}

static gpb_status read_rows(claims_reader *in)
{
    claim_table *claims = in->claims;
    for (gpb_status status; (status = next_cells(in)) != GPB_OK || in->table.count > 0;) {
        claim_row row = blank_row(in->line);
        status = status == GPB_OK ? fill_row(in, &row) : status;
        if (status == GPB_ERROR_INPUT) {
            row.fault = keep(in, span_of(in->error->message), span_of(""));
        }
        if (status != GPB_OK && row.fault == NULL) {
            return in->error->status;
        }
        if (claims->count == claims->room) {
            claim_row *rows =
                array_grow(claims->rows, &claims->room, claims->count + 1, sizeof row, in->error);
            if (rows == NULL) {
                return GPB_ERROR_MEMORY;
            }
            claims->rows = rows;
        }
        claims->rows[claims->count++] = row;
    }
    return claims->count > 0 ? GPB_OK
                             : FAIL_LINE(in->error, &in->table.lines, "no row follows the header");
}

static gpb_status read_table(claims_reader *in, buffer *text)
{
    TRY(text_load(in->path, NULL, text, in->error));
    TRY(find_header(in, buffer_span(text)));
    TRY(read_columns(in));
    TRY(survey_marks(in));
    return read_rows(in);
}

gpb_status claims_read(const arguments *line, claim_table *claims, gpb_error *error)
{
    *claims = (claim_table){0};
    claims_reader in = {
        .line = line, .path = option_text(line, "table"), .claims = claims, .error = error};
    buffer text = {0};
    const gpb_status status = read_table(&in, &text);
    table_close(&in.table);
    memory_free(in.columns);
    buffer_free(&text);
    return status;
}

void claims_free(claim_table *claims)
{
    while (claims->texts != NULL) {
        kept_text *next = claims->texts->next;
        memory_free(claims->texts);
        claims->texts = next;
    }
    memory_free(claims->rows);
}
