/* Each allocation fails in turn. This file defines the library's allocator, so the linker leaves
 * out base/memory.c. */
#include "base/memory.h"
#include "tests/search/fixture.h"

#include <stdlib.h>

static long countdown = -1; /* allocations that succeed before one fails */
static long live;
static size_t largest; /* block, in bytes */

void *memory_new(size_t count, size_t size)
{
    void *block = countdown-- == 0 ? NULL : calloc(count + 1, size);
    live += block != NULL;
    largest = count * size > largest ? count * size : largest;
    return block;
}

void *memory_resize(void *block, size_t count, size_t size)
{
    live += block == NULL;
    return realloc(block, (count + 1) * size);
}

void memory_free(void *block)
{
    live -= block != NULL;
    free(block);
}

/* Returns the blocks in use, for failed_cleanly. */
static long arm(long successes)
{
    countdown = successes;
    return live;
}

static bool failed_cleanly(gpb_status status, long live_before)
{
    const bool failed = countdown < 0;
    countdown = -1;
    assert_int_equal(status, failed ? GPB_ERROR_MEMORY : GPB_OK);
    assert_int_equal(live, live_before);
    return failed;
}

static void fail_each_allocation(const instance *made, gpb_heuristic kind, double share)
{
    bool failed = true;
    for (long successes = 0; failed; successes++) {
        trial t;
        (made->problem->n > 1000 ? trial_init_without_X : trial_init)(&t, made->problem, kind);
        t.request.share = share;
        const long before = arm(successes);
        failed = failed_cleanly(heuristic_run(&t.request, &t.best, NULL), before);
        assert_true(failed || successes > 10);
        trial_free(&t);
    }
}

static void heuristics_fail_cleanly(void **state)
{
    (void)state;
    instance made = instance_generate(random_graph(GPB_FAMILY_U, 16, 1), 2, NULL);
    for (gpb_heuristic kind = GPB_HEURISTIC_SEARCH; kind < GPB_HEURISTIC_NONE; kind++) {
        fail_each_allocation(&made, kind, 0);
    }
    fail_each_allocation(&made, GPB_HEURISTIC_SEARCH, 0.05);
    instance_free(&made);
    made = instance_generate(random_graph(GPB_FAMILY_GPKC_RAND, 20, 1), 0, "3000");
    fail_each_allocation(&made, GPB_HEURISTIC_SEARCH, 0.1);
    instance_free(&made);
    const gpb_generate_options mesh = {.family = GPB_FAMILY_GRID, .vertices = 2004, .rows = 2};
    made = instance_generate(mesh, 3, NULL);
    fail_each_allocation(&made, GPB_HEURISTIC_SEARCH, 0);
    instance_free(&made);
}

static void many_groups_of_a_large_graph_need_no_table(void **state)
{
    (void)state;
    const gpb_generate_options grid = {.family = GPB_FAMILY_GRID, .vertices = 2500, .rows = 50};
    instance made = instance_generate(grid, 0, "2");
    trial t;
    trial_init_without_X(&t, made.problem, GPB_HEURISTIC_SEARCH);
    largest = 0;
    assert_true(trial_run(&t) < HUGE_VAL);
    assert_in_range(largest, 1, 100 * grid.vertices);
    trial_free(&t);
    instance_free(&made);
}

static void generators_fail_cleanly(void **state)
{
    (void)state;
    const gpb_generate_options shape = random_graph(GPB_FAMILY_U, 16, 1);
    bool failed = true;
    for (long successes = 0; failed; successes++) {
        const long before = arm(successes);
        gpb_graph *graph = NULL;
        uint64_t capacity = 0;
        gpb_status status = gpb_graph_generate(&shape, &graph, NULL);
        if (status == GPB_OK) {
            status = gpb_graph_suggest_capacity(graph, 2, 1, &capacity, NULL);
        }
        gpb_graph_free(graph);
        failed = failed_cleanly(status, before);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(heuristics_fail_cleanly),
        cmocka_unit_test(many_groups_of_a_large_graph_need_no_table),
        cmocka_unit_test(generators_fail_cleanly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
