CORE_SUITES = \
	tests/core/budget.test \
	tests/core/certificate.test \
	tests/core/eigenpairs.test \
	tests/core/inequalities.test \
	tests/core/heavy.test \
	tests/core/kernels.test \
	tests/core/large.test \
	tests/core/problem.test \
	tests/core/projections.test \
	tests/core/solve.test \
	tests/core/warm.test \
	tests/core/wrong_blas.test
check_PROGRAMS += $(CORE_SUITES)
TESTS += $(CORE_SUITES)

tests_core_budget_test_SOURCES = tests/core/budget.c
tests_core_budget_test_LDADD = $(TEST_LIBS)
tests_core_certificate_test_SOURCES = tests/core/certificate.c
tests_core_certificate_test_LDADD = $(HARNESS_LIBS)
tests_core_eigenpairs_test_SOURCES = tests/core/eigenpairs.c
tests_core_eigenpairs_test_LDADD = $(HARNESS_LIBS)
tests_core_inequalities_test_SOURCES = tests/core/inequalities.c tests/core/violation.h
tests_core_inequalities_test_LDADD = $(HARNESS_LIBS)
tests_core_heavy_test_SOURCES = tests/core/heavy.c
tests_core_heavy_test_LDADD = $(HARNESS_LIBS)
tests_core_large_test_SOURCES = tests/core/large.c
tests_core_large_test_LDADD = $(HARNESS_LIBS)
tests_core_kernels_test_SOURCES = tests/core/kernels.c
tests_core_kernels_test_LDADD = $(HARNESS_LIBS)
tests_core_problem_test_SOURCES = tests/core/problem.c
tests_core_problem_test_LDADD = $(HARNESS_LIBS)
tests_core_projections_test_SOURCES = tests/core/projections.c tests/core/violation.h
tests_core_projections_test_LDADD = $(HARNESS_LIBS)
tests_core_solve_test_SOURCES = tests/core/solve.c
tests_core_solve_test_LDADD = $(HARNESS_LIBS)
tests_core_warm_test_SOURCES = tests/core/warm.c
tests_core_warm_test_LDADD = $(HARNESS_LIBS)
tests_core_wrong_blas_test_SOURCES = tests/core/wrong_blas.c
tests_core_wrong_blas_test_LDADD = $(HARNESS_LIBS)
