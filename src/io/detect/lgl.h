/* Knowing LGL, which is not read. It has "# vertex" above lines "neighbour [weight]", and that is
 * also how a list of edges with comments of one word looks. */
#ifndef IO_DETECT_LGL_H
#define IO_DETECT_LGL_H

#include "io/text/span.h"

bool lgl_is_possible(span text);
bool lgl_is_likely(span text);

#endif
