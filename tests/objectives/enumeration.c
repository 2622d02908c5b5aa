/* Every objective, with constraints mixed in, against a search through all assignments of groups
 * that values each by the objective's own definition. */
#include "proof/flow_proof.h"
#include "solve/choice.h"
#include "tests/harness/harness.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST = 10, MOST_FOR_FLOWS = 7, MOST_PAIRS = 4, PATH_SIZE = 4096 };

/* Edge weights count quarters, and so does the resolution. Vertex weights count halves. */
typedef struct task {
    size_t n, groups;
    bool joined[MOST][MOST]; /* for i <= j */
    long w[MOST][MOST];
    long a[MOST];
    long capacity[MOST];
    long resolution;
    size_t fixed[MOST];
    size_t ends[2][2 * MOST_PAIRS];
    gpb_pairs pairs[2]; /* together, and apart */

    gpb_problem_options options;
    char texts[MOST + 2][SAMPLE_TEXT];
    const char *list[MOST];
} task;

static long between(random_stream *random, long least, long most)
{
    return least + (long)random_below(random, (size_t)(most - least + 1));
}

static bool one_in(random_stream *random, size_t count)
{
    return random_below(random, count) == 0;
}

/* ---- Drawing ---- */

static void draw_graph(task *t, random_stream *random)
{
    const gpb_objective kind = t->options.objective;
    const bool uneven = one_in(random, 3);
    const long least = one_in(random, kind == GPB_OBJECTIVE_CLIQUE_PARTITION ? 1 : 4) ? -6 : 0;
    const long step = one_in(random, 3) ? 1 : 4;
    for (size_t i = 0; i < t->n; i++) {
        t->a[i] = uneven ? 2 * between(random, 0, 5) : 2;
        for (size_t j = i; j < t->n; j++) {
            t->joined[i][j] = one_in(random, i == j ? 6 : 2);
            const long w = (i == j ? 1 : step) * between(random, least, 9);
            t->w[i][j] = t->joined[i][j] * (kind == GPB_OBJECTIVE_CLUSTER_EDITING ? 4 : w);
        }
    }
}

static void draw_capacities(task *t, random_stream *random, long total)
{
    long left = total;
    for (size_t g = 0; g < t->groups; g++) {
        const long share = g + 1 < t->groups ? 2 * between(random, 0, left / 3) : left;
        t->capacity[g] = share + (one_in(random, 3) ? between(random, 0, 3) : 0);
        left -= share;
        SET(t->texts[g], "%.1f", (double)t->capacity[g] / 2);
        t->list[g] = t->texts[g];
    }
    t->options.capacities = t->list;
}

/* With 20% imbalance, by KaHIP's rule. */
static void draw_targets(task *t, random_stream *random, long total)
{
    long weights[MOST];
    long sum = 0;
    for (size_t g = 0; g < t->groups; g++) {
        sum += weights[g] = between(random, 1, 4);
        SET(t->texts[g], "0.%ld", weights[g]);
        t->list[g] = t->texts[g];
    }
    for (size_t g = 0; g < t->groups; g++) {
        t->capacity[g] = 2 * ((total / 2 * weights[g] + sum - 1) / sum * 6 / 5);
    }
    t->options.target_weights = t->list;
    t->options.imbalance = "20";
}

static void draw_sizes(task *t, random_stream *random)
{
    const bool least_cut = t->options.objective == GPB_OBJECTIVE_MIN_CUT;
    long total = 0;
    for (size_t i = 0; i < t->n; i++) {
        total += t->a[i];
    }
    const size_t rule = random_below(random, 5);
    if (t->options.parts > 0 && rule < 2) {
        (rule == 0 ? draw_capacities : draw_targets)(t, random, total);
        return;
    }
    long W = total;
    if (rule == 2 || (least_cut && t->options.parts == 0)) {
        W = between(random, total / 3, total);
        SET(t->texts[0], "%.1f", (double)W / 2);
        t->options.capacity = t->texts[0];
    } else if (least_cut) {
        W = 2 * ((total / 2 + (long)t->groups - 1) / (long)t->groups);
    }
    for (size_t g = 0; g < t->groups; g++) {
        t->capacity[g] = W;
    }
}

