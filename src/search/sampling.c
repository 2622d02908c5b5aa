/* The outer loop of Algorithms 4, 5 and 6, with Algorithm 7 after each sample: the paper's
 * Hyp+2opt and Vc+2opt. The number of samples M is as many as the effort allows, and at least 1.
 *
 * b*_up is the incumbent's cut. Departure: Algorithm 6 never sets it; like the others, it must
 * start at +infinity, which here is an incumbent that is not yet `found`. */
#include "search/rounding.h"
#include "search/two_opt.h"
#include "search/workshop.h"

/* Of the budget, for packing a sample that did not fit in K groups. */
static const double PACKING_SHARE = 0.02;

static void take_samples(workshop *shop, rounder *rounding, two_opt *space, double share)
{
    effort *run = &shop->run;
    do {
        rounder_sample(rounding, run, shop->draft);
        if (packer_complete(&shop->pack, run, PACKING_SHARE * run->budget, shop->draft)) {
            effort_spend(run, grouping_assign(&shop->state, shop->draft));
            two_opt_improve(space, run, &shop->state);
            /* If b'_up = <C, X'> is below b*_up, then X* <- X' and b*_up <- b'_up */
            effort_offer(run, shop->state.group);
        }
    } while (effort_used(run) < share);
}

gpb_status sampling_run(workshop *shop, gpb_heuristic kind, double share, gpb_error *error)
{
    const heuristic_request *request = shop->run.request;
    rounder rounding;
    two_opt space = {0};
    gpb_status status = rounder_init(&rounding, kind, request, error);
    if (status == GPB_OK) {
        status = two_opt_init(&space, &shop->net, shop->state.groups, error);
    }
    if (status == GPB_OK) {
        take_samples(shop, &rounding, &space, share);
    }
    two_opt_free(&space);
    rounder_free(&rounding);
    return status;
}
