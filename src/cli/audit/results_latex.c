/* A table that fits the line. The widths of its columns are estimated here, in em. TeX then picks
 * the largest type in which they fit, and gives the names what is left, on several lines if need
 * be. */
#include "cli/audit/latex_cells.h"
#include "cli/audit/shown_columns.h"

#include <math.h>
#include <string.h>

/* The line of the standard classes, in their smallest type, has at least this width. */
static const double WIDEST_TABLE = 49;
static const double COLUMN_GAP = 0.8;
static const double DAGGER_WIDTH = 0.6;
static const double ROUNDING = 0.1; /* of all the widths as they are written */
static const double NARROWEST_NUMBERS = 4;
static const double NARROWEST_NAMES = 7;
static const double EASY_NAMES = 12; /* smaller type is better than narrower names */

typedef struct latex_layout {
    results_table table;
    bool used[SHOWN_COUNT];
    double widths[SHOWN_COUNT]; /* of each column's widest cell, on one line */
    double number_width;        /* beyond which a number takes several lines */
    bool daggers;
} latex_layout;

static bool holds_numbers(shown_column column)
{
    return column != SHOWN_NAME && column != SHOWN_VERDICT;
}

/* ---- Measuring ---- */

static double cell_width(results_table table, size_t row, shown_column column)
{
    char room[GPB_NUMBER_SIZE];
    const char *cell = shown_cell(table, row, column, room);
    if (!holds_numbers(column)) {
        return latex_text_width(cell);
    }
    latex_number number;
    latex_number_make(cell, shown_safe_side(column), &number);
    return latex_number_width(&number);
}

/* A heading of two words takes two lines. */
static void heading_word(results_table table, shown_column column, bool second, char word[16])
{
    const char *heading = shown_heading(table, column);
    const int first = (int)strcspn(heading, " ");
    if (heading[first] == '\0') {
        (void)snprintf(word, 16, "%s", second ? heading : "");
    } else {
        (void)snprintf(word, 16, "%.*s", second ? 15 : first,
                       second ? heading + first + 1 : heading);
    }
}

static double heading_width(results_table table, shown_column column)
{
    char first[16];
    char second[16];
    heading_word(table, column, false, first);
    heading_word(table, column, true, second);
    return fmax(latex_text_width(first), latex_text_width(second)) + 0.1;
}

/* Of any column but the names. */
static double column_width(const latex_layout *layout, shown_column column)
{
    const double most = holds_numbers(column) ? layout->number_width : HUGE_VAL;
    return fmax(fmin(layout->widths[column], most), heading_width(layout->table, column));
}

static double width_without_names(const latex_layout *layout)
{
    double sum = layout->daggers ? DAGGER_WIDTH : 0;
    for (shown_column column = SHOWN_NAME + 1; column < SHOWN_COUNT; column++) {
        sum += layout->used[column] ? COLUMN_GAP + column_width(layout, column) : 0;
    }
    return sum;
}

static double names_within(const latex_layout *layout, double most)
{
    return fmin(layout->widths[SHOWN_NAME], most);
}

static latex_layout lay_out(results_table table)
{
    latex_layout layout = {
        .table = table, .number_width = WIDEST_TABLE, .daggers = shown_any_dagger(table)};
    layout.widths[SHOWN_NAME] = heading_width(table, SHOWN_NAME);
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        layout.used[column] = shown_is_used(table, column);
        for (size_t row = 0; row < table.claims->count; row++) {
            layout.widths[column] = fmax(layout.widths[column], cell_width(table, row, column));
        }
    }
    while (layout.number_width > NARROWEST_NUMBERS &&
           width_without_names(&layout) + names_within(&layout, NARROWEST_NAMES) > WIDEST_TABLE) {
        layout.number_width -= 0.25;
    }
    return layout;
}

/* ---- Writing ---- */

static const char PREFACE[] =
    "% UTF-8. Put \\usepackage{longtable} in the preamble, and \\input this file in the text.\n"
    "% Without that package, inside a float or in two columns, it is a table of one page.\n"
    "% pdfLaTeX prints ? for a character that it lacks; LuaLaTeX and XeLaTeX take any that the\n"
    "% font has.\n"
    "\\begingroup\n"
    "\\makeatletter\n"
    "\\def\\gpbbegin{\\ifvmode\\noindent\\fi\\begin{tabular}}\\let\\gpbhead\\empty\n"
    "\\def\\gpbend{\\end{tabular}}\n"
    "\\ifdefined\\longtable\\ifinner\\else\\if@twocolumn\\else\n"
    "  \\par\\def\\gpbbegin{\\begin{longtable}}\\def\\gpbhead{\\endhead}\n"
    "  \\def\\gpbend{\\end{longtable}\\addtocounter{table}{-1}}% it has no caption\n"
    "\\fi\\fi\\fi\n"
    "\\def\\UTFviii@undefined@err#1{?}\n"
    "\\def\\TextSymbolUnavailable#1{\\@ifundefined{T1\\string#1}{?}{\\UseTextSymbol{T1}#1}}\n"
    "\\@namedef{?\\string\\k}{\\UseTextAccent{T1}\\k}\n"
    "\\makeatother\n"
    "\\def\\arraystretch{1.15}\n"
    "\\def\\gpblines#1{\\begin{tabular}[t]{@{}r@{}}#1\\end{tabular}}\n"
    "\\def\\gpbname#1{\\parbox[t]{\\gpbnames}{\\raggedright\\strut#1\\strut}}\n";

