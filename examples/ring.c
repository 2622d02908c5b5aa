/* Splits a ring of eight vertices in two, and writes the proof to ring.cert.
 *
 *     cc ring.c $(pkg-config --cflags --libs gpbound) -o ring && ./ring && gpbound-check ring.cert
 */
#include <gpbound.h>

enum { VERTICES = 8 };

static gpb_status make_ring(gpb_graph **graph, gpb_error *error)
{
    gpb_edge edges[VERTICES];
    for (size_t i = 0; i < VERTICES; i++) {
        edges[i] = (gpb_edge){.from = i, .to = (i + 1) % VERTICES, .weight = "1.5"};
    }
    return gpb_graph_new(VERTICES, edges, VERTICES, NULL, graph, error);
}

int main(void)
{
    gpb_error error;
    gpb_graph *graph = NULL;
    gpb_problem *problem = NULL;
    gpb_result *result = NULL;
    gpb_problem_options halves = GPB_PROBLEM_OPTIONS_INIT;
    halves.parts = 2;

    const bool solved = make_ring(&graph, &error) == GPB_OK &&
                        gpb_problem_new(graph, &halves, &problem, &error) == GPB_OK &&
                        gpb_solve(problem, NULL, &result, &error) == GPB_OK &&
                        gpb_result_save_certificate(result, "ring.cert", &error) == GPB_OK;
    if (solved) {
        const gpb_summary *summary = gpb_result_summary(result);
        printf("every cut is at least %s\n", summary->lower_bound);
        if (summary->partition != NULL) {
            printf("the best one found is %s\n", summary->upper_bound);
        }
    } else {
        (void)fprintf(stderr, "ring: %s\n", error.message);
    }
    gpb_result_free(result);
    gpb_problem_free(problem);
    gpb_graph_free(graph);
    return solved ? 0 : 1;
}
