# A test that exits with 77 is reported as skipped. GPBOUND_SHARED names the folder of outside
# data; tests that need it skip without it.
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash
TEST_LIBS = libcore.a $(CORE_NEEDS) $(CMOCKA_LIBS)
AM_TESTS_ENVIRONMENT = \
	export GPBOUND_SOURCE='$(abs_srcdir)' GPBOUND_BUILD='$(abs_builddir)'; \
	export GPBOUND_SHARED="$${GPBOUND_SHARED-$(abs_srcdir)/../shared}"; \
	export OPENBLAS_NUM_THREADS=1;

include tests/core/local.mk
include tests/io/local.mk
include tests/paper/local.mk
include tests/search/local.mk
include tests/cli/local.mk
include tests/audit/local.mk
include tests/harness/local.mk
include tests/objectives/local.mk
include tests/flow/local.mk
include tests/verified/local.mk
include tests/report/local.mk
include tests/compatibility/local.mk
include tests/source/local.mk
include tests/tree/local.mk
