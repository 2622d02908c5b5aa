/* One attempt to read a file in one format, and the fields that all formats have in common. */
#ifndef IO_READING_H
#define IO_READING_H

#include "io/builder/builder.h"

/* What the numbers so far say about their decimal mark. Each member is a line, or 0 for none. */
typedef struct decimal_marks {
    size_t comma;          /* such as 0,5 or 1.234,5 */
    size_t point;          /* such as 0.5 or 1,234.5 */
    size_t doubtful_comma; /* such as 1,234 */
    size_t doubtful_point; /* such as 1.234 */
    bool semicolons;       /* between the cells, as where the comma is the decimal mark */
} decimal_marks;

typedef struct reading {
    const gpb_read_options *options;
    const char *format;
    const char *path; /* of a file with exactly these bytes, or NULL */
    line_reader lines;
    graph_builder builder;
    decimal_marks marks;
    gpb_error *error; /* never NULL */
    bool open_ended;  /* the file names only the vertices that have edges, so there may be more */

    /* For detection. Of several failures it reports the one on the latest line, so a reader that
     * sets lines.number to 0 as it fails leaves the word to the others. */
    bool detecting;  /* neither --format nor the extension chose this format */
    bool misfit;     /* it failed on the shape of a line, not on a value in it */
    bool cut_short;  /* it lists some, but not all, of what its header states */
    bool recognised; /* it failed, though all of the file has this format's layout */
    bool unlikely;   /* it fits, but any other format that fits is the better reading */
} reading;

#define READING_FAIL(r, ...) FAIL_LINE((r)->error, &(r)->lines, __VA_ARGS__)
#define READING_MISFIT(r, ...) ((r)->misfit = true, READING_FAIL((r), __VA_ARGS__))
#define READING_NOTE(r, ...) builder_note(&(r)->builder, (r)->error, __VA_ARGS__)

/* As span_words, for the next line that is neither blank nor a comment. 0 if there is none. */
size_t reading_next_words(reading *r, span *words, size_t room);

/* Fields of a header. Nothing is allocated on their word, and what is too large is refused. */
gpb_status reading_vertex_count(reading *r, span text);
gpb_status reading_edge_count(reading *r, span text, size_t *count);
/* Sets the number of vertices, unless it is past the limit. */
gpb_status reading_set_order(reading *r, size_t n);
/* For a file that lists every pair of vertices, which has a lower limit. */
gpb_status reading_require_dense(reading *r);
/* Fails unless a file lists as many `things` as its header states. */
gpb_status reading_check_count(reading *r, size_t stated, size_t listed, const char *things);

gpb_status reading_spelled_vertex(reading *r, span text, size_t *vertex);

/* A vertex number from 1 to n, as an index from 0. */
static inline gpb_status reading_vertex(reading *r, span text, size_t *vertex)
{
    size_t number = 0;
    if (span_count(text, &number) && number >= 1 && number <= r->builder.n) {
        *vertex = number - 1;
        return GPB_OK;
    }
    return reading_spelled_vertex(r, text, vertex);
}

/* Whether the text is a number with either decimal mark, or is meant as one, like NaN. */
bool reading_looks_numeric(span text);

gpb_status reading_spelled_weight(reading *r, span text, decimal *weight);

/* A weight in any spelling that reading_check_marks may later accept. */
static inline gpb_status reading_weight(reading *r, span text, decimal *weight)
{
    return decimal_parse_short(text, weight) ? GPB_OK : reading_spelled_weight(r, text, weight);
}

/* A weight with a decimal point, whatever the options say: from binary data, or from a library. */
gpb_status reading_plain_weight(reading *r, span text, decimal *weight);
/* A binary number means its shortest decimal. */
gpb_status reading_binary_weight(reading *r, double value, bool single, decimal *weight);

/* After the last number: fails if the decimal mark is mixed, or is left in doubt. */
gpb_status reading_check_marks(reading *r);

/* Adds an arc of the current line. An empty `weight` is 1. */
static inline gpb_status reading_add(reading *r, size_t from, size_t to, span weight)
{
    decimal value = DECIMAL_ONE;
    if (weight.length > 0 && !r->options->unweighted_edges) {
        TRY(reading_weight(r, weight, &value));
    }
    return builder_add(&r->builder, from, to, value, r->lines.number, r->error);
}

/* Adds the arc "i j" or "i j w", with vertex numbers from 1. */
gpb_status reading_add_words(reading *r, const span *words, size_t count);

/* Adds an entry of an adjacency matrix, where 0 is no edge. */
gpb_status reading_add_entry(reading *r, size_t row, size_t column, decimal value);
/* After the last entry: one triangle alone stands for the symmetric matrix. */
gpb_status reading_end_matrix(reading *r);

/* For a format that lists each edge at both ends: fails unless this file did. */
gpb_status reading_check_both_ends(reading *r, const char *format);

/* Whether the vertex weights in the graph's own file count. */
bool reading_wants_vertex_weights(const reading *r);
gpb_status reading_weigh_vertex(reading *r, size_t vertex, span text);

/* Says how many "edges" or "vertices" had no weight where others did. */
gpb_status reading_note_unweighed(reading *r, const char *things, size_t count);

/* Names the vertices in turn. A label that is empty or taken shows that the labels do not tell the
 * vertices apart, and drops all names so far. */
gpb_status reading_offer_name(reading *r, size_t vertex, span label);

#endif
