/* SDPA's sparse format, which states  maximise <F0, X>  such that  <Fi, X> = ci:
 *
 *     m                               the number of constraints
 *     the number of blocks
 *     their orders                    negative for a diagonal block
 *     c1 ... cm
 *     matrix block row column value   one entry a line; matrix 0 is F0, the rest count from 1
 *
 * Brackets and commas are as good as blanks. A remark may follow each of the first four items. */
#include "base/memory.h"
#include "io/text/decimal.h"
#include "io/text/text.h"
#include "sdp/sdp.h"

#include <math.h>
#include <stdlib.h>

static const char COMMENT_MARKS[] = "\"*#%=";

typedef struct sdpa_record {
    size_t matrix;
    size_t line;
    gpb_sdp_entry entry;
} sdpa_record;

typedef struct sdpa_reader {
    line_reader lines;
    span line; /* what is left of the current one */
    buffer digits;
    size_t m;
    size_t block_count;
    gpb_sdp_block *blocks;
    double *c;
    sdpa_record *records;
    size_t record_count;
    size_t record_room;
    gpb_sdp_entry *entries; /* the records' entries, ordered by matrix */
} sdpa_reader;

static bool is_separator(char c)
{
    return char_is_blank(c) || span_has(span_of(",(){}"), c);
}

/* False at the end of the line, or at a comment. */
static bool next_word(sdpa_reader *reader, span *word)
{
    const char *at = reader->line.start;
    const char *end = at + reader->line.length;
    while (at < end && is_separator(*at)) {
        at++;
    }
    const char *start = at;
    while (at < end && !is_separator(*at) && *at != '=') {
        at++;
    }
    *word = span_between(start, at);
    reader->line = span_between(at, end);
    return at > start && !span_has(span_of(COMMENT_MARKS), *start);
}

/* A list in the header may run over several lines. */
static gpb_status header_word(sdpa_reader *reader, const char *what, span *word, gpb_error *error)
{
    while (!next_word(reader, word)) {
        if (!lines_next_filled(&reader->lines, COMMENT_MARKS, &reader->line)) {
            return FAIL_LINE(error, &reader->lines, "the file ends before %s", what);
        }
    }
    return GPB_OK;
}

/* Skips the remark after an item of the header. */
static gpb_status end_item(sdpa_reader *reader, const char *what, gpb_error *error)
{
    span word;
    if (next_word(reader, &word) && decimal_is_valid(word)) {
        return FAIL_LINE(error, &reader->lines,
                         "'%.*s' is one number too many after %s; check the counts at the top, "
                         "and that decimals have a point",
                         SPAN_SHOWN(word), what);
    }
    reader->line.length = 0;
    return GPB_OK;
}

static gpb_status parse_count(const sdpa_reader *reader, span word, const char *what, size_t least,
                              size_t *count, gpb_error *error)
{
    if (!decimal_parse_count(word, count) || *count < least) {
        return FAIL_LINE(error, &reader->lines,
                         "%s must be a whole number from %zu, not '%.*s', in an SDPA sparse file",
                         what, least, SPAN_SHOWN(word));
    }
    return GPB_OK;
}

/* strtod gets the digits and an exponent, since it would take its decimal mark from the locale. */
static gpb_status parse_real(sdpa_reader *reader, span word, double *value, gpb_error *error)
{
    gpb_error cause;
    decimal number;
    reader->digits.length = 0;
    if (decimal_parse(word, &reader->digits, &number, &cause) != GPB_OK) {
        return FAIL_AT(error, cause.status, reader->lines.name, reader->lines.number, "%s",
                       cause.message);
    }
    char text[GPB_NUMBER_SIZE];
    if (number.pooled) {
        (void)snprintf(text, sizeof text, "%se%d", reader->digits.bytes + number.digits,
                       number.exponent);
    } else {
        (void)snprintf(text, sizeof text, "%lde%d", (long)number.digits, number.exponent);
    }
    *value = strtod(text, NULL);
    if (fabs(*value) > SDP_MAX_MAGNITUDE) {
        return FAIL_LINE(error, &reader->lines, "'%.*s' is above 1e100 in size; scale the problem",
                         SPAN_SHOWN(word));
    }
    return GPB_OK;
}

