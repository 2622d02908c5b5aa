/* Formats whose readers are still to be written. */
#include "io/reading.h"
#define PENDING(reader)                                                                            \
    gpb_status reader(reading *r)                                                                  \
    {                                                                                              \
        return READING_MISFIT(r, "this format is not read yet");                                   \
    }
PENDING(read_matrix_market)
PENDING(read_dimacs)
PENDING(read_edge_table)
PENDING(read_adjacency_matrix)
PENDING(read_matlab)
PENDING(read_gml)
PENDING(read_graphml)
PENDING(read_pajek)
PENDING(read_vertex_weights)
