/* gpb_audit: gathers the evidence, and then judges each thing that was put forward by it. */
#include "audit/claim.h"
#include "audit/given_certificate.h"
#include "audit/given_partition.h"
#include "audit/number.h"
#include "audit/pursuit.h"
#include "base/error.h"
#include "base/memory.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

/* A finding, and what it points to. */
typedef struct finding_store {
    gpb_finding found; /* first, so that the caller's pointer leads back here */
    const gpb_problem *problem;
    const objective_words *words;
    const direction_words *sides;
    char claim[GPB_NUMBER_SIZE];
    char claim_cut[GPB_NUMBER_SIZE];
    examined_partition partition;
    examined_certificate certificate;
    char reason[3 * GPB_NUMBER_SIZE];
    char outlook[GPB_NUMBER_SIZE];
} finding_store;

static void extend_reason(finding_store *store, const char *text)
{
    const size_t used = strlen(store->reason);
    (void)snprintf(store->reason + used, sizeof store->reason - used, "%s%s",
                   used > 0 && text[0] != '\0' ? "; " : "", text);
}

/* The whole verdict is the worst of its clauses', and false is the worst. The reason starts with
 * the clause that decided it. */
PRINTF_LIKE(3, 4)
static void add_clause(finding_store *store, gpb_verdict verdict, const char *format, ...)
{
    char clause[sizeof store->reason];
    va_list values;
    va_start(values, format);
    (void)vsnprintf(clause, sizeof clause, format, values);
    va_end(values);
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

static void take_bound(finding_store *store, bound_source source, const bound_texts *texts)
{
    gpb_finding *found = &store->found;
    const bool is_lower = objective_bound_is_lower(&store->problem->aim, source);
    *(is_lower ? &found->lower_bound : &found->upper_bound) = number_unless_empty(texts->decimal);
    *(is_lower ? &found->lower_fraction : &found->upper_fraction) =
        number_unless_empty(texts->fraction);
}

static bound_pair best_bounds(const finding_store *store)
{
    return bounds_of_finding(store->problem, &store->found);
}

/* The same, with the given partition in the place of the best. */
static bound_pair given_bounds(const finding_store *store)
{
    bound_pair bounds = best_bounds(store);
    bounds.reached = bound_texts_in_full(&store->partition.value);
    return bounds;
}

static gpb_status take_claims(const gpb_audit_request *request, finding_store *store,
                              gpb_error *error)
{
    if (request->claim != NULL) {
        TRY(claim_normalise(store->problem, request->claim, "the claim", store->claim, error));
        store->found.claim = store->claim;
    }
    if (request->claim_cut != NULL) {
        TRY(claim_normalise(store->problem, request->claim_cut, "the claimed cut", store->claim_cut,
                            error));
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
    store->found.given_cut = number_unless_empty(examined->value.decimal);
    store->found.given_fraction = number_unless_empty(examined->value.fraction);
    store->found.needed_capacity = number_unless_empty(examined->needed_capacity);
    store->found.needed_imbalance = number_unless_empty(examined->needed_imbalance);
    if (store->found.given_cut == NULL) {
        add_clause(store, GPB_VERDICT_FALSE, "the partition is infeasible: %s",
                   examined->why.message);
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
        add_clause(store, GPB_VERDICT_NOT_PROVED, "%s", examined->why.message);
        return GPB_OK;
    }
    store->found.checked = true;
    take_bound(store, BY_PROOF, &examined->stated.proved);
    take_bound(store, BY_PARTITION, &examined->stated.reached);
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
    take_bound(store, BY_PROOF, &found->result->texts[BY_PROOF]);
    take_bound(store, BY_PARTITION, &found->result->texts[BY_PARTITION]);
    found->checked = request->check_result;
    return request->check_result ? own_certificate_confirm(problem, request, found->result, error)
                                 : GPB_OK;
}

/* ---- The verdicts ---- */

static void refute_claim(finding_store *store)
{
    add_clause(store, GPB_VERDICT_FALSE, "a partition %s than the claim",
               store->words->does_better);
}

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
    const bound_pair given = given_bounds(store);
    if (bounds_meet(given)) {
        add_clause(store, GPB_VERDICT_PROVED, "the partition is feasible and optimal");
    } else {
        char distance[GPB_NUMBER_SIZE];
        char percent[GPB_NUMBER_SIZE];
        bounds_distance(given, distance);
        bounds_gap_percent(given, percent);
        add_clause(store, GPB_VERDICT_PROVED,
                   "the partition is feasible, and at most %s (%s%%) from optimal", distance,
                   percent);
    }
    if (found->claim_cut != NULL &&
        value_is_better(given.maximised, found->claim_cut, given.reached)) {
        add_clause(store, GPB_VERDICT_PROVED, "it %s than the claimed %s", store->words->does_worse,
                   store->words->value);
    }
    const char *best = best_bounds(store).reached;
    if (best == NULL || value_is_better(given.maximised, given.reached, best)) {
        take_bound(store, BY_PARTITION, &store->partition.value);
    }
    found->given_gap = bounds_gap(given);
}

/* Here and below, `outcome` is that of the run, or NULL if the bounds are a given certificate's. */
static gpb_verdict judge_claim(finding_store *store, const gpb_outcome *outcome)
{
    const direction_words *sides = store->sides;
    const gpb_verdict verdict = claim_judge_bound(store->found.claim, best_bounds(store));
    if (verdict == GPB_VERDICT_PROVED) {
        add_clause(store, verdict, "the %s bound reaches the claim", sides->proved);
    } else if (verdict == GPB_VERDICT_FALSE) {
        refute_claim(store);
    } else if (outcome == NULL) {
        add_clause(store, verdict, "the certificate is too weak: its bound is %s the claim",
                   sides->better);
    } else if (what_stopped(*outcome) != NULL) {
        add_clause(store, verdict, "%s before a proof", what_stopped(*outcome));
    } else {
        add_clause(store, verdict, "the strongest relaxation stays %s the claim", sides->better);
    }
    return verdict;
}

static gpb_verdict judge_claimed_cut(finding_store *store)
{
    const char *value = store->words->value;
    const gpb_verdict verdict = claim_judge_cut(store->found.claim_cut, best_bounds(store));
    if (verdict == GPB_VERDICT_PROVED) {
        add_clause(store, verdict, "some partition reaches the claimed %s", value);
    } else if (verdict == GPB_VERDICT_FALSE) {
        add_clause(store, verdict, "the claimed %s is %s the %s bound", value, store->sides->better,
                   store->sides->proved);
    } else {
        add_clause(store, verdict, "no partition was found that reaches the claimed %s", value);
    }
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
        outcome != NULL && pursued != GPB_VERDICT_NOT_PROVED && !found->optimal;
}

static void look_ahead(finding_store *store, gpb_outcome outcome)
{
    const direction_words *sides = store->sides;
    const char *stopped = what_stopped(outcome);
    char *text = store->outlook;
    const size_t size = sizeof store->outlook;
    if (stopped != NULL) {
        (void)snprintf(text, size, "%s first, so a longer run may %s the %s bound", stopped,
                       sides->tighten, sides->proved);
    } else {
        (void)snprintf(text, size,
                       "the bound has stopped %s, but branching (--exact) can %s it to the "
                       "optimum in time",
                       sides->tightening, sides->tighten);
    }
    const char *given = given_bounds(store).reached;
    if (given != NULL && number_compare(given, best_bounds(store).reached) == 0) {
        const size_t used = strlen(text);
        (void)snprintf(text + used, size - used, "; a longer search (--heuristic-time) may find %s",
                       store->words->better_value);
    }
    store->found.outlook = text;
}

static void judge(finding_store *store, const gpb_outcome *outcome)
{
    gpb_finding *found = &store->found;
    if (found->given_cut != NULL) {
        judge_partition(store);
    }
    found->optimal = bounds_meet(best_bounds(store));
    if (found->claim != NULL || found->claim_cut != NULL) {
        judge_claims(store, outcome);
    } else if (outcome != NULL && !found->optimal) {
        look_ahead(store, *outcome);
    }
    if (store->reason[0] == '\0') {
        add_clause(store, GPB_VERDICT_PROVED, "%s",
                   found->optimal ? "nothing is claimed, and the bounds meet"
                                  : "nothing is claimed, and these are the best bounds found");
    }
    if (best_bounds(store).reached != NULL) {
        found->gap = bounds_gap(best_bounds(store));
    }
}

static gpb_status audit(const gpb_problem *problem, gpb_audit_request request,
                        const gpb_solve_options *options, finding_store *store, gpb_error *error)
{
    gpb_finding *found = &store->found;
    TRY(take_claims(&request, store, error));
    request.claim = found->claim;
    request.claim_cut = found->claim_cut;
    if (request.partition != NULL) {
        TRY(take_partition(problem, request.partition, store, error));
        request.partition = store->partition.groups;
    }
    if (found->verdict == GPB_VERDICT_PROVED) {
        TRY(find_bounds(problem, &request, options, store, error));
    }
    const bound_pair given = given_bounds(store);
    if (given.proved != NULL) {
        judge(store, found->result != NULL ? &gpb_result_summary(found->result)->outcome
                                           : request.earlier);
    } else if (found->claim != NULL && given.reached != NULL &&
               value_is_better(given.maximised, given.reached, found->claim)) {
        refute_claim(store); /* which needs no certificate */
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
    store->problem = problem;
    store->words = words_for_objective(problem->info.objective);
    store->sides = words_for_direction(problem->info.maximised);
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