static void draw_constraints(task *t, random_stream *random)
{
    const bool fixes = one_in(random, 3);
    for (size_t v = 0; v < t->n; v++) {
        t->fixed[v] = fixes && one_in(random, 3) ? random_below(random, t->groups) : GPB_FREE;
    }
    for (size_t kind = 0; kind < 2; kind++) {
        t->pairs[kind] = (gpb_pairs){one_in(random, 3) ? 1 + random_below(random, MOST_PAIRS) : 0,
                                     t->ends[kind]};
        for (size_t k = 0; k < MOST_PAIRS; k++) {
            const size_t i = t->ends[kind][2 * k] = random_below(random, t->n);
            const size_t j = i + 1 + random_below(random, t->n - 1);
            t->ends[kind][2 * k + 1] = j < t->n ? j : j - t->n;
        }
    }
    t->options.fixed = t->fixed;
    t->options.together = &t->pairs[0];
    t->options.apart = &t->pairs[1];
}

static void draw(task *t, random_stream *random, uint64_t seed)
{
    static const long LARGEST[] = {6, 4, 10, 8, 7}; /* by the number of parts; 0 is any */
    *t = (task){.options = GPB_PROBLEM_OPTIONS_INIT, .resolution = 4};
    t->options.objective = (gpb_objective)(seed % 5);
    const size_t parts = t->options.parts =
        one_in(random, 30) ? 1 : (size_t[]){0, 2, 3, 4}[random_below(random, 4)];
    t->n = (size_t)between(random, parts > 2 ? (long)parts : 2, LARGEST[parts]);
    t->groups = parts > 0 ? parts : t->options.objective == GPB_OBJECTIVE_MAX_CUT ? 2 : t->n;
    if (t->options.objective == GPB_OBJECTIVE_MODULARITY && one_in(random, 2)) {
        t->resolution = between(random, 0, 10);
        SET(t->texts[MOST], "%.2f", (double)t->resolution / 4);
        t->options.resolution = t->texts[MOST];
    }
    draw_graph(t, random);
    draw_sizes(t, random);
    draw_constraints(t, random);
}

static gpb_graph *graph_of(const task *t)
{
    size_t from[MOST * MOST];
    size_t to[MOST * MOST];
    double weights[MOST * MOST];
    double a[MOST];
    gpb_graph_arrays arrays = {.size = sizeof arrays,
                               .vertices = t->n,
                               .from = from,
                               .to = to,
                               .edge_weights = weights,
                               .vertex_weights = a};
    for (size_t i = 0; i < t->n; i++) {
        a[i] = (double)t->a[i] / 2;
        for (size_t j = i; j < t->n; j++) {
            from[arrays.edges] = i;
            to[arrays.edges] = j;
            weights[arrays.edges] = (double)t->w[i][j] / 4;
            arrays.edges += t->joined[i][j];
        }
    }
    gpb_graph *graph = NULL;
    assert_int_equal(gpb_graph_from_arrays(&arrays, &graph, NULL), GPB_OK);
    return graph;
}

/* ---- The definitions ---- */

static bool is_feasible(const task *t, const size_t *group)
{
    long load[MOST] = {0};
    bool feasible = true;
    for (size_t v = 0; v < t->n && feasible; v++) {
        load[group[v]] += t->a[v];
        feasible = load[group[v]] <= t->capacity[group[v]] &&
                   (t->fixed[v] == GPB_FREE || t->fixed[v] == group[v]);
    }
    for (size_t kind = 0; kind < 2; kind++) {
        for (size_t k = 0; k < t->pairs[kind].count; k++) {
            feasible &= (group[t->ends[kind][2 * k]] == group[t->ends[kind][2 * k + 1]]) == !kind;
        }
    }
    return feasible;
}

