/* Every reader and writer gives the same result in a host whose locale has a decimal comma. */
#include "config.h"

#include "cases.h"

#include <fcntl.h>
#include <ftw.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATH_SIZE = 4096, SKIPPED = 77 };

static void readers(void **state)
{
    (void)state;
    static const read_case tests[] = {
        CASE("a.csv", "a,b,0.5\nb,c,1e-3\n", "csv 3: 1-2:0.5 2-3:0.001 | names a/b/c"),
        CASE("a.graph", "2 1 11\n0.25 2 1.5\n1 1 1.5\n", "metis 2: 1-2:1.5 | weights 0.25 1"),
#ifdef HAVE_IGRAPH
        CASE("a",
             "Version 2.2\ngraph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 0.5 "
             "] ]",
             "gml 2: 1-2:0.5 | names 1/2"),
        CASE(
            "a",
            "<graphml><key id='d' for='graph' attr.name='density' attr.type='double'/><key "
            "id='weight' for='edge'/><graph edgedefault='undirected'><data key='d'>0.5</data><edge "
            "source='a' target='b'><data key='weight'>0x1.4p+1</data></edge></graph></graphml>",
            "graphml 2: 1-2:2.5 | names a/b"),
#endif
    };
    check_cases(tests, COUNT(tests));
    assert_string_equal(localeconv()->decimal_point, ",");
}

static void write_objective(FILE *stream)
{
    static const char text[] = "1\n1\n1\n2.5\n0 1 1 1 0.5\n1 1 1 1 1\n";
    char path[SCRATCH_PATH_SIZE];
    write_scratch(path, text, strlen(text));
    gpb_sdp *sdp = NULL;
    gpb_sdp_solution *solution = NULL;
    assert_int_equal(gpb_sdp_read(path, &sdp, NULL), GPB_OK);
    assert_int_equal(remove(path), 0);
    assert_int_equal(gpb_sdp_solve(sdp, NULL, &solution, NULL), GPB_OK);
    (void)fprintf(stream, "%d\n", (int)(1000 * gpb_sdp_solution_summary(solution)->primal_value));
    gpb_sdp_solution_free(solution);
    gpb_sdp_free(sdp);
}

/* From doubles to a graph, and on to each export. The caller frees the text. */
static char *write_everything(const char *locale)
{
    assert_non_null(setlocale(LC_NUMERIC, locale));
    gpb_graph_arrays arrays = GPB_GRAPH_ARRAYS_INIT;
    arrays.vertices = 4;
    arrays.edges = 2;
    arrays.from = (const size_t[]){0, 1};
    arrays.to = (const size_t[]){1, 2};
    arrays.edge_weights = (const double[]){1.0 / 3, 1234.5};
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_from_arrays(&arrays, &graph, NULL), GPB_OK);
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = 2;
    gpb_problem *problem = NULL;
    assert_int_equal(gpb_problem_new(graph, &options, &problem, NULL), GPB_OK);
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    assert_int_equal(gpb_graph_write_metis(graph, stream, NULL), GPB_OK);
    assert_int_equal(gpb_problem_write_lp(problem, stream, NULL), GPB_OK);
    assert_int_equal(gpb_problem_write_sdpa(problem, GPB_RELAXATION_DNN, stream, NULL), GPB_OK);
    write_objective(stream);
    assert_int_equal(fclose(stream), 0);
    gpb_problem_free(problem);
    gpb_graph_free(graph);
    return text;
}

static void writers(void **state)
{
    (void)state;
    char *plain = write_everything("C");
    char *comma = write_everything("comma");
    assert_non_null(strstr(plain, "0.3333333333333333 "));
    assert_string_equal(comma, plain);
    free(plain);
    free(comma);
}

/* localedef warns of the categories that the definition leaves out, so its status says nothing. */
static bool enter_comma_locale(const char *folder)
{
    char definition[PATH_SIZE];
    char compiled[PATH_SIZE];
    (void)snprintf(definition, sizeof definition, "%s/definition", folder);
    (void)snprintf(compiled, sizeof compiled, "%s/comma", folder);
    FILE *stream = fopen(definition, "w");
    if (stream == NULL) {
        return false;
    }
    (void)fputs(
        "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n",
        stream);
    const pid_t child = fclose(stream) == 0 ? fork() : -1;
    if (child == 0) {
        (void)dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
        (void)execlp("localedef", "localedef", "-c", "-i", definition, compiled, (char *)NULL);
        _exit(1);
    }
    return child > 0 && waitpid(child, NULL, 0) == child && setenv("LOCPATH", folder, 1) == 0 &&
           setlocale(LC_NUMERIC, "comma") != NULL;
}

static int remove_entry(const char *path, const struct stat *facts, int kind, struct FTW *place)
{
    (void)facts;
    (void)kind;
    (void)place;
    return remove(path);
}

int main(void)
{
    char folder[] = "./scratch-XXXXXX";
    const struct CMUnitTest tests[] = {cmocka_unit_test(readers), cmocka_unit_test(writers)};
    if (mkdtemp(folder) == NULL) {
        return 1;
    }
    int result = SKIPPED;
    if (enter_comma_locale(folder)) {
        result = cmocka_run_group_tests(tests, NULL, NULL);
    } else {
        (void)puts("skipped: localedef could not make a locale");
    }
    return nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS) == 0 ? result : 1;
}
