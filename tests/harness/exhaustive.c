/* Branch and cut ends at the enumerated optimum, with a proof that the checker accepts: in one
 * run, and when it is stopped, resumed, shared out and merged. Only the public header is used. */
#include "tests/harness/harness.h"

#include <stdlib.h>
#include <unistd.h>

enum { MAX_SHARES = 3, DEEP = 8, PATH_SIZE = 64 };

typedef enum plan { IN_ONE_RUN, TWO_THREADS, RESUMED, SHARED, PLANS } plan;
typedef enum brake { BY_NODES, BY_CALLBACK, BY_GAP, BY_BOUND, BRAKES } brake;

typedef struct tally {
    size_t instances, infeasible, branched, deep, threaded;
    size_t unfinished[BRAKES], merges; /* only those that left, or found, work to do */
    size_t depth, leaves;              /* the most */
} tally;

typedef struct trial {
    sample s;
    enumeration truth;
    gpb_relaxation relaxation;
    gpb_solve_options options;
    char paths[1 + MAX_SHARES][PATH_SIZE]; /* the checkpoint, and then the shares */
    tally counts;
} trial;

static size_t draw(trial *t, size_t count)
{
    return random_below(&t->s.random, count);
}

static void expect(const trial *t, bool holds, const char *otherwise)
{
    sample_expect(&t->s, &t->options,
                  finding_make(holds ? FINDING_PASSED : FINDING_FAILED, "%s", otherwise));
}

/* ---- One run ---- */

/* Checks a saved certificate against the summary, and counts the shape of its tree. */
static void expect_saved(trial *t, const char *path, const gpb_summary *summary)
{
    FILE *file = fopen(path, "rb");
    assert_non_null(file);
    assert_true(sample_expect(&t->s, &t->options, judge_certificate(&t->s.raw, summary, file)));
    assert_true(sample_expect(&t->s, &t->options, judge_enumeration(&t->truth, summary)));
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    check_certificate cert;
    assert_int_equal(check_read(file, &cert), CHECK_VALID);
    check_free(&cert);
    assert_int_equal(fclose(file), 0);
    expect(t, cert.leaves == summary->leaves, "the certificate has another number of leaves");
    t->counts.depth = cert.depth > t->counts.depth ? cert.depth : t->counts.depth;
    t->counts.leaves = cert.leaves > t->counts.leaves ? cert.leaves : t->counts.leaves;
}

/* Solves with t->options, judges the result and saves it. NULL if no partition exists. */
static gpb_result *run(trial *t, const char *path)
{
    gpb_result *result = sample_solve(&t->s, &t->options);
    if (result == NULL) {
        sample_expect(&t->s, &t->options, judge_enumeration(&t->truth, NULL));
        return NULL;
    }
    assert_int_equal(gpb_result_save_certificate(result, path, NULL), GPB_OK);
    expect_saved(t, path, summary_of(result));
    return result;
}

/* The optimum lies between the bounds, so they equal it if they are equal. */
static void run_to_the_end(trial *t)
{
    gpb_result *result = run(t, t->paths[0]);
    const gpb_summary *summary = summary_of(result);
    if (t->truth.end == ENUMERATION_INFEASIBLE) {
        expect(t, result == NULL, "no partition exists, and that was not proved");
    } else {
        expect(t, summary->optimal, "the run ended with a gap");
        expect(t, summary->outcome == GPB_OUTCOME_OPTIMAL, "the run names a limit, but had none");
        t->counts.branched += summary->leaves > 1;
        t->counts.threaded += summary->nodes > 2 && t->options.threads > 1;
    }
    gpb_result_free(result);
}

/* ---- Runs in stages ---- */

/* Reports made while a checkpoint is being read do not count: to stop then is an error, as there
 * is no bound to give yet. */
static bool count_down(const gpb_progress *progress, void *context)
{
    size_t *calls = context;
    *calls -= *calls > 0 && (progress->phase == GPB_PHASE_RELAXATION || progress->nodes > 0);
    return *calls > 0;
}

static bool reaches(const char *bound, const char *target)
{
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    raw_decimal(x, bound);
    raw_decimal(y, target);
    const bool reached = mpq_cmp(x, y) >= 0;
    mpq_clears(x, y, NULL);
    return reached;
}

/* A fifth of the optimum's size below it. */
static void choose_target(const trial *t, char target[GPB_NUMBER_SIZE])
{
    mpq_t value;
    mpq_init(value);
    mpq_set_ui(value, mpq_sgn(t->truth.optimum) > 0 ? 4 : 6, 5);
    mpq_mul(value, value, t->truth.optimum);
    raw_format(value, target);
    mpq_clear(value);
}

