#include "cli/audit/line_audit.h"

#include "base/memory.h"
#include "cli/audit/checker_process.h"

const option_group TRUST_OPTIONS = {
    "Checking certificates",
    (const option_spec[]){
        {"second-opinion", NULL, "gpbound-check-verified must accept them too"},
        {"no-limits", NULL, "check them however long that takes"},
        {0},
    },
};

gpb_status line_audit_prepare(const arguments *line, line_audit *audit, gpb_error *error)
{
    *audit = (line_audit){.request = GPB_AUDIT_REQUEST_INIT};
    TRY(run_prepare(line, &audit->run, error));
    return claim_options(line, audit->run.loaded.graph, &audit->request, &audit->given_partition,
                         error);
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
