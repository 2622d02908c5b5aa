/* A plain tabular, whose cells LaTeX measures. Only a table that would not fit on a page gets more:
 * smaller type if it is wide, long cells on several lines, and longtable if it is long. */
#include "claims/results.h"
#include "report/markup.h"

#include <string.h>

/* All in characters. A row cannot be split between pages, so its cells must stay short of one. */
enum {
    NAME_LINE = 24,      /* a longer name takes several lines, */
    NUMBER_LINE = 10,    /* and so does a longer number */
    BREAK_EVERY = 6,     /* within a word or a number of such a cell */
    LONGEST_NAME = 200,  /* the rest is cut off */
    LONGEST_NUMBER = 24, /* a longer one is rounded, and gets a power of ten */
    NORMAL_WIDTH = 67,   /* of the standard classes' line, with 2 between the columns, */
    FOOTNOTE_WIDTH = 78, /* in \footnotesize, */
    SCRIPT_WIDTH = 86,   /* and in \scriptsize */
    PAGE_LINES = 40
};

/* ---- Cells ---- */

/* TeX joins --, '' and, in some fonts, ,, to other signs, unless something stands between. */
static void write_byte(char byte, char last, FILE *out)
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
        markup_put(out, "{\\kern0pt}");
    }
    const char *spelled = strchr(SPELLED, byte);
    if (spelled != NULL) {
        markup_put(out, "%s", SPELLINGS[spelled - SPELLED]);
    } else {
        markup_put(out, "%s%c", strchr("&%$#_{}", byte) != NULL ? "\\" : "", byte);
    }
}

static void write_name(const char *name, FILE *out)
{
    const bool wraps = strlen(name) > NAME_LINE;
    markup_put(out, "%s", wraps ? "\\parbox[t]{12em}{\\raggedright " : "");
    size_t count = 0;
    size_t in_word = 0;
    for (char last = ' '; *name != '\0'; last = *name++) {
        if (((unsigned char)*name & 0xC0U) != 0x80) { /* a character of UTF-8 starts */
            if (++count > LONGEST_NAME) {
                break;
            }
            in_word = *name == ' ' ? 0 : in_word + 1;
            markup_put(out, "%s",
                       wraps && in_word > 1 && in_word % BREAK_EVERY == 1 ? "\\penalty50 " : "");
        }
        write_byte(*name, last, out);
    }
    markup_put(out, "%s%s", *name != '\0' ? "\\dots" : "", wraps ? "\\strut}" : "");
}

/* Moves the point to behind the first digit that is not 0, and returns the power of ten. */
static long normalise(const char *number, char mantissa[GPB_NUMBER_SIZE + 2])
{
    const long point = (long)strcspn(number, ".");
    const long first = (long)strspn(number, "-0.");
    int length = snprintf(mantissa, 4, "%s%c.", number[0] == '-' ? "-" : "", number[first]);
    for (const char *digit = number + first + 1; *digit != '\0'; digit++) {
        mantissa[length] = *digit;
        length += *digit != '.';
    }
    mantissa[length] = '\0';
    return point - first - (first < point);
}

static void write_long_number(const char *number, number_direction safe_side, FILE *out)
{
    char rounded[GPB_NUMBER_SIZE];
    long exponent = 0;
    markup_put(out, "\\parbox[t]{4.2em}{\\raggedleft$");
    if (strlen(number) > LONGEST_NUMBER) {
        char mantissa[GPB_NUMBER_SIZE + 2];
        exponent = normalise(number, mantissa);
        number_round(mantissa, SHOWN_DIGITS, 0, safe_side, rounded);
        markup_put(out, "%s", number_compare(rounded, mantissa) != 0 ? "\\approx\\allowbreak" : "");
        number = rounded;
    }
    for (size_t i = 0; number[i] != '\0'; i++) {
        markup_put(out, "%s%c", i > 0 && i % BREAK_EVERY == 0 ? "\\allowbreak" : "", number[i]);
    }
    if (exponent != 0) {
        markup_put(out, "\\allowbreak{\\times}10^{%ld}", exponent);
    }
    markup_put(out, "$\\strut}");
}

/* ---- Rows ---- */

static void write_headings(const shown_table *shown, FILE *out)
{
    markup_put(out, "%s", shown->headings.cell[SHOWN_NAME]);
    for (shown_column column = SHOWN_NAME + 1; column < SHOWN_COUNT; column++) {
        const char *heading = column == SHOWN_GAP ? "Gap (\\%)" : shown->headings.cell[column];
        if (shown->headings.cell[column] == NULL) {
            continue;
        }
        const int first = (int)strcspn(heading, " ");
        if (heading[first] != '\0') {
            markup_put(out, " & \\shortstack[r]{\\strut %.*s\\\\%s}", first, heading,
                       heading + first + 1);
        } else {
            markup_put(out, first == 1 ? " & $%s$" : " & %s", heading);
        }
    }
    markup_put(out, " \\\\\n");
}

