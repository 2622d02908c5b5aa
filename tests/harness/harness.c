#include "tests/harness/harness.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static uint64_t setting(const char *name, uint64_t usual)
{
    const char *text = getenv(name);
    return text != NULL ? strtoull(text, NULL, 10) : usual;
}

seed_range seeds(uint64_t usual)
{
    const uint64_t first = setting("GPBOUND_SEED", 1);
    return (seed_range){first, first + setting("GPBOUND_INSTANCES", usual)};
}

/* ---- Making instances ---- */

void sample_init(sample *s, size_t n, size_t parts)
{
    *s = (sample){.n = n, .parts = parts};
    for (size_t i = 0; i < n; i++) {
        SET(s->a[i], "1");
    }
}

void sample_join(sample *s, size_t i, size_t j, const char *weight)
{
    SET(s->w[i < j ? i : j][i < j ? j : i], "%s", weight);
}

void sample_join_cliques(sample *s, size_t m)
{
    for (size_t j = 0; j < s->n; j++) {
        for (size_t i = j - j % m; i < j; i++) {
            sample_join(s, i, j, "1");
        }
    }
}

static long between(sample *s, long least, long most)
{
    return least + (long)random_below(&s->random, (size_t)(most - least + 1));
}

enum { UNIT, POSITIVE, SIGNED, NEGATIVE, DECIMAL, TINY, HUGE_WEIGHT, SEVENTEEN_DIGITS, KINDS };

static void draw_weight(sample *s, long kind, char text[SAMPLE_TEXT])
{
    const long first = between(s, 0, 999999999);
    const long second = between(s, 0, 99999999);
    switch (kind) {
    case UNIT:
        SET(text, "1");
        break;
    case POSITIVE:
        SET(text, "%ld", 1 + first % 100);
        break;
    case SIGNED:
        SET(text, "%ld", first % 19 - 9);
        break;
    case NEGATIVE:
        SET(text, "%ld", -(first % 4));
        break;
    case DECIMAL:
        SET(text, "%ld.%03ld", first % 12 - 2, second % 1000);
        break;
    case TINY:
        SET(text, "0.0000000%ld", first % 100);
        break;
    case HUGE_WEIGHT:
        SET(text, "%ld%08ld", first, second);
        break;
    default: /* of mixed size, as a program prints its doubles */
        SET(text, "%s0.%.*s%09ld%08ld", second % 5 == 0 ? "-" : "", (int)between(s, 0, 6), "000000",
            first, second);
    }
}

static void draw_edges(sample *s)
{
    const long kind = between(s, 0, KINDS - 1);
    const long percent = between(s, 25, 110);
    for (size_t j = 0; j < s->n; j++) {
        for (size_t i = 0; i < j; i++) {
            if (between(s, 1, 100) <= percent) {
                draw_weight(s, kind, s->w[i][j]);
            }
        }
    }
}

/* Zeros among the weights, and capacities that range from too small to no limit at all. */
static void draw_knapsack(sample *s, bool integers)
{
    const long heaviest = between(s, 0, 2) == 0 ? 1000 : between(s, 1, 6);
    const char *const format = integers ? "%ld" : "0.%05ld";
    long total = 0;
    long largest = 0;
    for (size_t i = 0; i < s->n; i++) {
        const long weight = between(s, 0, heaviest);
        SET(s->a[i], format, weight);
        total += weight;
        largest = weight > largest ? weight : largest;
    }
    const long groups = s->parts > 0 ? (long)s->parts : between(s, 1, 4);
    const long share = (total + groups - 1) / groups + between(s, 0, 1) * between(s, 0, heaviest);
    SET(s->capacity, format, share < largest && between(s, 0, 9) > 0 ? largest : share);
}

static size_t draw_parts(sample *s, bool must_divide)
{
    size_t parts = between(s, 0, 49) == 0 ? 1 : 2;
    for (long more = between(s, 0, 2); more > 0 && parts > 1; more--) {
        parts++;
    }
    while (must_divide && parts < s->n && s->n % parts != 0) {
        parts++;
    }
    return parts < s->n ? parts : s->n;
}

void sample_draw(sample *s, uint64_t seed, size_t largest)
{
    random_stream random = {seed};
    const size_t problem = random_below(&random, 6);
    const size_t least = random_below(&random, 20) == 0 ? 1 : 4;
    const size_t n = least + random_below(&random, largest - least + 1);
    sample_init(s, problem < 2 && (n == 5 || n == 7) ? n - 1 : n, 0);
    s->seed = seed;
    s->random = random;
    draw_edges(s);
    s->parts = problem == 2 || problem == 3 ? 0 : draw_parts(s, problem < 2);
    if (problem >= 2 && problem <= 4) {
        draw_knapsack(s, between(s, 0, 3) > 0);
    } else if (problem == 5) {
        if (between(s, 0, 1) == 0) {
            draw_knapsack(s, true);
        }
        s->capacity[0] = '\0';
        SET(s->imbalance, "%ld", between(s, 0, 1) * between(s, 0, 60));
    }
}

/* ---- Stating them ---- */