static void expect_stop(const trial *t, brake how, const gpb_summary *summary)
{
    static const gpb_outcome outcomes[BRAKES] = {GPB_OUTCOME_NODE_LIMIT, GPB_OUTCOME_INTERRUPTED,
                                                 GPB_OUTCOME_TARGET_REACHED,
                                                 GPB_OUTCOME_TARGET_REACHED};
    expect(t, summary->optimal || summary->outcome == outcomes[how],
           "it stopped for another reason");
    expect(t, how != BY_NODES || summary->nodes <= t->options.node_limit, "too many nodes");
    expect(t, how != BY_GAP || summary->gap <= 0.25 + 1e-9, "the gap is above the one asked for");
    expect(t, how != BY_BOUND || reaches(summary->lower_bound, t->options.stop_at),
           "the bound is below the one asked for");
}

/* Leaves a checkpoint, and t->options set to resume it. False if no partition exists. */
static bool run_and_stop(trial *t, brake how, size_t nodes)
{
    const gpb_solve_options unlimited = t->options;
    char target[GPB_NUMBER_SIZE];
    size_t calls = 1 + draw(t, 8);
    choose_target(t, target);
    t->options.node_limit = how == BY_NODES ? nodes : 0;
    t->options.progress = how == BY_CALLBACK ? count_down : NULL;
    t->options.context = &calls;
    t->options.gap = how == BY_GAP ? "25" : NULL;
    t->options.stop_at = how == BY_BOUND ? target : NULL;
    gpb_result *result = run(t, t->paths[0]);
    const bool saved = result != NULL;
    if (saved) {
        expect_stop(t, how, summary_of(result));
        t->counts.unfinished[how] += !summary_of(result)->optimal;
    }
    gpb_result_free(result);
    t->options = unlimited;
    t->options.resume = saved ? t->paths[0] : NULL;
    return saved;
}

static bool refuse(const gpb_progress *progress, void *context)
{
    (void)progress;
    (void)context;
    return false;
}

/* Merges into the checkpoint; true if that is then optimal. */
static bool merge(trial *t, const char *const *paths, size_t count)
{
    gpb_merged merged = GPB_MERGED_INIT;
    gpb_merge_options stopped = GPB_MERGE_OPTIONS_INIT;
    stopped.progress = refuse;
    expect(t,
           gpb_certificates_merge(paths, count, t->paths[0], &stopped, NULL, NULL) ==
               GPB_ERROR_LIMIT,
           "the callback did not stop a merge");
    gpb_error error;
    const gpb_status status =
        gpb_certificates_merge(paths, count, t->paths[0], NULL, &merged, &error);
    expect(t, status == GPB_OK, status == GPB_OK ? "" : error.message);
    const gpb_summary summary = {.lower_bound = merged.lower_bound,
                                 .upper_bound = merged.upper_bound[0] ? merged.upper_bound : NULL,
                                 .optimal = merged.optimal,
                                 .leaves = merged.leaves};
    expect_saved(t, t->paths[0], &summary);
    return merged.optimal;
}

/* All the shares together are a proof. With one lost and another repeated, they are a checkpoint.
 */
static void share_out(trial *t)
{
    const size_t shares = 2 + draw(t, MAX_SHARES - 1);
    const char *paths[MAX_SHARES] = {NULL};
    size_t unfinished = 0;
    t->options.shares = shares;
    for (size_t k = 0; k < shares; k++) {
        t->options.share = k;
        paths[k] = t->paths[1 + k];
        gpb_result *result = run(t, paths[k]);
        const gpb_summary *summary = summary_of(result);
        expect(t, summary->optimal || summary->outcome == GPB_OUTCOME_SHARE_DONE,
               "a finished share names another outcome");
        unfinished += !summary->optimal;
        gpb_result_free(result);
    }
    t->options.share = t->options.shares = 0;
    t->counts.merges += unfinished == shares;
    const bool lose_one = draw(t, 3) == 0;
    paths[0] = lose_one ? paths[1] : paths[0];
    expect(t, merge(t, paths, shares) || lose_one, "the merged shares leave a gap");
}

/* Most of a whole run's, so that the checkpoint has several weak leaves to share. */
static size_t nodes_before_sharing(const trial *t)
{
    gpb_result *result = sample_solve(&t->s, &t->options);
    const size_t nodes = result != NULL ? summary_of(result)->nodes : 0;
    gpb_result_free(result);
    return 1 + 2 * nodes / 3;
}

/* ---- The instances ---- */

