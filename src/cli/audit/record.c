#include "cli/audit/record.h"

#include "cli/audit/inquiry.h"
#include "cli/destination.h"
#include "io/text/table.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

const char *const FIELD_NAMES[FIELD_COUNT] = {
    "problem",     "claim",       "claim_cut", "given_cut",  "lower_bound",      "upper_bound",
    "gap_percent", "verdict",     "reason",    "relaxation", "relaxation_value", "status",
    "seconds",     "certificate", "partition", "effort",     "evidence",
};

const char *record_get(const record *found, record_field field)
{
    return found->fields[field] != NULL ? found->fields[field] : "";
}

static void set_span(record *found, record_field field, span text)
{
    free(found->fields[field]);
    found->fields[field] = strndup(text.start, text.length);
    found->out_of_memory = found->out_of_memory || found->fields[field] == NULL;
}

void record_set(record *found, record_field field, const char *text)
{
    set_span(found, field, span_of(text));
}

bool record_is(const record *found, const char *verdict)
{
    return strcmp(record_get(found, FIELD_VERDICT), verdict) == 0;
}

void record_free(record *found)
{
    for (size_t field = 0; field < FIELD_COUNT; field++) {
        free(found->fields[field]);
    }
    *found = (record){0};
}

/* ---- Naming ---- */

/* FNV-1a. It tells rows apart; the proof of a row is its certificate. */
static const uint64_t EMPTY_DIGEST = UINT64_C(0xcbf29ce484222325);

static void digest_bytes(uint64_t *digest, span bytes)
{
    for (size_t i = 0; i <= bytes.length; i++) {
        *digest ^= i < bytes.length ? (unsigned char)bytes.start[i] : 0x100U; /* marks the end */
        *digest *= UINT64_C(0x100000001b3);
    }
}

/* A file counts by its content, since its path may differ from one machine to the next. */
static gpb_status digest_file(uint64_t *digest, const char *path, gpb_error *error)
{
    buffer content;
    const gpb_status status = file_load(path, &content, error);
    if (status == GPB_OK) {
        digest_bytes(digest, buffer_span(&content));
    }
    buffer_free(&content);
    return status;
}

static gpb_status digest_options(uint64_t *digest, const arguments *row, const option_group *group,
                                 gpb_error *error)
{
    for (const option_spec *spec = group->options; spec->name != NULL; spec++) {
        const char *value = option_text(row, spec->name);
        if (value == NULL) {
            continue;
        }
        digest_bytes(digest, span_of(spec->name));
        if (option_takes_file(spec)) {
            TRY(digest_file(digest, value, error));
        } else {
            digest_bytes(digest, span_of(spec->value != NULL ? value : ""));
        }
    }
    return GPB_OK;
}

gpb_status record_locate(const arguments *row, const char *folder, record_place *place,
                         gpb_error *error)
{
    uint64_t question = EMPTY_DIGEST;
    uint64_t effort = EMPTY_DIGEST;
    TRY(digest_file(&question, row->operand, error));
    TRY(digest_options(&question, row, &READING_OPTIONS, error));
    TRY(digest_options(&question, row, &PROBLEM_OPTIONS, error));
    TRY(digest_options(&question, row, &CLAIM_OPTIONS, error));
    TRY(digest_options(&effort, row, &SOLVER_OPTIONS, error));
    const char *slash = strrchr(row->operand, '/');
    const char *name = slash != NULL ? slash + 1 : row->operand;
    int length = 0;
    while (length < 40 && (char_is_letter(name[length]) || char_is_digit(name[length]) ||
                           (length > 0 && (name[length] == '-' || name[length] == '_')))) {
        length++;
    }
    place->folder = folder;
    (void)snprintf(place->stem, sizeof place->stem, "%.*s%s%016" PRIx64, length, name,
                   length > 0 ? "-" : "", question);
    (void)snprintf(place->effort, sizeof place->effort, "%016" PRIx64, effort);
    return GPB_OK;
}

const char *record_path(const record_place *place, const char *extension, char path[FILENAME_MAX])
{
    (void)snprintf(path, FILENAME_MAX, "%s/%s%s", place->folder, place->stem, extension);
    return path + strlen(place->folder) + 1;
}

/* ---- The file: a line of CSV, name and value, for each field ---- */

static bool parse_record(span text, record *found)
{
    table_reader table = table_open(lines_open("", text), ',', "");
    record_field field = 0;
    for (; field < FIELD_COUNT && table_next(&table, NULL) == GPB_OK &&
           span_is(table_cell(&table, 0), FIELD_NAMES[field]);
         field++) {
        set_span(found, field, table_cell(&table, 1));
    }
    table_close(&table);
    return field == FIELD_COUNT && !found->out_of_memory;
}

static gpb_status digest_evidence(const record_place *place, const record *found,
                                  char text[DIGEST_SIZE], gpb_error *error)
{
    uint64_t digest = EMPTY_DIGEST;
    char path[FILENAME_MAX];
    if (record_get(found, FIELD_CERTIFICATE)[0] != '\0') {
        (void)record_path(place, ".cert", path);
        TRY(digest_file(&digest, path, error));
    }
    if (record_get(found, FIELD_PARTITION)[0] != '\0') {
        (void)record_path(place, ".part", path);
        TRY(digest_file(&digest, path, error));
    }
    (void)snprintf(text, DIGEST_SIZE, "%016" PRIx64, digest);
    return GPB_OK;
}

static bool still_stands(const record_place *place, const record *found)
{
    char evidence[DIGEST_SIZE];
    const bool same_effort = strcmp(record_get(found, FIELD_EFFORT), place->effort) == 0;
    return (record_is(found, "proved") || record_is(found, "false") || same_effort) &&
           digest_evidence(place, found, evidence, NULL) == GPB_OK &&
           strcmp(record_get(found, FIELD_EVIDENCE), evidence) == 0;
}

static bool numbers_are_sound(const record *found)
{
    bool sound = true;
    for (record_field field = FIELD_CLAIM; field <= FIELD_UPPER_BOUND; field++) {
        const char *number = record_get(found, field);
        sound = sound && strlen(number) < GPB_NUMBER_SIZE * 3 / 4 &&
                number[strspn(number, "-0123456789.")] == '\0';
    }
    return sound;
}

bool record_load(const record_place *place, record *found)
{
    char path[FILENAME_MAX];
    (void)record_path(place, ".row", path);
    buffer content;
    const bool loaded = file_load(path, &content, NULL) == GPB_OK &&
                        parse_record(buffer_span(&content), found) && numbers_are_sound(found) &&
                        still_stands(place, found);
    buffer_free(&content);
    if (!loaded) {
        record_free(found);
    }
    return loaded;
}

gpb_status record_save(const record_place *place, record *found, gpb_error *error)
{
    char evidence[DIGEST_SIZE];
    TRY(digest_evidence(place, found, evidence, error));
    record_set(found, FIELD_EVIDENCE, evidence);
    record_set(found, FIELD_EFFORT, place->effort);
    if (found->out_of_memory) {
        return FAIL_MEMORY(error);
    }
    char path[FILENAME_MAX];
    (void)record_path(place, ".row", path);
    destination file;
    TRY(destination_open(path, &file, error));
    for (record_field field = 0; field < FIELD_COUNT; field++) {
        put(file.stream, "%s,", FIELD_NAMES[field]);
        table_write_cell(record_get(found, field), file.stream);
        put(file.stream, "\n");
    }
    return destination_close(&file, GPB_OK, error);
}
