/* A solver that goes on from where it was needs clearly fewer iterations than a cold one. */
#include "fast/renewal.h"
#include "fast/strengthen.h"
#include "tests/harness/harness.h"
#include "tests/instance.h"

#include <stdlib.h>

enum { N = 40, PROBLEMS = 3 };

static const double TOLERANCE = 1e-3;
static const double CLEARLY_FEWER = 0.75;

static instance pose(size_t k)
{
    const gpb_generate_options shape = {.family = k == 2 ? GPB_FAMILY_GPKC_RAND : GPB_FAMILY_RAND,
                                        .vertices = N,
                                        .density = 0.5,
                                        .seed = 1 + k};
    return instance_generate(shape, k == 0 ? 2 : k == 1 ? 5 : 0, k == 2 ? "5000" : NULL);
}

typedef struct rig {
    contraction where;
    budget budget;
    prover best;
    splitting solver;
    iterate point;
} rig;

static void rig_init(rig *r, const gpb_problem *problem, const decision *path, size_t depth)
{
    assert_int_equal(contraction_init(&r->where, problem, path, depth, NULL), GPB_OK);
    budget_init(&r->budget, 0, GPB_UNLIMITED, NULL, NULL);
    assert_int_equal(budget_set_target(&r->budget, problem, NULL, NULL, NULL), GPB_OK);
    assert_int_equal(prover_init(&r->best, &r->where, &r->budget, NULL), GPB_OK);
    assert_int_equal(iterate_init(&r->point, r->where.numeric.n, NULL), GPB_OK);
    assert_int_equal(splitting_init(&r->solver, &r->where.numeric, GPB_RELAXATION_CUTS, NULL),
                     GPB_OK);
}

static void rig_free(rig *r)
{
    splitting_free(&r->solver);
    iterate_free(&r->point);
    prover_free(&r->best);
    budget_free(&r->budget);
    contraction_free(&r->where);
}

/* Rounds of inequalities for so many iterations or, with 0, convergence on those that it has. */
static size_t run(rig *r, size_t rounds_for)
{
    const size_t before = r->budget.iterations;
    random_stream random = {1};
    method_request request = {.problem = r->where.problem,
                              .tolerance = TOLERANCE,
                              .budget = &r->budget,
                              .best = &r->best,
                              .point = &r->point};
    budget_start_stage(&r->budget,
                       (stage_limits){.until = UNTIL_THE_DEADLINE,
                                      .iterations = rounds_for > 0 ? rounds_for : GPB_UNLIMITED});
    assert_int_equal(rounds_for > 0 ? fast_strengthen(&request, &r->solver, &random, NULL)
                                    : fast_converge(&request, &r->solver, KEEP_INEQUALITIES, NULL),
                     GPB_OK);
    assert_true(rounds_for > 0 || request.solved);
    return r->budget.iterations - before;
}

typedef struct tally {
    size_t warm, cold;
} tally;

/* Converges, and so does a cold solver of the same case with the same inequalities. */
static void race(rig *warm, const decision *path, size_t depth, tally *counts)
{
    rig cold;
    rig_init(&cold, warm->where.problem, path, depth);
    const pool *list = &warm->solver.inequalities;
    assert_true(list->count > N);
    for (size_t k = 0; k < list->count; k++) {
        assert_int_equal(pool_take(&cold.solver.inequalities, list, k, 0, NULL), GPB_OK);
    }
    assert_int_equal(splitting_renew(&cold.solver, GPB_RELAXATION_CUTS, NULL), GPB_OK);
    counts->warm += run(warm, 0);
    counts->cold += run(&cold, 0);
    assert_true(fabs(warm->point.value - cold.point.value) <= 2 * TOLERANCE * cold.point.value);
    rig_free(&cold);
}

static void expect_gain(const char *what, tally counts)
{
    print_message("established: %s took %zu iterations, against %zu from cold\n", what, counts.warm,
                  counts.cold);
    assert_true((double)counts.warm <= CLEARLY_FEWER * (double)counts.cold);
}

static void race_as_a_child(const rig *parent, decision step, tally *counts)
{
    rig child;
    rig_init(&child, parent->where.problem, &step, 1);
    const parent_state from = {&parent->point, N, child.where.class_of,
                               splitting_step_size(&parent->solver)};
    assert_int_equal(splitting_warm_start(&child.solver, &from, NULL), GPB_OK);
    race(&child, &step, 1, counts);
    rig_free(&child);
}

