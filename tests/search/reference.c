/* Algorithms 4 to 7, each against what the paper says it does. */
#include "paper/algorithm4_hyperplane.h"
#include "paper/algorithm6_knapsack_clustering.h"
#include "tests/search/fixture.h"

#include <string.h>

enum { N = 24, SAMPLES = 200 };

typedef struct bench {
    instance made;
    trial t;
    random_stream random;
    size_t group[N];
} bench;

/* X is the matrix of the partition into the classes modulo `planted`. */
static void bench_open(bench *b, instance made, gpb_heuristic kind, size_t planted)
{
    b->made = made;
    trial_init(&b->t, made.problem, kind);
    trial_plant(&b->t, planted);
    b->random = (random_stream){1};
}

static void bench_close(bench *b)
{
    trial_free(&b->t);
    instance_free(&b->made);
}

/* From the definition; infinite if the partition is not feasible. */
static double cut_of(const gpb_problem *problem, const size_t *group)
{
    mpz_t cut;
    mpz_init(cut);
    const bool feasible = problem_cut(problem, group, cut, NULL) == GPB_OK;
    const double value = feasible ? mpz_get_d(cut) : HUGE_VAL;
    mpz_clear(cut);
    return value;
}

typedef struct tally {
    const gpb_problem *problem;
    size_t samples;
    size_t changes; /* samples that differ from the one before */
    size_t previous[N];
    double least; /* before Algorithm 7 */
} tally;

/* Stands in for the bin packing, which no sample of these problems needs. */
static bool note_sample(void *context, size_t *group)
{
    tally *seen = context;
    const double cut = cut_of(seen->problem, group);
    assert_true(cut < HUGE_VAL);
    seen->least = fmin(seen->least, cut);
    seen->samples++;
    seen->changes += memcmp(seen->previous, group, sizeof seen->previous) != 0;
    memcpy(seen->previous, group, sizeof seen->previous);
    return true;
}

/* Algorithm 4, 5 or 6, as the bench's kind and problem call for. */
static tally draw_samples(bench *b, size_t M, two_opt *swaps)
{
    const gpb_problem *problem = b->made.problem;
    tally seen = {.problem = problem, .least = HUGE_VAL};
    const sampling task = {.problem = problem,
                           .X = b->t.X,
                           .M = M,
                           .random = &b->random,
                           .packing = {note_sample, &seen},
                           .swaps = swaps,
                           .group = b->group,
                           .best = &b->t.best};
    if (b->t.request.kind == GPB_HEURISTIC_HYP) {
        assert_int_equal(hyperplane_rounding(&task, NULL), GPB_OK);
    } else if (problem->info.kind == GPB_PROBLEM_EQUIPARTITION) {
        assert_int_equal(equipartition_clustering(&task, NULL), GPB_OK);
    } else {
        assert_int_equal(knapsack_clustering(&task, NULL), GPB_OK);
    }
    return seen;
}

static void draw_sample(bench *b)
{
    assert_int_equal(draw_samples(b, 1, NULL).samples, 1);
}

static instance equipartition(size_t parts)
{
    return instance_generate(random_graph(GPB_FAMILY_RAND, N, 1), parts, NULL);
}

static instance knapsack(void)
{
    return instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, N, 1), 0, "3000");
}

static void expect_every_sample_to_recover_X(gpb_heuristic kind)
{
    for (size_t k = 2; k <= 4; k++) {
        bench b;
        bench_open(&b, equipartition(k), kind, k);
        for (size_t draw = 0; draw < 20; draw++) {
            draw_sample(&b);
            for (size_t i = 0; i < N; i++) {
                for (size_t j = 0; j < N; j++) {
                    assert_int_equal(b.group[i] == b.group[j], i % k == j % k);
                }
            }
        }
        bench_close(&b);
    }
}

static void hyperplanes_recover_a_partition_from_its_matrix(void **state)
{
    (void)state;
    expect_every_sample_to_recover_X(GPB_HEURISTIC_HYP);
}

static void clustering_recovers_a_partition_from_its_matrix(void **state)
{
    (void)state;
    expect_every_sample_to_recover_X(GPB_HEURISTIC_VC);
}

static void the_vectors_are_the_corners_of_a_simplex(void **state)
{
    (void)state;
    bench b;
    bench_open(&b, equipartition(4), GPB_HEURISTIC_HYP, 4);
    hyperplane planes;
    assert_int_equal(hyperplane_init(&planes, b.made.problem, b.t.X, NULL), GPB_OK);
    assert_int_equal(planes.rank, 3);
    for (size_t i = 0; i < N; i++) {
        double product = 0;
        for (size_t j = 0; j < planes.rank; j++) {
            product += planes.V[j * N] * planes.V[j * N + i];
        }
        assert_true(fabs(product - (i % 4 == 0 ? 1 : -1.0 / 3)) < 1e-12);
    }
    hyperplane_free(&planes);
    bench_close(&b);
}

