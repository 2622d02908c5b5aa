#include "proof/stated_terms.h"

#include "base/growth.h"

void stated_terms_init(stated_terms *terms)
{
    *terms = (stated_terms){.objective = GPB_OBJECTIVE_MIN_CUT};
    mpz_inits(terms->p, terms->q, NULL);
}

void stated_terms_free(stated_terms *terms)
{
    mpz_clears(terms->p, terms->q, NULL);
    exact_list_free(&terms->loop_weights);
    memory_free(terms->loop_vertices);
    exact_list_free(&terms->capacities);
    side_constraints_free(&terms->rules);
}

/* ---- Reading ---- */

static size_t read_vertex(token_reader *in, size_t n)
{
    return (size_t)reader_small(in, "a vertex", 1, (int64_t)n) - 1;
}

static size_t read_count(token_reader *in)
{
    return (size_t)reader_small(in, "a count", 0, INT32_MAX);
}

static void read_modularity(token_reader *in, size_t n, stated_terms *terms, mpz_t number)
{
    reader_expect(in, "resolution");
    reader_exact(in, terms->p);
    reader_exact(in, terms->q);
    reader_require(in, mpz_sgn(terms->p) >= 0 && mpz_sgn(terms->q) > 0,
                   "a resolution p q must have p >= 0 and q >= 1");
    const size_t count = reader_count(in, "loops", INT32_MAX);
    size_t room = 0;
    for (size_t k = 0; k < count && in->status == GPB_OK; k++) {
        size_t *vertices = memory_grow(terms->loop_vertices, &room, k + 1, sizeof *vertices);
        if (vertices == NULL) {
            reader_adopt(in, FAIL_MEMORY(in->error));
            return;
        }
        terms->loop_vertices = vertices;
        vertices[k] = read_vertex(in, n);
        reader_append(in, &terms->loop_weights, number);
    }
}

static void read_objective(token_reader *in, size_t n, stated_terms *terms, mpz_t number)
{
    gpb_objective kind = GPB_OBJECTIVE_MAX_CUT;
    while (gpb_objective_name(kind) != NULL && !reader_accept(in, gpb_objective_name(kind))) {
        kind++;
    }
    reader_require(in, gpb_objective_name(kind) != NULL, "expected the name of an objective");
    terms->objective = in->status == GPB_OK ? kind : GPB_OBJECTIVE_MIN_CUT;
    if (terms->objective == GPB_OBJECTIVE_MODULARITY) {
        read_modularity(in, n, terms, number);
    }
}

static void read_fixed(token_reader *in, size_t n, size_t groups, side_constraints *rules)
{
    const size_t count = read_count(in);
    if (count == 0) {
        return;
    }
    size_t *fixed = rules->fixed = NEW(size_t, n);
    if (fixed == NULL) {
        reader_adopt(in, FAIL_MEMORY(in->error));
        return;
    }
    for (size_t v = 0; v < n; v++) {
        fixed[v] = GPB_FREE;
    }
    for (size_t k = 0; k < count && in->status == GPB_OK; k++) {
        const size_t v = read_vertex(in, n);
        const size_t g = (size_t)reader_small(in, "a group", 0, (int64_t)groups - 1);
        if (fixed[v] != GPB_FREE && fixed[v] != g) {
            reader_fail(in, GPB_ERROR_INPUT, "vertex %zu is fixed to two groups", v + 1);
        }
        fixed[v] = g;
    }
}

static void read_pairs(token_reader *in, size_t n, bool together, side_constraints *rules,
                       size_t *room)
{
    const size_t count = read_count(in);
    for (size_t k = 0; k < count && in->status == GPB_OK; k++) {
        decision *pairs = memory_grow(rules->pairs, room, rules->pair_count + 1, sizeof *pairs);
        if (pairs == NULL) {
            reader_adopt(in, FAIL_MEMORY(in->error));
            return;
        }
        const vertex_pair ends = reader_pair(in, n);
        rules->pairs = pairs;
        pairs[rules->pair_count++] = (decision){ends.i, ends.j, together};
    }
}

