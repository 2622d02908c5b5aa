/* MATLAB files, written here with matio. */
#include "cases.h"

#include <math.h>
#include <matio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct saved_file {
    char bytes[16384];
    size_t length;
} saved_file;

static matvar_t *matrix(const char *name, enum matio_classes kind, enum matio_types type,
                        size_t rows, size_t columns, void *data, int flags)
{
    size_t size[] = {rows, columns};
    matvar_t *variable = Mat_VarCreate(name, kind, type, 2, size, data, flags);
    assert_non_null(variable);
    return variable;
}

static matvar_t *doubles(const char *name, size_t rows, size_t columns, double *data)
{
    return matrix(name, MAT_C_DOUBLE, MAT_T_DOUBLE, rows, columns, data, 0);
}

/* Frees the variables; the second may be NULL. Skips the test if matio lacks the version. */
static void save(saved_file *saved, enum mat_ft version, bool compress, matvar_t *first,
                 matvar_t *second)
{
    char path[SCRATCH_PATH_SIZE];
    write_scratch(path, "", 0);
    mat_t *file = Mat_CreateVer(path, NULL, version);
    matvar_t *variables[] = {first, second};
    for (size_t i = 0; i < 2 && variables[i] != NULL; i++) {
        (void)Mat_VarWrite(file, variables[i],
                           compress ? MAT_COMPRESSION_ZLIB : MAT_COMPRESSION_NONE);
        Mat_VarFree(variables[i]);
    }
    (void)Mat_Close(file);
    FILE *stream = fopen(path, "rb");
    assert_non_null(stream);
    saved->length = fread(saved->bytes, 1, sizeof saved->bytes - 1, stream);
    saved->bytes[saved->length] = '\0';
    assert_int_equal(fclose(stream), 0);
    assert_int_equal(remove(path), 0);
    if (saved->length == 0) {
        skip();
    }
}

static void check_saved(const saved_file *saved, const char *variable, const char *expected)
{
    check_bytes(&(read_case)CASE_WITH("a.mat", NULL, expected, .variable = variable), saved->bytes,
                saved->length);
}

static void check_variable(matvar_t *variable, const char *expected)
{
    saved_file saved;
    save(&saved, MAT_FT_MAT5, false, variable, NULL);
    check_saved(&saved, "A", expected);
}

/* Standard error is watched, because HDF5 likes to report there. */
static void check_silent_failure(const saved_file *saved)
{
    FILE *log = tmpfile();
    const int original = dup(STDERR_FILENO);
    assert_true(log != NULL && dup2(fileno(log), STDERR_FILENO) >= 0);
    gpb_graph *graph = NULL;
    const gpb_status status =
        gpb_graph_parse(saved->bytes, saved->length, "a.mat", NULL, &graph, NULL);
    (void)fflush(stderr);
    assert_true(dup2(original, STDERR_FILENO) >= 0 && close(original) == 0);
    assert_int_equal(status, GPB_ERROR_INPUT);
    assert_int_equal(lseek(fileno(log), 0, SEEK_END), 0);
    assert_int_equal(fclose(log), 0);
}

static void versions(void **state)
{
    (void)state;
    double data[] = {0, 0.1, 4, 0.1, 0, 5};
    const enum mat_ft kinds[] = {MAT_FT_MAT4, MAT_FT_MAT5, MAT_FT_MAT5, MAT_FT_MAT73};
    for (size_t i = 0; i < COUNT(kinds); i++) {
        saved_file saved;
        save(&saved, kinds[i], i == 2, doubles("A", 3, 2, data), NULL);
        check_saved(
            &saved, NULL,
            "mat 2: 1-2:0.1 | weights 4 5 | the matrix is the variable A | the matrix's last row");
        saved.length -= 9;
        check_silent_failure(&saved);
    }
}

static void false_dimensions(void **state)
{
    (void)state;
    enum { DIMENSIONS_AT = 160 };
    const uint32_t sizes[] = {1, 30000, 1000000000};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        saved_file saved;
        save(&saved, MAT_FT_MAT5, false, doubles("A", 2, 2, (double[]){0, 1, 1, 0}), NULL);
        memcpy(saved.bytes + DIMENSIONS_AT, (uint32_t[]){sizes[i], sizes[i]}, 2 * sizeof(uint32_t));
        check_saved(&saved, "A", "input: damaged");
    }
}

