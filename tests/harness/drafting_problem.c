/* Random problems of format 4: their reduction as doc/certificate.md gives it, on dense matrices,
 * and their values by definitions that know nothing of it. */
#include "tests/harness/drafting.h"

/* ---- The definitions ---- */

/* Of the edges at v, and twice that of its loops. */
static long degree(const draft_problem *stated, long v)
{
    long k = 0;
    for (long u = 0; u < stated->graph.n; u++) {
        k += stated->graph.w[u][v] + stated->graph.w[v][u];
    }
    for (long l = 0; l < stated->loops.count; l++) {
        k += stated->loops.pair[l][0] == v ? 2 * stated->loops.pair[l][1] : 0;
    }
    return k;
}

static long volume(const draft_problem *stated)
{
    long S = 0;
    for (long v = 0; v < stated->graph.n; v++) {
        S += degree(stated, v);
    }
    return S;
}

/* q S^2 times the sum of 2 I_g / S - (p / q) (d_g / S)^2. */
static int64_t modularity(const draft_problem *stated, const long *group, int64_t inside)
{
    for (long l = 0; l < stated->loops.count; l++) {
        inside += stated->loops.pair[l][1];
    }
    int64_t value = 2 * inside * stated->q * volume(stated);
    for (long g = 0; g < stated->graph.K; g++) {
        int64_t d = 0;
        for (long v = 0; v < stated->graph.n; v++) {
            d += group[v] == g ? degree(stated, v) : 0;
        }
        value -= stated->p * d * d;
    }
    return value;
}

int64_t draft_value(const draft_problem *stated, const long *group)
{
    int64_t cut = 0, inside = 0, edits = 0;
    for (long j = 0; j < stated->graph.n; j++) {
        for (long i = 0; i < j; i++) {
            *(group[i] == group[j] ? &inside : &cut) += stated->graph.w[i][j];
            edits += (group[i] == group[j]) != (stated->graph.w[i][j] != 0);
        }
    }
    return stated->objective == CHECK_MODULARITY         ? modularity(stated, group, inside)
           : stated->objective == CHECK_CLUSTER_EDITING  ? edits
           : stated->objective == CHECK_CLIQUE_PARTITION ? inside
                                                         : cut;
}

bool draft_is_feasible(const draft_problem *stated, const long *group)
{
    bool feasible = true;
    for (long g = 0; g < stated->graph.K; g++) {
        long room = stated->has_capacities ? stated->capacities[g] : stated->graph.W;
        for (long v = 0; v < stated->graph.n; v++) {
            room -= group[v] == g ? stated->graph.a[v] : 0;
        }
        feasible &= room >= 0;
    }
    for (long k = 0; k < stated->fixed.count; k++) {
        feasible &= group[stated->fixed.pair[k][0]] == stated->fixed.pair[k][1];
    }
    for (long k = 0; k < stated->together.count; k++) {
        feasible &= group[stated->together.pair[k][0]] == group[stated->together.pair[k][1]];
    }
    for (long k = 0; k < stated->apart.count; k++) {
        feasible &= group[stated->apart.pair[k][0]] != group[stated->apart.pair[k][1]];
    }
    return feasible;
}

/* ---- Drawing ---- */

static long draw_count(draft *d, long most)
{
    return draft_draw(d, 0, 2) == 0 ? draft_draw(d, 1, most) : 0;
}

/* Vertices, each with a number from `least` to `most`. */
static draft_pairs draw_tagged(draft *d, long count, long least, long most)
{
    draft_pairs list = {.count = count};
    for (long k = 0; k < count; k++) {
        list.pair[k][0] = draft_draw(d, 0, d->graph.n - 1);
        list.pair[k][1] = draft_draw(d, least, most);
    }
    return list;
}

static draft_pairs draw_pairs(draft *d)
{
    draft_pairs list = {.count = d->graph.n > 1 ? draw_count(d, 2) : 0};
    for (long k = 0; k < list.count; k++) {
        list.pair[k][0] = draft_draw(d, 0, d->graph.n - 2);
        list.pair[k][1] = draft_draw(d, list.pair[k][0] + 1, d->graph.n - 1);
    }
    return list;
}

/* Weights of one digit keep every product within a long. */
static void draw_objective(draft *d, draft_problem *stated)
{
    stated->objective = (check_objective)draft_draw(d, CHECK_MIN_CUT, CHECK_MODULARITY);
    for (long j = 0; j < stated->graph.n; j++) {
        for (long i = 0; i < j; i++) {
            long *w = &stated->graph.w[i][j];
            *w = stated->objective == CHECK_CLUSTER_EDITING ? *w != 0 : *w % 10;
        }
    }
    if (stated->objective == CHECK_MODULARITY) {
        stated->p = draft_draw(d, 0, 4);
        stated->q = draft_draw(d, 1, 3);
        stated->loops = draw_tagged(d, draft_draw(d, 0, DRAFT_LISTED), -3, 9);
        if (volume(stated) <= 0) {
            stated->loops.count += stated->loops.count == 0;
            stated->loops.pair[0][1] += draft_draw(d, 1, 9) - volume(stated) / 2;
        }
    }
}

