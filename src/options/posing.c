#include "options/posing.h"

#include "base/error.h"
#include "base/memory.h"
#include "graph/problem.h"
#include "options/option_groups.h"

#include <string.h>

/* The choices are in the order of gpb_objective. */
const option_group OBJECTIVE_OPTIONS = {
    "Other objectives, and constraints",
    (const option_spec[]){
        {"objective", "min-cut|max-cut|modularity|cluster-editing|clique-partition",
         "what to optimise (min-cut)"},
        {"resolution", "R", "of modularity (1)"},
        {"capacities", "W1,W2,...", "one capacity for each group"},
        {"target-weights", "LIST|FILE", "each group's share of the weight, as in METIS"},
        {"fixed", "FILE", "vertices whose group is given"},
        {"together", "FILE", "pairs of vertices that must share a group"},
        {"apart", "FILE", "pairs of vertices that must not"},
        {0},
    },
};

/* What the library's options point to. */
typedef struct posing {
    gpb_problem_options options;
    char *list;         /* a copy of a list's text, cut into its numbers */
    const char **items; /* those numbers */
    gpb_target_weights *targets;
    size_t *fixed;
    gpb_pairs *together;
    gpb_pairs *apart;
} posing;

/* A list also tells the number of groups. */
static gpb_status split_list(posing *made, const char *name, const char *text, gpb_error *error)
{
    const size_t length = strlen(text);
    made->list = NEW(char, length + 1);
    made->items = NEW(const char *, length + 1);
    if (made->list == NULL || made->items == NULL) {
        return FAIL_MEMORY(error);
    }
    size_t count = 0;
    for (char *item = memcpy(made->list, text, length); item != NULL; count++) {
        char *comma = strchr(item, ',');
        made->items[count] = item + strspn(item, " ");
        item = comma != NULL ? comma + 1 : NULL;
        if (comma != NULL) {
            *comma = '\0';
        }
    }
    if (made->options.parts != 0 && made->options.parts != count) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s lists %zu groups, and --parts says %zu", name,
                    count, made->options.parts);
    }
    made->options.parts = count;
    return GPB_OK;
}

static gpb_status take_target_weights(const arguments *line, const char *text, posing *made,
                                      gpb_error *error)
{
    if (!option_names_file(option_find(&OBJECTIVE_OPTIONS, "target-weights"), text)) {
        TRY(split_list(made, "target-weights", text, error));
        made->options.target_weights = made->items;
        return GPB_OK;
    }
    if (made->options.parts == 0) {
        return FAIL(error, GPB_ERROR_INPUT, "a file of target weights needs --parts");
    }
    size_t constraint = 0;
    TRY(option_count(line, "constraint", 1, &constraint, error));
    TRY(gpb_target_weights_read(text, made->options.parts, constraint, &made->targets, error));
    made->options.target_weights = (const char *const *)made->targets->weights;
    return GPB_OK;
}

static gpb_status take_sizes(const arguments *line, posing *made, gpb_error *error)
{
    const char *capacities = option_text(line, "capacities");
    const char *targets = option_text(line, "target-weights");
    if (capacities != NULL) {
        TRY(split_list(made, "capacities", capacities, error));
        made->options.capacities = made->items;
        return GPB_OK;
    }
    return targets != NULL ? take_target_weights(line, targets, made, error) : GPB_OK;
}

static gpb_status take_pairs(const char *path, const gpb_graph *graph, gpb_pairs **pairs,
                             gpb_error *error)
{
    return path != NULL ? gpb_pairs_read(graph, path, pairs, error) : GPB_OK;
}

static gpb_status take_all(const arguments *line, const gpb_graph *graph, posing *made,
                           gpb_error *error)
{
    TRY(problem_options(line, &made->options, error));
    TRY(take_sizes(line, made, error));
    if (option_given(line, "fixed")) {
        made->options.fixed = made->fixed = NEW(size_t, gpb_graph_describe(graph)->vertices);
        TRY(made->fixed != NULL
                ? gpb_fixed_read(graph, option_text(line, "fixed"), made->fixed, error)
                : FAIL_MEMORY(error));
    }
    TRY(take_pairs(option_text(line, "together"), graph, &made->together, error));
    TRY(take_pairs(option_text(line, "apart"), graph, &made->apart, error));
    made->options.together = made->together;
    made->options.apart = made->apart;
    return GPB_OK;
}

gpb_status problem_pose(const arguments *line, const gpb_graph *graph, gpb_problem **problem,
                        gpb_error *error)
{
    posing made = {.options = GPB_PROBLEM_OPTIONS_INIT};
    gpb_status status = take_all(line, graph, &made, error);
    if (status == GPB_OK) {
        status = gpb_problem_new(graph, &made.options, problem, error);
    }
    memory_free(made.list);
    memory_free((void *)made.items);
    gpb_target_weights_free(made.targets);
    memory_free(made.fixed);
    gpb_pairs_free(made.together);
    gpb_pairs_free(made.apart);
    return status;
}

gpb_status start_read(const arguments *line, const gpb_problem *problem, size_t **start,
                      gpb_error *error)
{
    const char *path = option_text(line, "start");
    if (path == NULL) {
        return GPB_OK;
    }
    if (option_given(line, "given-partition") || option_given(line, "given-certificate")) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "--start does not go with a given partition or certificate, which takes its "
                    "place");
    }
    *start = NEW(size_t, problem->n);
    TRY(*start != NULL ? gpb_partition_read(problem->graph, path, *start, error)
                       : FAIL_MEMORY(error));
    gpb_error why;
    const gpb_status status = gpb_partition_renumber(problem, *start, &why);
    if (status == GPB_ERROR_INFEASIBLE) {
        return FAIL(error, GPB_ERROR_INPUT, "cannot start from %s: %s", path, why.message);
    }
    return status == GPB_OK ? GPB_OK : FAIL_MEMORY(error);
}
