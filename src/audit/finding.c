/* gpb_audit: gathers the evidence, and then judges each thing that was put forward by it. */
#include "audit/claim.h"
#include "audit/given_certificate.h"
#include "audit/given_partition.h"
#include "audit/number.h"
#include "audit/pursuit.h"
#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <string.h>

/* A finding, and what it points to. */
typedef struct finding_store {
    gpb_finding found; /* first, so that the caller's pointer leads back here */
    char claim[GPB_NUMBER_SIZE];
    char claim_cut[GPB_NUMBER_SIZE];
    examined_partition partition;
    examined_certificate certificate;
    char reason[3 * GPB_NUMBER_SIZE];
    char outlook[GPB_NUMBER_SIZE];
} finding_store;

static const char *unless_empty(const char *number)
{
    return number[0] != '\0' ? number : NULL;
}

static void extend_reason(finding_store *store, const char *text)
{
    const size_t used = strlen(store->reason);
    (void)snprintf(store->reason + used, sizeof store->reason - used, "%s%s",
                   used > 0 && text[0] != '\0' ? "; " : "", text);
}

/* The whole verdict is the worst of its clauses', and false is the worst. The reason starts with
 * the clause that decided it. */
static void add_clause(finding_store *store, gpb_verdict verdict, const char *clause)
{
    const gpb_verdict before = store->found.verdict;
    const bool decides =
        verdict != before && verdict != GPB_VERDICT_PROVED && before != GPB_VERDICT_FALSE;
    char earlier[sizeof store->reason];
    memcpy(earlier, store->reason, sizeof earlier);
    store->reason[0] = '\0';
    extend_reason(store, decides ? clause : earlier);
    extend_reason(store, decides ? earlier : clause);
    store->found.verdict = decides ? verdict : before;
}

/* ---- The evidence ---- */

static gpb_status take_claims(const gpb_audit_request *request, finding_store *store,
                              gpb_error *error)
{
    if (request->claim != NULL) {
        TRY(number_normalise(request->claim, "the claim", store->claim, error));
        store->found.claim = store->claim;
    }
    if (request->claim_cut != NULL) {
        TRY(number_normalise(request->claim_cut, "the claimed cut", store->claim_cut, error));
        store->found.claim_cut = store->claim_cut;
    }
    return GPB_OK;
}

static gpb_status take_partition(const gpb_problem *problem, const size_t *labels,
                                 finding_store *store, gpb_error *error)
{
    examined_partition *examined = &store->partition;
    TRY(given_partition_examine(problem, labels, examined, error));
    store->found.renumbered = examined->renumbered;
    store->found.given_cut = unless_empty(examined->cut);
    store->found.needed_capacity = unless_empty(examined->needed_capacity);
    store->found.needed_imbalance = unless_empty(examined->needed_imbalance);
    if (store->found.given_cut == NULL) {
        error_set(&examined->why, GPB_OK, "the partition is infeasible: %s", examined->why.message);
        add_clause(store, GPB_VERDICT_FALSE, examined->why.message);
    }
    return GPB_OK;
}

static gpb_status take_certificate(const gpb_problem *problem, const gpb_audit_request *request,
                                   double time_limit, finding_store *store, gpb_error *error)
{
    examined_certificate *examined = &store->certificate;
    TRY(given_certificate_examine(problem, request, time_limit > 0 ? time_limit : HUGE_VAL,
                                  examined, error));
    if (examined->standing == STANDING_OTHER_PROBLEM) {
        error_set(&examined->why, GPB_OK, "the certificate is about another problem; %s",
                  examined->why.message);
    }
    if (examined->standing != STANDING_VALID) {
        add_clause(store, GPB_VERDICT_NOT_PROVED, examined->why.message);
        return GPB_OK;
    }
    store->found.checked = true;
    store->found.lower_bound = examined->stated.lower;
    store->found.upper_bound = unless_empty(examined->stated.upper);
    if (request->earlier == NULL) {
        add_clause(store, GPB_VERDICT_PROVED,
                   "the certificate is valid, and is about this problem");
    }
    return GPB_OK;
}

