#include "proof/leaf_read.h"

#include "base/error.h"
#include "base/growth.h"

/* The most that the sizes of one inequality's b may add up to. When classes merge their b are
 * added, and the sum must still fit a member's 16 bits. */
enum { MOST_COEFFICIENTS = INT16_MAX };

typedef struct leaf_reading {
    token_reader *in;
    const contraction *where;
    leaf *proof;
    member *members; /* room for one inequality */
    mpz_t number;
} leaf_reading;

static void read_positive(token_reader *in, const char *word, mpz_t value)
{
    reader_expect(in, word);
    reader_exact(in, value);
    reader_require(in, mpz_sgn(value) > 0, "the scale and the gain must be at least 1");
}

static void read_multiplier(leaf_reading *r, exact_list *list, bool any_sign)
{
    reader_append(r->in, list, r->number);
    reader_require(r->in, any_sign || mpz_sgn(r->number) >= 0, "a multiplier is negative");
}

static size_t read_class(leaf_reading *r, size_t first)
{
    return (size_t)reader_small(r->in, "a class", (int64_t)first + 1, (int64_t)r->proof->n) - 1;
}

static void read_triangles(leaf_reading *r)
{
    token_reader *in = r->in;
    const size_t count = reader_count(in, "triangles", INT32_MAX);
    for (size_t k = 0; k < count && in->status == GPB_OK; k++) {
        gpb_triangle t = {.apex = read_class(r, 0)};
        t.left = read_class(r, 0);
        t.right = read_class(r, 0);
        reader_require(in, t.apex != t.left && t.apex != t.right && t.left != t.right,
                       "a triangle repeats a vertex");
        read_multiplier(r, &r->proof->multipliers, false);
        if (in->status == GPB_OK) {
            reader_adopt(in, pool_add_triangle(&r->proof->inequalities, t, in->error));
        }
    }
}

static void read_inequality(leaf_reading *r, gpb_inequality_family family)
{
    token_reader *in = r->in;
    read_multiplier(r, &r->proof->multipliers, false);
    const size_t size = (size_t)reader_small(in, "a count", 0, (int64_t)r->proof->n);
    int64_t room = MOST_COEFFICIENTS;
    for (size_t p = 0; p < size && in->status == GPB_OK; p++) {
        const size_t vertex = read_class(r, p > 0 ? r->members[p - 1].vertex + 1U : 0);
        const int64_t b =
            family == GPB_INEQUALITY_LOAD ? 1 : reader_small(in, "a coefficient", -room, room);
        room -= b < 0 ? -b : b;
        r->members[p] = (member){(uint16_t)vertex, (int16_t)b};
    }
    if (in->status == GPB_OK) {
        reader_adopt(in, pool_add(&r->proof->inequalities, family, r->members, size, 0, in->error));
    }
}

static void read_family(leaf_reading *r, const char *word, gpb_inequality_family family)
{
    const size_t count = reader_count(r->in, word, INT32_MAX);
    reader_require(r->in,
                   count == 0 || family != GPB_INEQUALITY_LOAD ||
                       mpz_sgn(r->where->problem->capacity) > 0,
                   "a load inequality needs a capacity of at least 1");
    for (size_t k = 0; k < count && r->in->status == GPB_OK; k++) {
        read_inequality(r, family);
    }
}

/* The room grows with what is really there, whatever count the file states. */
static int32_t *read_entries(token_reader *in, uint64_t count)
{
    int32_t *entries = NULL;
    size_t room = 0;
    for (size_t at = 0; at < count && in->status == GPB_OK; at++) {
        int32_t *grown = memory_grow(entries, &room, at + 1, sizeof *entries);
        if (grown == NULL) {
            reader_adopt(in, FAIL_MEMORY(in->error));
            break;
        }
        entries = grown;
        entries[at] = (int32_t)reader_small(in, "an entry", -INT32_MAX, INT32_MAX);
    }
    return entries;
}

/* The file has the factor by rows. */
static void read_factor(token_reader *in, const char *word, size_t n, integer_factor *factor)
{
    const size_t columns = reader_count(in, word, INT32_MAX);
    int32_t *rows = read_entries(in, (uint64_t)n * columns);
    if (in->status == GPB_OK && rows != NULL) {
        *factor = (integer_factor){NEW(int32_t, n * columns), columns};
        reader_adopt(in, factor->entries != NULL ? GPB_OK : FAIL_MEMORY(in->error));
        for (size_t at = 0; at < n * columns && factor->entries != NULL; at++) {
            factor->entries[at / columns + at % columns * n] = rows[at];
        }
    }
    memory_free(rows);
}

static void read_fields(leaf_reading *r, certificate_format format)
{
    token_reader *in = r->in;
    leaf *proof = r->proof;
    if (format == FORMAT_TREE) {
        reader_require(in, reader_count(in, "leaf", GPB_MAX_VERTICES) == proof->n,
                       "a leaf has the wrong number of classes");
    }
    read_positive(in, "scale", proof->scale);
    if (format != FORMAT_PLAIN) {
        read_positive(in, "gain", proof->gain);
    }
    reader_expect(in, "rows");
    for (size_t i = 0; i < proof->n; i++) {
        read_multiplier(r, &proof->rows, r->where->numeric.full);
    }
    if (format == FORMAT_TREE) {
        read_family(r, "hypermetric", GPB_INEQUALITY_HYPERMETRIC);
        read_family(r, "loads", GPB_INEQUALITY_LOAD);
    } else {
        read_triangles(r);
    }
    read_factor(in, "plus", proof->n, &proof->plus);
    read_factor(in, "minus", proof->n, &proof->minus);
}

gpb_status leaf_read(token_reader *in, const contraction *where, certificate_format format,
                     leaf **made)
{
    const size_t n = where->numeric.n;
    leaf_reading r = {.in = in, .where = where, .proof = leaf_new(n), .members = NEW(member, n)};
    mpz_init(r.number);
    if (r.proof != NULL && r.members != NULL) {
        read_fields(&r, format);
    } else {
        reader_adopt(in, FAIL_MEMORY(in->error));
    }
    mpz_clear(r.number);
    memory_free(r.members);
    return in->status = leaf_finish(where, r.proof, in->status, made, in->error);
}
