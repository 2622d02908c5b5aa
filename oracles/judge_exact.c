/* The verdicts that are proofs. */
#include "oracles/judge.h"

#include "oracles/check/check.h"

#include <stdlib.h>

/* The sign of text - value. */
static int compare_text(const char *text, const mpq_t value)
{
    mpq_t parsed;
    mpq_init(parsed);
    raw_decimal(parsed, text);
    const int order = mpq_cmp(parsed, value);
    mpq_clear(parsed);
    return order;
}

static const char *lower_of(const gpb_summary *summary)
{
    return summary->lower_fraction != NULL ? summary->lower_fraction : summary->lower_bound;
}

static const char *upper_of(const gpb_summary *summary)
{
    return summary->upper_fraction != NULL ? summary->upper_fraction : summary->upper_bound;
}

/* Whether the value lies between the bounds, both in full and as they are rounded. */
static bool lies_between(const gpb_summary *summary, const mpq_t value)
{
    return (summary->lower_bound == NULL || (compare_text(lower_of(summary), value) <= 0 &&
                                             compare_text(summary->lower_bound, value) <= 0)) &&
           (summary->upper_bound == NULL || (compare_text(upper_of(summary), value) >= 0 &&
                                             compare_text(summary->upper_bound, value) >= 0));
}

static const char *having(const raw_problem *raw)
{
    const bool cuts =
        raw->objective == GPB_OBJECTIVE_MIN_CUT || raw->objective == GPB_OBJECTIVE_MAX_CUT;
    return cuts ? "cuts" : "has a value of";
}

static int by_ends(const void *left, const void *right)
{
    const raw_edge *p = left;
    const raw_edge *q = right;
    return p->i != q->i ? (p->i > q->i) - (p->i < q->i) : (p->j > q->j) - (p->j < q->j);
}

/* The checker has seen to it that no pair comes twice. */
static bool same_edges(const raw_problem *raw, const check_certificate *cert, mpq_t scratch)
{
    bool same = cert->edges.count == raw->edge_count;
    for (size_t k = 0; k < cert->edges.count && same; k++) {
        const check_term *term = &cert->edges.terms[k];
        const raw_edge *edge = bsearch(&(raw_edge){.i = term->i, .j = term->j}, raw->edges,
                                       raw->edge_count, sizeof *raw->edges, by_ends);
        raw_fraction(scratch, term->value, cert->U);
        same = edge != NULL && mpq_equal(scratch, edge->w);
    }
    return same;
}

/* The certificate's vertex weights and capacities may be any one positive multiple of the true. */
static bool same_weights(const raw_problem *raw, const check_certificate *cert, mpq_t scratch)
{
    mpq_t factor;
    mpq_init(factor);
    mpq_set_ui(factor, 1, 1);
    bool same = mpz_sgn(cert->W) == mpq_sgn(raw->W);
    if (mpq_sgn(raw->W) != 0) {
        mpq_set_z(factor, cert->W);
        mpq_div(factor, factor, raw->W);
    }
    for (size_t i = 0; i < raw->n && same; i++) {
        mpq_mul(scratch, raw->a[i], factor);
        same = mpq_cmp_z(scratch, cert->a.terms[i].value) == 0;
    }
    same = same && cert->capacities.count == (raw->capacities != NULL ? raw->K : 0);
    for (size_t g = 0; g < cert->capacities.count && same; g++) {
        mpq_mul(scratch, raw->capacities[g], factor);
        same = mpq_cmp_z(scratch, cert->capacities.terms[g].value) == 0;
    }
    mpq_clear(factor);
    return same;
}

static bool same_objective(const raw_problem *raw, const check_certificate *cert, mpq_t scratch)
{
    static const check_objective KINDS[] = {[GPB_OBJECTIVE_MIN_CUT] = CHECK_MIN_CUT,
                                            [GPB_OBJECTIVE_MAX_CUT] = CHECK_MAX_CUT,
                                            [GPB_OBJECTIVE_MODULARITY] = CHECK_MODULARITY,
                                            [GPB_OBJECTIVE_CLUSTER_EDITING] = CHECK_CLUSTER_EDITING,
                                            [GPB_OBJECTIVE_CLIQUE_PARTITION] =
                                                CHECK_CLIQUE_PARTITION};
    if (cert->objective != KINDS[raw->objective] || cert->objective != CHECK_MODULARITY) {
        return cert->objective == KINDS[raw->objective];
    }
    raw_fraction(scratch, cert->p, cert->q);
    bool same = mpq_equal(scratch, raw->resolution);
    mpq_t *loops = raw_new_numbers(raw->n);
    for (size_t k = 0; k < cert->loops.count; k++) {
        const check_term *loop = &cert->loops.terms[k];
        raw_fraction(scratch, loop->value, cert->U);
        mpq_add(loops[loop->i], loops[loop->i], scratch);
    }
    for (size_t v = 0; v < raw->n; v++) {
        same = same && mpq_equal(loops[v], raw->loops[v]);
    }
    raw_free_numbers(loops, raw->n);
    return same;
}

