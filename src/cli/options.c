#include "cli/options.h"

#include "base/error.h"
#include "cli/console.h"

#include <string.h>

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

static const option_spec *syntax_find(const command_syntax *syntax, const char *name, size_t length,
                                      bool whole)
{
    const option_spec *spec = NULL;
    for (const option_group *const *group = syntax->groups; spec == NULL && *group; group++) {
        spec = find_by_prefix(*group, name, length, whole);
    }
    return spec;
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

static gpb_status take_operand(arguments *line, const char *word, const char **operands,
                               gpb_error *error)
{
    if (line->operand == NULL) {
        line->operand = word;
    } else if (!line->syntax->many_operands) {
        return FAIL(error, GPB_ERROR_INPUT, "unexpected '%s' after '%s'; see %s --help", word,
                    line->operand, line->syntax->name);
    }
    if (operands != NULL) {
        operands[line->operand_count] = word;
    }
    line->operand_count++;
    return GPB_OK;
}

/* `operands` may be NULL. */
static gpb_status parse_words(const command_syntax *syntax, char *const *words, arguments *line,
                              const char **operands, gpb_error *error)
{
    *line = (arguments){.syntax = syntax, .words = words};
    bool options_ended = false;
    for (char *const *word = words; *word != NULL && !line->help; word++) {
        if (options_ended || (*word)[0] != '-' || (*word)[1] == '\0') {
            TRY(take_operand(line, *word, operands, error));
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

gpb_status arguments_parse(const command_syntax *syntax, char *const *words, arguments *line,
                           gpb_error *error)
{
    return parse_words(syntax, words, line, NULL, error);
}

void arguments_list_operands(const arguments *line, const char **operands)
{
    arguments again;
    (void)parse_words(line->syntax, line->words, &again, operands, NULL);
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
