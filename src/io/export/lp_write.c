/* The partition problem as an integer program in CPLEX LP format: the assignment model of (1) and
 * (5), made linear. x_v_g is 1 if vertex v is in group g, and z_u_v is 1 if the edge is cut; names
 * count from 1. Numbering the groups by their first vertices shows that g <= v loses nothing.
 * Numbers are exact up to MOST_DIGITS significant digits, and each term has a line of its own. */
#include "base/error.h"
#include "graph/problem.h"

#include <string.h>

enum { MOST_DIGITS = 240 }; /* the format allows a number 255 characters */

/* A number that is too long in full is written with an exponent. */
static void write_number(FILE *stream, const char *text)
{
    if (strlen(text) <= MOST_DIGITS) {
        (void)fputs(text, stream);
        return;
    }
    const char *point = text + strcspn(text, ".");
    const char *first = text + strspn(text, "0.");
    const char *end = text + strlen(text);
    end = end - first > MOST_DIGITS ? first + MOST_DIGITS : end;
    while (end[-1] == '0' || end[-1] == '.') {
        end--;
    }
    for (const char *at = first; at < end; at++) {
        if (at != point) {
            (void)fputc(*at, stream);
        }
    }
    (void)fprintf(stream, "e%d", (int)(point - end) + (end > point));
}

/* How many groups vertex v, counted from 1, may join. */
static size_t groups_open_to(const gpb_problem *problem, size_t v)
{
    return v < problem->groups ? v : problem->groups;
}

/* With its sign apart, as the format wants it. */
static void write_coefficient(FILE *stream, const mpz_t count, const mpz_t unit)
{
    char text[GPB_NUMBER_SIZE];
    exact_format(count, unit, text);
    const bool negative = text[0] == '-';
    (void)fputs(negative ? " - " : " + ", stream);
    write_number(stream, text + negative);
}

static void write_objective(const gpb_graph *graph, FILE *stream)
{
    (void)fputs("Minimize\n cut: 0 x_1_1\n", stream); /* the format has no empty sums */
    for (size_t e = 0; e < graph->m; e++) {
        mpz_t view;
        write_coefficient(stream, exact_array_get(&graph->weights, e, view), graph->unit);
        (void)fprintf(stream, " z_%zu_%zu\n", (size_t)graph->edges[e].from + 1,
                      (size_t)graph->edges[e].to + 1);
    }
}

static void write_assignment(const gpb_problem *problem, size_t v, FILE *stream)
{
    (void)fprintf(stream, " place_%zu:\n", v);
    for (size_t g = 1; g <= groups_open_to(problem, v); g++) {
        (void)fprintf(stream, " + x_%zu_%zu\n", v, g);
    }
    (void)fputs(" = 1\n", stream);
}

static void write_capacity(const gpb_problem *problem, size_t g, FILE *stream)
{
    (void)fprintf(stream, " capacity_%zu:\n", g);
    for (size_t v = g; v <= problem->n; v++) {
        mpz_t view;
        write_coefficient(stream, exact_array_get(&problem->weights, v - 1, view), problem->unit);
        (void)fprintf(stream, " x_%zu_%zu\n", v, g);
    }
    char capacity[GPB_NUMBER_SIZE];
    exact_format(problem->capacity, problem->unit, capacity);
    (void)fputs(" <= ", stream);
    write_number(stream, capacity);
    (void)fputc('\n', stream);
}

/* With a group for each vertex, a group can take the number of its first vertex. That leaves each
 * partition one solution. */
static void write_leaders(const gpb_problem *problem, size_t v, FILE *stream)
{
    for (size_t g = 1; g < v && problem->groups == problem->n; g++) {
        (void)fprintf(stream, " leader_%zu_%zu: x_%zu_%zu - x_%zu_%zu <= 0\n", v, g, v, g, g, g);
    }
}

/* The objective pushes z down if the weight is positive and up if it is negative, so only the
 * other side needs a constraint: z = 1 if v is not in u's group, or z = 0 if it is. */
static void write_edge(const gpb_problem *problem, size_t e, FILE *stream)
{
    const size_t u = (size_t)problem->graph->edges[e].from + 1;
    const size_t v = (size_t)problem->graph->edges[e].to + 1;
    mpz_t view;
    const bool negative = mpz_sgn(exact_array_get(&problem->graph->weights, e, view)) < 0;
    for (size_t g = 1; g <= groups_open_to(problem, u); g++) {
        (void)fprintf(stream, " edge_%zu_%zu_%zu: z_%zu_%zu %c x_%zu_%zu + x_%zu_%zu %s\n", u, v, g,
                      u, v, negative ? '+' : '-', u, g, v, g, negative ? "<= 2" : ">= 0");
    }
}

static void write_variables(const gpb_problem *problem, FILE *stream)
{
    const gpb_graph *graph = problem->graph;
    (void)fputs("Binary\n", stream);
    for (size_t v = 1; v <= problem->n; v++) {
        for (size_t g = 1; g <= groups_open_to(problem, v); g++) {
            (void)fprintf(stream, " x_%zu_%zu\n", v, g);
        }
    }
    for (size_t e = 0; e < graph->m; e++) {
        (void)fprintf(stream, " z_%zu_%zu\n", (size_t)graph->edges[e].from + 1,
                      (size_t)graph->edges[e].to + 1);
    }
}

gpb_status gpb_problem_write_lp(const gpb_problem *problem, FILE *stream, gpb_error *error)
{
    if (problem->groups > GPB_MAX_VERTICES) { /* each vertex has a variable for each group */
        TRY(graph_require_dense(problem->n, "an integer program with so many groups", error));
    }
    TRY(problem_require_plain(problem, "an export", error));
    (void)fputs("\\ x_v_g: vertex v is in group g. z_u_v: the edge from u to v is cut.\n", stream);
    write_objective(problem->graph, stream);
    (void)fputs("Subject To\n", stream);
    for (size_t v = 1; v <= problem->n; v++) {
        write_assignment(problem, v, stream);
        write_leaders(problem, v, stream);
    }
    for (size_t g = 1; g <= problem->groups; g++) {
        write_capacity(problem, g, stream);
    }
    for (size_t e = 0; e < problem->graph->m && !ferror(stream); e++) {
        write_edge(problem, e, stream);
    }
    write_variables(problem, stream);
    (void)fputs("End\n", stream);
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL(error, GPB_ERROR_WRITE, "the integer program could not be written");
    }
    return GPB_OK;
}
