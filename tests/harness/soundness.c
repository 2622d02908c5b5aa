/* What the checker accepts is true: its inequalities and its trees against the enumeration of all
 * partitions. checker.c shows that it follows the formula; this shows that the formula is right. */
#include "tests/harness/checked_problem.h"
#include "tests/harness/drafting.h"

#include <inttypes.h>
#include <string.h>

typedef enum relation { NO_PARTITION, BELOW, EQUAL } relation;

/* How the bound that the checker finds in the draft stands to the optimum. Closes the draft. */
static relation compare_with_enumeration(draft *d)
{
    mpz_t lower;
    mpz_init_set_si(lower, -1);
    mpz_mul_2exp(lower, lower, 200);
    check_certificate cert;
    assert_int_equal(draft_check(d, lower, NULL, 0, &cert), CHECK_VALID);
    raw_problem raw;
    enumeration truth;
    raw_from_certificate(&raw, &cert);
    enumerate(&raw, ENUMERATE_BUDGET, &truth);
    const int order = mpq_cmp_z(truth.optimum, cert.proved);
    const relation found = truth.end != ENUMERATION_OPTIMUM ? NO_PARTITION
                           : order == 0                     ? EQUAL
                                                            : BELOW;
    assert_true(found == NO_PARTITION || order >= 0);
    /* Each leaf of a settled tree without a partition exceeds every cut. */
    assert_true(found != NO_PARTITION || !d->settled || mpz_cmp_si(cert.proved, 200) > 0);
    enumeration_free(&truth);
    raw_free(&raw);
    check_free(&cert);
    mpz_clear(lower);
    draft_close(d);
    return found;
}

/* ---- The inequalities ----
 *
 * With edges that weigh -b_i b_j, or a_i a_j, and t = 1 on the one inequality, every r_ij is 0. The
 * bound is then at most the optimum exactly if the inequality holds for every partition, and equal
 * to it if a partition meets the inequality. */

enum { N = 5 };

static relation judge_inequality(draft *d, const long x[N], bool hypermetric)
{
    for (long k = 0; k < (long)N * N; k++) {
        d->graph.w[k / N][k % N] = (hypermetric ? -1 : 1) * x[k / N] * x[k % N];
    }
    draft_open(d);
    assert_true(fprintf(d->file, "leaf 5 scale 1 gain 1 rows 0 0 0 0 0\n") > 0);
    assert_true(hypermetric
                    ? fprintf(d->file, "hypermetric 1 1 5 1 %ld 2 %ld 3 %ld 4 %ld 5 %ld loads 0\n",
                              x[0], x[1], x[2], x[3], x[4]) > 0
                    : fprintf(d->file, "hypermetric 0 loads 1 1 5 1 2 3 4 5\n") > 0);
    assert_true(fprintf(d->file, "plus 0 minus 0\n") > 0);
    return compare_with_enumeration(d);
}

/* Steps through the ascending vectors with entries up to `most`; false after the last. */
static bool next_vector(long x[N], long most)
{
    long k = N - 1;
    while (k >= 0 && x[k] == most) {
        k--;
    }
    for (long l = N - 1; k >= 0 && l >= k; l--) {
        x[l] = x[k] + 1;
    }
    return k >= 0;
}

static void every_small_hypermetric_inequality_holds(void **state)
{
    (void)state;
    size_t count = 0;
    for (long K = 1; K <= N + 1; K++) {
        long b[N] = {-3, -3, -3, -3, -3};
        do {
            draft d = {.format = 3, .graph = {.n = N, .K = K}};
            const relation found = judge_inequality(&d, b, true);
            /* With b = 0 and +-1, some partition gives every group the sum q or q + 1. */
            assert_true(found == EQUAL || (found == BELOW && (b[0] < -1 || b[N - 1] > 1)));
            count++;
        } while (next_vector(b, 3));
    }
    print_message("established: %zu hypermetric inequalities hold for every partition\n", count);
}

static void every_small_load_inequality_holds(void **state)
{
    (void)state;
    size_t count = 0;
    for (long W = 1; W <= 12; W++) {
        long a[N] = {0};
        do {
            draft d = {.format = 3, .graph = {N, N, W, {a[0], a[1], a[2], a[3], a[4]}}};
            const relation found = judge_inequality(&d, a, false);
            /* Weights of 0 and 1 can fill one group after another. */
            assert_true(found == EQUAL || a[N - 1] > 1);
            count += found != NO_PARTITION;
        } while (next_vector(a, W < 5 ? W : 5));
    }
    print_message("established: %zu load inequalities hold for every partition\n", count);
}

/* ---- The trees ---- */

static void trees_prove_no_more_than_the_optimum(void **state)
{
    (void)state;
    size_t counts[EQUAL + 1] = {0};
    const seed_range range = seeds(1000);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        draft d = {.random = {seed}, .format = 3, .settled = seed % 2 == 0, .depth = 5};
        d.size = d.settled ? 9 : draft_draw(&d, 1, 2);
        draft_draw_graph(&d, draft_draw(&d, 1, 6));
        draft_open(&d);
        draft_proof(&d);
        const relation found = compare_with_enumeration(&d);
        if (d.settled && found == BELOW) {
            fail_msg("seed %" PRIu64 ": a tree that decides every pair misses the optimum", seed);
        }
        counts[found]++;
    }
    assert_true(counts[EQUAL] >= (range.end - range.first) / 100 * 20);
    print_message("established: %zu random proof trees prove at most the enumerated optimum, and "
                  "%zu of them exactly that\n",
                  counts[BELOW] + counts[EQUAL], counts[EQUAL]);
}

