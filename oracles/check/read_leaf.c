/* The rules for the fields of a dense leaf. */
#include "oracles/check/parts.h"

static void read_rows(check_reader *in, check_leaf *leaf)
{
    const bool any_sign = in->cert->reduced.full;
    check_field(in, "rows");
    for (size_t i = 0; i < leaf->m; i++) {
        const int sign = check_read_term(in, &leaf->y, i, i);
        require(in, any_sign || sign >= 0, "y must not be negative unless groups are full");
    }
}

/* Reads t, for an inequality whose members are those from `first` up to but excluding `end`. */
static void read_multiplier(check_reader *in, check_leaf *leaf, size_t first, size_t end)
{
    const int sign = check_read_term(in, &leaf->inequalities, first, end);
    require(in, sign >= 0, "the multiplier must not be negative");
}

/* The triangle i j l is the hypermetric inequality with b = (-1, 1, 1), whose beta is -1. */
static void read_triangles(check_reader *in, check_leaf *leaf)
{
    check_field(in, "triangles");
    for (size_t left = check_count(in); left > 0; left--) {
        const size_t first = leaf->members.count;
        const size_t i = check_vertex(in, leaf->m);
        const size_t j = check_vertex(in, leaf->m);
        const size_t l = check_vertex(in, leaf->m);
        require(in, i != j && i != l && j != l, "the three vertices must be distinct");
        mpz_set_si(check_append(&leaf->members, i, leaf->inequalities.count)->value, -1);
        mpz_set_si(check_append(&leaf->members, j, leaf->inequalities.count)->value, 1);
        mpz_set_si(check_append(&leaf->members, l, leaf->inequalities.count)->value, 1);
        check_sort(&leaf->members, first, check_by_index);
        read_multiplier(in, leaf, first, leaf->members.count);
    }
    leaf->first_load = leaf->inequalities.count;
}

/* t s P_1 ... P_s, with a b after each P if it is hypermetric. */
static void read_inequality(check_reader *in, check_leaf *leaf, bool hypermetric)
{
    const size_t index = leaf->inequalities.count;
    read_multiplier(in, leaf, leaf->members.count, leaf->members.count);
    int64_t previous = 0;
    for (size_t left = check_count(in); left > 0; left--) {
        const int64_t P = check_integer(in);
        require(in, P > previous, "the classes must be at least 1 and ascend");
        require(in, P <= (int64_t)leaf->m, "a class must be at most m");
        previous = P;
        check_term *member = check_append(&leaf->members, (size_t)P - 1, index);
        if (hypermetric) {
            check_number(in, member->value);
        }
    }
    leaf->inequalities.terms[index].j = leaf->members.count;
}

static void read_inequalities(check_reader *in, check_leaf *leaf)
{
    check_field(in, "hypermetric");
    for (size_t left = check_count(in); left > 0; left--) {
        read_inequality(in, leaf, true);
    }
    leaf->first_load = leaf->inequalities.count;
    check_field(in, "loads");
    for (size_t left = check_count(in); left > 0; left--) {
        require(in, mpz_sgn(in->cert->W) > 0, "a load needs a capacity of at least 1");
        read_inequality(in, leaf, false);
    }
}

static void read_factor(check_reader *in, const char *name, check_factor *factor)
{
    check_field(in, name);
    factor->columns = check_count(in);
    size_t used = 0;
    for (size_t i = 0; i < in->cert->leaf.m; i++) {
        for (size_t k = 0; k < factor->columns; k++) {
            const int64_t entry = check_integer(in);
            require(in, in->size <= INT32_MAX, "an entry must be below 2^31 in size");
            factor->entries = check_grow(factor->entries, used + 1, sizeof *factor->entries);
            factor->entries[used++] = (int32_t)entry;
        }
    }
}

/* Formats 1 and 2 are one leaf without its first line, and with triangles for inequalities. */
void check_read_leaf(check_reader *in, check_leaf *leaf)
{
    const size_t format = in->cert->format;
    leaf->y.count = leaf->inequalities.count = leaf->members.count = 0;
    check_contract(in->cert);
    if (format >= 3) {
        const size_t m = check_count(in);
        require(in, m == leaf->m, "the count must be the number of classes");
    }
    check_positive_field(in, "scale", leaf->D);
    mpz_set_ui(leaf->E, 1);
    if (format >= 2) {
        check_positive_field(in, "gain", leaf->E);
    }
    read_rows(in, leaf);
    if (format >= 3) {
        read_inequalities(in, leaf);
    } else {
        read_triangles(in, leaf);
    }
    read_factor(in, "plus", &leaf->F);
    read_factor(in, "minus", &leaf->H);
}
