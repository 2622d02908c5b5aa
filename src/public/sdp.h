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
 * the solution; after a failure it is NULL.
 *
 * Algorithm 3, here and in gpb_solve with GPB_METHOD_PAPER, runs GLPK in a thread of its own, so
 * the caller's GLPK objects and hooks are untouched. The exception is a GLPK that was configured
 * with --disable-reentrant: its hooks end up unset, and an error in it frees all its objects. */
gpb_status gpb_sdp_solve(const gpb_sdp *sdp, const gpb_sdp_options *options,
                         gpb_sdp_solution **solution, gpb_error *error);

/* The figures and arrays of a solution, which are valid until it is freed. */
const gpb_sdp_summary *gpb_sdp_solution_summary(const gpb_sdp_solution *solution);

/* Frees a solution, or does nothing with NULL. */
void gpb_sdp_solution_free(gpb_sdp_solution *solution);
