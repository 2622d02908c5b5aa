/* The tuned constants of this folder. `make bench-meshes` measures their effect. */
#ifndef SEARCH_MESH_TUNING_H
#define SEARCH_MESH_TUNING_H

/* ---- Which graphs, and how much work (mesh.c) ---- */

/* Beyond this size and below this density, visiting only the boundary saves most of the work. */
static const size_t MESH_VERTICES = 2000;
static const double MESH_DENSITY = 0.02;
/* About a hundred cycles on a mesh, but only some ten seconds on a huge one. */
static const double MESH_WORK_PER_ENTRY = 2e4;
static const double MOST_MESH_WORK = 6e9;
/* A boundary is wide if its vertices have more of the edges' ends. A corridor then has no depth,
 * and flows gain nothing. */
static const double WIDE_SHARE = 0.25;
/* The search for small graphs then gets half the effort, if vertices times groups make a table of
 * at most 32 MB. Either search is the better on some such graphs. */
static const double EFFORT_BESIDE_OTHER = 0.5;
static const double LARGEST_TABLE = 4e6;

/* ---- The population (mesh.c) ---- */

/* A dozen members cut 0.6% less than one alone. A huge graph has time and room for fewer. */
static const double MESH_MEMBERS = 12;
static const double MOST_MEMBER_VERTICES = 4e6;
/* Of the effort. The groups' layout comes from new partitions; children mostly polish it. */
static const double CREATING_SHARE = 0.3;
/* Of the children, so that a population that has converged still meets something new. */
static const double NEW_PARENT_SHARE = 0.1;
/* The share of spare room when the number of groups is free. No one value suits every graph. */
static const double LEAST_SLACK = 0.02;
static const double SLACK_RANGE = 0.08;
/* For each entry of the network, to fit uneven loads: about as much as the cycle took. */
static const double FITTING_WORK = 300;

/* ---- Contraction (clusters.c, cycle.c) ---- */

enum {
    SHUFFLED_BLOCK = 4096, /* vertices are shuffled only within blocks that fit the cache */
    FEWEST_CLUSTERS = 8    /* for each group; with more, annealing misses the narrow necks */
};
/* Ratings differ at random by this share, which is enough to break ties. */
static const double RATING_NOISE = 0.3;
/* Of the mean load. It is added to each cluster's, so that weightless ones do not draw in all. */
static const double LOAD_OFFSET = 0.1;
/* The heaviest cluster over the coarsest network's mean, so that groups can still be balanced. */
static const double HEAVIEST_CLUSTER = 2;
/* A level that keeps more of the vertices is not worth its memory. */
static const double LEAST_SHRINKING = 0.9;
/* The room that a coarse level has to spare in each group, in units of its mean load. */
static const double LEEWAY = 0.5;

/* ---- Annealing (boundary_anneal.c, cycle.c, mesh.c) ---- */

enum {
    SWEEPS = 50,         /* at each level: about the work of contracting a mesh */
    SPLIT_SWEEPS = 15,   /* in recursive bisection, whose borders are all annealed again */
    MELTING_SWEEPS = 80, /* from a random start, on a few clusters */
    SPLIT_TRIES = 2,     /* of each bisection: on a tree-like graph a single one often goes wrong */
    MANY_PARTS = 256,    /* beyond these the bisections take most of the time, and get one try */
    SAMPLED_VERTICES = 64, /* are enough to set a temperature */
    SPARE_TRIES = 4,       /* groups that one move looks at in search of room */
    PATIENT_SWEEPS = 20,   /* in which overloads may still leave through the boundary */
    UNLOADING_SWEEPS = 45  /* in all; by then a price outweighs any cost */
};
/* Temperatures, in units of the costs at a typical vertex. Meshes do best near 0.2 and random
 * graphs near 0.1, so each child draws its own. */
static const double MELTING_HEAT = 0.7;
static const double NEW_HEAT = 0.2;
static const double LEAST_CHILD_HEAT = 0.08;
static const double CHILD_HEAT_RANGE = 0.18;
static const double FINAL_HEAT = 0.05;
/* The least price of overloading a group by a mean vertex, in the same units. It is the first of
 * these, plus the second over the group's size: in a small group each vertex counts for more. */
static const double PRICE_FLOOR = 0.04;
static const double SMALL_GROUP_PRICE = 1;
/* After each sweep. Slower prices leave graphs with hubs overloaded until it is too cold. */
static const double PRICE_RISE = 1.2;
static const double PRICE_FALL = 0.9;
static const double HASTY_RISE = 4; /* after the patient sweeps */

/* ---- Flows (corridor.c) ---- */

/* The most of a group's capacity in one corridor. Wider ones mostly hold unbalanced cuts. */
static const double CORRIDOR_SHARE = 0.2;
enum {
    CORRIDOR_DEPTH = 16, /* a corridor's arcs over its border's, which keeps a round linear */
    MOST_ARCS = 1 << 20, /* bounds a corridor's memory */
    BALANCING_TRIES = 30 /* each aims to halve the overload, so few pairs need more */
};

/* ---- The measured work of each step, in nanoseconds for an entry of a row ---- */

enum { ROW_OVERHEAD = 4 }; /* a row costs as much as so many more entries */
static const double CLUSTERING_WORK = 10;
static const double CONTRACTION_WORK = 6;
static const double ASSIGNING_WORK = 3;
static const double TRYING_WORK = 5;
static const double MOVING_WORK = 4;
static const double GROWING_WORK = 16;
static const double SEARCHING_WORK = 5;
static const double VISITING_WORK = 12; /* for a vertex, whose row is not read */

#endif