/* A node of few iterations proves little, so the tree must grow instead. */
static void choose_options(trial *t, plan how)
{
    static const size_t iterations[] = {0, 1, 3, 10, GPB_UNLIMITED};
    static const size_t choices[PLANS] = {
        [IN_ONE_RUN] = 5, [TWO_THREADS] = 4, [RESUMED] = 4, [SHARED] = 3};
    t->options = (gpb_solve_options)GPB_SOLVE_OPTIONS_INIT;
    t->options.exact = true;
    t->options.relaxation = t->relaxation;
    t->options.seed = t->s.seed;
    t->options.heuristic = draw(t, 2) == 0 ? GPB_HEURISTIC_NONE : GPB_HEURISTIC_SEARCH;
    t->options.max_iterations = iterations[draw(t, choices[how])];
    if (t->s.n > 8 && t->options.max_iterations < 3) {
        t->options.max_iterations = 3; /* or the tree lists most of 100,000 partitions */
    }
    t->options.threads = how == TWO_THREADS || (how != IN_ONE_RUN && draw(t, 4) == 0) ? 2 : 1;
}

static void try_instance(trial *t, plan how)
{
    const bool feasible = t->truth.end == ENUMERATION_OPTIMUM;
    choose_options(t, how);
    if (how == RESUMED) {
        for (size_t stops = 1 + draw(t, 2); stops > 0; stops--) {
            (void)run_and_stop(t, (brake)draw(t, feasible ? BRAKES : BY_GAP), 1 + draw(t, 8));
        }
    } else if (how == SHARED && run_and_stop(t, BY_NODES, nodes_before_sharing(t)) && feasible) {
        share_out(t);
    }
    run_to_the_end(t);
    t->counts.instances++;
    t->counts.infeasible += !feasible;
}

/* A test in which nothing branched would pass, and show nothing. */
static void expect_variety(const tally *counts)
{
    const size_t thousands = counts->instances / 1000;
    size_t unfinished = 0;
    for (int how = 0; how < BRAKES; how++) {
        assert_true(counts->unfinished[how] >= 10 * thousands);
        unfinished += counts->unfinished[how];
    }
    print_message("established: branch and cut ends at the enumerated optimum on %zu random "
                  "instances (%zu infeasible), with every proof accepted; %zu branched, %zu to "
                  "depth %d or more, up to depth %zu and %zu leaves\n"
                  "established: so did %zu runs that were stopped and resumed, %zu merges of "
                  "unfinished shares, and %zu trees on two threads\n",
                  counts->instances, counts->infeasible, counts->branched, counts->deep, DEEP,
                  counts->depth, counts->leaves, unfinished, counts->merges, counts->threaded);
    assert_true(counts->infeasible >= 20 * thousands && counts->branched >= 300 * thousands);
    assert_true(counts->deep >= 50 * thousands && counts->leaves >= (thousands > 0 ? 200 : 0));
    assert_true(counts->merges >= 15 * thousands && counts->threaded >= 50 * thousands);
}

/* Every fifth instance may have `largest` vertices, and the others two fewer. */
static void try_seeds(trial *t, seed_range range, size_t largest)
{
    t->counts = (tally){0};
    for (uint64_t seed = range.first; seed < range.end; seed++) {
        const size_t deepest = t->counts.depth;
        t->counts.depth = 0;
        sample_draw(&t->s, seed, seed % 5 == 0 ? largest : largest - 2);
        sample_pose(&t->s);
        enumerate(&t->s.raw, ENUMERATE_BUDGET, &t->truth);
        try_instance(t, (plan)(seed % PLANS));
        enumeration_free(&t->truth);
        sample_free(&t->s);
        t->counts.deep += t->counts.depth >= DEEP;
        t->counts.depth = deepest > t->counts.depth ? deepest : t->counts.depth;
    }
}

static void exact_runs_equal_enumeration(void **state)
{
    trial *t = *state;
    t->relaxation = GPB_RELAXATION_CUTS;
    try_seeds(t, seeds(1200), 10);
    expect_variety(&t->counts);
}

/* Flows see nothing of negative edges, so their trees are larger. */
static void so_do_those_by_flows(void **state)
{
    trial *t = *state;
    const tally *counts = &t->counts;
    t->relaxation = GPB_RELAXATION_FLOW;
    try_seeds(t, seeds(400), 8);
    print_message("established: so does branching with flows on %zu instances, of which %zu "
                  "branched, with %zu merges of unfinished shares\n",
                  counts->instances, counts->branched, counts->merges);
    const size_t hundreds = counts->instances / 100;
    assert_true(counts->branched >= 30 * hundreds && counts->merges >= hundreds / 2);
}

static int name_files(void **state)
{
    static trial t;
    for (size_t k = 0; k < COUNT(t.paths); k++) {
        (void)snprintf(t.paths[k], PATH_SIZE, "exhaustive-%ld-%zu.cert", (long)getpid(), k);
    }
    *state = &t;
    return 0;
}

static int remove_files(void **state)
{
    const trial *t = *state;
    for (size_t k = 0; k < COUNT(t->paths); k++) {
        (void)remove(t->paths[k]);
    }
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(exact_runs_equal_enumeration),
                                       cmocka_unit_test(so_do_those_by_flows)};
    return cmocka_run_group_tests(tests, name_files, remove_files);
}
