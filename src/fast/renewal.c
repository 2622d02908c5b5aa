/* The constants were measured with make bench-exact and make bench PARTS=cuts. */
#include "fast/renewal.h"

#include "base/error.h"
#include "cuts/separation.h"
#include "cuts/triangles.h"

typedef struct search_settings {
    double tries_per_vertex;
    double most_effort;
    size_t most_members;
    double threshold;
} search_settings;

static const search_settings SETTINGS[] = {
    [LOOK_QUICKLY] = {.tries_per_vertex = 15,
                      .most_effort = 1,
                      .most_members = 9,
                      .threshold = 0.01},
    [LOOK_DEEPLY] = {.tries_per_vertex = 20,
                     .most_effort = 15,
                     .most_members = 15,
                     .threshold = 0.002},
};

typedef struct family_quota {
    separator find;
    double per_vertex; /* the most to add in one round */
    bool steers_effort;
} family_quota;

static const family_quota FAMILIES[] = {
    {separate_triples, 8, false},
    {separate_hypermetric, 6, true},
    {separate_loads, 0.2, false},
};

/* The searches above work in fixed point. When they find next to nothing, the exact search for
 * triangles takes up the last small violations. */
static const double LAST_VIOLATIONS = 1e-5;

static void steer_effort(renewal *state, const shortlist *found)
{
    const bool scarce = 6 * found->candidates.count < found->limit;
    const double wanted = state->effort * (scarce ? 1.25 : 0.9);
    state->effort = fmax(1, fmin(wanted, SETTINGS[state->depth].most_effort));
}

static gpb_status separate_all(renewal *state, splitting *s, const double *X, shortlist *found,
                               gpb_error *error)
{
    const search_settings *settings = &SETTINGS[state->depth];
    const double n = (double)s->n;
    const separation task = {.problem = s->problem,
                             .X = X,
                             .active = &s->inequalities,
                             .threshold = settings->threshold,
                             .tries = (size_t)(state->effort * settings->tries_per_vertex * n),
                             .most_members = settings->most_members,
                             .random = state->random};
    TRY(shortlist_init(found, &s->inequalities, error));
    for (size_t k = 0; k < sizeof FAMILIES / sizeof FAMILIES[0]; k++) {
        shortlist_open(found, 1 + (size_t)(FAMILIES[k].per_vertex * n));
        TRY(FAMILIES[k].find(&task, found, error));
        TRY(shortlist_hand_over(found, &s->inequalities, error));
        if (FAMILIES[k].steers_effort) {
            steer_effort(state, found);
        }
    }
    return GPB_OK;
}

gpb_status renew_inequalities(renewal *state, splitting *s, const double *X, gpb_error *error)
{
    pool *list = &s->inequalities;
    pool_drop_inactive(list);
    const size_t kept = list->count;
    shortlist found;
    const gpb_status status = separate_all(state, s, X, &found, error);
    shortlist_free(&found);
    TRY(status);
    if (list->count - kept <= s->n / 4) {
        TRY(separate_spread_triangles(s->n, X, LAST_VIOLATIONS, 4 * s->n, list, error));
    }
    state->added = list->count - kept;
    return splitting_renew(s, GPB_RELAXATION_CUTS, error);
}
