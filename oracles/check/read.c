/* Reads a certificate from top to bottom. Every rule of the format is one call of `require`. */
#include "oracles/check/check.h"

#include <errno.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

typedef struct reader {
    FILE *stream;
    check_certificate *cert;
    size_t line;       /* that the stream has reached; cert->line is that of the last token */
    const char *field; /* that is being read */
    char *token;       /* empty at the end of the file */
    size_t room;
    mpz_t number; /* the last one read */
    mpz_t sum;
    check_verdict verdict;
    jmp_buf escape;
} reader;

/* ---- Failure and memory ---- */

static _Noreturn void stop(reader *in, check_verdict verdict, const char *problem)
{
    (void)snprintf(in->cert->problem, sizeof in->cert->problem, "%s: %s", in->field, problem);
    in->verdict = verdict;
    longjmp(in->escape, 1);
}

static void require(reader *in, bool holds, const char *rule)
{
    if (!holds) {
        stop(in, CHECK_INVALID, rule);
    }
}

/* Makes room for the item at `index`; `room` counts bytes. A request for SIZE_MAX fails. */
static void *grow(void *block, size_t *room, size_t index, size_t size)
{
    if (index < *room / size) {
        return block;
    }
    void *(*resize)(void *, size_t, size_t) = NULL;
    mp_get_memory_functions(NULL, &resize, NULL);
    const size_t old = *room;
    *room = index < SIZE_MAX / 4 / size ? (index + index / 2 + 16) * size : SIZE_MAX;
    return resize(block, old, *room);
}

static void release(void *block, size_t room)
{
    void (*dispose)(void *, size_t) = NULL;
    mp_get_memory_functions(NULL, NULL, &dispose);
    dispose(block, room);
}

/* Appends the last number read. */
static void append(reader *in, check_list *list, size_t i, size_t j)
{
    list->terms = grow(list->terms, &list->room, list->count, sizeof *list->terms);
    check_term *term = &list->terms[list->count++];
    term->i = (uint32_t)(i < j ? i : j);
    term->j = (uint32_t)(i < j ? j : i);
    term->line = in->cert->line;
    mpz_init_set(term->value, in->number);
}

/* ---- Tokens ---- */

/* A comment counts as the line end that closes it. */
static int next_character(reader *in)
{
    int c = getc_unlocked(in->stream);
    if (c == '#') {
        while (c != '\n' && c != EOF) {
            c = getc_unlocked(in->stream);
        }
    }
    if (c == EOF && ferror(in->stream)) {
        stop(in, CHECK_UNREADABLE, strerror(errno));
    }
    in->line += c == '\n';
    return c;
}

