#include "flow/flow_packing.h"

#include "base/error.h"
#include "base/memory.h"
#include "flow/tuning.h"

/* A search through fewer arcs is over before another thread has woken. */
static const double ARCS_WORTH_A_THREAD = 2000;

static gpb_status hire_visitors(packing *pack, size_t threads, gpb_error *error)
{
    const bool shared = threads > 1 && 2 * (double)pack->net.m >= ARCS_WORTH_A_THREAD;
    const size_t count = !shared ? 1 : threads < MOST_TEAM_MEMBERS ? threads : MOST_TEAM_MEMBERS;
    pack->visitors = NEW(visitor, count);
    if (pack->visitors == NULL) {
        return FAIL_MEMORY(error);
    }
    pack->visitor_count = count;
    for (size_t k = 0; k < count; k++) {
        TRY(routing_init(&pack->visitors[k].route, &pack->net, error));
        pack->visitors[k].sums = NEW(float, pack->net.m);
        if (pack->visitors[k].sums == NULL) {
            return FAIL_MEMORY(error);
        }
    }
    pack->crew = team_new(count);
    return GPB_OK;
}

gpb_status packing_init(packing *pack, const contraction *where, size_t threads, uint64_t seed,
                        gpb_error *error)
{
    *pack = (packing){.random = {seed}};
    TRY(flow_network_init(&pack->net, where, error));
    if (pack->net.m == 0) {
        return GPB_OK;
    }
    TRY(network_survey_take(&pack->net, &pack->random, &pack->survey, error));
    TRY(roots_init(&pack->roots, &pack->net, &pack->random, error));
    lengths_start(&pack->metric, &pack->net, pack->survey.uniform);
    pack->mean_yield = pack->survey.median_degree / 4;
    return hire_visitors(pack, threads, error);
}

void packing_free(packing *pack)
{
    team_free(pack->crew);
    for (size_t k = 0; k < pack->visitor_count; k++) {
        routing_free(&pack->visitors[k].route);
        memory_free(pack->visitors[k].sums);
    }
    memory_free(pack->visitors);
    roots_free(&pack->roots);
    flow_network_free(&pack->net);
}

/* ---- Memory ---- */

static double entry_allowance(size_t edges)
{
    return fmin(fmax(ENTRIES_PER_EDGE * (double)edges, LEAST_ENTRIES), MOST_ENTRIES);
}

size_t packing_entries(const packing *pack)
{
    size_t entries = 0;
    for (size_t k = 0; k < pack->roots.count; k++) {
        entries += pack->roots.items[k].count;
    }
    return entries;
}

/* The flows, and two leaves made from them. */
double packing_bytes(const gpb_problem *problem, size_t threads)
{
    const double n = (double)problem->n;
    const double m = (double)problem->graph->m;
    const double entries = fmin(n * m, ENTRIES_OVERRUN * entry_allowance(problem->graph->m));
    const double visitors = fmin(fmax((double)threads, 1), MOST_TEAM_MEMBERS);
    return 3 * sizeof(edge_flow) * entries + 100 * m + 64 * n + visitors * (24 * m + 48 * n);
}

/* ---- A round's roots ---- */

/* Memory allows some number of vertices in all balls together. If that is short, many small balls
 * yield more than a few large ones, and roots of high degree more than others. */
static gpb_status renew_roots(packing *pack, double expected, gpb_error *error)
{
    const network *net = &pack->net;
    const network_survey *survey = &pack->survey;
    root_set *roots = &pack->roots;
    const double n = (double)net->n;
    const double allowance = entry_allowance(net->m);
    roots_prune(roots, ENTRIES_OVERRUN * allowance);

    const double vertices = allowance / fmin(fmax((double)net->m / n, 1), 3);
    const double needed = fmax(NEEDED_ROOTS_PER_DEGREE * expected / survey->end_degree, 1);
    pack->most_weight = fmax(vertices / needed * survey->total_weight / n, SMALLEST_BALL * net->W);

    const double wanted =
        fmin(fmax(ROOTS_PER_DEGREE * expected / survey->median_degree, FEWEST_ROOTS), n);
    const double count = (double)roots->count;
    const double mean_entries = count > 0 ? (double)roots->entries / count : 0;
    const double fitting =
        pack->mean_ball > 0 ? fmin(vertices / pack->mean_ball, allowance / (1.3 * mean_entries + 1))
                            : fmin(vertices / n, 2 * FEWEST_ROOTS);
    const double allowed = fmin(wanted, fmax(fitting, 1));
    const size_t choices = pack->round > 1 ? (size_t)fmin(ceil(wanted / allowed), 8) : 1;
    return roots_add(roots, net, (size_t)fmax(allowed - count, 0), choices, error);
}

