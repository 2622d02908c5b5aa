/* gpbound-verify: solves one problem, and runs every oracle that its size allows. */
#include "cli/console.h"
#include "cli/destination.h"
#include "cli/instance.h"
#include "cli/threads.h"
#include "oracles/judge.h"
#include "oracles/raw_copy.h"
#include "oracles/second_opinion.h"

#include <string.h>
#include <unistd.h>

static const option_group VERIFY_OPTIONS = {
    "Verifying",
    (const option_spec[]){
        {"certificate", "FILE", "where to write it (GRAPH's name with .cert, here, if new)"},
        {"relaxation", "dnn|sdp|met|cuts", "the one to solve and judge (dnn)"},
        {"exact", NULL, "branch and cut until the bounds meet, and judge the proof tree"},
        {"second-opinion", NULL, "also run gpbound-check-verified on the certificate"},
        {"method", "fast|paper", "the solver to judge (fast)"},
        {"time-limit", "SECONDS", "for each solve and each use of GLPK (120)"},
        {"seed", "N", "of the heuristic (1)"},
        {"version", NULL, "show the version"},
        {0},
    },
};

static const command_syntax SYNTAX = {
    .name = "gpbound-verify",
    .usage =
        "Usage: gpbound-verify GRAPH --parts K | --capacity W | --objective NAME [OPTION]...\n\n"
        "Solve a problem, judge the result with every independent oracle that its size\n"
        "allows, and write the certificate. The exit code is 0 if every oracle passed or\n"
        "was skipped, 1 if one failed or was left undecided, and otherwise as for gpbound.\n",
    .examples = "  gpbound-verify mesh.graph --parts 2\n"
                "  gpbound-verify tasks.graph --capacity 40 --certificate tasks.cert\n"
                "  gpbound-verify small.graph --parts 3 --exact --second-opinion\n",
    .groups = {&PROBLEM_OPTIONS, &OBJECTIVE_OPTIONS, &VERIFY_OPTIONS, &READING_OPTIONS},
};

typedef struct verification {
    instance loaded;
    raw_problem raw;
    gpb_solve_options options;
    gpb_result *result; /* NULL if the solver found the problem infeasible */
    enumeration truth;
    char second_checker[FILENAME_MAX]; /* empty without --second-opinion */
    size_t counts[FINDING_UNDECIDED + 1];
} verification;

static void report(verification *v, const char *oracle, const finding *found)
{
    v->counts[found->status]++;
    put(stdout, "  %-9s  %-17s  %s\n", finding_word(found->status), oracle, found->detail);
    (void)fflush(stdout);
}

/* ---- The oracles that need a run or a file of their own ---- */

static void run_checkers(verification *v, const gpb_summary *summary)
{
    gpb_error error = {.message = "cannot make a temporary file"};
    FILE *file = tmpfile();
    const bool written = file != NULL &&
                         gpb_result_write_certificate(v->result, file, &error) == GPB_OK &&
                         fseek(file, 0, SEEK_SET) == 0;
    finding found = written ? judge_certificate(&v->raw, summary, file)
                            : finding_make(FINDING_UNDECIDED, "%s", error.message);
    report(v, "certificate", &found);
    if (v->second_checker[0] != '\0') {
        found = written ? second_opinion_judge(v->second_checker, summary, file) : found;
        report(v, "second opinion", &found);
    }
    if (file != NULL) {
        (void)fclose(file);
    }
}

typedef finding (*run_judge)(const raw_problem *, const gpb_result *, double);

/* Solves a relaxation with other options, unless the instance is too large for the judge. */
static finding judge_new_run(const verification *v, gpb_solve_options options, size_t limit,
                             run_judge judge)
{
    gpb_error error;
    gpb_result *result = NULL;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.exact = false;
    const gpb_status status =
        v->raw.n <= limit ? gpb_solve(v->loaded.problem, &options, &result, &error) : GPB_OK;
    if (status != GPB_OK) {
        return finding_make(status == GPB_ERROR_INFEASIBLE ? FINDING_SKIPPED : FINDING_UNDECIDED,
                            "%s", error.message);
    }
    const finding found = judge(&v->raw, result, options.time_limit);
    gpb_result_free(result);
    return found;
}

static finding kkt_of_run(const raw_problem *raw, const gpb_result *result, double seconds)
{
    (void)seconds;
    return judge_kkt(raw, GPB_RELAXATION_CUTS, result);
}

