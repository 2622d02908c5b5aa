/* What follows from a case's decisions alone, with no relaxation. */
#ifndef TREE_LOGIC_H
#define TREE_LOGIC_H

#include "proof/leaf.h"

/* The leaf of a case in which a class is too heavy, or K + 1 classes are all apart. Otherwise
 * `made` is NULL. It may miss such classes, but not once every pair is decided. */
gpb_status logic_refute(const contraction *where, leaf **made, gpb_error *error);

/* With two groups: two classes that are apart from a third, and so must be together. */
bool logic_must_join(const contraction *where, decision *forced);

/* Whether classes P and Q are not apart yet, although they do not fit in one group. */
bool logic_must_part(const contraction *where, size_t P, size_t Q);

#endif
