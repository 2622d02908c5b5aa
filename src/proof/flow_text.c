#include "proof/flow_text.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* ---- Writing ---- */

/* A leaf may have tens of millions of numbers, nearly all short. Their digits are looked up. */
enum { SHORT_NUMBERS = 1000, SHORT_TEXT = 4, LINE_ENTRIES = 64, ENTRY_ROOM = 32 };

typedef struct digit_table {
    char padded[SHORT_NUMBERS][SHORT_TEXT]; /* three digits and a blank */
} digit_table;

static void fill_digits(digit_table *table)
{
    for (int k = 0; k < SHORT_NUMBERS; k++) {
        const char text[] = {(char)('0' + k / 100), (char)('0' + k / 10 % 10), (char)('0' + k % 10),
                             ' '};
        memcpy(table->padded[k], text, SHORT_TEXT);
    }
}

/* The number and a blank. It may write past them, and returns their end. */
static char *spell_number(const digit_table *table, uint32_t value, char *text)
{
    uint32_t groups[3];
    size_t count = 0;
    for (; value >= SHORT_NUMBERS; value /= SHORT_NUMBERS) {
        groups[count++] = value % SHORT_NUMBERS;
    }
    const size_t zeros = (size_t)(value < 100) + (size_t)(value < 10);
    memcpy(text, (const char *)table->padded + SHORT_TEXT * (size_t)value + zeros, SHORT_TEXT);
    for (text += SHORT_TEXT - zeros; count > 0; text += SHORT_TEXT - 1) {
        memcpy(text - 1, table->padded[groups[--count]], SHORT_TEXT);
    }
    return text;
}

static void put_entries(text_writer *out, const flow_proof *proof, size_t flow,
                        const digit_table *table)
{
    char line[LINE_ENTRIES * ENTRY_ROOM];
    char *end = line;
    uint32_t place = 0;
    const size_t last = proof->flows[flow].end;
    for (size_t at = flow_proof_start(proof, flow); at < last; at++) {
        const flow_entry entry = proof->entries[at];
        end = spell_number(table, entry.edge + 1 - place, end);
        place = entry.edge + 1;
        *end = '-';
        end = spell_number(table, (uint32_t)abs(entry.amount), end + (entry.amount < 0));
        if (proof->zeros > 0 || at % LINE_ENTRIES == LINE_ENTRIES - 1 || at + 1 == last) {
            put_bytes(out, line, (size_t)(end - 1 - line));
            for (size_t k = 0; k < proof->zeros; k++) {
                put_bytes(out, "0", 1);
            }
            put_bytes(out, "\n", 1);
            end = line;
        }
    }
}

void put_flow_leaf(text_writer *out, const leaf *proof)
{
    const flow_proof *flows = proof->flows;
    if (flows->crowd != NULL) {
        put_text(out, "crowd ");
        for (size_t k = 0; k < flows->crowd_size; k++) {
            put_small(out, (int64_t)flows->crowd[k] + 1, separator_after(k, flows->crowd_size));
        }
        return;
    }
    digit_table table;
    fill_digits(&table);
    put_count(out, "flows ", flows->count);
    put_field(out, "scale ", proof->scale);
    mpz_t view;
    for (size_t flow = 0; flow < flows->count; flow++) {
        put_small(out, (int64_t)flows->flows[flow].root + 1, ' ');
        put_exact(out, exact_list_get(&flows->prices, flow, view), ' ');
        put_small(out, (int64_t)(flows->flows[flow].end - flow_proof_start(flows, flow)), '\n');
        put_entries(out, flows, flow, &table);
    }
}

/* ---- Reading ---- */

static void require_short(token_reader *in, bool holds)
{
    if (!holds) {
        reader_fail(in, GPB_ERROR_LIMIT,
                    "beyond gpbound's limits: the flows of a leaf have over "
                    "nine digits before the zeros that all end with");
    }
}

/* Divides an f that is not 0 by the leaf's unit, which is the greatest that divides all so far. */
static int32_t take_amount(token_reader *in, flow_proof *proof, mpz_t f)
{
    if (proof->entry_count == 0) {
        flow_proof_set_zeros(proof, mpz_scan1(f, 0));
    }
    while (in->status == GPB_OK && !mpz_divisible_p(f, proof->unit)) {
        proof->zeros--;
        mpz_divexact_ui(proof->unit, proof->unit, 10);
        for (size_t at = 0; at < proof->entry_count; at++) {
            require_short(in, abs(proof->entries[at].amount) <= INT32_MAX / 10);
            proof->entries[at].amount *= in->status == GPB_OK ? 10 : 0;
        }
    }
    mpz_tdiv_q(f, f, proof->unit);
    require_short(in, mpz_cmpabs_ui(f, INT32_MAX) <= 0);
    return in->status == GPB_OK ? (int32_t)mpz_get_si(f) : 0;
}

