/* gpbound: bounds for graph partitioning that anyone can check.
 *
 * The library keeps no global state, and never prints, exits or aborts. A function that can fail
 * returns a status, describes the failure in `error` (which may be NULL) and leaves nothing to
 * free. Every `_free` function accepts NULL. Vertices and groups count from 0. Exact numbers
 * cross the interface as decimal text, such as "-12.5" or "1e-8"; a double is an estimate.
 *
 * How the interface grows: enumerations gain values and structures gain members, at the end. A
 * structure that the caller fills starts with `size` and is set up by its _INIT macro; a
 * structure that the library fills is reached through a pointer that its owner keeps alive.
 * Wherever options are passed, NULL selects the defaults. */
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

#define GPB_MAX_VERTICES 30000 /* LAPACK indexes a workspace of 2 n^2 numbers with an int */
#define GPB_UNLIMITED SIZE_MAX

const char *gpb_version(void);

/* Describes the BLAS that is loaded, as far as it can be told. */
void gpb_blas_describe(char *text, size_t size);

typedef enum gpb_status {
    GPB_OK,
    GPB_ERROR_INPUT,      /* a bad argument or a bad file */
    GPB_ERROR_INFEASIBLE, /* no partition exists, or a given one breaks a constraint */
    GPB_ERROR_MEMORY,     /* an allocation failed, or would */
    GPB_ERROR_LIMIT,      /* past a limit that the manual states */
    GPB_ERROR_WRITE,      /* a failed write */
    GPB_ERROR_NUMERICAL   /* BLAS, LAPACK or GLPK failed */
} gpb_status;

typedef struct gpb_error {
    gpb_status status;
    char message[1024];
} gpb_error;

/* ---- Files that are written whole or not at all ---- */

typedef struct gpb_output gpb_output;

gpb_status gpb_output_open(const char *path, gpb_output **output, gpb_error *error);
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

/* The path "-" is standard input. GML, GraphML and MATLAB 7.3 files go through libraries with
 * global state: see doc/formats.md before reading them in several threads. */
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

/* `vertex_weights` has one entry a vertex, or is NULL. Repeats follow GPB_MERGE_EQUAL. */
gpb_status gpb_graph_new(size_t vertices, const gpb_edge *edges, size_t edge_count,
                         const char *const *vertex_weights, gpb_graph **graph, gpb_error *error);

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

gpb_status gpb_graph_generate(const gpb_generate_options *options, gpb_graph **graph,
                              gpb_error *error);
/* The paper's recipe for W: a capacity that a tenth of random equipartitions satisfy. */
gpb_status gpb_graph_suggest_capacity(const gpb_graph *graph, size_t parts, uint64_t seed,
                                      uint64_t *capacity, gpb_error *error);

const gpb_graph_info *gpb_graph_describe(const gpb_graph *graph);
/* UTF-8; NULL if the vertices have no names. */
const char *gpb_graph_vertex_name(const gpb_graph *graph, size_t vertex);

/* Enough for any exact number that the library reports, with its terminator. */
#define GPB_NUMBER_SIZE 2048

/* Edges are in ascending order of (from, to), with from < to. */
gpb_status gpb_graph_edge(const gpb_graph *graph, size_t edge, size_t *from, size_t *to,
                          char weight[GPB_NUMBER_SIZE], gpb_error *error);
gpb_status gpb_graph_vertex_weight(const gpb_graph *graph, size_t vertex,
                                   char weight[GPB_NUMBER_SIZE], gpb_error *error);
gpb_status gpb_graph_write_metis(const gpb_graph *graph, FILE *stream, gpb_error *error);
void gpb_graph_free(gpb_graph *graph);

/* ---- Problems: at most K groups, each of weight at most W, and the least cut ---- */

typedef struct gpb_problem gpb_problem;

