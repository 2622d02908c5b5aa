/* The rules for the problem that a certificate states. */
#include "oracles/check/parts.h"

#include <string.h>

const char *const CHECK_OBJECTIVE_NAMES[] = {[CHECK_MIN_CUT] = "min-cut",
                                             [CHECK_MAX_CUT] = "max-cut",
                                             [CHECK_CLUSTER_EDITING] = "cluster-editing",
                                             [CHECK_CLIQUE_PARTITION] = "clique-partition",
                                             [CHECK_MODULARITY] = "modularity"};

/* ---- The graph ---- */

static void read_weights(check_reader *in, check_certificate *cert)
{
    check_field(in, "weights");
    for (size_t i = 0; i < cert->n; i++) {
        const int sign = check_read_term(in, &cert->a, i, i);
        require(in, sign >= 0, "a vertex weight must not be negative");
        check_limit_vertices(in, i + 1, cert->format < 4);
    }
}

static void read_edges(check_reader *in, check_certificate *cert)
{
    check_field(in, "edges");
    for (size_t left = check_count(in); left > 0; left--) {
        const size_t i = check_vertex(in, cert->n);
        const size_t j = check_vertex(in, cert->n);
        require(in, i < j, "an edge i j must have i < j");
        check_read_term(in, &cert->edges, i, j);
    }
    if (cert->format >= 4 && !check_is_sorted(&cert->edges, 0, check_by_index)) {
        check_copy(&cert->unsorted_edges, &cert->edges);
    }
    check_sort(&cert->edges, 0, check_by_index);
    const size_t last_line = cert->line;
    for (size_t k = 1; k < cert->edges.count; k++) {
        const check_term *p = &cert->edges.terms[k - 1];
        const check_term *q = &cert->edges.terms[k];
        cert->line = p->line > q->line ? p->line : q->line;
        require(in, check_by_index(p, q) != 0, "a pair of vertices must appear at most once");
    }
    cert->line = last_line;
}

/* ---- The objective ---- */

static bool is_unweighted(const check_certificate *cert)
{
    bool ones = mpz_cmp_ui(cert->U, 1) == 0;
    for (size_t k = 0; k < cert->edges.count; k++) {
        ones = ones && mpz_cmp_ui(cert->edges.terms[k].value, 1) == 0;
    }
    return ones;
}

/* Each end of an edge adds its weight to a degree, so a loop adds it twice. */
static void add_to_degrees(check_list *degrees, const check_list *edges)
{
    for (size_t k = 0; k < edges->count; k++) {
        const check_term *edge = &edges->terms[k];
        mpz_add(degrees->terms[edge->i].value, degrees->terms[edge->i].value, edge->value);
        mpz_add(degrees->terms[edge->j].value, degrees->terms[edge->j].value, edge->value);
    }
}

static void read_modularity(check_reader *in, check_certificate *cert)
{
    check_field(in, "resolution");
    const int p_sign = check_number(in, cert->p);
    require(in, p_sign >= 0, "the numerator must not be negative");
    const int q_sign = check_number(in, cert->q);
    require(in, q_sign > 0, "the value must be at least 1");
    check_field(in, "loops");
    for (size_t left = check_count(in); left > 0; left--) {
        const size_t i = check_vertex(in, cert->n);
        check_read_term(in, &cert->loops, i, i);
    }
    check_resize(&cert->degrees, cert->n);
    add_to_degrees(&cert->degrees, &cert->edges);
    add_to_degrees(&cert->degrees, &cert->loops);
    check_total(cert->S, &cert->degrees);
    require(in, mpz_sgn(cert->S) > 0, "the edges and loops must have a positive total weight");
    mpz_mul(cert->denominator, cert->q, cert->S);
    mpz_mul(cert->denominator, cert->denominator, cert->S);
}

static void read_objective(check_reader *in, check_certificate *cert)
{
    in->objective_line = cert->line;
    const char *name = check_token(in);
    for (check_objective known = CHECK_MAX_CUT; known <= CHECK_MODULARITY; known++) {
        cert->objective = strcmp(name, CHECK_OBJECTIVE_NAMES[known]) == 0 ? known : cert->objective;
    }
    require(in, cert->objective != CHECK_MIN_CUT, "the name must be one that the format lists");
    check_limit_vertices(in, cert->n, check_is_dense(cert));
    if (cert->objective == CHECK_CLUSTER_EDITING) {
        require(in, is_unweighted(cert), "the unit and every edge's weight must be 1");
    } else if (cert->objective == CHECK_MODULARITY) {
        read_modularity(in, cert);
    }
}

/* ---- The constraints ---- */

static void read_capacities(check_reader *in, check_certificate *cert)
{
    for (size_t g = 0; mpz_cmp_ui(cert->K, g) > 0; g++) {
        const int sign = check_read_term(in, &cert->capacities, g, g);
        mpz_srcptr capacity = cert->capacities.terms[g].value;
        require(in, sign >= 0, "a capacity must not be negative");
        require(in, mpz_cmp(capacity, cert->W) <= 0, "a capacity must be at most W");
        check_limit_vertices(in, cert->n + g + 1, false);
    }
}

static void read_fixed(check_reader *in, check_certificate *cert)
{
    for (size_t left = check_count(in); left > 0; left--) {
        check_read_group(in, &cert->fixed, check_vertex(in, cert->n));
    }
    check_sort(&cert->fixed, 0, check_by_value);
}

static void read_pairs(check_reader *in, check_list *pairs)
{
    for (size_t left = check_count(in); left > 0; left--) {
        const size_t i = check_vertex(in, in->cert->n);
        const size_t j = check_vertex(in, in->cert->n);
        require(in, i < j, "a pair i j must have i < j");
        check_append(pairs, i, j);
    }
}

static void read_optional_fields(check_reader *in, check_certificate *cert)
{
    if (check_optional_field(in, "objective")) {
        read_objective(in, cert);
    }
    if (check_optional_field(in, "capacities")) {
        read_capacities(in, cert);
    }
    if (check_optional_field(in, "fixed")) {
        read_fixed(in, cert);
    }
    if (check_optional_field(in, "together")) {
        read_pairs(in, &cert->together);
    }
    if (check_optional_field(in, "apart")) {
        read_pairs(in, &cert->apart);
    }
}

void check_read_problem(check_reader *in, check_certificate *cert)
{
    check_field(in, "vertices");
    cert->n = check_count(in);
    require(in, cert->n >= 1, "there must be at least one vertex");
    check_positive_field(in, "groups", cert->K);
    check_field(in, "capacity");
    check_number(in, cert->W);
    read_weights(in, cert);
    check_positive_field(in, "unit", cert->U);
    mpz_set(cert->denominator, cert->U);
    read_edges(in, cert);
    if (cert->format >= 4) {
        read_optional_fields(in, cert);
    }
}
