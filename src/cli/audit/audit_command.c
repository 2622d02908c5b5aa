/* gpbound audit: a verdict on a claimed bound, a partition or a certificate. */
#include "audit/bounds.h"
#include "audit/number.h"
#include "base/memory.h"
#include "cli/audit/checker_process.h"
#include "cli/audit/table_audit.h"
#include "cli/commands.h"
#include "cli/json.h"
#include "cli/run.h"

#include <string.h>

static const option_group TRUST_OPTIONS = {
    "Checking certificates",
    (const option_spec[]){
        {"second-opinion", NULL, "gpbound-check-verified must accept them too"},
        {"no-limits", NULL, "check them however long that takes"},
        {0},
    },
};

typedef struct line_audit {
    solver_run run; /* its result is the finding's, and NULL if nothing was solved */
    size_t *given_partition;
    gpb_finding *finding;
} line_audit;

static bool has_second_opinion(const line_audit *audit)
{
    return audit->finding->checked && option_given(audit->run.line, "second-opinion");
}

static void print_claim_json(const char *key, const char *claim)
{
    (claim != NULL && number_is_fraction(claim) ? json_text : json_exact)(key, claim);
}

static void print_json(const line_audit *audit)
{
    const gpb_finding *found = audit->finding;
    json_begin();
    json_text("verdict", gpb_verdict_name(found->verdict));
    json_text("reason", found->reason);
    json_text("outlook", found->outlook);
    print_claim_json("claim", found->claim);
    print_claim_json("claim_cut", found->claim_cut);
    json_exact("given_cut", found->given_cut);
    json_text("given_fraction", found->given_fraction);
    json_real("given_gap", found->given_gap);
    json_exact("needed_capacity", found->needed_capacity);
    json_exact("needed_imbalance", found->needed_imbalance);
    json_flag("stopped_at_claim", found->stopped_at_claim);
    json_flag("second_opinion", has_second_opinion(audit));
    instance_print_json(&audit->run.loaded);
    if (found->result != NULL) {
        run_print_json(&audit->run);
    } else {
        json_exact("lower_bound", found->lower_bound);
        json_exact("upper_bound", found->upper_bound);
        json_text("lower_fraction", found->lower_fraction);
        json_text("upper_fraction", found->upper_fraction);
        json_real("gap", found->gap);
        json_flag("optimal", found->optimal);
    }
    json_end();
}

static void print_row(const char *label, const char *text)
{
    if (text != NULL) {
        console_row(label, "%s", text);
    }
}

static void print_text(const line_audit *audit)
{
    const gpb_finding *found = audit->finding;
    const gpb_problem_info *problem = gpb_problem_describe(audit->run.loaded.problem);
    const bool of_cuts = strcmp(words_for_objective(problem->objective)->value, "cut") == 0;
    instance_print(&audit->run.loaded);
    print_row("claim", found->claim);
    print_row(of_cuts ? "claimed cut" : "claimed", found->claim_cut);
    print_row(of_cuts ? "given cut" : "given value", found->given_cut);
    if (found->result != NULL) {
        run_print(&audit->run);
    } else if (found->checked) {
        print_bounds((shown_bounds){found->lower_bound, found->upper_bound, problem->objective,
                                    problem->maximised, found->gap,
                                    "the certificate has no partition"});
    }
    if (has_second_opinion(audit)) {
        print_row("accepted by", "gpbound-check and gpbound-check-verified");
    }
    print_row("more time", found->outlook);
    console_row("verdict", "%s: %s", gpb_verdict_name(found->verdict), found->reason);
}

/* An option that would be ignored is more likely a misunderstanding than a wish. */
static gpb_status refuse_options(const arguments *line, const option_group *group, bool files_only,
                                 const char *why, gpb_error *error)
{
    for (const option_spec *spec = group->options; spec->name != NULL; spec++) {
        if ((!files_only || option_takes_file(spec)) && option_given(line, spec->name)) {
            return FAIL(error, GPB_ERROR_INPUT, "--%s %s", spec->name, why);
        }
    }
    return GPB_OK;
}

static gpb_status refuse_files(const arguments *line, const char *why, gpb_error *error)
{
    TRY(refuse_options(line, &RESULT_OPTIONS, true, why, error));
    return refuse_options(line, &EDITS_OPTIONS, true, why, error);
}

static gpb_status check_combination(const arguments *line, gpb_error *error)
{
    if (option_given(line, "table")) {
        return refuse_files(line, "does not go with --table, which writes its files into --output",
                            error);
    }
    if (option_given(line, "given-certificate")) {
        TRY(refuse_files(line, "does not go with --given-certificate, which solves nothing",
                         error));
    }
    TRY(refuse_options(line, &TABLE_OPTIONS, false, "goes with --table only", error));
    if (!line_puts_forward(line)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "nothing to audit: give --claim, --claim-cut, --given-partition or "
                    "--given-certificate");
    }
    return GPB_OK;
}

static void append_figure(const char *start, const char *end, const char *number, char *text,
                          size_t size)
{
    const size_t used = strlen(text);
    if (number != NULL) {
        (void)snprintf(text + used, size - used, " The %s %s is %s.", start, end, number);
    }
}

