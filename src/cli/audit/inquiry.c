#include "cli/audit/inquiry.h"

#include "audit/claim.h"
#include "audit/number.h"
#include "audit/statement.h"
#include "base/memory.h"
#include "cli/audit/checker.h"
#include "io/text/text.h"

#include <string.h>

static const double DEFAULT_CLAIM_SECONDS = 120;

const option_group CLAIM_OPTIONS = {
    "What to audit",
    (const option_spec[]){
        {"claim", "VALUE", "the claim that no cut is below VALUE"},
        {"claim-cut", "VALUE", "the claim that some partition cuts at most VALUE"},
        {"given-partition", "FILE", "a partition, as METIS and KaHIP write it"},
        {"given-certificate", "FILE", "a certificate, said to be about this problem"},
        {0},
    },
};

const char *number_or_null(const char *number)
{
    return number[0] != '\0' ? number : NULL;
}

static void add_finding(inquiry *held, gpb_verdict verdict, const char *reason)
{
    if (verdict != GPB_VERDICT_PROVED && held->verdict != GPB_VERDICT_FALSE) {
        held->verdict = verdict;
    }
    const size_t used = strlen(held->reason);
    (void)snprintf(held->reason + used, sizeof held->reason - used, "%s%s", used > 0 ? "; " : "",
                   reason);
}

static void set_bounds(inquiry *held, const char *lower, const char *upper)
{
    (void)snprintf(held->lower, sizeof held->lower, "%s", lower);
    (void)snprintf(held->upper, sizeof held->upper, "%s", upper != NULL ? upper : "");
}

static gpb_status read_claims(const arguments *line, inquiry *held, gpb_error *error)
{
    bool anything = false;
    for (const option_spec *spec = CLAIM_OPTIONS.options; spec->name != NULL; spec++) {
        anything = anything || option_given(line, spec->name);
    }
    if (!anything) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "nothing to audit: give --claim, --claim-cut, --given-partition or "
                    "--given-certificate");
    }
    if (option_given(line, "claim")) {
        TRY(number_normalise(option_text(line, "claim"), "the claim", held->claim, error));
    }
    if (option_given(line, "claim-cut")) {
        TRY(number_normalise(option_text(line, "claim-cut"), "the claimed cut", held->claim_cut,
                             error));
    }
    return GPB_OK;
}

/* Closes the gaps among the group numbers, in their order, and returns how many there are. */
static size_t renumber_groups(size_t n, size_t *partition)
{
    for (size_t group = 0;; group++) {
        size_t next = n; /* a vertex with the least number that is not yet settled */
        for (size_t v = 0; v < n; v++) {
            next =
                partition[v] >= group && (next == n || partition[v] < partition[next]) ? v : next;
        }
        if (next == n) {
            return group;
        }
        const size_t label = partition[next];
        for (size_t v = 0; v < n; v++) {
            partition[v] = partition[v] == label ? group : partition[v];
        }
    }
}

/* Group numbers are only labels: a file that counts from 1, as MATLAB does, is no less feasible. */
static gpb_status measure_partition(inquiry *held, gpb_error *error)
{
    const instance *loaded = &held->run.loaded;
    const size_t n = gpb_graph_describe(loaded->graph)->vertices;
    const size_t allowed = gpb_problem_describe(loaded->problem)->groups;
    bool in_range = true;
    for (size_t v = 0; v < n; v++) {
        in_range = in_range && held->given_partition[v] < allowed;
    }
    const size_t used = in_range ? allowed : renumber_groups(n, held->given_partition);
    if (used > allowed) {
        return FAIL(error, GPB_ERROR_INFEASIBLE, "it has %zu groups, and the problem allows %zu",
                    used, allowed);
    }
    if (!in_range && !option_given(held->run.line, "quiet")) {
        console_note("the partition's groups are renumbered from 0");
    }
    return gpb_partition_cut(loaded->problem, held->given_partition, held->given_cut, error);
}

/* Leaves `given_cut` empty if the partition is infeasible. */
static gpb_status examine_partition(inquiry *held, const char *path, gpb_error *error)
{
    const instance *loaded = &held->run.loaded;
    held->given_partition = NEW(size_t, gpb_graph_describe(loaded->graph)->vertices);
    if (held->given_partition == NULL) {
        return FAIL_MEMORY(error);
    }
    TRY(gpb_partition_read(loaded->graph, path, held->given_partition, error));
    const gpb_status status = measure_partition(held, error);
    if (status != GPB_ERROR_INFEASIBLE) {
        return status;
    }
    held->given_cut[0] = '\0';
    error_set(error, status, "the partition is infeasible: %s", error->message);
    add_finding(held, GPB_VERDICT_FALSE, error->message);
    return GPB_OK;
}

/* The file is read once, so that the bytes that are compared are the bytes that were checked. */
static gpb_status examine_certificate(inquiry *held, span bytes, const char *name, gpb_error *error)
{
    bool valid = false;
    statement stated = {0};
    TRY(checker_run(held->run.line->program, bytes, name, &valid, error));
    if (valid) {
        TRY(statement_read(held->run.loaded.problem, bytes.start, bytes.length, name, &stated,
                           error));
    }
    if (stated.same_problem) {
        set_bounds(held, stated.lower, stated.upper);
        add_finding(held, GPB_VERDICT_PROVED,
                    "the certificate is valid, and is about this problem");
        return GPB_OK;
    }
    if (valid) {
        add_finding(held, GPB_VERDICT_NOT_PROVED, "the certificate is about another problem");
    }
    add_finding(held, GPB_VERDICT_NOT_PROVED, error->message);
    return GPB_OK;
}

