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

/* Collects classes that are all apart from each other, greedily from `first` on, up to K + 1. */
static size_t gather_clique(const subproblem *numeric, size_t first, member *clique)
{
    size_t count = 0;
    for (size_t P = first; P < numeric->n && count <= numeric->groups; P++) {
        size_t k = 0;
        while (k < count && subproblem_is_apart(numeric, clique[k].vertex, P)) {
            k++;
        }
        if (k == count) {
            clique[count++] = (member){(uint16_t)P, 1};
        }
    }
    return count;
}

/* A class above W breaks the load inequality on itself, whose left side is empty. K + 1 classes
 * break the hypermetric inequality that says that two of them are together. */
static gpb_status refute(const contraction *where, member *members, leaf **made, gpb_error *error)
{
    const subproblem *numeric = &where->numeric;
    for (size_t P = 0; P < numeric->n; P++) {
        if (is_overweight(where, P, P)) {
            members[0] = (member){(uint16_t)P, 1};
            return leaf_make_refutation(where, GPB_INEQUALITY_LOAD, members, 1, made, error);
        }
    }
    for (size_t P = 0; P + numeric->groups < numeric->n; P++) {
        if (gather_clique(numeric, P, members) > numeric->groups) {
            return leaf_make_refutation(where, GPB_INEQUALITY_HYPERMETRIC, members,
                                        numeric->groups + 1, made, error);
        }
    }
    return GPB_OK;
}

gpb_status logic_refute(const contraction *where, leaf **made, gpb_error *error)
{
    member *members = NEW(member, where->numeric.n);
    *made = NULL;
    const gpb_status status =
        members != NULL ? refute(where, members, made, error) : FAIL_MEMORY(error);
    memory_free(members);
    return status;
}

bool logic_must_join(const contraction *where, decision *forced)
{
    const subproblem *numeric = &where->numeric;
    for (size_t R = 0; numeric->groups == 2 && R < numeric->n; R++) {
        size_t first = numeric->n;
        for (size_t P = 0; P < numeric->n; P++) {
            if (subproblem_is_apart(numeric, P, R) && first < P) {
                *forced = contraction_decide(where, first, P, true);
                return true;
            }
            first = subproblem_is_apart(numeric, P, R) ? P : first;
        }
    }
    return false;
}
