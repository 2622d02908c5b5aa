/* SDPA's sparse format, which states  maximise <F0, X>  such that  <Fi, X> = ci:
 *
 *     m                               the number of constraints
 *     the number of blocks
 *     their orders                    negative for a diagonal block
 *     c1 ... cm
 *     matrix block row column value   one entry a line; matrix 0 is F0, the rest count from 1
 *
 * A remark may follow each of the first four items.
 * The dense format has the same header, and then all of F0, F1, ... block by block and row by row;
 * of a diagonal block it has just the diagonal. */
#include "base/memory.h"
#include "sdp/sdp.h"
#include "sdp/sdpa_scan.h"

#include <stdlib.h>

enum { SPARSE_FIELDS = 5 };

typedef struct sdpa_record {
    size_t matrix;
    size_t line;
    gpb_sdp_entry entry;
} sdpa_record;

typedef struct sdpa_reader {
    sdpa_scanner scan;
    size_t m;
    size_t block_count;
    gpb_sdp_block *blocks;
    double *c;
    sdpa_record *records;
    size_t record_count;
    size_t record_room;
    gpb_sdp_entry *entries; /* the records' entries, ordered by matrix */
} sdpa_reader;

/* Nothing is allocated for a count that the rest of the file is too short to bear out. */
static gpb_status read_count(sdpa_reader *reader, const char *what, size_t least, size_t *count,
                             gpb_error *error)
{
    span word;
    TRY(sdpa_take_word(&reader->scan, what, &word, error));
    TRY(sdpa_parse_count(&reader->scan, word, what, least, count, error));
    if (*count > reader->scan.lines.rest.length) {
        return FAIL_LINE(error, &reader->scan.lines,
                         "%s is %zu, but the file is too short for that", what, *count);
    }
    return sdpa_end_item(&reader->scan, what, error);
}

static gpb_status read_blocks(sdpa_reader *reader, gpb_error *error)
{
    for (size_t k = 0; k < reader->block_count; k++) {
        span word;
        TRY(sdpa_take_word(&reader->scan, "the last block's order", &word, error));
        gpb_sdp_block *block = &reader->blocks[k];
        block->diagonal = word.start[0] == '-';
        TRY(sdpa_parse_count(&reader->scan, span_after(word, block->diagonal), "a block's order", 1,
                             &block->order, error));
    }
    return sdpa_end_item(&reader->scan, "the blocks' orders", error);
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
        TRY(sdpa_take_real(&reader->scan, "the last right-hand side", &reader->c[i], error));
    }
    return sdpa_end_item(&reader->scan, "the right-hand sides", error);
}

static gpb_status parse_record(sdpa_reader *reader, sdpa_record *record, gpb_error *error)
{
    span words[SPARSE_FIELDS + 1];
    size_t count = 0;
    while (count <= SPARSE_FIELDS && sdpa_next_word(&reader->scan, &words[count])) {
        count++;
    }
    if (count != SPARSE_FIELDS) {
        return FAIL_LINE(error, &reader->scan.lines,
                         "an entry must be five numbers: matrix, block, row, column and value "
                         "(with a decimal point, not a comma)");
    }
    gpb_sdp_entry *entry = &record->entry;
    record->line = reader->scan.lines.number;
    TRY(sdpa_parse_count(&reader->scan, words[0], "the matrix", 0, &record->matrix, error));
    TRY(sdpa_parse_count(&reader->scan, words[1], "the block", 1, &entry->block, error));
    TRY(sdpa_parse_count(&reader->scan, words[2], "the row", 1, &entry->row, error));
    TRY(sdpa_parse_count(&reader->scan, words[3], "the column", 1, &entry->column, error));
    if (record->matrix > reader->m) {
        return FAIL_LINE(error, &reader->scan.lines, "there is no matrix %zu: the last is %zu",
                         record->matrix, reader->m);
    }
    entry->block--;
    entry->row--;
    entry->column--;
    return sdpa_parse_real(&reader->scan, words[4], &entry->value, error);
}

static gpb_status add_record(sdpa_reader *reader, sdpa_record record, gpb_error *error)
{
    if (reader->record_count == reader->record_room) {
        sdpa_record *records = array_grow(reader->records, &reader->record_room,
                                          reader->record_count + 1, sizeof *records, error);
        if (records == NULL) {
            return GPB_ERROR_MEMORY;
        }
        reader->records = records;
    }
    reader->records[reader->record_count++] = record;
    return GPB_OK;
}

