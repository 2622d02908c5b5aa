/* Writing HTML and SVG. A failed write shows in the stream's error flag, which is read last. */
#ifndef REPORT_MARKUP_H
#define REPORT_MARKUP_H

#include "base/error.h"

#define INK "#222"
#define FAINT_INK "#666"

enum { FIGURE_WIDTH = 720 };

void markup_put(FILE *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* Writes any bytes as text, for an element or a quoted attribute. A control character, and whatever
 * is not UTF-8, becomes U+FFFD: XML has no way to spell them, and a saved figure is XML. */
void markup_text(FILE *out, const char *text);

/* The same, cut short with an ellipsis if it has more than `most` characters. */
void markup_short_text(FILE *out, const char *text, size_t most);

/* About how wide markup_short_text's text is, in units of the font's size. */
double markup_text_width(const char *text, size_t most);

/* Writes a path as one word of a POSIX shell. */
void markup_shell_word(FILE *out, const char *path);

/* Where a figure goes: into a page, or `alone` into an SVG file. */
typedef struct canvas {
    FILE *out;
    bool alone;
} canvas;

/* A figure is an SVG image that carries all of its own style, and then a caption, which in an SVG
 * file is the image's description. `name` is that of the file that the page's button saves. */
void figure_begin(canvas to, const char *name, const char *heading, double height);
void figure_caption(canvas to);
void figure_end(canvas to);

#endif
