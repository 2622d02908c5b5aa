#include "base/error.h"

#include <stdarg.h>
#include <string.h>

void error_set(gpb_error *error, gpb_status status, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    /* Formatted aside, so that the old message may be an argument of the new one. */
    char message[sizeof error->message] = "";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(error->message, message, sizeof message);
    error->status = status;
}

gpb_status options_adopt(void *options, size_t size, const void *given, gpb_error *error)
{
    if (given == NULL) {
        return GPB_OK;
    }
    size_t given_size = 0;
    memcpy(&given_size, given, sizeof given_size);
    if (given_size <= sizeof given_size) {
        return FAIL(error, GPB_ERROR_INPUT, "the options were not set up by their _INIT macro");
    }
    if (given_size > size) {
        return FAIL(error, GPB_ERROR_INPUT, "the options come from a newer release of gpbound");
    }
    memcpy(options, given, given_size);
    return GPB_OK;
}
