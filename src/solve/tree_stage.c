/* The stage that branches, and the certificates that it goes on from. */
#include "base/error.h"
#include "proof/certificate_read.h"
#include "solve/solving.h"
#include "tree/shares.h"
#include "tree/tree.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>

/* If this fails there is no tree, and the proof without splits stands. */
static gpb_status plant_tree(solving *run, gpb_error *error)
{
    proof_tree *tree = &run->result->tree;
    gpb_status status = proof_tree_init(tree, run->problem, run->options.checkpoint, error);
    if (status == GPB_OK) {
        status = proof_tree_offer(tree, tree->root, run->result->best.proof, error);
    }
    if (status != GPB_OK) {
        proof_tree_free(tree);
    }
    return status;
}

static gpb_status grow_tree(solving *run, gpb_error *error)
{
    gpb_result *result = run->result;
    const bool warm = result->tree.root == NULL && run->solver.state.n > 0;
    if (result->tree.root == NULL) {
        TRY(plant_tree(run, error));
    }
    const tree_request request = {.options = &run->options,
                                  .budget = &run->budget,
                                  .saves = &run->saves,
                                  .proof = &result->tree,
                                  .partition = &result->partition,
                                  .root_point = warm ? run->point : NULL,
                                  .step_size = warm ? splitting_step_size(&run->solver.state) : 0,
                                  .by_flows = solving_uses_flows(run)};
    fast_solver_free(&run->solver);
    result->relaxation_solved = false;
    if (!request.by_flows) {
        result->point.value = run->point->value = NAN;
        run->budget.progress.relaxation = GPB_RELAXATION_CUTS;
    }
    run->branched = true;
    TRY(tree_run(&request, error));
    return warm && run->point == &run->on_classes ? solving_collect(run, error) : GPB_OK;
}

gpb_status solving_branch(solving *run, gpb_error *error)
{
    if (solving_is_over(run)) {
        return GPB_OK;
    }
    budget_start_stage(&run->budget, (stage_limits){.iterations = GPB_UNLIMITED});
    if (!tree_fits(&run->budget)) {
        return GPB_OK;
    }
    gpb_error failure;
    const gpb_status status = grow_tree(run, &failure);
    return solving_outlive_write(run, status, &failure, error);
}

/* The time limit does not count yet, as a run that gave up here would have nothing to show. */
static bool reading_may_go_on(void *context)
{
    budget *limits = context;
    (void)budget_report(limits, progress_blank(GPB_PHASE_TREE));
    return limits->outcome != GPB_OUTCOME_INTERRUPTED;
}

static certificate_target reading_into(solving *run, proof_node *root)
{
    return (certificate_target){&run->result->tree, root, &run->result->partition,
                                reading_may_go_on, &run->budget};
}

/* Whether the run is to replace another file than the one that it resumes. */
static bool replaces_another_file(const gpb_solve_options *options)
{
    struct stat resumed;
    struct stat replaced;
    return options->checkpoint != NULL && stat(options->checkpoint, &replaced) == 0 &&
           S_ISREG(replaced.st_mode) &&
           (stat(options->resume, &resumed) != 0 || resumed.st_dev != replaced.st_dev ||
            resumed.st_ino != replaced.st_ino);
}

/* An earlier run of the same command may have got further. A file that is no certificate of this
 * problem is just replaced, as any output is. One that cannot be read may be the work of days. */
static gpb_status take_in_earlier_work(solving *run, gpb_error *error)
{
    proof_tree *tree = &run->result->tree;
    proof_node *other = NULL;
    TRY(proof_node_new(&other, error));
    const certificate_target earlier = reading_into(run, other);
    certificate_file file;
    gpb_status status = certificate_open(&file, run->options.checkpoint, &earlier, error);
    status = status == GPB_OK ? certificate_read_proof(&file) : status;
    const bool is_foreign = status == GPB_ERROR_INPUT && !file.unreadable;
    certificate_close(&file);
    if (status == GPB_OK) {
        shares_absorb(tree, &other, share_of(&run->options));
    }
    proof_node_free(tree, other);
    return is_foreign ? GPB_OK : status;
}

/* So that one command can both start a run and go on with it. */
static bool resumes_its_own_first_run(const gpb_solve_options *options)
{
    struct stat file;
    return options->checkpoint != NULL && strcmp(options->checkpoint, options->resume) == 0 &&
           options->shares <= 1 && stat(options->resume, &file) != 0 && errno == ENOENT;
}

gpb_status solving_resume(solving *run, gpb_error *error)
{
    const gpb_solve_options *options = &run->options;
    gpb_result *result = run->result;
    if (options->resume == NULL || resumes_its_own_first_run(options)) {
        return GPB_OK;
    }
    run->budget.progress.relaxation =
        solving_uses_flows(run) ? GPB_RELAXATION_FLOW : GPB_RELAXATION_CUTS;
    TRY(proof_tree_init(&result->tree, run->problem, options->checkpoint, error));
    const certificate_target resumed = reading_into(run, result->tree.root);
    TRY(certificate_read(options->resume, &resumed, error));
    const best_partition *known = &result->partition;
    TRY(shares_deal(&result->tree, share_of(options).count,
                    known->found ? known->cut : run->budget.wanted.impossible, error));
    TRY(replaces_another_file(options) ? take_in_earlier_work(run, error) : GPB_OK);
    run->resumed = true;
    return GPB_OK;
}
