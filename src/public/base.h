/* ---- Versions, limits and errors ---- */

#define GPB_MAX_VERTICES 30000 /* LAPACK indexes a workspace of 2 n^2 numbers with an int */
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
