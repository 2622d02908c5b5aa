/* gpbound export: a relaxation, the integer program or the graph, for other programs. */
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/instance.h"

#include <string.h>
#include <strings.h>

typedef enum export_kind { EXPORT_SDPA, EXPORT_LP, EXPORT_METIS, EXPORT_UNKNOWN } export_kind;

/* From --to, or else from the extension of --output. */
static gpb_status choose_kind(const arguments *line, export_kind *kind, gpb_error *error)
{
    static const char *const EXTENSIONS[] = {".dat-s", ".lp", ".graph"};
    const char *output = option_text(line, "output");
    const char *extension = output != NULL ? strrchr(output, '.') : NULL;
    unsigned choice = 0;
    while (choice < EXPORT_UNKNOWN &&
           (extension == NULL || strcasecmp(extension, EXTENSIONS[choice]) != 0)) {
        choice++;
    }
    TRY(option_choice(line, "to", &choice, error));
    *kind = (export_kind)choice;
    if (*kind == EXPORT_UNKNOWN) {
        return FAIL(error, GPB_ERROR_INPUT, "say what to export with --to sdpa, lp or metis");
    }
    if (*kind != EXPORT_SDPA && option_given(line, "relaxation")) {
        return FAIL(error, GPB_ERROR_INPUT, "--relaxation goes with --to sdpa only");
    }
    return GPB_OK;
}

static gpb_status write_export(const instance *loaded, export_kind kind, gpb_relaxation relaxation,
                               FILE *stream, gpb_error *error)
{
    switch (kind) {
    case EXPORT_SDPA:
        return gpb_problem_write_sdpa(loaded->problem, relaxation, stream, error);
    case EXPORT_LP:
        return gpb_problem_write_lp(loaded->problem, stream, error);
    default:
        return gpb_graph_write_metis(loaded->graph, stream, error);
    }
}

static gpb_status load_and_write(const arguments *line, instance *loaded, gpb_error *error)
{
    export_kind kind = EXPORT_UNKNOWN;
    unsigned relaxation = GPB_RELAXATION_DNN;
    TRY(choose_kind(line, &kind, error));
    TRY(option_choice(line, "relaxation", &relaxation, error));
    TRY(destinations_check(line, error));
    TRY(kind == EXPORT_METIS ? instance_load_graph(line, loaded, error)
                             : instance_load(line, loaded, error));
    if (!option_given(line, "quiet")) {
        instance_note(loaded);
    }
    destination file;
    TRY(destination_open(option_text(line, "output"), &file, error));
    return destination_close(
        &file, write_export(loaded, kind, (gpb_relaxation)relaxation, file.stream, error), error);
}

static exit_code export_instance(const arguments *line)
{
    gpb_error error;
    instance loaded = {0};
    const gpb_status status = load_and_write(line, &loaded, &error);
    instance_free(&loaded);
    return status == GPB_OK ? EXIT_RESULT : console_failure(&error);
}

static const option_group EXPORT_OPTIONS = {
    "What to export",
    (const option_spec[]){
        {"to", "sdpa|lp|metis", "(by the name of --output: .dat-s, .lp or .graph)"},
        {"relaxation", "dnn|sdp|met", "the one to write as sdpa (dnn)"},
        {0},
    },
};

const command EXPORT_COMMAND = {
    .name = "export",
    .summary = "write a relaxation, the integer program or the graph",
    .syntax.name = "gpbound export",
    .syntax.usage =
        "Usage: gpbound export GRAPH --to sdpa|lp|metis [OPTION]...\n\n"
        "  sdpa   a relaxation, whose value is minus the optimum of the SDPA file\n"
        "  lp     the integer program in CPLEX LP format, with the least cut as optimum\n"
        "  metis  the graph as it was read; this needs no problem options\n",
    .syntax.examples =
        "  gpbound export mesh.graph --parts 2 --relaxation sdp --output mesh.dat-s\n"
        "  gpbound export mesh.graph --parts 3 --to lp > mesh.lp\n"
        "  gpbound export edges.csv --to metis\n",
    .syntax.groups = {&EXPORT_OPTIONS, &PROBLEM_OPTIONS, &DESTINATION_OPTIONS, &READING_OPTIONS},
    .run = export_instance,
};
