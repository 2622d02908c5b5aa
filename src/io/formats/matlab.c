/* MATLAB files: a dense or sparse n x n adjacency matrix, or an (n + 1) x n one with the vertex
 * weights as its last row. It is a variable, or a field of one, as in SuiteSparse's Problem.A. */
#include "io/formats/matlab_file.h"

#include <inttypes.h>
#include <string.h>

enum { MATLAB_NAME_SIZE = 160, LISTING_SIZE = 600 };

/* ---- Choosing the matrix ---- */

typedef struct matrix_search {
    span bytes;         /* of the file */
    const char *wanted; /* or NULL */
    size_t matches;
    char variable[MATLAB_NAME_SIZE];
    char field[MATLAB_NAME_SIZE]; /* empty if the variable is the matrix itself */
    size_t rows;
    size_t columns;
    bool dense;
    char listing[LISTING_SIZE]; /* of all matrices, for messages */
} matrix_search;

static bool is_matrix(const matvar_t *value)
{
    return value != NULL && value->rank == 2 && value->dims != NULL &&
           value->class_type >= MAT_C_SPARSE && value->class_type <= MAT_C_UINT64;
}

static bool is_single_struct(const matvar_t *value)
{
    return value->class_type == MAT_C_STRUCT && value->rank == 2 && value->dims != NULL &&
           value->dims[0] == 1 && value->dims[1] == 1 && value->data != NULL;
}

static bool has_graph_shape(size_t rows, size_t columns)
{
    return rows == columns || rows == columns + 1;
}

static void consider(matrix_search *search, const char *variable, const char *field,
                     const matvar_t *value)
{
    if (!is_matrix(value)) {
        return;
    }
    char name[2 * MATLAB_NAME_SIZE];
    (void)snprintf(name, sizeof name, "%s%s%s", variable, field[0] != '\0' ? "." : "", field);
    size_t rows = value->dims[0];
    size_t columns = value->dims[1];
    matlab_triplets triplets;
    if (matlab_find_triplets(search->bytes, variable, &triplets)) {
        rows = matlab_triplet_index(&triplets, triplets.entries, TRIPLET_ROW);
        columns = matlab_triplet_index(&triplets, triplets.entries, TRIPLET_COLUMN);
    }
    const size_t used = strlen(search->listing);
    (void)snprintf(search->listing + used, sizeof search->listing - used, "%s%.80s (%zu x %zu)",
                   used > 0 ? ", " : "", name, rows, columns);
    const bool plausible = columns > 1 && has_graph_shape(rows, columns);
    if (search->wanted == NULL ? plausible
                               : strcmp(name, search->wanted) == 0 ||
                                     (plausible && strcmp(variable, search->wanted) == 0)) {
        search->matches++;
        (void)snprintf(search->variable, sizeof search->variable, "%s", variable);
        (void)snprintf(search->field, sizeof search->field, "%s", field);
        search->rows = rows;
        search->columns = columns;
        search->dense = value->class_type != MAT_C_SPARSE;
    }
}

static void search_variable(matrix_search *search, matvar_t *value)
{
    consider(search, value->name, "", value);
    char *const *fields = is_single_struct(value) ? Mat_VarGetStructFieldnames(value) : NULL;
    for (size_t i = 0; fields != NULL && i < Mat_VarGetNumberOfFields(value); i++) {
        if (fields[i] != NULL) {
            consider(search, value->name, fields[i], Mat_VarGetStructFieldByIndex(value, i, 0));
        }
    }
}

static gpb_status choose_matrix(reading *r, mat_t *handle, matrix_search *search)
{
    for (matvar_t *value; (value = Mat_VarReadNextInfo(handle)) != NULL; Mat_VarFree(value)) {
        if (value->name != NULL && value->name[0] != '\0') {
            search_variable(search, value);
        }
    }
    if (search->listing[0] == '\0') {
        return READING_FAIL(r, "there is no numeric matrix in it; for a graph object G, save "
                               "adjacency(G, 'weighted')");
    }
    if (search->matches == 0 && search->wanted != NULL) {
        return READING_FAIL(r, "there is no matrix '%.80s'; choose with --variable NAME from %s",
                            search->wanted, search->listing);
    }
    if (search->matches > 1) {
        return READING_FAIL(r, "it holds several matrices; choose with --variable NAME from %s",
                            search->listing);
    }
    if (search->matches == 0 || !has_graph_shape(search->rows, search->columns)) {
        return READING_FAIL(r,
                            "a graph is an n x n matrix, or (n + 1) x n with vertex weights as the "
                            "last row; --variable NAME chooses from %s",
                            search->listing);
    }
    TRY(reading_set_order(r, search->columns));
    TRY(search->dense ? reading_require_dense(r) : GPB_OK);
    const double entries = search->dense ? (double)search->rows * (double)search->columns : 0;
    return buffer_require_memory(entries * sizeof(double), r->error);
}

