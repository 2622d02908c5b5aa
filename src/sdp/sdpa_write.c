/* A relaxation in SDPA's sparse format, which knows equations only. Each inequality, and each sign
 * constraint on X, therefore gets a slack variable in a second, diagonal block. */
#include "base/error.h"
#include "base/machine.h"
#include "io/text/decimal.h"
#include "paper/relaxation.h"

#include <math.h>

typedef struct sdpa_writer {
    FILE *stream;
    const gpb_problem *problem;
    const general_form *form;
    size_t signs;  /* the number of sign constraints: one for each pair, or none */
    size_t matrix; /* the one being written */
    size_t slacks; /* used so far */
} sdpa_writer;

static void write_number(FILE *stream, double value, char end)
{
    char text[DECIMAL_BINARY_SIZE];
    if (fabs(value) < 1e15 && value == floor(value)) {
        (void)fprintf(stream, "%lld%c", (long long)value, end);
    } else {
        (void)fprintf(stream, "%s%c", decimal_from_binary(value, false, text).start, end);
    }
}

/* The format has the upper triangle only. */
static void write_entry(const sdpa_writer *out, size_t position, double value)
{
    const size_t row = position % out->problem->n;
    const size_t column = position / out->problem->n;
    if (row <= column && value != 0) {
        (void)fprintf(out->stream, "%zu 1 %zu %zu ", out->matrix, row + 1, column + 1);
        write_number(out->stream, value, '\n');
    }
}

static void write_slack(sdpa_writer *out, int sign)
{
    out->slacks++;
    (void)fprintf(out->stream, "%zu 2 %zu %zu %d\n", out->matrix, out->slacks, out->slacks, sign);
}

static void write_header(const sdpa_writer *out)
{
    const general_form *form = out->form;
    const size_t slacks = form->B.rows + out->signs;
    (void)fprintf(out->stream, "* The optimum is minus a lower bound on the cut. Block 1 is X");
    if (relaxation_shift(out->problem) != 0) {
        (void)fprintf(out->stream, " - J/%zu", out->problem->groups);
    }
    (void)fprintf(out->stream, ".\n%zu\n%d\n%zu", form->A.rows + slacks, slacks > 0 ? 2 : 1,
                  out->problem->n);
    if (slacks > 0) {
        (void)fprintf(out->stream, " -%zu", slacks);
    }
    (void)fputc('\n', out->stream);
    for (size_t i = 0; i < form->A.rows; i++) {
        write_number(out->stream, form->A.upper[i], ' ');
    }
    for (size_t i = 0; i < form->B.rows; i++) {
        write_number(out->stream, form->B.upper[i], ' ');
    }
    for (size_t i = 0; i < out->signs; i++) {
        write_number(out->stream, form->L[0], ' ');
    }
    (void)fputc('\n', out->stream);
}

/* A relaxation's inequalities are all of the kind B(X) <= u. */
static void write_rows(sdpa_writer *out, const constraints *list, bool with_slack)
{
    size_t t = 0;
    for (size_t i = 0; i < list->rows; i++) {
        out->matrix++;
        for (; t < list->term_count && list->terms[t].row == i; t++) {
            write_entry(out, list->terms[t].position, list->terms[t].value);
        }
        if (with_slack) {
            write_slack(out, 1);
        }
    }
}

static void write_matrices(sdpa_writer *out)
{
    const size_t n = out->problem->n;
    for (size_t p = 0; p < n * n; p++) {
        write_entry(out, p, -graph_cost_as_weight(out->problem->graph, out->form->C[p]));
    }
    write_rows(out, &out->form->A, false);
    write_rows(out, &out->form->B, true);
    for (size_t j = 0; j < n && out->signs > 0; j++) {
        for (size_t i = 0; i < j; i++) {
            out->matrix++;
            write_entry(out, i + j * n, 0.5);
            write_slack(out, -1);
        }
    }
}

static gpb_status list_all_triangles(size_t n, pool *list, gpb_error *error)
{
    for (size_t apex = 0; apex < n; apex++) {
        for (size_t right = 0; right < n; right++) {
            for (size_t left = 0; left < right; left++) {
                if (apex != left && apex != right) {
                    TRY(pool_add_triangle(list, (gpb_triangle){apex, left, right, 0}, error));
                }
            }
        }
    }
    return GPB_OK;
}

static gpb_status check_request(const gpb_problem *problem, gpb_relaxation relaxation,
                                gpb_error *error)
{
    if (relaxation == GPB_RELAXATION_CUTS) {
        return FAIL(error, GPB_ERROR_INPUT,
                    "the relaxation cuts has too many inequalities to write; export met or dnn");
    }
    if (relaxation == GPB_RELAXATION_FLOW) {
        return FAIL(error, GPB_ERROR_INPUT, "the relaxation flow is no semidefinite program");
    }
    if ((unsigned)relaxation > GPB_RELAXATION_MET) {
        return FAIL(error, GPB_ERROR_INPUT, "unknown relaxation");
    }
    const double n = (double)problem->n;
    if (!isfinite(graph_cost_as_weight(problem->graph, n * problem->graph->largest_cost))) {
        return FAIL(error, GPB_ERROR_LIMIT,
                    "the weights are too large for the floating-point numbers of an SDPA file");
    }
    const double triangles = relaxation == GPB_RELAXATION_MET ? n * n * n / 2 : 0;
    const double bytes = sizeof(double) * (3 * n * n + 2 * triangles) +
                         sizeof(constraint_term) * (2 * n * n + 6 * triangles) +
                         (sizeof(inequality) + 3 * sizeof(member)) * 2 * triangles;
    return machine_require_memory(bytes, "writing this relaxation", error);
}

static gpb_status write_form(const gpb_problem *problem, const general_form *form, FILE *stream,
                             gpb_error *error)
{
    const size_t pairs = problem->n * (problem->n - 1) / 2;
    sdpa_writer out = {.stream = stream,
                       .problem = problem,
                       .form = form,
                       .signs = isfinite(form->L[0]) ? pairs : 0};
    write_header(&out);
    write_matrices(&out);
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL(error, GPB_ERROR_WRITE, "the relaxation could not be written");
    }
    return GPB_OK;
}

gpb_status gpb_problem_write_sdpa(const gpb_problem *problem, gpb_relaxation relaxation,
                                  FILE *stream, gpb_error *error)
{
    relaxation = relaxation == GPB_RELAXATION_AUTO ? GPB_RELAXATION_DNN : relaxation;
    TRY(graph_require_dense(problem->n, "an SDPA file", error));
    TRY(problem_require_plain(problem, "an export", error));
    TRY(check_request(problem, relaxation, error));
    pool triangles = {0};
    general_form form = {0};
    gpb_status status = GPB_OK;
    if (relaxation == GPB_RELAXATION_MET) {
        status = list_all_triangles(problem->n, &triangles, error);
    }
    if (status == GPB_OK) {
        status = relaxation_build(problem, relaxation, &triangles, &form, error);
    }
    if (status == GPB_OK) {
        status = write_form(problem, &form, stream, error);
    }
    form_free(&form);
    pool_free(&triangles);
    return status;
}
