/* gpbound: bounds for graph partitioning that anyone can check.
 *
 * A function that can fail returns a status, describes the failure in `error` (which may be NULL)
 * and leaves nothing to free. Every `_free` function accepts NULL. Vertices and groups count from
 * 0. Exact numbers cross the interface as decimal text, such as "-12.5" or "1e-8"; a double is an
 * estimate.
 *
 * The library's own code never prints, exits or aborts, and no call leaves state behind for the
 * next, so threads may work side by side. The libraries that it uses bring these exceptions:
 * - GMP cannot report that an allocation failed. It prints a line and aborts, unless the host has
 *   given it other allocators. The large arrays are not GMP's, and give GPB_ERROR_MEMORY.
 * - BLAS and LAPACK end the process on a fault of their own, and Netlib's does so with exit code
 *   0. A host that must rule this out defines xerbla_, as the gpbound command does.
 * - gpb_blas_set_threads changes a setting of the whole process.
 * - igraph's handlers are global. Reading GML or GraphML, and writing a report, swap them and put
 *   them back, under the library's one global lock. The host must not call igraph in another
 *   thread meanwhile.
 * - Reading a MATLAB 7.3 file resets matio's global logger. Read one such file at a time.
 * - Algorithm 3 runs GLPK in a thread of its own, which keeps GLPK's environment apart from the
 *   host's. A GLPK built with --disable-reentrant has one environment for all threads: there the
 *   host loses its hooks, and after an error in GLPK its objects too.
 *
 * How the interface grows: enumerations gain values and structures gain members, at the end.
 * - A structure that the caller provides starts with its own `size`, and is set up by its _INIT
 *   macro. Wherever options are passed, NULL selects the defaults.
 * - A structure that the library provides is reached through a pointer that its owner keeps alive.
 * - gpb_error, and the structures that are passed in arrays, such as gpb_edge, never change. */
#ifndef GPBOUND_H
#define GPBOUND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Versions, limits and errors ---- */

/* The most vertices for whatever works on all pairs of them, as the semidefinite relaxations do:
 * LAPACK indexes a workspace of 2 n^2 numbers with an int. */
#define GPB_MAX_VERTICES 30000
#define GPB_MAX_SPARSE_VERTICES 20000000 /* the most that any graph may have */
#define GPB_UNLIMITED SIZE_MAX

/* The version of the library that is loaded, such as "1.0.0". */
const char *gpb_version(void);

/* Describes the BLAS that is loaded, as far as it can be told, in at most `size` bytes of text. */
void gpb_blas_describe(char *text, size_t size);

/* Sets how many threads the BLAS uses, for the whole process; call it while no BLAS call is under
 * way. The library never does so by itself. One thread is best for small graphs, on a busy machine
 * and with `exact`. A number in the environment wins over `threads`: OPENBLAS_NUM_THREADS,
 * MKL_NUM_THREADS, BLIS_NUM_THREADS or OMP_NUM_THREADS. Either is lowered to what the cores and
 * `ulimit -v` allow. Returns the number before the call, by which it can be undone, or 0 if the
 * BLAS is not OpenBLAS, MKL or BLIS and so cannot be told. */
size_t gpb_blas_set_threads(size_t threads);

typedef enum gpb_status {
    GPB_OK,
    GPB_ERROR_INPUT,      /* a bad argument or a bad file */
    GPB_ERROR_INFEASIBLE, /* no partition exists, or a given one breaks a constraint */
    GPB_ERROR_MEMORY,     /* an allocation failed, or would */
    GPB_ERROR_LIMIT,      /* past a limit that the manual states */
    GPB_ERROR_WRITE,      /* a failed write */
    GPB_ERROR_NUMERICAL   /* BLAS, LAPACK or GLPK failed */
} gpb_status;

/* The message is one line for a person to read. It may quote a file, control characters and all. */
typedef struct gpb_error {
    gpb_status status;
    char message[1024];
} gpb_error;

/* ---- Files that are written whole or not at all ---- */

typedef struct gpb_output gpb_output;

/* Starts a file. Nothing changes at `path` before gpb_output_commit, unless it is a device or a
 * pipe, which is written directly. On Linux, a process that is killed leaves no temporary file. */
gpb_status gpb_output_open(const char *path, gpb_output **output, gpb_error *error);
/* The stream to write to. It belongs to `output`: do not close it. */
FILE *gpb_output_stream(gpb_output *output);
/* Puts the file in place. Frees `output`, whether or not it succeeds. */
gpb_status gpb_output_commit(gpb_output *output, gpb_error *error);
/* Leaves whatever was at the path untouched. Frees `output`; accepts NULL. */
void gpb_output_discard(gpb_output *output);

/* ---- Graphs ---- */

typedef struct gpb_graph gpb_graph;

/* What to do when a file gives one pair of vertices more than once, in either direction. */
typedef enum gpb_merge {
    GPB_MERGE_EQUAL, /* equal weights are one edge; unequal weights are an error */
    GPB_MERGE_SUM,
    GPB_MERGE_MAX,
    GPB_MERGE_MIN
} gpb_merge;

/* A choice that a file cannot always make for itself. */
typedef enum gpb_choice { GPB_DETECT, GPB_YES, GPB_NO } gpb_choice;

typedef struct gpb_read_options {
    size_t size;
    const char *format;         /* a name from gpb_format_name; NULL detects it */
    const char *variable;       /* the matrix to take from a MATLAB file */
    const char *vertex_weights; /* the path of a second file, with the vertex weights */
    const char *weight_column;  /* the column or attribute that holds the edge weights */
    const char *encoding;       /* for text without a byte-order mark; NULL detects it */
    size_t constraint;          /* which of several weights per vertex, from 1; 0 if only one */
    size_t vertices;            /* of an edge list, isolated ones included; 0 takes those seen */
    gpb_merge merge;
    gpb_choice header;        /* whether a table's first row names its columns */
    gpb_choice decimal_comma; /* whether 1,234 means 1.234 */
    bool unweighted_edges;    /* take every edge weight as 1 */
    bool unweighted_vertices; /* ignore the vertex weights in the graph's own file */
} gpb_read_options;

#define GPB_READ_OPTIONS_INIT                                                                      \
    {                                                                                              \
        .size = sizeof(gpb_read_options)                                                           \
    }

