/* The one line that shows on a terminal where a run stands. */
#ifndef CLI_PROGRESS_LINE_H
#define CLI_PROGRESS_LINE_H

#include "gpbound.h"

enum { PROGRESS_LINE_SIZE = 512 };

/* Composes a line of at most `width` characters, by leaving out the figures that matter least. A
 * general SDP has estimates only. */
void progress_line(const gpb_progress *progress, bool general_sdp, size_t width,
                   char text[PROGRESS_LINE_SIZE]);

#endif
