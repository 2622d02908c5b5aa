/* What heuristic_run promises for every kind, and how good the search is. */
#include "base/permutation.h"
#include "oracles/enumerate.h"
#include "tests/search/fixture.h"

#include <pthread.h>

static const gpb_heuristic KINDS[] = {GPB_HEURISTIC_SEARCH, GPB_HEURISTIC_VC, GPB_HEURISTIC_HYP,
                                      GPB_HEURISTIC_ANNEAL};

/* Zero, symmetric noise that is far from semidefinite, or the same with a NaN. */
static void spoil_X(trial *t, uint64_t seed)
{
    const size_t n = t->request.problem->n;
    random_stream random = {seed};
    for (size_t i = 0; i < n && seed % 3 > 0; i++) {
        for (size_t j = 0; j <= i; j++) {
            t->X[i * n + j] = t->X[j * n + i] = 3 * random_normal(&random);
        }
    }
    t->X[0] = seed % 3 == 2 ? NAN : t->X[0];
}

/* True if the partition is optimal. It must exist exactly if the enumeration found one. */
static bool finds_optimum(const sample *s, const enumeration *truth, gpb_heuristic kind,
                          double share)
{
    trial t;
    trial_init(&t, s->problem, kind);
    t.request.share = share;
    spoil_X(&t, s->seed);
    trial_run(&t);
    if (t.best.found != (truth->end == ENUMERATION_OPTIMUM)) {
        fail_msg("seed %lu, kind %d: found is %d", (unsigned long)s->seed, kind, t.best.found);
    }
    mpq_t cut;
    mpq_init(cut);
    const bool optimal =
        !t.best.found || (raw_cut(&s->raw, t.best.group, cut) && mpq_equal(cut, truth->optimum));
    mpq_clear(cut);
    trial_free(&t);
    return optimal;
}

static void every_kind_finds_a_partition_and_the_search_the_best(void **state)
{
    (void)state;
    const seed_range range = seeds(300);
    size_t missed = 0;
    size_t missed_briefly = 0;
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        sample s;
        sample_draw(&s, seed, 12);
        sample_pose(&s);
        enumeration truth;
        enumerate(&s.raw, ENUMERATE_BUDGET, &truth);
        for (size_t k = 0; k < COUNT(KINDS) && s.problem != NULL; k++) {
            const bool optimal = finds_optimum(&s, &truth, KINDS[k], 0);
            if (!optimal && KINDS[k] == GPB_HEURISTIC_SEARCH) {
                print_message("seed %lu: the search missed the optimum\n", (unsigned long)seed);
                missed++;
            }
        }
        missed_briefly +=
            s.problem != NULL && !finds_optimum(&s, &truth, GPB_HEURISTIC_SEARCH, 0.05);
        enumeration_free(&truth);
        sample_free(&s);
    }
    assert_true(missed <= (range.end - range.first) / 100);
    assert_true(missed_briefly <= (range.end - range.first) / 10);
}

/* Every group is cut from the capacity at random, so all of them must be filled exactly. */
static void expect_perfect_packing(size_t groups, size_t each, long capacity, uint64_t seed)
{
    enum { MOST = 120 };
    const size_t n = groups * each;
    random_stream random = {seed};
    size_t order[MOST];
    long loads[MOST];
    random_permutation(&random, n, order);
    for (size_t g = 0; g < groups; g++) {
        long left = capacity;
        for (size_t i = 0; i < each; i++) {
            const long most = 2 * left / (long)(each - i);
            const long load = i + 1 < each ? (long)random_below(&random, (size_t)most) : left;
            loads[order[g * each + i]] = load;
            left -= load;
        }
    }
    instance made = instance_of_loads(loads, n, groups, NULL);
    assert_true(made.problem->full);
    for (size_t k = 0; k < COUNT(KINDS); k++) {
        trial t;
        trial_init(&t, made.problem, KINDS[k]);
        t.request.floor = 0;
        assert_true(trial_run(&t) == 0);
        trial_free(&t);
    }
    instance_free(&made);
}

static void tight_packings_are_found(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 5; seed++) {
        expect_perfect_packing(4, 3, 1000, seed);
        expect_perfect_packing(10, 6, 3000, seed);
        expect_perfect_packing(30, 4, 100, seed);
        expect_perfect_packing(3, 40, 10000000, seed);
    }
}

static void a_seed_repeats_its_partition(void **state)
{
    (void)state;
    instance made = instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, 40, 2), 7, NULL);
    for (size_t k = 0; k < COUNT(KINDS); k++) {
        trial t[2];
        for (size_t i = 0; i < 2; i++) {
            trial_init(&t[i], made.problem, KINDS[k]);
            spoil_X(&t[i], 1);
            assert_true(trial_run(&t[i]) < HUGE_VAL);
        }
        assert_memory_equal(t[0].best.group, t[1].best.group, 40 * sizeof(size_t));
        trial_free(&t[0]);
        trial_free(&t[1]);
    }
    instance_free(&made);
}