/* ---- Taking its entries ---- */

static const char COMPLEX[] = "the matrix is complex, and edge weights are real";

typedef struct number_array {
    const void *data;
    enum matio_types type;
    size_t count;
} number_array;

static gpb_status read_number(reading *r, const number_array *numbers, size_t at, decimal *value)
{
    char text[DECIMAL_BINARY_SIZE];
    switch (numbers->type) {
    case MAT_T_DOUBLE:
        return reading_binary_weight(r, ((const double *)numbers->data)[at], false, value);
    case MAT_T_SINGLE:
        return reading_binary_weight(r, ((const float *)numbers->data)[at], true, value);
    case MAT_T_INT8:
        return reading_binary_weight(r, ((const int8_t *)numbers->data)[at], false, value);
    case MAT_T_UINT8:
        return reading_binary_weight(r, ((const uint8_t *)numbers->data)[at], false, value);
    case MAT_T_INT16:
        return reading_binary_weight(r, ((const int16_t *)numbers->data)[at], false, value);
    case MAT_T_UINT16:
        return reading_binary_weight(r, ((const uint16_t *)numbers->data)[at], false, value);
    case MAT_T_INT32:
        return reading_binary_weight(r, ((const int32_t *)numbers->data)[at], false, value);
    case MAT_T_UINT32:
        return reading_binary_weight(r, ((const uint32_t *)numbers->data)[at], false, value);
    case MAT_T_INT64:
        (void)snprintf(text, sizeof text, "%" PRId64, ((const int64_t *)numbers->data)[at]);
        return reading_plain_weight(r, span_of(text), value);
    case MAT_T_UINT64:
        (void)snprintf(text, sizeof text, "%" PRIu64, ((const uint64_t *)numbers->data)[at]);
        return reading_plain_weight(r, span_of(text), value);
    default:
        return MATLAB_FAIL_DAMAGED(r);
    }
}

static gpb_status take_entry(reading *r, const number_array *numbers, size_t at, size_t row,
                             size_t column)
{
    decimal value = {0};
    const gpb_status status = read_number(r, numbers, at, &value);
    if (status != GPB_OK) {
        return FAIL(r->error, status, "%s, at (%zu, %zu)", r->error->message, row + 1, column + 1);
    }
    if (row < r->builder.n) {
        return reading_add_entry(r, row, column, value);
    }
    return reading_wants_vertex_weights(r)
               ? builder_weigh_vertex(&r->builder, column, value, &r->lines, r->error)
               : GPB_OK;
}

static gpb_status take_dense(reading *r, const matvar_t *matrix)
{
    const size_t rows = matrix->dims[0];
    const number_array numbers = {matrix->data, matrix->data_type, rows * r->builder.n};
    if (matrix->nbytes < numbers.count * Mat_SizeOf(numbers.type)) {
        return MATLAB_FAIL_DAMAGED(r);
    }
    for (size_t column = 0; column < r->builder.n; column++) {
        for (size_t row = 0; row < rows; row++) {
            TRY(take_entry(r, &numbers, column * rows + row, row, column));
        }
    }
    return GPB_OK;
}