/* Half of the capacities are those of some partition, so that the groups are full. */
static void draw_capacities(draft *d, draft_problem *stated)
{
    draft_graph *g = &stated->graph;
    for (long v = 0; v < g->n; v++) {
        stated->capacities[draft_draw(d, 0, g->K - 1)] += g->a[v];
    }
    const long slack = 6 * draft_draw(d, 0, 1);
    for (long k = 0; k < g->K; k++) {
        stated->capacities[k] += draft_draw(d, 0, slack);
        g->W = stated->capacities[k] > g->W ? stated->capacities[k] : g->W;
    }
}

/* ---- The reduction ---- */

static void reduce_objective(draft *d, const draft_problem *stated)
{
    const check_objective goal = stated->objective;
    const long S = goal == CHECK_MODULARITY ? volume(stated) : 0;
    d->slope = goal == CHECK_MODULARITY                                 ? -2
               : goal == CHECK_MIN_CUT || goal == CHECK_CLUSTER_EDITING ? 1
                                                                        : -1;
    d->offset = (stated->q - stated->p) * S * S;
    for (long j = 0; j < stated->graph.n; j++) {
        for (long i = 0; i < j; i++) {
            long *w = &d->graph.w[i][j];
            if (goal == CHECK_MAX_CUT) {
                *w = -*w;
            } else if (goal == CHECK_CLIQUE_PARTITION) {
                d->offset += *w;
            } else if (goal == CHECK_CLUSTER_EDITING) {
                d->offset += *w == 0;
                *w = *w == 0 ? -1 : 1;
            } else if (goal == CHECK_MODULARITY) {
                *w = stated->q * S * *w - stated->p * degree(stated, i) * degree(stated, j);
            }
        }
    }
}

static void reduce_constraints(draft *d, const draft_problem *stated)
{
    long chosen[DRAFT_GROUPS] = {-1, -1, -1, -1};
    for (long g = 0; g < stated->graph.K && stated->has_capacities; g++) {
        chosen[g] = d->graph.n++;
        d->graph.a[chosen[g]] = stated->graph.W - stated->capacities[g];
    }
    for (long k = 0; k < stated->fixed.count; k++) {
        const long *fixed = stated->fixed.pair[k];
        chosen[fixed[1]] = chosen[fixed[1]] < 0 ? fixed[0] : chosen[fixed[1]];
        draft_unite(&d->root, fixed[0], chosen[fixed[1]]);
    }
    for (long g = 0; g < DRAFT_GROUPS; g++) {
        for (long h = 0; h < DRAFT_GROUPS; h++) {
            if (g != h && chosen[g] >= 0 && chosen[h] >= 0) {
                d->root.apart[chosen[g]][chosen[h]] = true;
            }
        }
    }
    for (long k = 0; k < stated->together.count; k++) {
        draft_unite(&d->root, stated->together.pair[k][0], stated->together.pair[k][1]);
    }
    for (long k = 0; k < stated->apart.count; k++) {
        const long *pair = stated->apart.pair[k];
        d->root.apart[pair[0]][pair[1]] = d->root.apart[pair[1]][pair[0]] = true;
    }
}

void draft_pose(draft *d)
{
    draft_problem *stated = &d->stated;
    draft_graph *g = &stated->graph;
    g->K = g->K < DRAFT_GROUPS ? g->K : DRAFT_GROUPS;
    draw_objective(d, stated);
    stated->has_capacities = g->n + g->K <= (d->settled ? 7 : DRAFT_MAX) && draw_count(d, 1) > 0;
    if (stated->has_capacities) {
        draw_capacities(d, stated);
    }
    stated->fixed = draw_tagged(d, draw_count(d, DRAFT_LISTED), 0, g->K - 1);
    stated->together = draw_pairs(d);
    stated->apart = draw_pairs(d);
    d->graph = *g;
    reduce_objective(d, stated);
    reduce_constraints(d, stated);
}

/* ---- Writing ---- */

/* `shift` is 1 if the second of each pair is a vertex too. */
static void write_pairs(draft *d, const char *name, const draft_pairs *list, long shift)
{
    assert_true(fprintf(d->file, "%s %ld\n", name, list->count) > 0);
    for (long k = 0; k < list->count; k++) {
        const long *pair = list->pair[k];
        assert_true(fprintf(d->file, "%ld %ld\n", pair[0] + 1, pair[1] + shift) > 0);
    }
}

/* An empty list may be written or left out. */
static void write_constraint(draft *d, const char *name, const draft_pairs *list, long shift)
{
    if (list->count > 0 || draft_draw(d, 0, 3) == 0) {
        write_pairs(d, name, list, shift);
    }
}

void draft_optional_fields(draft *d)
{
    const draft_problem *stated = &d->stated;
    if (stated->objective != CHECK_MIN_CUT) {
        assert_true(fprintf(d->file, "objective %s\n", CHECK_OBJECTIVE_NAMES[stated->objective]) >
                    0);
    }
    if (stated->objective == CHECK_MODULARITY) {
        assert_true(fprintf(d->file, "resolution %ld %ld\n", stated->p, stated->q) > 0);
        write_pairs(d, "loops", &stated->loops, 0);
    }
    for (long g = 0; g < stated->graph.K && stated->has_capacities; g++) {
        assert_true(
            fprintf(d->file, "%s %ld\n", g == 0 ? "capacities" : "", stated->capacities[g]) > 0);
    }
    write_constraint(d, "fixed", &stated->fixed, 0);
    write_constraint(d, "together", &stated->together, 1);
    write_constraint(d, "apart", &stated->apart, 1);
}
