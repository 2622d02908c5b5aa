#include "claims/claims.h"

#include "base/memory.h"
#include "claims/row_files.h"

#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>

/* ---- Texts ---- */

typedef struct kept_text {
    struct kept_text *before;
    char text[];
} kept_text;

const char *texts_keep(text_store *texts, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(NULL, 0, format, values);
    va_end(values);
    kept_text *kept = length >= 0 ? memory_new(1, sizeof *kept + (size_t)length + 1) : NULL;
    if (kept == NULL) {
        texts->out_of_memory = true;
        return "";
    }
    va_start(values, format);
    (void)vsnprintf(kept->text, (size_t)length + 1, format, values);
    va_end(values);
    kept->before = texts->last;
    texts->last = kept;
    return kept->text;
}

gpb_status texts_status(const text_store *texts, gpb_error *error)
{
    return texts->out_of_memory ? FAIL_MEMORY(error) : GPB_OK;
}

void texts_free(text_store *texts)
{
    while (texts->last != NULL) {
        kept_text *before = texts->last->before;
        memory_free(texts->last);
        texts->last = before;
    }
}

/* ---- A row's result ---- */

const char *const FIELD_NAMES[FIELD_COUNT] = {
    "name",
    "graph",
    "problem",
    "claim",
    "claim_cut",
    "given_cut",
    "lower_bound",
    "upper_bound",
    "gap_percent",
    "verdict",
    "reason",
    "relaxation",
    "relaxation_value",
    "status",
    "seconds",
    "certificate",
    "partition",
    "vertices",
    "groups",
    "capacity",
    "stopped_at_claim",
    "outlook",
    "second_opinion",
    "objective",
    "constrained",
    "lower_fraction",
    "upper_fraction",
    "effort",
    "seal",
};

row_result result_pending(const char *name, const char *graph)
{
    row_result result = {{name, graph}};
    for (row_field field = FIELD_PROBLEM; field < FIELD_COUNT; field++) {
        result.field[field] = field == FIELD_VERDICT ? "pending" : "";
    }
    return result;
}

bool result_is(const row_result *result, row_field field, const char *text)
{
    return strcmp(result->field[field], text) == 0;
}

bool result_has(const row_result *result, row_field field)
{
    return result->field[field][0] != '\0';
}

bool claims_objective_is_maximised(const char *name)
{
    for (gpb_objective kind = 0; name != NULL && gpb_objective_name(kind) != NULL; kind++) {
        if (strcmp(name, gpb_objective_name(kind)) == 0) {
            return kind != GPB_OBJECTIVE_MIN_CUT && kind != GPB_OBJECTIVE_CLUSTER_EDITING;
        }
    }
    return false;
}

bool result_is_final(const row_result *result)
{
    const bool claims = result_has(result, FIELD_CLAIM) || result_has(result, FIELD_CLAIM_CUT);
    const bool solved = result_has(result, FIELD_CERTIFICATE);
    return result_is(result, FIELD_VERDICT, "false") || result_is(result, FIELD_GAP_PERCENT, "0") ||
           (result_is(result, FIELD_VERDICT, "proved") && (claims || !solved));
}

const char *gpb_table_column(size_t index)
{
    return index < FIELD_EFFORT ? FIELD_NAMES[index] : NULL;
}

const char *gpb_table_cell(const gpb_table *table, size_t row, const char *column)
{
    for (row_field field = 0; field < FIELD_EFFORT && row < table->info.rows; field++) {
        if (strcmp(column, FIELD_NAMES[field]) == 0) {
            return table->rows[row].result.field[field];
        }
    }
    return NULL;
}

/* ---- The table and its folder ---- */

static const char *const RESULT_FILES[] = {[GPB_TABLE_CSV] = "results.csv",
                                           [GPB_TABLE_MARKDOWN] = "results.md",
                                           [GPB_TABLE_LATEX] = "results.tex"};

/* As mkdir -p. A failure shows when a file is tried. */
static void make_folder(const char *folder)
{
    char path[FILENAME_MAX] = "";
    for (size_t i = 0; folder[i] != '\0'; i++) {
        path[i] = folder[i];
        if (folder[i + 1] == '/' || folder[i + 1] == '\0') {
            (void)mkdir(path, 0777);
        }
    }
}

/* So that a folder that cannot take the results shows before a long run, and not after it. */
static gpb_status try_folder(const gpb_table *table, const char *claims_path, gpb_error *error)
{
    make_folder(table->folder);
    for (gpb_table_format format = 0; format <= GPB_TABLE_LATEX; format++) {
        char path[FILENAME_MAX];
        struct stat claims;
        struct stat results;
        if (stat(folder_path(table, RESULT_FILES[format], path), &results) == 0 &&
            stat(claims_path, &claims) == 0 && claims.st_dev == results.st_dev &&
            claims.st_ino == results.st_ino) {
            return FAIL(error, GPB_ERROR_INPUT,
                        "the results would overwrite %s; choose another --output", path);
        }
        gpb_output *trial = NULL;
        TRY(gpb_output_open(path, &trial, error));
        gpb_output_discard(trial);
    }
    return GPB_OK;
}

static gpb_status open_table(gpb_table *table, const char *path, const char *folder,
                             const gpb_table_options *options, gpb_error *error)
{
    table->options = (gpb_table_options)GPB_TABLE_OPTIONS_INIT;
    TRY(options_adopt(&table->options, sizeof table->options, options, error));
    if (table->options.checker == NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "a table cannot be audited without a checker");
    }
    if (folder[0] == '\0' || strlen(folder) >= FILENAME_MAX - LONGEST_FILE_NAME - 1) {
        return FAIL(error, GPB_ERROR_INPUT, "the folder's name is empty or too long");
    }
    table->folder = texts_keep(&table->texts, "%s", folder);
    const gpb_status status = claims_read(table, path, error);
    TRY(texts_status(&table->texts, error));
    TRY(status);
    rows_digest(table);
    return table->options.read_only ? GPB_OK : try_folder(table, path, error);
}

gpb_status gpb_table_open(const char *path, const char *folder, const gpb_table_options *options,
                          gpb_table **table, gpb_error *error)
{
    gpb_error unwanted; /* a row keeps the message of its fault */
    *table = NEW(gpb_table, 1);
    const gpb_status status = *table != NULL ? open_table(*table, path, folder, options,
                                                          error != NULL ? error : &unwanted)
                                             : FAIL_MEMORY(error);
    if (status != GPB_OK) {
        gpb_table_free(*table);
        *table = NULL;
    }
    return status;
}

const gpb_table_info *gpb_table_describe(const gpb_table *table)
{
    return &table->info;
}

gpb_status gpb_table_save(const gpb_table *table, gpb_error *error)
{
    for (gpb_table_format format = 0; format <= GPB_TABLE_LATEX; format++) {
        gpb_output *file = NULL;
        TRY(folder_open(table, RESULT_FILES[format], &file, error));
        TRY(folder_close(file, gpb_table_write(table, format, gpb_output_stream(file), error),
                         error));
    }
    return GPB_OK;
}

void gpb_table_free(gpb_table *table)
{
    if (table != NULL) {
        texts_free(&table->texts);
        memory_free(table->rows);
        memory_free(table);
    }
}
