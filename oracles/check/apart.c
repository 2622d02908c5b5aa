/* Which classes are apart, for the leaves that cannot afford to visit every pair. The simplest of
 * those is here too: a crowd is K + 1 classes that are pairwise apart, so no partition fits. */
#include "oracles/check/parts.h"

#include <stdlib.h>

static check_term ordered_pair(size_t P, size_t Q)
{
    return (check_term){.i = P < Q ? P : Q, .j = P < Q ? Q : P};
}

void check_find_aparts(check_certificate *cert)
{
    check_leaf *leaf = &cert->leaf;
    const check_path *path = &cert->path;
    leaf->marks = check_grow(leaf->marks, leaf->m, sizeof *leaf->marks);
    for (size_t P = 0; P < leaf->m; P++) {
        leaf->marks[P] = (check_marks){false, false};
    }
    for (size_t k = 0; k < path->representatives.count; k++) {
        leaf->marks[leaf->class_of[path->representatives.terms[k].i]].represents = true;
    }
    leaf->aparts.count = 0;
    for (size_t k = 0; k < path->aparts.count; k++) {
        const check_term pair = ordered_pair(leaf->class_of[path->aparts.terms[k].i],
                                             leaf->class_of[path->aparts.terms[k].j]);
        check_append(&leaf->aparts, pair.i, pair.j);
        leaf->marks[pair.i].listed = leaf->marks[pair.j].listed = true;
    }
    check_sort(&leaf->aparts, 0, check_by_index);
}

bool check_is_listed(const check_leaf *leaf, size_t P, size_t Q)
{
    const check_term pair = ordered_pair(P, Q);
    return bsearch(&pair, leaf->aparts.terms, leaf->aparts.count, sizeof pair, check_by_index);
}

/* Two representatives need only differ. Every other pair that passes is a listed one, so the work
 * does not grow as K^2 unless the file does. */
void check_read_crowd(check_reader *in, check_leaf *leaf)
{
    const char *rule = "the classes must be pairwise apart";
    check_list *crowd = &leaf->members;
    crowd->count = 0;
    while (mpz_cmp_ui(in->cert->K, crowd->count) >= 0) {
        check_append(crowd, leaf->class_of[check_vertex(in, in->cert->reduced.n)], 0);
    }
    check_sort(crowd, 0, check_by_index);
    for (size_t k = 0; k < crowd->count; k++) {
        const size_t P = crowd->terms[k].i;
        require(in, k == 0 || crowd->terms[k - 1].i != P, rule);
        for (size_t l = 0; l < crowd->count && !leaf->marks[P].represents; l++) {
            require(in, l == k || check_are_apart(leaf, P, crowd->terms[l].i), rule);
        }
    }
}