typedef struct gpb_graph_info {
    size_t vertices;
    size_t edges;       /* distinct pairs, those of weight 0 included */
    const char *format; /* NULL unless the graph was read */
    size_t loops_dropped;
    size_t repeats_merged;
    bool has_vertex_weights;
    bool has_names;    /* the vertices have names or ids of their own */
    const char *notes; /* what else the reader decided, a line each; NULL if nothing */
} gpb_graph_info;

/* The formats that this build reads, by index from 0; NULL past the last. */
const char *gpb_format_name(size_t index);

/* Reads a graph in any format of doc/formats.md. The path "-" is standard input. Before reading
 * GML, GraphML or MATLAB 7.3 files in several threads, see the top of this header. */
gpb_status gpb_graph_read(const char *path, const gpb_read_options *options, gpb_graph **graph,
                          gpb_error *error);
/* The same for a file in memory. `name` stands in messages, and its extension is a hint. */
gpb_status gpb_graph_parse(const char *bytes, size_t length, const char *name,
                           const gpb_read_options *options, gpb_graph **graph, gpb_error *error);

typedef struct gpb_edge {
    size_t from;
    size_t to;
    const char *weight; /* NULL is 1 */
} gpb_edge;

/* Makes a graph from a list of edges, which it copies. `vertex_weights` has one entry a vertex, or
 * is NULL. Repeats follow GPB_MERGE_EQUAL. */
gpb_status gpb_graph_new(size_t vertices, const gpb_edge *edges, size_t edge_count,
                         const char *const *vertex_weights, gpb_graph **graph, gpb_error *error);

/* A graph as parallel arrays. Give each kind of weight as doubles or as decimal text, but not as
 * both; with neither, the weights are 1, and so is a NULL entry of text. A double means the
 * shortest decimal that reads back as it, in any locale, so 0.1 is exactly one tenth. NaN and
 * infinity are errors. */
typedef struct gpb_graph_arrays {
    size_t size;
    size_t vertices;
    size_t edges; /* the length of the four arrays that describe edges */
    gpb_merge merge;
    const size_t
        *from; /* the ends, counted from 0, in either order; only modularity counts a loop */
    const size_t *to;
    const double *edge_weights;
    const char *const *edge_weight_text;
    const double *vertex_weights; /* one for each vertex, and not negative */
    const char *const *vertex_weight_text;
    const char *const *names; /* UTF-8, not empty and all different; NULL for no names */
} gpb_graph_arrays;

#define GPB_GRAPH_ARRAYS_INIT                                                                      \
    {                                                                                              \
        .size = sizeof(gpb_graph_arrays)                                                           \
    }

/* Makes a graph from arrays, which it copies. The vertices keep their numbers. */
gpb_status gpb_graph_from_arrays(const gpb_graph_arrays *arrays, gpb_graph **graph,
                                 gpb_error *error);

typedef enum gpb_family {
    GPB_FAMILY_RAND,      /* each pair with probability `density`, weights 1 to 100 */
    GPB_FAMILY_GPKC_RAND, /* the same, with vertex weights 1 to 1000 */
    GPB_FAMILY_G,         /* unit weights and expected degree `degree` */
    GPB_FAMILY_U,         /* points in the unit square, joined when close; n pi d^2 = `degree` */
    GPB_FAMILY_GRID       /* `rows` rows of vertices / rows columns */
} gpb_family;

typedef struct gpb_generate_options {
    size_t size;
    gpb_family family;
    size_t vertices;
    size_t rows;
    double density; /* from 0 to 1 */
    double degree;
    uint64_t seed;
} gpb_generate_options;

#define GPB_GENERATE_OPTIONS_INIT                                                                  \
    {                                                                                              \
        .size = sizeof(gpb_generate_options), .seed = 1                                            \
    }

/* Makes a graph of one of the families. The same options and seed give the same graph. */
gpb_status gpb_graph_generate(const gpb_generate_options *options, gpb_graph **graph,
                              gpb_error *error);
/* The paper's recipe for W: a capacity that a tenth of random equipartitions satisfy. */
gpb_status gpb_graph_suggest_capacity(const gpb_graph *graph, size_t parts, uint64_t seed,
                                      uint64_t *capacity, gpb_error *error);

/* The graph's counts, and what its reader decided. Valid until the graph is freed. */
const gpb_graph_info *gpb_graph_describe(const gpb_graph *graph);
/* A vertex's name in UTF-8, valid until the graph is freed. NULL if the vertices have no names, or
 * there is no such vertex. */
const char *gpb_graph_vertex_name(const gpb_graph *graph, size_t vertex);

/* Enough for any exact number that the library reports, with its terminator. */
#define GPB_NUMBER_SIZE 2048

/* The ends and the exact weight of an edge. Edges count from 0, in ascending order of (from, to),
 * with from < to. */
gpb_status gpb_graph_edge(const gpb_graph *graph, size_t edge, size_t *from, size_t *to,
                          char weight[GPB_NUMBER_SIZE], gpb_error *error);
/* A vertex's exact weight, which is 1 if the graph has no vertex weights. */
gpb_status gpb_graph_vertex_weight(const gpb_graph *graph, size_t vertex,
                                   char weight[GPB_NUMBER_SIZE], gpb_error *error);
/* The exact weight of a vertex's loop, or 0. It is an error if the input gave any loop two weights
 * that the rule for repeated edges could not join. */
gpb_status gpb_graph_loop_weight(const gpb_graph *graph, size_t vertex,
                                 char weight[GPB_NUMBER_SIZE], gpb_error *error);
/* Writes the graph in METIS format with its weights in full, and without its names. */
gpb_status gpb_graph_write_metis(const gpb_graph *graph, FILE *stream, gpb_error *error);
/* Frees the graph. Free the problems that were made from it first. */
void gpb_graph_free(gpb_graph *graph);

/* ---- Problems: at most K groups, each of weight at most W, and by default the least cut ---- */

typedef struct gpb_problem gpb_problem;

/* doc/objectives.md defines them. */
typedef enum gpb_objective {
    GPB_OBJECTIVE_MIN_CUT,
    GPB_OBJECTIVE_MAX_CUT,
    GPB_OBJECTIVE_MODULARITY,
    GPB_OBJECTIVE_CLUSTER_EDITING,
    GPB_OBJECTIVE_CLIQUE_PARTITION
} gpb_objective;

/* The objective as the command spells it, such as "max-cut"; NULL past the last. */
const char *gpb_objective_name(gpb_objective kind);

#define GPB_FREE SIZE_MAX /* in place of a group: the vertex is not fixed */

