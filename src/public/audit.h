/* ---- Audits: verdicts on what someone says about a problem ---- */

typedef enum gpb_verdict {
    GPB_VERDICT_PROVED,    /* a certificate or a partition shows that it is true */
    GPB_VERDICT_FALSE,     /* a certificate or a partition shows that it is false */
    GPB_VERDICT_NOT_PROVED /* neither */
} gpb_verdict;

/* The verdict as the JSON output spells it, such as "not_proved". */
const char *gpb_verdict_name(gpb_verdict verdict);

/* The library holds no checker and starts no program. An audit hands the plain text of a
 * certificate to its caller, piece by piece, and the caller passes it on, typically through a pipe
 * to `gpbound-check -`. So the text that is checked is the text that was compared with the problem,
 * and no certificate has to fit in memory. */
typedef struct gpb_check_piece {
    const char *name; /* of the certificate, for messages */
    const char *bytes;
    size_t length;       /* may be 0, as when the audit is waiting for a slow pipe */
    bool last;           /* nothing follows, so the answer is due */
    double seconds_left; /* of the audit's time limit; infinite without one */
} gpb_check_piece;

typedef enum gpb_check_answer {
    GPB_CHECK_GO_ON,   /* no answer yet; to the last piece, the same as GPB_CHECK_STOPPED */
    GPB_CHECK_VALID,   /* counts only as the answer to the last piece */
    GPB_CHECK_INVALID, /* with the reason in error->message */
    GPB_CHECK_STOPPED  /* the time ran out, or the user asked to stop */
} gpb_check_answer;

/* Takes the next piece. `*answer` starts as GPB_CHECK_GO_ON, and `error` is never NULL. A status
 * other than GPB_OK ends the audit with that failure. One audit checks at most one certificate. It
 * may stop before the last piece, so end the checker's process when gpb_audit returns. */
typedef gpb_status (*gpb_checker)(const gpb_check_piece *piece, void *context,
                                  gpb_check_answer *answer, gpb_error *error);

/* What is put forward: any of `claim`, `claim_cut`, `partition` and `certificate`. With none of
 * them, the audit only finds the best bounds that it can. */
typedef struct gpb_audit_request {
    size_t size;
    const char *claim;     /* that no cut is below this number */
    const char *claim_cut; /* that some partition cuts at most this number */
    /* That this partition is feasible. Its group numbers are mere labels: they may count from 1,
     * or have gaps. */
    const size_t *partition;
    /* That the certificate at this path is valid and states this problem. It may be compressed with
     * gzip, and "-" is standard input. It needs a `checker`. Nothing is then solved, and the rest
     * of the request is judged by the certificate's bounds. */
    const char *certificate;
    gpb_checker checker;
    void *checker_context;
    bool check_result;    /* the checker must also accept a certificate that the audit makes */
    bool search;          /* look for a better partition even if `partition` is all there is */
    bool keep_relaxation; /* without a claim, solve the options' relaxation even if that is DNN */
    /* To judge again by the evidence of an earlier audit: how its run ended, which the reason then
     * tells. `certificate` is the one that it made, if any, and nothing is solved. */
    const gpb_outcome *earlier;
} gpb_audit_request;

#define GPB_AUDIT_REQUEST_INIT                                                                     \
    {                                                                                              \
        .size = sizeof(gpb_audit_request)                                                          \
    }

/* What an audit found. Everything in it lives until gpb_finding_free. A number is exact, and NULL
 * where there is none. */
typedef struct gpb_finding {
    gpb_verdict verdict; /* proved if all that was put forward is, and false if any of it is */
    const char *reason;  /* in words, with a clause for each thing that was put forward */
    const char *outlook; /* what more time might bring, in words; NULL if there is no need */
    const char *claim;   /* the request's numbers, without an exponent */
    const char *claim_cut;
    const char *given_cut; /* of the request's partition, if that is feasible */
    const char *lower_bound;
    const char *upper_bound;
    double gap;       /* between the bounds, as in gpb_summary; NaN without both */
    double given_gap; /* the same between the lower bound and `given_cut` */
    /* If a group of the partition is too heavy: the least capacity that would admit it, and the
     * imbalance that would, in percent and rounded up. A knapsack problem has no imbalance. */
    const char *needed_capacity;
    const char *needed_imbalance;
    gpb_result *result;    /* of the run, with its certificate; NULL if nothing was solved */
    bool renumbered;       /* the partition's groups were not numbered from 0 to K - 1 */
    bool checked;          /* the checker accepted the certificate of `lower_bound` */
    bool stopped_at_claim; /* the run ended with the claim settled; better bounds may be provable */
} gpb_finding;

/* Judges a request. A false claim, an infeasible partition and an invalid certificate are verdicts,
 * not failures. The options are those of gpb_solve, with defaults that suit the request:
 *
 * - A claim is pursued as by gpb_audit_claim, with branching, for 120 seconds if there is no time
 *   limit. With both claims, `claim` is pursued, and `claim_cut` is judged by the bounds found.
 * - Without a claim, GPB_RELAXATION_CUTS is solved for at most 30 seconds, or, if there is a time
 *   limit, with branching until then. If the caller chose a relaxation, or `exact`, the options
 *   stand as they are.
 * - GPB_METHOD_PAPER never branches, and its strongest relaxation is GPB_RELAXATION_MET.
 *   A limit on the iterations also rules out branching by default.
 * - A given certificate is read and checked within the time limit, if there is one. */
gpb_status gpb_audit(const gpb_problem *problem, const gpb_audit_request *request,
                     const gpb_solve_options *options, gpb_finding **finding, gpb_error *error);

/* Frees a finding, and its result with it. */
void gpb_finding_free(gpb_finding *finding);

/* Judges a claimed lower bound alone. It solves with the claim as the target, and moves on to
 * stronger relaxations while time remains; it branches only if the options say `exact`, and has no
 * time limit of its own. The caller frees the result, which holds the evidence. */
gpb_status gpb_audit_claim(const gpb_problem *problem, const char *claim,
                           const gpb_solve_options *options, gpb_verdict *verdict,
                           gpb_result **result, gpb_error *error);

/* Whether the plain text of a certificate states this very problem; if not, `error` names the first
 * difference. `name` stands in messages. It does not check the proof: gpbound-check does. */
gpb_status gpb_certificate_states_problem(const gpb_problem *problem, const char *bytes,
                                          size_t length, const char *name, bool *same,
                                          gpb_error *error);
