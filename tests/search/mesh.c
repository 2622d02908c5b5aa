/* The search for large sparse graphs: its parts, and what heuristic_run promises on such graphs. */
#include "search/mesh/corridor.h"
#include "search/mesh/max_flow.h"
#include "search/packing.h"
#include "tests/search/fixture.h"

enum { SIDE = 48, N = SIDE * SIDE };

typedef enum shape { GRID, THREE_STARS, FRAGMENTS, SHAPES } shape;
typedef enum weighting { UNIT, WITH_ZEROS, LARGE, SIGNED, WEIGHTINGS } weighting;

static double draw_weight(weighting kind, random_stream *random)
{
    const size_t range[] = {[UNIT] = 1, [WITH_ZEROS] = 4, [LARGE] = 100000, [SIGNED] = 7};
    const double least[] = {[UNIT] = 1, [WITH_ZEROS] = 0, [LARGE] = 1, [SIGNED] = -2};
    return least[kind] + (double)random_below(random, range[kind]);
}

/* A graph of N vertices. `limit` is the imbalance, or the capacity if `parts` is 0. */
static instance instance_of(shape form, weighting costs, weighting loads, size_t parts,
                            const char *limit)
{
    static size_t from[2 * N];
    static size_t to[2 * N];
    static double cost[2 * N];
    static double load[N];
    random_stream random = {1};
    size_t m = 0;
    for (size_t v = 0; v < N; v++) {
        load[v] = draw_weight(loads, &random);
        const size_t ends[SHAPES][2] = {
            [GRID] = {v % SIDE > 0 ? v - 1 : v, v >= SIDE ? v - SIDE : v},
            [THREE_STARS] = {v % 3, v},
            [FRAGMENTS] = {v % 7 < 4 ? v - v % 7 : v, v}};
        for (size_t i = 0; i < 2; i++) {
            from[m] = ends[form][i];
            to[m] = v;
            cost[m] = draw_weight(costs, &random);
            m += from[m] != v;
        }
    }
    const gpb_graph_arrays arrays = {.size = sizeof arrays,
                                     .vertices = N,
                                     .edges = m,
                                     .from = from,
                                     .to = to,
                                     .edge_weights = cost,
                                     .vertex_weights = load};
    const gpb_problem_options posing = {.size = sizeof posing,
                                        .parts = parts,
                                        .capacity = parts == 0 ? limit : NULL,
                                        .imbalance = parts > 0 ? limit : NULL};
    instance made = {0};
    assert_int_equal(gpb_graph_from_arrays(&arrays, &made.graph, NULL), GPB_OK);
    assert_int_equal(gpb_problem_new(made.graph, &posing, &made.problem, NULL), GPB_OK);
    return made;
}

static double first_look(instance made)
{
    trial t;
    trial_init_without_X(&t, made.problem, GPB_HEURISTIC_SEARCH);
    const double cut = trial_run(&t);
    trial_free(&t);
    instance_free(&made);
    return cut;
}

/* ---- The parts ---- */

typedef struct bench {
    instance made;
    trial t;
    effort run;
    cost_network net;
    boundary state;
    uint32_t group[N];
} bench;

static void bench_open(bench *b, instance made)
{
    b->made = made;
    trial_init_without_X(&b->t, made.problem, GPB_HEURISTIC_SEARCH);
    b->run = effort_start(&b->t.request, &b->t.best);
    assert_int_equal(network_init(&b->net, made.problem, NULL), GPB_OK);
    assert_int_equal(boundary_init(&b->state, N, N, &b->run, NULL), GPB_OK);
}

static void bench_assign(bench *b)
{
    const int64_t limit = b->made.problem->load_limit;
    boundary_assign(&b->state, &b->net, (capacities){b->made.problem->groups, limit, limit},
                    b->group);
}

static void bench_close(bench *b)
{
    boundary_free(&b->state);
    network_free(&b->net);
    trial_free(&b->t);
    instance_free(&b->made);
}

static void moves_keep_the_sums_and_can_be_undone(void **state)
{
    (void)state;
    static bench b;
    bench_open(&b, instance_of(GRID, SIGNED, UNIT, 4, "0"));
    for (uint32_t v = 0; v < N; v++) {
        b.group[v] = v / (N / 4);
    }
    bench_assign(&b);
    const double first_cut = b.state.cut;
    for (size_t move = 0; move < N; move++) {
        const uint32_t v = (uint32_t)random_below(&b.run.random, N);
        boundary_move(&b.state, v, (b.group[v] + 1) % 4);
    }
    boundary fresh;
    assert_int_equal(boundary_init(&fresh, N, 4, &b.run, NULL), GPB_OK);
    boundary_assign(&fresh, &b.net, b.state.limits, b.group);
    assert_true(b.state.cut == fresh.cut && b.state.overloaded == fresh.overloaded);
    for (size_t v = 0; v < N; v++) {
        assert_true(b.state.vertex[v].best_case == fresh.vertex[v].best_case);
        assert_true(b.state.vertex[v].listed || !fresh.vertex[v].listed);
    }
    boundary_free(&fresh);
    boundary_anneal(&b.state, 1, 10); /* far too hot to find anything better */
    assert_true(b.state.cut <= first_cut && b.state.overloaded == 0);
    bench_close(&b);
}

