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
