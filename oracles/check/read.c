/* Reads a certificate from top to bottom. Every rule of the format is one call of `require`. */
#include "oracles/check/parts.h"

#include <string.h>

/* ---- Fields ---- */

static void field(check_reader *in, const char *name)
{
    in->field = name;
    const char *token = check_token(in);
    require(in, strcmp(token, name) == 0, "this field must come next");
}

/* A count too large for a size_t becomes SIZE_MAX: the file ends long before either. */
static size_t count(check_reader *in)
{
    const int64_t value = check_integer(in);
    require(in, value >= 0, "the count must not be negative");
    return (uint64_t)value < SIZE_MAX ? (size_t)value : SIZE_MAX;
}

static void positive_field(check_reader *in, const char *name, mpz_t value)
{
    field(in, name);
    const int sign = check_number(in, value);
    require(in, sign > 0, "the value must be at least 1");
}

static size_t vertex(check_reader *in)
{
    const int64_t value = check_integer(in);
    require(in, value >= 1, "a vertex must be at least 1");
    require(in, value <= (int64_t)in->cert->n, "a vertex must be at most n");
    return (size_t)value - 1;
}

/* Appends the next number to a list, and returns its sign. */
static int read_term(check_reader *in, check_list *list, size_t i, size_t j)
{
    check_term *term = check_append(list, i, j);
    const int sign = check_number(in, term->value);
    term->line = in->cert->line;
    return sign;
}

/* ---- The problem ---- */

static void read_weights(check_reader *in, check_certificate *cert)
{
    field(in, "weights");
    for (size_t i = 0; i < cert->n; i++) {
        const int sign = read_term(in, &cert->a, i, i);
        require(in, sign >= 0, "a vertex weight must not be negative");
        if (i == in->limits->vertices) {
            check_refuse(in, "vertices", in->limits->vertices);
        }
        mpz_add(cert->total_weight, cert->total_weight, cert->a.terms[i].value);
    }
    mpz_mul(in->number, cert->K, cert->W);
    cert->full = mpz_cmp(cert->total_weight, in->number) == 0;
}

static void read_edges(check_reader *in, check_certificate *cert)
{
    field(in, "edges");
    for (size_t left = count(in); left > 0; left--) {
        const size_t i = vertex(in);
        const size_t j = vertex(in);
        require(in, i < j, "an edge i j must have i < j");
        read_term(in, &cert->edges, i, j);
    }
    check_sort(&cert->edges, 0, check_by_index);
    const size_t last_line = cert->line;
    for (size_t k = 1; k < cert->edges.count; k++) {
        const check_term *p = &cert->edges.terms[k - 1];
        const check_term *q = &cert->edges.terms[k];
        cert->line = p->line > q->line ? p->line : q->line;
        require(in, check_by_index(p, q) != 0, "a pair of vertices must appear at most once");
    }
    cert->line = last_line;
}

static void read_problem(check_reader *in, check_certificate *cert)
{
    field(in, "vertices");
    cert->n = count(in);
    require(in, cert->n >= 1, "there must be at least one vertex");
    positive_field(in, "groups", cert->K);
    field(in, "capacity");
    check_number(in, cert->W);
    read_weights(in, cert);
    positive_field(in, "unit", cert->U);
    read_edges(in, cert);
}

/* ---- A leaf ---- */

static void read_rows(check_reader *in, check_leaf *leaf)
{
    field(in, "rows");
    for (size_t i = 0; i < leaf->m; i++) {
        const int sign = read_term(in, &leaf->y, i, i);
        require(in, in->cert->full || sign >= 0, "y must not be negative unless groups are full");
    }
}

/* Reads t, for an inequality whose members are those from `first` up to but excluding `end`. */
static void read_multiplier(check_reader *in, check_leaf *leaf, size_t first, size_t end)
{
    const int sign = read_term(in, &leaf->inequalities, first, end);
    require(in, sign >= 0, "the multiplier must not be negative");
}

