/* The parts of the search, each against its definition. */
#include "search/affinity.h"
#include "search/annealing/coarsen.h"
#include "search/tabu/tabu.h"
#include "tests/search/rig.h"

static void assert_classes(size_t n, const size_t *group, size_t groups)
{
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < i; j++) {
            assert_int_equal(group[i] == group[j], i % groups == j % groups);
        }
    }
}

/* Under the larger capacities, the paper's roundings would merge these groups. */
static void affinity_recovers_a_partition_with_room_to_spare(void **state)
{
    (void)state;
    static const char *const CAPACITIES[] = {"6", "13", "30"};
    for (size_t draw = 0; draw < 30; draw++) {
        rig r;
        rig_open(&r, instance_of_signs(30, 1, CAPACITIES[draw % 3]), 5);
        r.space.run.random.state = draw;
        affinity_start(&r.space);
        assert_classes(30, r.space.state.group, 5);
        rig_close(&r);
    }
}

static double least_cut_nearby(const grouping *now)
{
    double gain = -HUGE_VAL;
    for (size_t u = 0; u < now->net->n; u++) {
        for (size_t g = 0; g < now->groups; g++) {
            if (g != now->group[u] && grouping_move_fits(now, u, g)) {
                gain = fmax(gain, grouping_move_gain(now, u, g));
            }
        }
        for (size_t v = 0; v < u && grouping_groups_needed(now) > 1; v++) {
            if (now->group[u] != now->group[v] && grouping_swap_fits(now, u, v)) {
                gain = fmax(gain, grouping_swap_gain(now, u, v));
            }
        }
    }
    return now->cut - gain;
}

static instance one_of_three_kinds(uint64_t seed)
{
    if (seed % 3 == 0) {
        return instance_generate(random_graph(GPB_FAMILY_RAND, 24, seed), 4, NULL);
    }
    return instance_of_signs(24, seed, seed % 3 == 1 ? "6" : "24");
}

/* The step skips most swaps by a bound. If it stays feasible, no feasible change was better. */
static void a_tabu_step_takes_the_best_change(void **state)
{
    (void)state;
    size_t feasible = 0;
    for (uint64_t seed = 1; seed <= 90; seed++) {
        rig r;
        rig_open(&r, one_of_three_kinds(seed), 4);
        const double least = least_cut_nearby(&r.space.state);
        tabu_search tabu;
        assert_int_equal(tabu_init(&tabu, &r.walk, NULL), GPB_OK);
        tabu_improve(&tabu, 1);
        assert_int_equal(tabu.step, 1);
        assert_true(r.space.state.overloaded > 0 || r.space.state.cut == least);
        feasible += r.space.state.overloaded == 0;
        tabu_free(&tabu);
        rig_close(&r);
    }
    assert_true(feasible > 60);
}

/* No vertex of a grid but a corner has an edge with half of its cost. */
static void pruning_joins_only_along_dominant_edges(void **state)
{
    (void)state;
    const gpb_generate_options grid = {.family = GPB_FAMILY_GRID, .vertices = MOST, .rows = 10};
    const size_t colour[MOST] = {0};
    rig r;
    rig_open(&r, instance_generate(grid, 2, NULL), 2);
    level coarse;
    assert_int_equal(
        level_init(&coarse, &r.space.net, colour, (joining){10, 0.5}, &r.space.run, NULL), GPB_OK);
    assert_int_equal(coarse.net.n, MOST - 4);
    assert_false(r.space.net.prunable);
    level_free(&coarse);
    rig_close(&r);
}

/* The limit is an hour, and the work is in nanoseconds. */
static void no_step_starts_that_would_outlast_the_time_limit(void **state)
{
    (void)state;
    rig r;
    rig_open(&r, instance_of_signs(30, 1, "6"), 5);
    budget_free(&r.t.budget);
    budget_init(&r.t.budget, 3600, GPB_UNLIMITED, NULL, NULL);
    effort *run = &r.space.run;
    effort_allow(run, 7200e9);
    assert_true(run->planned > 1800e9 && run->planned <= 3600e9);
    assert_true(effort_may_start(run, 60e9));
    assert_false(budget_is_spent(&r.t.budget));
    assert_false(effort_may_start(run, 3700e9));
    assert_false(effort_remains(run));
    assert_int_equal(r.t.budget.outcome, GPB_OUTCOME_TIME_LIMIT);
    rig_close(&r);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(affinity_recovers_a_partition_with_room_to_spare),
        cmocka_unit_test(a_tabu_step_takes_the_best_change),
        cmocka_unit_test(pruning_joins_only_along_dominant_edges),
        cmocka_unit_test(no_step_starts_that_would_outlast_the_time_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