static void a_solver_goes_on_from_where_it_was(void **state)
{
    (void)state;
    tally continued = {0};
    tally children = {0};
    for (size_t k = 0; k < PROBLEMS; k++) {
        instance posed = pose(k);
        random_stream random = {k};
        renewal more = {.depth = LOOK_QUICKLY, .random = &random, .effort = 1};
        rig root;
        rig_init(&root, posed.problem, NULL, 0);
        assert_int_equal(run(&root, 70), 70);
        assert_int_equal(renew_inequalities(&more, &root.solver, root.point.X, NULL), GPB_OK);
        assert_true(more.added >= N / 2);
        race(&root, NULL, 0, &continued);
        race_as_a_child(&root, (decision){3, 17, true}, &children);
        race_as_a_child(&root, (decision){3, 17, false}, &children);
        rig_free(&root);
        instance_free(&posed);
    }
    expect_gain("solves that were stopped, given more inequalities and continued", continued);
    expect_gain("the children of a split, contracted from their parent,", children);
}

static bool count_rounds_steps(const gpb_progress *progress, void *context)
{
    size_t *count = context;
    *count +=
        progress->phase == GPB_PHASE_RELAXATION && progress->relaxation == GPB_RELAXATION_CUTS;
    return true;
}

/* Returns all the iterations, and adds those with the cuts to `with_cuts`. */
static size_t audit_from(gpb_relaxation first, const gpb_problem *problem, const char *claim,
                         size_t *with_cuts)
{
    gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
    options.progress = count_rounds_steps;
    options.context = with_cuts;
    options.heuristic = GPB_HEURISTIC_NONE;
    options.relaxation = first;
    gpb_verdict verdict = GPB_VERDICT_FALSE;
    gpb_result *result = NULL;
    assert_int_equal(gpb_audit_claim(problem, claim, &options, &verdict, &result, NULL), GPB_OK);
    assert_int_equal(verdict, GPB_VERDICT_PROVED);
    assert_int_equal(summary_of(result)->relaxation, GPB_RELAXATION_CUTS);
    const size_t iterations = summary_of(result)->iterations;
    gpb_result_free(result);
    return iterations;
}

/* The claim is a little above what DNN proves. The cold stages are DNN to the audit's tolerance,
 * and an audit that starts with the cuts. */
static void an_audit_keeps_its_solver_between_stages(void **state)
{
    (void)state;
    tally counts = {0};
    tally cuts = {0};
    size_t first_stages = 0;
    for (size_t k = 0; k < PROBLEMS; k++) {
        const gpb_generate_options sparse = {
            .family = GPB_FAMILY_RAND, .vertices = 60, .density = 0.08, .seed = 1 + k};
        instance posed = instance_generate(sparse, 2, NULL);
        gpb_solve_options options = GPB_SOLVE_OPTIONS_INIT;
        options.heuristic = GPB_HEURISTIC_NONE;
        options.tolerance = 1e-5;
        gpb_result *result = NULL;
        assert_int_equal(gpb_solve(posed.problem, &options, &result, NULL), GPB_OK);
        char claim[SAMPLE_TEXT];
        SET(claim, "%.0f", 1.03 * strtod(summary_of(result)->lower_bound, NULL));
        first_stages += summary_of(result)->iterations;
        counts.cold += audit_from(GPB_RELAXATION_CUTS, posed.problem, claim, &cuts.cold);
        counts.warm += audit_from(GPB_RELAXATION_DNN, posed.problem, claim, &cuts.warm);
        gpb_result_free(result);
        instance_free(&posed);
    }
    print_message("established: audits that moved on from DNN to the cuts took %zu iterations, "
                  "against %zu for cold stages, and with the cuts %zu against %zu\n",
                  counts.warm, first_stages + counts.cold, cuts.warm, cuts.cold);
    assert_true((double)cuts.warm <= CLEARLY_FEWER * (double)cuts.cold);
    assert_true((double)counts.warm <= CLEARLY_FEWER * (double)(first_stages + counts.cold));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_solver_goes_on_from_where_it_was),
        cmocka_unit_test(an_audit_keeps_its_solver_between_stages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