void stated_terms_read(token_reader *in, size_t n, size_t groups, const mpz_t capacity,
                       stated_terms *terms)
{
    side_constraints *rules = &terms->rules;
    mpz_t number;
    mpz_init(number);
    if (reader_accept(in, "objective")) {
        read_objective(in, n, terms, number);
    }
    const size_t listed = reader_accept(in, "capacities") ? groups : 0;
    for (size_t g = 0; g < listed && in->status == GPB_OK; g++) {
        reader_append(in, &terms->capacities, number);
        reader_require(in, mpz_sgn(number) >= 0 && mpz_cmp(number, capacity) <= 0,
                       "a group's capacity must be from 0 to W");
    }
    if (reader_accept(in, "fixed")) {
        read_fixed(in, n, groups, rules);
    }
    size_t room = 0;
    if (reader_accept(in, "together")) {
        read_pairs(in, n, true, rules, &room);
    }
    if (reader_accept(in, "apart")) {
        read_pairs(in, n, false, rules, &room);
    }
    rules->pair_count = decisions_sort(rules->pairs, rules->pair_count);
    mpz_clear(number);
}

/* ---- Comparing ---- */

static size_t our_vertex(stated_frame frame, size_t v)
{
    return frame.vertex != NULL ? frame.vertex[v] : v;
}

static bool sum_loops(const stated_terms *terms, stated_frame frame, size_t n, exact_array *sums)
{
    if (!exact_array_init(sums, n, terms->loop_weights.most_bits + GMP_NUMB_BITS)) {
        return false;
    }
    mpz_t view;
    for (size_t k = 0; k < terms->loop_weights.count; k++) {
        exact_array_add(sums, our_vertex(frame, terms->loop_vertices[k]),
                        exact_list_get(&terms->loop_weights, k, view));
    }
    return true;
}

static bool same_loops(const exact_array *sums, stated_frame frame, const gpb_graph *graph)
{
    mpz_t views[2];
    mpz_t unit;
    mpz_init(unit);
    mpz_mul(unit, graph->unit, graph->loop_scale);
    bool same = true;
    for (size_t v = 0; v < graph->n && same; v++) {
        same = exact_same_ratio(exact_array_get(sums, v, views[0]), frame.unit,
                                exact_array_get(&graph->loop_weights, v, views[1]), unit);
    }
    mpz_clear(unit);
    return same;
}

static bool same_capacities(const stated_terms *terms, stated_frame frame,
                            const gpb_problem *stated)
{
    mpz_t views[2];
    bool same = terms->capacities.count == (stated->rules.has_capacities ? stated->groups : 0);
    for (size_t g = 0; g < terms->capacities.count && same; g++) {
        same = exact_same_ratio(exact_list_get(&terms->capacities, g, views[0]), frame.capacity,
                                problem_capacity_of(stated, g, views[1]), stated->capacity);
    }
    return same;
}

static bool same_fixed(const size_t *theirs, stated_frame frame, const gpb_problem *stated)
{
    const size_t *ours = stated->rules.fixed;
    bool same = (theirs == NULL) == (ours == NULL);
    for (size_t v = 0; theirs != NULL && v < stated->n && same; v++) {
        same = theirs[v] == ours[our_vertex(frame, v)];
    }
    return same;
}

/* `renamed` is room for the file's pairs. */
static bool same_pairs(const side_constraints *theirs, stated_frame frame,
                       const side_constraints *ours, decision *renamed)
{
    for (size_t k = 0; k < theirs->pair_count; k++) {
        const uint32_t i = (uint32_t)our_vertex(frame, theirs->pairs[k].i);
        const uint32_t j = (uint32_t)our_vertex(frame, theirs->pairs[k].j);
        renamed[k] = (decision){i < j ? i : j, i < j ? j : i, theirs->pairs[k].together};
    }
    bool same = decisions_sort(renamed, theirs->pair_count) == ours->pair_count;
    for (size_t k = 0; k < ours->pair_count && same; k++) {
        const decision pair = ours->pairs[k];
        same = renamed[k].i == pair.i && renamed[k].j == pair.j &&
               renamed[k].together == pair.together;
    }
    return same;
}

