/* The matrix X as a picture, with the vertices in order of their groups. A large matrix is shown by
 * the means of its blocks. */
#include "base/memory.h"
#include "report/figures.h"
#include "report/markup.h"

#include <math.h>

enum { MOST_CELLS = 100, SHADES = 12, MAP_SIDE = 400, MAP_LEFT = 140, MAP_TOP = 20 };

typedef struct heat_map {
    size_t cells; /* on a side */
    double *mean; /* cells x cells */
    double low;   /* the values of the lightest and the darkest shade */
    double high;
} heat_map;

/* In a block of several entries the diagonal, which is always 1, would drown the rest. */
static double block_mean(const roster *members, const gpb_iterate *point, size_t cells, size_t row,
                         size_t column)
{
    const size_t n = members->graph->n;
    double sum = 0;
    double count = 0;
    for (size_t i = row * n / cells; i < (row + 1) * n / cells; i++) {
        for (size_t j = column * n / cells; j < (column + 1) * n / cells; j++) {
            sum += i != j ? point->X[members->order[i] * point->order + members->order[j]] : 0;
            count += i != j;
        }
    }
    return count > 0 ? sum / count : 1;
}

/* The shades span the values in whole hundredths. Means of blocks can all be close together. */
static void choose_range(heat_map *map, size_t n)
{
    double low = 1;
    double high = map->cells == n ? 1 : 0;
    for (size_t row = 0; row < map->cells; row++) {
        for (size_t column = 0; column < row; column++) {
            low = fmin(low, map->mean[row * map->cells + column]);
            high = fmax(high, map->mean[row * map->cells + column]);
        }
    }
    map->low = round(100 * fmax(low, -1)) / 100 + 0.0; /* the sum is never -0 */
    map->high = round(100 * fmin(high, 1)) / 100 + 0.0;
    if (map->high - map->low < 0.015) {
        map->low = fmin(map->low, 0);
        map->high = 1;
    }
}

static int shade_of(const heat_map *map, size_t cell)
{
    const double level = SHADES * (map->mean[cell] - map->low) / (map->high - map->low);
    return (int)fmin(fmax(level, 0), SHADES - 1);
}

/* From nearly white to dark blue. */
static void put_shade(FILE *out, int shade)
{
    const double t = (double)shade / (SHADES - 1);
    markup_put(out, "#%02x%02x%02x", (unsigned)(245 - 237 * t), (unsigned)(249 - 201 * t),
               (unsigned)(255 - 148 * t * t));
}

/* One path has all the cells of a shade, as strokes along the rows. */
static void draw_shade(FILE *out, const heat_map *map, int shade)
{
    markup_put(out, "<path stroke=\"");
    put_shade(out, shade);
    markup_put(out, "\" d=\"");
    for (size_t row = 0; row < map->cells; row++) {
        size_t run = 0;
        for (size_t column = 0; column <= map->cells; column++) {
            if (column < map->cells && shade_of(map, row * map->cells + column) == shade) {
                run++;
            } else if (run > 0) {
                markup_put(out, "M%zu %zuh%zu", column - run, row, run);
                run = 0;
            }
        }
    }
    markup_put(out, "\"/>\n");
}

static void draw_team_strips(FILE *out, const roster *members)
{
    const double per_vertex = MAP_SIDE / (double)members->graph->n;
    for (size_t team = 0; team < members->teams; team++) {
        const double from = per_vertex * (double)members->start[team];
        const double length = per_vertex * (double)roster_size(members, team);
        markup_put(out, "<path stroke=\"%s\" stroke-width=\"9\" d=\"M%.1f %dh%.1fM%d %.1fv%.1f\"/>",
                   roster_colour(members, team), MAP_LEFT + from, MAP_TOP - 8, length, MAP_LEFT - 8,
                   MAP_TOP + from, length);
    }
}

static void draw_scale(FILE *out, const heat_map *map)
{
    enum { LEFT = MAP_LEFT + MAP_SIDE + 24, STEP = 16 };
    for (int shade = 0; shade < SHADES; shade++) {
        markup_put(out, "<rect x=\"%d\" y=\"%d\" width=\"16\" height=\"%d\" fill=\"", LEFT,
                   MAP_TOP + (SHADES - 1 - shade) * STEP, STEP);
        put_shade(out, shade);
        markup_put(out, "\"/>");
    }
    markup_put(out, "<text x=\"%d\" y=\"%d\">%g</text><text x=\"%d\" y=\"%d\">%g</text>\n",
               LEFT + 22, MAP_TOP + 11, map->high, LEFT + 22, MAP_TOP + SHADES * STEP - 2,
               map->low);
}

static void draw_map(canvas to, const roster *members, const heat_map *map)
{
    FILE *out = to.out;
    figure_begin(to, "matrix", "The matrix X", MAP_TOP + MAP_SIDE + 6);
    markup_put(out,
               "<g transform=\"translate(%d %d) scale(%.5f) translate(0 .5)\" fill=\"none\" "
               "shape-rendering=\"crispEdges\">\n",
               MAP_LEFT, MAP_TOP, MAP_SIDE / (double)map->cells);
    for (int shade = 0; shade < SHADES; shade++) {
        draw_shade(out, map, shade);
    }
    markup_put(out, "</g><path d=\"M%d %dh%dv%dh-%dz\" fill=\"none\" stroke=\"#bbb\"/>\n", MAP_LEFT,
               MAP_TOP, MAP_SIDE, MAP_SIDE, MAP_SIDE);
    if (members->partition != NULL) {
        draw_team_strips(out, members);
    }
    draw_scale(out, map);
    figure_caption(to);
    markup_put(out, "The relaxation's estimate of which vertices belong together: an entry is 1 if "
                    "two vertices surely share a group, and 0 if they surely do not. ");
    if (members->partition != NULL) {
        markup_put(out, "The vertices are in order of their groups, so dark squares along the "
                        "diagonal mean that the relaxation agrees with the partition. ");
    }
    if (map->cells < members->graph->n) {
        markup_put(out, "Each cell is the mean of a block of entries. ");
    }
    figure_end(to);
}

gpb_status figure_matrix(canvas to, const roster *members, const gpb_iterate *point,
                         gpb_error *error)
{
    const size_t block = (members->graph->n + MOST_CELLS - 1) / MOST_CELLS;
    const size_t cells = members->graph->n / block;
    heat_map map = {.cells = cells, .mean = NEW(double, cells *cells)};
    if (map.mean == NULL) {
        return FAIL_MEMORY(error);
    }
    for (size_t cell = 0; cell < cells * cells; cell++) {
        map.mean[cell] = block_mean(members, point, cells, cell / cells, cell % cells);
    }
    choose_range(&map, members->graph->n);
    draw_map(to, members, &map);
    memory_free(map.mean);
    return GPB_OK;
}
