/* gpb_audit, with stand-ins for the checker and for the allocator. */
#include "base/memory.h"
#include "gpbound.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

enum { ORDER = 8, LONG_COMMENT = 65536 };

/* These three take the place of base/memory.c. */
static size_t allocations_left = SIZE_MAX;

void *memory_new(size_t count, size_t size)
{
    return allocations_left-- == 0 ? NULL : calloc(count + 1, size + (size == 0));
}

void *memory_resize(void *block, size_t count, size_t size)
{
    return allocations_left-- == 0 ? NULL : realloc(block, count * size + 1);
}

void memory_free(void *block)
{
    free(block);
}

typedef struct ring_fixture {
    gpb_graph *graph;
    gpb_problem *problem; /* its bisection, whose least cut is 2 */
    char path[32];        /* of a scratch file */
} ring_fixture;

static gpb_problem *pose(const gpb_graph *graph, size_t parts, const char *imbalance)
{
    gpb_problem_options options = GPB_PROBLEM_OPTIONS_INIT;
    options.parts = parts;
    options.imbalance = imbalance;
    gpb_problem *problem = NULL;
    assert_int_equal(gpb_problem_new(graph, &options, &problem, NULL), GPB_OK);
    return problem;
}

static int set_up(void **state)
{
    static ring_fixture ring = {.path = "/tmp/gpbound-test-XXXXXX"};
    gpb_edge edges[ORDER];
    for (size_t i = 0; i < ORDER; i++) {
        edges[i] = (gpb_edge){i, (i + 1) % ORDER, NULL};
    }
    assert_int_equal(gpb_graph_new(ORDER, edges, ORDER, NULL, &ring.graph, NULL), GPB_OK);
    ring.problem = pose(ring.graph, 2, NULL);
    *state = &ring;
    return close(mkstemp(ring.path));
}

static int tear_down(void **state)
{
    ring_fixture *ring = *state;
    gpb_problem_free(ring->problem);
    gpb_graph_free(ring->graph);
    return unlink(ring->path);
}

static gpb_finding *expect(const gpb_problem *problem, const gpb_audit_request *request,
                           gpb_verdict verdict, const char *reason)
{
    gpb_finding *found = NULL;
    assert_int_equal(gpb_audit(problem, request, NULL, &found, NULL), GPB_OK);
    if (found->verdict != verdict || strstr(found->reason, reason) == NULL) {
        fail_msg("%s: %s", gpb_verdict_name(found->verdict), found->reason);
    }
    return found;
}

static void group_numbers_are_labels(void **state)
{
    const ring_fixture *ring = *state;
    const size_t partitions[][ORDER] = {{0, 0, 0, 0, 1, 1, 1, 1},
                                        {1, 1, 1, 1, 2, 2, 2, 2},
                                        {9, 9, SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX, 9, 9}};
    gpb_audit_request request = GPB_AUDIT_REQUEST_INIT;
    for (size_t i = 0; i < sizeof partitions / sizeof *partitions; i++) {
        request.partition = partitions[i];
        gpb_finding *found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "and optimal");
        assert_string_equal(found->given_cut, "2");
        assert_int_equal(found->renumbered, i > 0);
        assert_null(found->outlook);
        gpb_finding_free(found);
    }
    request.partition = (const size_t[ORDER]){1, 2, 1, 2, 1, 2, 1, 2};
    gpb_finding *found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "at most 6 (75%)");
    assert_non_null(strstr(found->outlook, "smaller cut"));
    gpb_finding_free(found);
    request.search = true;
    found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "at most 6 (75%)");
    assert_string_equal(found->upper_bound, "2");
    gpb_finding_free(found);
}

static void the_imbalance_that_is_named_suffices(void **state)
{
    const ring_fixture *ring = *state;
    gpb_audit_request request = GPB_AUDIT_REQUEST_INIT;
    request.partition = (const size_t[ORDER]){1, 1, 3, 3, 3, 3, 2, 2};
    gpb_problem *even = pose(ring->graph, 3, NULL);
    gpb_finding *found = expect(even, &request, GPB_VERDICT_FALSE, "group 3 weighs 4");
    assert_string_equal(found->needed_capacity, "4");
    assert_string_equal(found->needed_imbalance, "33.4");
    assert_null(found->result);
    gpb_problem *enough = pose(ring->graph, 3, found->needed_imbalance);
    gpb_problem *too_little = pose(ring->graph, 3, "33.3");
    gpb_finding_free(expect(enough, &request, GPB_VERDICT_PROVED, "is feasible"));
    gpb_finding_free(expect(too_little, &request, GPB_VERDICT_FALSE, "an imbalance of 33.4%"));
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_FALSE, "it has 3 groups"));
    gpb_finding_free(found);
    gpb_problem_free(even);
    gpb_problem_free(enough);
    gpb_problem_free(too_little);
}

