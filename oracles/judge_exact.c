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

static void set_fraction(mpq_t value, const mpz_t count, const mpz_t unit)
{
    mpq_set_num(value, count);
    mpq_set_den(value, unit);
    mpq_canonicalize(value);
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
        set_fraction(scratch, term->value, cert->U);
        same = edge != NULL && mpq_equal(scratch, edge->w);
    }
    return same;
}

/* The certificate's vertex weights and capacity may be any one positive multiple of the true. */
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
    mpq_clear(factor);
    return same;
}

static bool same_bounds(const gpb_summary *summary, const check_certificate *cert, mpq_t scratch)
{
    set_fraction(scratch, cert->lower, cert->U);
    if (compare_text(summary->lower_bound, scratch) != 0) {
        return false;
    }
    if (summary->upper_bound == NULL || cert->groups.count == 0) {
        return summary->upper_bound == NULL && cert->groups.count == 0 && !summary->optimal;
    }
    set_fraction(scratch, cert->upper, cert->U);
    return compare_text(summary->upper_bound, scratch) == 0 &&
           summary->optimal == (mpz_cmp(cert->lower, cert->upper) == 0);
}

static finding compare_certificate(const raw_problem *raw, const gpb_summary *summary,
                                   const check_certificate *cert)
{
    mpq_t scratch;
    mpq_init(scratch);
    const bool problem = cert->n == raw->n && mpz_cmp_ui(cert->K, raw->K) == 0 &&
                         same_weights(raw, cert, scratch) && same_edges(raw, cert, scratch);
    const bool bounds = same_bounds(summary, cert, scratch);
    mpq_clear(scratch);
    if (!problem || !bounds) {
        return finding_make(FINDING_FAILED, "the certificate is valid, but states %s",
                            problem ? "other bounds than were reported" : "another problem");
    }
    return finding_make(FINDING_PASSED, "every partition cuts at least %s", summary->lower_bound);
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
    mpq_t cut;
    mpq_init(cut);
    finding result =
        finding_make(FINDING_PASSED, "it is feasible and cuts %s", summary->upper_bound);
    if (!raw_cut(raw, summary->partition, cut)) {
        result = finding_make(FINDING_FAILED, "the partition is not feasible");
    } else if (compare_text(summary->upper_bound, cut) != 0) {
        result = finding_make(FINDING_FAILED, "it cuts %Qd, not %s", cut, summary->upper_bound);
    }
    mpq_clear(cut);
    return result;
}

finding judge_enumeration(const enumeration *truth, const gpb_summary *summary)
{
    if (truth->end == ENUMERATION_TOO_LARGE) {
        return finding_make(FINDING_SKIPPED, "there are too many partitions to try");
    }
    if (truth->end == ENUMERATION_INFEASIBLE) {
        return summary == NULL || summary->upper_bound == NULL
                   ? finding_make(FINDING_PASSED, "no partition exists")
                   : finding_make(FINDING_FAILED, "no partition exists, yet one was reported");
    }
    char optimum[GPB_NUMBER_SIZE];
    raw_format(truth->optimum, optimum);
    if (summary == NULL) {
        return finding_make(FINDING_FAILED, "called infeasible, but the optimum is %s", optimum);
    }
    const bool between =
        compare_text(summary->lower_bound, truth->optimum) <= 0 &&
        (summary->upper_bound == NULL || compare_text(summary->upper_bound, truth->optimum) >= 0);
    return finding_make(between ? FINDING_PASSED : FINDING_FAILED, "the optimum, %s, lies %s",
                        optimum, between ? "between the bounds" : "outside the bounds");
}
