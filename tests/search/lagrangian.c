/* Annealing under unequal loads: its calibration, its multipliers, and what it gains. */
#include "search/annealing/calibrate.h"
#include "search/annealing/lagrangian_anneal.h"
#include "tests/search/rig.h"

#include <stdlib.h>

/* The weights are 500 on average, so the capacity holds about a tenth of them. */
static instance knapsack(double density, uint64_t seed)
{
    gpb_generate_options shape = random_graph(GPB_FAMILY_GPKC_RAND, MOST, seed);
    shape.density = density;
    return instance_generate(shape, 20, "5500");
}

static schedule calibrated(rig *r)
{
    schedule cooling = schedule_for(&r->space.state, 3e6);
    assert_int_equal(calibrate(&r->walk, &cooling, NULL), GPB_OK);
    return cooling;
}

static double melting_point(instance made)
{
    rig r;
    rig_open(&r, made, 10);
    const double melting = calibrated(&r).melting;
    rig_close(&r);
    return melting;
}

/* In a dense graph the light vertices gather at several times that temperature. */
static void vertex_weights_hardly_move_the_melting_point(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 8; seed++) {
        gpb_generate_options shape = random_graph(GPB_FAMILY_RAND, MOST, seed);
        shape.density = seed % 2 == 0 ? 0.2 : 0.9;
        const double ratio = melting_point(knapsack(shape.density, seed)) /
                             melting_point(instance_generate(shape, 10, NULL));
        assert_true(ratio > 0.4 && ratio < 2);
    }
}

static bool shows_clusters(gpb_family family, uint64_t seed)
{
    gpb_generate_options shape = random_graph(family, MOST, seed);
    shape.degree = 20;
    rig r;
    rig_open(&r, instance_generate(shape, 5, NULL), 5);
    const schedule cooling = calibrated(&r);
    const bool shown = calibration_shows_clusters(&r.space.state, &cooling);
    rig_close(&r);
    return shown;
}

static void a_geometric_graph_shows_clusters_and_a_random_one_does_not(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 4; seed++) {
        assert_true(shows_clusters(GPB_FAMILY_U, seed));
        assert_false(shows_clusters(GPB_FAMILY_G, seed));
    }
}

/* The method of multipliers: where one is positive, the mean weight is on its target. */
static void the_multipliers_hold_full_groups_at_the_limit(void **state)
{
    (void)state;
    enum { STEPS = 2000 };
    rig r;
    rig_open(&r, knapsack(0.5, 1), 10);
    const grouping *now = &r.space.state;
    lagrangian_walk lagrangian;
    assert_int_equal(lagrangian_init(&lagrangian, &r.walk, NULL), GPB_OK);
    r.walk.T = calibrated(&r).melting / 2;
    lagrangian_restart(&lagrangian);
    double excess = 0;
    double count = 0;
    for (size_t step = 0; step < 2 * (size_t)STEPS; step++) {
        lagrangian_step(&lagrangian, (weight_control){.swing = 0.5, .rate = 0.02});
        for (size_t g = 0; g < now->groups && step >= STEPS; g++) {
            const bool is_full = now->weight[g] > now->limit * 3 / 4;
            excess += is_full ? (double)(now->weight[g] - now->limit) : 0;
            count += is_full;
        }
    }
    assert_true(count > 5 * STEPS);
    assert_true(fabs(excess / count) < 0.1 * network_mean_load(now->net));
    lagrangian_free(&lagrangian);
    rig_close(&r);
}

static double checked_outcome(const rig *r)
{
    char cut[GPB_NUMBER_SIZE];
    assert_int_equal(gpb_partition_cut(r->made.problem, r->walk.best, cut, NULL), GPB_OK);
    assert_true(strtod(cut, NULL) == r->walk.best_cut);
    return r->walk.best_cut;
}

static void the_lagrangian_beats_plain_annealing_for_the_same_work(void **state)
{
    (void)state;
    enum { GRAPHS = 16 };
    double gain = 0;
    for (uint64_t seed = 1; seed <= GRAPHS; seed++) {
        rig r;
        rig_open(&r, knapsack(0.8, seed), 10);
        assert_true(lagrangian_suits(&r.space.state));
        lagrangian_walk lagrangian;
        assert_int_equal(lagrangian_init(&lagrangian, &r.walk, NULL), GPB_OK);
        schedule cooling = calibrated(&r);
        cooling.work = 1e7;
        anneal(&r.walk, &cooling);
        const double plain = checked_outcome(&r);
        workspace_assign(&r.space, r.draft);
        cooling.work /= 2;
        lagrangian_anneal(&lagrangian, &cooling, 0);
        (void)checked_outcome(&r);
        workspace_assign(&r.space, r.walk.best);
        lagrangian_anneal(&lagrangian, &cooling, 0.5);
        gain += (1 - checked_outcome(&r) / plain) / GRAPHS;
        lagrangian_free(&lagrangian);
        rig_close(&r);
    }
    assert_true(gain > 5e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vertex_weights_hardly_move_the_melting_point),
        cmocka_unit_test(a_geometric_graph_shows_clusters_and_a_random_one_does_not),
        cmocka_unit_test(the_multipliers_hold_full_groups_at_the_limit),
        cmocka_unit_test(the_lagrangian_beats_plain_annealing_for_the_same_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
