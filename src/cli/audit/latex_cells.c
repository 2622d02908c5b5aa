#include "cli/audit/latex_cells.h"

#include "cli/audit/shown_columns.h"

#include <string.h>

/* A row cannot be split between pages, so its cells must stay short of one. */
enum { LONGEST_TEXT = 200, LONGEST_NUMBER = 24 };

static const double APPROXIMATE_WIDTH = 0.8;
static const double POWER_WIDTH = 3.9;

/* ---- Text ---- */

static double byte_width(char byte)
{
    if ((unsigned char)byte >= 0x80) {
        return (unsigned char)byte >= 0xC0 ? 1.05 : 0; /* one for each character of UTF-8 */
    }
    if (strchr("MW", byte) != NULL) {
        return 1.05;
    }
    if ((byte >= 'A' && byte <= 'Z') || strchr("mw#%&+<=>@_", byte) != NULL) {
        return 0.85;
    }
    return strchr(" !'(),-./:;[]fijlrst|", byte) != NULL ? 0.42 : 0.56;
}

/* Of the text up to its first blank if `one_word`, and else of all of it. */
static double measure(const char *text, bool one_word)
{
    double width = 0;
    while (*text != '\0' && !(one_word && char_is_blank(*text))) {
        char shown[SHOWN_CHARACTER_SIZE];
        shown_character(&text, shown);
        for (const char *byte = shown; *byte != '\0'; byte++) {
            width += byte_width(*byte);
        }
    }
    return width;
}

double latex_text_width(const char *text)
{
    return measure(text, false);
}

/* TeX joins --, '' and, in some fonts, ,, to other signs, unless something stands between. */
static void put_byte(char byte, char last, FILE *stream)
{
    static const char SPELLED[] = "\\~^<>|[]*\"`";
    static const char *const SPELLINGS[] = {"\\textbackslash{}",
                                            "\\textasciitilde{}",
                                            "\\textasciicircum{}",
                                            "\\textless{}",
                                            "\\textgreater{}",
                                            "\\textbar{}",
                                            "{[}",
                                            "{]}",
                                            "{*}",
                                            "\\texttt{\\char34}",
                                            "\\`{}"};
    if (byte == last && strchr("-',<>", byte) != NULL) {
        put(stream, "{\\kern0pt}");
    }
    const char *spelled = strchr(SPELLED, byte);
    if (spelled != NULL) {
        put(stream, "%s", SPELLINGS[spelled - SPELLED]);
    } else {
        put(stream, "%s%c", strchr("&%$#_{}", byte) != NULL ? "\\" : "", byte);
    }
}

void latex_put_text(const char *text, double line_width, FILE *stream)
{
    static const double PIECE_WIDTH = 2.5; /* between two places where a long word may break */
    double word = 0;
    double piece = 0;
    char last = ' ';
    for (size_t count = 0; *text != '\0' && count < LONGEST_TEXT; count++) {
        if (last == ' ') {
            word = measure(text, true);
            piece = 0;
        } else if (word > line_width && (piece >= PIECE_WIDTH || strchr("/_", last) != NULL)) {
            put(stream, "\\penalty%d ", strchr("/_", last) != NULL ? 100 : 300);
            piece = 0;
        }
        char shown[SHOWN_CHARACTER_SIZE];
        shown_character(&text, shown);
        for (const char *byte = shown; *byte != '\0'; last = *byte++) {
            put_byte(*byte, last, stream);
            piece += byte_width(*byte);
        }
    }
    put(stream, "%s", *text != '\0' ? "\\allowbreak\\dots" : "");
}

/* ---- Numbers ---- */

void latex_number_make(const char *number, number_direction safe_side, latex_number *made)
{
    *made = (latex_number){0};
    if (strlen(number) <= LONGEST_NUMBER) {
        (void)snprintf(made->digits, sizeof made->digits, "%s", number);
        return;
    }
    /* The point moves to behind the first digit that is not 0. */
    const long point = (long)strcspn(number, ".");
    const long first = (long)strspn(number, "-0.");
    made->exponent = point - first - (first < point);
    char mantissa[GPB_NUMBER_SIZE + 2];
    int length =
        snprintf(mantissa, sizeof mantissa, "%s%c.", number[0] == '-' ? "-" : "", number[first]);
    for (const char *digit = number + first + 1; *digit != '\0'; digit++) {
        if (*digit != '.') {
            mantissa[length++] = *digit;
        }
    }
    mantissa[length] = '\0';
    number_round(mantissa, SHOWN_DIGITS, 0, safe_side, made->digits);
    made->approximate = number_compare(made->digits, mantissa) != 0;
}

static double digit_width(char digit)
{
    return digit == '-' ? 0.8 : digit == '.' ? 0.3 : 0.51;
}

double latex_number_width(const latex_number *number)
{
    double width =
        (number->approximate ? APPROXIMATE_WIDTH : 0) + (number->exponent != 0 ? POWER_WIDTH : 0);
    for (const char *digit = number->digits; *digit != '\0'; digit++) {
        width += digit_width(*digit);
    }
    return width;
}

/* Takes `width` off what is `left` of the line, after starting a new one if need be. */
static void make_room(double width, double line_width, double *left, FILE *stream)
{
    if (width > *left + 1e-6) {
        put(stream, "$\\\\$");
        *left = line_width;
    }
    *left -= width;
}

void latex_put_number(const latex_number *number, double line_width, FILE *stream)
{
    const bool broken = latex_number_width(number) > line_width;
    double left = line_width - (number->approximate ? APPROXIMATE_WIDTH : 0);
    put(stream, "%s$%s", broken ? "\\gpblines{" : "", number->approximate ? "{\\approx}" : "");
    for (const char *digit = number->digits; *digit != '\0'; digit++) {
        make_room(digit_width(*digit), line_width, &left, stream);
        put(stream, *digit == '-' && number->approximate ? "{%c}" : "%c", *digit);
    }
    if (number->exponent != 0) {
        make_room(POWER_WIDTH, line_width, &left, stream);
        put(stream, "{\\times}10^{%ld}", number->exponent);
    }
    put(stream, "$%s", broken ? "}" : "");
}