static gpb_status read_sparse(sdpa_reader *reader, gpb_error *error)
{
    while (lines_next_filled(&reader->scan.lines, SDPA_COMMENT_MARKS, &reader->scan.line)) {
        sdpa_record record;
        TRY(parse_record(reader, &record, error));
        TRY(add_record(reader, record, error));
    }
    return GPB_OK;
}

/* An entry below the diagonal must repeat its mirror image, which is among the block's records. */
static gpb_status read_dense_block(sdpa_reader *reader, size_t matrix, size_t k, gpb_error *error)
{
    const gpb_sdp_block *block = &reader->blocks[k];
    const size_t n = block->order;
    const size_t first = reader->record_count;
    for (size_t at = 0; (block->diagonal ? at : at / n) < n; at++) {
        const size_t row = block->diagonal ? at : at / n;
        const size_t column = at % n;
        double value = 0;
        TRY(sdpa_take_real(&reader->scan, "the last entry of the dense SDPA matrices", &value,
                           error));
        if (column >= row) {
            const gpb_sdp_entry entry = {.block = k, .row = row, .column = column, .value = value};
            TRY(add_record(reader, (sdpa_record){matrix, reader->scan.lines.number, entry}, error));
        } else if (value !=
                   reader->records[first + column * (2 * n - column - 1) / 2 + row].entry.value) {
            return FAIL_LINE(error, &reader->scan.lines,
                             "block %zu of the dense matrix %zu is not symmetric at (%zu, %zu)",
                             k + 1, matrix, row + 1, column + 1);
        }
    }
    size_t kept = first + 1; /* one entry stays, so that a matrix of zeros is not missed */
    for (size_t at = kept; at < reader->record_count; at++) {
        if (reader->records[at].entry.value != 0) {
            reader->records[kept++] = reader->records[at];
        }
    }
    reader->record_count = kept;
    return GPB_OK;
}

static gpb_status read_dense(sdpa_reader *reader, gpb_error *error)
{
    for (size_t matrix = 0; matrix <= reader->m; matrix++) {
        for (size_t k = 0; k < reader->block_count; k++) {
            TRY(read_dense_block(reader, matrix, k, error));
        }
    }
    if (sdpa_count_words(reader->scan) > 0) {
        return FAIL_LINE(error, &reader->scan.lines,
                         "more numbers follow the last of the dense SDPA matrices");
    }
    return GPB_OK;
}

/* Brackets within brackets show the dense format. So does the count of its numbers, unless the
 * first line has the five of a sparse entry. */
static bool is_dense(const sdpa_reader *reader)
{
    sdpa_scanner first = reader->scan;
    if (!lines_next_filled(&first.lines, SDPA_COMMENT_MARKS, &first.line)) {
        return false;
    }
    const span inside = span_trim(span_after(first.line, 1));
    if (span_starts(first.line, "{") && (inside.length == 0 || span_starts(inside, "{"))) {
        return true;
    }
    double numbers = 0;
    for (size_t k = 0; k < reader->block_count; k++) {
        const double order = (double)reader->blocks[k].order;
        numbers += (double)(reader->m + 1) * (reader->blocks[k].diagonal ? order : order * order);
    }
    first.lines.rest.length = 0;
    return sdpa_count_words(first) != SPARSE_FIELDS &&
           (double)sdpa_count_words(reader->scan) == numbers;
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
        return FAIL_LINE(error, &reader->scan.lines,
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
        return FAIL_AT(error, status, reader->scan.lines.name, 0, "%s", cause.message);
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
            return FAIL_AT(error, GPB_ERROR_INPUT, reader->scan.lines.name,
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
    TRY(is_dense(reader) ? read_dense(reader, error) : read_sparse(reader, error));
    TRY(order_entries(reader, error));
    TRY(create(reader, sdp, error));
    return add_matrices(reader, *sdp, error);
}

gpb_status sdpa_parse(const char *text, size_t length, const char *name, gpb_sdp **sdp,
                      gpb_error *error)
{
    *sdp = NULL;
    sdpa_reader reader = {
        .scan = {.lines = lines_open(name, (span){text, length}), .line = {text, 0}}};
    const gpb_status status = read_problem(&reader, sdp, error);
    buffer_free(&reader.scan.digits);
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
