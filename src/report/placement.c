/* A sparse graph is laid out by its edges, and its teams are then moved apart until they do not
 * mingle. In a dense graph every vertex is near every other, so each team just fills a disc. */
#include "report/placement.h"

#include "base/memory.h"
#include "report/markup.h"

#include <math.h>

enum { MOST_SPRUNG_VERTICES = 2000, MOST_SPRUNG_EDGES = 10000, MOST_ON_A_RING = 20 };

static const double MOST_HEIGHT = 560;
static const double TOP_MARGIN = 24;

static spot team_centre(const placement *plan, const roster *members, size_t team)
{
    const double size = (double)roster_size(members, team);
    spot centre = {0, 0};
    for (size_t at = members->start[team]; at < members->start[team + 1]; at++) {
        centre.x += plan->spots[members->order[at]].x / size;
        centre.y += plan->spots[members->order[at]].y / size;
    }
    return centre;
}

static double distance(spot from, spot to)
{
    return sqrt((from.x - to.x) * (from.x - to.x) + (from.y - to.y) * (from.y - to.y));
}

/* ---- Discs ---- */

/* The index-th of `count` spots around the origin, about 1 apart: on a ring, or as a sunflower has
 * its seeds, each turned by the golden angle. */
static spot seed(size_t index, size_t count, bool ring, double turn)
{
    if (count == 1) {
        return (spot){0, 0};
    }
    const double radius = ring ? 0.5 / sin(M_PI / (double)count) : 0.6 * sqrt((double)index + 0.5);
    const double angle = turn + M_PI * (double)index * (ring ? 2 / (double)count : 3 - sqrt(5));
    return (spot){-radius * cos(angle), -radius * sin(angle)};
}

static void place_in_discs(placement *plan, const roster *members)
{
    size_t largest = 0;
    for (size_t team = 0; team < members->teams; team++) {
        largest = roster_size(members, team) > largest ? roster_size(members, team) : largest;
    }
    double widest = 0;
    for (size_t team = 0; team < members->teams; team++) {
        const size_t size = roster_size(members, team);
        const double turn = 0.3 + (double)team; /* so that edges do not run along each other */
        for (size_t i = 0; i < size; i++) {
            const spot at = seed(i, size, largest <= MOST_ON_A_RING, turn);
            plan->spots[members->order[members->start[team] + i]] = at;
            widest = fmax(widest, 2 * hypot(at.x, at.y) + 1);
        }
    }
    const double pitch = widest * (members->teams <= 6 ? 1.4 : 1.2);
    const bool ring = members->teams <= MOST_ON_A_RING;
    for (size_t vertex = 0; vertex < members->graph->n; vertex++) {
        const spot centre = seed(members->team[vertex], members->teams, ring, 0);
        plan->spots[vertex].x += pitch * centre.x;
        plan->spots[vertex].y += pitch * centre.y;
    }
}

/* ---- Springs ---- */

static bool suits_springs(const gpb_graph *graph)
{
    const size_t pairs = graph->n * (graph->n - 1) / 2;
    const bool sparse = graph->m <= 3 * graph->n || 3 * graph->m <= pairs;
    return sparse && graph->m > 0 && graph->m <= MOST_SPRUNG_EDGES && graph->m <= 12 * graph->n &&
           graph->n <= MOST_SPRUNG_VERTICES;
}

static size_t nearest(const placement *plan, size_t n, size_t vertex)
{
    size_t best = vertex;
    double least = HUGE_VAL;
    for (size_t other = 0; other < n; other++) {
        const double away = distance(plan->spots[vertex], plan->spots[other]);
        if (other != vertex && away < least) {
            best = other;
            least = away;
        }
    }
    return best;
}

/* The vertices that are nearest to one of another team, though not alone in theirs. */
static size_t count_strays(const placement *plan, const roster *members)
{
    const size_t n = members->graph->n;
    size_t strays = 0;
    for (size_t vertex = 0; vertex < n; vertex++) {
        const size_t team = members->team[vertex];
        strays += roster_size(members, team) > 1 && members->team[nearest(plan, n, vertex)] != team;
    }
    return strays;
}

/* Moves each team as a whole, so that all their centres get further apart, until few vertices
 * stray. False if the teams still mingle. */
static bool part_teams(placement *plan, const roster *members)
{
    enum { MOST_STEPS = 3 };
    const size_t n = members->graph->n;
    for (size_t step = 0; step < MOST_STEPS && count_strays(plan, members) > 3 + n / 100; step++) {
        for (size_t team = 0; team < members->teams; team++) {
            const spot centre = team_centre(plan, members, team);
            for (size_t at = members->start[team]; at < members->start[team + 1]; at++) {
                plan->spots[members->order[at]].x += 0.25 * centre.x;
                plan->spots[members->order[at]].y += 0.25 * centre.y;
            }
        }
    }
    return count_strays(plan, members) <= 3 + n / 5;
}

/* The direction of the vertices' widest spread; but if the edges run mostly in two directions at a
 * right angle, as in a grid, then the nearer of those. Such edges agree in four times their angle.
 */