/* Pairs of vertices. This structure never changes. */
typedef struct gpb_pairs {
    size_t count;
    size_t *ends; /* pair i is the vertices ends[2 i] and ends[2 i + 1], which may be equal */
} gpb_pairs;

typedef struct gpb_problem_options {
    size_t size;
    size_t parts; /* K; 0 allows any number of groups, but means 2 for GPB_OBJECTIVE_MAX_CUT */
    /* At most one of the next three sets W. With none, W = ceil(sum a / K) for vertex weights a. */
    const char *capacity;  /* W itself */
    const char *imbalance; /* KaHIP's, in percent: W = floor((1 + imbalance/100) ceil(sum a / K)) */
    const char *ufactor;   /* METIS's, a whole number: W = floor((1 + ufactor/1000) sum a / K) */

    /* For any objective but the least cut, there is no capacity unless an option sets one. */
    gpb_objective objective;
    const char *resolution; /* of modularity; NULL is 1 */

    /* Constraints, each of which may be NULL. The problem copies them. */
    const char *const *capacities; /* one for each of the `parts`, in place of W */
    /* Or one weight for each, whose share of their sum takes the place of 1 / K above. */
    const char *const *target_weights;
    const size_t *fixed; /* for each vertex, its group or GPB_FREE */
    const gpb_pairs *together;
    const gpb_pairs *apart;
} gpb_problem_options;

#define GPB_PROBLEM_OPTIONS_INIT                                                                   \
    {                                                                                              \
        .size = sizeof(gpb_problem_options)                                                        \
    }

typedef enum gpb_problem_kind {
    GPB_PROBLEM_EQUIPARTITION, /* K groups of n / K vertices */
    GPB_PROBLEM_KNAPSACK,      /* any number of groups under a capacity: the paper's GPKC */
    GPB_PROBLEM_BOUNDED_GROUPS /* at most K groups under a capacity */
} gpb_problem_kind;

typedef struct gpb_problem_info {
    gpb_problem_kind kind;
    size_t groups;
    const char *capacity;
    bool full;               /* the vertex weights add up to K W, so every group weighs W */
    const char *description; /* such as "at most 3 groups of at most 3 vertices" */
    const char *notes;       /* on options that may be mistaken, a line each; NULL if none */
    gpb_objective objective;
    /* Then a partition gives the lower bound, and the proof gives the upper one. Wherever this
     * header speaks of a cut or a bound, it is a value of the objective. */
    bool maximised;
    bool constrained; /* by capacities that differ, fixed vertices or pairs */
} gpb_problem_info;

/* Poses a problem on a graph. The graph must outlive the problem, and the problem its results.
 * GPB_ERROR_INFEASIBLE means that the weights alone rule out every partition, and
 * GPB_ERROR_NUMERICAL that the BLAS or LAPACK that is loaded has 64-bit integers. */
gpb_status gpb_problem_new(const gpb_graph *graph, const gpb_problem_options *options,
                           gpb_problem **problem, gpb_error *error);
/* K and W as they were worked out, and the problem in words; valid until the problem is freed. */
const gpb_problem_info *gpb_problem_describe(const gpb_problem *problem);
/* Frees the problem, and not its graph. */
void gpb_problem_free(gpb_problem *problem);

/* ---- Partitions: one group number a vertex ---- */

/* The exact cut, or GPB_ERROR_INFEASIBLE with the constraint that the partition breaks. */
gpb_status gpb_partition_cut(const gpb_problem *problem, const size_t *partition,
                             char cut[GPB_NUMBER_SIZE], gpb_error *error);
/* The same for the objective's value. Modularity is rounded down to 12 places. */
gpb_status gpb_partition_value(const gpb_problem *problem, const size_t *partition,
                               char value[GPB_NUMBER_SIZE], gpb_error *error);
/* Brings another program's group numbers, such as those from 1, to the ones that `start` in
 * gpb_solve_options needs, as an audit does. GPB_ERROR_INFEASIBLE leaves them as they were. */
gpb_status gpb_partition_renumber(const gpb_problem *problem, size_t *partition, gpb_error *error);
/* Reads a partition into room for one number a vertex. doc/formats.md lists the layouts, which
 * include those that gpb_partition_write writes. The groups keep the numbers that the file has.
 * If any label is not a whole number from 0, all are numbered in the order of their first rows. */
gpb_status gpb_partition_read(const gpb_graph *graph, const char *path, size_t *partition,
                              gpb_error *error);

typedef enum gpb_partition_layout {
    GPB_PARTITION_PLAIN, /* a group number a line, as METIS and KaHIP write it */
    GPB_PARTITION_NAMED  /* CSV with the columns vertex and group */
} gpb_partition_layout;

/* Writes a partition. In the named layout, a name that a spreadsheet would run as a formula gets an
 * apostrophe in front, which gpb_partition_read takes off again. */
gpb_status gpb_partition_write(const gpb_graph *graph, const size_t *partition,
                               gpb_partition_layout layout, FILE *stream, gpb_error *error);

/* Writes the pairs whose edge is to be added or deleted to make each group a clique of its own, a
 * pair a line, by name or by number from 1. That is the format of the PACE 2021 challenge. */
gpb_status gpb_edits_write(const gpb_graph *graph, const size_t *partition, FILE *stream,
                           gpb_error *error);

/* ---- Files of constraints, whose layouts are in doc/formats.md ---- */

/* Reads fixed vertices into room for one number a vertex, as gpb_partition_read does. A vertex with
 * the group -1 is GPB_FREE, and so is one that a table of vertices and groups leaves out. */
gpb_status gpb_fixed_read(const gpb_graph *graph, const char *path, size_t *groups,
                          gpb_error *error);

/* Reads pairs of vertices, in the file's order, by the graph's own names or numbers. */
gpb_status gpb_pairs_read(const gpb_graph *graph, const char *path, gpb_pairs **pairs,
                          gpb_error *error);
/* Frees what gpb_pairs_read made. */
void gpb_pairs_free(gpb_pairs *pairs);

typedef struct gpb_target_weights {
    size_t parts;
    char **weights; /* positive decimals: a group's share is its weight over the sum of all */
} gpb_target_weights;

/* Reads METIS's tpwgts file for `parts` groups. `constraint` is as in gpb_read_options. */
gpb_status gpb_target_weights_read(const char *path, size_t parts, size_t constraint,
                                   gpb_target_weights **targets, gpb_error *error);