gpb_status packing_start_round(packing *pack, double expected, gpb_error *error)
{
    pack->slack = FIRST_SLACK / sqrt(1 + (double)pack->round / EARLY_ROUNDS);
    pack->greed = fmin(fmax((double)pack->round / ROUNDS_BEFORE_GREED, 1), MOST_GREED);
    pack->round++;
    pack->visited = 0;
    lengths_rescale(&pack->metric, &pack->net,
                    FLOOR_PER_SLACK * pack->slack * pack->survey.uniform);
    lengths_note_mean(&pack->net, 3 / ((double)pack->round + 2));
    pack->work += 5 * (double)pack->net.m;
    TRY(renew_roots(pack, expected, error));
    return roots_schedule(&pack->roots, &pack->random, error);
}

/* ---- Visits ---- */

static void settle(visitor *own)
{
    if (own->owed != NULL && !root_add_flow(own->owed, &own->route, own->multiple, own->sums)) {
        own->out_of_memory = true;
    }
    own->owed = NULL;
}

static void visit_roots(const void *context, portion own)
{
    const packing *pack = context;
    const ball_shape shape =
        lengths_shape(&pack->metric, exp(-SHORTFALL * pack->mean_violation), pack->most_weight);
    for (size_t k = own.index; k < pack->visitor_count; k += own.count) {
        visitor *self = &pack->visitors[k];
        settle(self);
        if (self->next != NULL) {
            routing_find(&self->route, &pack->net, self->next->vertex, shape, pack->mean_yield);
        }
    }
}

/* The running means, and the root's rate. */
static void learn_from(packing *pack, flow_root *source, const routing *route, double step)
{
    const double mean = pack->mean_violation;
    const double excess = (pack->greed * route->violation - mean) / fmax(mean, pack->slack / 4);
    const double violation = fmin(fmax(pack->greed * route->violation, 0), 1);
    const double share = fmin(fmax(2 / (double)pack->roots.visit_count, 0.02), 0.25);
    source->rate *= exp(RATE_GAIN * fmin(fmax(excess, -2), 2) / fmax(source->rate, 1));
    pack->mean_violation += share * (violation - mean);
    pack->mean_yield += step > 0 ? 0.05 * (step * route->yield - pack->mean_yield) : 0;
}

static void take_step(packing *pack, visitor *self)
{
    const network *net = &pack->net;
    const routing *route = &self->route;
    flow_root *source = self->next;
    const double step = lengths_project(&pack->metric, &pack->net, route, pack->greed * OVERSHOOT);
    const double size = (double)route->around.size;
    pack->work += 100 + size * (12 + 4 * (double)net->m / (double)net->n) +
                  10 * (double)route->count + (double)source->count;
    if (step > 0 || source->count > 0) {
        learn_from(pack, source, route, step);
        pack->mean_ball += (pack->mean_ball > 0 ? 0.02 : 1) * (size - pack->mean_ball);
    }
    const double visits = (double)pack->roots.visit_count;
    const double lack = pack->slack - fmin(fmax(pack->greed * route->violation, 0), 1);
    lengths_widen(&pack->metric, &pack->net, exp(RADIUS_GAIN * lack / fmax(visits, FEWEST_ROOTS)));
    const double age = (double)(pack->round - 1) + (double)++pack->visited / visits;
    self->owed = step > 0 ? source : NULL;
    self->multiple = step * age; /* later flows are better, and count for more */
}

/* Two threads must not add to one root. */
static void visit_batch(packing *pack)
{
    const root_set *roots = &pack->roots;
    visitor *visitors = pack->visitors;
    for (size_t k = 0; k < pack->visitor_count; k++) {
        const size_t at = pack->visited + k;
        visitors[k].next = at < roots->visit_count ? &roots->items[roots->visits[at]] : NULL;
    }
    const double arcs = pack->mean_ball * 2 * (double)pack->net.m / (double)pack->net.n;
    (void)team_run(arcs >= ARCS_WORTH_A_THREAD ? pack->crew : NULL, visit_roots, pack);
    for (size_t k = 0; k < pack->visitor_count && visitors[k].next != NULL; k++) {
        take_step(pack, &visitors[k]);
        for (size_t earlier = 0; earlier < k; earlier++) {
            if (visitors[earlier].owed == visitors[k].owed) {
                settle(&visitors[k]);
            }
        }
    }
}

gpb_status packing_advance(packing *pack, double work, gpb_error *error)
{
    const double until = pack->work + work;
    while (!packing_round_is_over(pack) && pack->work < until) {
        visit_batch(pack);
    }
    bool out_of_memory = false;
    for (size_t k = 0; k < pack->visitor_count; k++) {
        settle(&pack->visitors[k]);
        out_of_memory = out_of_memory || pack->visitors[k].out_of_memory;
    }
    return out_of_memory ? FAIL_MEMORY(error) : GPB_OK;
}