static const char *differing_term(const stated_terms *terms, stated_frame frame,
                                  const gpb_problem *stated, const exact_array *loops,
                                  decision *renamed)
{
    const objective *aim = &stated->aim;
    const bool modularity = aim->kind == GPB_OBJECTIVE_MODULARITY;
    if (terms->objective != aim->kind) {
        return "the objective";
    }
    if (modularity && (mpz_cmp(terms->p, mpq_numref(aim->resolution)) != 0 ||
                       mpz_cmp(terms->q, mpq_denref(aim->resolution)) != 0)) {
        return "the resolution";
    }
    if (modularity && !same_loops(loops, frame, stated->graph)) {
        return "the loops";
    }
    if (!same_capacities(terms, frame, stated)) {
        return "the groups' capacities";
    }
    if (!same_fixed(terms->rules.fixed, frame, stated)) {
        return "the fixed vertices";
    }
    return same_pairs(&terms->rules, frame, &stated->rules, renamed)
               ? NULL
               : "the pairs that must be together or apart";
}

gpb_status stated_terms_compare(const stated_terms *terms, stated_frame frame,
                                const gpb_problem *stated, const char **what, gpb_error *error)
{
    exact_array loops = {0};
    decision *renamed = NEW(decision, terms->rules.pair_count);
    const bool ready = renamed != NULL && (terms->objective != GPB_OBJECTIVE_MODULARITY ||
                                           sum_loops(terms, frame, stated->n, &loops));
    *what = ready ? differing_term(terms, frame, stated, &loops, renamed) : NULL;
    exact_array_free(&loops);
    memory_free(renamed);
    return ready ? GPB_OK : FAIL_MEMORY(error);
}

/* ---- Posing ---- */

gpb_status stated_terms_add_loops(const stated_terms *terms, gpb_graph *graph, gpb_error *error)
{
    exact_array_free(&graph->loop_weights);
    return sum_loops(terms, (stated_frame){0}, graph->n, &graph->loop_weights) ? GPB_OK
                                                                               : FAIL_MEMORY(error);
}

/* The terms as a caller gives them. */
typedef struct spelt_terms {
    char (*texts)[GPB_NUMBER_SIZE];
    const char **capacities;
    size_t *ends;
    gpb_pairs together, apart;
    char resolution[GPB_NUMBER_SIZE];
} spelt_terms;

static void spell(const stated_terms *terms, const gpb_graph *graph, spelt_terms *spelt,
                  gpb_problem_options *options)
{
    const side_constraints *rules = &terms->rules;
    mpz_t view;
    for (size_t g = 0; g < terms->capacities.count; g++) {
        exact_format(exact_list_get(&terms->capacities, g, view), graph->vertex_unit,
                     spelt->texts[g]);
        spelt->capacities[g] = spelt->texts[g];
        options->capacities = spelt->capacities;
        options->capacity = NULL;
    }
    for (size_t k = 0; k < rules->pair_count; k++) {
        spelt->ends[2 * k] = rules->pairs[k].i;
        spelt->ends[2 * k + 1] = rules->pairs[k].j;
        (rules->pairs[k].together ? &spelt->together : &spelt->apart)->count++;
    }
    spelt->together.ends = spelt->ends;
    spelt->apart.ends = spelt->ends + 2 * spelt->together.count;
    if (terms->objective == GPB_OBJECTIVE_MODULARITY) {
        exact_format(terms->p, terms->q, spelt->resolution);
        options->resolution = spelt->resolution;
    }
    options->objective = terms->objective;
    options->fixed = rules->fixed;
    options->together = &spelt->together;
    options->apart = &spelt->apart;
}

gpb_status stated_terms_pose(const stated_terms *terms, const gpb_graph *graph,
                             gpb_problem_options options, gpb_problem **problem, gpb_error *error)
{
    if (terms->objective == GPB_OBJECTIVE_MODULARITY &&
        (!exact_unit_is_decimal(terms->q) || mpz_sizeinbase(terms->p, 10) > EXACT_MAX_DIGITS)) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the certificate's resolution is not a decimal number of at most %d digits",
                    EXACT_MAX_DIGITS);
    }
    const size_t count = terms->capacities.count;
    spelt_terms spelt = {.texts = memory_new(count, sizeof *spelt.texts),
                         .capacities = NEW(const char *, count),
                         .ends = NEW(size_t, 2 * terms->rules.pair_count)};
    const bool ready = spelt.texts != NULL && spelt.capacities != NULL && spelt.ends != NULL;
    if (ready) {
        spell(terms, graph, &spelt, &options);
    }
    const gpb_status status =
        ready ? gpb_problem_new(graph, &options, problem, error) : FAIL_MEMORY(error);
    memory_free(spelt.texts);
    memory_free((void *)spelt.capacities);
    memory_free(spelt.ends);
    return status;
}
