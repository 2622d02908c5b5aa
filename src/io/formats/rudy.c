/* rudy and the Gset: the header "n m", then m lines "i j w". Without any w, the weights are 1. */
#include "io/formats/readers.h"

gpb_status read_rudy(reading *r)
{
    span line;
    span words[3];
    if (!lines_next_filled(&r->lines, "#%", &line) || span_words(line, words, 2) != 2) {
        return READING_MISFIT(r, "expected the rudy header 'vertices edges'");
    }
    size_t stated = 0;
    TRY(reading_vertex_count(r, words[0]));
    TRY(reading_edge_count(r, words[1], &stated));
    size_t listed = 0;
    size_t width = 0;
    for (; listed <= stated && lines_next_filled(&r->lines, "#%", &line); listed++) {
        const size_t count = span_words(line, words, 3);
        width = listed == 0 ? count : width;
        if (count != width || count < 2 || count > 3) {
            return READING_MISFIT(r, "expected an edge 'i j%s', and found '%.*s'",
                                  width == 2 ? "" : " weight", SPAN_SHOWN(line));
        }
        TRY(reading_add_words(r, words, count));
    }
    return reading_check_count(r, stated, listed, "edges");
}
