#include "options/arguments.h"

#include "base/error.h"
#include "io/text/span.h"

#include <string.h>

const option_spec *option_find(const option_group *group, const char *name)
{
    const option_spec *spec = group->options;
    while (spec->name != NULL && strcmp(spec->name, name) != 0) {
        spec++;
    }
    return spec->name != NULL ? spec : NULL;
}

bool option_takes_file(const option_spec *spec)
{
    return spec->value != NULL && strcmp(spec->value, "FILE") == 0;
}

static bool text_is_a_list(const char *text)
{
    return strspn(text, "0123456789.,+-eE ") == strlen(text) && strpbrk(text, "0123456789") != NULL;
}

bool option_names_file(const option_spec *spec, const char *value)
{
    const bool either = spec->value != NULL && strcmp(spec->value, "LIST|FILE") == 0;
    return either ? !text_is_a_list(value) : option_takes_file(spec);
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

const char *option_text(const arguments *line, const char *name)
{
    const size_t at = position(line, name);
    return at < line->count ? line->given[at].value : NULL;
}

bool option_given(const arguments *line, const char *name)
{
    return option_text(line, name) != NULL;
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
        if (span_equal_letters(span_of(text), (span){candidate, length})) {
            return GPB_OK;
        }
        candidate += length + (candidate[length] == '|');
    }
    return FAIL(error, GPB_ERROR_INPUT, "--%s needs one of %s, not '%s'", name, choices, text);
}