static void pose_raw(sample *s)
{
    const long K = s->parts > 0 ? (long)s->parts : s->n > 1 ? (long)s->n : 1;
    long total = 0;
    for (size_t i = 0; i < s->n; i++) {
        total += strtol(s->a[i], NULL, 10);
    }
    char balanced[SAMPLE_TEXT];
    SET(balanced, "%ld", (100 + strtol(s->imbalance, NULL, 10)) * ((total + K - 1) / K) / 100);
    raw_init(&s->raw, s->n, (size_t)K, s->capacity[0] != '\0' ? s->capacity : balanced);
    for (size_t i = 0; i < s->n; i++) {
        raw_decimal(s->raw.a[i], s->a[i]);
        for (size_t j = i + 1; j < s->n; j++) {
            if (s->w[i][j][0] != '\0') {
                raw_add_edge(&s->raw, i, j, s->w[i][j]);
            }
        }
    }
}

static void expect_status(const sample *s, const gpb_solve_options *options, gpb_status status,
                          const gpb_error *error)
{
    if (status != GPB_OK && status != GPB_ERROR_INFEASIBLE) {
        sample_expect(s, options, finding_make(FINDING_FAILED, "error: %s", error->message));
    }
}

void sample_pose(sample *s)
{
    pose_raw(s);
    gpb_edge edges[SAMPLE_MAX * SAMPLE_MAX / 2];
    const char *weights[SAMPLE_MAX];
    for (size_t k = 0; k < s->raw.edge_count; k++) {
        const raw_edge *edge = &s->raw.edges[k];
        edges[k] = (gpb_edge){edge->i, edge->j, s->w[edge->i][edge->j]};
    }
    for (size_t i = 0; i < s->n; i++) {
        weights[i] = s->a[i];
    }
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = s->parts;
    options.capacity = s->capacity[0] != '\0' ? s->capacity : NULL;
    options.imbalance = s->imbalance[0] != '\0' ? s->imbalance : NULL;
    gpb_error error;
    expect_status(
        s, NULL, gpb_graph_new(s->n, edges, s->raw.edge_count, weights, &s->graph, &error), &error);
    expect_status(s, NULL, gpb_problem_new(s->graph, &options, &s->problem, &error), &error);
}

void sample_free(sample *s)
{
    gpb_problem_free(s->problem);
    gpb_graph_free(s->graph);
    raw_free(&s->raw);
}

/* ---- Solving and judging them ---- */

const gpb_summary *summary_of(const gpb_result *result)
{
    return result != NULL ? gpb_result_summary(result) : NULL;
}

static finding judge_written(const sample *s, const gpb_result *result)
{
    FILE *file = tmpfile();
    assert_non_null(file);
    assert_int_equal(gpb_result_write_certificate(result, file, NULL), GPB_OK);
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    const finding found = judge_certificate(&s->raw, summary_of(result), file);
    assert_int_equal(fclose(file), 0);
    return found;
}

gpb_result *sample_solve(const sample *s, const gpb_solve_options *options)
{
    gpb_result *result = NULL;
    gpb_error error;
    if (s->problem != NULL) {
        expect_status(s, options, gpb_solve(s->problem, options, &result, &error), &error);
    }
    if (result != NULL) {
        assert_true(sample_expect(s, options, judge_written(s, result)));
        sample_expect(s, options, judge_partition(&s->raw, summary_of(result)));
    }
    return result;
}

static void print_options(const gpb_solve_options *options)
{
    static const char *const methods[] = {"fast", "paper"};
    static const char *const relaxations[] = {"dnn", "sdp", "met", "cuts", "flow", "auto"};
    static const char *const heuristics[] = {"search", "vc", "hyp", "anneal", "none"};
    if (options == NULL) {
        return;
    }
    print_error("method %s, step rule %d, relaxation %s, heuristic %s, seed %" PRIu64
                ", tolerance %g, iteration limit %zu\n",
                methods[options->method], (int)options->step_rule, relaxations[options->relaxation],
                heuristics[options->heuristic], options->seed, options->tolerance,
                options->max_iterations);
    if (options->exact) {
        print_error(
            "exact: threads %zu, node limit %zu, gap %s, stop at %s, %s, share %zu of %zu\n",
            options->threads, options->node_limit, options->gap ? options->gap : "none",
            options->stop_at ? options->stop_at : "none", options->resume ? "resumed" : "fresh",
            options->share, options->shares);
    }
}

/* As a rudy file, after a line with the problem and one with the vertex weights. */
static void print_sample(const sample *s)
{
    gmp_fprintf(stderr, "at most %zu groups of capacity %Qd\nvertex weights:", s->raw.K, s->raw.W);
    for (size_t i = 0; i < s->n; i++) {
        print_error(" %s", s->a[i]);
    }
    print_error("\n%zu %zu\n", s->n, s->raw.edge_count);
    for (size_t k = 0; k < s->raw.edge_count; k++) {
        const raw_edge *edge = &s->raw.edges[k];
        print_error("%zu %zu %s\n", edge->i + 1, edge->j + 1, s->w[edge->i][edge->j]);
    }
}

bool sample_expect(const sample *s, const gpb_solve_options *options, finding found)
{
    if (found.status == FINDING_UNDECIDED) {
        print_error("seed %" PRIu64 " is undecided: %s\n", s->seed, found.detail);
        print_options(options);
    }
    if (found.status == FINDING_FAILED) {
        print_error("%s\nTo repeat: GPBOUND_SEED=%" PRIu64 " GPBOUND_INSTANCES=1\n", found.detail,
                    s->seed);
        print_options(options);
        print_sample(s);
        fail();
    }
    return found.status == FINDING_PASSED;
}
