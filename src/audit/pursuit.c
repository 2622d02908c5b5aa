#include "audit/pursuit.h"

#include "audit/claim.h"
#include "base/error.h"
#include "solve/result.h"

static const double CLAIM_SECONDS = 120;

static gpb_status pursue_claim(const gpb_problem *problem, const gpb_audit_request *request,
                               gpb_solve_options options, gpb_result **result, gpb_error *error)
{
    char opposite[GPB_NUMBER_SIZE];
    if (request->claim == NULL) {
        TRY(claim_against_cut(problem, request->claim_cut, opposite, error));
    }
    if (options.time_limit == 0) {
        options.time_limit = CLAIM_SECONDS;
    }
    claim_finding found;
    TRY(claim_audit(problem, request->claim != NULL ? request->claim : opposite, &options, &found,
                    error));
    *result = found.result;
    found.result->summary.relaxation = found.relaxation;
    return GPB_OK;
}

gpb_status pursuit_run(const gpb_problem *problem, const gpb_audit_request *request,
                       gpb_solve_options options, gpb_result **result, gpb_error *error)
{
    if (request->partition != NULL) {
        options.start = request->partition;
    }
    if (request->claim != NULL || request->claim_cut != NULL) {
        return pursue_claim(problem, request, options, result, error);
    }
    if (request->partition != NULL && !request->search) {
        options.heuristic = GPB_HEURISTIC_NONE;
    }
    TRY(gpb_solve(problem, &options, result, error));
    (*result)->summary.relaxation = options.relaxation;
    return GPB_OK;
}
