/* The parts of the search, each against its definition. */
#include "search/affinity.h"
#include "search/annealing/coarsen.h"
#include "search/population/crossover.h"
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
        r.shop.run.random.state = draw;
        affinity_sample(&r.shop);
        assert_classes(30, r.draft, 5);
        rig_close(&r);
    }
}

static void parents_that_differ_in_numbering_alone_have_a_like_child(void **state)
{
    (void)state;
    for (size_t groups = 2; groups <= 6; groups++) {
        rig r;
        rig_open(&r, instance_generate(random_graph(GPB_FAMILY_G, 60, 1), groups, NULL), groups);
        size_t mother[60];
        size_t father[60];
        size_t label[60];
        for (size_t v = 0; v < 60; v++) {
            mother[v] = v % groups;
            father[v] = (v + 1) % groups;
        }
        crossover(&r.shop, mother, father, label);
        assert_memory_equal(r.draft, mother, sizeof mother);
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
        const double least = least_cut_nearby(&r.shop.state);
        tabu_search tabu;
        assert_int_equal(tabu_init(&tabu, &r.walk, NULL), GPB_OK);
        tabu_improve(&tabu, 1);
        assert_int_equal(tabu.step, 1);
        assert_true(r.shop.state.overloaded > 0 || r.shop.state.cut == least);
        feasible += r.shop.state.overloaded == 0;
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
        level_init(&coarse, &r.shop.net, colour, (joining){10, 0.5}, &r.shop.run, NULL), GPB_OK);
    assert_int_equal(coarse.net.n, MOST - 4);
    assert_false(r.shop.net.prunable);
    level_free(&coarse);
    rig_close(&r);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(affinity_recovers_a_partition_with_room_to_spare),
        cmocka_unit_test(parents_that_differ_in_numbering_alone_have_a_like_child),
        cmocka_unit_test(a_tabu_step_takes_the_best_change),
        cmocka_unit_test(pruning_joins_only_along_dominant_edges),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