static void binary_numbers(void **state)
{
    (void)state;
    static const struct {
        double value;
        const char *expected;
    } tests[] = {{0.1 + 0.2, "mat 2: 1-2:0.30000000000000004"},
                 {1.0 / 3, "mat 2: 1-2:0.3333333333333333"},
                 {-1200, "mat 2: 1-2:-1200"},
                 {1e23, "mat 2: 1-2:100000000000000000000000"},
                 {NAN, "input: 'nan', which is not a finite decimal number, at (2, 1)"},
                 {INFINITY, "input: 'inf'"}};
    for (size_t i = 0; i < COUNT(tests); i++) {
        check_variable(doubles("A", 2, 2, (double[]){0, tests[i].value, tests[i].value, 0}),
                       tests[i].expected);
    }
}

#define CHECK_CLASS(NAME, type, value, expected)                                                   \
    do {                                                                                           \
        type data[] = {0, (value), (value), 0};                                                    \
        check_variable(matrix("A", MAT_C_##NAME, MAT_T_##NAME, 2, 2, data, 0),                     \
                       "mat 2: 1-2:" expected);                                                    \
    } while (0)

static void classes(void **state)
{
    (void)state;
    CHECK_CLASS(SINGLE, float, 0.1F, "0.1");
    CHECK_CLASS(INT8, int8_t, -100, "-100");
    CHECK_CLASS(UINT8, uint8_t, 200, "200");
    CHECK_CLASS(INT16, int16_t, -300, "-300");
    CHECK_CLASS(UINT16, uint16_t, 65535, "65535");
    CHECK_CLASS(INT32, int32_t, INT32_MIN, "-2147483648");
    CHECK_CLASS(UINT32, uint32_t, UINT32_MAX, "4294967295");
    CHECK_CLASS(INT64, int64_t, -INT64_MAX, "-9223372036854775807");
    CHECK_CLASS(UINT64, uint64_t, UINT64_MAX, "18446744073709551615");
    double half[] = {0, 1, 1, 0};
    mat_complex_split_t parts = {half, half};
    check_variable(matrix("A", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, 2, &parts, MAT_F_COMPLEX),
                   "input: complex");
}

static void sparse_matrices(void **state)
{
    (void)state;
    mat_uint32_t rows[] = {1, 0, 2};
    mat_uint32_t starts[] = {0, 1, 3};
    mat_sparse_t sparse = {3, rows, 3, starts, 3, 3, (double[]){2.5, 2.5, 7}};
    check_variable(matrix("A", MAT_C_SPARSE, MAT_T_DOUBLE, 3, 2, &sparse, 0),
                   "mat 2: 1-2:2.5 | weights 0 7 | the matrix's last row");
    check_variable(matrix("A", MAT_C_SPARSE, MAT_T_DOUBLE, 2, 2, &sparse, 0), "input: damaged");
    check_variable(matrix("A", MAT_C_SPARSE, MAT_T_DOUBLE, 3, 3, &sparse, 0), "input: damaged");
    check_variable(matrix("A", MAT_C_SPARSE, MAT_T_DOUBLE, 1000000000, 1000000000, &sparse, 0),
                   "limit: vertices");
    sparse = (mat_sparse_t){2, rows, 2, (mat_uint32_t[]){0, 1, 2}, 3, 2, (uint8_t[]){1, 1}};
    check_variable(matrix("A", MAT_C_SPARSE, MAT_T_UINT8, 2, 2, &sparse, MAT_F_LOGICAL),
                   "mat 2: 1-2");
    sparse = (mat_sparse_t){1, rows, 0, (mat_uint32_t[]){0, 0, 0}, 3, 0, (double[]){0}};
    check_variable(matrix("A", MAT_C_SPARSE, MAT_T_DOUBLE, 2, 2, &sparse, 0), "mat 2:");
}

/* Writes a sparse matrix of version 4 from its table of rows, columns and values. */
static void check_triplets(bool big_endian, const double table[12], const char *expected)
{
    const uint64_t header[] = {big_endian ? 1002 : 2, 4, 3, 0, 2};
    saved_file saved = {.bytes = {[20] = 'A'}, .length = 22 + 12 * 8};
    for (size_t i = 0; i < COUNT(header) + 12; i++) {
        const bool word = i < COUNT(header);
        const size_t width = word ? 4 : 8;
        char *at = saved.bytes + (word ? 4 * i : 22 + 8 * (i - COUNT(header)));
        uint64_t bits = 0;
        memcpy(&bits, word ? (const void *)&header[i] : &table[i - COUNT(header)], sizeof bits);
        for (size_t k = 0; k < width; k++) {
            at[big_endian ? width - 1 - k : k] = (char)(bits >> 8 * k);
        }
    }
    check_bytes(&(read_case)CASE_WITH("a", NULL, expected, .variable = "A"), saved.bytes,
                saved.length);
}

static void sparse_version_4(void **state)
{
    (void)state;
    /* In the order of the rows, as SciPy may write them. */
    const double unsorted[] = {1, 2, 3, 3, 2, 1, 2, 2, 0.5, 0.5, 7, 0};
    check_triplets(false, unsorted, "mat 2: 1-2:0.5 | weights 0 7 | the matrix's last row");
    check_triplets(true, unsorted, "mat 2: 1-2:0.5 | weights 0 7 | the matrix's last row");
    check_triplets(false, (const double[]){1, 2, 4, 3, 2, 1, 2, 3, 1, 1, 1, 0}, "input: damaged");
    check_triplets(false, (const double[]){1, 2, 1.5, 3, 2, 1, 2, 3, 1, 1, 1, 0}, "input: damaged");
    check_triplets(false, (const double[]){1, 2, 3, 1e9, 2, 1, 2, 1e9, 1, 1, 1, 0},
                   "limit: vertices");
}

static void choosing_the_variable(void **state)
{
    (void)state;
    double data[] = {0, 2, 2, 0};
    saved_file saved;
    save(&saved, MAT_FT_MAT5, true, doubles("A", 2, 2, data),
         doubles("B", 2, 2, (double[]){0, 3, 3, 0}));
    check_saved(&saved, "B", "mat 2: 1-2:3");
    check_saved(&saved, NULL, "input: --variable NAME from A (2 x 2), B (2 x 2)");
    check_saved(&saved, "C", "input: no matrix 'C'");
    saved.bytes[saved.length - 1]++; /* the checksum */
    check_saved(&saved, "B", "input: damaged");
    const char *fields[] = {"id", "A"};
    matvar_t *problem = Mat_VarCreateStruct("Problem", 2, (size_t[]){1, 1}, fields, 2);
    (void)Mat_VarSetStructFieldByName(problem, "id", 0, doubles("id", 1, 1, data));
    (void)Mat_VarSetStructFieldByName(problem, "A", 0, doubles("A", 2, 2, data));
    save(&saved, MAT_FT_MAT5, true, doubles("b", 4, 1, data), problem);
    check_saved(&saved, NULL, "mat 2: 1-2:2 | the matrix is the variable Problem.A");
    check_saved(&saved, "Problem", "mat 2: 1-2:2");
    check_saved(&saved, "Problem.A", "mat 2: 1-2:2");
    check_saved(&saved, "b", "input: a graph is an n x n matrix");
    check_variable(matrix("A", MAT_C_CHAR, MAT_T_UINT8, 1, 2, (char[]){'a', 'b'}, 0),
                   "input: no numeric matrix");
    assert_int_equal(setenv("TMPDIR", "no/such/folder", 1), 0);
    check_saved(&saved, NULL, "write: set TMPDIR");
    assert_int_equal(unsetenv("TMPDIR"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(versions),
        cmocka_unit_test(false_dimensions),
        cmocka_unit_test(binary_numbers),
        cmocka_unit_test(classes),
        cmocka_unit_test(sparse_matrices),
        cmocka_unit_test(sparse_version_4),
        cmocka_unit_test(choosing_the_variable),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
