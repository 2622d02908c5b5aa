#include "cli/options.h"

#include "base/error.h"
#include "cli/console.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const option_spec *find_by_prefix(const option_group *group, const char *name, size_t length,
                                         bool whole)
{
    for (const option_spec *spec = group->options; spec->name != NULL; spec++) {
        if (strncmp(spec->name, name, length) == 0 && (!whole || spec->name[length] == '\0')) {
            return spec;
        }
    }
    return NULL;
}

const option_spec *option_find(const option_group *group, const char *name)
{
    return find_by_prefix(group, name, strlen(name), true);
}

bool option_takes_file(const option_spec *spec)
{
    return spec->value != NULL && strcmp(spec->value, "FILE") == 0;
}

static const option_spec *syntax_find(const command_syntax *syntax, const char *name, size_t length,
                                      bool whole)
{
    const option_spec *spec = NULL;
    for (const option_group *const *group = syntax->groups; spec == NULL && *group; group++) {
        spec = find_by_prefix(*group, name, length, whole);
    }
    return spec;
}

static size_t position(const arguments *line, const char *name)
{
    size_t at = 0;
    while (at < line->count && strcmp(line->given[at].spec->name, name) != 0) {
        at++;
    }
    return at;
}

void arguments_set(arguments *line, const option_spec *spec, const char *value)
{
    const size_t at = position(line, spec->name);
    line->given[at].spec = spec;
    line->given[at].value = value;
    line->count += at == line->count;
}

void arguments_unset(arguments *line, const char *name)
{
    const size_t at = position(line, name);
    if (at < line->count) {
        line->given[at] = line->given[--line->count];
    }
}

/* Suggests the option that shares the longest beginning with the unknown one. */
static gpb_status unknown_option(const command_syntax *syntax, const char *word, gpb_error *error)
{
    const char *name = word + strspn(word, "-");
    for (size_t length = strlen(name); length >= 3; length--) {
        const option_spec *near = syntax_find(syntax, name, length, false);
        if (near != NULL) {
            return FAIL(error, GPB_ERROR_INPUT, "unknown option %s; did you mean --%s?", word,
                        near->name);
        }
    }
    return FAIL(error, GPB_ERROR_INPUT, "unknown option %s; see %s --help", word, syntax->name);
}

/* Takes --name, --name=value or --name value, and leaves `*word` at the last word used. */
static gpb_status parse_option(arguments *line, char *const **word, gpb_error *error)
{
    const char *name = **word + 2;
    const size_t length = strcspn(name, "=");
    const option_spec *spec =
        (**word)[1] == '-' ? syntax_find(line->syntax, name, length, true) : NULL;
    if (spec == NULL) {
        return unknown_option(line->syntax, **word, error);
    }
    const char *value = name[length] == '=' ? name + length + 1 : NULL;
    if (spec->value == NULL && value != NULL) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s takes no value", spec->name);
    }
    if (spec->value != NULL && value == NULL && (*word)[1] != NULL &&
        strncmp((*word)[1], "--", 2) != 0) {
        value = *++*word;
    }
    if (spec->value != NULL && (value == NULL || value[0] == '\0')) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s needs a value: --%s %s", spec->name, spec->name,
                    spec->value);
    }
    arguments_set(line, spec, value != NULL ? value : "");
    return GPB_OK;
}

gpb_status arguments_parse(const command_syntax *syntax, char *const *words, arguments *line,
                           gpb_error *error)
{
    *line = (arguments){.syntax = syntax};
    bool options_ended = false;
    for (char *const *word = words; *word != NULL && !line->help; word++) {
        if (options_ended || (*word)[0] != '-' || (*word)[1] == '\0') {
            if (line->operand != NULL) {
                return FAIL(error, GPB_ERROR_INPUT, "unexpected '%s' after '%s'; see %s --help",
                            *word, line->operand, syntax->name);
            }
            line->operand = *word;
        } else if (strcmp(*word, "--") == 0) {
            options_ended = true;
        } else if (strcmp(*word, "--help") == 0 || strcmp(*word, "-h") == 0) {
            line->help = true;
        } else {
            TRY(parse_option(line, &word, error));
        }
    }
    return GPB_OK;
}

static void print_option(const option_spec *spec)
{
    enum { HELP_COLUMN = 28 };
    int width = printf("  --%s %s", spec->name, spec->value != NULL ? spec->value : "");
    if (width >= HELP_COLUMN) {
        put(stdout, "\n");
        width = 0;
    }
    put(stdout, "%*s%s\n", HELP_COLUMN - width, "", spec->help);
}

