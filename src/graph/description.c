#include "graph/description.h"

#include "base/error.h"
#include "graph/group_capacity.h"

#include <stdarg.h>
#include <string.h>

enum { MOST_LISTED = 8 }; /* capacities */

PRINTF_LIKE(2, 3) static void say(gpb_problem *problem, const char *format, ...)
{
    const size_t used = strlen(problem->description);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(problem->description + used, sizeof problem->description - used, format,
                    arguments);
    va_end(arguments);
}

static bool counts_vertices(const gpb_problem *problem)
{
    mpz_t view;
    bool ones = true;
    for (size_t i = 0; i < problem->n && ones; i++) {
        ones = mpz_cmp(exact_array_get(&problem->weights, i, view), problem->unit) == 0;
    }
    return ones;
}

static void say_capacities(gpb_problem *problem, bool exactly)
{
    const bool counts = counts_vertices(problem);
    const size_t listed = problem->rules.has_capacities ? problem->groups : 1;
    say(problem, " of %s%s", counts ? "" : "weight ", exactly ? "" : "at most ");
    for (size_t g = 0; g < listed && g < MOST_LISTED; g++) {
        mpz_t view;
        char text[GPB_NUMBER_SIZE];
        exact_format(problem_capacity_of(problem, g, view), problem->unit, text);
        say(problem, "%s%s", g == 0 ? "" : g + 1 < listed ? ", " : " and ", text);
    }
    const bool one = listed == 1 && mpz_cmp(problem->capacity, problem->unit) == 0;
    say(problem, "%s%s", listed > MOST_LISTED ? " and so on" : "",
        !counts ? ""
        : one   ? " vertex"
                : " vertices");
}

static void say_count(gpb_problem *problem, size_t count, const char *one, const char *many)
{
    if (count > 0) {
        say(problem, ", %zu %s", count, count == 1 ? one : many);
    }
}

static void say_constraints(gpb_problem *problem)
{
    const side_constraints *rules = &problem->rules;
    size_t fixed = 0;
    size_t together = 0;
    for (size_t v = 0; rules->fixed != NULL && v < problem->n; v++) {
        fixed += rules->fixed[v] != GPB_FREE;
    }
    for (size_t k = 0; k < rules->pair_count; k++) {
        together += rules->pairs[k].together;
    }
    say_count(problem, fixed, "vertex fixed", "vertices fixed");
    say_count(problem, together, "pair together", "pairs together");
    say_count(problem, rules->pair_count - together, "pair apart", "pairs apart");
}

static void say_objective(gpb_problem *problem)
{
    const objective *aim = &problem->aim;
    if (aim->kind == GPB_OBJECTIVE_MIN_CUT) {
        return;
    }
    say(problem, "%s", gpb_objective_name(aim->kind));
    if (aim->kind == GPB_OBJECTIVE_MODULARITY && mpq_cmp_ui(aim->resolution, 1, 1) != 0) {
        char text[GPB_NUMBER_SIZE];
        exact_format(mpq_numref(aim->resolution), mpq_denref(aim->resolution), text);
        say(problem, " at resolution %.40s", text);
    }
    say(problem, ", in ");
}

/* KaHyPar writes 3% as 0.03. */
static const char *note_on_imbalance(const char *imbalance)
{
    mpq_t percent;
    mpq_init(percent);
    const bool small = imbalance != NULL && exact_parse(imbalance, "", percent, NULL) == GPB_OK &&
                       mpq_sgn(percent) > 0 && mpq_cmp_ui(percent, 1, 2) < 0;
    mpq_clear(percent);
    return small ? "the imbalance is in percent, so this is less than half of one; for KaHyPar's "
                   "epsilon of 0.03, write 3\n"
                 : NULL;
}

void problem_describe(gpb_problem *problem, const gpb_problem_options *options)
{
    const bool any_number = options->parts == 0 && options->objective != GPB_OBJECTIVE_MAX_CUT;
    const bool full = problem->reduced->full;
    const bool sizes_are_given = counts_vertices(problem) && full && !any_number;
    const bool equal = sizes_are_given && !problem->rules.has_capacities;
    say_objective(problem);
    const size_t start = strlen(problem->description);
    if (any_number) {
        say(problem, "any number of groups");
    } else {
        say(problem, "%s%zu group%s", sizes_are_given ? "" : "at most ", problem->groups,
            problem->groups == 1 ? "" : "s");
    }
    if (!options_have_no_capacity(options)) {
        say_capacities(problem, sizes_are_given);
    }
    say_constraints(problem);
    problem->partitions = problem->description + start;
    const gpb_problem_kind limited = equal ? GPB_PROBLEM_EQUIPARTITION : GPB_PROBLEM_BOUNDED_GROUPS;
    problem->info = (gpb_problem_info){.kind = any_number ? GPB_PROBLEM_KNAPSACK : limited,
                                       .groups = problem->groups,
                                       .capacity = problem->capacity_text,
                                       .full = full,
                                       .description = problem->description,
                                       .notes = note_on_imbalance(options->imbalance),
                                       .objective = problem->aim.kind,
                                       .maximised = objective_is_maximised(&problem->aim),
                                       .constrained = side_constraints_exist(&problem->rules)};
}
