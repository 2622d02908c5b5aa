/* The separators offer only inequalities that X violates and every partition satisfies. */
#include "cuts/separation.h"
#include "graph/contraction.h"
#include "tests/core/violation.h"
#include "tests/harness/harness.h"

enum { MOST = 8 };

/* The greatest violation of each item at any partition that completes the first `placed` groups. */
static void try_partitions(const sample *s, const pool *list, size_t *group, size_t placed,
                           size_t used, double *worst)
{
    const subproblem numeric = problem_as_subproblem(s->problem);
    if (placed < s->n) {
        for (size_t g = 0; g <= used && g < numeric.groups; g++) {
            group[placed] = g;
            int64_t load = 0;
            for (size_t v = 0; v <= placed; v++) {
                load += group[v] == g ? s->problem->load[v] : 0;
            }
            if (load <= s->problem->load_limit) {
                try_partitions(s, list, group, placed + 1, used + (g == used), worst);
            }
        }
        return;
    }
    double X[MOST * MOST];
    for (size_t at = 0; at < s->n * s->n; at++) {
        X[at] = group[at % s->n] == group[at / s->n];
    }
    for (size_t k = 0; k < list->count; k++) {
        worst[k] = fmax(worst[k], pool_violation(list, k, &numeric, X));
    }
}

typedef struct harvest {
    size_t found, tight;
} harvest;

enum { WANTED = 4 };

static void separate_and_check(sample *s, separator find, const double *X, harvest *counts)
{
    const subproblem numeric = problem_as_subproblem(s->problem);
    pool list = {0};
    const separation task = {&numeric, X, &list, 0.01, 20, 7, &s->random};
    for (int round = 0; round < 2; round++) { /* the second starts from what the first found */
        shortlist found;
        assert_int_equal(shortlist_init(&found, &list, NULL), GPB_OK);
        shortlist_open(&found, WANTED);
        assert_int_equal(find(&task, &found, NULL), GPB_OK);
        assert_int_equal(shortlist_hand_over(&found, &list, NULL), GPB_OK);
        shortlist_free(&found);
    }
    size_t group[MOST];
    double worst[2 * WANTED];
    assert_true(list.count <= COUNT(worst));
    for (size_t k = 0; k < COUNT(worst); k++) {
        worst[k] = -HUGE_VAL;
    }
    try_partitions(s, &list, group, 0, 0, worst);
    for (size_t k = 0; k < list.count; k++) {
        assert_true(pool_violation(&list, k, &numeric, X) > 0);
        assert_true(worst[k] <= 1e-12);
        counts->tight += worst[k] >= -1e-12;
    }
    counts->found += list.count;
    pool_free(&list);
}

static void what_is_separated_is_violated_and_valid(void **state)
{
    (void)state;
    const separator separators[] = {separate_triples, separate_hypermetric, separate_loads};
    harvest counts[COUNT(separators)] = {{0}};
    for (uint64_t seed = 1; seed <= 200; seed++) {
        sample s;
        sample_draw(&s, seed, MOST);
        sample_pose(&s);
        double X[MOST * MOST];
        for (size_t j = 0; j < s.n; j++) {
            for (size_t i = 0; i <= j; i++) {
                X[i + j * s.n] = X[j + i * s.n] = i == j ? 1 : random_uniform(&s.random);
            }
        }
        for (size_t k = 0; k < COUNT(separators) && s.problem != NULL && s.n >= 3; k++) {
            separate_and_check(&s, separators[k], X, &counts[k]);
        }
        sample_free(&s);
    }
    /* A limit that was too generous would be valid too, but no partition would reach it. */
    for (size_t k = 0; k < COUNT(separators); k++) {
        print_message("%zu found, %zu tight\n", counts[k].found, counts[k].tight);
        assert_true(counts[k].found > 200 && counts[k].tight > counts[k].found / 5);
    }
}

/* Candidate v is a triangle whose last member is v. Many scores tie. */
static gpb_status offer(shortlist *list, size_t v, double score, int16_t sign)
{
    const member members[] = {{(uint16_t)v, sign}, {0, (int16_t)-sign}, {1, sign}};
    return shortlist_offer(list, GPB_INEQUALITY_HYPERMETRIC, members, 3, score, NULL);
}

static void the_shortlist_keeps_the_best_that_are_new(void **state)
{
    (void)state;
    enum { PRESENT = 2, END = 700 };
    random_stream random = {5};
    for (size_t limit = 1; limit < 1000; limit *= 3) {
        double scores[END];
        bool kept[END] = {false};
        pool list = {0};
        shortlist found;
        assert_int_equal(pool_add_triangle(&list, (gpb_triangle){0, 1, PRESENT, 0}, NULL), GPB_OK);
        assert_int_equal(shortlist_init(&found, &list, NULL), GPB_OK);
        shortlist_open(&found, limit);
        for (size_t v = PRESENT; v < END; v++) {
            scores[v] = v == PRESENT ? 1000 : (double)(1 + random_below(&random, 100));
            assert_int_equal(offer(&found, v, scores[v], 1), GPB_OK);
            assert_int_equal(offer(&found, v, scores[v], -1), GPB_OK); /* the same inequality */
        }
        assert_int_equal(shortlist_hand_over(&found, &list, NULL), GPB_OK);
        assert_int_equal(list.count, limit < END - PRESENT ? 1 + limit : END - PRESENT);
        double least = HUGE_VAL;
        for (size_t k = 0; k < list.count; k++) {
            const size_t v = pool_members(&list, k)[2].vertex;
            assert_true(!kept[v] && list.items[k].multiplier == 0);
            kept[v] = true;
            least = fmin(least, scores[v]);
        }
        for (size_t v = PRESENT; v < END; v++) {
            assert_true(kept[v] || scores[v] <= least);
        }
        shortlist_free(&found);
        pool_free(&list);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_separated_is_violated_and_valid),
        cmocka_unit_test(the_shortlist_keeps_the_best_that_are_new),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
