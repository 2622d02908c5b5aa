/* ---- Solving ---- */

typedef enum gpb_relaxation {
    GPB_RELAXATION_DNN,
    GPB_RELAXATION_SDP,
    GPB_RELAXATION_MET, /* DNN with triangle inequalities */
    GPB_RELAXATION_CUTS /* DNN with hypermetric and load inequalities; GPB_METHOD_FAST only */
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
    GPB_OUTCOME_DUAL_INFEASIBLE,   /* general SDPs only: the objective has no lower bound */
    GPB_OUTCOME_NODE_LIMIT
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

    bool exact;      /* branch and cut until the bounds meet; the relaxation is then always CUTS */
    const char *gap; /* stop once the proved gap is at most this, in percent; NULL is none */
    size_t node_limit; /* with `exact`: solve at most this many nodes; 0 is no limit */
    size_t threads;    /* with `exact`: nodes that are solved side by side; 0 is 1 */
    /* With `exact`: the path of a certificate of this problem, to go on from its weak leaves. */
    const char *resume;
    size_t share;  /* with `resume`: work only on this share of the weak leaves, from 0, */
    size_t shares; /* of so many; 0 is 1 */
    /* With `exact`: the path to which the certificate is saved from time to time, as by
     * gpb_result_save_certificate. The last save is the caller's. */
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
    gpb_relaxation relaxation; /* the strongest that was used */
    /* The estimate is within the tolerance of the relaxation's optimum. GPB_OUTCOME_CONVERGED
     * without this means only that the rounded bound could not rise any further. */
    bool relaxation_solved;
    size_t inequalities; /* in the certificate, of all families and in all leaves */
    size_t nodes;        /* that this run solved; 1 without branching */
    size_t leaves;       /* of the certificate's tree */
} gpb_summary;

/* Where a run stood at one moment. The bounds are proved ones, as doubles. */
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

/* An inequality of GPB_RELAXATION_CUTS, with its multiplier. The manual defines beta and gamma. */
typedef struct gpb_inequality {
    gpb_inequality_family family;
    size_t size;
    const size_t *vertices;  /* ascending */
    const int *coefficients; /* b; all 1 in a load inequality */
    double multiplier;
} gpb_inequality;

/* The relaxation's last iterate. With edge weights w, vertex weights a, and T_ij the sum over the
 * triangles and the other inequalities of the multiplier times the coefficient of X_ij, the
 * multiplier of 0 <= X_ij <= 1 is S_ij = (y_i a_j + y_j a_i + T_ij - w_ij) / 2 - Z_ij. The cone is
 * X - J / K >= 0 if K < n, and X >= 0 otherwise. */
typedef struct gpb_iterate {
    size_t order;
    const double *X; /* order x order, symmetric */
    const double *Z; /* the multiplier of the cone; order x order, symmetric */
    const double *y; /* the multipliers of X a <= W e */
    size_t triangle_count;
    const gpb_triangle *triangles;
    size_t inequality_count; /* besides the triangles */
    const gpb_inequality *inequalities;
} gpb_iterate;

gpb_status gpb_solve(const gpb_problem *problem, const gpb_solve_options *options,
                     gpb_result **result, gpb_error *error);
const gpb_summary *gpb_result_summary(const gpb_result *result);
/* NULL if the relaxation was not needed. */
const gpb_iterate *gpb_result_iterate(const gpb_result *result);
gpb_status gpb_result_write_certificate(const gpb_result *result, FILE *stream, gpb_error *error);
/* Writes the certificate to a file, whole or not at all, and compressed if `path` ends in .gz. */
gpb_status gpb_result_save_certificate(const gpb_result *result, const char *path,
                                       gpb_error *error);
/* The run's history, by index from 0 and in order of time; NULL past the last moment, which is the
 * end of the run. A long run is thinned out to a few hundred moments. */
const gpb_moment *gpb_result_moment(const gpb_result *result, size_t index);
void gpb_result_free(gpb_result *result);

/* What a merged certificate proves. The caller passes room for it, set up by its _INIT macro. */
typedef struct gpb_merged {
    size_t size;
    char lower_bound[GPB_NUMBER_SIZE];
    char upper_bound[GPB_NUMBER_SIZE]; /* empty without a partition */
    bool optimal;
    size_t leaves;
} gpb_merged;

#define GPB_MERGED_INIT                                                                            \
    {                                                                                              \
        .size = sizeof(gpb_merged)                                                                 \
    }

/* Joins certificates of one problem, such as the shares of a resumed run, into one that has the
 * best proof of each case and the best partition. Every one is checked first. `output` is written
 * as by gpb_result_save_certificate, and may be one of the `paths`. `merged` may be NULL. */
gpb_status gpb_certificates_merge(const char *const *paths, size_t count, const char *output,
                                  gpb_merged *merged, gpb_error *error);