static void claims_are_judged_together(void **state)
{
    const ring_fixture *ring = *state;
    gpb_audit_request request = GPB_AUDIT_REQUEST_INIT;
    gpb_finding_free(expect(ring->problem, NULL, GPB_VERDICT_PROVED, "the bounds meet"));
    request.claim_cut = "1.5";
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_FALSE, "below the lower bound"));
    request.claim = ".2e1";
    gpb_finding_free(
        expect(ring->problem, &request, GPB_VERDICT_FALSE,
               "the claimed cut is below the lower bound; the lower bound reaches the claim"));
    request.claim_cut = "2";
    gpb_finding *found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "the claimed cut");
    assert_string_equal(found->claim, "2");
    assert_false(found->stopped_at_claim);
    gpb_finding_free(found);
    request.claim = "0";
    found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "reaches the claim");
    assert_true(found->stopped_at_claim);
    gpb_finding_free(found);
}

typedef struct mock_checker {
    gpb_check_answer early; /* to every piece but the last */
    gpb_check_answer final;
    size_t bytes;
    bool ended;
} mock_checker;

static gpb_status answer_as_told(const gpb_check_piece *piece, void *context,
                                 gpb_check_answer *answer, gpb_error *error)
{
    mock_checker *mock = context;
    assert_false(mock->ended);
    mock->bytes += piece->length;
    mock->ended = piece->last;
    *answer = piece->last ? mock->final : mock->early;
    (void)snprintf(error->message, sizeof error->message, "a rule is broken");
    return GPB_OK;
}

/* Writes the ring's statement after a comment of `padding` bytes, and returns the size. */
static size_t write_statement(const ring_fixture *ring, int groups, int padding)
{
    FILE *stream = fopen(ring->path, "w");
    assert_non_null(stream);
    const int size =
        fprintf(stream,
                "#%*s\ngpbound-certificate 3 vertices 8 groups %d capacity 4 weights 1 1 1 1 1 1 1 "
                "1 unit 10 edges 8 1 2 10 2 3 10 3 4 10 4 5 10 5 6 10 6 7 10 7 8 10 1 8 10 # lower "
                "9\nsplit 1 2 lower 15 upper 40 end\n",
                padding, "", groups);
    assert_int_equal(fclose(stream), 0);
    return (size_t)size;
}

static gpb_audit_request certificate_request(const ring_fixture *ring, mock_checker *mock)
{
    gpb_audit_request request = GPB_AUDIT_REQUEST_INIT;
    request.certificate = ring->path;
    request.checker = answer_as_told;
    request.checker_context = mock;
    return request;
}

static void a_piece_may_end_anywhere(void **state)
{
    const ring_fixture *ring = *state;
    for (int padding = LONG_COMMENT - 210; padding < LONG_COMMENT; padding++) {
        const size_t size = write_statement(ring, 2, padding);
        mock_checker mock = {.final = GPB_CHECK_VALID};
        const gpb_audit_request request = certificate_request(ring, &mock);
        gpb_finding *found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "is valid");
        assert_string_equal(found->lower_bound, "1.5");
        assert_string_equal(found->upper_bound, "4");
        assert_true(found->checked);
        assert_int_equal(mock.bytes, size);
        gpb_finding_free(found);
    }
}

static void only_a_final_acceptance_counts(void **state)
{
    const ring_fixture *ring = *state;
    const struct {
        mock_checker mock;
        const char *reason;
    } cases[] = {
        {{.final = GPB_CHECK_INVALID}, "a rule is broken"},
        {{.early = GPB_CHECK_INVALID, .final = GPB_CHECK_VALID}, "a rule is broken"},
        {{.early = GPB_CHECK_VALID}, "interrupted"},
        {{.early = GPB_CHECK_STOPPED, .final = GPB_CHECK_VALID}, "interrupted"},
    };
    (void)write_statement(ring, 2, 0);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        mock_checker mock = cases[i].mock;
        const gpb_audit_request request = certificate_request(ring, &mock);
        gpb_finding *found =
            expect(ring->problem, &request, GPB_VERDICT_NOT_PROVED, cases[i].reason);
        assert_null(found->lower_bound);
        assert_false(found->checked);
        gpb_finding_free(found);
    }
}