/* X is the matrix of a partition that took far more work to find than the short call has. */
static void a_short_call_is_no_worse_than_the_partition_in_X(void **state)
{
    (void)state;
    enum { N = 60 };
    instance cases[] = {
        instance_of_signs(N, 1, "60"),
        instance_generate(random_graph(GPB_FAMILY_RAND, N, 1), 10, NULL),
        instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, N, 1), 0, "3000"),
        instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, N, 1), 6, NULL),
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        trial t;
        trial_init(&t, cases[i].problem, GPB_HEURISTIC_SEARCH);
        const double cut = trial_run(&t);
        for (size_t entry = 0; entry < (size_t)N * N; entry++) {
            t.X[entry] = t.best.group[entry / N] == t.best.group[entry % N];
        }
        for (size_t v = 0; v < N; v++) {
            t.best.group[v] = 0;
        }
        t.best.cut = HUGE_VAL; /* an incumbent that anything beats, so that nothing is packed */
        t.request.share = 1e-4;
        assert_true(trial_run(&t) <= cut);
        trial_free(&t);
        instance_free(&cases[i]);
    }
}

static void *run_in_thread(void *context)
{
    trial *t = context;
    return heuristic_run(&t->request, &t->best, NULL) == GPB_OK ? t : NULL;
}

static void threads_on_one_problem_repeat_a_lone_run(void **state)
{
    (void)state;
    enum { THREADS = 4 };
    instance made = instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, 40, 2), 0, "3000");
    trial t[2 * THREADS];
    pthread_t thread[THREADS];
    for (size_t i = 0; i < COUNT(t); i++) {
        trial_init(&t[i], made.problem, GPB_HEURISTIC_SEARCH);
        trial_plant(&t[i], 8);
        t[i].request.share = i % 2 == 0 ? 0.05 : 0.5;
        t[i].request.seed = i % THREADS;
    }
    for (size_t i = 0; i < THREADS; i++) {
        assert_int_equal(pthread_create(&thread[i], NULL, run_in_thread, &t[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++) {
        void *result = NULL;
        assert_int_equal(pthread_join(thread[i], &result), 0);
        assert_non_null(result);
    }
    for (size_t i = 0; i < THREADS; i++) {
        assert_true(trial_run(&t[THREADS + i]) == t[i].best.cut);
        assert_memory_equal(t[i].best.group, t[THREADS + i].best.group, 40 * sizeof(size_t));
        trial_free(&t[i]);
        trial_free(&t[THREADS + i]);
    }
    instance_free(&made);
}

/* The best cuts of a square grid into 2 and into 4 are one and two straight lines. */
static void a_first_look_cuts_a_grid_straight(void **state)
{
    (void)state;
    const gpb_generate_options grid = {.family = GPB_FAMILY_GRID, .vertices = 400, .rows = 20};
    for (size_t lines = 1; lines <= 2; lines++) {
        instance made = instance_generate(grid, 2 * lines, NULL);
        trial t;
        trial_init(&t, made.problem, GPB_HEURISTIC_SEARCH);
        t.request.X = NULL;
        assert_true(trial_run(&t) == 20 * (double)lines);
        trial_free(&t);
        instance_free(&made);
    }
}

/* At this degree a geometric graph falls into pieces, and a few edges bisect it. Finding them takes
 * moves of whole clusters, whose work the finer levels must not undo. */
static void a_first_look_keeps_clusters_together(void **state)
{
    (void)state;
    gpb_generate_options shape = random_graph(GPB_FAMILY_U, 1000, 1);
    shape.degree = 5;
    instance made = instance_generate(shape, 2, NULL);
    trial t;
    trial_init(&t, made.problem, GPB_HEURISTIC_SEARCH);
    t.request.X = NULL;
    assert_in_range(trial_run(&t), 0, 3);
    trial_free(&t);
    instance_free(&made);
}

/* Over several seeds, since on a small knapsack a single run of either kind may be the better. */
static double total_cut(const instance *made, gpb_heuristic kind)
{
    double total = 0;
    for (uint64_t seed = 1; seed <= 4; seed++) {
        trial t;
        trial_init(&t, made->problem, kind);
        t.request.seed = seed;
        total += trial_run(&t);
        trial_free(&t);
    }
    return total;
}

static void the_search_beats_plain_annealing(void **state)
{
    (void)state;
    instance cases[] = {
        instance_generate(random_graph(GPB_FAMILY_U, 200, 3), 5, NULL),
        instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, 80, 3), 0, "3000"),
        instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, 80, 3), 6, NULL),
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_true(total_cut(&cases[i], GPB_HEURISTIC_SEARCH) <
                    total_cut(&cases[i], GPB_HEURISTIC_ANNEAL));
        instance_free(&cases[i]);
    }
}

