#include "audit/bounds.h"

#include "audit/number.h"

static const char *in_full(const char *decimal, const char *fraction)
{
    return fraction != NULL ? fraction : decimal;
}

static bound_pair by_source(bool maximised, const char *lower, const char *upper)
{
    return (bound_pair){maximised, maximised ? upper : lower, maximised ? lower : upper};
}

bound_pair bounds_of_result(const gpb_result *result)
{
    const gpb_summary *summary = &result->summary;
    return by_source(result->problem->info.maximised,
                     in_full(summary->lower_bound, summary->lower_fraction),
                     in_full(summary->upper_bound, summary->upper_fraction));
}

bound_pair bounds_of_finding(const gpb_problem *problem, const gpb_finding *found)
{
    return by_source(problem->info.maximised, in_full(found->lower_bound, found->lower_fraction),
                     in_full(found->upper_bound, found->upper_fraction));
}

bool value_is_better(bool maximised, const char *value, const char *other)
{
    const int order = number_compare(value, other);
    return maximised ? order > 0 : order < 0;
}

bool bounds_meet(bound_pair bounds)
{
    return bounds.reached != NULL &&
           !value_is_better(bounds.maximised, bounds.proved, bounds.reached);
}

static const char *lower_of(bound_pair bounds)
{
    return bounds.maximised ? bounds.reached : bounds.proved;
}

static const char *upper_of(bound_pair bounds)
{
    return bounds.maximised ? bounds.proved : bounds.reached;
}

void bounds_distance(bound_pair bounds, char distance[GPB_NUMBER_SIZE])
{
    number_subtract(upper_of(bounds), lower_of(bounds), distance);
}

double bounds_gap(bound_pair bounds)
{
    return number_gap(lower_of(bounds), upper_of(bounds));
}

void bounds_gap_percent(bound_pair bounds, char percent[GPB_NUMBER_SIZE])
{
    number_gap_percent(lower_of(bounds), upper_of(bounds), percent);
}

const char *bound_texts_in_full(const bound_texts *texts)
{
    return in_full(number_unless_empty(texts->decimal), number_unless_empty(texts->fraction));
}

const objective_words *words_for_objective(gpb_objective kind)
{
    static const objective_words WORDS[] = {
        [GPB_OBJECTIVE_MIN_CUT] = {"cut", "least cut", "a smaller cut", "cuts", "cuts less",
                                   "cuts more"},
        [GPB_OBJECTIVE_MAX_CUT] = {"cut", "greatest cut", "a larger cut", "cuts", "cuts more",
                                   "cuts less"},
        [GPB_OBJECTIVE_MODULARITY] = {"modularity", "highest modularity", "a higher modularity",
                                      "has a modularity of", "has a higher modularity",
                                      "has a lower modularity"},
        [GPB_OBJECTIVE_CLUSTER_EDITING] = {"number of edits", "least number of edits",
                                           "fewer edits", "has an edit count of",
                                           "needs fewer edits", "needs more edits"},
        [GPB_OBJECTIVE_CLIQUE_PARTITION] = {"inside weight", "greatest inside weight",
                                            "more inside weight", "has an inside weight of",
                                            "has more inside weight", "has less inside weight"},
    };
    return &WORDS[kind];
}

const direction_words *words_for_direction(bool maximised)
{
    static const direction_words WORDS[] = {
        {"lower", "upper", "below", "above", "raise", "rising", "rises"},
        {"upper", "lower", "above", "below", "lower", "falling", "falls"},
    };
    return &WORDS[maximised];
}
