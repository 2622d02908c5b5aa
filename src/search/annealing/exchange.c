/* When unequal loads must fill the groups almost exactly, hardly any move or swap fits, and the
 * feasible partitions lie far apart. Among the thousand sets of ten vertices, some do fit. */
#include "search/annealing/exchange.h"

/* Every other time, g is the first overloaded group from a random place on, if there is one. */
static size_t draw_first_group(const grouping *state, random_stream *random)
{
    size_t g = state->group[random_below(random, state->net->n)];
    if (state->overloaded > 0 && random_below(random, 2) == 0) {
        while (grouping_excess(state, g, 0) <= 0) {
            g = (g + 1) % state->groups;
        }
    }
    return g;
}

/* The group of a vertex that has ties to g, or failing that any other. */
static size_t draw_second_group(const grouping *state, random_stream *random, size_t g)
{
    const size_t n = state->net->n;
    size_t v = random_below(random, n);
    for (size_t seen = 0; seen < n; seen++, v = v + 1 < n ? v + 1 : 0) {
        if (state->link[g * n + v] > 0 && state->group[v] != g) {
            return state->group[v];
        }
    }
    return (g + 1 + random_below(random, state->groups - 1)) % state->groups;
}

static size_t other_side(const exchange *table, const grouping *state, size_t v)
{
    return state->group[v] == table->g ? table->h : table->g;
}

/* The vertices that lose least by changing sides, give or take some noise. One always stays, or
 * else the best exchange would often be to swap the groups' names. */
static void free_vertices(exchange *table, const grouping *state, random_stream *random)
{
    const double noise =
        state->net->scale * (double)(1U << random_below(random, EXCHANGE_NOISE_LEVELS)) / 4;
    size_t kept = 0;
    for (size_t v = 0; v < state->net->n; v++) {
        if (state->group[v] != table->g && state->group[v] != table->h) {
            continue;
        }
        const double score = grouping_move_gain(state, v, other_side(table, state, v)) +
                             noise * random_uniform(random);
        size_t place = kept < EXCHANGE_VERTICES ? kept : EXCHANGE_VERTICES;
        for (; place > 0 && table->freed[place - 1].score < score; place--) {
            table->freed[place] = table->freed[place - 1];
        }
        table->freed[place] = (ranked){score, v};
        kept++;
    }
    table->count = kept - 1 < EXCHANGE_VERTICES ? kept - 1 : EXCHANGE_VERTICES;
}

/* Fills in the sets whose highest bit is i. Vertex i adds its own gain, and for each other vertex
 * in the set twice their edge: as a gain if they travel together, and as a loss if they cross. */
static void tabulate_with(exchange *table, const grouping *state, size_t i)
{
    const size_t v = table->freed[i].vertex;
    const size_t sets = (size_t)1 << i;
    double *with = table->gain + sets;
    with[0] = grouping_move_gain(state, v, other_side(table, state, v));
    for (size_t j = 0; j < i; j++) {
        const size_t u = table->freed[j].vertex;
        const double edge =
            (state->group[u] == state->group[v] ? 2 : -2) * network_cost(state->net, u, v);
        const size_t half = (size_t)1 << j;
#pragma omp simd
        for (size_t set = 0; set < half; set++) {
            with[half + set] = with[set] + edge;
        }
    }
    const int64_t load = state->group[v] == table->g ? state->net->load[v] : -state->net->load[v];
#pragma omp simd
    for (size_t set = 0; set < sets; set++) {
        with[set] += table->gain[set];
        table->shift[sets + set] = table->shift[set] + load;
    }
}

double exchange_draw(exchange *table, const grouping *state, random_stream *random)
{
    table->g = draw_first_group(state, random);
    table->h = draw_second_group(state, random, table->g);
    free_vertices(table, state, random);
    table->gain[0] = 0;
    table->shift[0] = 0;
    for (size_t i = 0; i < table->count; i++) {
        tabulate_with(table, state, i);
    }
    return (double)state->net->n + EXCHANGE_PAIR_WORK * (double)(table->count * table->count) +
           EXCHANGE_MEMBER_WORK * (double)(state->size[table->g] + state->size[table->h]) +
           EXCHANGE_SET_WORK * (double)((size_t)1 << table->count);
}

double exchange_apply(const exchange *table, grouping *state, size_t set)
{
    double work = 0;
    for (size_t i = 0; i < table->count; i++) {
        const size_t v = table->freed[i].vertex;
        if ((set >> i & 1U) != 0) {
            work += grouping_move(state, v, other_side(table, state, v));
        }
    }
    return work;
}
