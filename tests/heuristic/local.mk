HEURISTIC_SUITES = \
	tests/heuristic/generate.test \
	tests/heuristic/memory.test \
	tests/heuristic/reference.test \
	tests/heuristic/runs.test
HEURISTIC_SHELL_TESTS = tests/heuristic/data.sh tests/heuristic/published.sh
check_PROGRAMS += $(HEURISTIC_SUITES)
TESTS += $(HEURISTIC_SUITES) $(HEURISTIC_SHELL_TESTS)
EXTRA_DIST += $(HEURISTIC_SHELL_TESTS) tests/heuristic/bench_cuts.bash

HEURISTIC_FIXTURE = tests/heuristic/fixture.c tests/heuristic/fixture.h
tests_heuristic_generate_test_SOURCES = tests/heuristic/generate.c $(HEURISTIC_FIXTURE)
tests_heuristic_generate_test_LDADD = $(TEST_LIBS)
tests_heuristic_memory_test_SOURCES = tests/heuristic/memory.c $(HEURISTIC_FIXTURE)
tests_heuristic_memory_test_LDADD = $(TEST_LIBS)
tests_heuristic_reference_test_SOURCES = tests/heuristic/reference.c $(HEURISTIC_FIXTURE)
tests_heuristic_reference_test_LDADD = $(TEST_LIBS)
tests_heuristic_runs_test_SOURCES = tests/heuristic/runs.c $(HEURISTIC_FIXTURE)
tests_heuristic_runs_test_LDADD = $(HARNESS_LIBS)

# A benchmark, not a test. It resumes from CUTS_FILE: remove that to measure afresh.
CUTS_FILE = cuts.tsv
CLEANFILES += cuts.tsv
PHONY_TARGETS += bench-cuts
bench-cuts: gpbound$(EXEEXT)
	PATH='$(abs_builddir)':"$$PATH" bash '$(srcdir)/tests/heuristic/bench_cuts.bash' \
		'$(srcdir)/data/published.tsv' "$${GPBOUND_SHARED-$(abs_srcdir)/../shared}" '$(CUTS_FILE)'
