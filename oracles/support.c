#include "oracles/support.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

finding finding_make(finding_status status, const char *format, ...)
{
    finding result = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    gmp_vsnprintf(result.detail, sizeof result.detail, format, arguments);
    va_end(arguments);
    return result;
}

const char *finding_word(finding_status status)
{
    static const char *const words[] = {"passed", "failed", "skipped", "undecided"};
    return words[status];
}

void *support_resize(void *block, size_t count, size_t size)
{
    void *resized = count < SIZE_MAX / size ? realloc(block, count * size + 1) : NULL;
    if (resized == NULL) {
        (void)fputs("an oracle ran out of memory\n", stderr);
        _Exit(4);
    }
    return resized;
}

void *support_zeros(size_t count, size_t size)
{
    return memset(support_resize(NULL, count, size), 0, count * size);
}