/* Frees what gpb_target_weights_read made. */
void gpb_target_weights_free(gpb_target_weights *targets);

/* ---- Solving ---- */

typedef enum gpb_relaxation {
    GPB_RELAXATION_DNN,
    GPB_RELAXATION_SDP,
    GPB_RELAXATION_MET,  /* DNN with triangle inequalities */
    GPB_RELAXATION_CUTS, /* DNN with hypermetric and load inequalities; GPB_METHOD_FAST only */
    GPB_RELAXATION_FLOW, /* for large sparse graphs, in linear memory and without an iterate */
    /* The command's default, which no result reports: FLOW for a large sparse graph and otherwise
     * DNN, unless another option needs a matrix. doc/flows.md has the rule. */
    GPB_RELAXATION_AUTO
} gpb_relaxation;

typedef enum gpb_method { GPB_METHOD_FAST, GPB_METHOD_PAPER } gpb_method;

typedef enum gpb_heuristic {
    GPB_HEURISTIC_SEARCH,
    GPB_HEURISTIC_VC,
    GPB_HEURISTIC_HYP,
    GPB_HEURISTIC_ANNEAL,
    GPB_HEURISTIC_NONE
} gpb_heuristic;

/* Algorithm 1's step size: by the ratio of the norms of X and Z, or of the residuals. */
typedef enum gpb_step_rule { GPB_STEP_ADAPTIVE, GPB_STEP_BALANCED } gpb_step_rule;

/* Why a run ended. Without `exact`, a limit is reported even if the bounds happen to meet. */
typedef enum gpb_outcome {
    GPB_OUTCOME_OPTIMAL,
    GPB_OUTCOME_CONVERGED, /* going on would not help */
    GPB_OUTCOME_TARGET_REACHED,
    GPB_OUTCOME_ITERATION_LIMIT,
    GPB_OUTCOME_TIME_LIMIT,
    GPB_OUTCOME_INTERRUPTED,
    GPB_OUTCOME_PRIMAL_INFEASIBLE, /* general SDPs only: no X satisfies the constraints */
    GPB_OUTCOME_DUAL_INFEASIBLE,   /* general SDPs only: the objective has no lower bound */
    GPB_OUTCOME_NODE_LIMIT,
    GPB_OUTCOME_SHARE_DONE,  /* this share has no weak leaf left, but other shares have */
    GPB_OUTCOME_WRITE_FAILED /* see `write_failure` in gpb_summary */
} gpb_outcome;

/* The outcome as the JSON output spells it, such as "time_limit". */
const char *gpb_outcome_name(gpb_outcome outcome);

typedef enum gpb_phase { GPB_PHASE_RELAXATION, GPB_PHASE_HEURISTIC, GPB_PHASE_TREE } gpb_phase;

/* Estimates, in the graph's own units; NaN where one is not at hand. */
typedef struct gpb_progress {
    gpb_phase phase;
    size_t iteration; /* of the relaxation */
    double seconds;
    double primal_value;
    double dual_value;
    double residual; /* the figure that is compared with the tolerance */
    double step;
    double eigenvalue_bound; /* Algorithm 2 */
    double lp_bound;         /* Algorithm 3 */
    double cut;              /* of the best partition so far */
    size_t triangles;
    gpb_relaxation relaxation; /* that is being solved; an audit moves on to stronger ones */
    size_t inequalities;       /* of all families, triangles included */
    double lower_bound;        /* the best that is proved so far, as a double */
    size_t nodes;              /* of the proof tree that are done */
    size_t open_nodes;         /* and that are still to do */
    /* `cut` again. But if the objective is maximised, the best that is proved so far, and then
     * `lower_bound` is `cut` again. */
    double upper_bound;
    bool maximised;
} gpb_progress;

/* Returning false ends the run, which still gives its bounds and GPB_OUTCOME_INTERRUPTED. */
typedef bool (*gpb_progress_callback)(const gpb_progress *progress, void *context);

typedef struct gpb_solve_options {
    size_t size;
    gpb_relaxation relaxation;
    gpb_method method;
    gpb_step_rule step_rule; /* of GPB_METHOD_PAPER */
    gpb_heuristic heuristic;
    double tolerance;      /* 0 is the default, which also stops once the bound cannot rise */
    size_t max_iterations; /* GPB_UNLIMITED leaves it to the method */
    double time_limit;     /* seconds for the whole run; 0 is none */
    double heuristic_time; /* seconds; 0 is a fixed count of work, which a seed repeats */
    const char *stop_at;   /* stop once the proved bound reaches this */
    uint64_t seed;
    const size_t *start; /* a feasible partition to beat, or NULL */
    bool trace_bounds;   /* compute the safe bounds for progress reports, at a cost in time */
    gpb_progress_callback progress;
    void *context;

    /* Branch and cut until the bounds meet. gpb_solve then ignores `tolerance`, takes any
     * relaxation but FLOW and AUTO for CUTS, and `max_iterations` limits each node.
     * `heuristic_time` is then for the search before the tree, and is cut to a quarter of what is
     * left of the time limit. */
    bool exact;
    const char *gap;   /* stop once the proved gap is at most this, in percent; NULL is none */
    size_t node_limit; /* with `exact`: solve at most this many nodes; 0 is no limit */
    size_t threads;    /* for the nodes of a tree, or one large relaxation; 0 is 1 */
    /* With `exact`: the path of a certificate of this problem, to go on from its weak leaves. What
     * the `checkpoint` already proves is taken in too. If both have one path, it need not exist. */
    const char *resume;
    /* With `resume`: deal the weak leaves into `shares` shares (0 is 1), and work only on the one
     * with the number `share`. It counts from 0, whereas the command's --share counts from 1. */
    size_t share;
    size_t shares;
    /* With `exact`: the path to which the certificate is saved from time to time, as by
     * gpb_result_save_certificate. A save that fails ends the run, which still gives its result:
     * see `write_failure` in gpb_summary. The last save is the caller's. With or without `exact`,
     * the time limit allows for compressing that save if this path ends in .gz. */
    const char *checkpoint;
    double checkpoint_interval; /* seconds between two saves; 0 is the default */
} gpb_solve_options;

#define GPB_SOLVE_OPTIONS_INIT                                                                     \
    {                                                                                              \
        .size = sizeof(gpb_solve_options), .max_iterations = GPB_UNLIMITED, .seed = 1              \
    }

