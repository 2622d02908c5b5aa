#include "report/markup.h"

#include "io/text/character.h"

#include <stdarg.h>
#include <string.h>

void markup_put(FILE *out, const char *format, ...)
{
    va_list rest;
    va_start(rest, format);
    (void)vfprintf(out, format, rest);
    va_end(rest);
}

/* The bytes in the first character of `text`, or 0 if XML does not allow it. */
static size_t allowed_length(const char *text)
{
    const utf8_character first = character_at(text);
    const bool control = first.control && first.code <= 0x9F && *text != '\t' && *text != '\n';
    const bool reserved = first.code == 0xFFFE || first.code == 0xFFFF;
    return first.valid && !control && !reserved ? first.length : 0;
}

static const char *next_character(const char *text)
{
    const size_t length = allowed_length(text);
    return text + (length > 0 ? length : 1);
}

static void put_character(FILE *out, const char *text)
{
    const size_t length = allowed_length(text);
    if (length == 0) {
        markup_put(out, "&#xFFFD;");
    } else if (strchr("&<>\"'", text[0]) != NULL) {
        markup_put(out, "&#%d;", text[0]);
    } else {
        (void)fwrite(text, 1, length, out);
    }
}

void markup_short_text(FILE *out, const char *text, size_t most)
{
    for (size_t count = 1; *text != '\0'; text = next_character(text), count++) {
        if (count == most && *next_character(text) != '\0') {
            markup_put(out, "&#x2026;");
            return;
        }
        put_character(out, text);
    }
}

void markup_text(FILE *out, const char *text)
{
    markup_short_text(out, text, SIZE_MAX);
}

double markup_text_width(const char *text, size_t most)
{
    double width = 0;
    for (size_t count = 0; *text != '\0' && count < most; text = next_character(text), count++) {
        /* The characters of three bytes or more are mostly square ones, as in Chinese. */
        width += allowed_length(text) >= 3 || strchr("MWmw@%", *text) != NULL ? 1 : 0.62;
    }
    return width;
}

void markup_shell_word(FILE *out, const char *path)
{
    static const char PLAIN[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,@";
    const char *quote = path[strspn(path, PLAIN)] == '\0' ? "" : "'";
    markup_put(out, "%s%s", quote, path[0] == '-' ? "./" : "");
    for (; *path != '\0'; path = next_character(path)) {
        if (*path == '\'') {
            markup_put(out, "'\\''");
        } else {
            put_character(out, path);
        }
    }
    markup_put(out, "%s", quote);
}

void figure_begin(canvas to, const char *name, const char *heading, double height)
{
    if (!to.alone) {
        markup_put(to.out, "<figure data-name=\"%s\"><h2>%s</h2>\n", name, heading);
    }
    markup_put(to.out,
               "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%.0f\" "
               "viewBox=\"0 0 %d %.0f\" role=\"img\" aria-label=\"%s\" "
               "font-family=\"Helvetica,Arial,sans-serif\" font-size=\"13\" fill=\"" INK "\">\n"
               "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
               FIGURE_WIDTH, height, FIGURE_WIDTH, height, heading);
}

void figure_caption(canvas to)
{
    markup_put(to.out, "%s", to.alone ? "<desc>" : "</svg>\n<figcaption>");
}

void figure_end(canvas to)
{
    markup_put(to.out, "%s", to.alone ? "</desc>\n</svg>\n" : "</figcaption></figure>\n");
}
