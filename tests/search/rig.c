#include "tests/search/rig.h"

void rig_open(rig *r, instance made, size_t groups)
{
    const gpb_problem *problem = made.problem;
    workspace *space = &r->space;
    r->made = made;
    trial_init(&r->t, problem, GPB_HEURISTIC_SEARCH);
    trial_plant(&r->t, groups);
    *space = (workspace){.run = effort_start(&r->t.request, &r->t.best), .draft = r->draft};
    assert_int_equal(packer_init(&space->pack, problem, problem->groups, NULL), GPB_OK);
    assert_int_equal(network_init(&space->net, problem, NULL), GPB_OK);
    assert_int_equal(
        grouping_init(&space->state, &space->net, problem->groups, problem->load_limit, NULL),
        GPB_OK);
    assert_int_equal(walker_init(&r->walk, &space->run, &space->state, NULL), GPB_OK);
    for (size_t v = 0; v < problem->n; v++) {
        r->draft[v] = v % groups;
    }
    workspace_assign(space, space->draft);
}

void rig_close(rig *r)
{
    walker_free(&r->walk);
    grouping_free(&r->space.state);
    network_free(&r->space.net);
    packer_free(&r->space.pack);
    trial_free(&r->t);
    instance_free(&r->made);
}