static void put_sizes(const latex_layout *layout, FILE *stream)
{
    static const char *const SIZES[] = {"small", "footnotesize", "scriptsize", "tiny"};
    const size_t count = sizeof SIZES / sizeof *SIZES;
    const double rest = width_without_names(layout) + ROUNDING;
    for (size_t i = 0; i < count; i++) {
        put(stream, "\\ifdim %.2fem>\\linewidth\\%s\\fi\n",
            rest + names_within(layout, i + 1 < count ? EASY_NAMES : NARROWEST_NAMES), SIZES[i]);
    }
    put(stream, "\\setlength\\tabcolsep{%.2fem}\n", COLUMN_GAP / 2);
    put(stream, "\\def\\gpbnames{%.2fem}\n", names_within(layout, WIDEST_TABLE));
    put(stream,
        "\\ifdim %.2fem>\\linewidth\\edef\\gpbnames{\\the\\dimexpr\\linewidth-%.2fem}\\fi\n",
        rest + names_within(layout, WIDEST_TABLE), rest);
    put(stream, "\\ifdim\\gpbnames<%.2fem \\def\\gpbnames{%.2fem}\\fi\n",
        names_within(layout, NARROWEST_NAMES), names_within(layout, NARROWEST_NAMES));
}

static void put_columns(const latex_layout *layout, FILE *stream)
{
    put(stream, "\\gpbbegin{@{}");
    for (shown_column column = 0; column < SHOWN_COUNT; column++) {
        if (layout->used[column]) {
            put(stream, "%s", holds_numbers(column) ? "r" : "l");
        }
        if (column == SHOWN_LOWER && layout->daggers) {
            put(stream, "@{\\hspace{%.2fem}}", COLUMN_GAP + DAGGER_WIDTH);
        }
    }
    put(stream, "@{}}\n");
}

/* Each heading has its column's full width, or longtable would need a second run to align them. */
static void put_headings(const latex_layout *layout, bool second, FILE *stream)
{
    put(stream, "\\gpbname{%s}", second ? shown_heading(layout->table, SHOWN_NAME) : "");
    for (shown_column column = SHOWN_NAME + 1; column < SHOWN_COUNT; column++) {
        if (layout->used[column]) {
            char word[16];
            heading_word(layout->table, column, second, word);
            const char *mathematics = strlen(word) == 1 ? "$" : "";
            put(stream, "\n  & \\makebox[%.2fem][%s]{%s", column_width(layout, column),
                holds_numbers(column) ? "r" : "l", mathematics);
            latex_put_text(word, HUGE_VAL, stream);
            put(stream, "%s}", mathematics);
        }
    }
    put(stream, " \\\\\n");
}

static void put_cell(const latex_layout *layout, size_t row, shown_column column, FILE *stream)
{
    char room[GPB_NUMBER_SIZE];
    const char *cell = shown_cell(layout->table, row, column, room);
    if (column == SHOWN_NAME) {
        put(stream, "\\gpbname{");
        latex_put_text(cell, NARROWEST_NAMES, stream);
        put(stream, "}");
    } else if (holds_numbers(column) && cell[0] != '\0') {
        latex_number number;
        latex_number_make(cell, shown_safe_side(column), &number);
        put(stream, " & ");
        latex_put_number(&number, layout->number_width, stream);
    } else {
        put(stream, " & %s", cell);
    }
    if (shown_has_dagger(layout->table, row, column)) {
        put(stream, "\\rlap{$^\\dagger$}");
    }
}

/* It hangs from the first column, so that it widens none. */
static void put_footnote(const latex_layout *layout, FILE *stream)
{
    put(stream,
        "\\rlap{\\parbox[t]{\\dimexpr\\gpbnames+%.2fem}{\\raggedright\\rule{0pt}{1.2em}%%\n"
        "  $^\\dagger$%s\\strut}} \\\\\n",
        width_without_names(layout), SHOWN_DAGGER_NOTE);
}

void results_write_latex(results_table table, FILE *stream)
{
    const latex_layout layout = lay_out(table);
    put(stream, "%s", PREFACE);
    put_sizes(&layout, stream);
    put_columns(&layout, stream);
    put(stream, "\\hline\n");
    put_headings(&layout, false, stream);
    put_headings(&layout, true, stream);
    put(stream, "\\hline\n\\gpbhead\n");
    for (size_t row = 0; row < table.claims->count; row++) {
        for (shown_column column = 0; column < SHOWN_COUNT; column++) {
            if (layout.used[column]) {
                put_cell(&layout, row, column, stream);
            }
        }
        put(stream, " \\\\\n");
    }
    put(stream, "\\hline\n");
    if (layout.daggers) {
        put_footnote(&layout, stream);
    }
    put(stream, "\\gpbend\n\\endgroup\n");
}
