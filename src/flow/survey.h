/* A first look at a network, to set the scales of the packing. */
#ifndef FLOW_SURVEY_H
#define FLOW_SURVEY_H

#include "base/random.h"
#include "flow/network.h"

typedef struct network_survey {
    double uniform;      /* about the one length for all edges that would meet the constraints */
    double uniform_cost; /* the objective's value for those lengths */
    /* A degree is the capacity of a vertex's edges. */
    double median_degree;
    double end_degree; /* its mean over the ends of the edges, which hubs raise */
    double total_weight;
} network_survey;

/* The network has an edge. */
gpb_status network_survey_take(const network *net, random_stream *random, network_survey *survey,
                               gpb_error *error);

#endif