static bool is_space(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static const char *next_token(reader *in)
{
    int c = next_character(in);
    while (is_space(c)) {
        c = next_character(in);
    }
    size_t length = 0;
    for (; c != EOF && !is_space(c); c = next_character(in)) {
        in->cert->line = in->line;
        require(in, c > ' ' && c <= '~', "the file must be plain ASCII text");
        in->token[length++] = (char)c;
        in->token = grow(in->token, &in->room, length, 1);
    }
    in->token[length] = '\0';
    return in->token;
}

static void field(reader *in, const char *name)
{
    in->field = name;
    const char *token = next_token(in);
    require(in, strcmp(token, name) == 0, "this field must come next");
}

static mpz_srcptr number(reader *in)
{
    const char *token = next_token(in);
    require(in, token[0] != '\0', "the file ends where a number must stand");
    const bool is_integer = mpz_set_str(in->number, token, 10) == 0;
    require(in, is_integer, "a decimal integer must stand here");
    return in->number;
}

/* A count too large for a size_t becomes SIZE_MAX: the file ends long before either. */
static size_t count(reader *in)
{
    mpz_srcptr value = number(in);
    require(in, mpz_sgn(value) >= 0, "the count must not be negative");
    return mpz_sizeinbase(value, 2) < 8 * sizeof(size_t) && mpz_fits_ulong_p(value)
               ? mpz_get_ui(value)
               : SIZE_MAX;
}

static void positive_field(reader *in, const char *name, mpz_t value)
{
    field(in, name);
    mpz_set(value, number(in));
    require(in, mpz_sgn(value) > 0, "the value must be at least 1");
}

static size_t vertex(reader *in)
{
    mpz_srcptr value = number(in);
    require(in, mpz_sgn(value) > 0, "a vertex must be at least 1");
    require(in, mpz_cmp_ui(value, in->cert->n) <= 0, "a vertex must be at most n");
    return mpz_get_ui(value) - 1;
}

/* ---- Orders ---- */

static int by_vertex(const void *left, const void *right)
{
    const check_term *p = left;
    const check_term *q = right;
    return (p->i > q->i) - (p->i < q->i);
}

static int by_value(const void *left, const void *right)
{
    return mpz_cmp(((const check_term *)left)->value, ((const check_term *)right)->value);
}

/* The order in which bound.c visits the pairs. */
static int by_pair(const void *left, const void *right)
{
    const check_term *p = left;
    const check_term *q = right;
    if (p->i / CHECK_BAND == q->i / CHECK_BAND && p->j != q->j) {
        return p->j < q->j ? -1 : 1;
    }
    return by_vertex(p, q);
}

static void sort(check_list *list, int (*order)(const void *, const void *))
{
    if (list->count > 0) {
        qsort(list->terms, list->count, sizeof *list->terms, order);
    }
}

/* ---- The problem ---- */

static void read_weights(reader *in, check_certificate *cert)
{
    field(in, "weights");
    for (size_t i = 0; i < cert->n; i++) {
        mpz_add(cert->total_weight, cert->total_weight, number(in));
        require(in, mpz_sgn(in->number) >= 0, "a vertex weight must not be negative");
        if (i == CHECK_MAX_VERTICES) {
            stop(in, CHECK_TOO_LARGE, "more vertices than the limit of 100000");
        }
        append(in, &cert->a, i, i);
    }
    mpz_mul(in->sum, cert->K, cert->W);
    cert->full = mpz_cmp(cert->total_weight, in->sum) == 0;

    /* c is the length of the longest prefix of the ascending weights that fits in W. */
    sort(&cert->a, by_value);
    mpz_set_ui(in->sum, 0);
    for (size_t i = 0; i < cert->n; i++) {
        mpz_add(in->sum, in->sum, cert->a.terms[i].value);
        cert->c += mpz_cmp(in->sum, cert->W) <= 0;
    }
    sort(&cert->a, by_vertex);
}

static void read_edges(reader *in, check_certificate *cert)
{
    field(in, "edges");
    for (size_t left = count(in); left > 0; left--) {
        const size_t i = vertex(in);
        const size_t j = vertex(in);
        require(in, i < j, "an edge i j must have i < j");
        number(in);
        append(in, &cert->edges, i, j);
    }
    sort(&cert->edges, by_pair);
    const size_t last_line = cert->line;
    for (size_t k = 1; k < cert->edges.count; k++) {
        const check_term *p = &cert->edges.terms[k - 1];
        const check_term *q = &cert->edges.terms[k];
        cert->line = p->line > q->line ? p->line : q->line;
        require(in, by_pair(p, q) != 0, "a pair of vertices must appear at most once");
    }
    cert->line = last_line;
}

/* ---- The proof ---- */

static void read_rows(reader *in, check_certificate *cert)
{
    field(in, "rows");
    for (size_t i = 0; i < cert->n; i++) {
        mpz_srcptr y = number(in);
        require(in, cert->full || mpz_sgn(y) >= 0, "y must not be negative unless groups are full");
        append(in, &cert->y, i, i);
    }
}

static void read_triangles(reader *in, check_certificate *cert)
{
    field(in, "triangles");
    for (size_t left = count(in); left > 0; left--) {
        const size_t i = vertex(in);
        const size_t j = vertex(in);
        const size_t l = vertex(in);
        require(in, i != j && i != l && j != l, "the three vertices must be distinct");
        mpz_srcptr t = number(in);
        require(in, mpz_sgn(t) >= 0, "the multiplier must not be negative");
        append(in, &cert->triangles, i, j);
        append(in, &cert->triangles, i, l);
        mpz_neg(in->number, t);
        append(in, &cert->triangles, j, l);
    }
    sort(&cert->triangles, by_pair);
}

static void read_factor(reader *in, const char *name, check_factor *factor)
{
    field(in, name);
    factor->columns = count(in);
    size_t used = 0;
    for (size_t i = 0; i < in->cert->n; i++) {
        factor->length = grow(factor->length, &factor->length_room, i, sizeof *factor->length);
        factor->length[i] = 0;
        for (size_t k = 0; k < factor->columns; k++) {
            mpz_srcptr entry = number(in);
            require(in, mpz_sizeinbase(entry, 2) <= 31, "an entry must be below 2^31 in size");
            factor->entries = grow(factor->entries, &factor->room, used, sizeof *factor->entries);
            factor->entries[used++] = (int32_t)mpz_get_si(entry);
            factor->length[i] = mpz_sgn(entry) != 0 ? k + 1 : factor->length[i];
        }
    }
}

/* ---- The partition ---- */

static void read_group(reader *in, check_certificate *cert, size_t i)
{
    mpz_srcptr group = number(in);
    require(in, mpz_sgn(group) >= 0, "a group number must not be negative");
    require(in, mpz_cmp(group, cert->K) < 0, "a group number must be below K");
    append(in, &cert->groups, i, i);
    size_t first = 0;
    while (mpz_cmp(cert->groups.terms[first].value, group) != 0) {
        first++;
    }
    mpz_set_ui(in->number, 0);
    append(in, &cert->loads, i, i);
    mpz_ptr load = cert->loads.terms[first].value;
    mpz_add(load, load, cert->a.terms[i].value);
    require(in, mpz_cmp(load, cert->W) <= 0, "a group must not weigh more than the capacity");
}

static void read_partition(reader *in, check_certificate *cert)
{
    field(in, "partition");
    const size_t p = count(in);
    require(in, p == 0 || p == cert->n, "the count must be n or 0");
    if (p == 0) {
        return;
    }
    for (size_t i = 0; i < cert->n; i++) {
        read_group(in, cert, i);
    }
    for (size_t k = 0; k < cert->edges.count; k++) {
        const check_term *edge = &cert->edges.terms[k];
        if (by_value(&cert->groups.terms[edge->i], &cert->groups.terms[edge->j]) != 0) {
            mpz_add(cert->upper, cert->upper, edge->value);
        }
    }
    field(in, "upper");
    mpz_srcptr stated = number(in);
    require(in, mpz_cmp(stated, cert->upper) == 0, "the value must equal the partition's cut");
}

/* ---- The whole file ---- */

static void read_all(reader *in, check_certificate *cert)
{
    field(in, "gpbound-certificate");
    const size_t format = count(in);
    require(in, format == 1 || format == 2, "the format must be 1 or 2");
    field(in, "vertices");
    cert->n = count(in);
    require(in, cert->n >= 1, "there must be at least one vertex");
    positive_field(in, "groups", cert->K);
    field(in, "capacity");
    mpz_set(cert->W, number(in));
    read_weights(in, cert);
    positive_field(in, "unit", cert->U);
    read_edges(in, cert);

    positive_field(in, "scale", cert->D);
    mpz_set_ui(cert->E, 1);
    if (format == 2) {
        positive_field(in, "gain", cert->E);
    }
    read_rows(in, cert);
    read_triangles(in, cert);
    read_factor(in, "plus", &cert->F);
    read_factor(in, "minus", &cert->H);
    field(in, "lower");
    mpz_set(cert->lower, number(in));
    const size_t lower_line = cert->line;

    read_partition(in, cert);
    field(in, "end");
    const char *rest = next_token(in);
    require(in, rest[0] == '\0', "nothing may follow");

    /* The costly rule comes last, so that a damaged file is refused at once. */
    check_evaluate(cert);
    in->field = "lower";
    cert->line = lower_line;
    require(in, mpz_cmp(cert->lower, cert->proved) <= 0, "the value must be at most ceil(B / D)");
}

static check_verdict attempt(reader *in)
{
    if (setjmp(in->escape) != 0) {
        return in->verdict;
    }
    read_all(in, in->cert);
    return CHECK_VALID;
}

check_verdict check_read(FILE *stream, check_certificate *cert)
{
    *cert = (check_certificate){.line = 1};
    mpz_inits(cert->K, cert->W, cert->U, cert->D, cert->E, cert->lower, cert->upper,
              cert->total_weight, cert->proved, NULL);
    reader in = {.stream = stream, .cert = cert, .line = 1};
    mpz_inits(in.number, in.sum, NULL);
    in.token = grow(NULL, &in.room, 0, 1);
    const check_verdict verdict = attempt(&in);
    release(in.token, in.room);
    mpz_clears(in.number, in.sum, NULL);
    return verdict;
}

void check_free(check_certificate *cert)
{
    const check_list lists[] = {cert->a,         cert->y,      cert->edges,
                                cert->triangles, cert->groups, cert->loads};
    for (size_t l = 0; l < sizeof lists / sizeof lists[0]; l++) {
        for (size_t k = 0; k < lists[l].count; k++) {
            mpz_clear(lists[l].terms[k].value);
        }
        release(lists[l].terms, lists[l].room);
    }
    release(cert->F.entries, cert->F.room);
    release(cert->F.length, cert->F.length_room);
    release(cert->H.entries, cert->H.room);
    release(cert->H.length, cert->H.length_room);
    mpz_clears(cert->K, cert->W, cert->U, cert->D, cert->E, cert->lower, cert->upper,
               cert->total_weight, cert->proved, NULL);
}
