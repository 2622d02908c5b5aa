/* What the checker's files offer each other. */
#ifndef ORACLES_CHECK_PARTS_H
#define ORACLES_CHECK_PARTS_H

#include "oracles/check/check.h"

#include <limits.h>
#include <setjmp.h>

/* Two longs of at most this size can be added. */
#define CHECK_HALF (LONG_MAX / 2)

/* sum += amount. */
static inline void check_add_long(mpz_t sum, long amount)
{
    if (amount > 0) {
        mpz_add_ui(sum, sum, (unsigned long)amount);
    } else if (amount < 0) {
        mpz_sub_ui(sum, sum, (unsigned long)-amount);
    }
}

/* ---- bound.c ---- */

/* ceil(B / D) of the last leaf read, whose fields have passed their rules. */
void check_bound(mpz_t bound, check_certificate *cert);

/* A member's b in a hypermetric inequality, and its weight in a load inequality. */
static inline mpz_srcptr check_coefficient(const check_leaf *leaf, const check_term *member)
{
    return member->j < leaf->first_load ? member->value : leaf->a.terms[member->i].value;
}

/* ---- products.c ---- */

void check_prepare_products(check_factor *factor, size_t m);
/* Row i times row j, exactly. */
void check_product(mpz_t result, const check_factor *factor, size_t i, size_t j);

/* ---- splits.c ---- */

/* Starts the path with the decisions that the constraints make. */
void check_path_start(check_certificate *cert);
/* Enters the first tree of `split i j`. Returns the steps that it took. */
size_t check_path_split(check_path *path, size_t i, size_t j);
/* Goes from a leaf to the next tree, of which there must be one. */
void check_path_advance(check_path *path);
/* Sets the leaf's m and class_of from the path. */
void check_number_classes(check_certificate *cert);
/* Sets a dense leaf's a and c. */
void check_contract(check_certificate *cert);
/* Sets the chains of the leaf's classes, once all of it is read. */
void check_link(check_certificate *cert);

/* ---- reduce.c ---- */

/* The reduction gives every pair of vertices a weight. */
static inline bool check_is_dense(const check_certificate *cert)
{
    return cert->objective == CHECK_CLUSTER_EDITING || cert->objective == CHECK_MODULARITY;
}

void check_reduce(check_certificate *cert);
void check_value_of_cut(mpz_t value, const check_reduced *reduced, const mpz_t cut);

/* ---- lexer.c ---- */

/* `token` starts with room for this many characters, and the zero after them. Only digits can make
 * it longer. */
enum { CHECK_SHORT_TOKEN = 31, CHECK_BUFFER = 1 << 14 };

typedef struct check_reader {
    FILE *stream;
    unsigned char buffer[CHECK_BUFFER + 1]; /* with a zero after what it holds */
    unsigned char *end;
    const unsigned char *next;
    bool ended; /* a byte was wanted, and the stream had none */
    const check_limits *limits;
    check_certificate *cert;
    size_t line;       /* that `next` has reached; cert->line is that of the last token */
    const char *field; /* that is being read */
    char *token;       /* empty at the end of the file; a short integer may not set it */
    bool held;         /* the token has only been looked at, and comes again */
    bool is_integer;   /* the token is digits, with or without a minus sign before them */
    uint64_t size;     /* of that integer, or INT64_MAX if it is 10^18 or more */
    bool complete;     /* the word `end` has been read */
    uint64_t bytes, steps;
    size_t objective_line; /* of the word `objective` */
    size_t weakest_line;   /* of the leaf that has the least bound */
    mpz_t number;          /* working space */
    check_verdict verdict;
    jmp_buf escape;
} check_reader;

/* Ends the reading, by a jump to `escape`. */
_Noreturn void check_stop(check_reader *in, check_verdict verdict, const char *problem);
/* The same, for a file that has more of something than the limit. */
_Noreturn void check_refuse(check_reader *in, const char *what, size_t limit);

