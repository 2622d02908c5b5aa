CORE_SUITES = \
	tests/core/certificate.test \
	tests/core/kernels.test \
	tests/core/problem.test \
	tests/core/solve.test \
	tests/core/wrong_blas.test
check_PROGRAMS += $(CORE_SUITES)
TESTS += $(CORE_SUITES)

tests_core_certificate_test_SOURCES = tests/core/certificate.c
tests_core_certificate_test_LDADD = $(HARNESS_LIBS)
tests_core_kernels_test_SOURCES = tests/core/kernels.c
tests_core_kernels_test_LDADD = $(HARNESS_LIBS)
tests_core_problem_test_SOURCES = tests/core/problem.c
tests_core_problem_test_LDADD = $(HARNESS_LIBS)
tests_core_solve_test_SOURCES = tests/core/solve.c
tests_core_solve_test_LDADD = $(HARNESS_LIBS)
tests_core_wrong_blas_test_SOURCES = tests/core/wrong_blas.c
tests_core_wrong_blas_test_LDADD = $(HARNESS_LIBS)
