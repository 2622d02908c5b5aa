/* Writing a graph, and a file that is whole or absent. */
#include "cases.h"
#include "io/export/unnamed_file.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static void metis_round_trips(void **state)
{
    (void)state;
    static const char *const files[] = {"3 1\n3\n\n1\n", "3 2 001\n2 -0.5\n1 -0.5 3 0\n2 0\n",
                                        "2 1 010\n0.25 2\n1 1\n", "2 1 011\n2 2 7\n3 1 7\n"};
    for (size_t i = 0; i < COUNT(files); i++) {
        gpb_graph *graph = parse_graph("a.graph", files[i]);
        char text[64] = "";
        FILE *stream = fmemopen(text, sizeof text, "w");
        assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_OK);
        assert_string_equal(text, files[i]);
        allow_allocations(i % 2);
        assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_ERROR_MEMORY);
        assert_int_equal(fclose(stream), 0);
        stream = fmemopen(text, 4, "w");
        assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_ERROR_WRITE);
        (void)fclose(stream);
        gpb_graph_free(graph);
    }
}

static void a_killed_writer_leaves_nothing(void **state)
{
    (void)state;
    char folder[] = "scratch-XXXXXX";
    char path[SCRATCH_PATH_SIZE];
    assert_non_null(mkdtemp(folder));
    (void)snprintf(path, sizeof path, "%s/file", folder);
    const int probe = unnamed_file_open(folder);
    if (probe < 0) {
        assert_int_equal(rmdir(folder), 0);
        skip();
    }
    assert_int_equal(close(probe), 0);
    const pid_t child = fork();
    gpb_output *output = NULL;
    if (child == 0) {
        if (gpb_output_open(path, &output, NULL) == GPB_OK) {
            (void)raise(SIGKILL);
        }
        _exit(1);
    }
    int ending = 0;
    assert_true(waitpid(child, &ending, 0) == child && WIFSIGNALED(ending));
    assert_int_equal(rmdir(folder), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(metis_round_trips),
        cmocka_unit_test(a_killed_writer_leaves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