typedef struct gpb_result gpb_result;

typedef struct gpb_summary {
    gpb_outcome outcome;
    /* The two change places if the objective is maximised. */
    const char *lower_bound; /* the certificate's exact value */
    const char *upper_bound; /* the partition's exact cut; NULL without a partition */
    const size_t *partition; /* NULL if none was found */
    bool optimal;            /* the bounds are equal */
    double gap; /* (upper - lower) / max(|upper|, |lower|), rounded up; NaN without a partition */
    double relaxation_value; /* an estimate, at the root of a tree; NaN if there is none */
    double eigenvalue_bound; /* Algorithm 2's estimate, or NaN */
    double lp_bound;         /* Algorithm 3's estimate, or NaN */
    size_t iterations;
    size_t triangles;
    double seconds;
    /* The strongest that the run came to. It is weaker than the one that was asked for if the run
     * ended in a stage that prepares for GPB_RELAXATION_CUTS or for the tree. */
    gpb_relaxation relaxation;
    /* `relaxation_value` is within the tolerance of the relaxation's optimum. A run can end with
     * GPB_OUTCOME_CONVERGED before that, once going on would not raise the bound. */
    bool relaxation_solved;
    size_t inequalities; /* in the certificate, of all families and in all leaves */
    size_t nodes;        /* that this run solved; 1 without branching */
    size_t leaves;       /* of the certificate's tree */
    /* NULL, or the message of a failed write that ended the run: of a checkpoint, or of the
     * tree's temporary file. The result is valid, and its certificate can be saved elsewhere. */
    const char *write_failure;
    size_t open_nodes; /* that this run left unsolved */
    /* If the time limit had no room for one iteration and its certificate: about the limit that
     * would have. Otherwise 0. */
    double seconds_needed;
    /* Modularity's bounds are rounded outwards to 12 places, so they may differ though `optimal` is
     * true. These are the same bounds in full, such as "6/36". NULL for any other objective. */
    const char *lower_fraction;
    const char *upper_fraction;
    /* GPB_RELAXATION_AUTO chose DNN, but a brief trial of GPB_RELAXATION_FLOW proved more. */
    bool flows_prove_more;
} gpb_summary;

/* Where a run stood at one moment. The bounds are proved ones, as doubles. It may grow, so ask
 * gpb_result_moment for each one, and do not step from one to the next. */
typedef struct gpb_moment {
    double seconds;
    double lower_bound;
    double upper_bound; /* NaN before the first partition */
    size_t nodes;
    size_t open_nodes;
} gpb_moment;

/* X[apex][left] + X[apex][right] - X[left][right] <= 1, with its multiplier. */
typedef struct gpb_triangle {
    size_t apex;
    size_t left;
    size_t right;
    double multiplier;
} gpb_triangle;

typedef enum gpb_inequality_family {
    GPB_INEQUALITY_HYPERMETRIC, /* -sum b_P b_Q X_PQ <= -beta, over its pairs of vertices */
    GPB_INEQUALITY_LOAD         /* sum a_P a_Q X_PQ <= gamma, likewise */
} gpb_inequality_family;

/* An inequality of GPB_RELAXATION_CUTS, with its multiplier.
 * doc/certificate.md defines beta and gamma. */
typedef struct gpb_inequality {
    gpb_inequality_family family;
    size_t vertex_count;     /* the length of the two arrays */
    const size_t *vertices;  /* ascending */
    const int *coefficients; /* b; all 1 in a load inequality */
    double multiplier;
} gpb_inequality;

/* The relaxation's last iterate. With edge weights w, vertex weights a, and T_ij the sum over the
 * triangles and the other inequalities of the multiplier times the coefficient of X_ij, the
 * multiplier of 0 <= X_ij <= 1 is S_ij = (y_i a_j + y_j a_i + T_ij - w_ij) / 2 - Z_ij. The cone is
 * X - J / K >= 0 if K < n, and X >= 0 otherwise. With another objective or with constraints, this
 * is the least cut to which doc/certificate.md reduces the problem, and `order` counts its extra
 * vertices too, which come last. */
typedef struct gpb_iterate {
    size_t order;
    const double *X; /* order x order, symmetric */
    const double *Z; /* the multiplier of the cone; order x order, symmetric */
    const double *y; /* the multipliers of X a <= W e */
    size_t triangle_count;
    const gpb_triangle *triangles;
    size_t inequality_count;                   /* besides the triangles */
    const gpb_inequality *const *inequalities; /* pointers, so that the structure can grow */
} gpb_iterate;

/* Bounds a problem's least cut from both sides: it solves a relaxation, proves a lower bound from
 * it, and looks for partitions. With `exact` it goes on until the bounds meet. A limit or the
 * callback ends it early, and the result is valid all the same. The callback is called only in the
 * caller's thread.
 *
 * GPB_ERROR_INFEASIBLE means that no partition exists; with `exact`, the proof is then saved to the
 * `checkpoint`, if there is one. A callback that stops the run while `resume` is still being
 * checked leaves nothing to hand over, and gives GPB_ERROR_LIMIT. A proof tree's leaves are kept in
 * a temporary file, beside the checkpoint or in TMPDIR, until the result is freed. */
gpb_status gpb_solve(const gpb_problem *problem, const gpb_solve_options *options,
                     gpb_result **result, gpb_error *error);
/* The bounds, the partition, and why the run ended. */
const gpb_summary *gpb_result_summary(const gpb_result *result);
/* The last iterate of the relaxation, or of a tree's root. NULL if the run solved neither: it may
 * have needed no relaxation, have used flows, or have resumed a tree. */
const gpb_iterate *gpb_result_iterate(const gpb_result *result);
/* Writes the problem, the proof of the lower bound and the partition, for gpbound-check. It uses
 * the oldest format that holds them. */
gpb_status gpb_result_write_certificate(const gpb_result *result, FILE *stream, gpb_error *error);
/* Writes the certificate to a file, whole or not at all, and compressed if `path` ends in .gz. */
gpb_status gpb_result_save_certificate(const gpb_result *result, const char *path,
                                       gpb_error *error);
/* Gives back the disk space of a proof tree, for other files on a full disk. Such a result can then
 * no longer write its certificate; all else stays valid. */
void gpb_result_discard_proof(gpb_result *result);
/* The run's history, by index from 0 and in order of time; NULL past the last moment, which is the
 * end of the run. A long run is thinned out to a few hundred moments. */
