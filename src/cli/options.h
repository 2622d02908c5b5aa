/* Command lines. A command lists its options once, for the parser and for --help alike. Parsing
 * collects their values as text, and the option_ functions convert them.
 *
 * getopt_long would not do the same job. It takes any abbreviation, so that a script with --cert
 * breaks when an option is added; it takes the --json of "--certificate --json" for a file's name;
 * and under POSIXLY_CORRECT it stops at the graph. Undoing these takes more code than parsing. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "gpbound.h"

typedef struct option_spec {
    const char *name;  /* without the two dashes */
    const char *value; /* as --help shows it: "FILE", or choices as "a|b"; NULL for a switch */
    const char *help;
} option_spec;

typedef struct option_group {
    const char *title;
    const option_spec *options; /* up to one whose name is NULL */
} option_group;

enum { MAX_OPTION_GROUPS = 8, MAX_OPTIONS = 64 };

typedef struct command_syntax {
    const char *name;  /* such as "gpbound solve" */
    const char *usage; /* the text above the options in --help */
    const char *examples;
    const option_group *groups[MAX_OPTION_GROUPS]; /* up to the first NULL */
    bool many_operands;
} command_syntax;

/* A command line, which borrows its text. A copy is independent of the original. */
typedef struct arguments {
    const command_syntax *syntax;
    const char *program; /* argv[0], if the caller sets it */
    const char *operand; /* the first word that is not an option, or NULL */
    size_t operand_count;
    char *const *words;
    bool help;
    size_t count;
    struct {
        const option_spec *spec;
        const char *value;
    } given[MAX_OPTIONS];
} arguments;

/* `words` follow the command's name, up to a NULL. Of a repeated option, the last counts. */
gpb_status arguments_parse(const command_syntax *syntax, char *const *words, arguments *line,
                           gpb_error *error);
/* Fills room for `operand_count` operands, in their order. */
void arguments_list_operands(const arguments *line, const char **operands);
void arguments_set(arguments *line, const option_spec *spec, const char *value);
void arguments_unset(arguments *line, const char *name);
void syntax_print_help(const command_syntax *syntax);

/* NULL if the group has no such option. */
const option_spec *option_find(const option_group *group, const char *name);

/* Whether the option's value is a path. */
bool option_takes_file(const option_spec *spec);

/* NULL if the option was not given. */
const char *option_text(const arguments *line, const char *name);
bool option_given(const arguments *line, const char *name);

/* Each of these leaves its result alone if the option was not given. */
gpb_status option_count(const arguments *line, const char *name, size_t least, size_t *count,
                        gpb_error *error);
gpb_status option_seed(const arguments *line, uint64_t *seed, gpb_error *error);
/* --share I/N, where I counts from 1 and `share` from 0. */
gpb_status option_share(const arguments *line, size_t *share, size_t *shares, gpb_error *error);
/* A finite number that is not negative; for option_positive, not 0 either. */
gpb_status option_real(const arguments *line, const char *name, double *real, gpb_error *error);
gpb_status option_positive(const arguments *line, const char *name, double *real, gpb_error *error);
/* A duration as the library takes it: there 0 means no limit, so 0 becomes an instant. */
gpb_status option_seconds(const arguments *line, const char *name, double *seconds,
                          gpb_error *error);
/* The position of the value among the option's choices. */
gpb_status option_choice(const arguments *line, const char *name, unsigned *choice,
                         gpb_error *error);

#endif