static void the_problem_is_compared_before_the_checker_sees_it(void **state)
{
    const ring_fixture *ring = *state;
    (void)write_statement(ring, 3, 0);
    mock_checker mock = {.final = GPB_CHECK_VALID};
    const gpb_audit_request request = certificate_request(ring, &mock);
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_NOT_PROVED, "another problem"));
    assert_int_equal(mock.bytes, 0);
}

static void a_partition_refutes_a_claim_whatever_the_certificate(void **state)
{
    const ring_fixture *ring = *state;
    (void)write_statement(ring, 3, 0);
    mock_checker mock = {.final = GPB_CHECK_VALID};
    gpb_audit_request request = certificate_request(ring, &mock);
    request.partition = (const size_t[ORDER]){0, 0, 0, 0, 1, 1, 1, 1};
    request.claim = "2.1";
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_FALSE, "cuts less than"));
    request.claim = "2";
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_NOT_PROVED, "another problem"));
}

static void the_audits_own_certificate_can_be_checked(void **state)
{
    const ring_fixture *ring = *state;
    mock_checker mock = {.final = GPB_CHECK_VALID};
    gpb_audit_request request = certificate_request(ring, &mock);
    request.certificate = NULL;
    request.check_result = true;
    gpb_finding *found = expect(ring->problem, &request, GPB_VERDICT_PROVED, "the bounds meet");
    assert_true(found->checked && mock.ended && mock.bytes > 0);
    gpb_finding_free(found);

    mock = (mock_checker){.final = GPB_CHECK_INVALID};
    assert_int_equal(gpb_audit(ring->problem, &request, NULL, &found, NULL), GPB_ERROR_NUMERICAL);
    request.checker = NULL;
    assert_int_equal(gpb_audit(ring->problem, &request, NULL, &found, NULL), GPB_ERROR_INPUT);
    assert_null(found);
}

static void an_earlier_audit_is_judged_by_its_evidence_alone(void **state)
{
    const ring_fixture *ring = *state;
    (void)write_statement(ring, 2, 0);
    mock_checker mock = {.final = GPB_CHECK_VALID};
    gpb_audit_request request = certificate_request(ring, &mock);
    request.claim = "2";
    request.earlier = &(const gpb_outcome){GPB_OUTCOME_TIME_LIMIT};
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_NOT_PROVED, "the time limit"));
    request.certificate = NULL;
    gpb_finding_free(expect(ring->problem, &request, GPB_VERDICT_NOT_PROVED, "no certificate"));
}

static void any_allocation_may_fail(void **state)
{
    const ring_fixture *ring = *state;
    (void)write_statement(ring, 2, 0);
    size_t failures = 0;
    for (gpb_status status = GPB_ERROR_MEMORY; status != GPB_OK; failures++) {
        gpb_finding *found = NULL;
        mock_checker mock = {.final = GPB_CHECK_VALID};
        gpb_audit_request request = certificate_request(ring, &mock);
        request.partition = (const size_t[ORDER]){1, 1, 1, 1, 2, 2, 2, 2};
        allocations_left = failures;
        status = gpb_audit(ring->problem, &request, NULL, &found, NULL);
        allocations_left = SIZE_MAX;
        assert_int_equal(status, found != NULL ? GPB_OK : GPB_ERROR_MEMORY);
        assert_true(found == NULL || found->verdict == GPB_VERDICT_PROVED);
        gpb_finding_free(found);
    }
    assert_true(failures > 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(group_numbers_are_labels),
        cmocka_unit_test(the_imbalance_that_is_named_suffices),
        cmocka_unit_test(claims_are_judged_together),
        cmocka_unit_test(a_piece_may_end_anywhere),
        cmocka_unit_test(only_a_final_acceptance_counts),
        cmocka_unit_test(the_problem_is_compared_before_the_checker_sees_it),
        cmocka_unit_test(a_partition_refutes_a_claim_whatever_the_certificate),
        cmocka_unit_test(the_audits_own_certificate_can_be_checked),
        cmocka_unit_test(an_earlier_audit_is_judged_by_its_evidence_alone),
        cmocka_unit_test(any_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