/* A report shows the verdict, and has no other place for what was claimed. */
static exit_code write_files(line_audit *audit)
{
    static const char *const WORDS[] = {"Proved", "False", "Not proved"};
    const gpb_finding *found = audit->finding;
    char verdict[6 * GPB_NUMBER_SIZE];
    (void)snprintf(verdict, sizeof verdict, "%s: %s.", WORDS[found->verdict], found->reason);
    const gpb_problem_info *problem = gpb_problem_describe(audit->run.loaded.problem);
    const char *value = words_for_objective(problem->objective)->value;
    append_figure("claimed", problem->maximised ? "upper bound" : "lower bound", found->claim,
                  verdict, sizeof verdict);
    append_figure("claimed", value, found->claim_cut, verdict, sizeof verdict);
    append_figure("given partition's", value, found->given_cut, verdict, sizeof verdict);
    audit->run.verdict = verdict;
    const exit_code code = run_write_files(&audit->run);
    audit->run.verdict = NULL;
    return code;
}

static exit_code report(line_audit *audit)
{
    const gpb_finding *found = audit->finding;
    if (found->renumbered && found->given_cut != NULL && !option_given(audit->run.line, "quiet")) {
        console_note("the partition's groups are renumbered from 0");
    }
    const exit_code written = write_files(audit);
    if (option_given(audit->run.line, "json")) {
        print_json(audit);
    } else {
        print_text(audit);
    }
    return written == EXIT_RESULT && found->verdict != GPB_VERDICT_PROVED ? EXIT_NOT_PROVED
                                                                          : written;
}

static gpb_status judge(const arguments *line, line_audit *audit, gpb_error *error)
{
    solver_run *run = &audit->run;
    gpb_audit_request request = GPB_AUDIT_REQUEST_INIT;
    TRY(run_prepare(line, run, error));
    TRY(claim_options(line, run->loaded.graph, &request, &audit->given_partition, error));
    request.check_result = option_given(line, "second-opinion");
    TRY(request.check_result ? checkers_try(line, error) : GPB_OK);
    /* Ctrl-C ends a run with a result, whose certificate is then still to be checked. */
    checker_team team = checkers_for(line, request.certificate != NULL);
    request.checker = checkers_feed;
    request.checker_context = &team;
    const gpb_status status =
        gpb_audit(run->loaded.problem, &request, &run->options, &audit->finding, error);
    checkers_dismiss(&team);
    monitor_clear(&run->follower);
    TRY(status);
    run->result = audit->finding->result;
    run->stopped_at_claim = audit->finding->stopped_at_claim;
    return GPB_OK;
}

static exit_code audit_command(const arguments *line)
{
    gpb_error error;
    if (check_combination(line, &error) != GPB_OK) {
        return console_failure(&error);
    }
    if (option_given(line, "table")) {
        return table_audit_run(line);
    }
    line_audit audit = {0};
    const gpb_status status = judge(line, &audit, &error);
    const exit_code code = status == GPB_OK ? report(&audit) : console_failure(&error);
    if (status == GPB_ERROR_INFEASIBLE) {
        run_note_missing_proof(&audit.run);
    }
    audit.run.result = NULL;
    gpb_finding_free(audit.finding);
    run_free(&audit.run);
    memory_free(audit.given_partition);
    return code;
}

const command AUDIT_COMMAND = {
    .name = "audit",
    .summary = "judge claimed bounds, partitions and certificates",
    .syntax.name = "gpbound audit",
    .syntax.usage = "Usage: gpbound audit GRAPH PROBLEM --claim VALUE [OPTION]...\n"
                    "       gpbound audit GRAPH PROBLEM --given-partition FILE [OPTION]...\n"
                    "       gpbound audit GRAPH PROBLEM --given-certificate FILE [OPTION]...\n"
                    "       gpbound audit --table CLAIMS.csv --output FOLDER [OPTION]...\n\n"
                    "The verdict is proved (exit 0), false or not_proved (exit 1). For a claim,\n"
                    "the audit tightens the relaxation and then branches, until --time-limit\n"
                    "(120 s). A partition is compared with the cuts' bound, given up to 30 s.\n"
                    "A table has a column graph, and a column for any option that varies by row.\n",
    .syntax.examples =
        "  gpbound audit mesh.graph --parts 4 --claim 120 --certificate mesh.cert\n"
        "  gpbound audit mesh.graph --parts 4 --imbalance 3 --given-partition mesh.part\n"
        "  gpbound audit network.gml --objective modularity --given-partition leiden.csv\n"
        "  gpbound audit --table claims.csv --output audit --time-limit 600\n",
    .syntax.groups = {&CLAIM_OPTIONS, &TABLE_OPTIONS, &TRUST_OPTIONS, &PROBLEM_OPTIONS,
                      &OBJECTIVE_OPTIONS, &SOLVER_OPTIONS, &RESULT_OPTIONS, &EDITS_OPTIONS,
                      &READING_OPTIONS},
    .run = audit_command,
};
