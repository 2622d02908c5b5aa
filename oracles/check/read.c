/* Reads a certificate from top to bottom. Every rule of the format is one call of `require`. */
#include "oracles/check/parts.h"

#include <string.h>

/* ---- The tree ---- */

/* Reads down to the word that starts a leaf. */
static void read_splits(check_reader *in, check_certificate *cert)
{
    for (in->field = "leaf"; strcmp(check_token(in), "split") == 0; in->field = "leaf") {
        in->field = "split";
        const size_t i = check_vertex(in, cert->reduced.n);
        const size_t j = check_vertex(in, cert->reduced.n);
        require(in, i < j, "a split i j must have i < j");
        check_spend(in, check_path_split(&cert->path, i, j), "split", cert->line);
    }
    cert->depth = cert->path.depth > cert->depth ? cert->path.depth : cert->depth;
}

static void keep_least(check_reader *in, check_reduced *reduced, const mpz_t bound)
{
    if (!reduced->bounded || mpz_cmp(bound, reduced->proved) < 0) {
        mpz_set(reduced->proved, bound);
        in->weakest_line = in->cert->leaf.line;
    }
    reduced->bounded = true;
}

static void evaluate_dense_leaf(check_reader *in, check_certificate *cert)
{
    check_spend(in, check_leaf_expense(cert), "leaf", cert->leaf.line);
    check_bound(in->number, cert);
    keep_least(in, &cert->reduced, in->number);
}

/* Returns whether it is dense, and so has still to be evaluated. */
static bool read_any_leaf(check_reader *in, check_certificate *cert)
{
    const bool flows = cert->format >= 4 && strcmp(in->token, "flows") == 0;
    const bool crowd = cert->format >= 4 && strcmp(in->token, "crowd") == 0;
    const bool dense = cert->format < 3 || strcmp(in->token, "leaf") == 0;
    require(in, flows || crowd || dense, "a leaf or a split must come next");
    in->field = flows ? "flows" : crowd ? "crowd" : "leaf";
    cert->leaves++;
    cert->leaf.line = cert->line;
    check_limit_vertices(in, cert->reduced.n, dense);
    check_spend(in, check_classes_expense(cert), in->field, cert->line);
    check_number_classes(cert);
    check_find_aparts(cert);
    if (flows) {
        check_read_flows(in, &cert->leaf, in->number);
        keep_least(in, &cert->reduced, in->number);
    } else if (crowd) {
        check_read_crowd(in, &cert->leaf);
    } else {
        check_read_leaf(in, &cert->leaf);
    }
    return dense;
}

/* Returns whether the last leaf has still to be evaluated. */
static bool read_tree(check_reader *in, check_certificate *cert)
{
    check_path_start(cert);
    for (;;) {
        if (cert->format >= 3) {
            read_splits(in, cert);
        }
        const bool dense = read_any_leaf(in, cert);
        if (cert->path.open == 0) {
            check_free_flows(&cert->leaf); /* to make room for the partition */
            return dense;
        }
        if (dense) {
            evaluate_dense_leaf(in, cert);
        }
        check_path_advance(&cert->path);
    }
}

/* ---- The bounds ---- */

/* The partition's value is the bound that the tree does not prove. */
static void read_value(check_reader *in, check_certificate *cert)
{
    const bool maximised = check_is_maximised(cert);
    mpz_ptr stated = maximised ? cert->lower : cert->upper;
    check_field(in, maximised ? "lower" : "upper");
    check_number(in, stated);
    check_value(in->number, cert);
    const char *rule = cert->objective == CHECK_MIN_CUT ? "the value must equal the partition's cut"
                                                        : "the value must be the partition's";
    require(in, mpz_cmp(stated, in->number) == 0, rule);
}

static void test_bound(check_reader *in, check_certificate *cert)
{
    char rule[100];
    const char *verb = cert->objective == CHECK_MIN_CUT ? "be at most" : "follow from";
    (void)snprintf(rule, 50, "the value must %s ceil(B / D)", verb);
    if (cert->format >= 3) {
        (void)snprintf(rule + strlen(rule), 50, " of the leaf at line %zu", in->weakest_line);
    }
    check_value_of_cut(cert->proved, &cert->reduced, cert->reduced.proved);
    const bool follows = check_is_maximised(cert) ? mpz_cmp(cert->upper, cert->proved) >= 0
                                                  : mpz_cmp(cert->lower, cert->proved) <= 0;
    require(in, follows, rule);
}

/* ---- The whole file ---- */

static void read_all(check_reader *in, check_certificate *cert)
{
    check_field(in, "gpbound-certificate");
    cert->format = check_count(in);
    require(in, cert->format >= 1 && cert->format <= 4, "the format must be 1, 2, 3 or 4");
    check_read_problem(in, cert);
    check_spend(in, check_reduction_expense(cert), "objective", in->objective_line);
    check_reduce(cert);
    const bool postponed = read_tree(in, cert);
    const char *side = check_is_maximised(cert) ? "upper" : "lower";
    check_field(in, side);
    check_number(in, check_is_maximised(cert) ? cert->upper : cert->lower);
    const size_t bound_line = cert->line;
    check_read_partition(in, cert);
    if (cert->groups.count > 0) {
        read_value(in, cert);
    }
    check_field(in, "end");
    in->complete = true;
    const char *rest = check_token(in);
    require(in, rest[0] == '\0', "nothing may follow");

    /* This comes last, so that a damaged file of one large leaf is refused at once. */
    if (postponed) {
        evaluate_dense_leaf(in, cert);
    }
    in->field = side;
    cert->line = bound_line;
    if (cert->reduced.bounded) {
        test_bound(in, cert);
    }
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
    mpz_inits(cert->K, cert->W, cert->U, cert->lower, cert->upper, cert->p, cert->q, cert->S,
              cert->denominator, cert->proved, cert->reduced.weight, cert->reduced.offset,
              cert->reduced.proved, cert->leaf.D, cert->leaf.E, NULL);
    check_reader in = {.stream = stream, .limits = limits, .cert = cert, .line = 1};
    in.next = in.end = in.buffer;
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
