/* ---- Problems: at most K groups, each of weight at most W, and the least cut ---- */

typedef struct gpb_problem gpb_problem;

typedef struct gpb_problem_options {
    size_t size;
    size_t parts; /* K; 0 with a capacity allows any number of groups */
    /* At most one of the next three sets W. With none, W = ceil(sum a / K) for vertex weights a. */
    const char *capacity;  /* W itself */
    const char *imbalance; /* KaHIP's, in percent: W = floor((1 + imbalance/100) ceil(sum a / K)) */
    const char *ufactor;   /* METIS's, a whole number: W = floor((1 + ufactor/1000) sum a / K) */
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

/* Poses a problem on a graph. The graph must outlive the problem, and the problem its results.
 * GPB_ERROR_INFEASIBLE means that the weights alone rule out every partition, and
 * GPB_ERROR_NUMERICAL that the BLAS or LAPACK that is loaded has 64-bit integers. */
gpb_status gpb_problem_new(const gpb_graph *graph, const gpb_problem_options *options,
                           gpb_problem **problem, gpb_error *error);
/* K and W as they were worked out, and the problem in words; valid until the problem is freed. */
const gpb_problem_info *gpb_problem_describe(const gpb_problem *problem);
/* Frees the problem, and not its graph. */
void gpb_problem_free(gpb_problem *problem);