static bool same_fixed(const raw_problem *raw, const check_certificate *cert)
{
    bool *listed = ZEROS(bool, raw->n);
    bool same = true;
    for (size_t k = 0; k < cert->fixed.count && same; k++) {
        const check_term *term = &cert->fixed.terms[k];
        same = raw->fixed != NULL && mpz_cmp_ui(term->value, raw->fixed[term->i]) == 0;
        listed[term->i] = true;
    }
    for (size_t v = 0; raw->fixed != NULL && v < raw->n; v++) {
        same = same && listed[v] == (raw->fixed[v] != GPB_FREE);
    }
    free(listed);
    return same;
}

/* The solver writes the pairs of each kind in the problem's own order. */
static bool same_pairs(const raw_problem *raw, const check_list *listed, bool together)
{
    size_t count = 0;
    bool same = true;
    for (size_t k = 0; k < raw->pair_count && same; k++) {
        const raw_pair pair = raw->pairs[k];
        if (pair.together == together) {
            same = count < listed->count && listed->terms[count].i == pair.i &&
                   listed->terms[count].j == pair.j;
            count++;
        }
    }
    return same && count == listed->count;
}

static bool same_bound(const char *reported, const check_certificate *cert, bool upper,
                       mpq_t scratch)
{
    if (cert->groups.count == 0 && upper != check_is_maximised(cert)) {
        return reported == NULL;
    }
    raw_fraction(scratch, upper ? cert->upper : cert->lower, cert->denominator);
    return reported != NULL && compare_text(reported, scratch) == 0;
}

static bool same_bounds(const gpb_summary *summary, const check_certificate *cert, mpq_t scratch)
{
    return same_bound(lower_of(summary), cert, false, scratch) &&
           same_bound(upper_of(summary), cert, true, scratch) &&
           summary->optimal == (cert->groups.count > 0 && mpz_cmp(cert->lower, cert->upper) == 0);
}

static finding compare_certificate(const raw_problem *raw, const gpb_summary *summary,
                                   const check_certificate *cert)
{
    mpq_t scratch;
    mpq_init(scratch);
    const bool problem = cert->n == raw->n && mpz_cmp_ui(cert->K, raw->K) == 0 &&
                         same_weights(raw, cert, scratch) && same_edges(raw, cert, scratch) &&
                         same_objective(raw, cert, scratch) && same_fixed(raw, cert) &&
                         same_pairs(raw, &cert->together, true) &&
                         same_pairs(raw, &cert->apart, false);
    const bool bounds = same_bounds(summary, cert, scratch);
    mpq_clear(scratch);
    if (!problem || !bounds) {
        return finding_make(FINDING_FAILED, "the certificate is valid, but states %s",
                            problem ? "other bounds than were reported" : "another problem");
    }
    const bool maximised = raw_is_maximised(raw);
    return finding_make(FINDING_PASSED, "every partition %s at %s %s", having(raw),
                        maximised ? "most" : "least",
                        maximised ? summary->upper_bound : summary->lower_bound);
}

finding judge_certificate(const raw_problem *raw, const gpb_summary *summary, FILE *certificate)
{
    check_certificate cert;
    const check_verdict verdict = check_read(certificate, &cert);
    const finding result =
        verdict == CHECK_VALID
            ? compare_certificate(raw, summary, &cert)
            : finding_make(verdict == CHECK_INVALID ? FINDING_FAILED : FINDING_UNDECIDED,
                           "line %zu: %s", cert.line, cert.problem);
    check_free(&cert);
    return result;
}

finding judge_partition(const raw_problem *raw, const gpb_summary *summary)
{
    if (summary->partition == NULL) {
        return finding_make(FINDING_SKIPPED, "no partition was found");
    }
    const char *reported = raw_is_maximised(raw) ? lower_of(summary) : upper_of(summary);
    mpq_t value;
    mpq_init(value);
    finding result =
        finding_make(FINDING_PASSED, "it is feasible and %s %s", having(raw), reported);
    if (!raw_value(raw, summary->partition, value)) {
        result = finding_make(FINDING_FAILED, "the partition is not feasible");
    } else if (compare_text(reported, value) != 0) {
        result = finding_make(FINDING_FAILED, "it %s %Qd, not %s", having(raw), value, reported);
    }
    mpq_clear(value);
    return result;
}

finding judge_enumeration(const enumeration *truth, const gpb_summary *summary)
{
    if (truth->end == ENUMERATION_TOO_LARGE) {
        return finding_make(FINDING_SKIPPED, "there are too many partitions to try");
    }
    if (truth->end == ENUMERATION_INFEASIBLE) {
        return summary == NULL || summary->lower_bound == NULL || summary->upper_bound == NULL
                   ? finding_make(FINDING_PASSED, "no partition exists")
                   : finding_make(FINDING_FAILED, "no partition exists, yet one was reported");
    }
    char optimum[GPB_NUMBER_SIZE];
    if (truth->objective == GPB_OBJECTIVE_MODULARITY) {
        gmp_snprintf(optimum, sizeof optimum, "%Qd", truth->optimum);
    } else {
        raw_format(truth->optimum, optimum);
    }
    if (summary == NULL) {
        return finding_make(FINDING_FAILED, "called infeasible, but the optimum is %s", optimum);
    }
    const bool between = lies_between(summary, truth->optimum);
    return finding_make(between ? FINDING_PASSED : FINDING_FAILED, "the optimum, %s, lies %s",
                        optimum, between ? "between the bounds" : "outside the bounds");
}
