#include "cli/audit/tabulate.h"

#include "audit/number.h"
#include "cli/console.h"

#include <string.h>

enum { SIGNIFICANT_DIGITS = 8 };

/* ---- CSV ---- */

/* A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
static void csv_text(const char *text, FILE *stream)
{
    const bool formula = text[0] != '\0' && strchr("=+-@\t\r", text[0]) != NULL;
    const char *quote = formula || strpbrk(text, "\",;\t\r\n") != NULL ? "\"" : "";
    put(stream, ",%s%s", quote, formula ? "'" : "");
    for (; *text != '\0'; text++) {
        put(stream, "%s%c", *text == '"' ? "\"" : "", *text);
    }
    put(stream, "%s", quote);
}

void tabulate_csv(const claim_table *claims, const record *records, FILE *stream)
{
    put(stream, "row,name,graph");
    for (record_field field = 0; field < FIELD_EFFORT; field++) {
        put(stream, ",%s", FIELD_NAMES[field]);
    }
    for (size_t i = 0; i < claims->count; i++) {
        put(stream, "\n%zu", i + 1);
        csv_text(claims->rows[i].name, stream);
        csv_text(claims->rows[i].graph, stream);
        for (record_field field = 0; field < FIELD_EFFORT; field++) {
            if (field == FIELD_PROBLEM || field == FIELD_REASON) {
                csv_text(record_get(&records[i], field), stream);
            } else {
                put(stream, ",%s", record_get(&records[i], field));
            }
        }
    }
    put(stream, "\n");
}

/* ---- Tables to read ---- */

typedef struct markup {
    const char *row_start;
    const char *between;
    const char *row_end;
    const char *mathematics; /* around a number */
    void (*put_character)(char character, FILE *stream);
} markup;

static void markdown_character(char character, FILE *stream)
{
    put(stream, "%s%c", strchr("\\`*_[]<>|&~$!#", character) != NULL ? "\\" : "", character);
}

static void latex_character(char character, FILE *stream)
{
    static const char SPELLED[] = "\\~^<>|[]*\"";
    static const char *const SPELLINGS[] = {"\\textbackslash{}",
                                            "\\textasciitilde{}",
                                            "\\textasciicircum{}",
                                            "\\textless{}",
                                            "\\textgreater{}",
                                            "\\textbar{}",
                                            "{[}",
                                            "{]}",
                                            "{*}",
                                            "\\texttt{\\char34}"};
    const char *spelled = strchr(SPELLED, character);
    if (spelled != NULL) {
        put(stream, "%s", SPELLINGS[spelled - SPELLED]);
    } else {
        put(stream, "%s%c", strchr("&%$#_{}", character) != NULL ? "\\" : "", character);
    }
}

static const markup MARKDOWN = {"| ", " | ", " |\n", "", markdown_character};
static const markup LATEX = {"", " & ", " \\\\\n", "$", latex_character};

static void put_text(const markup *style, const char *text, FILE *stream)
{
    for (; *text != '\0'; text++) {
        if ((unsigned char)*text < ' ') {
            put(stream, " ");
        } else {
            style->put_character(*text, stream);
        }
    }
}

static void put_number(const markup *style, const char *number, FILE *stream)
{
    const char *around = number[0] != '\0' ? style->mathematics : "";
    put(stream, "%s%s%s%s", style->between, around, number, around);
}

/* A claim, and beside it our bound. That keeps as many places as the claim has, so that rounding
 * never makes a proved claim look unproved. */
static void put_pair(const markup *style, const char *claim, const char *bound,
                     number_direction safe_side, FILE *stream)
{
    char rounded[GPB_NUMBER_SIZE] = "";
    if (bound[0] != '\0') {
        number_round(bound, SIGNIFICANT_DIGITS, number_places(claim), safe_side, rounded);
    }
    put_number(style, claim, stream);
    put_number(style, rounded, stream);
}

static void put_row(const markup *style, const claim_row *row, const record *found, FILE *stream)
{
    const char *cut = record_get(found, FIELD_CLAIM_CUT);
    put(stream, "%s", style->row_start);
    put_text(style, row->name[0] != '\0' ? row->name : row->graph, stream);
    put(stream, "%s", style->between);
    put_text(style, record_get(found, FIELD_PROBLEM), stream);
    put_pair(style, record_get(found, FIELD_CLAIM), record_get(found, FIELD_LOWER_BOUND),
             NUMBER_DOWN, stream);
    put_pair(style, cut[0] != '\0' ? cut : record_get(found, FIELD_GIVEN_CUT),
             record_get(found, FIELD_UPPER_BOUND), NUMBER_UP, stream);
    put_number(style, record_get(found, FIELD_GAP_PERCENT), stream);
    put(stream, "%s", style->between);
    put_text(style,
             record_is(found, "not_proved") ? "not proved" : record_get(found, FIELD_VERDICT),
             stream);
    put(stream, "%s", style->row_end);
}

static void put_headings(const markup *style, FILE *stream)
{
    static const char *const HEADINGS[] = {"Instance",    "Problem",     "Claim",   "Lower bound",
                                           "Claimed cut", "Upper bound", "Gap (%)", "Verdict"};
    for (size_t i = 0; i < sizeof HEADINGS / sizeof *HEADINGS; i++) {
        put(stream, "%s", i == 0 ? style->row_start : style->between);
        put_text(style, HEADINGS[i], stream);
    }
    put(stream, "%s", style->row_end);
}

void tabulate_markdown(const claim_table *claims, const record *records, FILE *stream)
{
    put_headings(&MARKDOWN, stream);
    put(stream, "|---|---|--:|--:|--:|--:|--:|---|\n");
    for (size_t i = 0; i < claims->count; i++) {
        put_row(&MARKDOWN, &claims->rows[i], &records[i], stream);
    }
}

void tabulate_latex(const claim_table *claims, const record *records, FILE *stream)
{
    put(stream, "%% UTF-8. Names in other than Latin letters need LuaLaTeX or XeLaTeX.\n");
    put(stream, "\\begin{tabular}{llrrrrrl}\n\\hline\n");
    put_headings(&LATEX, stream);
    put(stream, "\\hline\n");
    for (size_t i = 0; i < claims->count; i++) {
        put_row(&LATEX, &claims->rows[i], &records[i], stream);
    }
    put(stream, "\\hline\n\\end{tabular}\n");
}