static finding cone_of_run(const raw_problem *raw, const gpb_result *result, double seconds)
{
    return judge_eigenvector_cuts(raw, GPB_RELAXATION_CUTS, result, seconds);
}

/* A tree solves no relaxation to the end, so that of its root is solved afresh. */
static finding check_root(const verification *v, size_t limit, run_judge judge)
{
    gpb_solve_options options = v->options;
    options.relaxation = GPB_RELAXATION_CUTS;
    return judge_new_run(v, options, limit, judge);
}

static finding check_triangle_lp(const verification *v)
{
    gpb_solve_options options = v->options;
    options.relaxation = GPB_RELAXATION_MET;
    return judge_new_run(v, options, JUDGE_TRIANGLE_VERTICES, judge_triangle_lp);
}

static finding check_algorithm_3(const verification *v)
{
    gpb_solve_options options = v->options;
    options.relaxation = GPB_RELAXATION_DNN;
    options.method = GPB_METHOD_PAPER;
    options.tolerance = 0;
    return judge_new_run(v, options, JUDGE_ALGORITHM_3_VERTICES, judge_algorithm_3);
}

/* ---- The report ---- */

static void run_proofs(verification *v, const gpb_summary *summary)
{
    put(stdout, "\nProofs, in exact arithmetic:\n");
    finding found;
    if (summary != NULL) {
        run_checkers(v, summary);
        found = judge_partition(&v->raw, summary);
        report(v, "partition", &found);
    }
    if (summary != NULL && v->options.exact) {
        found = summary->optimal ? finding_make(FINDING_PASSED, "the bounds meet")
                                 : finding_make(FINDING_UNDECIDED, "the bounds do not meet (%s)",
                                                gpb_outcome_name(summary->outcome));
        report(v, "optimality", &found);
    }
    enumerate(&v->raw, ENUMERATE_BUDGET, &v->truth);
    found = judge_enumeration(&v->truth, summary);
    report(v, "enumeration", &found);
}

static void run_evidence(verification *v, const gpb_summary *summary)
{
    const gpb_relaxation relaxation = v->options.relaxation;
    const double seconds = v->options.time_limit;
    put(stdout, "\nEvidence, in floating point:\n");
    if (!raw_is_plain(&v->raw)) {
        const finding none =
            finding_make(FINDING_SKIPPED, "they know only a least cut without constraints");
        report(v, "all of these", &none);
        return;
    }
    finding found = judge_integer_program(&v->raw, &v->truth, summary, seconds);
    report(v, "integer program", &found);
    if (summary != NULL) {
        found = v->options.exact ? check_root(v, JUDGE_KKT_VERTICES, kkt_of_run)
                                 : judge_kkt(&v->raw, relaxation, v->result);
        report(v, "KKT conditions", &found);
        found = check_triangle_lp(v);
        report(v, "triangle LP", &found);
        found = v->options.exact ? check_root(v, JUDGE_CUTS_VERTICES, cone_of_run)
                                 : judge_eigenvector_cuts(&v->raw, relaxation, v->result, seconds);
        report(v, "eigenvector cuts", &found);
        found = check_algorithm_3(v);
        report(v, "Algorithm 3's LP", &found);
    }
}

static void run_oracles(verification *v)
{
    const gpb_summary *summary = v->result != NULL ? gpb_result_summary(v->result) : NULL;
    run_proofs(v, summary);
    run_evidence(v, summary);
    enumeration_free(&v->truth);
    put(stdout, "\n%zu passed, %zu failed, %zu skipped, %zu undecided\n", v->counts[FINDING_PASSED],
        v->counts[FINDING_FAILED], v->counts[FINDING_SKIPPED], v->counts[FINDING_UNDECIDED]);
}

/* ---- The certificate ---- */

enum { NAME_SIZE = 256 };

/* The graph's name, without its folder and with .cert for its extension. */
static void default_name(const char *graph, char name[NAME_SIZE])
{
    const char *slash = strrchr(graph, '/');
    const char *base = strcmp(graph, "-") == 0 ? "graph" : slash != NULL ? slash + 1 : graph;
    const char *dot = strrchr(base, '.');
    const size_t length = dot != NULL && dot != base ? (size_t)(dot - base) : strlen(base);
    (void)snprintf(name, NAME_SIZE, "%.*s.cert", length < 200 ? (int)length : 200, base);
}

