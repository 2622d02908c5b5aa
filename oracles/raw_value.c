/* Each objective by its textbook definition, with no reduction to a cut. */
#include "oracles/raw.h"

#include "oracles/support.h"

#include <stdlib.h>

bool raw_is_maximised(const raw_problem *raw)
{
    return raw->objective != GPB_OBJECTIVE_MIN_CUT &&
           raw->objective != GPB_OBJECTIVE_CLUSTER_EDITING;
}

bool raw_is_plain(const raw_problem *raw)
{
    return raw->objective == GPB_OBJECTIVE_MIN_CUT && raw->capacities == NULL &&
           raw->fixed == NULL && raw->pair_count == 0;
}

static void weigh_inside(const raw_problem *raw, const size_t *partition, mpq_t inside)
{
    mpq_set_ui(inside, 0, 1);
    for (size_t k = 0; k < raw->edge_count; k++) {
        if (partition[raw->edges[k].i] == partition[raw->edges[k].j]) {
            mpq_add(inside, inside, raw->edges[k].w);
        }
    }
}

/* A pair is edited if it has an edge and is split, or has none and shares a group. */
static void count_edits(const raw_problem *raw, const size_t *partition, mpq_t edits)
{
    unsigned long count = 0;
    size_t k = 0;
    for (size_t i = 0; i < raw->n; i++) {
        for (size_t j = i + 1; j < raw->n; j++) {
            const bool joined = k < raw->edge_count && raw->edges[k].i == i && raw->edges[k].j == j;
            k += joined;
            count += joined != (partition[i] == partition[j]);
        }
    }
    mpq_set_ui(edits, count, 1);
}

/* The sum over the groups of  I / m - resolution (d / 2m)^2,  where the edges and loops weigh m in
 * all and I inside the group, and d is the weight of their ends in the group. */
static void find_modularity(const raw_problem *raw, const size_t *partition, mpq_t modularity)
{
    mpq_t *d = raw_new_numbers(raw->K);
    mpq_t twice_m, squares;
    mpq_inits(twice_m, squares, NULL);
    weigh_inside(raw, partition, modularity);
    for (size_t k = 0; k < raw->edge_count; k++) {
        const raw_edge *edge = &raw->edges[k];
        mpq_add(d[partition[edge->i]], d[partition[edge->i]], edge->w);
        mpq_add(d[partition[edge->j]], d[partition[edge->j]], edge->w);
    }
    for (size_t v = 0; v < raw->n; v++) {
        mpq_add(modularity, modularity, raw->loops[v]);
        mpq_add(d[partition[v]], d[partition[v]], raw->loops[v]);
        mpq_add(d[partition[v]], d[partition[v]], raw->loops[v]);
    }
    for (size_t g = 0; g < raw->K; g++) {
        mpq_add(twice_m, twice_m, d[g]);
        mpq_mul(d[g], d[g], d[g]);
        mpq_add(squares, squares, d[g]);
    }
    mpq_add(modularity, modularity, modularity);
    mpq_mul(squares, squares, raw->resolution);
    mpq_div(squares, squares, twice_m);
    mpq_sub(modularity, modularity, squares);
    mpq_div(modularity, modularity, twice_m);
    mpq_clears(twice_m, squares, NULL);
    raw_free_numbers(d, raw->K);
}

bool raw_value(const raw_problem *raw, const size_t *partition, mpq_t value)
{
    if (!raw_cut(raw, partition, value)) {
        return false;
    }
    if (raw->objective == GPB_OBJECTIVE_MODULARITY) {
        find_modularity(raw, partition, value);
    } else if (raw->objective == GPB_OBJECTIVE_CLUSTER_EDITING) {
        count_edits(raw, partition, value);
    } else if (raw->objective == GPB_OBJECTIVE_CLIQUE_PARTITION) {
        weigh_inside(raw, partition, value);
    }
    return true;
}