static gpb_status take_certificate(inquiry *held, const char *path, gpb_error *error)
{
    buffer content;
    gpb_status status = file_load(path, &content, error);
    if (status == GPB_OK) {
        status = examine_certificate(held, buffer_span(&content), file_display_name(path), error);
    }
    buffer_free(&content);
    return status;
}

static gpb_status solve(inquiry *held, gpb_error *error)
{
    solver_run *run = &held->run;
    run->options.start = held->given_partition;
    if (held->claim[0] == '\0' && held->claim_cut[0] == '\0') {
        /* A partition alone is audited as it stands, unless a search is asked for. */
        if (!option_given(run->line, "heuristic") && !option_given(run->line, "heuristic-time")) {
            run->options.heuristic = GPB_HEURISTIC_NONE;
        }
        return gpb_solve(run->loaded.problem, &run->options, &run->result, error);
    }
    char target[GPB_NUMBER_SIZE];
    memcpy(target, held->claim, sizeof target);
    if (target[0] == '\0') {
        TRY(claim_against_cut(run->loaded.problem, held->claim_cut, target, error));
    }
    if (run->options.time_limit == 0) {
        run->options.time_limit = DEFAULT_CLAIM_SECONDS;
    }
    claim_finding finding;
    TRY(claim_audit(run->loaded.problem, target, &run->options, &finding, error));
    run->result = finding.result;
    run->options.relaxation = finding.relaxation;
    return GPB_OK;
}

static gpb_status find_bounds(inquiry *held, gpb_error *error)
{
    const char *certificate = option_text(held->run.line, "given-certificate");
    if (certificate != NULL) {
        return take_certificate(held, certificate, error);
    }
    const gpb_status status = solve(held, error);
    monitor_clear(&held->run.follower);
    if (status == GPB_OK) {
        const gpb_summary *summary = gpb_result_summary(held->run.result);
        set_bounds(held, summary->lower_bound, summary->upper_bound);
    }
    return status;
}

static const char *why_not_proved(const gpb_result *result)
{
    if (result == NULL) {
        return "its bound is below the claim";
    }
    switch (gpb_result_summary(result)->outcome) {
    case GPB_OUTCOME_TIME_LIMIT:
        return "the time limit came before a proof";
    case GPB_OUTCOME_ITERATION_LIMIT:
        return "the iteration limit came before a proof";
    case GPB_OUTCOME_INTERRUPTED:
        return "the run was interrupted before a proof";
    default:
        return "the strongest relaxation stays below the claim";
    }
}

static void judge_partition(inquiry *held)
{
    char excess[GPB_NUMBER_SIZE];
    char reason[GPB_NUMBER_SIZE + 128] = "the partition is feasible and optimal";
    number_subtract(held->given_cut, held->lower, excess);
    if (strcmp(excess, "0") != 0) {
        (void)snprintf(reason, sizeof reason,
                       "the partition is feasible, and at most %s (%.3g%%) from optimal", excess,
                       percent_rounded_up(number_gap(held->lower, held->given_cut)));
    }
    add_finding(held, GPB_VERDICT_PROVED, reason);
    if (held->claim_cut[0] != '\0' && number_compare(held->given_cut, held->claim_cut) > 0) {
        add_finding(held, GPB_VERDICT_PROVED, "it cuts more than the claimed cut");
    }
    if (held->upper[0] == '\0' || number_compare(held->given_cut, held->upper) < 0) {
        memcpy(held->upper, held->given_cut, sizeof held->upper);
    }
}

static void judge_claims(inquiry *held)
{
    const char *upper = number_or_null(held->upper);
    if (held->claim[0] != '\0') {
        const char *const reasons[] = {"the lower bound reaches the claim",
                                       "a partition cuts less than the claim",
                                       why_not_proved(held->run.result)};
        const gpb_verdict verdict = claim_judge_bound(held->claim, held->lower, upper);
        add_finding(held, verdict, reasons[verdict]);
    }
    if (held->claim_cut[0] != '\0') {
        const char *const reasons[] = {"some partition reaches the claimed cut",
                                       "the claimed cut is below the lower bound",
                                       "no partition was found that reaches the claimed cut"};
        const gpb_verdict verdict = claim_judge_cut(held->claim_cut, held->lower, upper);
        add_finding(held, verdict, reasons[verdict]);
    }
}

gpb_status inquiry_hold(const arguments *line, inquiry *held, gpb_error *error)
{
    *held = (inquiry){.verdict = GPB_VERDICT_PROVED};
    TRY(read_claims(line, held, error));
    TRY(run_prepare(line, &held->run, error));
    if (option_given(line, "given-partition")) {
        TRY(examine_partition(held, option_text(line, "given-partition"), error));
    }
    if (held->verdict == GPB_VERDICT_PROVED) {
        TRY(find_bounds(held, error));
    }
    if (held->lower[0] == '\0') {
        return GPB_OK;
    }
    if (held->given_partition != NULL) {
        judge_partition(held);
    }
    judge_claims(held);
    return GPB_OK;
}

void inquiry_free(inquiry *held)
{
    run_free(&held->run);
    memory_free(held->given_partition);
}