static gpb_status write_certificate(const verification *v, const arguments *line, gpb_error *error)
{
    const char *path = option_text(line, "certificate");
    char name[NAME_SIZE];
    if (path == NULL) {
        default_name(line->operand, name);
        const bool exists = access(name, F_OK) == 0;
        if (exists || access(".", W_OK) != 0) {
            console_row("certificate", "not written, as %s %s; name a file with --certificate",
                        name, exists ? "exists" : "cannot be made");
            return GPB_OK;
        }
        path = name;
    }
    destination file;
    TRY(destination_open(path, &file, error));
    TRY(destination_close(&file, gpb_result_write_certificate(v->result, file.stream, error),
                          error));
    console_row("certificate", "%s", path);
    return GPB_OK;
}

/* ---- The command ---- */

static gpb_status read_options(const arguments *line, gpb_solve_options *options, gpb_error *error)
{
    unsigned relaxation = GPB_RELAXATION_DNN;
    unsigned method = GPB_METHOD_FAST;
    *options = (gpb_solve_options)GPB_SOLVE_OPTIONS_INIT;
    options->time_limit = 120;
    TRY(option_choice(line, "relaxation", &relaxation, error));
    TRY(option_choice(line, "method", &method, error));
    TRY(option_seconds(line, "time-limit", &options->time_limit, error));
    TRY(option_seed(line, &options->seed, error));
    options->relaxation = (gpb_relaxation)relaxation;
    options->method = (gpb_method)method;
    options->exact = option_given(line, "exact");
    const char *certificate = option_text(line, "certificate");
    if (certificate != NULL && strcmp(certificate, "-") == 0) {
        return FAIL(error, GPB_ERROR_INPUT, "standard output takes the report; name a file");
    }
    return destinations_check(line, error);
}

/* A claim of infeasibility is judged too, and then returned. */
static gpb_status verify(verification *v, const arguments *line, gpb_error *error)
{
    instance_print(&v->loaded);
    (void)fflush(stdout);
    v->options.tolerance =
        raw_is_plain(&v->raw) && v->raw.n <= JUDGE_KKT_VERTICES ? JUDGE_TOLERANCE : 0;
    gpb_solve_options options = v->options;
    options.tolerance = options.exact ? 0 : options.tolerance;
    const gpb_status status = gpb_solve(v->loaded.problem, &options, &v->result, error);
    if (status == GPB_OK) {
        const gpb_summary *summary = gpb_result_summary(v->result);
        console_row("lower bound", "%s",
                    summary->lower_bound != NULL ? summary->lower_bound : "none");
        console_row("upper bound", "%s",
                    summary->upper_bound != NULL ? summary->upper_bound : "none");
        TRY(write_certificate(v, line, error));
    }
    if (status == GPB_OK || status == GPB_ERROR_INFEASIBLE) {
        run_oracles(v);
    }
    if (status == GPB_OK && v->truth.end == ENUMERATION_INFEASIBLE) {
        return FAIL(error, GPB_ERROR_INFEASIBLE, "infeasible: enumeration finds no partition");
    }
    return status;
}

static gpb_status load_and_verify(verification *v, const arguments *line, gpb_error *error)
{
    TRY(read_options(line, &v->options, error));
    if (option_given(line, "second-opinion") &&
        !second_opinion_locate(line->program, v->second_checker)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "--second-opinion needs gpbound-check-verified, beside this program or on the "
                    "PATH; it is built where Coq is installed");
    }
    TRY(instance_load(line, &v->loaded, error));
    gpb_status status = raw_copy_problem(&v->raw, v->loaded.problem, error);
    if (status == GPB_OK) {
        status = verify(v, line, error);
    }
    gpb_result_free(v->result);
    raw_free(&v->raw);
    instance_free(&v->loaded);
    return status;
}

static exit_code run(const char *program, char *const *words)
{
    gpb_error error;
    arguments line;
    verification v = {0};
    gpb_status status = arguments_parse(&SYNTAX, words, &line, &error);
    line.program = program;
    if (status == GPB_OK && line.help) {
        syntax_print_help(&SYNTAX);
    } else if (status == GPB_OK && option_given(&line, "version")) {
        put(stdout, "gpbound-verify %s\n", gpb_version());
    } else if (status == GPB_OK) {
        status = load_and_verify(&v, &line, &error);
    }
    if (v.counts[FINDING_FAILED] + v.counts[FINDING_UNDECIDED] > 0) {
        return EXIT_NOT_PROVED;
    }
    return status == GPB_OK ? EXIT_RESULT : console_failure(&error);
}

int main(int argc, char **argv)
{
    threads_default_to_one();
    console_open();
    return console_close(run(argc > 0 ? argv[0] : "", argv + (argc > 0)));
}
