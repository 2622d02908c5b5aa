#include "claims/row_files.h"

#include "io/text/table.h"
#include "proof/piece_reader.h"

#include <inttypes.h>
#include <string.h>

const char *folder_path(const gpb_table *table, const char *name, char path[FILENAME_MAX])
{
    (void)snprintf(path, FILENAME_MAX, "%s/%s", table->folder, name);
    return path;
}

gpb_status folder_open(const gpb_table *table, const char *name, gpb_output **file,
                       gpb_error *error)
{
    char path[FILENAME_MAX];
    TRY(texts_status(&table->texts, error));
    return gpb_output_open(folder_path(table, name, path), file, error);
}

gpb_status folder_close(gpb_output *file, gpb_status written, gpb_error *error)
{
    if (written == GPB_OK || ferror(gpb_output_stream(file))) {
        return gpb_output_commit(file, error); /* a failure is then reported under the path */
    }
    gpb_output_discard(file);
    return written;
}

/* ---- Digests ---- */

/* FNV-1a. A collision costs a run and nothing else, and the names of files must not depend on which
 * optional libraries a build has. */
static const uint64_t EMPTY_DIGEST = UINT64_C(0xcbf29ce484222325);
enum { END_MARK = 0x100, DIGEST_SIZE = 17 };

static void digest_symbol(uint64_t *digest, unsigned symbol)
{
    *digest = (*digest ^ symbol) * UINT64_C(0x100000001b3);
}

static void digest_text(uint64_t *digest, const char *text)
{
    for (; *text != '\0'; text++) {
        digest_symbol(digest, (unsigned char)*text);
    }
    digest_symbol(digest, END_MARK);
}

/* A file counts by its content, since its path may differ from one machine to the next. */
static gpb_status digest_file(uint64_t *digest, const char *path, gpb_error *error)
{
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return piece_reader_failure(path, error);
    }
    for (int byte; (byte = getc_unlocked(stream)) != EOF;) {
        digest_symbol(digest, (unsigned)byte);
    }
    digest_symbol(digest, END_MARK);
    const gpb_status status = ferror(stream) ? piece_reader_failure(path, error) : GPB_OK;
    (void)fclose(stream);
    return status;
}

static const char *digest_spelled(uint64_t digest, char text[DIGEST_SIZE])
{
    (void)snprintf(text, DIGEST_SIZE, "%016" PRIx64, digest);
    return text;
}

/* Without `read_files`, a file counts only as being there, and nothing can fail. */
static gpb_status digest_options(uint64_t *digest, const arguments *row, const option_group *group,
                                 bool read_files, gpb_error *error)
{
    for (const option_spec *spec = group->options; spec->name != NULL; spec++) {
        const char *value = option_text(row, spec->name);
        if (value == NULL) {
            continue;
        }
        digest_text(digest, spec->name);
        if (!option_names_file(spec, value)) {
            digest_text(digest, spec->value != NULL ? value : "");
        } else if (read_files) {
            TRY(digest_file(digest, value, error));
        }
    }
    return GPB_OK;
}

static gpb_status digest_question(uint64_t *digest, const arguments *row, bool read_files,
                                  gpb_error *error)
{
    TRY(digest_options(digest, row, &READING_OPTIONS, read_files, error));
    TRY(digest_options(digest, row, &PROBLEM_OPTIONS, read_files, error));
    TRY(digest_options(digest, row, &OBJECTIVE_OPTIONS, read_files, error));
    return digest_options(digest, row, &CLAIM_OPTIONS, read_files, error);
}

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

void rows_digest(gpb_table *table)
{
    for (claims_row *row = table->rows; row < table->rows + table->info.rows; row++) {
        if (row->fault != NULL) {
            continue;
        }
        row->likeness = row->effort = EMPTY_DIGEST;
        digest_text(&row->likeness, base_name(row->line.operand));
        (void)digest_question(&row->likeness, &row->line, false, NULL);
        /* A start that cannot be read shows when the row is posed. */
        (void)digest_options(&row->effort, &row->line, &SOLVER_OPTIONS, true, NULL);
        for (claims_row *other = table->rows; other < row; other++) {
            if (other->likeness == row->likeness && other->effort != row->effort) {
                other->compared = row->compared = true;
            }
        }
    }
}

gpb_status row_files_init(gpb_table *table, const claims_row *row, row_files *files,
                          gpb_error *error)
{
    if (row->fault != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "%s", row->fault);
    }
    *files = (row_files){.table = table, .row = row, .inputs = EMPTY_DIGEST};
    TRY(digest_file(&files->inputs, row->line.operand, error));
    TRY(digest_question(&files->inputs, &row->line, true, error));
    /* The name has a say in the format, so equal bytes need not be equal graphs. */
    files->question = files->inputs;
    digest_text(&files->question, base_name(row->line.operand));
    char effort[DIGEST_SIZE];
    files->run = files->question;
    digest_text(&files->run, digest_spelled(row->effort, effort));
    return GPB_OK;
}

