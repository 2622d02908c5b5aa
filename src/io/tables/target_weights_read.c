/* The file of gpmetis's -tpwgts, with lines "group[-group][:constraint[-constraint]] = fraction".
 * Both count from 0, and a later line overrides an earlier one. */
#include "base/memory.h"
#include "io/text/decimal.h"
#include "io/text/text.h"

#include <string.h>

typedef struct target_file {
    line_reader lines;
    size_t parts;
    size_t constraint;  /* from 1; 0 if there is only one */
    decimal *fractions; /* 0 for a group that is left out */
    buffer pool;
} target_file;

/* Splits the text at the first `mark`. Without one, `after` is left as it was. */
static span split_at(span text, const char *mark, span *after)
{
    const char *at = span_find(text, mark);
    if (at != NULL) {
        *after = span_trim(span_between(at + 1, text.start + text.length));
    }
    return span_trim(at != NULL ? span_between(text.start, at) : text);
}

/* "a" or "a-b". */
static bool read_range(span text, size_t range[2])
{
    span last = text;
    return span_count(split_at(text, "-", &last), &range[0]) && span_count(last, &range[1]) &&
           range[0] <= range[1];
}

static gpb_status read_line(target_file *file, span line, gpb_error *error)
{
    span value = span_of("");
    span which = span_of("");
    size_t groups[2] = {0, 0};
    size_t constraints[2] = {0, SIZE_MAX};
    const span left = split_at(split_at(line, "=", &value), ":", &which);
    if (!read_range(left, groups) || (which.length > 0 && !read_range(which, constraints)) ||
        !decimal_is_valid(value)) {
        return FAIL_LINE(error, &file->lines,
                         "expected 'group = fraction' or 'first-last = fraction', and found '%.*s'",
                         SPAN_SHOWN(line));
    }
    if (groups[1] >= file->parts) {
        return FAIL_LINE(error, &file->lines, "there is no group %zu: the %zu groups count from 0",
                         groups[1], file->parts);
    }
    if (file->constraint == 0 && constraints[0] > 0) {
        return FAIL_LINE(error, &file->lines,
                         "these are targets for several weights; choose one with --constraint N");
    }
    decimal fraction = {0};
    const gpb_status status = decimal_parse(value, &file->pool, &fraction, NULL);
    if (status == GPB_ERROR_MEMORY) {
        return FAIL_MEMORY(error);
    }
    if (status != GPB_OK || decimal_is_zero(fraction) ||
        decimal_is_negative(fraction, &file->pool)) {
        return FAIL_LINE(error, &file->lines, "'%.*s' is not a fraction above 0",
                         SPAN_SHOWN(value));
    }
    const size_t chosen = file->constraint - (file->constraint > 0);
    for (size_t g = groups[0];
         constraints[0] <= chosen && chosen <= constraints[1] && g <= groups[1]; g++) {
        file->fractions[g] = fraction;
    }
    return GPB_OK;
}

static gpb_status keep_text(const mpz_t count, const mpz_t unit, char **kept, gpb_error *error)
{
    char text[GPB_NUMBER_SIZE];
    exact_format(count, unit, text);
    *kept = NEW(char, strlen(text) + 1);
    if (*kept == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(*kept, text, strlen(text));
    return GPB_OK;
}

/* If k groups are left out, each gets rest / k, which need not be a decimal. So all the fractions
 * are multiplied by k. */
static gpb_status share_out(const target_file *file, char **weights, gpb_error *error)
{
    int places = 0;
    unsigned long left_out = 0;
    for (size_t g = 0; g < file->parts; g++) {
        places = -file->fractions[g].exponent > places ? -file->fractions[g].exponent : places;
        left_out += decimal_is_zero(file->fractions[g]);
    }
    mpz_t unit;
    mpz_t rest;
    mpz_t weight;
    mpz_inits(unit, rest, weight, NULL);
    decimal_scale(DECIMAL_ONE, &file->pool, places, unit);
    mpz_set(rest, unit);
    for (size_t g = 0; g < file->parts; g++) {
        decimal_scale(file->fractions[g], &file->pool, places, weight);
        mpz_sub(rest, rest, weight);
    }
    gpb_status status = GPB_OK;
    if (left_out > 0 && mpz_sgn(rest) <= 0) {
        status = FAIL_AT(error, GPB_ERROR_INPUT, file->lines.name, 0,
                         "the fractions add up to 1 or more, and leave nothing for the groups "
                         "that are not listed");
    }
    for (size_t g = 0; g < file->parts && status == GPB_OK; g++) {
        decimal_scale(file->fractions[g], &file->pool, places, weight);
        mpz_mul_ui(weight, weight, left_out > 0 ? left_out : 1);
        status = keep_text(mpz_sgn(weight) > 0 ? weight : rest, unit, &weights[g], error);
    }
    mpz_clears(unit, rest, weight, NULL);
    return status;
}

static gpb_status read_targets(target_file *file, gpb_target_weights *targets, gpb_error *error)
{
    targets->weights = NEW(char *, file->parts);
    file->fractions = NEW(decimal, file->parts);
    if (targets->weights == NULL || file->fractions == NULL) {
        return FAIL_MEMORY(error);
    }
    targets->parts = file->parts;
    if (lines_count_filled(file->lines, "#%") == 0) {
        return FAIL_LINE(error, &file->lines, "there are no target weights");
    }
    for (span line; lines_next_filled(&file->lines, "#%", &line);) {
        TRY(read_line(file, line, error));
    }
    return share_out(file, targets->weights, error);
}

gpb_status gpb_target_weights_read(const char *path, size_t parts, size_t constraint,
                                   gpb_target_weights **targets, gpb_error *error)
{
    *targets = NULL;
    if (parts == 0 || parts > GPB_MAX_SPARSE_VERTICES) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "a file of target weights needs the number of groups, from 1 to %d",
                    GPB_MAX_SPARSE_VERTICES);
    }
    buffer text;
    gpb_status status = text_load(path, NULL, &text, error);
    target_file file = {.lines = lines_open(file_display_name(path), buffer_span(&text)),
                        .parts = parts,
                        .constraint = constraint};
    if (status == GPB_OK) {
        *targets = NEW(gpb_target_weights, 1);
        status = *targets != NULL ? read_targets(&file, *targets, error) : FAIL_MEMORY(error);
    }
    if (status != GPB_OK) {
        gpb_target_weights_free(*targets);
        *targets = NULL;
    }
    memory_free(file.fractions);
    buffer_free(&file.pool);
    buffer_free(&text);
    return status;
}

void gpb_target_weights_free(gpb_target_weights *targets)
{
    if (targets == NULL) {
        return;
    }
    for (size_t g = 0; g < targets->parts; g++) {
        memory_free(targets->weights[g]);
    }
    memory_free(targets->weights);
    memory_free(targets);
}
