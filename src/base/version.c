/* The version of the library. */
#include "config.h"
#include "gpbound.h"

const char *gpb_version(void)
{
    return PACKAGE_VERSION;
}