const gpb_moment *gpb_result_moment(const gpb_result *result, size_t index);
/* Frees a result, and with it all that its functions returned. */
void gpb_result_free(gpb_result *result);

typedef struct gpb_merge_options {
    size_t size;
    /* Is called while the certificates are checked, with the time and without bounds. Returning
     * false ends the merge with GPB_ERROR_LIMIT, and nothing is written. */
    gpb_progress_callback progress;
    void *context;
} gpb_merge_options;

#define GPB_MERGE_OPTIONS_INIT                                                                     \
    {                                                                                              \
        .size = sizeof(gpb_merge_options)                                                          \
    }

/* What a merged certificate proves. The caller passes room for it, set up by its _INIT macro. */
typedef struct gpb_merged {
    size_t size;
    char lower_bound[GPB_NUMBER_SIZE];
    char upper_bound[GPB_NUMBER_SIZE]; /* empty without a partition */
    bool optimal;
    size_t leaves;
    gpb_objective objective;
    double gap;     /* as in gpb_summary */
    bool maximised; /* then it is the lower bound that is empty without a partition */
    char lower_fraction[GPB_NUMBER_SIZE]; /* as in gpb_summary, but empty in place of NULL */
    char upper_fraction[GPB_NUMBER_SIZE];
} gpb_merged;

#define GPB_MERGED_INIT                                                                            \
    {                                                                                              \
        .size = sizeof(gpb_merged)                                                                 \
    }

/* Joins certificates of one problem, such as the shares of a resumed run, into one that has the
 * best proof of each case and the best partition. Every one is checked first. `output` is written
 * as by gpb_result_save_certificate, and may be one of the `paths`. `merged` may be NULL.
 *
 * GPB_ERROR_INFEASIBLE means that together they prove that no partition exists. That proof is then
 * in `output`, and `merged` is not filled in. */
gpb_status gpb_certificates_merge(const char *const *paths, size_t count, const char *output,
                                  const gpb_merge_options *options, gpb_merged *merged,
                                  gpb_error *error);

/* ---- Audits: verdicts on what someone says about a problem ---- */

typedef enum gpb_verdict {
    GPB_VERDICT_PROVED,    /* a certificate or a partition shows that it is true */
    GPB_VERDICT_FALSE,     /* a certificate or a partition shows that it is false */
    GPB_VERDICT_NOT_PROVED /* neither */
} gpb_verdict;

/* The verdict as the JSON output spells it, such as "not_proved". */
const char *gpb_verdict_name(gpb_verdict verdict);

/* The library holds no checker and starts no program. An audit hands the plain text of a
 * certificate to its caller, piece by piece, and the caller passes it on, typically through a pipe
 * to `gpbound-check -`. So the text that is checked is the text that was compared with the problem,
 * and no certificate has to fit in memory. */
typedef struct gpb_check_piece {
    const char *name; /* of the certificate, for messages */
    const char *bytes;
    size_t length;       /* may be 0, as when the audit is waiting for a slow pipe */
    bool last;           /* nothing follows, so the answer is due */
    double seconds_left; /* of the audit's time limit; infinite without one */
    bool first;          /* a new certificate starts, so drop what is left of the one before */
} gpb_check_piece;

typedef enum gpb_check_answer {
    GPB_CHECK_GO_ON,   /* no answer yet; to the last piece, the same as GPB_CHECK_STOPPED */
    GPB_CHECK_VALID,   /* counts only as the answer to the last piece */
    GPB_CHECK_INVALID, /* with the reason in error->message */
    GPB_CHECK_STOPPED  /* the time ran out, or the user asked to stop */
} gpb_check_answer;

/* Takes the next piece. `*answer` starts as GPB_CHECK_GO_ON, and `error` is never NULL. A status
 * other than GPB_OK ends the audit with that failure. One audit checks at most one certificate. It
 * may stop before the last piece, so end the checker's process when gpb_audit returns. */
typedef gpb_status (*gpb_checker)(const gpb_check_piece *piece, void *context,
                                  gpb_check_answer *answer, gpb_error *error);

/* What is put forward: any of `claim`, `claim_cut`, `partition` and `certificate`. With none of
 * them, the audit only finds the best bounds that it can. */
typedef struct gpb_audit_request {
    size_t size;
    /* A claimed modularity may also be a fraction, such as "5/14". */
    const char *claim;     /* that no partition is better than this value of the objective */
    const char *claim_cut; /* that some partition reaches this value */
    /* That this partition is feasible. Its group numbers are mere labels: they may count from 1,
     * or have gaps. With capacities or fixed vertices they matter, and count from 0 or from 1. */
    const size_t *partition;
    /* That the certificate at this path is valid and states this problem. It may be compressed with
     * gzip, and "-" is standard input. It needs a `checker`. Nothing is then solved, and the rest
     * of the request is judged by the certificate's bounds. */
    const char *certificate;
    gpb_checker checker;
    void *checker_context;
    bool check_result;    /* the checker must also accept a certificate that the audit makes */
    bool search;          /* look for a better partition even if `partition` is all there is */
    bool keep_relaxation; /* without a claim, solve the options' relaxation even if that is DNN */
    /* Usually NULL. To judge again from the files that an earlier audit saved, give the certificate
     * that it made as `certificate`, and point this at the outcome of its run. Nothing is solved,
     * and the finding is worded as for that run: "the time limit came before a proof". */
    const gpb_outcome *earlier;
} gpb_audit_request;

#define GPB_AUDIT_REQUEST_INIT                                                                     \
    {                                                                                              \
        .size = sizeof(gpb_audit_request)                                                          \
    }

/* What an audit found. Everything in it lives until gpb_finding_free. A number is exact, and NULL
 * where there is none. */
