/* Limits that are worked out for the user: METIS's capacity, and a control group's memory. */
#include "base/cgroup.h"
#include "tests/harness/harness.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { PATH_SIZE = 512 };

/* The capacity of n vertices of weight 1, or 0 if the problem is infeasible. */
static size_t metis_capacity(size_t n, size_t parts, size_t ufactor, gpb_error *error)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%zu", ufactor);
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = parts;
    options.ufactor = text;
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    assert_int_equal(gpb_graph_new(n, NULL, 0, NULL, &graph, NULL), GPB_OK);
    const gpb_status status = gpb_problem_new(graph, &options, &problem, error);
    assert_true(status == GPB_OK || status == GPB_ERROR_INFEASIBLE);
    const size_t capacity =
        status == GPB_OK ? strtoul(gpb_problem_describe(problem)->capacity, NULL, 10) : 0;
    gpb_problem_free(problem);
    gpb_graph_free(graph);
    return capacity;
}

/* METIS's manual: the heaviest group over the average group is at most 1 + ufactor / 1000. */
static bool metis_allows(size_t heaviest, size_t n, size_t parts, size_t ufactor)
{
    return 1000 * heaviest * parts <= (1000 + ufactor) * n;
}

static void the_ufactor_is_metis_own(void **state)
{
    (void)state;
    random_stream random = {1};
    size_t infeasible = 0;
    for (size_t trial = 0; trial < 2000; trial++) {
        const size_t parts = 1 + random_below(&random, 8);
        const size_t n = parts + random_below(&random, 120);
        const size_t ufactor = random_below(&random, 120);
        gpb_error error;
        const size_t capacity = metis_capacity(n, parts, ufactor, &error);
        if (capacity > 0) {
            assert_true(metis_allows(capacity, n, parts, ufactor));
            assert_false(metis_allows(capacity + 1, n, parts, ufactor));
            continue;
        }
        const size_t least = strtoul(strrchr(error.message, ' '), NULL, 10);
        const size_t even = (n + parts - 1) / parts;
        assert_true(least > ufactor && metis_allows(even, n, parts, least));
        assert_false(metis_allows(even, n, parts, least - 1));
        infeasible++;
    }
    assert_in_range(infeasible, 100, 1900);
}

static void the_ufactor_stands_alone(void **state)
{
    (void)state;
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    assert_int_equal(gpb_graph_new(4, NULL, 0, NULL, &graph, NULL), GPB_OK);
    const gpb_problem_options wrong[] = {
        {.size = sizeof *wrong, .parts = 2, .capacity = "3", .ufactor = "30"},
        {.size = sizeof *wrong, .parts = 2, .imbalance = "3", .ufactor = "30"},
        {.size = sizeof *wrong, .parts = 2, .ufactor = "-1"},
        {.size = sizeof *wrong, .ufactor = "30"}};
    for (size_t k = 0; k < COUNT(wrong); k++) {
        assert_int_equal(gpb_problem_new(graph, &wrong[k], &problem, NULL), GPB_ERROR_INPUT);
    }
    gpb_graph_free(graph);
}

static void plant(const char *root, const char *file, const char *text)
{
    char path[PATH_SIZE];
    (void)snprintf(path, sizeof path, "%s/%s", root, file);
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        (void)mkdir(path, 0700);
        *slash = '/';
    }
    FILE *stream = fopen(path, "w");
    assert_non_null(stream);
    assert_true(fputs(text, stream) >= 0);
    assert_int_equal(fclose(stream), 0);
}

static int remove_entry(const char *path, const struct stat *facts, int kind, struct FTW *place)
{
    (void)facts;
    (void)kind;
    (void)place;
    return remove(path);
}

static void the_least_limit_above_the_process_counts(void **state)
{
    (void)state;
    static const char *const limits[][2] = {
        {"sys/fs/cgroup/jobs/memory.max", "3000\n"},
        {"sys/fs/cgroup/jobs/loose/memory.max", "max\n"},
        {"sys/fs/cgroup/jobs/tight:1/memory.max", "2000\n"},
        {"sys/fs/cgroup/jobs/wide/memory.max", "5000\n"},
        {"sys/fs/cgroup/wide/memory.max", "10\n"},
        {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9000\n"},
        {"sys/fs/cgroup/memory/slurm/memory.limit_in_bytes", "700\n"},
        {"sys/fs/cgroup/memory/slurm/job/memory.limit_in_bytes", "9223372036854771712\n"},
    };
    static const struct {
        const char *memberships;
        double limit;
    } cases[] = {
        {"0::/\n", HUGE_VAL},
        {"0::/jobs/loose\n", 3000},
        {"0::/jobs/tight:1\n", 2000},
        {"0::/jobs/wide", 3000},
        {"5:cpu:/jobs\n4:memory:/slurm/job\n0::/\n", 700},
        {"4:cpuset,memory:/\n1:name=systemd:/slurm\n", 9000},
        {"4:memory:/docker/abc\n", 9000}, /* a container sees its own group as the top */
        {"4:memory:/docker/abc/slurm/job\n", 700},
        {"nonsense\n\n0:\n", HUGE_VAL},
    };
    char root[] = "cgroup-XXXXXX";
    assert_non_null(mkdtemp(root));
    assert_true(cgroup_memory_limit(root) == HUGE_VAL);
    for (size_t k = 0; k < COUNT(limits); k++) {
        plant(root, limits[k][0], limits[k][1]);
    }
    size_t right = 0;
    for (; right < COUNT(cases); right++) {
        plant(root, "proc/self/cgroup", cases[right].memberships);
        if (cgroup_memory_limit(root) != cases[right].limit) {
            break;
        }
    }
    assert_int_equal(nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS), 0);
    assert_int_equal(right, COUNT(cases));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ufactor_is_metis_own),
        cmocka_unit_test(the_ufactor_stands_alone),
        cmocka_unit_test(the_least_limit_above_the_process_counts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
