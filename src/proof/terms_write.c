#include "proof/stated_terms.h"

void terms_edge_scale(const gpb_problem *stated, mpz_t scale)
{
    mpz_set_ui(scale, 1);
    if (stated->aim.kind == GPB_OBJECTIVE_MODULARITY) {
        mpz_set(scale, stated->graph->loop_scale);
    }
}

static void put_modularity(text_writer *out, const gpb_problem *stated)
{
    const exact_array *loops = &stated->graph->loop_weights;
    mpz_t view;
    put_text(out, "resolution ");
    put_exact(out, mpq_numref(stated->aim.resolution), ' ');
    put_exact(out, mpq_denref(stated->aim.resolution), '\n');
    size_t count = 0;
    for (size_t v = 0; v < stated->n; v++) {
        count += mpz_sgn(exact_array_get(loops, v, view)) != 0;
    }
    put_count(out, "loops ", count);
    for (size_t v = 0; v < stated->n; v++) {
        if (mpz_sgn(exact_array_get(loops, v, view)) != 0) {
            put_small(out, (int64_t)v + 1, ' ');
            put_exact(out, view, '\n');
        }
    }
}

static void put_fixed(text_writer *out, const size_t *fixed, size_t n)
{
    size_t count = 0;
    for (size_t v = 0; v < n; v++) {
        count += fixed[v] != GPB_FREE;
    }
    put_count(out, "fixed ", count);
    for (size_t v = 0; v < n; v++) {
        if (fixed[v] != GPB_FREE) {
            put_small(out, (int64_t)v + 1, ' ');
            put_small(out, (int64_t)fixed[v], '\n');
        }
    }
}

static void put_pairs(text_writer *out, const char *word, const decision *pairs, size_t first,
                      size_t end)
{
    if (end > first) {
        put_count(out, word, end - first);
    }
    for (size_t k = first; k < end; k++) {
        put_small(out, pairs[k].i + 1, ' ');
        put_small(out, pairs[k].j + 1, '\n');
    }
}

void put_terms(text_writer *out, const gpb_problem *stated)
{
    const side_constraints *rules = &stated->rules;
    if (stated->aim.kind != GPB_OBJECTIVE_MIN_CUT) {
        put_text(out, "objective ");
        put_text(out, gpb_objective_name(stated->aim.kind));
        put_text(out, "\n");
    }
    if (stated->aim.kind == GPB_OBJECTIVE_MODULARITY) {
        put_modularity(out, stated);
    }
    if (rules->has_capacities) {
        put_list(out, "capacities ", &rules->capacities, stated->groups);
    }
    if (rules->fixed != NULL) {
        put_fixed(out, rules->fixed, stated->n);
    }
    size_t together = 0;
    while (together < rules->pair_count && rules->pairs[together].together) {
        together++;
    }
    put_pairs(out, "together ", rules->pairs, 0, together);
    put_pairs(out, "apart ", rules->pairs, together, rules->pair_count);
}
