/* Failures travel upwards as a status, with one message written where the cause is known. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include "base/ieee.h"
#include "gpbound.h"

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, rest_at) __attribute__((format(printf, format_at, rest_at)))
#else
#define PRINTF_LIKE(format_at, rest_at)
#endif

void error_set(gpb_error *error, gpb_status status, const char *format, ...) PRINTF_LIKE(3, 4);

/* Records a failure and is its status. A macro, so that static analysis sees the value. */
#define FAIL(error, status, ...) (error_set((error), (status), __VA_ARGS__), (gpb_status)(status))
#define FAIL_MEMORY(error) FAIL((error), GPB_ERROR_MEMORY, "out of memory")

/* Returns a failure to the caller. For functions that hold nothing of their own to free. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const gpb_status tried = (call);                                                           \
        if (tried != GPB_OK) {                                                                     \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

/* Lays a caller's options, from any release of the header, over the defaults in `options`. */
gpb_status options_adopt(void *options, size_t size, const void *given, gpb_error *error);

#endif