/* ---- Names ---- */

/* It starts with the plain beginning of the graph's name. */
static const char *file_name(const row_files *files, uint64_t digest, const char *extension)
{
    enum { LONGEST_PREFIX = 40 };
    const char *graph = base_name(files->row->line.operand);
    int length = 0;
    while (length < LONGEST_PREFIX &&
           (char_is_letter(graph[length]) || char_is_digit(graph[length]) ||
            (length > 0 && (graph[length] == '-' || graph[length] == '_')))) {
        length++;
    }
    return texts_keep(&files->table->texts, "%.*s%s%016" PRIx64 "%s", length, graph,
                      length > 0 ? "-" : "", digest, extension);
}

const char *row_evidence_name(const row_files *files, bound_pair bounds, const char *extension)
{
    uint64_t digest = files->run;
    digest_text(&digest, bounds.proved);
    if (bounds.reached != NULL) {
        digest_text(&digest, bounds.reached);
    }
    return file_name(files, digest, extension);
}

/* ---- Notes: a line of CSV, name and value, for each field ----
 *
 * A final result is named after the question alone, so that it serves whatever the solver options
 * are, and no weaker run takes its place. Any other is named after its run. A note that is named
 * after the inputs alone has no seal; such notes are read, and never written. */

/* Of the fields that are taken from a note, and of those that are compared with the evidence. */
static const char *seal_of(const row_files *files, const row_result *result, char seal[DIGEST_SIZE])
{
    uint64_t digest = files->question;
    for (row_field field = FIELD_PROBLEM; field <= FIELD_PARTITION; field++) {
        digest_text(&digest, field != FIELD_REASON ? result->field[field] : "");
    }
    digest_text(&digest, result->field[FIELD_EFFORT]);
    return digest_spelled(digest, seal);
}

static void parse_note(span text, text_store *texts, row_result *noted)
{
    table_reader table = table_open(lines_open("", text), ',', "");
    while (table_next(&table, NULL) == GPB_OK && table.count > 0) {
        const span value = table_cell(&table, 1);
        for (row_field field = FIELD_PROBLEM; field < FIELD_COUNT; field++) {
            if (span_is(table_cell(&table, 0), FIELD_NAMES[field])) {
                noted->field[field] = texts_keep(texts, "%.*s", (int)value.length, value.start);
            }
        }
    }
    table_close(&table);
}

/* Words, numbers and names within the folder. */
static bool log_is_plain(const row_result *noted)
{
    for (row_field field = FIELD_RELAXATION; field <= FIELD_PARTITION; field++) {
        const char *text = noted->field[field];
        for (size_t i = 0; text[i] != '\0'; i++) {
            if (i >= LONGEST_FILE_NAME || !(char_is_letter(text[i]) || char_is_digit(text[i]) ||
                                            strchr("+-._", text[i]) != NULL)) {
                return false;
            }
        }
    }
    return true;
}

/* A row looks first where it would save a final note, so that it finds its latest run again. */
bool row_note_load(const row_files *files, size_t place, row_result *noted)
{
    const bool compared = files->row->compared;
    const uint64_t digests[NOTE_PLACES] = {compared ? files->run : files->question,
                                           compared ? files->question : files->run, files->inputs};
    char path[FILENAME_MAX];
    (void)folder_path(files->table, file_name(files, digests[place], ".row"), path);
    *noted = result_pending("", "");
    buffer content;
    if (file_load(path, &content, NULL) == GPB_OK) {
        parse_note(buffer_span(&content), &files->table->texts, noted);
    }
    buffer_free(&content);
    char digest[DIGEST_SIZE];
    const bool intact = digests[place] == files->inputs ||
                        result_is(noted, FIELD_SEAL, seal_of(files, noted, digest));
    const bool same_effort =
        result_is(noted, FIELD_EFFORT, digest_spelled(files->row->effort, digest));
    return intact && log_is_plain(noted) && (same_effort || (result_is_final(noted) && !compared));
}

gpb_status row_note_save(const row_files *files, row_result result, gpb_error *error)
{
    char effort[DIGEST_SIZE];
    char seal[DIGEST_SIZE];
    result.field[FIELD_EFFORT] = digest_spelled(files->row->effort, effort);
    result.field[FIELD_SEAL] = seal_of(files, &result, seal);
    const bool final = result_is_final(&result) && !files->row->compared;
    gpb_output *file = NULL;
    TRY(folder_open(files->table, file_name(files, final ? files->question : files->run, ".row"),
                    &file, error));
    FILE *stream = gpb_output_stream(file);
    for (row_field field = FIELD_PROBLEM; field < FIELD_COUNT; field++) {
        (void)fprintf(stream, "%s,", FIELD_NAMES[field]);
        table_write_cell(result.field[field], stream);
        (void)fputc('\n', stream);
    }
    return gpb_output_commit(file, error);
}