static long total_weight(const task *t)
{
    long m = 0;
    for (size_t i = 0; i < t->n; i++) {
        for (size_t j = i; j < t->n; j++) {
            m += t->w[i][j];
        }
    }
    return m;
}

/* The sum over the groups of L / m - resolution (d / 2m)^2, times 16 m^2. */
static long modularity(const task *t, const size_t *group)
{
    long inside = 0;
    long degree[MOST] = {0};
    for (size_t i = 0; i < t->n; i++) {
        for (size_t j = i; j < t->n; j++) {
            inside += group[i] == group[j] ? t->w[i][j] : 0;
            degree[group[i]] += t->w[i][j];
            degree[group[j]] += t->w[i][j];
        }
    }
    long sum = 16 * total_weight(t) * inside;
    for (size_t g = 0; g < t->groups; g++) {
        sum -= t->resolution * degree[g] * degree[g];
    }
    return sum;
}

static long denominator(const task *t)
{
    const long m = total_weight(t);
    return t->options.objective == GPB_OBJECTIVE_MODULARITY ? 16 * m * m : 4;
}

static long value_of(const task *t, const size_t *group)
{
    const gpb_objective kind = t->options.objective;
    if (kind == GPB_OBJECTIVE_MODULARITY) {
        return modularity(t, group);
    }
    long sum = 0;
    for (size_t i = 0; i < t->n; i++) {
        for (size_t j = i + 1; j < t->n; j++) {
            const bool same = group[i] == group[j];
            sum += kind == GPB_OBJECTIVE_CLUSTER_EDITING
                       ? 4L * (same != t->joined[i][j])
                       : t->w[i][j] * (same == (kind == GPB_OBJECTIVE_CLIQUE_PARTITION));
        }
    }
    return sum;
}

static bool is_maximised(const task *t)
{
    return t->options.objective != GPB_OBJECTIVE_MIN_CUT &&
           t->options.objective != GPB_OBJECTIVE_CLUSTER_EDITING;
}

/* False if no partition is feasible. */
static bool enumerate_all(const task *t, long *optimum)
{
    size_t group[MOST + 1] = {0};
    bool found = false;
    while (group[t->n] == 0) {
        if (is_feasible(t, group)) {
            const long value = value_of(t, group);
            *optimum = !found || (value > *optimum) == is_maximised(t) ? value : *optimum;
            found = true;
        }
        for (size_t v = 0; ++group[v] == t->groups && v < t->n; v++) {
            group[v] = 0;
        }
    }
    return found;
}

/* ---- The checkers ---- */

static char path[PATH_SIZE];
static char verified[PATH_SIZE]; /* empty if it is not built */

static bool verified_accepts(void)
{
    posix_spawn_file_actions_t silent;
    posix_spawn_file_actions_init(&silent);
    posix_spawn_file_actions_addopen(&silent, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&silent, STDOUT_FILENO, STDERR_FILENO);
    pid_t child = 0;
    int status = 0;
    assert_int_equal(posix_spawn(&child, verified, &silent, NULL, (char *[]){verified, path, NULL},
                                 (char *[]){NULL}),
                     0);
    posix_spawn_file_actions_destroy(&silent);
    assert_true(waitpid(child, &status, 0) == child && WIFEXITED(status));
    assert_in_range(WEXITSTATUS(status), 0, 1);
    return WEXITSTATUS(status) == 0;
}

/* The caller frees the certificate. */
static bool both_accept(check_certificate *cert)
{
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    const bool valid = check_read(file, cert) == CHECK_VALID;
    assert_int_equal(fclose(file), 0);
    assert_true(verified[0] == '\0' || verified_accepts() == valid);
    return valid;
}

