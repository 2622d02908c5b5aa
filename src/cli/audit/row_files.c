#include "cli/audit/row_files.h"

#include "cli/destination.h"
#include "io/text/table.h"
#include "proof/piece_reader.h"

#include <inttypes.h>
#include <string.h>

/* ---- Digests ---- */

/* FNV-1a, by which version 1.0 named its files. A collision costs a run and nothing else, and
 * the names must not depend on which optional libraries a build has. */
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

/* The options count in the order of their groups, so a group may gain options but keeps its order.
 * Without `read_files`, a file counts only as being there, and nothing can fail. */
static gpb_status digest_options(uint64_t *digest, const arguments *row, const option_group *group,
                                 bool read_files, gpb_error *error)
{
    for (const option_spec *spec = group->options; spec->name != NULL; spec++) {
        const char *value = option_text(row, spec->name);
        if (value == NULL) {
            continue;
        }
        digest_text(digest, spec->name);
        if (!option_takes_file(spec)) {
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
    return digest_options(digest, row, &CLAIM_OPTIONS, read_files, error);
}

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

void row_options_digest(const claims_table *claims, row_options *digests)
{
    for (size_t i = 0; i < claims->count; i++) {
        const claims_row *row = &claims->rows[i];
        row_options *own = &digests[i];
        *own = (row_options){.likeness = EMPTY_DIGEST, .effort = EMPTY_DIGEST};
        if (row->fault != NULL) {
            continue;
        }
        digest_text(&own->likeness, base_name(row->graph));
        (void)digest_question(&own->likeness, &row->line, false, NULL);
        (void)digest_options(&own->effort, &row->line, &SOLVER_OPTIONS, false, NULL);
        for (size_t j = 0; j < i; j++) {
            if (digests[j].likeness == own->likeness && digests[j].effort != own->effort) {
                digests[j].rivalled = true;
                own->rivalled = true;
            }
        }
    }
}

/* ---- Names ---- */

enum { NAME_SIZE = 96, LONGEST_PREFIX = 40 };

static size_t plain_length(const char *name)
{
    size_t length = 0;
    while (char_is_letter(name[length]) || char_is_digit(name[length]) ||
           (length > 0 && (name[length] == '-' || name[length] == '_'))) {
        length++;
    }
    return length;
}

gpb_status row_files_name(const arguments *row, row_options options, const char *folder,
                          row_files *files, gpb_error *error)
{
    *files = (row_files){.folder = folder, .released_question = EMPTY_DIGEST, .options = options};
    TRY(digest_file(&files->released_question, row->operand, error));
    TRY(digest_question(&files->released_question, row, true, error));
    /* The name has a say in the format, so equal bytes need not be equal graphs. */
    const char *name = base_name(row->operand);
    files->question = files->released_question;
    digest_text(&files->question, name);
    const size_t length = plain_length(name);
    (void)snprintf(files->prefix, sizeof files->prefix, "%.*s%s",
                   length < LONGEST_PREFIX ? (int)length : LONGEST_PREFIX, name,
                   length > 0 ? "-" : "");
    return GPB_OK;
}

static const char *file_name(const row_files *files, uint64_t digest, const char *extension,
                             char name[NAME_SIZE])
{
    (void)snprintf(name, NAME_SIZE, "%s%016" PRIx64 "%s", files->prefix, digest, extension);
    return name;
}

/* Of the question together with the solver options. */
static uint64_t run_digest(const row_files *files)
{
    char effort[DIGEST_SIZE];
    uint64_t digest = files->question;
    digest_text(&digest, digest_spelled(files->options.effort, effort));
    return digest;
}

void row_files_name_evidence(const row_files *files, const gpb_summary *summary, row_result *result)
{
    char name[NAME_SIZE];
    uint64_t digest = run_digest(files);
    digest_text(&digest, summary->lower_bound);
    if (summary->partition != NULL) {
        digest_text(&digest, summary->upper_bound);
        row_set(result, FIELD_PARTITION, file_name(files, digest, ".part", name));
    }
    row_set(result, FIELD_CERTIFICATE, file_name(files, digest, ".cert", name));
}

const char *row_files_path(const row_files *files, const char *name, char path[FILENAME_MAX])
{
    (void)snprintf(path, FILENAME_MAX, "%s/%s", files->folder, name);
    return path;
}

/* ---- Notes: a line of CSV, name and value, for each field ---- */

static const char *note_path(const row_files *files, note_kind kind, char path[FILENAME_MAX])
{
    const uint64_t digests[NOTE_KINDS] = {files->question, run_digest(files),
                                          files->released_question};
    char name[NAME_SIZE];
    return row_files_path(files, file_name(files, digests[kind], ".row", name), path);
}

/* Of the fields that are taken from a note, and of those that are compared with the evidence. */
static const char *seal_of(const row_files *files, const row_result *result, char seal[DIGEST_SIZE])
{
    uint64_t digest = files->question;
    for (row_field field = 0; field <= FIELD_PARTITION; field++) {
        digest_text(&digest, field != FIELD_REASON ? row_get(result, field) : "");
    }
    digest_text(&digest, row_get(result, FIELD_EFFORT));
    return digest_spelled(digest, seal);
}

static void parse_note(span text, row_result *noted)
{
    table_reader table = table_open(lines_open("", text), ',', "");
    while (table_next(&table, NULL) == GPB_OK && table.count > 0) {
        for (row_field field = 0; field < FIELD_COUNT; field++) {
            if (span_is(table_cell(&table, 0), FIELD_NAMES[field])) {
                row_set_span(noted, field, table_cell(&table, 1));
            }
        }
    }
    table_close(&table);
}

/* Words, numbers and names within the folder. */
static bool log_is_plain(const row_result *noted)
{
    for (row_field field = FIELD_RELAXATION; field <= FIELD_PARTITION; field++) {
        const char *text = row_get(noted, field);
        for (size_t i = 0; text[i] != '\0'; i++) {
            if (i >= NAME_SIZE || !(char_is_letter(text[i]) || char_is_digit(text[i]) ||
                                    strchr("+-._", text[i]) != NULL)) {
                return false;
            }
        }
    }
    return true;
}

bool row_note_load(const row_files *files, note_kind kind, row_result *noted)
{
    char path[FILENAME_MAX];
    buffer content;
    if (file_load(note_path(files, kind, path), &content, NULL) == GPB_OK) {
        parse_note(buffer_span(&content), noted);
    }
    buffer_free(&content);
    char digest[DIGEST_SIZE];
    const bool intact = kind == NOTE_RELEASED ||
                        strcmp(row_get(noted, FIELD_SEAL), seal_of(files, noted, digest)) == 0;
    const bool same_effort =
        strcmp(row_get(noted, FIELD_EFFORT), digest_spelled(files->options.effort, digest)) == 0;
    return intact && !noted->out_of_memory && log_is_plain(noted) &&
           (same_effort || (row_is_final(noted) && !files->options.rivalled));
}

gpb_status row_note_save(const row_files *files, row_result *result, gpb_error *error)
{
    char digest[DIGEST_SIZE];
    row_set(result, FIELD_EFFORT, digest_spelled(files->options.effort, digest));
    row_set(result, FIELD_SEAL, seal_of(files, result, digest));
    if (result->out_of_memory) {
        return FAIL_MEMORY(error);
    }
    const note_kind kind = row_is_final(result) && !files->options.rivalled ? NOTE_FINAL : NOTE_OWN;
    char path[FILENAME_MAX];
    destination file;
    TRY(destination_open(note_path(files, kind, path), &file, error));
    for (row_field field = 0; field < FIELD_COUNT; field++) {
        put(file.stream, "%s,", FIELD_NAMES[field]);
        table_write_cell(row_get(result, field), file.stream);
        put(file.stream, "\n");
    }
    return destination_close(&file, GPB_OK, error);
}
