#include "tree/logic.h"

#include "base/error.h"
#include "base/memory.h"

/* Doubles settle nearly all questions of weight; the exact weights settle the close ones. */
static bool is_overweight(const contraction *where, size_t P, size_t Q)
{
    const subproblem *numeric = &where->numeric;
    const double weight = numeric->a[P] + (P != Q ? numeric->a[Q] : 0);
    return weight >= (1 - 1e-9) * numeric->W && contraction_overweight(where, P, Q);
}

bool logic_must_part(const contraction *where, size_t P, size_t Q)
{
    return !subproblem_is_apart(&where->numeric, P, Q) && is_overweight(where, P, Q);
}

static bool is_apart(const contraction *where, size_t P, size_t Q)
{
    return where->sparse ? contraction_is_apart(where, P, Q)
                         : subproblem_is_apart(&where->numeric, P, Q);
}

/* The first class from `start` on that is apart from P, or the number of classes. */
static size_t next_apart(const contraction *where, size_t P, size_t start)
{
    if (!where->sparse) {
        while (start < where->numeric.n && !is_apart(where, P, start)) {
            start++;
        }
        return start;
    }
    const class_list apart = contraction_apart_from(where, P);
    size_t k = 0;
    while (k < apart.count && apart.classes[k] < start) {
        k++;
    }
    return k < apart.count ? apart.classes[k] : where->numeric.n;
}

/* Collects classes that are all apart from each other, greedily from `first` on, up to K + 1. */
static size_t gather_clique(const contraction *where, size_t first, uint32_t *clique)
{
    size_t count = 0;
    for (size_t P = first; P < where->numeric.n && count <= where->numeric.groups;
         P = next_apart(where, first, P + 1)) {
        size_t k = 0;
        while (k < count && is_apart(where, clique[k], P)) {
            k++;
        }
        if (k == count) {
            clique[count++] = (uint32_t)P;
        }
    }
    return count;
}

/* Lists one class above W, or K + 1 classes that are all apart, or none. Returns their number. */
static size_t find_conflict(const contraction *where, uint32_t *classes)
{
    const subproblem *numeric = &where->numeric;
    for (size_t P = 0; P < numeric->n; P++) {
        if (is_overweight(where, P, P)) {
            classes[0] = (uint32_t)P;
            return 1;
        }
    }
    for (size_t P = 0; P + numeric->groups < numeric->n; P++) {
        if (gather_clique(where, P, classes) > numeric->groups) {
            return numeric->groups + 1;
        }
    }
    return 0;
}

/* A class above W breaks the load inequality on itself, whose left side is empty. K + 1 classes
 * break the hypermetric inequality that says that two of them are together. */
static gpb_status refute_densely(const contraction *where, const uint32_t *classes, size_t count,
                                 leaf **made, gpb_error *error)
{
    member *members = NEW(member, count);
    if (members == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t k = 0; k < count; k++) {
        members[k] = (member){(uint16_t)classes[k], 1};
    }
    const gpb_inequality_family family =
        count > 1 ? GPB_INEQUALITY_HYPERMETRIC : GPB_INEQUALITY_LOAD;
    const gpb_status status = leaf_make_refutation(where, family, members, count, made, error);
    memory_free(members);
    return status;
}

gpb_status logic_refute(const contraction *where, leaf **made, gpb_error *error)
{
    *made = NULL;
    uint32_t *classes = NEW(uint32_t, where->numeric.n);
    if (classes == NULL) {
        return FAIL_MEMORY(error);
    }
    const size_t count = find_conflict(where, classes);
    const gpb_status status =
        count == 0 ? GPB_OK
                   : (where->sparse ? flow_leaf_make_refutation
                                    : refute_densely)(where, classes, count, made, error);
    memory_free(classes);
    return status;
}

bool logic_must_join(const contraction *where, decision *forced)
{
    const size_t n = where->numeric.n;
    for (size_t R = 0; where->numeric.groups == 2 && R < n; R++) {
        const size_t first = next_apart(where, R, 0);
        const size_t second = first < n ? next_apart(where, R, first + 1) : n;
        if (second < n) {
            *forced = contraction_decide(where, first, second, true);
            return true;
        }
    }
    return false;
}