/* The triangle i j l is the hypermetric inequality with b = (-1, 1, 1), whose beta is -1. */
static void read_triangles(check_reader *in, check_leaf *leaf)
{
    field(in, "triangles");
    for (size_t left = count(in); left > 0; left--) {
        const size_t first = leaf->members.count;
        const size_t i = vertex(in);
        const size_t j = vertex(in);
        const size_t l = vertex(in);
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
    for (size_t left = count(in); left > 0; left--) {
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
    field(in, "hypermetric");
    for (size_t left = count(in); left > 0; left--) {
        read_inequality(in, leaf, true);
    }
    leaf->first_load = leaf->inequalities.count;
    field(in, "loads");
    for (size_t left = count(in); left > 0; left--) {
        require(in, mpz_sgn(in->cert->W) > 0, "a load needs a capacity of at least 1");
        read_inequality(in, leaf, false);
    }
}

static void read_factor(check_reader *in, const char *name, check_factor *factor)
{
    field(in, name);
    factor->columns = count(in);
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
static void read_leaf(check_reader *in, check_leaf *leaf, size_t format)
{
    leaf->line = in->cert->line;
    leaf->y.count = leaf->inequalities.count = leaf->members.count = 0;
    check_contract(in->cert);
    if (format == 3) {
        const size_t m = count(in);
        require(in, m == leaf->m, "the count must be the number of classes");
    }
    positive_field(in, "scale", leaf->D);
    mpz_set_ui(leaf->E, 1);
    if (format >= 2) {
        positive_field(in, "gain", leaf->E);
    }
    read_rows(in, leaf);
    if (format == 3) {
        read_inequalities(in, leaf);
    } else {
        read_triangles(in, leaf);
    }
    read_factor(in, "plus", &leaf->F);
    read_factor(in, "minus", &leaf->H);
}

/* ---- The tree ---- */

/* Reads down to the word `leaf`. */
static void read_splits(check_reader *in, check_certificate *cert)
{
    for (in->field = "leaf"; strcmp(check_token(in), "split") == 0; in->field = "leaf") {
        in->field = "split";
        const size_t i = vertex(in);
        const size_t j = vertex(in);
        require(in, i < j, "a split i j must have i < j");
        check_path_split(&cert->path, i, j);
    }
    require(in, strcmp(in->token, "leaf") == 0, "a leaf or a split must come next");
    cert->depth = cert->path.depth > cert->depth ? cert->path.depth : cert->depth;
}

static void evaluate_leaf(check_reader *in, check_certificate *cert)
{
    in->steps += check_expense(cert);
    if (in->steps > in->limits->steps + in->limits->steps_per_byte * in->bytes) {
        in->field = "leaf";
        cert->line = cert->leaf.line;
        check_stop(in, CHECK_TOO_LARGE, "more arithmetic than the limit for a file of this size");
    }
    check_bound(in->number, cert);
    if (cert->leaves++ == 0 || mpz_cmp(in->number, cert->proved) < 0) {
        mpz_set(cert->proved, in->number);
        in->weakest_line = cert->leaf.line;
    }
}

/* Evaluates every leaf but the last. */
static void read_tree(check_reader *in, check_certificate *cert, size_t format)
{
    check_path_start(&cert->path, cert->n);
    for (;;) {
        if (format == 3) {
            read_splits(in, cert);
        }
        read_leaf(in, &cert->leaf, format);
        if (cert->path.open == 0) {
            return;
        }
        evaluate_leaf(in, cert);
        check_path_advance(&cert->path);
    }
}

/* ---- The partition ---- */

/* Sorting brings the vertices of each group together. */
static void weigh_groups(check_reader *in, check_certificate *cert)
{
    const check_term *groups = cert->groups.terms;
    bool fit = true;
    check_sort(&cert->groups, 0, check_by_value);
    for (size_t k = 0; k < cert->n; k++) {
        if (k == 0 || mpz_cmp(groups[k - 1].value, groups[k].value) != 0) {
            mpz_set_ui(in->number, 0);
        }
        mpz_add(in->number, in->number, cert->a.terms[groups[k].i].value);
        if (mpz_cmp(in->number, cert->W) > 0) {
            fit = false;
            cert->line = groups[k].line < cert->line ? groups[k].line : cert->line;
        }
    }
    require(in, fit, "a group must not weigh more than the capacity");
    check_sort(&cert->groups, 0, check_by_index);
}

static void read_partition(check_reader *in, check_certificate *cert)
{
    field(in, "partition");
    const size_t p = count(in);
    require(in, p == 0 || p == cert->n, "the count must be n or 0");
    if (p == 0) {
        return;
    }
    for (size_t i = 0; i < cert->n; i++) {
        const int sign = read_term(in, &cert->groups, i, i);
        mpz_srcptr group = cert->groups.terms[i].value;
        require(in, sign >= 0, "a group number must not be negative");
        require(in, mpz_cmp(group, cert->K) < 0, "a group number must be below K");
    }
    weigh_groups(in, cert);
    for (size_t k = 0; k < cert->edges.count; k++) {
        const check_term *edge = &cert->edges.terms[k];
        if (mpz_cmp(cert->groups.terms[edge->i].value, cert->groups.terms[edge->j].value) != 0) {
            mpz_add(cert->upper, cert->upper, edge->value);
        }
    }
    field(in, "upper");
    check_number(in, in->number);
    require(in, mpz_cmp(in->number, cert->upper) == 0, "the value must equal the partition's cut");
}

/* ---- The whole file ---- */

static void read_all(check_reader *in, check_certificate *cert)
{
    field(in, "gpbound-certificate");
    const size_t format = count(in);
    require(in, format >= 1 && format <= 3, "the format must be 1, 2 or 3");
    read_problem(in, cert);
    read_tree(in, cert, format);
    field(in, "lower");
    check_number(in, cert->lower);
    const size_t lower_line = cert->line;
    read_partition(in, cert);
    field(in, "end");
    in->complete = true;
    const char *rest = check_token(in);
    require(in, rest[0] == '\0', "nothing may follow");

    /* This comes last, so that a damaged file of one large leaf is refused at once. */
    evaluate_leaf(in, cert);
    char rule[100] = "the value must be at most ceil(B / D)";
    if (format == 3) {
        (void)snprintf(rule + strlen(rule), 50, " of the leaf at line %zu", in->weakest_line);
    }
    in->field = "lower";
    cert->line = lower_line;
    require(in, mpz_cmp(cert->lower, cert->proved) <= 0, rule);
}

static check_verdict attempt(check_reader *in)
{
    if (setjmp(in->escape) != 0) {
        return in->verdict;
    }
    read_all(in, in->cert);
    return CHECK_VALID;
}

check_verdict check_read_within(FILE *stream, const check_limits *limits, check_certificate *cert)
{
    *cert = (check_certificate){.line = 1};
    mpz_inits(cert->K, cert->W, cert->U, cert->lower, cert->upper, cert->total_weight, cert->proved,
              cert->leaf.D, cert->leaf.E, NULL);
    check_reader in = {.stream = stream, .limits = limits, .cert = cert, .line = 1};
    mpz_init(in.number);
    in.token = check_grow(NULL, CHECK_SHORT_TOKEN + 1, 1);
    const check_verdict verdict = attempt(&in);
    check_release(in.token);
    mpz_clear(in.number);
    return verdict;
}

check_verdict check_read(FILE *stream, check_certificate *cert)
{
    return check_read_within(stream, &CHECK_LIMITS, cert);
}
