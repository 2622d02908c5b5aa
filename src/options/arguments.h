/* Options by name and as text: those of a command line, or the cells of a row in a table of claims.
 * The option_ functions convert them. */
#ifndef OPTIONS_ARGUMENTS_H
#define OPTIONS_ARGUMENTS_H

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

enum { MAX_OPTIONS = 64 };

/* A command line, or a row that stands for one. It borrows its text, and a copy is independent of
 * the original. */
typedef struct arguments {
    const struct command_syntax *syntax; /* NULL unless a command parsed it */
    const char *program;                 /* argv[0], if the caller sets it */
    const char *operand;                 /* the first word that is not an option, or NULL */
    size_t operand_count;
    char *const *words;
    bool help;
    size_t count;
    struct {
        const option_spec *spec;
        const char *value;
    } given[MAX_OPTIONS];
} arguments;

void arguments_set(arguments *line, const option_spec *spec, const char *value);
void arguments_unset(arguments *line, const char *name);

/* NULL if the group has no such option. */
const option_spec *option_find(const option_group *group, const char *name);

/* Whether the option's value is a path. */
bool option_takes_file(const option_spec *spec);
/* The same for this value. An option that takes LIST|FILE has a path unless it has numbers. */
bool option_names_file(const option_spec *spec, const char *value);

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
