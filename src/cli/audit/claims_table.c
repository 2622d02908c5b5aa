#include "cli/audit/claims_table.h"

#include "base/memory.h"
#include "cli/audit/claims_header.h"
#include "cli/audit/claims_numbers.h"
#include "cli/console.h"

#include <string.h>
#include <unistd.h>

typedef struct kept_text {
    struct kept_text *next;
    char text[];
} kept_text;

typedef struct claims_reader {
    const arguments *line;
    const char *path;
    buffer text;
    table_reader table;
    claims_header header;
    claims_numbers numbers;
    claims_table *claims;
    gpb_error *error;
} claims_reader;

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

static gpb_status set_option(claims_reader *in, const option_spec *spec, span cell, claims_row *row)
{
    /* This is how R, NumPy and MATLAB write an empty cell. */
    if (span_is_any(cell, "na nan")) {
        return GPB_OK;
    }
    if (spec->value == NULL && span_is_any(cell, "no false 0 0.0")) {
        arguments_unset(&row->line, spec->name);
        return GPB_OK;
    }
    if (spec->value == NULL && !span_is_any(cell, "yes true 1 1.0")) {
        return FAIL_LINE(in->error, &in->table.lines, "%s is yes or no, not '%.*s'", spec->name,
                         SPAN_SHOWN(cell));
    }
    char plain[GPB_NUMBER_SIZE];
    TRY(claims_number_take(&in->numbers, &in->table.lines, spec, &cell, plain, in->error));
    const char *value = option_takes_file(spec) ? keep_path(in, cell) : keep(in, cell, span_of(""));
    arguments_set(&row->line, spec, value);
    return value != NULL ? GPB_OK : GPB_ERROR_MEMORY;
}

static gpb_status take_cell(claims_reader *in, claims_column meaning, span cell, claims_row *row)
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

static gpb_status fill_row(claims_reader *in, claims_row *row)
{
    for (size_t i = 0; i < in->header.count; i++) {
        TRY(take_cell(in, in->header.columns[i], table_cell(&in->table, i), row));
    }
    if (in->table.count > in->header.count) {
        return FAIL_LINE(in->error, &in->table.lines, "%zu cells under %zu headings",
                         in->table.count, in->header.count);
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
        for (size_t i = 0; status == GPB_OK && i < in->header.count; i++) {
            status =
                claims_number_survey(&in->numbers, &in->table.lines, in->header.columns[i].spec,
                                     table_cell(&in->table, i), in->error);
        }
        if (status == GPB_ERROR_MEMORY) {
            return status;
        }
    }
    in->table.lines = first_row;
    return GPB_OK;
}

static claims_row blank_row(const arguments *line)
{
    claims_row row = {.name = "", .graph = "", .line = *line};
    row.line.operand = NULL;
    arguments_unset(&row.line, "output");
    return row;
}

static gpb_status read_rows(claims_reader *in)
{
    claims_table *claims = in->claims;
    for (gpb_status status; (status = next_cells(in)) != GPB_OK || in->table.count > 0;) {
        claims_row row = blank_row(in->line);
        status = status == GPB_OK ? fill_row(in, &row) : status;
        if (status == GPB_ERROR_INPUT) {
            row.fault = keep(in, span_of(in->error->message), span_of(""));
        }
        if (status != GPB_OK && row.fault == NULL) {
            return in->error->status;
        }
        if (claims->count == claims->room) {
            claims_row *rows =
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

/* ---- The file ---- */

static gpb_status decode_to_header(claims_reader *in, span bytes, const char *encoding,
                                   text_guess *guess)
{
    const char *name = file_display_name(in->path);
    buffer_free(&in->text);
    TRY(buffer_append(&in->text, bytes, in->error));
    TRY(text_decode(&in->text, name, encoding, guess, in->error));
    return claims_header_find(lines_open(name, buffer_span(&in->text)), &in->table, in->error);
}

/* --encoding may be meant for the graphs alone, so a table that makes no sense in it is also tried
 * as UTF-8. */
static gpb_status decode(claims_reader *in, span bytes)
{
    const char *encoding = option_text(in->line, "encoding");
    text_guess guess = {0};
    const gpb_status status = decode_to_header(in, bytes, encoding, &guess);
    if (status == GPB_ERROR_INPUT && encoding != NULL) {
        const gpb_error first = *in->error;
        if (decode_to_header(in, bytes, NULL, &guess) != GPB_OK || guess.code_page) {
            *in->error = first;
            return status;
        }
        return GPB_OK;
    }
    if (status == GPB_OK && guess.code_page && !option_given(in->line, "quiet")) {
        console_note("%s: the text is not UTF-8, and was read as Windows-1252; --encoding NAME "
                     "changes how names are spelled",
                     file_display_name(in->path));
    }
    return status;
}

static gpb_status read_table(claims_reader *in, buffer *bytes)
{
    TRY(file_load(in->path, bytes, in->error));
    TRY(file_unpack(bytes, file_display_name(in->path), in->error));
    TRY(decode(in, buffer_span(bytes)));
    TRY(claims_header_read(&in->table, option_given(in->line, "quiet"), &in->header, in->error));
    TRY(claims_numbers_start(in->line, in->table.delimiter, &in->numbers, in->error));
    TRY(survey_marks(in));
    return read_rows(in);
}

gpb_status claims_table_read(const arguments *line, claims_table *claims, gpb_error *error)
{
    *claims = (claims_table){0};
    claims_reader in = {
        .line = line, .path = option_text(line, "table"), .claims = claims, .error = error};
    buffer bytes = {0};
    const gpb_status status = read_table(&in, &bytes);
    table_close(&in.table);
    memory_free(in.header.columns);
    buffer_free(&in.text);
    buffer_free(&bytes);
    return status;
}

const char *claims_row_label(const claims_row *row)
{
    return row->name[0] != '\0' ? row->name : row->graph;
}

void claims_table_free(claims_table *claims)
{
    while (claims->texts != NULL) {
        kept_text *next = claims->texts->next;
        memory_free(claims->texts);
        claims->texts = next;
    }
    memory_free(claims->rows);
}
