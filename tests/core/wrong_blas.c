/* A BLAS that is off by one in a single entry must give an error, and not a wrong bound. This
 * program's dsyrk takes the place of the system's. */
#include "linalg/fortran.h"
#include "proof/leaf.h"
#include "tests/harness/harness.h"

static double planted_error;

void dsyrk_(const char *triangle, const char *op, const int *n, const int *k, const double *alpha,
            const double *A, const int *stride, const double *beta, double *C, const int *stride_C,
            size_t triangle_length, size_t op_length)
{
    assert_true(*triangle == 'L' && *op == 'N' && triangle_length == op_length);
    for (int j = 0; j < *n; j++) {
        for (int i = j; i < *n; i++) {
            double sum = i == 2 && j == 1 ? planted_error : 0;
            for (int l = 0; l < *k; l++) {
                sum += *alpha * A[i + l * *stride] * A[j + l * *stride];
            }
            C[i + j * *stride_C] = sum + (*beta != 0 ? *beta * C[i + j * *stride_C] : 0);
        }
    }
}

static void a_wrong_product_is_noticed(void **state)
{
    (void)state;
    sample s;
    sample_init(&s, 6, 2);
    sample_join_cliques(&s, 3);
    sample_pose(&s);
    iterate point;
    contraction root;
    assert_int_equal(contraction_init(&root, s.problem, NULL, 0, NULL), GPB_OK);
    assert_int_equal(iterate_init(&point, s.n, NULL), GPB_OK);
    for (size_t i = 0; i < s.n; i++) {
        point.dual.Z[i * (s.n + 1)] = (double)i;
    }
    const double errors[] = {0, 1, -1, 1e300, NAN};
    for (size_t k = 0; k < COUNT(errors); k++) {
        leaf *proof = NULL;
        planted_error = errors[k];
        assert_int_equal(leaf_make(&root, &point.dual, 0, &proof, NULL),
                         k == 0 ? GPB_OK : GPB_ERROR_NUMERICAL);
        leaf_free(proof);
    }
    iterate_free(&point);
    contraction_free(&root);
    sample_free(&s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_wrong_product_is_noticed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