/* Compressed columns: jc tells where each column starts in ir, the rows, and in the data. */
static gpb_status take_sparse(reading *r, const matvar_t *matrix)
{
    const mat_sparse_t *sparse = matrix->data;
    const number_array numbers = {sparse->data, matrix->data_type,
                                  sparse->data != NULL && sparse->ir != NULL ? sparse->ndata : 0};
    if (sparse->jc == NULL || sparse->njc != r->builder.n + 1) {
        return MATLAB_FAIL_DAMAGED(r);
    }
    for (size_t column = 0; column < r->builder.n; column++) {
        const size_t end = sparse->jc[column + 1];
        if (end < sparse->jc[column] || end > numbers.count || end > sparse->nir) {
            return MATLAB_FAIL_DAMAGED(r);
        }
        for (size_t at = sparse->jc[column]; at < end; at++) {
            if (sparse->ir[at] >= matrix->dims[0]) {
                return MATLAB_FAIL_DAMAGED(r);
            }
            TRY(take_entry(r, &numbers, at, sparse->ir[at], column));
        }
    }
    return GPB_OK;
}

static gpb_status take_triplets(reading *r, const matlab_triplets *triplets, size_t rows)
{
    if (triplets->complex) {
        return READING_FAIL(r, "%s", COMPLEX);
    }
    for (size_t at = 0; at < triplets->entries; at++) {
        const size_t row = matlab_triplet_index(triplets, at, TRIPLET_ROW) - 1;
        const size_t column = matlab_triplet_index(triplets, at, TRIPLET_COLUMN) - 1;
        const double value = matlab_triplet_value(triplets, at);
        if (row >= rows || column >= r->builder.n) {
            return MATLAB_FAIL_DAMAGED(r);
        }
        TRY(take_entry(r, &(number_array){&value, MAT_T_DOUBLE, 1}, 0, row, column));
    }
    return GPB_OK;
}

static gpb_status take_variable(reading *r, const matrix_search *search, matvar_t *variable)
{
    const matvar_t *matrix = variable;
    if (variable != NULL && search->field[0] != '\0') {
        matrix = is_single_struct(variable)
                     ? Mat_VarGetStructFieldByName(variable, search->field, 0)
                     : NULL;
    }
    if (!is_matrix(matrix) || matrix->data == NULL || matrix->dims[0] != search->rows ||
        matrix->dims[1] != search->columns) {
        return MATLAB_FAIL_DAMAGED(r);
    }
    if (matrix->isComplex) {
        return READING_FAIL(r, "%s", COMPLEX);
    }
    return matrix->class_type == MAT_C_SPARSE ? take_sparse(r, matrix) : take_dense(r, matrix);
}

static gpb_status take_entries(reading *r, mat_t *handle, const matrix_search *search)
{
    /* A sparse matrix leaves out the vertex weights that are 0. */
    const bool weighed = search->rows > search->columns && reading_wants_vertex_weights(r);
    for (size_t i = 0; weighed && i < r->builder.n; i++) {
        TRY(builder_weigh_vertex(&r->builder, i, (decimal){0}, &r->lines, r->error));
    }
    matlab_triplets triplets;
    if (matlab_find_triplets(search->bytes, search->variable, &triplets)) {
        return take_triplets(r, &triplets, search->rows);
    }
    if (!search->dense && Mat_GetVersion(handle) == MAT_FT_MAT4) {
        return MATLAB_FAIL_DAMAGED(r);
    }
    (void)Mat_Rewind(handle);
    matvar_t *variable = Mat_VarRead(handle, search->variable);
    const gpb_status status = take_variable(r, search, variable);
    Mat_VarFree(variable);
    return status;
}

static gpb_status take_matrix(reading *r, mat_t *handle, const matrix_search *search)
{
    TRY(take_entries(r, handle, search));
    if (search->wanted == NULL) {
        TRY(READING_NOTE(r, "the matrix is the variable %s%s%s", search->variable,
                         search->field[0] != '\0' ? "." : "", search->field));
    }
    if (r->builder.vertex_weights != NULL) {
        TRY(READING_NOTE(r, "the matrix's last row holds the vertex weights"));
    }
    return reading_end_matrix(r);
}

gpb_status read_matlab(reading *r)
{
    matlab_file file;
    matrix_search search = {.bytes = r->lines.rest, .wanted = r->options->variable};
    gpb_status status = matlab_open(r, &file);
    if (status == GPB_OK) {
        status = choose_matrix(r, file.handle, &search);
    }
    if (status == GPB_OK) {
        status = take_matrix(r, file.handle, &search);
    }
    matlab_close(&file);
    return status;
}
