/* ---- Audits ---- */

typedef enum gpb_verdict {
    GPB_VERDICT_PROVED,    /* the result's lower bound reaches the claim */
    GPB_VERDICT_FALSE,     /* the result's partition cuts less than the claim */
    GPB_VERDICT_NOT_PROVED /* neither */
} gpb_verdict;

/* Judges a claimed lower bound, tightening the tolerance and the relaxation while time remains. */
gpb_status gpb_audit_claim(const gpb_problem *problem, const char *claim,
                           const gpb_solve_options *options, gpb_verdict *verdict,
                           gpb_result **result, gpb_error *error);
/* Whether a certificate states this very problem; if not, `error` names the first difference.
 * It does not check the proof: gpbound-check does. */
gpb_status gpb_certificate_states_problem(const gpb_problem *problem, const char *bytes,
                                          size_t length, const char *name, bool *same,
                                          gpb_error *error);
