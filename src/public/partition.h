/* ---- Partitions: one group number a vertex ---- */

/* The exact cut, or GPB_ERROR_INFEASIBLE with the constraint that the partition breaks. */
gpb_status gpb_partition_cut(const gpb_problem *problem, const size_t *partition,
                             char cut[GPB_NUMBER_SIZE], gpb_error *error);
/* Reads a partition into room for one number a vertex. doc/formats.md lists the layouts, which
 * include those that gpb_partition_write writes. The groups keep the numbers that the file has. */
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
