#include "cli/instance.h"

#include "cli/console.h"
#include "cli/json.h"

#include <string.h>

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

/* Choices are listed in the order of their enumerations. */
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

static gpb_status reading_options(const arguments *line, gpb_read_options *options,
                                  gpb_error *error)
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

static gpb_status problem_options(const arguments *line, gpb_problem_options *options,
                                  gpb_error *error)
{
    TRY(option_count(line, "parts", 1, &options->parts, error));
    options->capacity = option_text(line, "capacity");
    options->imbalance = option_text(line, "imbalance");
    options->ufactor = option_text(line, "ufactor");
    if (options->parts == 0 && options->capacity == NULL) {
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

static void note_decisions(const instance *loaded)
{
    const gpb_graph_info *info = gpb_graph_describe(loaded->graph);
    if (info->loops_dropped > 0) {
        console_note("%s: %zu loop%s dropped, since a loop is never cut", loaded->path,
                     info->loops_dropped, plural(info->loops_dropped));
    }
    if (info->repeats_merged > 0) {
        console_note("%s: %zu repeated edge%s merged", loaded->path, info->repeats_merged,
                     plural(info->repeats_merged));
    }
    for (const char *note = info->notes; note != NULL && *note != '\0';) {
        const size_t length = strcspn(note, "\n");
        console_note("%s: %.*s", loaded->path, (int)length, note);
        note += length + (note[length] == '\n');
    }
}

gpb_status instance_load_graph(const arguments *line, instance *loaded, gpb_error *error)
{
    *loaded = (instance){.path = line->operand};
    if (line->operand == NULL) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "name a graph file, or - for standard input; see %s --help",
                    line->syntax->name);
    }
    gpb_read_options options = GPB_READ_OPTIONS_INIT;
    TRY(reading_options(line, &options, error));
    TRY(gpb_graph_read(line->operand, &options, &loaded->graph, error));
    if (!option_given(line, "quiet")) {
        note_decisions(loaded);
    }
    return GPB_OK;
}

gpb_status instance_load(const arguments *line, instance *loaded, gpb_error *error)
{
    *loaded = (instance){0};
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    if (line->operand != NULL) {
        TRY(problem_options(line, &options, error));
    }
    TRY(instance_load_graph(line, loaded, error));
    const gpb_status status = gpb_problem_new(loaded->graph, &options, &loaded->problem, error);
    if (status != GPB_OK) {
        instance_free(loaded);
    }
    return status;
}

void instance_free(instance *loaded)
{
    gpb_problem_free(loaded->problem);
    gpb_graph_free(loaded->graph);
    *loaded = (instance){0};
}

enum { DESCRIPTION_SIZE = 128 };

static const char *describe_graph(const gpb_graph *graph, char text[DESCRIPTION_SIZE])
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    (void)snprintf(text, DESCRIPTION_SIZE, "%zu %s%s, %zu edge%s, read as %s", info->vertices,
                   info->vertices == 1 ? "vertex" : "vertices",
                   info->has_vertex_weights ? " with weights" : "", info->edges,
                   plural(info->edges), info->format);
    return text;
}

void instance_print(const instance *loaded)
{
    char text[DESCRIPTION_SIZE];
    console_row("graph", "%s", describe_graph(loaded->graph, text));
    console_row("problem", "%s", gpb_problem_describe(loaded->problem)->description);
}

void instance_note(const instance *loaded)
{
    char text[DESCRIPTION_SIZE];
    console_note("%s: %s", loaded->path, describe_graph(loaded->graph, text));
    if (loaded->problem != NULL) {
        console_note("the problem: %s", gpb_problem_describe(loaded->problem)->description);
    }
}

void instance_print_json(const instance *loaded)
{
    static const char *const KINDS[] = {"equipartition", "knapsack", "bounded_groups"};
    const gpb_graph_info *graph = gpb_graph_describe(loaded->graph);
    const gpb_problem_info *problem = gpb_problem_describe(loaded->problem);
    json_text("graph", loaded->path);
    json_text("format", graph->format);
    json_count("vertices", graph->vertices);
    json_count("edges", graph->edges);
    json_count("loops_dropped", graph->loops_dropped);
    json_count("repeats_merged", graph->repeats_merged);
    json_text("notes", graph->notes);
    json_text("problem", KINDS[problem->kind]);
    json_text("description", problem->description);
    json_count("groups", problem->groups);
    json_exact("capacity", problem->capacity);
}