static void read_flow(token_reader *in, const gpb_problem *problem, flow_proof *proof, mpz_t price,
                      mpz_t f)
{
    const int64_t edges = (int64_t)problem->graph->m;
    const int64_t root = reader_small(in, "a vertex", 1, (int64_t)problem->n);
    reader_exact(in, price);
    reader_require(in, mpz_sgn(price) >= 0, "a price is negative");
    const int64_t count = reader_small(in, "a count", 0, edges);
    int64_t place = 0;
    for (int64_t k = 0; k < count && in->status == GPB_OK; k++) {
        place += reader_small(in, "a step", 1, edges - place);
        reader_exact(in, f);
        if (mpz_sgn(f) != 0) {
            const int32_t amount = take_amount(in, proof, f);
            reader_adopt(in,
                         in->status == GPB_OK ? flow_proof_reserve(proof, 1, in->error) : GPB_OK);
            if (in->status == GPB_OK) {
                proof->entries[proof->entry_count++] = (flow_entry){(uint32_t)place - 1, amount};
            }
        }
    }
    if (in->status == GPB_OK) {
        reader_adopt(in, flow_proof_close_flow(proof, (size_t)root - 1, price, in->error));
    }
}

static void read_flows(token_reader *in, const gpb_problem *problem, leaf *proof)
{
    reader_require(in, objective_allows_flows(&problem->stated->aim),
                   "this objective allows no flows");
    const int64_t count = reader_small(in, "a count", 0, INT32_MAX);
    reader_expect(in, "scale");
    reader_exact(in, proof->scale);
    reader_require(in, mpz_sgn(proof->scale) > 0, "the scale must be at least 1");
    mpz_t price;
    mpz_t f;
    mpz_inits(price, f, NULL);
    for (int64_t k = 0; k < count && in->status == GPB_OK; k++) {
        read_flow(in, problem, proof->flows, price, f);
    }
    mpz_clears(price, f, NULL);
}

static int compare_entries(const void *left, const void *right)
{
    const uint32_t a = ((const flow_entry *)left)->edge;
    const uint32_t b = ((const flow_entry *)right)->edge;
    return (a > b) - (a < b);
}

/* From the file's order of the edges to the graph's. */
static void renumber_edges(flow_proof *proof, const uint32_t *edge_at)
{
    for (size_t at = 0; at < proof->entry_count; at++) {
        proof->entries[at].edge = edge_at[proof->entries[at].edge];
    }
    for (size_t flow = 0; flow < proof->count && proof->entry_count > 0; flow++) {
        const size_t start = flow_proof_start(proof, flow);
        qsort(proof->entries + start, proof->flows[flow].end - start, sizeof *proof->entries,
              compare_entries);
    }
}

static void read_crowd(token_reader *in, const contraction *where, flow_proof *proof)
{
    proof->crowd_size = where->problem->groups + 1;
    uint32_t *crowd = proof->crowd = NEW(uint32_t, proof->crowd_size);
    if (crowd == NULL) {
        reader_adopt(in, FAIL_MEMORY(in->error));
        return;
    }
    for (size_t k = 0; k < proof->crowd_size && in->status == GPB_OK; k++) {
        crowd[k] = (uint32_t)reader_small(in, "a vertex", 1, (int64_t)where->problem->n) - 1;
        for (size_t other = 0; other < k; other++) {
            reader_require(in,
                           contraction_is_apart(where, where->class_of[crowd[other]],
                                                where->class_of[crowd[k]]),
                           "two vertices of a crowd are not apart");
        }
    }
}

gpb_status flow_leaf_read(token_reader *in, const contraction *where, const uint32_t *edge_at,
                          leaf **made)
{
    *made = NULL;
    const bool is_crowd = reader_accept(in, "crowd");
    if (!is_crowd && !reader_accept(in, "flows")) {
        return in->status;
    }
    leaf *proof = flow_leaf_new();
    if (proof == NULL) {
        reader_adopt(in, FAIL_MEMORY(in->error));
    } else if (is_crowd) {
        read_crowd(in, where, proof->flows);
    } else {
        read_flows(in, where->problem, proof);
        if (edge_at != NULL) {
            renumber_edges(proof->flows, edge_at);
        }
    }
    return in->status = leaf_finish(where, proof, in->status, made, in->error);
}
