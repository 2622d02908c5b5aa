/* From a table's file to its rows. A faulty row keeps its message, and the others are read. */
#include "base/memory.h"
#include "claims/claims.h"
#include "claims/claims_header.h"
#include "claims/claims_numbers.h"

#include <string.h>
#include <unistd.h>

typedef struct claims_reader {
    gpb_table *table;
    text_store *texts;
    arguments settings;
    const char *path;
    buffer bytes;
    buffer text;
    table_reader cells;
    const option_spec **columns; /* NULL for one that is ignored */
    const option_spec **maximised_columns;
    size_t column_count;
    claims_numbers numbers;
    gpb_error *error;
} claims_reader;

static const char *keep(claims_reader *in, span text)
{
    return texts_keep(in->texts, "%.*s", (int)text.length, text.start);
}

static void add_note(claims_reader *in, const char *note)
{
    const char **notes = &in->table->info.notes;
    *notes = *notes != NULL ? texts_keep(in->texts, "%s\n%s", *notes, note) : note;
}

/* ---- A row ---- */

/* A relative path starts at the table's folder, or else at the working folder. */
static const char *keep_path(claims_reader *in, span cell)
{
    const char *slash = strrchr(in->path, '/');
    const span folder = slash != NULL ? span_between(in->path, slash + 1) : span_of("./");
    const char *bare = keep(in, cell);
    const char *beside = texts_keep(in->texts, "%.*s%s", (int)folder.length, folder.start, bare);
    return bare[0] == '/' || (access(beside, F_OK) != 0 && access(bare, F_OK) == 0) ? bare : beside;
}

/* Also as R, NumPy and MATLAB write an empty cell. */
static bool is_empty(span cell)
{
    return cell.length == 0 || span_is_any(cell, "na nan");
}

static gpb_status take_cell(claims_reader *in, const option_spec *column, span cell,
                            claims_row *row)
{
    char number[GPB_NUMBER_SIZE];
    if (column == &NAME_COLUMN) {
        row->result.field[FIELD_NAME] = keep(in, cell);
    } else if (column == &GRAPH_COLUMN) {
        row->result.field[FIELD_GRAPH] = keep(in, cell);
        row->line.operand = keep_path(in, cell);
    } else if (is_empty(cell)) {
        return GPB_OK;
    } else if (column->value != NULL) {
        TRY(claims_number_take(&in->numbers, &in->cells.lines, column, &cell, number, in->error));
        const char *value = keep(in, cell);
        arguments_set(&row->line, column,
                      option_names_file(column, value) ? keep_path(in, cell) : value);
    } else if (span_is_any(cell, "yes true 1 1.0")) {
        arguments_set(&row->line, column, "");
    } else if (span_is_any(cell, "no false 0 0.0")) {
        arguments_unset(&row->line, column->name);
    } else {
        return FAIL_LINE(in->error, &in->cells.lines, "%s is yes or no, not '%.*s'", column->name,
                         SPAN_SHOWN(cell));
    }
    return GPB_OK;
}

/* What the columns mean depends on the row's objective. */
static const option_spec *const *columns_of_row(claims_reader *in)
{
    const char *chosen = option_text(&in->settings, "objective");
    for (size_t i = 0; i < in->column_count; i++) {
        const span cell = table_cell(&in->cells, i);
        if (in->columns[i] == option_find(&OBJECTIVE_OPTIONS, "objective") && !is_empty(cell)) {
            chosen = keep(in, cell);
        }
    }
    return claims_objective_is_maximised(chosen) ? in->maximised_columns : in->columns;
}

static gpb_status fill_row(claims_reader *in, claims_row *row)
{
    const option_spec *const *columns = columns_of_row(in);
    for (size_t i = 0; i < in->column_count; i++) {
        const span cell = table_cell(&in->cells, i);
        if (columns[i] == NULL || cell.length == 0) {
            continue;
        }
        for (size_t j = 0; j < i && !is_empty(cell); j++) {
            if (columns[j] == columns[i] && !is_empty(table_cell(&in->cells, j))) {
                return FAIL_LINE(in->error, &in->cells.lines,
                                 "columns %zu and %zu mean the same for a maximised objective",
                                 j + 1, i + 1);
            }
        }
        TRY(take_cell(in, columns[i], cell, row));
    }
    if (in->cells.count > in->column_count) {
        return FAIL_LINE(in->error, &in->cells.lines, "%zu cells under %zu headings",
                         in->cells.count, in->column_count);
    }
    return row->line.operand != NULL ? GPB_OK
                                     : FAIL_LINE(in->error, &in->cells.lines, "no graph is named");
}

/* ---- All rows ---- */

/* False after the last row. After a stray quotation mark, reading goes on at the next line. */
static bool next_row(claims_reader *in, gpb_status *status)
{
    line_reader bookmark = in->cells.lines;
    *status = table_next(&in->cells, in->error);
    if (*status != GPB_OK) {
        for (span skipped; bookmark.number < in->cells.line;) {
            (void)lines_next(&bookmark, &skipped);
        }
        in->cells.lines = bookmark;
    }
    return *status != GPB_OK || in->cells.count > 0;
}

/* A first pass, which counts the rows and learns the decimal mark. Faults are left to the second.
 */
