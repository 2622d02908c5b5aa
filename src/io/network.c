/* Formats whose readers are still to be written. */
#include "io/reading.h"
#define PENDING(reader)                                                                            \
    gpb_status reader(reading *r)                                                                  \
    {                                                                                              \
        return READING_MISFIT(r, "this format is not read yet");                                   \
    }
PENDING(read_gml)
PENDING(read_graphml)
PENDING(read_pajek)
