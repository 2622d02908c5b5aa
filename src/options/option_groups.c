/* Choices are listed in the order of their enumerations. The names of files in an audit's folder
 * depend on the order of a group's options, so a group may gain options but keeps its order. */
#include "options/option_groups.h"

#include "base/error.h"
#include "base/memory.h"

/* ---- The graph ---- */

const option_group READING_OPTIONS = {
    "Reading the graph",
    (const option_spec[]){
        {"format", "NAME", "one that --version lists (detected)"},
        {"variable", "NAME", "the matrix to take from a MATLAB file"},
        {"vertex-weights", "FILE", "take the vertex weights from FILE"},
        {"weight-column", "NAME", "the column or attribute with the edge weights"},
        {"constraint", "N", "use the Nth of several weights per vertex"},
        {"vertices", "N", "of an edge list, counting the isolated ones"},
        {"merge", "equal|sum|max|min", "how to join the repeats of an edge (equal)"},
        {"header", "auto|yes|no", "whether a table's first row names its columns"},
        {"decimal-comma", "auto|yes|no", "whether 1,234 means 1.234"},
        {"encoding", "NAME", "of text without a byte-order mark (detected)"},
        {"unweighted", NULL, "take all edge and vertex weights as 1"},
        {"unweighted-edges", NULL, "take all edge weights as 1"},
        {"unweighted-vertices", NULL, "ignore the vertex weights in the graph's file"},
        {0},
    },
};

gpb_status reading_options(const arguments *line, gpb_read_options *options, gpb_error *error)
{
    unsigned merge = GPB_MERGE_EQUAL;
    unsigned header = GPB_DETECT;
    unsigned decimal_comma = GPB_DETECT;
    TRY(option_choice(line, "merge", &merge, error));
    TRY(option_choice(line, "header", &header, error));
    TRY(option_choice(line, "decimal-comma", &decimal_comma, error));
    TRY(option_count(line, "constraint", 1, &options->constraint, error));
    TRY(option_count(line, "vertices", 1, &options->vertices, error));
    options->merge = (gpb_merge)merge;
    options->header = (gpb_choice)header;
    options->decimal_comma = (gpb_choice)decimal_comma;
    options->format = option_text(line, "format");
    options->variable = option_text(line, "variable");
    options->vertex_weights = option_text(line, "vertex-weights");
    options->weight_column = option_text(line, "weight-column");
    options->encoding = option_text(line, "encoding");
    const bool unweighted = option_given(line, "unweighted");
    options->unweighted_edges = unweighted || option_given(line, "unweighted-edges");
    options->unweighted_vertices = unweighted || option_given(line, "unweighted-vertices");
    return GPB_OK;
}

/* ---- The problem ---- */

const option_group PROBLEM_OPTIONS = {
    "The problem",
    (const option_spec[]){
        {"parts", "K", "at most K groups, balanced unless W is given"},
        {"imbalance", "PERCENT", "how much heavier a group may be, as in KaHIP (0)"},
        {"ufactor", "U", "or as in METIS, in thousandths: 30 for 3%"},
        {"capacity", "W", "the most vertex weight that a group may hold"},
        {0},
    },
};

gpb_status problem_options(const arguments *line, gpb_problem_options *options, gpb_error *error)
{
    TRY(option_count(line, "parts", 1, &options->parts, error));
    options->capacity = option_text(line, "capacity");
    options->imbalance = option_text(line, "imbalance");
    options->ufactor = option_text(line, "ufactor");
    unsigned objective = options->objective;
    TRY(option_choice(line, "objective", &objective, error));
    options->objective = (gpb_objective)objective;
    options->resolution = option_text(line, "resolution");
    const bool listed = option_given(line, "capacities") || option_given(line, "target-weights");
    if (option_given(line, "capacities") && option_given(line, "target-weights")) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "--capacities and --target-weights both limit the groups; give one of them");
    }
    if (options->parts == 0 && options->capacity == NULL && !listed &&
        options->objective == GPB_OBJECTIVE_MIN_CUT) {
        return FAIL(error, GPB_ERROR_INPUT, "state the problem with --parts K or --capacity W");
    }
    if ((options->capacity != NULL) + (options->imbalance != NULL) + (options->ufactor != NULL) >
        1) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "--%s and --%s both limit a group's weight; give one of them",
                    options->capacity != NULL ? "capacity" : "imbalance",
                    options->ufactor != NULL ? "ufactor" : "imbalance");
    }
    return GPB_OK;
}

/* ---- The solver ---- */