static gpb_status survey_rows(claims_reader *in, size_t *count)
{
    const line_reader first_row = in->cells.lines;
    for (gpb_status status; next_row(in, &status); ++*count) {
        for (size_t i = 0; status == GPB_OK && i < in->column_count; i++) {
            status = claims_number_survey(&in->numbers, &in->cells.lines, in->columns[i],
                                          table_cell(&in->cells, i), in->error);
        }
        TRY(status == GPB_ERROR_INPUT ? GPB_OK : status);
    }
    if (*count == 0) {
        return FAIL_LINE(in->error, &in->cells.lines, "no row follows the header");
    }
    in->cells.lines = first_row;
    return GPB_OK;
}

static gpb_status read_rows(claims_reader *in)
{
    gpb_table *table = in->table;
    TRY(claims_numbers_start(&in->settings, in->cells.delimiter, &in->numbers, in->error));
    TRY(survey_rows(in, &table->info.rows));
    TRY(buffer_require_memory((double)table->info.rows * (double)sizeof(claims_row), in->error));
    table->rows = NEW(claims_row, table->info.rows);
    if (table->rows == NULL) {
        return FAIL_MEMORY(in->error);
    }
    for (claims_row *row = table->rows; row < table->rows + table->info.rows; row++) {
        *row = (claims_row){.line = in->settings, .result = result_pending("", "")};
        gpb_status status = GPB_OK;
        (void)next_row(in, &status);
        status = status == GPB_OK ? fill_row(in, row) : status;
        TRY(status == GPB_ERROR_INPUT ? GPB_OK : status);
        row->fault = status != GPB_OK ? keep(in, span_of(in->error->message)) : NULL;
    }
    return GPB_OK;
}

/* ---- The file ---- */

static gpb_status read_settings(claims_reader *in)
{
    const gpb_table_options *options = &in->table->options;
    for (size_t i = 0; i < options->setting_count; i++) {
        const gpb_setting given = options->settings[i];
        const option_spec *spec = claims_option(span_of(given.name));
        if (spec == NULL) {
            return FAIL(in->error, GPB_ERROR_INPUT, "%s is not an option of a table", given.name);
        }
        if ((spec->value != NULL) != (given.value != NULL && given.value[0] != '\0')) {
            return FAIL(in->error, GPB_ERROR_INPUT, "--%s %s value", spec->name,
                        spec->value != NULL ? "needs a" : "takes no");
        }
        arguments_set(&in->settings, spec,
                      spec->value != NULL ? keep(in, span_of(given.value)) : "");
    }
    gpb_solve_options trial = GPB_SOLVE_OPTIONS_INIT;
    return solver_options(&in->settings, &trial, in->error); /* one message, and not one a row */
}

static gpb_status decode_to_header(claims_reader *in, const char *encoding, text_guess *guess)
{
    const char *name = file_display_name(in->path);
    buffer_free(&in->text);
    TRY(buffer_append(&in->text, buffer_span(&in->bytes), in->error));
    TRY(text_decode(&in->text, name, encoding, guess, in->error));
    return claims_header_find(lines_open(name, buffer_span(&in->text)), &in->cells, in->error);
}

/* The encoding may be meant for the graphs alone, so a table that makes no sense in it is also
 * tried as UTF-8. */
static gpb_status decode(claims_reader *in)
{
    const char *encoding = option_text(&in->settings, "encoding");
    text_guess guess = {0};
    const gpb_status status = decode_to_header(in, encoding, &guess);
    if (status == GPB_ERROR_INPUT && encoding != NULL) {
        const gpb_error first = *in->error;
        if (decode_to_header(in, NULL, &guess) == GPB_OK && !guess.code_page) {
            return GPB_OK;
        }
        *in->error = first;
    } else if (guess.code_page) {
        add_note(in, "the text is not UTF-8, and was read as Windows-1252; --encoding NAME changes "
                     "how names are spelled");
    }
    return status;
}

static gpb_status read_columns(claims_reader *in)
{
    in->column_count = in->cells.count;
    in->columns = NEW(const option_spec *, in->column_count);
    in->maximised_columns = NEW(const option_spec *, in->column_count);
    if (in->columns == NULL || in->maximised_columns == NULL) {
        return FAIL_MEMORY(in->error);
    }
    for (size_t i = 0; i < in->column_count; i++) {
        const span heading = in->cells.cells[i];
        in->columns[i] = claims_column(heading);
        in->maximised_columns[i] = claims_column_if_maximised(heading);
        for (size_t j = 0; j < i && in->columns[i] != NULL; j++) {
            if (in->columns[j] == in->columns[i]) {
                return FAIL_LINE(in->error, &in->cells.lines, "columns %zu and %zu mean the same",
                                 j + 1, i + 1);
            }
        }
        /* pandas and R number the rows in a column without a heading. */
        if (in->columns[i] == NULL && heading.length > 0) {
            add_note(in, texts_keep(in->texts, "the column '%.*s' is not an option, and is ignored",
                                    SPAN_SHOWN(heading)));
        }
    }
    return GPB_OK;
}

static gpb_status read_table(claims_reader *in)
{
    TRY(read_settings(in));
    TRY(file_load(in->path, &in->bytes, in->error));
    TRY(file_unpack(&in->bytes, file_display_name(in->path), in->error));
    TRY(decode(in));
    TRY(read_columns(in));
    return read_rows(in);
}

gpb_status claims_read(gpb_table *table, const char *path, gpb_error *error)
{
    claims_reader in = {.table = table, .texts = &table->texts, .path = path, .error = error};
    const gpb_status status = read_table(&in);
    table_close(&in.cells);
    memory_free((void *)in.columns);
    memory_free((void *)in.maximised_columns);
    buffer_free(&in.text);
    buffer_free(&in.bytes);
    return status;
}
