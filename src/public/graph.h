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

/* Reads a graph in any format of doc/formats.md. The path "-" is standard input.
 *
 * Two libraries make exceptions to the promise of no global state. igraph, which reads GML and
 * GraphML, has global handlers: gpbound takes one process-wide lock around it and restores them, so
 * a program's own calls of igraph must not run during such a read. MATLAB 7.3 files go through
 * HDF5: read them in one thread at a time, and expect matio's logger to be reset. */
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
    const size_t *from; /* the ends, counted from 0, in either order; loops are dropped */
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
/* Writes the graph in METIS format with its weights in full, and without its names. */
gpb_status gpb_graph_write_metis(const gpb_graph *graph, FILE *stream, gpb_error *error);
/* Frees the graph. Free the problems that were made from it first. */
void gpb_graph_free(gpb_graph *graph);
