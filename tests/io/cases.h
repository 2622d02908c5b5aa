/* Tables of small files, each with the graph or the message that it must give. */
#ifndef TESTS_IO_CASES_H
#define TESTS_IO_CASES_H

#include "gpbound.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* A graph is written "FORMAT N: 1-2 2-3:0.5", with a weight only where it is not 1, and then, as
 * they apply, " | weights 4 5 6", " | names a/b/c", " | loops L", " | repeats R" and, for each
 * note, " | " and the note. `expected` must start that text, and may stop only within a note.
 * A failure is written "input: ", "limit: " or "write: " and then a part of the message. */
typedef struct read_case {
    const char *name;
    const char *text;
    const char *expected;
    gpb_read_options options; /* `size` is filled in */
} read_case;

#define CASE(name_, text_, expected_)                                                              \
    {                                                                                              \
        .name = (name_), .text = (text_), .expected = (expected_)                                  \
    }
#define CASE_WITH(name_, text_, expected_, ...)                                                    \
    {                                                                                              \
        .name = (name_), .text = (text_), .expected = (expected_), .options = { __VA_ARGS__ }      \
    }

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Checks the outcome, and then that each allocation in turn can fail without a leak. */
void check_bytes(const read_case *test, const char *bytes, size_t length);
void check_cases(const read_case *tests, size_t count);

/* The graph in the form above. The caller frees it. */
char *describe_graph(const gpb_graph *graph);

/* The graph of a file that must be readable. */
gpb_graph *parse_graph(const char *name, const char *text);
/* Compares the graph with `expected`, in the form above, and frees it. */
void assert_graph(gpb_graph *graph, const char *expected);
void assert_says(const gpb_error *error, const char *part);

/* The library's allocator is replaced by one that fails after `count` more allocations. */
void allow_allocations(size_t count);
size_t live_allocations(void);

/* Writes a scratch file, which the caller removes. */
enum { SCRATCH_PATH_SIZE = 64 };
void write_scratch(char path[SCRATCH_PATH_SIZE], const char *bytes, size_t length);

#endif
