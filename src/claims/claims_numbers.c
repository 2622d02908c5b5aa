#include "claims/claims_numbers.h"

#include <string.h>

gpb_status claims_numbers_start(const arguments *line, char delimiter, claims_numbers *numbers,
                                gpb_error *error)
{
    unsigned choice = GPB_DETECT;
    TRY(option_choice(line, "decimal-comma", &choice, error));
    *numbers = (claims_numbers){(gpb_choice)choice, {.semicolons = delimiter == ';'}};
    return GPB_OK;
}

/* A choice is no number, and neither is a list such as W1,W2. */
static bool takes_number(const option_spec *spec)
{
    return spec != NULL && spec->value != NULL && strpbrk(spec->value, "|,") == NULL &&
           !span_is_any(span_of(spec->value), "file name");
}

/* A spreadsheet saves a percentage with its sign. */
static span without_unit(const option_spec *spec, span cell)
{
    const bool percent = strcmp(spec->value, "PERCENT") == 0 && cell.length > 1 &&
                         cell.start[cell.length - 1] == '%';
    return percent ? span_trim((span){cell.start, cell.length - 1}) : cell;
}

/* Adds what the number shows about the decimal mark to `marks`. With GPB_DETECT, a doubtful mark is
 * taken as the decimal one. */
static gpb_status spell_plainly(const line_reader *lines, span cell, gpb_choice decimal_comma,
                                decimal_marks *marks, char plain[GPB_NUMBER_SIZE], gpb_error *error)
{
    gpb_read_options options = GPB_READ_OPTIONS_INIT;
    options.decimal_comma = decimal_comma;
    reading r = {.options = &options, .lines = *lines, .marks = *marks, .error = error};
    decimal number;
    const gpb_status status = reading_spelled_weight(&r, cell, &number);
    if (status == GPB_OK) {
        decimal_format(number, &r.builder.pool, plain);
        *marks = r.marks;
    }
    builder_free(&r.builder);
    return status;
}

gpb_status claims_number_survey(claims_numbers *numbers, const line_reader *lines,
                                const option_spec *spec, span cell, gpb_error *error)
{
    char plain[GPB_NUMBER_SIZE];
    const gpb_status status = cell.length > 0 && takes_number(spec)
                                  ? spell_plainly(lines, without_unit(spec, cell), GPB_DETECT,
                                                  &numbers->marks, plain, error)
                                  : GPB_OK;
    return status == GPB_ERROR_MEMORY ? status : GPB_OK;
}

/* 380.000 and 380,000 are 380 only if the table's other numbers, or its semicolons, say so. */
static bool is_in_doubt(const decimal_marks *table, const decimal_marks *own)
{
    const bool points = table->point > 0;
    const bool commas = table->comma > 0 || (table->semicolons && !points);
    return (own->doubtful_point > 0 && commas) || (own->doubtful_comma > 0 && (points || !commas));
}

gpb_status claims_number_take(const claims_numbers *numbers, const line_reader *lines,
                              const option_spec *spec, span *cell, char plain[GPB_NUMBER_SIZE],
                              gpb_error *error)
{
    if (!takes_number(spec)) {
        return GPB_OK;
    }
    const span number = without_unit(spec, *cell);
    decimal_marks own = {0};
    const gpb_status status = spell_plainly(lines, number, GPB_DETECT, &own, plain, error);
    if (status != GPB_OK) {
        return status == GPB_ERROR_MEMORY ? status : GPB_OK;
    }
    if (numbers->decimal_comma != GPB_DETECT && own.doubtful_point + own.doubtful_comma > 0) {
        TRY(spell_plainly(lines, number, numbers->decimal_comma, &own, plain, error));
    } else if (is_in_doubt(&numbers->marks, &own)) {
        return FAIL_LINE(error, lines,
                         "the mark in %.*s may be a decimal mark or may group thousands; choose "
                         "--decimal-comma yes (1,234 is 1.234) or --decimal-comma no (it is 1234)",
                         SPAN_SHOWN(number));
    }
    *cell = span_of(plain);
    return GPB_OK;
}
