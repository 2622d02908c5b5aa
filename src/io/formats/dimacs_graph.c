/* DIMACS: comments "c ...", the problem "p edge n m", edges "e i j [w]" or arcs "a i j w", and
 * vertex weights "n i w". */
#include "base/memory.h"
#include "io/formats/readers.h"

typedef struct dimacs_file {
    size_t stated;
    size_t listed;
    size_t weighted; /* edges that came with a weight */
    bool *weighed;   /* for each vertex; NULL before the first vertex weight */
    size_t weighed_count;
} dimacs_file;

static gpb_status read_problem(reading *r, dimacs_file *file)
{
    span line;
    span words[4];
    if (!lines_next_filled(&r->lines, "cC#%", &line) || span_words(line, words, 4) != 4 ||
        !span_is(words[0], "p")) {
        return READING_MISFIT(r, "expected the DIMACS problem line 'p edge vertices edges'");
    }
    /* The flow and satisfiability problems give other meanings to the same letters. */
    if (!span_is_any(words[1], "edge edges col clq graph sp tw ds cep")) {
        return READING_FAIL(r, "the problem '%.*s' is not a plain graph, as 'edge' and 'sp' are",
                            SPAN_SHOWN(words[1]));
    }
    TRY(reading_vertex_count(r, words[2]));
    return reading_edge_count(r, words[3], &file->stated);
}

static gpb_status read_vertex_weight(reading *r, dimacs_file *file, const span *words)
{
    size_t vertex = 0;
    TRY(reading_vertex(r, words[0], &vertex));
    if (!reading_wants_vertex_weights(r)) {
        return GPB_OK;
    }
    if (file->weighed == NULL) {
        file->weighed = NEW(bool, r->builder.n);
        if (file->weighed == NULL) {
            return FAIL_MEMORY(r->error);
        }
    }
    if (file->weighed[vertex]) {
        return READING_FAIL(r,
                            "vertex %zu has a second weight; give the weights with "
                            "--vertex-weights FILE, or ignore them with --unweighted-vertices",
                            vertex + 1);
    }
    file->weighed[vertex] = true;
    file->weighed_count++;
    return reading_weigh_vertex(r, vertex, words[1]);
}

static gpb_status read_dimacs_line(reading *r, dimacs_file *file, span line)
{
    span words[4];
    const size_t count = span_words(line, words, 4);
    const bool bare = char_is_digit(words[0].start[0]); /* the PACE challenges leave out the e */
    const size_t fields = count - !bare;
    if ((bare || span_is_any(words[0], "e a")) && (fields == 2 || fields == 3)) {
        if (span_is(words[0], "a")) {
            r->builder.meaning = ARCS_ARE_HALVES;
        }
        file->listed++;
        file->weighted += fields == 3;
        return reading_add_words(r, words + !bare, fields);
    }
    if (span_is(words[0], "n") && fields == 2) {
        return read_vertex_weight(r, file, words + 1);
    }
    if (span_is_any(words[0], "d v x")) {
        return GPB_OK; /* the geometry and parameters that the graph was generated from */
    }
    return READING_FAIL(r, "expected 'e i j [weight]' or 'n i weight', and found '%.*s'",
                        SPAN_SHOWN(line));
}

/* Some files that list each edge both ways state the number of edges, not of lines. */
static gpb_status check_count(reading *r, const dimacs_file *file)
{
    if (file->listed == 2 * file->stated && r->builder.loops == 0) {
        const arc *one_way = NULL;
        TRY(builder_find_one_way(&r->builder, &one_way, r->error));
        if (one_way == NULL) {
            return GPB_OK;
        }
    }
    return reading_check_count(r, file->stated, file->listed, "edges");
}

static gpb_status read_dimacs_lines(reading *r, dimacs_file *file)
{
    span line;
    TRY(read_problem(r, file));
    while (lines_next_filled(&r->lines, "cC#%", &line)) {
        TRY(read_dimacs_line(r, file, line));
    }
    TRY(check_count(r, file));
    if (file->weighted > 0 && !r->options->unweighted_edges) {
        TRY(reading_note_unweighed(r, "edges", file->listed - file->weighted));
    }
    return file->weighed_count > 0
               ? reading_note_unweighed(r, "vertices", r->builder.n - file->weighed_count)
               : GPB_OK;
}

gpb_status read_dimacs(reading *r)
{
    dimacs_file file = {0};
    const gpb_status status = read_dimacs_lines(r, &file);
    memory_free(file.weighed);
    return status;
}