const option_group SOLVER_OPTIONS = {
    "The solver",
    (const option_spec[]){
        {"relaxation", "dnn|sdp|met|cuts|flow|auto",
         "cuts is strongest, flow is for meshes (auto)"},
        {"exact", NULL, "branch and cut until the bounds meet"},
        {"method", "fast|paper", "paper is Algorithm 1, line by line (fast)"},
        {"step-rule", "adaptive|balanced", "the step size of --method paper (adaptive)"},
        {"tolerance", "E", "the accuracy at which the relaxation is solved"},
        {"max-iterations", "N", "stop after N iterations"},
        {"time-limit", "SECONDS", "stop after this long"},
        {"gap", "PERCENT", "stop once the proved gap is this small"},
        {"node-limit", "N", "stop branching after N nodes"},
        {"threads", "N", "use N cores (1)"},
        {"heuristic", "search|vc|hyp|anneal|none", "how to look for partitions (search)"},
        {"heuristic-time", "SECONDS", "look for this long, not for a count of work"},
        {"seed", "N", "of the random choices (1)"},
        {"start", "FILE", "a partition to beat, such as another tool's"},
        {0},
    },
};

const char *relaxation_name(gpb_relaxation relaxation)
{
    static const char *const NAMES[] = {"dnn", "sdp", "met", "cuts", "flow", "auto"};
    return NAMES[relaxation];
}

static gpb_status solver_choices(const arguments *line, gpb_solve_options *options,
                                 gpb_error *error)
{
    unsigned relaxation = GPB_RELAXATION_AUTO;
    unsigned method = options->method;
    unsigned step_rule = options->step_rule;
    unsigned heuristic = options->heuristic;
    TRY(option_choice(line, "relaxation", &relaxation, error));
    TRY(option_choice(line, "method", &method, error));
    TRY(option_choice(line, "step-rule", &step_rule, error));
    TRY(option_choice(line, "heuristic", &heuristic, error));
    options->relaxation = (gpb_relaxation)relaxation;
    options->method = (gpb_method)method;
    options->step_rule = (gpb_step_rule)step_rule;
    options->heuristic = (gpb_heuristic)heuristic;
    if (option_given(line, "step-rule") && options->method != GPB_METHOD_PAPER) {
        return FAIL(error, GPB_ERROR_INPUT, "--step-rule needs --method paper");
    }
    return GPB_OK;
}

gpb_status solver_options(const arguments *line, gpb_solve_options *options, gpb_error *error)
{
    TRY(solver_choices(line, options, error));
    TRY(option_positive(line, "tolerance", &options->tolerance, error));
    TRY(option_count(line, "max-iterations", 0, &options->max_iterations, error));
    TRY(option_seconds(line, "time-limit", &options->time_limit, error));
    TRY(option_seconds(line, "heuristic-time", &options->heuristic_time, error));
    TRY(option_count(line, "node-limit", 1, &options->node_limit, error));
    TRY(option_count(line, "threads", 1, &options->threads, error));
    if (option_given(line, "gap")) {
        options->gap = option_text(line, "gap");
    }
    options->exact = options->exact || option_given(line, "exact") || option_given(line, "resume");
    return option_seed(line, &options->seed, error);
}

/* ---- The claims ---- */

const option_group CLAIM_OPTIONS = {
    "What to audit",
    (const option_spec[]){
        {"claim", "VALUE", "the claim that no partition is better than VALUE"},
        {"claim-cut", "VALUE", "the claim that some partition reaches VALUE"},
        {"given-partition", "FILE", "a partition, as METIS and KaHIP write it"},
        {"given-certificate", "FILE", "a certificate, said to be about this problem"},
        {0},
    },
};

bool line_puts_forward(const arguments *line)
{
    bool anything = false;
    for (const option_spec *spec = CLAIM_OPTIONS.options; spec->name != NULL; spec++) {
        anything = anything || option_given(line, spec->name);
    }
    return anything;
}

gpb_status claim_options(const arguments *line, const gpb_graph *graph, gpb_audit_request *request,
                         size_t **partition, gpb_error *error)
{
    request->claim = option_text(line, "claim");
    request->claim_cut = option_text(line, "claim-cut");
    request->certificate = option_text(line, "given-certificate");
    request->search = option_given(line, "heuristic") || option_given(line, "heuristic-time");
    request->keep_relaxation = option_given(line, "relaxation");
    const char *path = option_text(line, "given-partition");
    if (path == NULL) {
        return GPB_OK;
    }
    *partition = NEW(size_t, gpb_graph_describe(graph)->vertices);
    request->partition = *partition;
    return *partition != NULL ? gpb_partition_read(graph, path, *partition, error)
                              : FAIL_MEMORY(error);
}