static inline void require(check_reader *in, bool holds, const char *rule)
{
    if (!holds) {
        check_stop(in, CHECK_INVALID, rule);
    }
}

const char *check_token(check_reader *in);
/* The next token, which must be an integer. A size of 10^18 or more comes back as INT64_MAX. */
int64_t check_integer(check_reader *in);
/* The exact value of the token for which that has just returned `integer`. */
void check_last_number(const check_reader *in, int64_t integer, mpz_t value);
/* The next token, as an integer of any size. Returns its sign. */
int check_number(check_reader *in, mpz_t value);

/* ---- fields.c ---- */

void check_field(check_reader *in, const char *name);
/* Enters the field if it comes next. */
bool check_optional_field(check_reader *in, const char *name);
void check_positive_field(check_reader *in, const char *name, mpz_t value);
size_t check_count(check_reader *in);
/* One of n, counted from 0. */
size_t check_vertex(check_reader *in, size_t n);
/* Appends the next number to a list, and returns its sign. */
int check_read_term(check_reader *in, check_list *list, size_t i, size_t j);
/* The same, for the group of a vertex. */
void check_read_group(check_reader *in, check_list *list, size_t vertex);

/* ---- apart.c ---- */

/* Sets the leaf's marks and aparts, once its classes are numbered. */
void check_find_aparts(check_certificate *cert);
bool check_is_listed(const check_leaf *leaf, size_t P, size_t Q);

static inline bool check_are_apart(const check_leaf *leaf, size_t P, size_t Q)
{
    const check_marks p = leaf->marks[P], q = leaf->marks[Q];
    return ((p.represents && q.represents) ||
            (p.listed && q.listed && check_is_listed(leaf, P, Q))) &&
           P != Q;
}

void check_read_crowd(check_reader *in, check_leaf *leaf);

/* ---- flows.c ---- */

/* Reads a leaf of flows, and gives its ceil(B / D). */
void check_read_flows(check_reader *in, check_leaf *leaf, mpz_t bound);
void check_free_flows(check_leaf *leaf);

/* ---- read_problem.c, read_leaf.c and partition.c ---- */

void check_read_problem(check_reader *in, check_certificate *cert);
void check_read_leaf(check_reader *in, check_leaf *leaf);
void check_read_partition(check_reader *in, check_certificate *cert);
/* The value of the partition that has been read. */
void check_value(mpz_t value, check_certificate *cert);

/* ---- lists.c ---- */

/* Makes room for `count` items in a block that is NULL or came from here. */
void *check_grow(void *block, size_t count, size_t size);
void check_release(void *block);

void check_free_list(const check_list *list);
/* The caller sets the value. */
check_term *check_append(check_list *list, size_t i, size_t j);
/* Makes the list `count` terms long. A term that it never had before is 0. */
void check_resize(check_list *list, size_t count);
void check_copy(check_list *to, const check_list *from);
void check_total(mpz_t total, const check_list *list);

typedef int check_order(const void *left, const void *right);
check_order check_by_index; /* by i, then j */
check_order check_by_value; /* by value, then index */
bool check_is_sorted(const check_list *list, size_t first, check_order *order);
/* Sorts the terms from `first` on. */
void check_sort(check_list *list, size_t first, check_order *order);

/* ---- expense.c ---- */

/* Refuses a file with more vertices than the limit. */
void check_limit_vertices(check_reader *in, size_t count, bool dense);
/* Counts steps that are about to be taken for the field at that line. A step is a product of two
 * machine words. */
void check_spend(check_reader *in, uint64_t steps, const char *field, size_t line);

/* About how many steps each of these takes: the reduction, the classes of any leaf, D w for every
 * edge, one flow, and a dense leaf. */
uint64_t check_reduction_expense(const check_certificate *cert);
uint64_t check_classes_expense(const check_certificate *cert);
uint64_t check_scale_expense(const check_certificate *cert);
uint64_t check_flow_expense(const check_certificate *cert, const mpz_t y, size_t entries);
uint64_t check_leaf_expense(const check_certificate *cert);

#endif