typedef struct gpb_finding {
    gpb_verdict verdict; /* proved if all that was put forward is, and false if any of it is */
    const char *reason;  /* in words, with a clause for each thing that was put forward */
    const char *outlook; /* what more time might bring, in words; NULL if there is no need */
    const char *claim;   /* the request's numbers, without an exponent */
    const char *claim_cut;
    const char *given_cut; /* of the request's partition, if that is feasible */
    const char *lower_bound;
    const char *upper_bound;
    double gap;       /* between the bounds, as in gpb_summary; NaN without both */
    double given_gap; /* the same between the proved bound and `given_cut` */
    /* If a group of the partition is too heavy: the least capacity that would admit it, and the
     * imbalance that would, in percent and rounded up. A knapsack problem has no imbalance. */
    const char *needed_capacity;
    const char *needed_imbalance;
    gpb_result *result;    /* of the run, with its certificate; NULL if nothing was solved */
    bool renumbered;       /* the partition's groups were not numbered from 0 to K - 1 */
    bool checked;          /* the checker accepted the certificate of the proved bound */
    bool stopped_at_claim; /* the run ended with the claim settled; better bounds may be provable */
    bool optimal;          /* the bounds are equal */
    /* A modularity is rounded as in gpb_summary, and `given_cut` down. These are the three in full,
     * by which the request is judged. NULL for any other objective. */
    const char *lower_fraction;
    const char *upper_fraction;
    const char *given_fraction;
} gpb_finding;

/* Judges a request. A false claim, an infeasible partition and an invalid certificate are verdicts,
 * not failures. The options are those of gpb_solve, with defaults that suit the request:
 *
 * - A claim is pursued as by gpb_audit_claim, with branching, for 120 seconds if there is no time
 *   limit. With both claims, `claim` is pursued, and `claim_cut` is judged by the bounds found.
 * - Without a claim, GPB_RELAXATION_CUTS is solved for at most 30 seconds, or until the time
 *   limit. With a limit on time or on nodes, branching follows. If the caller chose a relaxation,
 *   or `exact`, the options stand as they are.
 * - With GPB_RELAXATION_AUTO a sparse graph gets flows first, and matrices only if those leave a
 *   wide gap.
 * - GPB_METHOD_PAPER never branches, and its strongest relaxation is GPB_RELAXATION_MET.
 *   A limit on the iterations also rules out branching by default. Without branching, a limit on
 *   nodes is ignored.
 * - A given certificate is read and checked within the time limit, if there is one. */
gpb_status gpb_audit(const gpb_problem *problem, const gpb_audit_request *request,
                     const gpb_solve_options *options, gpb_finding **finding, gpb_error *error);

/* Frees a finding, and its result with it. */
void gpb_finding_free(gpb_finding *finding);

/* Judges a claimed bound alone. It solves with the claim as the target, and moves on to
 * stronger relaxations while time remains; it branches only if the options say `exact`, and has no
 * time limit of its own. The caller frees the result, which holds the evidence. */
gpb_status gpb_audit_claim(const gpb_problem *problem, const char *claim,
                           const gpb_solve_options *options, gpb_verdict *verdict,
                           gpb_result **result, gpb_error *error);

/* Whether the plain text of a certificate states this very problem; if not, `error` names the first
 * difference. Vertices are matched by name if both have the same names, and else by number. `name`
 * stands in messages. It does not check the proof: gpbound-check does. */
gpb_status gpb_certificate_states_problem(const gpb_problem *problem, const char *bytes,
                                          size_t length, const char *name, bool *same,
                                          gpb_error *error);

/* ---- Tables of claims: many audits, with their evidence in a folder (doc/audit.md) ---- */

typedef struct gpb_table gpb_table;

/* An option of `gpbound audit` that could be a column, such as {"time-limit", "60"}. */
typedef struct gpb_setting {
    const char *name;
    const char *value; /* NULL or empty for a switch, such as "exact" */
} gpb_setting;

/* A row that is about to be audited. */
typedef struct gpb_row_run {
    const char *path; /* of its graph */
    const gpb_graph *graph;
    const gpb_problem *problem;
    gpb_solve_options *options; /* as the row has them; the caller may add a progress callback */
} gpb_row_run;

typedef struct gpb_table_options {
    size_t size;
    const gpb_setting *settings; /* for every row that does not say otherwise; they are copied */
    size_t setting_count;
    gpb_checker checker; /* is required. One call may hand it several certificates in turn */
    void (*before_run)(const gpb_row_run *run, void *context); /* may be NULL */
    bool (*stopped)(void *context); /* whether the user has asked to stop; may be NULL */
    void *context;                  /* of these three */
    bool second_opinion; /* the checker stands for both checkers, which the results then say */
    bool read_only;      /* do not make the folder, or try whether it can be written */
} gpb_table_options;

#define GPB_TABLE_OPTIONS_INIT                                                                     \
    {                                                                                              \
        .size = sizeof(gpb_table_options)                                                          \
    }

typedef struct gpb_table_info {
    size_t rows;
    const char *notes; /* what the reader decided, a line each; NULL if nothing */
} gpb_table_info;

typedef enum gpb_table_format {
    GPB_TABLE_CSV,
    GPB_TABLE_MARKDOWN,
    GPB_TABLE_LATEX
} gpb_table_format;

/* Reads the claims at `path`, and makes the folder. Rows count from 0, and start as "pending". */
gpb_status gpb_table_open(const char *path, const char *folder, const gpb_table_options *options,
                          gpb_table **table, gpb_error *error);
/* Valid until the table is freed. */
const gpb_table_info *gpb_table_describe(const gpb_table *table);
/* Whether the row is done. If the folder has evidence for it, that is checked and gives the row's
 * results. Nothing is solved or written. */
bool gpb_table_recall(gpb_table *table, size_t row);
/* Solves a row that is not done, and saves its evidence. A failure gives it the verdict "error",
 * and the other rows can go on. If the run is stopped, the row stays "pending". */
gpb_status gpb_table_audit(gpb_table *table, size_t row, gpb_error *error);
/* The columns of the results, such as "verdict", by index from 0; NULL past the last. */
const char *gpb_table_column(size_t index);
/* A cell of the results, which may be empty, and is valid until the table is freed. NULL if there
 * is no such row or column. */
const char *gpb_table_cell(const gpb_table *table, size_t row, const char *column);
/* Writes the results as they stand. */
gpb_status gpb_table_write(const gpb_table *table, gpb_table_format format, FILE *stream,
                           gpb_error *error);
/* Writes them into the folder, as results.csv, results.md and results.tex. */
gpb_status gpb_table_save(const gpb_table *table, gpb_error *error);
/* Frees the table, and leaves its folder as it is. */
void gpb_table_free(gpb_table *table);

/* ---- Reports ---- */

typedef enum gpb_figure {
    GPB_FIGURE_NONE,
    GPB_FIGURE_GRAPH,  /* drawn by group */
    GPB_FIGURE_BOUNDS, /* against time */
    GPB_FIGURE_TREE,   /* the nodes against time */
    GPB_FIGURE_MATRIX  /* X; GPB_ERROR_INPUT if gpb_result_iterate gives none */
} gpb_figure;

