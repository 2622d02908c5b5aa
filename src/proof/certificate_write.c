/* The certificate file. It holds a million numbers at n = 1000, so they are formatted by hand. */
#include "base/error.h"
#include "proof/certificate.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    BUFFER_SIZE = 1 << 14,
    NUMBER_ROOM = 24,
    MOST_REPEATED_ENTRIES = 1 << 18 /* about 3 MB of text */
};

typedef struct writer {
    FILE *stream;
    size_t used;
    char buffer[BUFFER_SIZE];
} writer;

/* How the file carries the gain E. Format 1 has no field for it, so there the entries grow as
 * far as they may, and the columns are repeated for the rest: E = boost^2 repeats. */
typedef struct gain_layout {
    bool has_field;
    int64_t boost;
    size_t repeats;
} gain_layout;

static void flush(writer *out)
{
    (void)fwrite(out->buffer, 1, out->used, out->stream); /* the stream remembers a failure */
    out->used = 0;
}

static void put_text(writer *out, const char *text)
{
    flush(out);
    (void)fputs(text, out->stream);
}

static void put_small(writer *out, int64_t value, char separator)
{
    if (out->used + NUMBER_ROOM > BUFFER_SIZE) {
        flush(out);
    }
    char digits[2 * NUMBER_ROOM] = "";
    char *const end = digits + NUMBER_ROOM;
    char *first = end - 1;
    *first = separator;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    first[-1] = '-';
    first -= value < 0;
    memcpy(out->buffer + out->used, first, NUMBER_ROOM);
    out->used += (size_t)(end - first);
}

static void put_exact(writer *out, const mpz_t value, char separator)
{
    if (mpz_fits_slong_p(value)) {
        put_small(out, mpz_get_si(value), separator);
        return;
    }
    flush(out);
    (void)mpz_out_str(out->stream, 10, value);
    (void)fputc(separator, out->stream);
}

static void put_field(writer *out, const char *name, const mpz_t value)
{
    put_text(out, name);
    put_exact(out, value, '\n');
}

static void put_count(writer *out, const char *name, size_t count)
{
    put_text(out, name);
    put_small(out, (int64_t)count, '\n');
}

/* value * 2^bits, ending the line. */
static void put_shifted(writer *out, double value, mp_bitcnt_t bits)
{
    mpz_t exact;
    mpz_init_set_d(exact, value);
    mpz_mul_2exp(exact, exact, bits);
    put_exact(out, exact, '\n');
    mpz_clear(exact);
}

static char separator_after(size_t index, size_t count)
{
    return index + 1 < count ? ' ' : '\n';
}

static void put_list(writer *out, const char *name, const exact_array *values, size_t count)
{
    mpz_t view;
    put_text(out, name);
    for (size_t i = 0; i < count; i++) {
        put_exact(out, exact_array_get(values, i, view), separator_after(i, count));
    }
}

static void put_problem(writer *out, const gpb_problem *problem)
{
    const gpb_graph *graph = problem->graph;
    mpz_t view;
    put_count(out, "vertices ", problem->n);
    put_count(out, "groups ", problem->groups);
    put_field(out, "capacity ", problem->capacity);
    put_list(out, "weights ", &problem->weights, problem->n);
    put_field(out, "unit ", graph->unit);
    put_count(out, "edges ", graph->m);
    for (size_t e = 0; e < graph->m; e++) {
        put_small(out, graph->edges[e].from + 1, ' ');
        put_small(out, graph->edges[e].to + 1, ' ');
        put_exact(out, exact_array_get(&graph->weights, e, view), '\n');
    }
}

static void put_triangles(writer *out, const certificate *proof)
{
    put_count(out, "triangles ", proof->triangles.count);
    for (size_t t = 0; t < proof->triangles.count; t++) {
        const gpb_triangle *triangle = &proof->triangles.items[t];
        put_small(out, (int64_t)triangle->apex + 1, ' ');
        put_small(out, (int64_t)triangle->left + 1, ' ');
        put_small(out, (int64_t)triangle->right + 1, ' ');
        put_shifted(out, triangle->multiplier, proof->gain_bits);
    }
}

static void put_factor(writer *out, const char *name, size_t n, const integer_factor *factor,
                       gain_layout layout)
{
    const size_t width = factor->columns * layout.repeats;
    put_count(out, name, width);
    for (size_t i = 0; i < n; i++) {
        size_t written = 0;
        while (written < width) {
            for (size_t k = 0; k < factor->columns; k++) {
                put_small(out, layout.boost * factor->entries[i + k * n],
                          separator_after(written++, width));
            }
        }
    }
}

static void put_partition(writer *out, size_t n, const size_t *partition, const mpz_t cut)
{
    put_count(out, "partition ", partition != NULL ? n : 0);
    if (partition != NULL) {
        for (size_t i = 0; i < n; i++) {
            put_small(out, (int64_t)partition[i], separator_after(i, n));
        }
        put_field(out, "upper ", cut);
    }
}

static int64_t largest_entry(size_t n, const integer_factor *factor, int64_t largest)
{
    for (size_t i = 0; i < n * factor->columns; i++) {
        largest = llabs(factor->entries[i]) > largest ? llabs(factor->entries[i]) : largest;
    }
    return largest;
}

static gain_layout lay_out_gain(const certificate *proof)
{
    const size_t n = proof->problem->n;
    const size_t entries = n * (proof->plus.columns + proof->minus.columns);
    const int64_t largest = largest_entry(n, &proof->plus, largest_entry(n, &proof->minus, 1));
    gain_layout layout = {.boost = 1, .repeats = 1};
    for (mp_bitcnt_t bits = 0; bits < proof->gain_bits && entries > 0; bits += 2) {
        if (2 * layout.boost * largest <= INT32_MAX) {
            layout.boost *= 2;
        } else if (4 * layout.repeats * entries <= MOST_REPEATED_ENTRIES) {
            layout.repeats *= 4;
        } else {
            return (gain_layout){.has_field = true, .boost = 1, .repeats = 1};
        }
    }
    return layout;
}

gpb_status certificate_write(const certificate *proof, const size_t *partition, const mpz_t cut,
                             FILE *stream, gpb_error *error)
{
    const size_t n = proof->problem->n;
    const gain_layout layout = lay_out_gain(proof);
    writer out = {.stream = stream};
    put_count(&out, "gpbound-certificate ", layout.has_field ? 2 : 1);
    put_problem(&out, proof->problem);
    put_text(&out, "scale ");
    put_shifted(&out, 1, proof->scale_bits);
    if (layout.has_field) {
        put_text(&out, "gain ");
        put_shifted(&out, 1, proof->gain_bits);
    }
    put_list(&out, "rows ", &proof->rows, n);
    put_triangles(&out, proof);
    put_factor(&out, "plus ", n, &proof->plus, layout);
    put_factor(&out, "minus ", n, &proof->minus, layout);
    put_field(&out, "lower ", proof->lower);
    put_partition(&out, n, partition, cut);
    put_text(&out, "end\n");
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL(error, GPB_ERROR_WRITE, "cannot write the certificate: %s", strerror(errno));
    }
    return GPB_OK;
}
