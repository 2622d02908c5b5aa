/* gpbound merge: one certificate from several of the same problem. */
#include "base/memory.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/json.h"
#include "cli/run.h"

static gpb_status merge_files(const arguments *line, gpb_merged *merged, gpb_error *error)
{
    const char *output = option_text(line, "output");
    if (line->operand_count == 0 || output == NULL) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "name the certificates, and --output FILE; see gpbound merge --help");
    }
    output = path_is_standard(output) ? "/dev/stdout" : output;
    TRY(destination_try(output, error));
    const char **paths = NEW(const char *, line->operand_count);
    if (paths == NULL) {
        return FAIL_MEMORY(error);
    }
    arguments_list_operands(line, paths);
    const gpb_status status =
        gpb_certificates_merge(paths, line->operand_count, output, NULL, merged, error);
    memory_free((void *)paths);
    return status;
}

static void print_merged(const arguments *line, const gpb_merged *merged)
{
    const char *lower = merged->lower_bound[0] != '\0' ? merged->lower_bound : NULL;
    const char *upper = merged->upper_bound[0] != '\0' ? merged->upper_bound : NULL;
    if (option_given(line, "json")) {
        json_begin();
        json_exact("lower_bound", lower);
        json_exact("upper_bound", upper);
        json_real("gap", merged->gap);
        json_flag("optimal", merged->optimal);
        json_count("leaves", merged->leaves);
        json_text("lower_fraction",
                  merged->lower_fraction[0] != '\0' ? merged->lower_fraction : NULL);
        json_text("upper_fraction",
                  merged->upper_fraction[0] != '\0' ? merged->upper_fraction : NULL);
        json_end();
    } else {
        print_bounds((shown_bounds){lower, upper, merged->objective, merged->maximised, merged->gap,
                                    "no certificate has a partition"});
        console_row("proof tree", "%zu %s, from %zu certificate%s", merged->leaves,
                    merged->leaves == 1 ? "leaf" : "leaves", line->operand_count,
                    plural(line->operand_count));
    }
}

static exit_code merge(const arguments *line)
{
    gpb_error error;
    gpb_merged merged = GPB_MERGED_INIT;
    if (merge_files(line, &merged, &error) != GPB_OK) {
        return console_failure(&error);
    }
    destinations_move_result_aside(line);
    print_merged(line, &merged);
    return EXIT_RESULT;
}

static const option_group MERGE_OPTIONS = {
    "Output",
    (const option_spec[]){
        {"output", "FILE", "the joint certificate; gzip if FILE ends in .gz"},
        {"json", NULL, "print the result as one JSON object"},
        {0},
    },
};

const command MERGE_COMMAND = {
    .name = "merge",
    .summary = "join the certificates of several runs on one problem",
    .syntax.name = "gpbound merge",
    .syntax.usage = "Usage: gpbound merge CERTIFICATE... --output FILE [--json]\n\n"
                    "Checks certificates of one problem, such as those of gpbound solve --share,\n"
                    "and writes one with the best proof of each case and the best partition.\n",
    .syntax.examples = "  gpbound merge share-*.cert --output mesh.cert\n",
    .syntax.groups = {&MERGE_OPTIONS},
    .syntax.many_operands = true,
    .run = merge,
};
