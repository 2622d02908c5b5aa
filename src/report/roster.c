#include "report/roster.h"

#include "base/error.h"
#include "base/memory.h"

gpb_status roster_init(roster *members, const gpb_graph *graph, const size_t *partition,
                       gpb_error *error)
{
    const size_t n = graph->n;
    *members = (roster){.graph = graph, .partition = partition};
    members->team = NEW(size_t, n);
    members->order = NEW(size_t, n);
    members->start = NEW(size_t, n + 1);
    if (members->team == NULL || members->order == NULL || members->start == NULL) {
        roster_free(members);
        return FAIL_MEMORY(error);
    }
    for (size_t group = 0, placed = 0; placed < n; group++) {
        for (size_t vertex = 0; vertex < n; vertex++) {
            if (partition == NULL || partition[vertex] == group) {
                members->team[vertex] = members->teams;
                members->order[placed++] = vertex;
            }
        }
        if (placed > members->start[members->teams]) {
            members->start[++members->teams] = placed;
        }
    }
    return GPB_OK;
}

void roster_free(roster *members)
{
    memory_free(members->team);
    memory_free(members->order);
    memory_free(members->start);
    *members = (roster){0};
}

size_t roster_group(const roster *members, size_t team)
{
    return members->partition[members->order[members->start[team]]];
}

const char *roster_colour(const roster *members, size_t team)
{
    /* None is red, which marks the cut. All are light enough to write on, and the first few
     * differ in grey and to colour-blind eyes too. */
    static const char *const COLOURS[ROSTER_COLOURS] = {
        "#5b9bd5", "#f7c548", "#3fb08a", "#c79fe0", "#b5e3f5", "#b08556",
        "#bcd85f", "#f5b5c8", "#8f8fd9", "#ee9440", "#8fa3a8", "#efe6b8",
    };
    return members->partition == NULL ? "#ccc" : COLOURS[team % ROSTER_COLOURS];
}

const char *roster_name(const roster *members, size_t vertex, char numeral[ROSTER_NUMERAL_SIZE])
{
    const char *name = gpb_graph_vertex_name(members->graph, vertex);
    (void)snprintf(numeral, ROSTER_NUMERAL_SIZE, "%zu", vertex + 1);
    return name != NULL ? name : numeral;
}
