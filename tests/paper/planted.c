#include "tests/paper/planted.h"

#include "base/error.h"

void check_near(double value, double expected, double tolerance, const char *what, int line)
{
    if (!(fabs(value - expected) <= tolerance)) {
        fail_msg("line %d: %s is %.12g, and not %.12g", line, what, value, expected);
    }
}

/* X has the null vector z = (1, -1, 1), and Z = 2 z z'. */
static const double X[PLANTED_LENGTH] = {1, 1, 0, 1, 2, 1, 0, 1, 1, 3, 0};
static const double Z[PLANTED_LENGTH] = {2, -2, 2, -2, 2, -2, 2, -2, 2, 0, 1};
static const double S[PLANTED_LENGTH] = {0, 0, 0.75, 0, 0, 0, 0.75, 0, 0, -0.25, 0};
static const double y[] = {1, -2};
static const double v[] = {1.5, -0.5, 0};
static const double s[] = {1, 2, 2};

static gpb_status state_problem(gpb_sdp *sdp, gpb_error *error)
{
    static const struct {
        gpb_sdp_entry entries[2];
        size_t count;
        double lower, upper;
    } rows[] = {
        {{{0, 0, 0, 1}, {1, 0, 0, 1}}, 2, 4, 4},
        {{{0, 2, 2, 1}, {1, 1, 1, 1}}, 2, 1, 5},
        {{{0, 1, 1, 1}}, 1, 2, 2},
        {{{0, 1, 0, 1}}, 1, -HUGE_VAL, 2},
        {{{0, 0, 0, 1}, {0, 2, 2, 1}}, 2, -1, 10},
    };
    /* C = A*y + B*v + S + Z. */
    static const gpb_sdp_entry C[] = {{0, 0, 0, 3},  {0, 0, 1, -2.5}, {0, 0, 2, 2.75},
                                      {0, 1, 2, -2}, {0, 2, 2, 3.5},  {1, 0, 0, 0.75},
                                      {1, 1, 1, 2.5}};
    TRY(gpb_sdp_set_objective(sdp, C, LENGTH(C), error));
    for (size_t i = 0; i < LENGTH(rows); i++) {
        TRY(gpb_sdp_add_constraint(sdp, rows[i].entries, rows[i].count, rows[i].lower,
                                   rows[i].upper, error));
    }
    TRY(gpb_sdp_bound_all(sdp, -4, 6, error));
    TRY(gpb_sdp_bound_entry(sdp, 0, 2, 0, 0, HUGE_VAL, error));
    return gpb_sdp_bound_entry(sdp, 1, 0, 0, -HUGE_VAL, 3, error);
}

gpb_status planted_new(gpb_sdp **sdp, gpb_error *error)
{
    static const gpb_sdp_block blocks[] = {{3, false}, {2, true}};
    TRY(gpb_sdp_new(blocks, LENGTH(blocks), sdp, error));
    return state_problem(*sdp, error);
}

int planted_open(void **state)
{
    planted_run *run = *state = test_calloc(1, sizeof *run);
    assert_ok(planted_new(&run->sdp, NULL));
    run->form = &run->sdp->form;
    assert_ok(point_init(&run->point, PLANTED_LENGTH, LENGTH(y), LENGTH(v), NULL));
    assert_ok(point_init(&run->optimum, PLANTED_LENGTH, LENGTH(y), LENGTH(v), NULL));
    memcpy(run->optimum.X, X, sizeof X);
    memcpy(run->optimum.Z, Z, sizeof Z);
    memcpy(run->optimum.S, S, sizeof S);
    memcpy(run->optimum.y, y, sizeof y);
    memcpy(run->optimum.ybar, v, sizeof v);
    memcpy(run->optimum.v, v, sizeof v);
    memcpy(run->optimum.s, s, sizeof s);
    assert_ok(admm_init(&run->solver, run->form, &run->point, GPB_STEP_ADAPTIVE, NULL));
    return 0;
}

int planted_close(void **state)
{
    planted_run *run = *state;
    admm_free(&run->solver);
    point_free(&run->point);
    point_free(&run->optimum);
    gpb_sdp_free(run->sdp);
    test_free(run);
    return 0;
}

static gpb_status never_enough(void *context, bool *enough, gpb_error *error)
{
    (void)context;
    (void)error;
    *enough = false;
    return GPB_OK;
}

void iterate_up_to(admm *solver, size_t count, double tolerance)
{
    budget limits;
    budget_init(&limits, 0, count, NULL, NULL);
    assert_ok(admm_run(solver, tolerance, &limits, (admm_observer){never_enough, NULL}, NULL));
    budget_free(&limits);
}

small_problem small_problem_new(const char *weights, size_t parts, const char *capacity,
                                int exponent)
{
    static const int list[][3] = {{0, 1, 90}, {0, 2, 40}, {0, 6, 70}, {1, 2, 60}, {1, 4, -30},
                                  {2, 3, 80}, {3, 4, 50}, {3, 6, 20}, {4, 5, 90}, {5, 6, 60}};
    char edge_text[LENGTH(list)][32];
    gpb_edge edges[LENGTH(list)];
    for (size_t e = 0; e < LENGTH(list); e++) {
        (void)snprintf(edge_text[e], sizeof edge_text[e], "%de%d", list[e][2], exponent);
        edges[e] = (gpb_edge){(size_t)list[e][0], (size_t)list[e][1], edge_text[e]};
    }
    char digits[SMALL_ORDER][2] = {""};
    const char *vertex_text[SMALL_ORDER];
    for (size_t i = 0; i < SMALL_ORDER; i++) {
        digits[i][0] = weights[i];
        vertex_text[i] = digits[i];
    }
    gpb_graph *graph = NULL;
    assert_ok(gpb_graph_new(SMALL_ORDER, edges, LENGTH(edges), vertex_text, &graph, NULL));
    return instance_pose(graph, parts, capacity);
}

void small_problem_free(small_problem *small)
{
    instance_free(small);
}
