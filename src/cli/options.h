/* Command lines. A command lists its options once, for the parser and for --help alike. Parsing
 * collects their values as text, and the option_ functions convert them.
 *
 * getopt_long would not do the same job. It takes any abbreviation, so that a script with --cert
 * breaks when an option is added; it takes the --json of "--certificate --json" for a file's name;
 * and under POSIXLY_CORRECT it stops at the graph. Undoing these takes more code than parsing. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "options/arguments.h"

enum { MAX_OPTION_GROUPS = 10 };

typedef struct command_syntax {
    const char *name;  /* such as "gpbound solve" */
    const char *usage; /* the text above the options in --help */
    const char *examples;
    const option_group *groups[MAX_OPTION_GROUPS]; /* up to the first NULL */
    bool many_operands;
} command_syntax;

/* `words` follow the command's name, up to a NULL. Of a repeated option, the last counts. */
gpb_status arguments_parse(const command_syntax *syntax, char *const *words, arguments *line,
                           gpb_error *error);
/* Fills room for `operand_count` operands, in their order. */
void arguments_list_operands(const arguments *line, const char **operands);
void syntax_print_help(const command_syntax *syntax);

#endif