typedef struct gpb_problem_options {
    size_t size;
    size_t parts;          /* K; 0 with a capacity allows any number of groups */
    const char *capacity;  /* W; NULL derives it from `parts` and `imbalance` */
    const char *imbalance; /* percent: W = floor((1 + imbalance/100) ceil(sum a / K)) */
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
} gpb_problem_info;

/* The graph must outlive the problem, and the problem its results. */
gpb_status gpb_problem_new(const gpb_graph *graph, const gpb_problem_options *options,
                           gpb_problem **problem, gpb_error *error);
const gpb_problem_info *gpb_problem_describe(const gpb_problem *problem);
void gpb_problem_free(gpb_problem *problem);

/* ---- Partitions: one group number a vertex ---- */

/* The exact cut, or GPB_ERROR_INFEASIBLE with the constraint that the partition breaks. */
gpb_status gpb_partition_cut(const gpb_problem *problem, const size_t *partition,
                             char cut[GPB_NUMBER_SIZE], gpb_error *error);
/* Reads either layout that gpb_partition_write writes into room for one number a vertex. */
gpb_status gpb_partition_read(const gpb_graph *graph, const char *path, size_t *partition,
                              gpb_error *error);

typedef enum gpb_partition_layout {
    GPB_PARTITION_PLAIN, /* a group number a line, as METIS and KaHIP write it */
    GPB_PARTITION_NAMED  /* CSV with the columns vertex and group */
} gpb_partition_layout;

gpb_status gpb_partition_write(const gpb_graph *graph, const size_t *partition,
                               gpb_partition_layout layout, FILE *stream, gpb_error *error);

/* ---- Solving ---- */

typedef enum gpb_relaxation {
    GPB_RELAXATION_DNN,
    GPB_RELAXATION_SDP,
    GPB_RELAXATION_MET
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

/* Why a run ended. A limit is reported even if the bounds happen to meet. */
typedef enum gpb_outcome {
    GPB_OUTCOME_OPTIMAL,
    GPB_OUTCOME_CONVERGED,
    GPB_OUTCOME_TARGET_REACHED,
    GPB_OUTCOME_ITERATION_LIMIT,
    GPB_OUTCOME_TIME_LIMIT,
    GPB_OUTCOME_INTERRUPTED,
    GPB_OUTCOME_PRIMAL_INFEASIBLE, /* general SDPs only: no X satisfies the constraints */
    GPB_OUTCOME_DUAL_INFEASIBLE    /* general SDPs only: the objective has no lower bound */
} gpb_outcome;

/* The outcome as the JSON output spells it, such as "time_limit". */
const char *gpb_outcome_name(gpb_outcome outcome);

typedef enum gpb_phase { GPB_PHASE_RELAXATION, GPB_PHASE_HEURISTIC } gpb_phase;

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
} gpb_solve_options;

#define GPB_SOLVE_OPTIONS_INIT                                                                     \
    {                                                                                              \
        .size = sizeof(gpb_solve_options), .max_iterations = GPB_UNLIMITED, .seed = 1              \
    }

typedef struct gpb_result gpb_result;

typedef struct gpb_summary {
    gpb_outcome outcome;
    const char *lower_bound; /* the certificate's exact value */
    const char *upper_bound; /* the partition's exact cut; NULL without a partition */
    const size_t *partition; /* NULL if none was found */
    bool optimal;            /* the bounds are equal */
    double gap; /* (upper - lower) / max(|upper|, |lower|), rounded up; NaN without a partition */
    double relaxation_value; /* an estimate; NaN if the relaxation was not needed */
    double eigenvalue_bound; /* Algorithm 2's estimate, or NaN */
    double lp_bound;         /* Algorithm 3's estimate, or NaN */
    size_t iterations;
    size_t triangles;
    double seconds;
} gpb_summary;

/* X[apex][left] + X[apex][right] - X[left][right] <= 1, with its multiplier. */
typedef struct gpb_triangle {
    size_t apex;
    size_t left;
    size_t right;
    double multiplier;
} gpb_triangle;