/* ---- Objectives and constraints ---- */

/* Tries every way to number the groups. False if none is feasible. */
static bool find_best(const draft *d, long best[DRAFT_MAX], int64_t *optimum)
{
    const draft_graph *g = &d->stated.graph;
    long group[DRAFT_MAX] = {0};
    bool found = false;
    for (long v = 0; v < g->n;) {
        if (draft_is_feasible(&d->stated, group)) {
            const int64_t value = draft_value(&d->stated, group);
            if (!found || (d->slope > 0 ? value < *optimum : value > *optimum)) {
                memcpy(best, group, sizeof group);
                *optimum = value;
                found = true;
            }
        }
        for (v = 0; v < g->n && ++group[v] == g->K; v++) {
            group[v] = 0;
        }
    }
    return found;
}

static bool is_accepted(draft *d, const mpz_t bound, const long *group, int64_t value)
{
    check_certificate cert;
    const check_verdict verdict = draft_check(d, bound, group, value, &cert);
    check_free(&cert);
    return verdict == CHECK_VALID;
}

/* A bound that beats the optimum is never accepted, and a settled tree proves the optimum. */
static bool judge_optimum(draft *d)
{
    long best[DRAFT_MAX];
    int64_t optimum = 0;
    if (!find_best(d, best, &optimum)) {
        return false;
    }
    mpz_t bound;
    mpz_init_set_si(bound, (long)optimum);
    assert_true(!d->settled || is_accepted(d, bound, best, optimum));
    mpz_set_si(bound, (long)optimum + (d->slope > 0 ? 1 : -1));
    assert_false(is_accepted(d, bound, NULL, 0));
    mpz_clear(bound);
    return true;
}

/* A partition is accepted exactly if it is feasible and has the stated value. */
static void judge_random_partition(draft *d)
{
    long group[DRAFT_MAX];
    for (long v = 0; v < d->stated.graph.n; v++) {
        group[v] = draft_draw(d, 0, d->stated.graph.K - 1);
    }
    const int64_t value = draft_value(&d->stated, group);
    assert_int_equal(is_accepted(d, d->bound, group, value), draft_is_feasible(&d->stated, group));
    assert_false(is_accepted(d, d->bound, group, value + 2 * draft_draw(d, 0, 1) - 1));
}

static void every_objective_is_bounded_by_its_own_definition(void **state)
{
    (void)state;
    size_t feasible = 0, settled[CHECK_MODULARITY + 1] = {0};
    const seed_range range = seeds(2000);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        draft d = {.random = {seed}, .format = 4, .settled = seed % 2 == 0, .depth = 4};
        d.size = d.settled ? 9 : draft_draw(&d, 1, 2);
        draft_draw_graph(&d, draft_draw(&d, 1, 5));
        draft_open(&d);
        draft_proof(&d);
        if (judge_optimum(&d)) {
            feasible++;
            settled[d.stated.objective] += d.settled;
        }
        judge_random_partition(&d);
        draft_close(&d);
    }
    for (size_t k = 0; k < COUNT(settled); k++) {
        assert_true(settled[k] >= (range.end - range.first) / 200 * 5);
    }
    print_message("established: with every objective and constraint, %zu random proof trees prove "
                  "no more than the enumerated optimum\n",
                  feasible);
}

/* ---- Flows and crowds ---- */

/* Short numbers and light edges often make a flow's bound the optimum, and a wrong term then shows.
 */
static void flows_and_crowds_prove_no_more_than_the_optimum(void **state)
{
    (void)state;
    size_t feasible = 0, tight = 0;
    const seed_range range = seeds(6000);
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        draft d = {.random = {seed}, .format = 4, .sparse = true, .size = 2};
        d.depth = draft_draw(&d, 0, 3);
        draft_draw_graph(&d, draft_draw(&d, 2, 5));
        draft_open(&d);
        d.size = draft_draw(&d, 1, 6);
        draft_proof(&d);
        long best[DRAFT_MAX];
        int64_t optimum = 0;
        feasible += judge_optimum(&d);
        tight += d.yielding > 0 && find_best(&d, best, &optimum) &&
                 mpz_cmp_si(d.bound, (long)optimum) == 0;
        draft_close(&d);
    }
    assert_true(tight >= (range.end - range.first) / 1000 * 5);
    print_message(
        "established: %zu random trees with flows and crowds prove at most the enumerated "
        "optimum, and in %zu of them flows reach it\n",
        feasible, tight);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_small_hypermetric_inequality_holds),
        cmocka_unit_test(every_small_load_inequality_holds),
        cmocka_unit_test(trees_prove_no_more_than_the_optimum),
        cmocka_unit_test(every_objective_is_bounded_by_its_own_definition),
        cmocka_unit_test(flows_and_crowds_prove_no_more_than_the_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
