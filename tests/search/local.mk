HEURISTIC_SUITES = \
	tests/search/generators.test \
	tests/search/mesh.test \
	tests/search/out_of_memory.test \
	tests/search/parts.test \
	tests/search/reference.test \
	tests/search/runs.test \
	tests/search/lagrangian.test
HEURISTIC_SHELL_TESTS = tests/search/data.sh tests/search/published.sh tests/search/signed.sh
check_PROGRAMS += $(HEURISTIC_SUITES) tests/search/reach tests/search/cut_alone
TESTS += $(HEURISTIC_SUITES) $(HEURISTIC_SHELL_TESTS)
EXTRA_DIST += $(HEURISTIC_SHELL_TESTS) tests/search/bench_cuts.bash tests/search/bench_search.bash \
	tests/search/bench_meshes.bash

HEURISTIC_FIXTURE = tests/search/fixture.c tests/search/fixture.h
HEURISTIC_RIG = tests/search/rig.c tests/search/rig.h $(HEURISTIC_FIXTURE)
tests_search_generators_test_SOURCES = tests/search/generators.c $(HEURISTIC_FIXTURE)
tests_search_generators_test_LDADD = $(TEST_LIBS)
tests_search_mesh_test_SOURCES = tests/search/mesh.c $(HEURISTIC_FIXTURE)
tests_search_mesh_test_LDADD = $(TEST_LIBS)
tests_search_out_of_memory_test_SOURCES = tests/search/out_of_memory.c $(HEURISTIC_FIXTURE)
tests_search_out_of_memory_test_LDADD = $(TEST_LIBS)
tests_search_parts_test_SOURCES = tests/search/parts.c $(HEURISTIC_RIG)
tests_search_parts_test_LDADD = $(TEST_LIBS)
tests_search_reference_test_SOURCES = tests/search/reference.c $(HEURISTIC_FIXTURE)
tests_search_reference_test_LDADD = $(TEST_LIBS)
tests_search_runs_test_SOURCES = tests/search/runs.c $(HEURISTIC_FIXTURE)
tests_search_runs_test_LDADD = $(HARNESS_LIBS)
tests_search_lagrangian_test_SOURCES = tests/search/lagrangian.c $(HEURISTIC_RIG)
tests_search_lagrangian_test_LDADD = $(TEST_LIBS)
tests_search_reach_SOURCES = tests/search/reach.c
tests_search_reach_LDADD = libcore.a $(CORE_NEEDS)
tests_search_cut_alone_SOURCES = tests/search/cut_alone.c
tests_search_cut_alone_LDADD = libcore.a $(CORE_NEEDS)

PHONY_TARGETS += bench-meshes
bench-meshes: tests/search/cut_alone$(EXEEXT)
	$(AM_TESTS_ENVIRONMENT) bash '$(srcdir)/tests/search/bench_meshes.bash'

# PARTS may name some of: open optima johnson.
PHONY_TARGETS += bench-search
bench-search: tests/search/reach$(EXEEXT)
	$(AM_TESTS_ENVIRONMENT) bash '$(srcdir)/tests/search/bench_search.bash' $(PARTS)

# A benchmark, not a test. It resumes from CUTS_FILE: remove that to measure afresh.
CUTS_FILE = cuts.tsv
CLEANFILES += cuts.tsv
PHONY_TARGETS += bench-cuts
bench-cuts: gpbound$(EXEEXT)
	PATH='$(abs_builddir)':"$$PATH" bash '$(srcdir)/tests/search/bench_cuts.bash' \
		'$(srcdir)/data/published.tsv' "$${GPBOUND_SHARED-$(abs_srcdir)/../shared}" '$(CUTS_FILE)'
