#include "cli/instance.h"

#include "cli/console.h"
#include "cli/json.h"

#include <string.h>

void note_lines(const char *about, const char *notes)
{
    for (const char *note = notes; note != NULL && *note != '\0';) {
        const size_t length = strcspn(note, "\n");
        console_note("%s: %.*s", about, (int)length, note);
        note += length + (note[length] == '\n');
    }
}

void instance_note_decisions(const char *path, const gpb_graph *graph, gpb_objective objective)
{
    const gpb_graph_info *info = gpb_graph_describe(graph);
    if (info->loops_dropped > 0 && objective != GPB_OBJECTIVE_MODULARITY) {
        console_note("%s: %zu loop%s dropped, since a loop is never cut", path, info->loops_dropped,
                     plural(info->loops_dropped));
    }
    if (info->repeats_merged > 0) {
        console_note("%s: %zu repeated edge%s merged", path, info->repeats_merged,
                     plural(info->repeats_merged));
    }
    note_lines(path, info->notes);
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
    unsigned objective = GPB_OBJECTIVE_MIN_CUT;
    TRY(option_choice(line, "objective", &objective, error));
    TRY(gpb_graph_read(line->operand, &options, &loaded->graph, error));
    if (!option_given(line, "quiet")) {
        instance_note_decisions(loaded->path, loaded->graph, (gpb_objective)objective);
    }
    return GPB_OK;
}

gpb_status instance_load(const arguments *line, instance *loaded, gpb_error *error)
{
    *loaded = (instance){0};
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    if (line->operand != NULL) { /* a mistake shows before a large graph is read */
        TRY(problem_options(line, &options, error));
    }
    TRY(instance_load_graph(line, loaded, error));
    const gpb_status status = problem_pose(line, loaded->graph, &loaded->problem, error);
    if (status != GPB_OK) {
        instance_free(loaded);
    } else if (!option_given(line, "quiet")) {
        note_lines("the problem", gpb_problem_describe(loaded->problem)->notes);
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
    json_text("objective", gpb_objective_name(problem->objective));
    json_flag("maximised", problem->maximised);
    json_text("problem_notes", problem->notes);
    json_count("groups", problem->groups);
    json_exact("capacity", problem->capacity);
}