typedef struct gpb_report_options {
    size_t size;
    bool fragment;           /* one element to put into a page or a notebook, not a whole page */
    const char *title;       /* such as the name of the graph's file; may be NULL */
    const char *verdict;     /* an audit's finding in words, shown first; may be NULL */
    const char *certificate; /* its path, for the command that checks it; NULL if not written */
    gpb_figure figure;       /* write only this figure, as an SVG file */
} gpb_report_options;

#define GPB_REPORT_OPTIONS_INIT                                                                    \
    {                                                                                              \
        .size = sizeof(gpb_report_options)                                                         \
    }

/* Writes a result as HTML that needs no other file: what was proved, the graph drawn by group, the
 * bounds against time, the matrix X and the proof tree's growth (doc/report.md). All text is UTF-8,
 * and is shown as it is, never read as markup. A failure may leave part of a page in the stream. */
gpb_status gpb_result_write_report(const gpb_result *result, const gpb_report_options *options,
                                   FILE *stream, gpb_error *error);

/* ---- Exports, for other solvers ---- */

/* Writes the relaxation (SDP, DNN or MET) in the SDPA sparse format. The file's optimum, in SDPA's
 * sign convention, is minus the relaxation's value. */
gpb_status gpb_problem_write_sdpa(const gpb_problem *problem, gpb_relaxation relaxation,
                                  FILE *stream, gpb_error *error);

/* Writes the integer program in CPLEX LP format. Its optimum is the least cut. */
gpb_status gpb_problem_write_lp(const gpb_problem *problem, FILE *stream, gpb_error *error);

/* ---- General SDPs, in the paper's form ----
 *
 *     minimise <C, X>  subject to  A(X) = b,  l <= B(X) <= u,  L <= X <= U,  X >= 0 (the cone)
 *
 * X is block diagonal. Any bound may be infinite. */

typedef struct gpb_sdp gpb_sdp;

typedef struct gpb_sdp_block {
    size_t order;
    bool diagonal;
} gpb_sdp_block;

/* An entry of a symmetric matrix: it sets (row, column) and (column, row) alike. */
typedef struct gpb_sdp_entry {
    size_t block;
    size_t row;
    size_t column;
    double value;
} gpb_sdp_entry;

/* A problem with these blocks, C = 0, no constraints and no bounds. Blocks, rows and columns count
 * from 0. The caller frees it with gpb_sdp_free; after a failure it is NULL. */
gpb_status gpb_sdp_new(const gpb_sdp_block *blocks, size_t block_count, gpb_sdp **sdp,
                       gpb_error *error);

/* Reads an SDPA sparse file, with C = -F0: the file's optimum is minus this problem's. */
gpb_status gpb_sdp_read(const char *path, gpb_sdp **sdp, gpb_error *error);

/* Replaces C; entries that are not listed are 0. Here and in a constraint, it is an error to list
 * an entry twice, or both an entry and its mirror image. */
gpb_status gpb_sdp_set_objective(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                 gpb_error *error);

/* Adds lower <= <matrix, X> <= upper, for the matrix with these entries: a row of A if the two
 * sides are equal, and otherwise a row of B. A side may be -HUGE_VAL or HUGE_VAL. */
gpb_status gpb_sdp_add_constraint(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                  double lower, double upper, gpb_error *error);

/* Sets L and U for every entry of every block. With 0 and HUGE_VAL, X is doubly nonnegative. */
gpb_status gpb_sdp_bound_all(gpb_sdp *sdp, double lower, double upper, gpb_error *error);

/* Sets L and U for one entry and its mirror image. */
gpb_status gpb_sdp_bound_entry(gpb_sdp *sdp, size_t block, size_t row, size_t column, double lower,
                               double upper, gpb_error *error);

/* Frees a problem, or does nothing with NULL. Its solutions stay valid. */
void gpb_sdp_free(gpb_sdp *sdp);

typedef struct gpb_sdp_solution gpb_sdp_solution;

typedef struct gpb_sdp_options {
    size_t size;
    gpb_step_rule step_rule;
    double tolerance;              /* 0 is the default */
    size_t max_iterations;         /* GPB_UNLIMITED is the default limit */
    double time_limit;             /* seconds; 0 is none */
    double max_eigenvalue;         /* of an optimal X, for Algorithm 2; 0 if unknown */
    bool lp_bound;                 /* run Algorithm 3 too */
    const gpb_sdp_solution *start; /* a warm start from a problem with the same blocks */
    gpb_progress_callback progress;
    void *context;
} gpb_sdp_options;

#define GPB_SDP_OPTIONS_INIT                                                                       \
    {                                                                                              \
        .size = sizeof(gpb_sdp_options), .max_iterations = GPB_UNLIMITED                           \
    }

/* Everything is unscaled. A matrix is its blocks in turn: order^2 numbers for a full block, and
 * order numbers for a diagonal one. */
typedef struct gpb_sdp_summary {
    gpb_outcome outcome;
    size_t iterations;
    double seconds;
    double primal_value;
    double dual_value;
    double eigenvalue_bound; /* Algorithm 2's estimate, or NaN */
    double lp_bound;         /* Algorithm 3's estimate, -infinity if its LP is infeasible, or NaN */
    double dimacs[6];
    size_t dependent_constraints; /* equations that others imply; their multipliers are 0 */
    size_t matrix_length;
    size_t constraint_count;
    const double *X;
    const double *Z;
    const double *S;
    const double *multipliers; /* y for an equation and v for an inequality, in the order added */
    const double *slacks;      /* b for an equation and s for an inequality */
} gpb_sdp_summary;

/* Solves the problem by the paper's ADMM; `options` may be NULL. A run that meets a limit or finds
 * the problem infeasible still returns GPB_OK, and the summary's outcome says so. The caller frees
 * the solution; after a failure it is NULL. */
gpb_status gpb_sdp_solve(const gpb_sdp *sdp, const gpb_sdp_options *options,
                         gpb_sdp_solution **solution, gpb_error *error);

/* The figures and arrays of a solution, which are valid until it is freed. */
const gpb_sdp_summary *gpb_sdp_solution_summary(const gpb_sdp_solution *solution);

/* Frees a solution, or does nothing with NULL. */
void gpb_sdp_solution_free(gpb_sdp_solution *solution);

#ifdef __cplusplus
}
#endif

#endif
