/* The case that a leaf stands for. `split i j` has two trees: the first covers the partitions with
 * i and j together, and the second those with them apart. So every partition reaches one leaf, and
 * there the vertices that the path has put together can be treated as one: a class.
 *
 * The path is an array, so depth takes no stack. A split that says nothing new leaves no trace
 * outside that array, so a leaf's cost does not grow with the depth either. */
#include "oracles/check/parts.h"

typedef struct check_split {
    size_t p, q;   /* the least vertices of the two classes before the split; p <= q */
    size_t aparts; /* how many the path had before it */
    bool second;   /* the reader is in its second tree */
} check_split;

/* ---- The constraints, which are decisions above the tree ---- */

/* These unions are never undone, so the way up may be shortened as it is climbed. */
static size_t climb(size_t *parent, size_t v)
{
    while (parent[v] != v) {
        parent[v] = parent[parent[v]];
        v = parent[v];
    }
    return v;
}

static void unite(size_t *parent, size_t i, size_t j)
{
    i = climb(parent, i);
    j = climb(parent, j);
    parent[i < j ? j : i] = i < j ? i : j;
}

/* A group's representative is its extra vertex, or else one that is fixed in it. Which one does not
 * matter, as they all end up in one class. */
static void join_representatives(check_path *path, const check_certificate *cert)
{
    check_list *chosen = &path->representatives;
    for (size_t v = cert->n; v < cert->reduced.n; v++) {
        check_append(chosen, v, v);
    }
    for (size_t k = 0; k < cert->fixed.count; k++) {
        const check_term *fixed = &cert->fixed.terms[k];
        if (cert->capacities.count > 0) {
            unite(path->parent, fixed->i, cert->n + mpz_get_ui(fixed->value));
        } else if (k > 0 && mpz_cmp(fixed[-1].value, fixed->value) == 0) {
            unite(path->parent, fixed->i, fixed[-1].i);
        } else {
            check_append(chosen, fixed->i, fixed->i);
        }
    }
}

void check_path_start(check_certificate *cert)
{
    check_path *path = &cert->path;
    path->parent = check_grow(NULL, cert->reduced.n, sizeof *path->parent);
    for (size_t v = 0; v < cert->reduced.n; v++) {
        path->parent[v] = v;
    }
    join_representatives(path, cert);
    for (size_t k = 0; k < cert->together.count; k++) {
        unite(path->parent, cert->together.terms[k].i, cert->together.terms[k].j);
    }
    for (size_t k = 0; k < cert->apart.count; k++) {
        check_append(&path->aparts, cert->apart.terms[k].i, cert->apart.terms[k].j);
    }
    for (size_t v = 0; v < cert->reduced.n; v++) {
        path->parent[v] = path->parent[path->parent[v]];
    }
}

/* ---- The splits ---- */

static size_t least_of_class(const check_path *path, size_t v, size_t *steps)
{
    for (; path->parent[v] != v; ++*steps) {
        v = path->parent[v];
    }
    return v;
}

size_t check_path_split(check_path *path, size_t i, size_t j)
{
    size_t steps = 0;
    i = least_of_class(path, i, &steps);
    j = least_of_class(path, j, &steps);
    const check_split split = {i < j ? i : j, i < j ? j : i, path->aparts.count, false};
    path->splits = check_grow(path->splits, path->depth + 1, sizeof split);
    path->splits[path->depth++] = split;
    path->open++;
    path->parent[split.q] = split.p;
    return steps;
}

static bool is_listed(const check_list *pairs, size_t i, size_t j)
{
    for (size_t k = 0; k < pairs->count; k++) {
        if (pairs->terms[k].i == i && pairs->terms[k].j == j) {
            return true;
        }
    }
    return false;
}

/* The last split that is still in its first tree turns from together to apart. Those below it are
 * in their second trees, so they have undone their own unions already. */
void check_path_advance(check_path *path)
{
    while (path->splits[path->depth - 1].second) {
        path->depth--;
    }
    check_split *split = &path->splits[path->depth - 1];
    split->second = true;
    path->open--;
    path->parent[split->q] = split->q;
    path->aparts.count = split->aparts;
    if (split->p != split->q && !is_listed(&path->aparts, split->p, split->q)) {
        check_append(&path->aparts, split->p, split->q);
    }
}

/* ---- The classes ---- */

/* c is the length of the longest prefix of the ascending weights that fits in W. */
static size_t most_in_a_group(check_leaf *leaf, const mpz_t W)
{
    check_resize(&leaf->sorted, 0);
    for (size_t P = 0; P < leaf->m; P++) {
        mpz_set(check_append(&leaf->sorted, P, P)->value, leaf->a.terms[P].value);
    }
    check_sort(&leaf->sorted, 0, check_by_value);
    size_t c = 0;
    mpz_t load;
    mpz_init(load);
    for (size_t k = 0; k < leaf->m; k++) {
        mpz_add(load, load, leaf->sorted.terms[k].value);
        c += mpz_cmp(load, W) <= 0;
    }
    mpz_clear(load);
    return c;
}

void check_number_classes(check_certificate *cert)
{
    check_leaf *leaf = &cert->leaf;
    leaf->class_of = check_grow(leaf->class_of, cert->reduced.n, sizeof *leaf->class_of);
    leaf->m = 0;
    for (size_t v = 0; v < cert->reduced.n; v++) {
        const size_t parent = cert->path.parent[v];
        leaf->class_of[v] = parent == v ? leaf->m++ : leaf->class_of[parent];
    }
}

void check_contract(check_certificate *cert)
{
    check_leaf *leaf = &cert->leaf;
    check_resize(&leaf->a, 0);
    for (size_t v = 0; v < cert->reduced.n; v++) {
        if (leaf->class_of[v] == leaf->a.count) {
            mpz_set(check_append(&leaf->a, v, v)->value, cert->reduced.a->terms[v].value);
        } else {
            mpz_ptr weight = leaf->a.terms[leaf->class_of[v]].value;
            mpz_add(weight, weight, cert->reduced.a->terms[v].value);
        }
    }
    leaf->c = most_in_a_group(leaf, cert->W);
}

static void push(const check_term **chain, check_term *term)
{
    term->next = *chain;
    *chain = term;
}

/* A pair of vertices goes to the lesser of its two classes. Inside one class it drops out: such an
 * edge is never cut, and to ignore such an "apart" only makes the leaf cover more. */
static void link_pairs(check_leaf *leaf, check_list *pairs, bool are_edges)
{
    for (size_t k = pairs->count; k-- > 0;) {
        const size_t P = leaf->class_of[pairs->terms[k].i];
        const size_t Q = leaf->class_of[pairs->terms[k].j];
        check_class *lesser = &leaf->classes[P < Q ? P : Q];
        if (P != Q) {
            push(are_edges ? &lesser->edges : &lesser->aparts, &pairs->terms[k]);
        }
    }
}

void check_link(check_certificate *cert)
{
    check_leaf *leaf = &cert->leaf;
    leaf->classes = check_grow(leaf->classes, leaf->m, sizeof *leaf->classes);
    for (size_t P = 0; P < leaf->m; P++) {
        leaf->classes[P] = (check_class){NULL, NULL, NULL};
    }
    link_pairs(leaf, cert->reduced.edges, true);
    link_pairs(leaf, &cert->path.aparts, false);
    for (size_t k = leaf->members.count; k-- > 0;) {
        push(&leaf->classes[leaf->members.terms[k].i].members, &leaf->members.terms[k]);
    }
}