static double main_direction(const placement *plan, const gpb_graph *graph)
{
    spot mean = {0, 0};
    for (size_t vertex = 0; vertex < graph->n; vertex++) {
        mean.x += plan->spots[vertex].x / (double)graph->n;
        mean.y += plan->spots[vertex].y / (double)graph->n;
    }
    spot spread = {0, 0};
    for (size_t vertex = 0; vertex < graph->n; vertex++) {
        const spot at = {plan->spots[vertex].x - mean.x, plan->spots[vertex].y - mean.y};
        spread.x += at.x * at.x - at.y * at.y;
        spread.y += 2 * at.x * at.y;
    }
    spot accord = {0, 0};
    for (const graph_edge *edge = graph->edges; edge < graph->edges + graph->m; edge++) {
        const spot from = plan->spots[edge->from];
        const spot to = plan->spots[edge->to];
        const double angle = atan2(to.y - from.y, to.x - from.x);
        accord.x += cos(4 * angle);
        accord.y += sin(4 * angle);
    }
    const double widest = atan2(spread.y, spread.x) / 2;
    if (hypot(accord.x, accord.y) < 0.4 * (double)graph->m) {
        return widest;
    }
    return widest + remainder(atan2(accord.y, accord.x) / 4 - widest, M_PI / 2);
}

static void turn_level(placement *plan, const gpb_graph *graph)
{
    const double angle = main_direction(plan, graph);
    for (spot *at = plan->spots; at < plan->spots + graph->n; at++) {
        *at = (spot){at->x * cos(angle) + at->y * sin(angle),
                     at->y * cos(angle) - at->x * sin(angle)};
    }
}

/* ---- Into the figure ---- */

/* The mean distance to the nearest vertex, from a sample if there are many. */
static double typical_spacing(const placement *plan, size_t n)
{
    double sum = 0;
    double count = 0;
    for (size_t vertex = 0; vertex < n; vertex += 1 + n / 500) {
        sum += distance(plan->spots[vertex], plan->spots[nearest(plan, n, vertex)]);
        count++;
    }
    return n > 1 ? sum / count : 1;
}

static void fit_figure(placement *plan, size_t n, double margin)
{
    const double most_spacing = 40 + margin; /* long names need more, as they do of margin */
    spot low = plan->spots[0];
    spot high = low;
    for (const spot *at = plan->spots; at < plan->spots + n; at++) {
        low = (spot){fmin(low.x, at->x), fmin(low.y, at->y)};
        high = (spot){fmax(high.x, at->x), fmax(high.y, at->y)};
    }
    const double spacing = typical_spacing(plan, n);
    const double per_unit = fmax(fmax((high.x - low.x) / (FIGURE_WIDTH - 2 * margin),
                                      (high.y - low.y) / (MOST_HEIGHT - 2 * TOP_MARGIN)),
                                 spacing / most_spacing);
    for (spot *at = plan->spots; at < plan->spots + n; at++) {
        *at = (spot){FIGURE_WIDTH / 2.0 + (at->x - (low.x + high.x) / 2) / per_unit,
                     TOP_MARGIN + (at->y - low.y) / per_unit};
    }
    plan->spacing = spacing / per_unit;
    plan->height = (high.y - low.y) / per_unit + 2 * TOP_MARGIN;
}

/* Pushes apart the vertices that would hide each other. */
static void make_room(placement *plan, size_t n)
{
    enum { ROUNDS = 15 };
    const double wanted = fmin(0.9 * plan->spacing + 2, 32);
    for (size_t round = 0; round < ROUNDS; round++) {
        for (spot *one = plan->spots; one < plan->spots + n; one++) {
            for (spot *other = plan->spots; other < one; other++) {
                const double away = fabs(one->x - other->x) < wanted ? distance(*one, *other) : 0;
                if (away > 0 && away < wanted) {
                    const double push = (wanted - away) / away / 2;
                    const spot shift = {push * (one->x - other->x), push * (one->y - other->y)};
                    *one = (spot){one->x + shift.x, one->y + shift.y};
                    *other = (spot){other->x - shift.x, other->y - shift.y};
                }
            }
        }
    }
}

gpb_status placement_init(placement *plan, const roster *members, double margin, gpb_error *error)
{
    const gpb_graph *graph = members->graph;
    *plan = (placement){.spots = NEW(spot, graph->n)};
    if (plan->spots == NULL) {
        return FAIL_MEMORY(error);
    }
    bool sprung = false;
    const gpb_status status =
        suits_springs(graph) ? springs_lay_out(members, plan->spots, &sprung, error) : GPB_OK;
    if (status != GPB_OK) {
        placement_free(plan);
        return status;
    }
    plan->in_discs = !sprung || !part_teams(plan, members);
    if (plan->in_discs) {
        place_in_discs(plan, members);
    } else {
        turn_level(plan, graph);
        fit_figure(plan, graph->n, margin);
        make_room(plan, graph->n);
    }
    fit_figure(plan, graph->n, margin);
    return GPB_OK;
}

void placement_free(placement *plan)
{
    memory_free(plan->spots);
    *plan = (placement){0};
}