static void write_row(const shown_table *shown, const shown_row *row, FILE *out)
{
    write_name(row->cell[SHOWN_NAME], out);
    for (shown_column column = SHOWN_NAME + 1; column < SHOWN_COUNT; column++) {
        const char *cell = row->cell[column];
        markup_put(out, "%s", shown->headings.cell[column] != NULL ? " & " : "");
        if (column == SHOWN_OBJECTIVE) {
            write_name(shown->headings.cell[column] != NULL ? cell : "", out);
        } else if (shown_as_number(column) && strlen(cell) > NUMBER_LINE) {
            write_long_number(cell, shown_safe_side(column), out);
        } else {
            markup_put(out, shown_as_number(column) && cell[0] != '\0' ? "$%s$" : "%s", cell);
        }
        markup_put(out, "%s", column == row->proved && row->dagger ? "\\rlap{$^\\dagger$}" : "");
    }
    markup_put(out, " \\\\\n");
}

/* ---- The table ---- */

typedef struct table_size {
    size_t width; /* in characters */
    size_t lines;
    bool ascii;
} table_size;

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

static table_size size_of(const shown_table *shown)
{
    table_size size = {.lines = shown->count, .ascii = true};
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        const char *heading = shown->headings.cell[column];
        const size_t line = column <= SHOWN_OBJECTIVE ? NAME_LINE : NUMBER_LINE;
        size_t widest = heading != NULL ? strcspn(heading, " ") : 0;
        for (size_t i = 0; i < shown->count && heading != NULL; i++) {
            const char *cell = shown->rows[i].cell[column];
            const size_t length = strlen(cell);
            widest = larger(widest, length < line ? length : line);
            size.lines += column <= SHOWN_OBJECTIVE ? length / line : length > line;
            for (; *cell != '\0'; cell++) {
                size.ascii = size.ascii && (unsigned char)*cell < 0x80;
            }
        }
        size.width += widest > 0 ? widest + 2 : 0;
    }
    return size;
}

static const char MISSING_LETTERS[] =
    "% pdfLaTeX prints ? for a letter that it lacks. LuaLaTeX and XeLaTeX need none of this.\n"
    "\\makeatletter\\def\\UTFviii@undefined@err#1{?}\\@namedef{?\\string\\k}{\\UseTextAccent{T1}"
    "\\k}\n"
    "\\def\\TextSymbolUnavailable#1{\\@ifundefined{T1\\string#1}{?}{\\UseTextSymbol{T1}#1}}"
    "\\makeatother\n";

void results_write_latex(const shown_table *shown, FILE *out)
{
    const table_size size = size_of(shown);
    const bool wide = size.width > NORMAL_WIDTH;
    const bool pages = size.lines > PAGE_LINES;
    markup_put(out, "%% UTF-8.%s\n",
               pages ? " It needs \\usepackage{longtable} in the preamble." : "");
    if (wide || !size.ascii) {
        markup_put(out, "\\begingroup\n%s", size.ascii ? "" : MISSING_LETTERS);
    }
    if (wide) {
        markup_put(out, "\\%s\\setlength{\\tabcolsep}{0.4em}\n",
                   size.width > SCRIPT_WIDTH     ? "tiny"
                   : size.width > FOOTNOTE_WIDTH ? "scriptsize"
                                                 : "footnotesize");
    }
    markup_put(out, "%s{@{}", pages ? "\\begin{longtable}" : "\\noindent\\begin{tabular}");
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        if (shown->headings.cell[column] != NULL) {
            markup_put(out, "%c", shown_as_number(column) ? 'r' : 'l');
        }
    }
    markup_put(out, "@{}}\n\\hline\n");
    write_headings(shown, out);
    markup_put(out, "\\hline\n%s", pages ? "\\endhead\n" : "");
    for (size_t i = 0; i < shown->count; i++) {
        write_row(shown, &shown->rows[i], out);
    }
    markup_put(out, "\\hline\n\\end%s\n",
               pages ? "{longtable}\\addtocounter{table}{-1}% it has no caption" : "{tabular}");
    if (shown->dagger_note != NULL) {
        markup_put(out, "\\par\\noindent$^\\dagger$%s\n", shown->dagger_note);
    }
    markup_put(out, "%s", wide || !size.ascii ? "\\endgroup\n" : "");
}
