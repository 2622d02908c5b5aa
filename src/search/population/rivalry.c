#include "search/population/rivalry.h"

#include "search/annealing/squeeze.h"
#include "search/population/style.h"
#include "search/tabu/tabu.h"

static const double GREATEST_LEAD = 8; /* of one engine's due over the other's */

/* Steps for each vertex that a turn of tabu search can take: with fewer than the least it is
 * ruled out, and with the even number it starts level with annealing. */
static const double LEAST_REACH = 3;
static const double EVEN_REACH = 5;
static const double UNEQUAL_STEPS = 4; /* steps under unequal loads that are worth one step */

/* Beyond so many vertices, a sparse graph favours annealing, which can move whole clusters. */
static const double SPARSE_VERTICES = 100;

/* Annealing is hard to beat where it needs no swaps, where it must fit unequal loads exactly, and
 * where it can squeeze them. */
static double promise_of_tabu(const workshop *shop, double turn)
{
    const size_t n = shop->net.n;
    const double step = tabu_step_work(n, grouping_likely_groups(&shop->state));
    const double reach = turn / (step * (double)n) / (shop->net.equal_loads ? 1 : UNEQUAL_STEPS);
    if (reach < LEAST_REACH) {
        return 0;
    }
    const bool must_fit = !shop->net.equal_loads && grouping_is_tight(&shop->state);
    if (must_fit || squeeze_suits(&shop->state) || grouping_groups_needed(&shop->state) <= 1) {
        return 0.5;
    }
    const double promise = fmin(2, sqrt(reach / EVEN_REACH));
    return style_is_sparse(&shop->net) ? promise * fmin(1, SPARSE_VERTICES / (double)n) : promise;
}

rivalry rivalry_start(const workshop *shop, double turn)
{
    return (rivalry){
        .turn = turn,
        .promise = {[ENGINE_TABU] = promise_of_tabu(shop, turn), [ENGINE_ANNEALING] = 1}};
}

/* In proportion to the successes for each turn. The promise and a few turns are counted in
 * advance, so that the first results do not decide everything. */
static double merit(const rivalry *race, engine e)
{
    return (race->promise[e] + race->successes[e]) / (4 + race->turns[e]);
}

engine rivalry_next(rivalry *race, const effort *run)
{
    const double ratio = merit(race, ENGINE_TABU) / merit(race, ENGINE_ANNEALING);
    const double lead = fmin(GREATEST_LEAD, fmax(1 / GREATEST_LEAD, ratio * ratio));
    const bool tabu_is_due =
        race->promise[ENGINE_TABU] > 0 &&
        race->turns[ENGINE_TABU] + 0.5 < lead * (race->turns[ENGINE_ANNEALING] + 0.5);
    race->current = tabu_is_due ? ENGINE_TABU : ENGINE_ANNEALING;
    race->since = run->work;
    return race->current;
}

void rivalry_score(rivalry *race, const effort *run, bool better, double cut)
{
    const engine own = race->current;
    const running_mean rival = race->cuts[own == ENGINE_TABU ? ENGINE_ANNEALING : ENGINE_TABU];
    race->turns[own] += (run->work - race->since) / race->turn;
    race->successes[own] += better && rival.tries > 0 && cut <= running_value(rival);
    running_add(&race->cuts[own], cut);
}
