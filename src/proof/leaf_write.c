#include "proof/leaf_write.h"

#include "proof/flow_text.h"

#include <stdlib.h>

enum { MOST_REPEATED_ENTRIES = 1 << 18 /* about 3 MB of text */ };

/* Format 1 has no field for the gain, so there the entries grow as far as they may, and the columns
 * are repeated for the rest: E = boost^2 repeats. */
typedef struct gain_layout {
    bool possible;
    int64_t boost;
    size_t repeats;
} gain_layout;

static const gain_layout AS_IT_IS = {.possible = true, .boost = 1, .repeats = 1};

static int64_t largest_entry(size_t n, const integer_factor *factor, int64_t largest)
{
    for (size_t i = 0; i < n * factor->columns; i++) {
        largest = llabs(factor->entries[i]) > largest ? llabs(factor->entries[i]) : largest;
    }
    return largest;
}

static gain_layout lay_out_gain(const leaf *proof)
{
    const size_t n = proof->n;
    const size_t entries = n * (proof->plus.columns + proof->minus.columns);
    const size_t gain_bits = mpz_sizeinbase(proof->gain, 2) - 1;
    gain_layout layout = AS_IT_IS;
    if (entries == 0 || gain_bits == 0) {
        return layout;
    }
    const int64_t largest = largest_entry(n, &proof->plus, largest_entry(n, &proof->minus, 1));
    layout.possible = mpz_popcount(proof->gain) == 1 && gain_bits % 2 == 0;
    for (size_t bits = 0; bits < gain_bits && layout.possible; bits += 2) {
        if (2 * layout.boost * largest <= INT32_MAX) {
            layout.boost *= 2;
        } else {
            layout.repeats *= 4;
            layout.possible = layout.repeats * entries <= MOST_REPEATED_ENTRIES;
        }
    }
    return layout;
}

certificate_format leaf_oldest_format(const leaf *proof)
{
    if (proof->flows != NULL) {
        return FORMAT_TERMS;
    }
    if (pool_count_triangles(&proof->inequalities) < proof->inequalities.count) {
        return FORMAT_TREE;
    }
    return lay_out_gain(proof).possible ? FORMAT_PLAIN : FORMAT_GAIN;
}

static void put_rows(text_writer *out, const leaf *proof)
{
    mpz_t view;
    put_text(out, "rows ");
    for (size_t i = 0; i < proof->n; i++) {
        put_exact(out, exact_list_get(&proof->rows, i, view), separator_after(i, proof->n));
    }
}

static void put_triangles(text_writer *out, const leaf *proof)
{
    mpz_t view;
    gpb_triangle triangle = {0};
    put_count(out, "triangles ", proof->inequalities.count);
    for (size_t k = 0; k < proof->inequalities.count; k++) {
        (void)pool_triangle(&proof->inequalities, k, &triangle);
        put_small(out, (int64_t)triangle.apex + 1, ' ');
        put_small(out, (int64_t)triangle.left + 1, ' ');
        put_small(out, (int64_t)triangle.right + 1, ' ');
        put_exact(out, exact_list_get(&proof->multipliers, k, view), '\n');
    }
}

static void put_inequality(text_writer *out, const leaf *proof, size_t k)
{
    const inequality *item = &proof->inequalities.items[k];
    const member *members = pool_members(&proof->inequalities, k);
    mpz_t view;
    put_exact(out, exact_list_get(&proof->multipliers, k, view), ' ');
    put_small(out, (int64_t)item->size, item->size > 0 ? ' ' : '\n');
    for (size_t p = 0; p < item->size; p++) {
        if (item->family == GPB_INEQUALITY_LOAD) {
            put_small(out, members[p].vertex + 1, separator_after(p, item->size));
        } else {
            put_small(out, members[p].vertex + 1, ' ');
            put_small(out, members[p].coefficient, separator_after(p, item->size));
        }
    }
}

static void put_family(text_writer *out, const char *name, const leaf *proof,
                       gpb_inequality_family family)
{
    const pool *list = &proof->inequalities;
    size_t count = 0;
    for (size_t k = 0; k < list->count; k++) {
        count += list->items[k].family == family;
    }
    put_count(out, name, count);
    for (size_t k = 0; k < list->count; k++) {
        if (list->items[k].family == family) {
            put_inequality(out, proof, k);
        }
    }
}

static void put_factor(text_writer *out, const char *name, size_t n, const integer_factor *factor,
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

void put_leaf(text_writer *out, const leaf *proof, certificate_format format)
{
    if (proof->flows != NULL) {
        put_flow_leaf(out, proof);
        return;
    }
    if (format == FORMAT_TREE) {
        put_count(out, "leaf ", proof->n);
    }
    put_field(out, "scale ", proof->scale);
    if (format != FORMAT_PLAIN) {
        put_field(out, "gain ", proof->gain);
    }
    put_rows(out, proof);
    if (format == FORMAT_TREE) {
        put_family(out, "hypermetric ", proof, GPB_INEQUALITY_HYPERMETRIC);
        put_family(out, "loads ", proof, GPB_INEQUALITY_LOAD);
    } else {
        put_triangles(out, proof);
    }
    const gain_layout layout = format == FORMAT_PLAIN ? lay_out_gain(proof) : AS_IT_IS;
    put_factor(out, "plus ", proof->n, &proof->plus, layout);
    put_factor(out, "minus ", proof->n, &proof->minus, layout);
}