static gpb_status find_bounds(const gpb_problem *problem, const gpb_audit_request *request,
                              const gpb_solve_options *options, finding_store *store,
                              gpb_error *error)
{
    gpb_finding *found = &store->found;
    if (request->certificate != NULL) {
        return take_certificate(problem, request, options->time_limit, store, error);
    }
    if (request->earlier != NULL) {
        add_clause(store, GPB_VERDICT_NOT_PROVED, "the earlier audit left no certificate");
        return GPB_OK;
    }
    TRY(pursuit_run(problem, request, *options, &found->result, error));
    found->lower_bound = gpb_result_summary(found->result)->lower_bound;
    found->upper_bound = gpb_result_summary(found->result)->upper_bound;
    found->checked = request->check_result;
    return request->check_result ? own_certificate_confirm(problem, request, found->result, error)
                                 : GPB_OK;
}

/* ---- The verdicts ---- */

static const char CLAIM_IS_UNDERCUT[] = "a partition cuts less than the claim";

/* NULL if the run ended by itself. */
static const char *what_stopped(gpb_outcome outcome)
{
    switch (outcome) {
    case GPB_OUTCOME_TIME_LIMIT:
        return "the time limit came";
    case GPB_OUTCOME_ITERATION_LIMIT:
        return "the iteration limit came";
    case GPB_OUTCOME_NODE_LIMIT:
        return "the node limit came";
    case GPB_OUTCOME_TARGET_REACHED: /* with nothing settled, that target was the options' gap */
        return "the gap became small enough";
    case GPB_OUTCOME_SHARE_DONE:
        return "the end of its share came";
    case GPB_OUTCOME_WRITE_FAILED:
        return "a write failed";
    case GPB_OUTCOME_INTERRUPTED:
        return "the run was interrupted";
    default:
        return NULL;
    }
}

static void judge_partition(finding_store *store)
{
    gpb_finding *found = &store->found;
    char excess[GPB_NUMBER_SIZE];
    char percent[GPB_NUMBER_SIZE];
    char clause[2 * GPB_NUMBER_SIZE + 128] = "the partition is feasible and optimal";
    number_subtract(found->given_cut, found->lower_bound, excess);
    number_gap_percent(found->lower_bound, found->given_cut, percent);
    if (strcmp(excess, "0") != 0) {
        (void)snprintf(clause, sizeof clause,
                       "the partition is feasible, and at most %s (%s%%) from optimal", excess,
                       percent);
    }
    add_clause(store, GPB_VERDICT_PROVED, clause);
    if (found->claim_cut != NULL && number_compare(found->given_cut, found->claim_cut) > 0) {
        add_clause(store, GPB_VERDICT_PROVED, "it cuts more than the claimed cut");
    }
    if (found->upper_bound == NULL || number_compare(found->given_cut, found->upper_bound) < 0) {
        found->upper_bound = found->given_cut;
    }
    found->given_gap = number_gap(found->lower_bound, found->given_cut);
}

static bool bounds_meet(const gpb_finding *found)
{
    return found->upper_bound != NULL &&
           number_compare(found->lower_bound, found->upper_bound) >= 0;
}

/* Here and below, `outcome` is that of the run, or NULL if the bounds are a given certificate's. */
static gpb_verdict judge_claim(finding_store *store, const gpb_outcome *outcome)
{
    const gpb_finding *found = &store->found;
    char open[128] = "the certificate is too weak: its bound is below the claim";
    if (outcome != NULL && what_stopped(*outcome) != NULL) {
        (void)snprintf(open, sizeof open, "%s before a proof", what_stopped(*outcome));
    } else if (outcome != NULL) {
        (void)snprintf(open, sizeof open, "the strongest relaxation stays below the claim");
    }
    const char *const clauses[] = {"the lower bound reaches the claim", CLAIM_IS_UNDERCUT, open};
    const gpb_verdict verdict =
        claim_judge_bound(found->claim, found->lower_bound, found->upper_bound);
    add_clause(store, verdict, clauses[verdict]);
    return verdict;
}

static gpb_verdict judge_claimed_cut(finding_store *store)
{
    static const char *const CLAUSES[] = {"some partition reaches the claimed cut",
                                          "the claimed cut is below the lower bound",
                                          "no partition was found that reaches the claimed cut"};
    const gpb_finding *found = &store->found;
    const gpb_verdict verdict =
        claim_judge_cut(found->claim_cut, found->lower_bound, found->upper_bound);
    add_clause(store, verdict, CLAUSES[verdict]);
    return verdict;
}

