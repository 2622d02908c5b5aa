#include "tests/search/rig.h"

void rig_open(rig *r, instance made, size_t groups)
{
    const gpb_problem *problem = made.problem;
    workshop *shop = &r->shop;
    r->made = made;
    trial_init(&r->t, problem, GPB_HEURISTIC_SEARCH);
    trial_plant(&r->t, groups);
    *shop = (workshop){.run = effort_start(&r->t.request, &r->t.best), .draft = r->draft};
    assert_int_equal(network_init(&shop->net, problem, NULL), GPB_OK);
    assert_int_equal(
        grouping_init(&shop->state, &shop->net, problem->groups, problem->load_limit, NULL),
        GPB_OK);
    assert_int_equal(walker_init(&r->walk, &shop->run, &shop->state, NULL), GPB_OK);
    for (size_t v = 0; v < problem->n; v++) {
        r->draft[v] = v % groups;
    }
    workshop_adopt_draft(shop);
}

void rig_close(rig *r)
{
    walker_free(&r->walk);
    grouping_free(&r->shop.state);
    network_free(&r->shop.net);
    trial_free(&r->t);
    instance_free(&r->made);
}