/* Random light edges, and five heavy ones that no good partition cuts. */
static double total_cut_beside(const char *heavy)
{
    enum { N = 60, PAIRS = N * (N - 1) / 2 };
    static const char *const LIGHT[] = {"0", "0", "1", "3", "9"};
    static gpb_edge edges[PAIRS];
    random_stream random = {1};
    size_t count = 0;
    for (size_t i = 0; i < N; i++) {
        for (size_t j = i + 1; j < N; j++) {
            const char *light = LIGHT[random_below(&random, COUNT(LIGHT))];
            edges[count++] = (gpb_edge){i, j, i % 12 == 0 && j == i + 1 ? heavy : light};
        }
    }
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_new(N, edges, count, NULL, &graph, NULL), GPB_OK);
    instance made = instance_pose(graph, 4, NULL);
    const double total = total_cut(&made, GPB_HEURISTIC_SEARCH);
    instance_free(&made);
    return total;
}

static void heavy_edges_do_not_hide_the_light_ones(void **state)
{
    (void)state;
    assert_true(total_cut_beside("1e9") < 1.01 * total_cut_beside("40"));
}

typedef struct listener {
    size_t reports;
    size_t patience; /* reports before it says stop */
    double cut;
} listener;

static bool hear_report(const gpb_progress *progress, void *context)
{
    listener *ear = context;
    assert_int_equal(progress->phase, GPB_PHASE_HEURISTIC);
    assert_false(progress->cut > ear->cut);
    ear->cut = progress->cut;
    return ++ear->reports < ear->patience;
}

typedef enum ending { BY_FLOOR, BY_CALLBACK, BY_DEADLINE, BY_ALLOWANCE, ALREADY_STOPPED } ending;

/* Each run is allowed a day, so one that misses its cue does not return. */
static void expect_ending(const instance *made, gpb_heuristic kind, ending how)
{
    listener ear = {.patience = how == BY_CALLBACK ? 2 : SIZE_MAX, .cut = HUGE_VAL};
    trial t;
    trial_init(&t, made->problem, kind);
    spoil_X(&t, 1);
    budget_free(&t.budget);
    budget_init(&t.budget, how == BY_DEADLINE ? 0.01 : 0, GPB_UNLIMITED, hear_report, &ear);
    t.budget.stopped = how == ALREADY_STOPPED;
    t.request.seconds = how == BY_ALLOWANCE ? 0.01 : 86400;
    t.request.floor = how == BY_FLOOR ? 3 : -HUGE_VAL;
    const double cut = trial_run(&t);
    assert_true(cut < HUGE_VAL && cut == ear.cut);
    assert_true(how != BY_FLOOR || cut == 3);
    assert_int_equal(t.budget.stopped, how != BY_FLOOR && how != BY_ALLOWANCE);
    trial_free(&t);
}

static void runs_end_when_they_are_told_to(void **state)
{
    (void)state;
    const gpb_generate_options grid = {.family = GPB_FAMILY_GRID, .vertices = 12, .rows = 3};
    instance made = instance_generate(grid, 2, NULL);
    for (size_t k = 0; k < COUNT(KINDS); k++) {
        for (ending how = BY_FLOOR; how <= ALREADY_STOPPED; how++) {
            expect_ending(&made, KINDS[k], how);
        }
    }
    instance_free(&made);
}

/* Singletons use more groups than the heuristics work with. */
static void an_incumbent_is_only_ever_improved(void **state)
{
    (void)state;
    instance made = instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, 30, 4), 0, "4000");
    trial t;
    trial_init(&t, made.problem, GPB_HEURISTIC_NONE);
    for (size_t v = 0; v < 30; v++) {
        t.best.group[v] = v;
    }
    t.best = (incumbent){t.best.group, made.problem->total_cost, true};
    assert_true(trial_run(&t) == made.problem->total_cost);
    double cut = made.problem->total_cost;
    for (size_t k = 0; k < COUNT(KINDS); k++) {
        t.request.kind = KINDS[k];
        assert_true(trial_run(&t) <= cut);
        cut = t.best.cut;
    }
    assert_true(cut < made.problem->total_cost);
    size_t used = 0;
    for (size_t v = 0; v < 30; v++) {
        assert_in_range(t.best.group[v], 0, used);
        used += t.best.group[v] == used;
    }
    trial_free(&t);
    instance_free(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_finds_a_partition_and_the_search_the_best),
        cmocka_unit_test(tight_packings_are_found),
        cmocka_unit_test(a_seed_repeats_its_partition),
        cmocka_unit_test(a_short_call_is_no_worse_than_the_partition_in_X),
        cmocka_unit_test(threads_on_one_problem_repeat_a_lone_run),
        cmocka_unit_test(a_first_look_cuts_a_grid_straight),
        cmocka_unit_test(a_first_look_keeps_clusters_together),
        cmocka_unit_test(the_search_beats_plain_annealing),
        cmocka_unit_test(heavy_edges_do_not_hide_the_light_ones),
        cmocka_unit_test(runs_end_when_they_are_told_to),
        cmocka_unit_test(an_incumbent_is_only_ever_improved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
