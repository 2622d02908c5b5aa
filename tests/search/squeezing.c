/* Annealing under unequal loads: its calibration, its walls, and what it gains. */
#include "search/annealing/calibrate.h"
#include "search/annealing/squeeze.h"
#include "tests/search/rig.h"

#include <stdlib.h>

static const schedule UNCALIBRATED = {
    .softness = 0.5, .swapping = 0.7, .fitting = 0.2, .work = 3e6};

/* The weights are 500 on average, so the capacity holds about a tenth of them. */
static instance knapsack(double density, uint64_t seed)
{
    gpb_generate_options shape = random_graph(GPB_FAMILY_GPKC_RAND, MOST, seed);
    shape.density = density;
    return instance_generate(shape, 20, "5500");
}

static schedule calibrated(rig *r)
{
    schedule cooling = UNCALIBRATED;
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
    const bool shown = calibration_shows_clusters(&r.shop.state, &cooling);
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

/* The method of multipliers: where a price is positive, the mean weight is on its target. */
static void the_prices_hold_full_groups_at_the_limit(void **state)
{
    (void)state;
    enum { PRESSES = 2000 };
    rig r;
    rig_open(&r, knapsack(0.5, 1), 10);
    const grouping *now = &r.shop.state;
    walls elastic;
    assert_int_equal(walls_init(&elastic, &r.walk, NULL), GPB_OK);
    r.walk.T = calibrated(&r).melting / 2;
    walls_restart(&elastic);
    double excess = 0;
    double count = 0;
    for (size_t press = 0; press < 2 * (size_t)PRESSES; press++) {
        walls_press(&elastic, (grip){.give = 0.5, .rate = 0.02});
        for (size_t g = 0; g < now->groups && press >= PRESSES; g++) {
            const bool is_full = now->weight[g] > now->limit * 3 / 4;
            excess += is_full ? (double)(now->weight[g] - now->limit) : 0;
            count += is_full;
        }
    }
    assert_true(count > 5 * PRESSES);
    assert_true(fabs(excess / count) < 0.1 * network_mean_load(now->net));
    walls_free(&elastic);
    rig_close(&r);
}

static double checked_outcome(const rig *r)
{
    char cut[GPB_NUMBER_SIZE];
    assert_int_equal(gpb_partition_cut(r->made.problem, r->walk.best, cut, NULL), GPB_OK);
    assert_true(strtod(cut, NULL) == r->walk.best_cut);
    return r->walk.best_cut;
}

static void a_squeeze_beats_plain_annealing_for_the_same_work(void **state)
{
    (void)state;
    enum { GRAPHS = 16 };
    double gain = 0;
    for (uint64_t seed = 1; seed <= GRAPHS; seed++) {
        rig r;
        rig_open(&r, knapsack(0.8, seed), 10);
        assert_true(squeeze_suits(&r.shop.state));
        walls elastic;
        assert_int_equal(walls_init(&elastic, &r.walk, NULL), GPB_OK);
        schedule cooling = calibrated(&r);
        cooling.work = 1e7;
        anneal(&r.walk, &cooling);
        const double plain = checked_outcome(&r);
        workshop_adopt_draft(&r.shop);
        cooling.work /= 2;
        squeeze(&elastic, &cooling, 0);
        (void)checked_outcome(&r);
        squeeze_repeatedly(&elastic, &cooling, r.draft);
        gain += (1 - checked_outcome(&r) / plain) / GRAPHS;
        walls_free(&elastic);
        rig_close(&r);
    }
    assert_true(gain > 5e-4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vertex_weights_hardly_move_the_melting_point),
        cmocka_unit_test(a_geometric_graph_shows_clusters_and_a_random_one_does_not),
        cmocka_unit_test(the_prices_hold_full_groups_at_the_limit),
        cmocka_unit_test(a_squeeze_beats_plain_annealing_for_the_same_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
