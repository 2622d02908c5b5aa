HEURISTIC_SUITES = \
	tests/search/generate.test \
	tests/search/memory.test \
	tests/search/reference.test \
	tests/search/runs.test
HEURISTIC_SHELL_TESTS = tests/search/data.sh tests/search/published.sh
check_PROGRAMS += $(HEURISTIC_SUITES)
TESTS += $(HEURISTIC_SUITES) $(HEURISTIC_SHELL_TESTS)
EXTRA_DIST += $(HEURISTIC_SHELL_TESTS) tests/search/bench_cuts.bash

HEURISTIC_FIXTURE = tests/search/fixture.c tests/search/fixture.h
tests_search_generate_test_SOURCES = tests/search/generate.c $(HEURISTIC_FIXTURE)
tests_search_generate_test_LDADD = $(TEST_LIBS)
tests_search_memory_test_SOURCES = tests/search/memory.c $(HEURISTIC_FIXTURE)
tests_search_memory_test_LDADD = $(TEST_LIBS)
tests_search_reference_test_SOURCES = tests/search/reference.c $(HEURISTIC_FIXTURE)
tests_search_reference_test_LDADD = $(TEST_LIBS)
tests_search_runs_test_SOURCES = tests/search/runs.c $(HEURISTIC_FIXTURE)
tests_search_runs_test_LDADD = $(HARNESS_LIBS)

# A benchmark, not a test. It resumes from CUTS_FILE: remove that to measure afresh.
CUTS_FILE = cuts.tsv
CLEANFILES += cuts.tsv
PHONY_TARGETS += bench-cuts
bench-cuts: gpbound$(EXEEXT)
	PATH='$(abs_builddir)':"$$PATH" bash '$(srcdir)/tests/search/bench_cuts.bash' \
		'$(srcdir)/data/published.tsv' "$${GPBOUND_SHARED-$(abs_srcdir)/../shared}" '$(CUTS_FILE)'
