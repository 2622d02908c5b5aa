/* hMETIS, as KaHyPar reads it too: the header "nets vertices [fmt]", then a line for each net with
 * its pins. If fmt is 1 or 11, a net's weight stands before its pins; if it is 10 or 11, a line
 * with the weight of each vertex follows the nets. A net of two pins is an edge, and one of a
 * single pin a loop. Every net counts towards a cut, so nets with the same pins add up. */
#include "io/formats/readers.h"

typedef struct hmetis_file {
    size_t nets;
    size_t code;
    size_t wide_line;     /* of the first net with more than two pins, or 0 */
    size_t last_pin;      /* the greatest, from 0 */
    size_t ending_in_one; /* how many nets have vertex 1 as their second end */
} hmetis_file;

static gpb_status read_hmetis_header(reading *r, hmetis_file *file)
{
    span words[3];
    const size_t count = reading_next_words(r, words, 3);
    if (count < 2 || count > 3) {
        return READING_MISFIT(r, "expected the hMETIS header 'nets vertices [format]'");
    }
    if (count == 3 &&
        (!span_count(words[2], &file->code) || file->code > 11 || file->code % 10 > 1)) {
        return READING_MISFIT(r, "the format code is '%.*s', not 0, 1, 10 or 11",
                              SPAN_SHOWN(words[2]));
    }
    TRY(reading_edge_count(r, words[0], &file->nets));
    return reading_vertex_count(r, words[1]);
}

static gpb_status read_net(reading *r, hmetis_file *file, span line)
{
    span weight = {"", 0};
    if (file->code % 10 == 1) {
        (void)span_word(&line, &weight);
    }
    size_t ends[2] = {0, 0};
    size_t pins = 0;
    for (span word; span_word(&line, &word) && word.start[0] != '%'; pins++) {
        size_t pin = 0;
        TRY(reading_vertex(r, word, &pin));
        file->last_pin = pin > file->last_pin ? pin : file->last_pin;
        if (pins == 0) {
            ends[0] = ends[1] = pin;
        } else if (ends[0] == ends[1]) {
            ends[1] = pin;
        } else if (pin != ends[0] && pin != ends[1] && file->wide_line == 0) {
            file->wide_line = r->lines.number;
        }
    }
    if (pins == 0) {
        return READING_MISFIT(r, "the net has no pins");
    }
    file->ending_in_one += ends[1] == 0;
    return reading_add(r, ends[0], ends[1], weight);
}

static gpb_status read_vertex_weights(reading *r)
{
    span line;
    size_t listed = 0;
    for (; listed < r->builder.n && lines_next_filled(&r->lines, "%#", &line); listed++) {
        span words[2];
        if (span_words(line, words, 2) > 1 && words[1].start[0] != '%') {
            return READING_MISFIT(r, "expected the weight of vertex %zu, and found '%.*s'",
                                  listed + 1, SPAN_SHOWN(line));
        }
        if (reading_wants_vertex_weights(r)) {
            TRY(reading_weigh_vertex(r, listed, words[0]));
        }
    }
    listed += lines_next_filled(&r->lines, "%#", &line);
    return reading_check_count(r, r->builder.n, listed, "vertex weights");
}

/* Whether a file that fits is better taken for another format, unless its name says hMETIS. */
static bool fits_by_chance(const hmetis_file *file, size_t n)
{
    if (file->wide_line > 0) { /* the lines of any METIS file pass for nets on too many vertices */
        return file->last_pin + 1 < n;
    }
    if (file->code == 0) { /* in the edges of a tree, the ids are as large as the count of rows */
        return file->nets < n;
    }
    /* Edges "i j 1" pass for weighted nets that all end in vertex 1. */
    return file->code == 1 && (file->nets < 2 || file->ending_in_one == file->nets);
}

gpb_status read_hmetis(reading *r)
{
    hmetis_file file = {0};
    TRY(read_hmetis_header(r, &file));
    r->builder.repeats_add_up = true;
    span line;
    size_t listed = 0;
    for (; listed < file.nets && lines_next_filled(&r->lines, "%#", &line); listed++) {
        TRY(read_net(r, &file, line));
    }
    const bool weighed = file.code >= 10;
    listed += !weighed && lines_next_filled(&r->lines, "%#", &line);
    TRY(reading_check_count(r, file.nets, listed, "nets"));
    if (weighed) {
        TRY(read_vertex_weights(r));
    }
    r->unlikely = fits_by_chance(&file, r->builder.n);
    if (file.wide_line > 0) {
        r->recognised = true;
        return FAIL_AT(r->error, GPB_ERROR_INPUT, r->lines.name, file.wide_line,
                       "this net has more than two pins, so the file holds a hypergraph; gpbound "
                       "partitions graphs, where each net has two");
    }
    return GPB_OK;
}
