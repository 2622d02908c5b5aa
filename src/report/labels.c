#include "report/labels.h"

#include "report/markup.h"

#include <math.h>

enum { MOST_CHARACTERS = 18 };

static const double FONT_SIZE = 11;

/* In units of the font's size. */
static double widest_name(const roster *members)
{
    double widest = 0;
    for (size_t vertex = 0; vertex < members->graph->n; vertex++) {
        char numeral[ROSTER_NUMERAL_SIZE];
        const char *name = roster_name(members, vertex, numeral);
        widest = fmax(widest, markup_text_width(name, MOST_CHARACTERS));
    }
    return widest;
}

double labels_margin(const roster *members)
{
    return 24 + (members->graph->n <= MOST_LABELS ? FONT_SIZE * widest_name(members) / 2 : 0);
}

/* The size at which every name fits in its vertex; 0 if that is too small to read. */
static double inner_size(const roster *members, double radius)
{
    const double size = fmin(FONT_SIZE + 1, 1.7 * radius / fmax(widest_name(members), 1.2));
    return size >= 8 ? size : 0;
}

double labels_radius(const roster *members, double most)
{
    const bool beside = members->graph->n <= MOST_LABELS && inner_size(members, most) == 0;
    return beside ? fmin(most, fmax(4, 0.6 * most)) : most;
}

typedef struct label_box {
    spot centre;
    spot reach; /* half of its width and of its height */
} label_box;

static bool boxes_overlap(label_box one, label_box other)
{
    return fabs(one.centre.x - other.centre.x) < one.reach.x + other.reach.x &&
           fabs(one.centre.y - other.centre.y) < one.reach.y + other.reach.y;
}

/* The room that is taken by the vertices, and by the labels so far. */
typedef struct label_room {
    label_box taken[2 * MOST_LABELS];
    size_t count;
    double height;
} label_room;

static bool is_free(const label_room *room, label_box box)
{
    bool clear = box.centre.x >= box.reach.x && box.centre.x + box.reach.x <= FIGURE_WIDTH &&
                 box.centre.y >= box.reach.y && box.centre.y + box.reach.y <= room->height;
    for (size_t i = 0; clear && i < room->count; i++) {
        clear = !boxes_overlap(box, room->taken[i]);
    }
    return clear;
}

/* Moves `at` from a vertex to a free place for its label, and takes that place. */
static bool take_place(label_room *room, double radius, double width, spot *at)
{
    static const spot SIDES[] = {{0, -1}, {0, 1},  {1, 0}, {-1, 0},
                                 {1, -1}, {-1, 1}, {1, 1}, {-1, -1}};
    const spot reach = {width / 2, FONT_SIZE / 2};
    for (size_t side = 0; side < sizeof SIDES / sizeof *SIDES; side++) {
        const label_box box = {{at->x + SIDES[side].x * (radius + 1 + reach.x),
                                at->y + SIDES[side].y * (radius + 1 + reach.y)},
                               reach};
        if (is_free(room, box)) {
            room->taken[room->count++] = box;
            *at = box.centre;
            return true;
        }
    }
    return false;
}

bool labels_draw(FILE *out, const roster *members, const placement *plan, double radius)
{
    const size_t n = members->graph->n;
    if (n > MOST_LABELS) {
        return false;
    }
    const bool inside = inner_size(members, radius) > 0;
    const double size = inside ? inner_size(members, radius) : FONT_SIZE;
    label_room room = {.height = plan->height};
    for (; room.count < n; room.count++) {
        room.taken[room.count] = (label_box){plan->spots[room.count], {radius, radius}};
    }
    markup_put(out, "<g font-size=\"%.1f\" text-anchor=\"middle\" pointer-events=\"none\"%s>\n",
               size, inside ? "" : " stroke=\"#fff\" stroke-width=\"2.5\" paint-order=\"stroke\"");
    for (size_t vertex = 0; vertex < n; vertex++) {
        char numeral[ROSTER_NUMERAL_SIZE];
        const char *name = roster_name(members, vertex, numeral);
        const double width = size * markup_text_width(name, MOST_CHARACTERS);
        spot at = plan->spots[vertex];
        if (inside || take_place(&room, radius, width, &at)) {
            markup_put(out, "<text x=\"%.1f\" y=\"%.1f\">", at.x, at.y + 0.35 * size);
            markup_short_text(out, name, MOST_CHARACTERS);
            markup_put(out, "</text>\n");
        }
    }
    markup_put(out, "</g>\n");
    return inside || room.count == 2 * n;
}