enum { NODES = 9 };

/* Over all sets that hold the sources, nodes 0 and 1, and neither of the sinks, nodes 2 and 3. */
static double least_cut(double capacity[NODES][NODES], unsigned *smallest)
{
    double least = HUGE_VAL;
    for (unsigned set = 3; set < 1U << NODES; set += 16) {
        double cut = 0;
        for (unsigned pair = 0; pair < NODES * NODES; pair++) {
            const unsigned u = pair / NODES;
            const unsigned v = pair % NODES;
            cut += (set >> u & 1U) != (set >> v & 1U) ? capacity[u][v] : 0;
        }
        *smallest = cut < least ? set : *smallest;
        least = fmin(least, cut);
    }
    return least;
}

static void a_maximum_flow_finds_the_least_cut(void **state)
{
    (void)state;
    effort run = {.next_poll = HUGE_VAL, .random = {1}};
    for (size_t round = 0; round < 300; round++) {
        flow_node node[NODES];
        flow_arc arc[NODES * NODES];
        uint32_t queue[NODES + 1];
        double capacity[NODES][NODES] = {{0}};
        flow_network flow = {NODES, node, arc, queue, 0};
        for (uint32_t v = 0; v < NODES; v++) {
            node[v] = (flow_node){.first = v * NODES, .end = v * NODES};
            node[v].terminal = v < 4 ? (flow_side)(v / 2) : NO_SIDE;
            for (uint32_t u = 0; u < v; u++) {
                capacity[u][v] = fmax((double)random_below(&run.random, 9) - 3, 0);
                max_flow_connect(&flow, u, v, capacity[u][v]);
            }
        }
        unsigned smallest = 0;
        assert_true(max_flow_raise(&flow, HUGE_VAL, &run));
        assert_true(flow.value == least_cut(capacity, &smallest));
        for (unsigned v = 0; v < NODES; v++) {
            assert_int_equal(node[v].distance[SOURCE_SIDE] != NOBODY, smallest >> v & 1U);
        }
    }
}

/* Every straight border is a minimum cut, but only the middle three are feasible. */
static void flows_straighten_a_border_and_keep_the_balance(void **state)
{
    (void)state;
    static bench b;
    bench_open(&b, instance_of(GRID, UNIT, UNIT, 2, "5"));
    for (uint32_t v = 0; v < N; v++) {
        b.group[v] = v / SIDE >= (v % SIDE < SIDE / 2 ? SIDE / 2 - 1 : SIDE / 2 + 1);
    }
    bench_assign(&b);
    assert_true(b.state.cut == SIDE + 2);
    assert_int_equal(corridors_refine(&b.state, NULL), GPB_OK);
    assert_true(b.state.cut == SIDE && b.state.overloaded == 0);
    bench_close(&b);
}

/* Against the rule itself: the fullest group with room, and of equal ones the lowest. */
static void the_packer_places_by_best_fit(void **state)
{
    (void)state;
    enum { GROUPS = 400 };
    static bench b;
    bench_open(&b, instance_of(GRID, UNIT, LARGE, GROUPS, "10"));
    const gpb_problem *problem = b.made.problem;
    packer pack;
    assert_int_equal(packer_init(&pack, problem, GROUPS, NULL), GPB_OK);
    unassign_all(N, b.t.best.group);
    assert_true(packer_complete(&pack, &b.run, 0, b.t.best.group));
    int64_t weight[GROUPS] = {0};
    for (size_t place = 0; place < N; place++) {
        const size_t v = pack.by_load[place].vertex;
        size_t best = GROUPS;
        for (size_t g = 0; g < GROUPS; g++) {
            const bool fits = weight[g] + problem->load[v] <= problem->load_limit;
            best = fits && (best == GROUPS || weight[g] > weight[best]) ? g : best;
        }
        assert_int_equal(b.t.best.group[v], best);
        weight[best] += problem->load[v];
    }
    packer_free(&pack);
    bench_close(&b);
}

/* ---- The whole ---- */

/* trial_run checks each partition and its cut exactly. */
static void every_kind_of_input_gets_a_feasible_partition(void **state)
{
    (void)state;
    const char *const capacity[] = {[UNIT] = "7", [WITH_ZEROS] = "100", [LARGE] = "2000000"};
    size_t turn = 0;
    for (shape form = GRID; form < SHAPES; form++) {
        for (weighting costs = UNIT; costs < WEIGHTINGS; costs++) {
            for (weighting loads = UNIT; loads < SIGNED; loads++, turn++) {
                const size_t parts = (turn + costs) % 4 == 0 ? 0 : 2 + turn % 5;
                const char *limit = parts == 0 ? capacity[loads] : turn % 2 == 0 ? "0" : "3";
                assert_true(first_look(instance_of(form, costs, loads, parts, limit)) < HUGE_VAL);
            }
        }
    }
}

