/* gpbound audit: a verdict on a claimed bound, a partition or a certificate. */
#include "audit/claim.h"
#include "audit/number.h"
#include "cli/audit/batch.h"
#include "cli/audit/inquiry.h"
#include "cli/commands.h"
#include "cli/json.h"

#include <math.h>

static double gap_to(const inquiry *held, const char *cut)
{
    return held->lower[0] != '\0' && cut[0] != '\0' ? number_gap(held->lower, cut) : (double)NAN;
}

static void print_json(const inquiry *held)
{
    json_begin();
    json_text("verdict", claim_verdict_name(held->verdict));
    json_text("reason", held->reason);
    json_exact("claim", number_or_null(held->claim));
    json_exact("claim_cut", number_or_null(held->claim_cut));
    json_exact("given_cut", number_or_null(held->given_cut));
    json_real("given_gap", gap_to(held, held->given_cut));
    instance_print_json(&held->run.loaded);
    if (held->run.result != NULL) {
        run_print_json(&held->run);
    } else {
        json_exact("lower_bound", number_or_null(held->lower));
        json_exact("upper_bound", number_or_null(held->upper));
        json_real("gap", gap_to(held, held->upper));
    }
    json_end();
}

static void print_number(const char *label, const char *number)
{
    if (number[0] != '\0') {
        console_row(label, "%s", number);
    }
}

static void print_text(const inquiry *held)
{
    instance_print(&held->run.loaded);
    print_number("claim", held->claim);
    print_number("claimed cut", held->claim_cut);
    print_number("given cut", held->given_cut);
    if (held->run.result != NULL) {
        run_print(&held->run);
    } else if (held->lower[0] != '\0') {
        print_bounds(held->lower, number_or_null(held->upper), "the certificate has no partition");
    }
    console_row("verdict", "%s: %s", claim_verdict_name(held->verdict), held->reason);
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

static gpb_status check_combination(const arguments *line, gpb_error *error)
{
    if (option_given(line, "table")) {
        return refuse_options(line, &RESULT_OPTIONS, true,
                              "does not go with --table, which writes its files into --output",
                              error);
    }
    if (option_given(line, "given-certificate")) {
        TRY(refuse_options(line, &RESULT_OPTIONS, true,
                           "does not go with --given-certificate, which solves nothing", error));
    }
    return refuse_options(line, &BATCH_OPTIONS, false, "goes with --table only", error);
}

static exit_code report(inquiry *held)
{
    const exit_code written = held->run.result != NULL ? run_write_files(&held->run) : EXIT_RESULT;
    if (option_given(held->run.line, "json")) {
        print_json(held);
    } else {
        print_text(held);
    }
    return written == EXIT_RESULT && held->verdict != GPB_VERDICT_PROVED ? EXIT_NOT_PROVED
                                                                         : written;
}

static exit_code audit(const arguments *line)
{
    gpb_error error;
    if (check_combination(line, &error) != GPB_OK) {
        return console_failure(&error);
    }
    if (option_given(line, "table")) {
        return batch_audit(line);
    }
    inquiry held;
    const exit_code code =
        inquiry_hold(line, &held, &error) == GPB_OK ? report(&held) : console_failure(&error);
    inquiry_free(&held);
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
                    "the tolerance and the relaxation tighten until --time-limit (120 s).\n"
                    "A table has a column graph, and a column for any option that varies by row.\n",
    .syntax.examples =
        "  gpbound audit mesh.graph --parts 4 --claim 120 --certificate mesh.cert\n"
        "  gpbound audit mesh.graph --parts 4 --imbalance 3 --given-partition mesh.part\n"
        "  gpbound audit --table claims.csv --output audit --time-limit 600\n",
    .syntax.groups = {&CLAIM_OPTIONS, &BATCH_OPTIONS, &PROBLEM_OPTIONS, &SOLVER_OPTIONS,
                      &RESULT_OPTIONS, &READING_OPTIONS},
    .run = audit,
};
