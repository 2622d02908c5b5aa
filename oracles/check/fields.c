/* The parts that fields are made of, each with its rule. */
#include "oracles/check/parts.h"

#include <string.h>

void check_field(check_reader *in, const char *name)
{
    in->field = name;
    const char *token = check_token(in);
    require(in, strcmp(token, name) == 0, "this field must come next");
}

/* Only the tree can follow the optional fields, so a fault in this token is the tree's. */
bool check_optional_field(check_reader *in, const char *name)
{
    in->field = "leaf";
    in->held = strcmp(check_token(in), name) != 0;
    in->field = name;
    return !in->held;
}

void check_positive_field(check_reader *in, const char *name, mpz_t value)
{
    check_field(in, name);
    const int sign = check_number(in, value);
    require(in, sign > 0, "the value must be at least 1");
}

/* A count too large for a size_t becomes SIZE_MAX: the file ends long before either. */
size_t check_count(check_reader *in)
{
    const int64_t value = check_integer(in);
    require(in, value >= 0, "the count must not be negative");
    return (uint64_t)value < SIZE_MAX ? (size_t)value : SIZE_MAX;
}

size_t check_vertex(check_reader *in, size_t n)
{
    const int64_t value = check_integer(in);
    require(in, value >= 1, "a vertex must be at least 1");
    require(in, value <= (int64_t)n, "a vertex must be at most n");
    return (size_t)value - 1;
}

int check_read_term(check_reader *in, check_list *list, size_t i, size_t j)
{
    check_term *term = check_append(list, i, j);
    const int sign = check_number(in, term->value);
    term->line = in->cert->line;
    return sign;
}

void check_read_group(check_reader *in, check_list *list, size_t vertex)
{
    const int sign = check_read_term(in, list, vertex, vertex);
    mpz_srcptr group = list->terms[list->count - 1].value;
    require(in, sign >= 0, "a group number must not be negative");
    require(in, mpz_cmp(group, in->cert->K) < 0, "a group number must be below K");
}