void syntax_print_help(const command_syntax *syntax)
{
    put(stdout, "%s", syntax->usage);
    for (const option_group *const *group = syntax->groups; *group != NULL; group++) {
        put(stdout, "\n%s:\n", (*group)->title);
        for (const option_spec *spec = (*group)->options; spec->name != NULL; spec++) {
            print_option(spec);
        }
    }
    put(stdout, "\nExamples:\n%s", syntax->examples);
}

const char *option_text(const arguments *line, const char *name)
{
    const size_t at = position(line, name);
    return at < line->count ? line->given[at].value : NULL;
}

bool option_given(const arguments *line, const char *name)
{
    return option_text(line, name) != NULL;
}

static gpb_status option_whole(const arguments *line, const char *name, uintmax_t least,
                               uintmax_t most, uintmax_t *whole, gpb_error *error)
{
    const char *text = option_text(line, name);
    if (text == NULL) {
        return GPB_OK;
    }
    char *end = NULL;
    errno = 0;
    *whole = strtoumax(text, &end, 10);
    if (!isdigit((unsigned char)text[0]) || *end != '\0' || *whole < least) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s needs a whole number of at least %ju, not '%s'",
                    name, least, text);
    }
    if (errno != 0 || *whole > most) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s %s is too large", name, text);
    }
    return GPB_OK;
}

gpb_status option_count(const arguments *line, const char *name, size_t least, size_t *count,
                        gpb_error *error)
{
    uintmax_t whole = *count;
    TRY(option_whole(line, name, least, SIZE_MAX, &whole, error));
    *count = (size_t)whole;
    return GPB_OK;
}

gpb_status option_seed(const arguments *line, uint64_t *seed, gpb_error *error)
{
    uintmax_t whole = *seed;
    TRY(option_whole(line, "seed", 0, UINT64_MAX, &whole, error));
    *seed = (uint64_t)whole;
    return GPB_OK;
}

gpb_status option_share(const arguments *line, size_t *share, size_t *shares, gpb_error *error)
{
    const char *text = option_text(line, "share");
    if (text == NULL) {
        return GPB_OK;
    }
    char *end = NULL;
    errno = 0;
    const uintmax_t which = isdigit((unsigned char)text[0]) ? strtoumax(text, &end, 10) : 0;
    const bool divided = which > 0 && end[0] == '/' && isdigit((unsigned char)end[1]);
    const uintmax_t count = divided ? strtoumax(end + 1, &end, 10) : 0;
    if (!divided || *end != '\0' || errno != 0 || which > count || count > SIZE_MAX) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "--share needs I/N with I from 1 to N, such as 2/8, not '%s'", text);
    }
    *share = (size_t)which - 1;
    *shares = (size_t)count;
    return GPB_OK;
}

gpb_status option_real(const arguments *line, const char *name, double *real, gpb_error *error)
{
    const char *text = option_text(line, name);
    if (text == NULL) {
        return GPB_OK;
    }
    char *end = NULL;
    *real = strtod(text, &end);
    if (*end != '\0' || !isfinite(*real) || *real < 0) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s needs a number that is not negative, not '%s'",
                    name, text);
    }
    return GPB_OK;
}

gpb_status option_positive(const arguments *line, const char *name, double *real, gpb_error *error)
{
    if (option_given(line, name) && (option_real(line, name, real, NULL) != GPB_OK || *real == 0)) {
        return FAIL(error, GPB_ERROR_INPUT, "--%s needs a number above 0, not '%s'", name,
                    option_text(line, name));
    }
    return GPB_OK;
}

gpb_status option_seconds(const arguments *line, const char *name, double *seconds,
                          gpb_error *error)
{
    TRY(option_real(line, name, seconds, error));
    if (option_given(line, name)) {
        *seconds = fmax(*seconds, 1e-9);
    }
    return GPB_OK;
}

gpb_status option_choice(const arguments *line, const char *name, unsigned *choice,
                         gpb_error *error)
{
    const size_t at = position(line, name);
    if (at == line->count) {
        return GPB_OK;
    }
    const char *text = line->given[at].value;
    const char *choices = line->given[at].spec->value;
    const char *candidate = choices;
    for (*choice = 0; *candidate != '\0'; ++*choice) {
        const size_t length = strcspn(candidate, "|");
        if (strlen(text) == length && strncasecmp(text, candidate, length) == 0) {
            return GPB_OK;
        }
        candidate += length + (candidate[length] == '|');
    }
    return FAIL(error, GPB_ERROR_INPUT, "--%s needs one of %s, not '%s'", name, choices, text);
}
