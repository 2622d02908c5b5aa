/* One reader a format. Each fills the builder from `lines`. */
#ifndef IO_FORMATS_READERS_H
#define IO_FORMATS_READERS_H

#include "io/reading.h"

gpb_status read_metis(reading *r);
gpb_status read_rudy(reading *r);
gpb_status read_matrix_market(reading *r);
gpb_status read_dimacs(reading *r);
gpb_status read_edge_table(reading *r);
gpb_status read_adjacency_matrix(reading *r);
gpb_status read_matlab(reading *r);
gpb_status read_gml(reading *r);
gpb_status read_graphml(reading *r);
gpb_status read_pajek(reading *r);
gpb_status read_hmetis(reading *r);
gpb_status read_scotch(reading *r);
gpb_status read_adjacency_list(reading *r);
gpb_status read_triangle(reading *r);

/* Whether the lines start as "vertex: neighbours" does. */
bool adjacency_list_has_colons(line_reader lines);

#endif