/* The sign of count / the certificate's denominator - value. */
static int compare(const task *t, const check_certificate *cert, const mpz_t count, long value)
{
    mpz_t left;
    mpz_t right;
    mpz_inits(left, right, NULL);
    mpz_mul_si(left, count, denominator(t));
    mpz_mul_si(right, cert->denominator, value);
    const int order = mpz_cmp(left, right);
    mpz_clears(left, right, NULL);
    return order;
}

static void reject_one_step_better(const task *t, const gpb_result *result)
{
    char *text = NULL;
    size_t length = 0;
    FILE *memory = open_memstream(&text, &length);
    assert_int_equal(gpb_result_write_certificate(result, memory, NULL), GPB_OK);
    assert_int_equal(fclose(memory), 0);
    char *number = strstr(text, is_maximised(t) ? "\nupper " : "\nlower ") + strlen("\nlower ");
    char *rest = NULL;
    const long bound = strtol(number, &rest, 10);
    FILE *file = fopen(path, "w");
    (void)fprintf(file, "%.*s%ld%s", (int)(number - text), text, bound + (is_maximised(t) ? -1 : 1),
                  rest);
    assert_int_equal(fclose(file), 0);
    free(text);
    check_certificate cert;
    assert_false(both_accept(&cert));
    check_free(&cert);
}

/* The certificate, the summary and the partition all enclose the optimum. */
static void judge_result(const task *t, const gpb_result *result, long optimum, bool exact)
{
    const gpb_summary *summary = gpb_result_summary(result);
    const double value = (double)optimum / (double)denominator(t);
    check_certificate cert;
    assert_int_equal(gpb_result_save_certificate(result, path, NULL), GPB_OK);
    assert_true(both_accept(&cert));
    const int beyond = is_maximised(t) ? compare(t, &cert, cert.upper, optimum)
                                       : -compare(t, &cert, cert.lower, optimum);
    check_free(&cert);
    assert_true(exact ? beyond == 0 && summary->optimal : beyond >= 0);
    assert_true(summary->partition == NULL || is_feasible(t, summary->partition));
    assert_true(!summary->optimal || value_of(t, summary->partition) == optimum);
    const char *const bounds[] = {summary->lower_bound, summary->upper_bound};
    for (size_t side = 0; side < 2; side++) {
        assert_true(bounds[side] != NULL ||
                    (summary->partition == NULL && side != is_maximised(t)));
        const double slack =
            bounds[side] == NULL ? 0 : (strtod(bounds[side], NULL) - value) * (side ? 1 : -1);
        assert_true(slack >= -1e-15 && (!exact || slack <= 1.1e-12));
    }
}

/* ---- The runs ---- */

typedef struct tally {
    size_t solved, branched, resumed, refused, refuted;
} tally;

static gpb_solve_options draw_options(const gpb_problem *problem, random_stream *random)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.exact = true;
    options.checkpoint = path;
    options.heuristic = one_in(random, 2) ? GPB_HEURISTIC_NONE : GPB_HEURISTIC_SEARCH;
    options.max_iterations = one_in(random, 2) ? random_below(random, 4) : GPB_UNLIMITED;
    if (one_in(random, 2) && problem->reduced->n <= MOST_FOR_FLOWS &&
        capacity_binds(problem->reduced) && objective_allows_flows(&problem->aim)) {
        options.relaxation = GPB_RELAXATION_FLOW;
    }
    return options;
}

/* A weaker run first: of a relaxation alone, or to a gap. The exact one goes on from its file. */
static void run_weaker_first(const task *t, const gpb_problem *problem, long optimum,
                             random_stream *random)
{
    static const gpb_relaxation RELAXATIONS[] = {GPB_RELAXATION_DNN, GPB_RELAXATION_MET,
                                                 GPB_RELAXATION_CUTS};
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.relaxation = RELAXATIONS[random_below(random, COUNT(RELAXATIONS))];
    options.max_iterations = 100;
    options.exact = one_in(random, 3);
    options.gap = options.exact ? "30" : NULL;
    gpb_result *result = NULL;
    assert_int_equal(gpb_solve(problem, &options, &result, NULL), GPB_OK);
    judge_result(t, result, optimum, false);
    assert_true(!options.exact || gpb_result_summary(result)->gap <= 0.3 + 1e-15);
    gpb_result_free(result);
    gpb_error error = {0};
    const char *const paths[] = {path, path};
    if (gpb_certificates_merge(paths, 2, path, NULL, NULL, &error) != GPB_OK) {
        fail_msg("%s", error.message);
    }
}

