#include "cli/audit/line_audit.h"

#include "base/memory.h"
#include "cli/audit/checker_process.h"

const option_group CLAIM_OPTIONS = {
    "What to audit",
    (const option_spec[]){
        {"claim", "VALUE", "the claim that no cut is below VALUE"},
        {"claim-cut", "VALUE", "the claim that some partition cuts at most VALUE"},
        {"given-partition", "FILE", "a partition, as METIS and KaHIP write it"},
        {"given-certificate", "FILE", "a certificate, said to be about this problem"},
        {0},
    },
};

const option_group TRUST_OPTIONS = {
    "Checking certificates",
    (const option_spec[]){
        {"second-opinion", NULL, "gpbound-check-verified must accept them too"},
        {"no-limits", NULL, "check them however long that takes"},
        {0},
    },
};

bool line_puts_forward(const arguments *line)
{
    bool anything = false;
    for (const option_spec *spec = CLAIM_OPTIONS.options; spec->name != NULL; spec++) {
        anything = anything || option_given(line, spec->name);
    }
    return anything;
}

static gpb_status read_partition(const char *path, line_audit *audit, gpb_error *error)
{
    const gpb_graph *graph = audit->run.loaded.graph;
    audit->given_partition = NEW(size_t, gpb_graph_describe(graph)->vertices);
    if (audit->given_partition == NULL) {
        return FAIL_MEMORY(error);
    }
    audit->request.partition = audit->given_partition;
    return gpb_partition_read(graph, path, audit->given_partition, error);
}

gpb_status line_audit_prepare(const arguments *line, line_audit *audit, gpb_error *error)
{
    *audit = (line_audit){.request = GPB_AUDIT_REQUEST_INIT};
    gpb_audit_request *request = &audit->request;
    request->claim = option_text(line, "claim");
    request->claim_cut = option_text(line, "claim-cut");
    request->certificate = option_text(line, "given-certificate");
    request->search = option_given(line, "heuristic") || option_given(line, "heuristic-time");
    request->keep_relaxation = option_given(line, "relaxation");
    TRY(run_prepare(line, &audit->run, error));
    const char *partition = option_text(line, "given-partition");
    return partition != NULL ? read_partition(partition, audit, error) : GPB_OK;
}

gpb_status line_audit_judge(line_audit *audit, gpb_error *error)
{
    solver_run *run = &audit->run;
    gpb_finding_free(audit->finding);
    /* Ctrl-C ends a run with a result, whose certificate is then still to be checked. */
    checker_team team = checkers_for(run->line, audit->request.certificate != NULL);
    gpb_audit_request request = audit->request;
    request.checker = checkers_feed;
    request.checker_context = &team;
    const gpb_status status =
        gpb_audit(run->loaded.problem, &request, &run->options, &audit->finding, error);
    checkers_dismiss(&team);
    monitor_clear(&run->follower);
    run->result = status == GPB_OK ? audit->finding->result : NULL;
    run->stopped_at_claim = status == GPB_OK && audit->finding->stopped_at_claim;
    return status;
}

void line_audit_free(line_audit *audit)
{
    audit->run.result = NULL;
    gpb_finding_free(audit->finding);
    run_free(&audit->run);
    memory_free(audit->given_partition);
}