/* Each is held to the cut of a plain layout, such as squares, with some room for a single pass. */
static void a_first_look_comes_close(void **state)
{
    (void)state;
    assert_true(first_look(instance_of(GRID, UNIT, UNIT, 16, "3")) <= 1.2 * 6 * SIDE);
    assert_true(first_look(instance_of(GRID, UNIT, UNIT, 9, "0")) <= 1.3 * 4 * SIDE);
    assert_true(first_look(instance_of(GRID, UNIT, UNIT, 0, "16")) <= 1.15 * 22 * SIDE);
    assert_true(first_look(instance_of(GRID, UNIT, LARGE, 4, "0")) <= 2.5 * 2 * SIDE);
    assert_true(first_look(instance_of(THREE_STARS, UNIT, UNIT, 3, "0")) == 0);
    assert_true(first_look(instance_of(FRAGMENTS, UNIT, UNIT, 8, "0")) == 0);
}

/* In a forest without a binding capacity, the best partition cuts just the negative edges. */
static void negative_edges_are_cut(void **state)
{
    (void)state;
    const instance made = instance_of(FRAGMENTS, SIGNED, UNIT, 0, "9999");
    double least = 0;
    for (size_t e = 0; e < made.graph->m; e++) {
        least += fmin(made.graph->edges[e].cost, 0);
    }
    assert_true(least < 0 && first_look(made) == least);
}

static void a_full_search_gains_on_a_look_and_repeats(void **state)
{
    (void)state;
    instance made = instance_of(GRID, LARGE, UNIT, 6, "3");
    trial t[2];
    for (size_t i = 0; i < 2; i++) {
        trial_init_without_X(&t[i], made.problem, GPB_HEURISTIC_SEARCH);
        t[i].request.is_full = true;
        t[i].request.share = 0.5;
        trial_run(&t[i]);
    }
    assert_memory_equal(t[0].best.group, t[1].best.group, N * sizeof(size_t));
    const double cut = t[0].best.cut;
    trial_free(&t[0]);
    trial_free(&t[1]);
    assert_true(cut < first_look(made));
}

/* The incumbent is the best partition but for one swap, which a look from scratch does not match.
 */
static void a_look_improves_the_incumbent(void **state)
{
    (void)state;
    instance made = instance_of(GRID, UNIT, UNIT, 36, "0");
    trial t;
    trial_init_without_X(&t, made.problem, GPB_HEURISTIC_SEARCH);
    static size_t squares[N];
    for (size_t v = 0; v < N; v++) {
        squares[v] = v / SIDE / 8 * 6 + v % SIDE / 8;
    }
    squares[7] = 1;
    squares[8] = 0;
    incumbent_offer(&t.best, made.problem, squares);
    assert_true(t.best.cut > 10 * SIDE && trial_run(&t) == 10 * SIDE);
    trial_free(&t);
    assert_true(first_look(made) > 10 * SIDE);
}

static bool stop_at_third_report(const gpb_progress *progress, void *context)
{
    (void)progress;
    size_t *reports = context;
    return ++*reports < 3;
}

/* A run that misses its cue goes on for a day. The short times end it in each step of a cycle. */
static void runs_end_when_they_are_told_to(void **state)
{
    (void)state;
    instance made = instance_of(GRID, UNIT, UNIT, 5, "0");
    for (size_t ending = 0; ending < 24; ending++) {
        size_t reports = 0;
        const double seconds = 0.0004 * (double)ending;
        trial t;
        trial_init_without_X(&t, made.problem, GPB_HEURISTIC_SEARCH);
        budget_free(&t.budget);
        budget_init(&t.budget, ending % 2 == 0 ? seconds : 0, GPB_UNLIMITED,
                    ending == 0 ? stop_at_third_report : NULL, &reports);
        t.request.seconds = ending % 2 == 0 ? 86400 : seconds;
        assert_true(trial_run(&t) < HUGE_VAL);
        trial_free(&t);
    }
    instance_free(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moves_keep_the_sums_and_can_be_undone),
        cmocka_unit_test(a_maximum_flow_finds_the_least_cut),
        cmocka_unit_test(flows_straighten_a_border_and_keep_the_balance),
        cmocka_unit_test(the_packer_places_by_best_fit),
        cmocka_unit_test(every_kind_of_input_gets_a_feasible_partition),
        cmocka_unit_test(a_first_look_comes_close),
        cmocka_unit_test(negative_edges_are_cut),
        cmocka_unit_test(a_full_search_gains_on_a_look_and_repeats),
        cmocka_unit_test(a_look_improves_the_incumbent),
        cmocka_unit_test(runs_end_when_they_are_told_to),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
