/* The values of options, as numbers. */
#include "base/error.h"
#include "options/arguments.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>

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
    /* The host's locale may have a decimal comma. The change is this thread's alone. */
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (plain == (locale_t)0) {
        return FAIL_MEMORY(error);
    }
    const locale_t hosts = uselocale(plain);
    char *end = NULL;
    *real = strtod(text, &end);
    (void)uselocale(hosts);
    freelocale(plain);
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