/* Nothing is allocated for a count that the rest of the file is too short to bear out. */
static gpb_status read_count(sdpa_reader *reader, const char *what, size_t least, size_t *count,
                             gpb_error *error)
{
    span word;
    TRY(header_word(reader, what, &word, error));
    TRY(parse_count(reader, word, what, least, count, error));
    if (*count > reader->lines.rest.length) {
        return FAIL_LINE(error, &reader->lines, "%s is %zu, but the file is too short for that",
                         what, *count);
    }
    return end_item(reader, what, error);
}

static gpb_status read_blocks(sdpa_reader *reader, gpb_error *error)
{
    for (size_t k = 0; k < reader->block_count; k++) {
        span word;
        TRY(header_word(reader, "the last block's order", &word, error));
        gpb_sdp_block *block = &reader->blocks[k];
        block->diagonal = word.start[0] == '-';
        TRY(parse_count(reader, span_after(word, block->diagonal), "a block's order", 1,
                        &block->order, error));
    }
    return end_item(reader, "the blocks' orders", error);
}

static gpb_status read_header(sdpa_reader *reader, gpb_error *error)
{
    TRY(read_count(reader, "the number of constraints", 0, &reader->m, error));
    TRY(read_count(reader, "the number of blocks", 1, &reader->block_count, error));
    reader->blocks = NEW(gpb_sdp_block, reader->block_count);
    reader->c = NEW(double, reader->m);
    if (reader->blocks == NULL || reader->c == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(read_blocks(reader, error));
    for (size_t i = 0; i < reader->m; i++) {
        span word;
        TRY(header_word(reader, "the last right-hand side", &word, error));
        TRY(parse_real(reader, word, &reader->c[i], error));
    }
    return end_item(reader, "the right-hand sides", error);
}

static gpb_status parse_record(sdpa_reader *reader, sdpa_record *record, gpb_error *error)
{
    enum { FIELDS = 5 };
    span words[FIELDS + 1];
    size_t count = 0;
    while (count <= FIELDS && next_word(reader, &words[count])) {
        count++;
    }
    if (count != FIELDS) {
        return FAIL_LINE(error, &reader->lines,
                         "an entry must be five numbers: matrix, block, row, column and value "
                         "(with a decimal point, not a comma)");
    }
    gpb_sdp_entry *entry = &record->entry;
    record->line = reader->lines.number;
    TRY(parse_count(reader, words[0], "the matrix", 0, &record->matrix, error));
    TRY(parse_count(reader, words[1], "the block", 1, &entry->block, error));
    TRY(parse_count(reader, words[2], "the row", 1, &entry->row, error));
    TRY(parse_count(reader, words[3], "the column", 1, &entry->column, error));
    if (record->matrix > reader->m) {
        return FAIL_LINE(error, &reader->lines, "there is no matrix %zu: the last is %zu",
                         record->matrix, reader->m);
    }
    entry->block--;
    entry->row--;
    entry->column--;
    return parse_real(reader, words[4], &entry->value, error);
}

static gpb_status read_records(sdpa_reader *reader, gpb_error *error)
{
    while (lines_next_filled(&reader->lines, COMMENT_MARKS, &reader->line)) {
        if (reader->record_count == reader->record_room) {
            sdpa_record *records = array_grow(reader->records, &reader->record_room,
                                              reader->record_count + 1, sizeof *records, error);
            if (records == NULL) {
                return GPB_ERROR_MEMORY;
            }
            reader->records = records;
        }
        TRY(parse_record(reader, &reader->records[reader->record_count++], error));
    }
    return GPB_OK;
}

static int by_matrix_and_line(const void *left, const void *right)
{
    const sdpa_record *one = left;
    const sdpa_record *other = right;
    if (one->matrix != other->matrix) {
        return one->matrix < other->matrix ? -1 : 1;
    }
    return (one->line > other->line) - (one->line < other->line);
}

/* The format has no end mark, so a last matrix without entries is the one sign of a cut file. */
static gpb_status order_entries(sdpa_reader *reader, gpb_error *error)
{
    const size_t count = reader->record_count;
    if (count > 0) {
        qsort(reader->records, count, sizeof *reader->records, by_matrix_and_line);
    }
    if (count == 0 || reader->records[count - 1].matrix != reader->m) {
        return FAIL_LINE(error, &reader->lines,
                         "the file ends without any entry of matrix %zu; is it cut short?",
                         reader->m);
    }
    reader->entries = NEW(gpb_sdp_entry, count);
    if (reader->entries == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < count; i++) {
        reader->entries[i] = reader->records[i].entry;
        reader->entries[i].value *= reader->records[i].matrix == 0 ? -1 : 1; /* C = -F0 */
    }
    return GPB_OK;
}

/* Checks the size of the whole problem before any matrix is made. */
static gpb_status create(const sdpa_reader *reader, gpb_sdp **sdp, gpb_error *error)
{
    block_layout layout;
    gpb_error cause;
    gpb_status status = layout_init(&layout, reader->blocks, reader->block_count, &cause);
    if (status == GPB_OK) {
        status = sdp_require_memory(&layout, reader->m, 2 * reader->record_count, &cause);
        layout_free(&layout);
    }
    if (status != GPB_OK) {
        return FAIL_AT(error, status, reader->lines.name, 0, "%s", cause.message);
    }
    return gpb_sdp_new(reader->blocks, reader->block_count, sdp, error);
}

static gpb_status add_matrices(const sdpa_reader *reader, gpb_sdp *sdp, gpb_error *error)
{
    for (size_t matrix = 0, first = 0; matrix <= reader->m; matrix++) {
        const gpb_sdp_entry *entries = reader->entries + first;
        size_t count = 0;
        while (first + count < reader->record_count &&
               reader->records[first + count].matrix == matrix) {
            count++;
        }
        size_t culprit = 0;
        const char *fault = sdp_find_fault(sdp, entries, count, &culprit);
        if (fault != NULL) {
            return FAIL_AT(error, GPB_ERROR_INPUT, reader->lines.name,
                           reader->records[first + culprit].line, "this entry %s", fault);
        }
        TRY(matrix == 0 ? gpb_sdp_set_objective(sdp, entries, count, error)
                        : gpb_sdp_add_constraint(sdp, entries, count, reader->c[matrix - 1],
                                                 reader->c[matrix - 1], error));
        first += count;
    }
    return GPB_OK;
}

static gpb_status read_problem(sdpa_reader *reader, gpb_sdp **sdp, gpb_error *error)
{
    TRY(read_header(reader, error));
    TRY(read_records(reader, error));
    TRY(order_entries(reader, error));
    TRY(create(reader, sdp, error));
    return add_matrices(reader, *sdp, error);
}

gpb_status sdpa_parse(const char *text, size_t length, const char *name, gpb_sdp **sdp,
                      gpb_error *error)
{
    *sdp = NULL;
    sdpa_reader reader = {.lines = lines_open(name, (span){text, length}), .line = {text, 0}};
    const gpb_status status = read_problem(&reader, sdp, error);
    buffer_free(&reader.digits);
    memory_free(reader.blocks);
    memory_free(reader.c);
    memory_free(reader.records);
    memory_free(reader.entries);
    if (status != GPB_OK) {
        gpb_sdp_free(*sdp);
        *sdp = NULL;
    }
    return status;
}

gpb_status gpb_sdp_read(const char *path, gpb_sdp **sdp, gpb_error *error)
{
    *sdp = NULL;
    buffer content = {0};
    gpb_status status = text_load(path, NULL, &content, error);
    if (status == GPB_OK) {
        const span text = buffer_span(&content);
        status = sdpa_parse(text.start, text.length, file_display_name(path), sdp, error);
    }
    buffer_free(&content);
    return status;
}
