/* A workspace and a walk, for the tests of the search's parts. */
#ifndef TESTS_SEARCH_RIG_H
#define TESTS_SEARCH_RIG_H

#include "search/workspace.h"
#include "tests/search/fixture.h"

enum { MOST = 100 };

typedef struct rig {
    instance made;
    trial t;
    workspace space;
    walker walk;
    size_t draft[MOST];
} rig;

/* The grouping starts as the classes of v modulo `groups`, and X as their matrix. */
void rig_open(rig *r, instance made, size_t groups);
void rig_close(rig *r);

#endif