/* A bisection has v_i = +1 or -1. With r uniform on (0, 1), one side would always come first. */
static void directions_are_standard_normal(void **state)
{
    (void)state;
    bench b;
    bench_open(&b, equipartition(2), GPB_HEURISTIC_HYP, 2);
    size_t first = 0;
    for (size_t draw = 0; draw < SAMPLES; draw++) {
        draw_sample(&b);
        first += b.group[0] == 0;
    }
    assert_in_range(first, SAMPLES / 2 - 30, SAMPLES / 2 + 30);
    bench_close(&b);
}

/* X_01 is the largest in row 0, but rows 0 and 2 are the most alike, through vertices 4 and 5. */
static void closeness_is_the_inner_product_of_rows(void **state)
{
    (void)state;
    enum { n = 6 };
    const double X[n * n] = {1,   0.5, 0.4, 0, 0.4, 0.4, 0.5, 1, 0,   0, 0, 0,
                             0.4, 0,   1,   0, 0.4, 0.4, 0,   0, 0,   1, 0, 0,
                             0.4, 0,   0.4, 0, 1,   0,   0.4, 0, 0.4, 0, 0, 1};
    size_t group[n];
    unassign_all(n, group);
    group[0] = 0;
    clustering rounding;
    assert_int_equal(clustering_init(&rounding, n, X, NULL), GPB_OK);
    rank_by_similarity(&rounding, 0, group);
    assert_int_equal(rounding.list[0].vertex, 2);
    assert_int_equal(rounding.list[1].vertex, 1);
    clustering_free(&rounding);
}

/* A group passes over a vertex that is too heavy and goes on, so no later one would have fitted. */
static void knapsack_groups_take_every_vertex_that_fits(void **state)
{
    (void)state;
    bench b;
    bench_open(&b, knapsack(), GPB_HEURISTIC_VC, 3);
    const gpb_problem *problem = b.made.problem;
    for (size_t draw = 0; draw < SAMPLES; draw++) {
        draw_sample(&b);
        int64_t weight[N] = {0};
        for (size_t v = 0; v < N; v++) {
            assert_in_range(b.group[v], 0, N - 1);
            weight[b.group[v]] += problem->load[v];
        }
        for (size_t v = 0; v < N; v++) {
            assert_true(weight[b.group[v]] <= problem->load_limit);
            for (size_t t = 0; t < b.group[v]; t++) {
                assert_true(weight[t] + problem->load[v] > problem->load_limit);
            }
        }
    }
    bench_close(&b);
}

static void each_knapsack_sample_starts_afresh(void **state)
{
    (void)state;
    bench b;
    bench_open(&b, knapsack(), GPB_HEURISTIC_VC, 3);
    assert_true(draw_samples(&b, SAMPLES, NULL).changes > SAMPLES / 2);
    bench_close(&b);
}

/* The incumbent's cut is 0 to begin with, which no sample of this graph beats. */
static void the_best_value_starts_at_infinity(void **state)
{
    (void)state;
    bench b;
    bench_open(&b, knapsack(), GPB_HEURISTIC_VC, 3);
    draw_sample(&b);
    assert_true(b.t.best.found && b.t.best.cut > 0);
    assert_memory_equal(b.t.best.group, b.group, sizeof b.group);
    bench_close(&b);
}

static void exchange_groups(size_t *group, size_t i, size_t j)
{
    const size_t own = group[i];
    group[i] = group[j];
    group[j] = own;
}

/* Tries every swap, and makes the best if it lowers the cut. */
static bool make_best_swap(const gpb_problem *problem, size_t *group)
{
    double least = cut_of(problem, group);
    size_t s = 0;
    size_t t = 0;
    for (size_t i = 0; i < N; i++) {
        for (size_t j = 0; j < i; j++) {
            exchange_groups(group, i, j);
            const double cut = cut_of(problem, group);
            exchange_groups(group, i, j);
            if (cut < least) {
                least = cut;
                s = i;
                t = j;
            }
        }
    }
    exchange_groups(group, s, t);
    return s != t;
}