static void judge_claims(finding_store *store, const gpb_outcome *outcome)
{
    gpb_finding *found = &store->found;
    const gpb_verdict on_bound =
        found->claim != NULL ? judge_claim(store, outcome) : GPB_VERDICT_NOT_PROVED;
    const gpb_verdict on_cut =
        found->claim_cut != NULL ? judge_claimed_cut(store) : GPB_VERDICT_NOT_PROVED;
    const gpb_verdict pursued = found->claim != NULL ? on_bound : on_cut;
    found->stopped_at_claim =
        outcome != NULL && pursued != GPB_VERDICT_NOT_PROVED && !bounds_meet(found);
}

static void look_ahead(finding_store *store, gpb_outcome outcome)
{
    const char *stopped = what_stopped(outcome);
    const bool may_cut_less = store->found.given_cut != NULL &&
                              strcmp(store->found.given_cut, store->found.upper_bound) == 0;
    (void)snprintf(
        store->outlook, sizeof store->outlook, "%s%s%s", stopped != NULL ? stopped : "",
        stopped != NULL
            ? " first, so a longer run may raise the lower bound"
            : "the bound has stopped rising, but branching (--exact) can raise it to the "
              "optimum in time",
        may_cut_less ? "; a longer search (--heuristic-time) may find a smaller cut" : "");
    store->found.outlook = store->outlook;
}

static void judge(finding_store *store, const gpb_outcome *outcome)
{
    gpb_finding *found = &store->found;
    if (found->given_cut != NULL) {
        judge_partition(store);
    }
    if (found->claim != NULL || found->claim_cut != NULL) {
        judge_claims(store, outcome);
    } else if (outcome != NULL && !bounds_meet(found)) {
        look_ahead(store, *outcome);
    }
    if (store->reason[0] == '\0') {
        add_clause(store, GPB_VERDICT_PROVED,
                   bounds_meet(found) ? "nothing is claimed, and the bounds meet"
                                      : "nothing is claimed, and these are the best bounds found");
    }
    if (found->upper_bound != NULL) {
        found->gap = number_gap(found->lower_bound, found->upper_bound);
    }
}

static gpb_status audit(const gpb_problem *problem, gpb_audit_request request,
                        const gpb_solve_options *options, finding_store *store, gpb_error *error)
{
    gpb_finding *found = &store->found;
    TRY(take_claims(&request, store, error));
    if (request.partition != NULL) {
        TRY(take_partition(problem, request.partition, store, error));
        request.partition = store->partition.groups;
    }
    if (found->verdict == GPB_VERDICT_PROVED) {
        TRY(find_bounds(problem, &request, options, store, error));
    }
    if (found->lower_bound != NULL) {
        judge(store, found->result != NULL ? &gpb_result_summary(found->result)->outcome
                                           : request.earlier);
    } else if (found->claim != NULL && found->given_cut != NULL &&
               number_compare(found->given_cut, found->claim) < 0) {
        add_clause(store, GPB_VERDICT_FALSE, CLAIM_IS_UNDERCUT); /* which needs no certificate */
    }
    return GPB_OK;
}

gpb_status gpb_audit(const gpb_problem *problem, const gpb_audit_request *request,
                     const gpb_solve_options *options, gpb_finding **finding, gpb_error *error)
{
    *finding = NULL;
    gpb_audit_request asked = GPB_AUDIT_REQUEST_INIT;
    gpb_solve_options chosen = GPB_SOLVE_OPTIONS_INIT;
    TRY(options_adopt(&asked, sizeof asked, request, error));
    TRY(options_adopt(&chosen, sizeof chosen, options, error));
    if ((asked.certificate != NULL || asked.check_result) && asked.checker == NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "a certificate cannot be judged without a checker");
    }
    if (!(chosen.time_limit >= 0)) {
        return FAIL(error, GPB_ERROR_INPUT, "the time limit must be a number, at least 0");
    }
    finding_store *store = NEW(finding_store, 1);
    if (store == NULL) {
        return FAIL_MEMORY(error);
    }
    store->found = (gpb_finding){
        .verdict = GPB_VERDICT_PROVED, .reason = store->reason, .gap = NAN, .given_gap = NAN};
    const gpb_status status = audit(problem, asked, &chosen, store, error);
    if (status != GPB_OK) {
        gpb_finding_free(&store->found);
        return status;
    }
    *finding = &store->found;
    return GPB_OK;
}

void gpb_finding_free(gpb_finding *finding)
{
    if (finding != NULL) {
        finding_store *store = (finding_store *)finding;
        gpb_result_free(finding->result);
        memory_free(store->partition.groups);
        memory_free(store);
    }
}
