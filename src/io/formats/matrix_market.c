/* Matrix Market: a banner, a size line, and either entries "i j [value]" or all values by columns.
 * An entry that is listed is an edge, even if it is 0; in an array, 0 is no edge. */
#include "io/formats/readers.h"

typedef struct banner {
    bool array;
    bool pattern;
    bool symmetric;
} banner;

static gpb_status read_banner(reading *r, banner *kind)
{
    span line = span_of("");
    span words[5];
    const size_t count = lines_next_filled(&r->lines, "", &line) ? span_words(line, words, 5) : 0;
    if (count < 5 || !span_is_any(words[0], "%%MatrixMarket %MatrixMarket") ||
        !span_is(words[1], "matrix") || !span_is_any(words[2], "coordinate array")) {
        return READING_MISFIT(r,
                              "expected '%%%%MatrixMarket matrix coordinate|array FIELD SYMMETRY'");
    }
    kind->array = span_is(words[2], "array");
    kind->pattern = span_is(words[3], "pattern") && !kind->array;
    kind->symmetric = span_is_any(words[4], "symmetric hermitian");
    if (!kind->pattern && !span_is_any(words[3], "real double integer unsigned-integer")) {
        return READING_FAIL(r, "entries of the kind '%.*s' cannot be edge weights",
                            SPAN_SHOWN(words[3]));
    }
    /* The mirror image of a skew entry is its negative, so only its place has one meaning. */
    const bool skew = span_is(words[4], "skew-symmetric");
    if (skew && (!r->options->unweighted_edges || kind->array)) {
        return READING_FAIL(r, "a skew-symmetric matrix gives each edge two weights%s",
                            kind->array ? "" : "; --unweighted-edges takes its pattern");
    }
    kind->symmetric = kind->symmetric || skew;
    if (!kind->symmetric && !span_is(words[4], "general")) {
        return READING_FAIL(r, "the symmetry '%.*s' is unknown", SPAN_SHOWN(words[4]));
    }
    return GPB_OK;
}

/* Whether the words are "n n m", above m further lines. */
static bool states_size(const span words[3], line_reader below)
{
    size_t n = 0;
    size_t entries = 0;
    return span_count(words[0], &n) && span_equal(words[0], words[1]) &&
           span_count(words[2], &entries) && entries == lines_count_filled(below, "%#");
}

/* Some collections turn the size into the last comment, so that the file is a list of edges too.
 * The comment counts only if it fits the entries, and the line below it cannot be the size. */
static bool take_commented_size(reading *r, span words[3])
{
    line_reader above = r->lines;
    line_reader lines = r->lines;
    span comment = span_of("");
    span line = span_of("");
    while (lines_next_filled(&lines, "", &line) && line_is_comment(line, "%#")) {
        comment = span_after(line, 1 + span_starts(line, "%%"));
        above = lines;
    }
    span first[3];
    if (span_words(comment, words, 3) != 3 || !states_size(words, above) ||
        (span_words(line, first, 3) == 3 &&
         (states_size(first, lines) ||
          (span_equal(first[0], words[0]) && span_equal(first[1], words[0]))))) {
        return false;
    }
    r->lines = above;
    return true;
}

static gpb_status read_size(reading *r, const banner *kind, size_t *entries)
{
    span words[3];
    if (!kind->array && take_commented_size(r, words)) {
        TRY(READING_NOTE(r, "the comment on line %zu was taken as the size", r->lines.number));
    } else if (reading_next_words(r, words, 3) != (kind->array ? 2U : 3U)) {
        return READING_MISFIT(r, "expected the size 'rows columns%s'",
                              kind->array ? "" : " entries");
    }
    TRY(reading_vertex_count(r, words[0]));
    const size_t n = r->builder.n;
    TRY(reading_vertex_count(r, words[1]));
    if (r->builder.n != n) {
        return READING_FAIL(r, "the matrix is %zu x %zu, but an adjacency matrix is square", n,
                            r->builder.n);
    }
    *entries = kind->symmetric ? n * (n + 1) / 2 : n * n;
    return kind->array ? reading_require_dense(r) : reading_edge_count(r, words[2], entries);
}

static gpb_status read_coordinates(reading *r, const banner *kind, size_t stated)
{
    r->builder.meaning = kind->symmetric ? ARCS_ARE_EDGES : ARCS_ARE_HALVES;
    span line;
    size_t listed = 0;
    for (; listed <= stated && lines_next_filled(&r->lines, "%#", &line); listed++) {
        span words[3];
        const size_t count = span_words(line, words, 3);
        if (count != (kind->pattern ? 2U : 3U)) {
            return READING_FAIL(r, "expected an entry 'i j%s', and found '%.*s'",
                                kind->pattern ? "" : " value", SPAN_SHOWN(line));
        }
        TRY(reading_add_words(r, words, count));
    }
    return reading_check_count(r, stated, listed, "entries");
}

/* A symmetric array holds each column from the diagonal down. */
static gpb_status read_array(reading *r, const banner *kind, size_t stated)
{
    span line;
    span word;
    size_t listed = 0;
    size_t row = 0;
    size_t column = 0;
    while (listed <= stated && lines_next_filled(&r->lines, "%#", &line)) {
        while (span_word(&line, &word) && ++listed <= stated) {
            decimal value;
            TRY(reading_weight(r, word, &value));
            TRY(reading_add_entry(r, row, column, value));
            if (++row == r->builder.n) {
                column++;
                row = kind->symmetric ? column : 0;
            }
        }
    }
    TRY(reading_check_count(r, stated, listed, "entries"));
    return kind->symmetric ? GPB_OK : reading_end_matrix(r);
}

gpb_status read_matrix_market(reading *r)
{
    banner kind = {0};
    size_t entries = 0;
    TRY(read_banner(r, &kind));
    TRY(read_size(r, &kind, &entries));
    return kind.array ? read_array(r, &kind, entries) : read_coordinates(r, &kind, entries);
}