/* Its sums must have followed the swaps: the ties of the vertices to other groups make the cut. */
static void run_two_opt(bench *b)
{
    const gpb_problem *problem = b->made.problem;
    two_opt space;
    assert_int_equal(two_opt_init(&space, problem, problem->groups, NULL), GPB_OK);
    two_opt_improve(&space, b->group, &b->random, (time_check){0});
    double twice_cut = 0;
    for (size_t entry = 0; entry < problem->groups * N; entry++) {
        twice_cut += b->group[entry % N] != entry / N ? space.tie[entry] : 0;
    }
    assert_true(twice_cut / 2 == cut_of(problem, b->group));
    two_opt_free(&space);
}

static void open_for_algorithm(bench *b, int number)
{
    bench_open(b, number < 6 ? equipartition(4) : knapsack(),
               number == 4 ? GPB_HEURISTIC_HYP : GPB_HEURISTIC_VC, 5);
}

static void each_algorithm_keeps_the_best_of_its_samples(void **state)
{
    (void)state;
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        bench b;
        open_for_algorithm(&b, algorithm);
        const tally seen = draw_samples(&b, SAMPLES, NULL);
        assert_int_equal(seen.samples, SAMPLES);
        assert_true(b.t.best.cut == seen.least);
        assert_true(cut_of(b.made.problem, b.t.best.group) == seen.least);
        bench_close(&b);
    }
}

static void the_hybrids_keep_a_sample_only_after_two_opt(void **state)
{
    (void)state;
    for (int algorithm = 4; algorithm <= 6; algorithm++) {
        bench b;
        open_for_algorithm(&b, algorithm);
        const gpb_problem *problem = b.made.problem;
        two_opt swaps;
        assert_int_equal(two_opt_init(&swaps, problem, problem->groups, NULL), GPB_OK);
        const tally seen = draw_samples(&b, 3, &swaps);
        assert_true(b.t.best.cut < seen.least);
        assert_false(make_best_swap(problem, b.t.best.group));
        two_opt_free(&swaps);
        bench_close(&b);
    }
}

static void two_opt_takes_the_best_swap_each_time(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 10; seed++) {
        gpb_generate_options shape = random_graph(GPB_FAMILY_RAND, N, seed);
        shape.density = seed % 2 == 0 ? 0.9 : 0.25;
        bench b;
        bench_open(&b, instance_generate(shape, 2, NULL), GPB_HEURISTIC_VC, 2);
        draw_sample(&b);
        size_t expected[N];
        memcpy(expected, b.group, sizeof expected);
        assert_true(make_best_swap(b.made.problem, expected));
        while (make_best_swap(b.made.problem, expected)) {
        }
        run_two_opt(&b);
        assert_true(cut_of(b.made.problem, b.group) == cut_of(b.made.problem, expected));
        bench_close(&b);
    }
}

static void two_opt_leaves_no_feasible_swap_that_gains(void **state)
{
    (void)state;
    for (size_t draw = 0; draw < 10; draw++) {
        bench b;
        bench_open(&b, draw % 2 == 0 ? knapsack() : equipartition(6), GPB_HEURISTIC_VC, 1 + draw);
        draw_sample(&b);
        const double before = cut_of(b.made.problem, b.group);
        run_two_opt(&b);
        assert_true(cut_of(b.made.problem, b.group) < before);
        assert_false(make_best_swap(b.made.problem, b.group));
        bench_close(&b);
    }
}

/* Packing alone splits this grid along its rows, and the best bisection crosses them. */
static void annealing_bisects_a_grid(void **state)
{
    (void)state;
    const gpb_generate_options grid = {.family = GPB_FAMILY_GRID, .vertices = 50, .rows = 5};
    instance made = instance_generate(grid, 2, NULL);
    trial t;
    trial_init(&t, made.problem, GPB_HEURISTIC_ANNEAL);
    assert_true(trial_run(&t) == 5);
    trial_free(&t);
    instance_free(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hyperplanes_recover_a_partition_from_its_matrix),
        cmocka_unit_test(the_vectors_are_the_corners_of_a_simplex),
        cmocka_unit_test(directions_are_standard_normal),
        cmocka_unit_test(clustering_recovers_a_partition_from_its_matrix),
        cmocka_unit_test(closeness_is_the_inner_product_of_rows),
        cmocka_unit_test(knapsack_groups_take_every_vertex_that_fits),
        cmocka_unit_test(each_knapsack_sample_starts_afresh),
        cmocka_unit_test(the_best_value_starts_at_infinity),
        cmocka_unit_test(each_algorithm_keeps_the_best_of_its_samples),
        cmocka_unit_test(the_hybrids_keep_a_sample_only_after_two_opt),
        cmocka_unit_test(two_opt_takes_the_best_swap_each_time),
        cmocka_unit_test(two_opt_leaves_no_feasible_swap_that_gains),
        cmocka_unit_test(annealing_bisects_a_grid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