/* The relaxation's last iterate. With edge weights w, vertex weights a, and T_ij the sum of the
 * triangle multipliers with the signs that X_ij has in their inequalities, the multiplier of
 * 0 <= X_ij <= 1 is S_ij = (y_i a_j + y_j a_i + T_ij - w_ij) / 2 - Z_ij. The cone is
 * X - J / K >= 0 if K < n, and X >= 0 otherwise. */
typedef struct gpb_iterate {
    size_t order;
    const double *X; /* order x order, symmetric */
    const double *Z; /* the multiplier of the cone; order x order, symmetric */
    const double *y; /* the multipliers of X a <= W e */
    size_t triangle_count;
    const gpb_triangle *triangles;
} gpb_iterate;

gpb_status gpb_solve(const gpb_problem *problem, const gpb_solve_options *options,
                     gpb_result **result, gpb_error *error);
const gpb_summary *gpb_result_summary(const gpb_result *result);
/* NULL if the relaxation was not needed. */
const gpb_iterate *gpb_result_iterate(const gpb_result *result);
gpb_status gpb_result_write_certificate(const gpb_result *result, FILE *stream, gpb_error *error);
void gpb_result_free(gpb_result *result);

/* ---- Audits ---- */

typedef enum gpb_verdict {
    GPB_VERDICT_PROVED,    /* the result's lower bound reaches the claim */
    GPB_VERDICT_FALSE,     /* the result's partition cuts less than the claim */
    GPB_VERDICT_NOT_PROVED /* neither */
} gpb_verdict;

/* Judges a claimed lower bound, tightening the tolerance and the relaxation while time remains. */
gpb_status gpb_audit_claim(const gpb_problem *problem, const char *claim,
                           const gpb_solve_options *options, gpb_verdict *verdict,
                           gpb_result **result, gpb_error *error);
/* Whether a certificate states this very problem; if not, `error` names the first difference.
 * It does not check the proof: gpbound-check does. */
gpb_status gpb_certificate_states_problem(const gpb_problem *problem, const char *bytes,
                                          size_t length, const char *name, bool *same,
                                          gpb_error *error);

/* ---- Exports, for other solvers ---- */

/* SDPA sparse format. The optimum, in SDPA's sign convention, is minus the relaxation's value. */
gpb_status gpb_problem_write_sdpa(const gpb_problem *problem, gpb_relaxation relaxation,
                                  FILE *stream, gpb_error *error);
/* The integer program in CPLEX LP format. Its optimum is the least cut. */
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

gpb_status gpb_sdp_new(const gpb_sdp_block *blocks, size_t block_count, gpb_sdp **sdp,
                       gpb_error *error);
/* An SDPA sparse file, with C = -F0: the file's optimum is minus this problem's. */
gpb_status gpb_sdp_read(const char *path, gpb_sdp **sdp, gpb_error *error);
gpb_status gpb_sdp_set_objective(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                 gpb_error *error);
/* lower <= <matrix, X> <= upper: a row of A if the two are equal, else a row of B. */
gpb_status gpb_sdp_add_constraint(gpb_sdp *sdp, const gpb_sdp_entry *entries, size_t count,
                                  double lower, double upper, gpb_error *error);
/* Sets L and U for every entry of every block, or for one entry and its mirror image. */
gpb_status gpb_sdp_bound_all(gpb_sdp *sdp, double lower, double upper, gpb_error *error);
gpb_status gpb_sdp_bound_entry(gpb_sdp *sdp, size_t block, size_t row, size_t column, double lower,
                               double upper, gpb_error *error);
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

gpb_status gpb_sdp_solve(const gpb_sdp *sdp, const gpb_sdp_options *options,
                         gpb_sdp_solution **solution, gpb_error *error);
const gpb_sdp_summary *gpb_sdp_solution_summary(const gpb_sdp_solution *solution);
void gpb_sdp_solution_free(gpb_sdp_solution *solution);

#ifdef __cplusplus
}
#endif

#endif
