/* GPB_HEURISTIC_SEARCH for large sparse graphs, in linear memory and without the relaxation. */
#ifndef SEARCH_MESH_MESH_H
#define SEARCH_MESH_MESH_H

#include "search/workspace.h"

/* Whether the graph is large and sparse enough. */
bool mesh_suits(const gpb_problem *problem);

/* The count of work for a request without seconds or X. */
double mesh_default_work(const heuristic_request *request);

/* Needs the workspace's network, but no grouping. The incumbent is a parent like any other if
 * `keeps_incumbent`, which a mere packing does not deserve. If it leaves some of the effort of a
 * full search, the search for small graphs should use it. */
gpb_status mesh_search_run(workspace *space, bool keeps_incumbent, gpb_error *error);

#endif
