#include "io/detect/lgl.h"

#include "io/text/decimal.h"
#include "io/text/text.h"

#include <string.h>

enum { SAMPLE_LINES = 256 };

typedef struct lgl_signs {
    bool fits;
    size_t vertices;
    bool numbered;   /* the first comment is a number */
    bool named;      /* no neighbour is a number */
    bool unweighted; /* some neighbour stands alone */
    bool recurs;     /* a comment names what a line has as its neighbour */
    bool repeats;    /* a neighbour stands twice under one comment, as the ends of edges do */
} lgl_signs;

static bool is_neighbour(span text, span vertex)
{
    line_reader lines = lines_open("", text);
    span word;
    for (span line; lines.number < SAMPLE_LINES && lines_next_filled(&lines, "#", &line);) {
        if (span_word(&line, &word) && span_equal(word, vertex)) {
            return true;
        }
    }
    return false;
}

static void take_vertex(lgl_signs *signs, span text, span vertex)
{
    signs->numbered = signs->numbered || (signs->vertices == 0 && decimal_is_valid(vertex));
    signs->recurs = signs->recurs || is_neighbour(text, vertex);
    signs->vertices++;
}

static lgl_signs find_signs(span text)
{
    lgl_signs signs = {.fits = span_starts(text, "# "), .named = true};
    line_reader lines = lines_open("", text);
    span vertex = span_head(text, 0);
    for (span line;
         signs.fits && lines.number < SAMPLE_LINES && lines_next_filled(&lines, "", &line);) {
        span words[2];
        const size_t count = span_words(line, words, 2);
        if (count == 2 && span_is(words[0], "#")) {
            vertex = words[1];
            take_vertex(&signs, text, vertex);
            continue;
        }
        signs.fits = line.start[0] != '#' && strcspn(line.start, ",;|\n") >= line.length &&
                     !span_equal(words[0], vertex) &&
                     (count == 1 || (count == 2 && decimal_is_valid(words[1])));
        signs.named = signs.named && !decimal_is_valid(words[0]);
        signs.unweighted = signs.unweighted || count == 1;
        signs.repeats =
            signs.repeats || is_neighbour(span_between(vertex.start, line.start), words[0]);
    }
    return signs;
}

bool lgl_is_possible(span text)
{
    const lgl_signs signs = find_signs(span_trim(text));
    return signs.fits && (signs.named || signs.numbered);
}

bool lgl_is_likely(span text)
{
    const lgl_signs signs = find_signs(span_trim(text));
    return lgl_is_possible(text) &&
           (signs.unweighted || (signs.vertices > 1 && signs.recurs && !signs.repeats));
}