static void solve_and_judge(const task *t, const gpb_problem *problem, random_stream *random,
                            tally *seen)
{
    long optimum = 0;
    const bool feasible = enumerate_all(t, &optimum);
    gpb_solve_options options = draw_options(problem, random);
    if (feasible && one_in(random, 4)) {
        run_weaker_first(t, problem, optimum, random);
        options.resume = path;
        seen->resumed++;
    }
    gpb_result *result = NULL;
    gpb_error error = {0};
    if (gpb_solve(problem, &options, &result, &error) !=
        (feasible ? GPB_OK : GPB_ERROR_INFEASIBLE)) {
        fail_msg("feasible: %d; %s", feasible, error.message);
    }
    if (!feasible) {
        check_certificate cert;
        assert_true(both_accept(&cert));
        check_free(&cert);
        seen->refuted++;
        return;
    }
    judge_result(t, result, optimum, true);
    reject_one_step_better(t, result);
    seen->solved++;
    seen->branched += gpb_result_summary(result)->leaves > 1;
    gpb_result_free(result);
}

static void try_seed(uint64_t seed, tally *seen)
{
    random_stream random = {seed};
    task t;
    draw(&t, &random, seed);
    gpb_graph *graph = graph_of(&t);
    gpb_problem *problem = NULL;
    const gpb_status status = gpb_problem_new(graph, &t.options, &problem, NULL);
    long optimum = 0;
    if (t.options.objective == GPB_OBJECTIVE_MODULARITY && total_weight(&t) <= 0) {
        assert_int_equal(status, GPB_ERROR_INPUT);
    } else if (status == GPB_ERROR_INFEASIBLE) {
        assert_false(enumerate_all(&t, &optimum));
        seen->refused++;
    } else {
        assert_int_equal(status, GPB_OK);
        solve_and_judge(&t, problem, &random, seen);
    }
    gpb_problem_free(problem);
    gpb_graph_free(graph);
}

static uint64_t seed_in_hand;

static void exact_runs_equal_enumeration(void **state)
{
    (void)state;
    const seed_range range = seeds(1000);
    tally seen = {0};
    for (seed_in_hand = range.first; seen.solved < range.end - range.first; seed_in_hand++) {
        try_seed(seed_in_hand, &seen);
    }
    seed_in_hand = 0;
    assert_true(seen.solved < 200 || (seen.branched > 0 && seen.refuted > 0 && seen.refused > 0));
    print_message("established: on %zu problems of all five objectives, with constraints mixed in, "
                  "exact runs equal enumeration. %s each proof, and none with its bound one step "
                  "better; %zu branched and %zu were resumed. Of those without a partition, %zu "
                  "were refused and %zu refuted\n",
                  seen.solved,
                  verified[0] != '\0' ? "Both checkers accept" : "The C checker accepts",
                  seen.branched, seen.resumed, seen.refused, seen.refuted);
}

int main(void)
{
    const char *build = getenv("GPBOUND_BUILD");
    (void)snprintf(verified, sizeof verified, "%s/gpbound-check-verified",
                   build != NULL ? build : ".");
    if (access(verified, X_OK) != 0) {
        verified[0] = '\0';
    }
    (void)snprintf(path, sizeof path, "objectives-%ld.cert", (long)getpid());
    const struct CMUnitTest tests[] = {cmocka_unit_test(exact_runs_equal_enumeration)};
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    if (failed) {
        print_message("the seed was %llu\n", (unsigned long long)seed_in_hand);
    }
    (void)remove(path);
    return failed;
}
