check_LIBRARIES += libplanted.a
libplanted_a_SOURCES = tests/paper/planted.c tests/paper/planted.h tests/instance.h
PAPER_LIBS = libplanted.a $(TEST_LIBS)

PAPER_SUITES = \
	tests/paper/admm.test \
	tests/paper/partition.test \
	tests/paper/safe_bounds.test \
	tests/paper/general_sdp.test \
	tests/paper/sdpa.test
check_PROGRAMS += $(PAPER_SUITES)
PAPER_SHELL_TESTS = \
	tests/paper/csdp.sh \
	tests/paper/glpsol.sh \
	tests/paper/published.sh \
	tests/paper/sdplib.sh
TESTS += $(PAPER_SUITES) $(PAPER_SHELL_TESTS)
EXTRA_DIST += $(PAPER_SHELL_TESTS) tests/paper/check_method.bash tests/paper/common.bash \
	tests/paper/fuzz_sdpa.c

tests_paper_admm_test_SOURCES = tests/paper/admm.c
tests_paper_admm_test_LDADD = $(PAPER_LIBS)
tests_paper_partition_test_SOURCES = tests/paper/partition.c
tests_paper_partition_test_LDADD = $(PAPER_LIBS)
tests_paper_safe_bounds_test_SOURCES = tests/paper/safe_bounds.c
tests_paper_safe_bounds_test_LDADD = $(PAPER_LIBS)
tests_paper_general_sdp_test_SOURCES = tests/paper/general_sdp.c
tests_paper_general_sdp_test_LDADD = $(PAPER_LIBS)
tests_paper_sdpa_test_SOURCES = tests/paper/sdpa.c
tests_paper_sdpa_test_LDADD = $(PAPER_LIBS)

PHONY_TARGETS += check-paper-method check-sdplib fuzz-sdpa

# PARTS may name some of: published optima large.
check-paper-method: all
	$(AM_TESTS_ENVIRONMENT) bash '$(srcdir)/tests/paper/check_method.bash' $(PARTS)

check-sdplib: all
	$(AM_TESTS_ENVIRONMENT) SDPLIB_ROWS=. bash '$(srcdir)/tests/paper/sdplib.sh'

FUZZ_SDPA_SECONDS = 60
fuzz-sdpa:
	+$(COPY_SOURCE) && \
	$(CONFIGURE_COPY) CC='$(CLANG)' CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' && \
	$(MAKE) libcore.a && \
	$(CLANG) -Isrc $(SANITIZE) -fsanitize=fuzzer \
		-Wl,--wrap=machine_require_memory tests/paper/fuzz_sdpa.c libcore.a \
		$(CORE_NEEDS) $(LIBS) -o fuzzer && \
	mkdir corpus && cp tests/cli/awkward/*.dat-s corpus && \
	OPENBLAS_NUM_THREADS=1 ./fuzzer -max_total_time=$(FUZZ_SDPA_SECONDS) -max_len=1000 corpus

clean-local: clean-fuzz-sdpa
PHONY_TARGETS += clean-fuzz-sdpa
clean-fuzz-sdpa:
	rm -rf build-fuzz-sdpa

check_PROGRAMS += tests/paper/misprint.test
TESTS += tests/paper/misprint.test
tests_paper_misprint_test_SOURCES = tests/paper/misprint.c
nodist_tests_paper_misprint_test_SOURCES = tests/paper/misprinted_admm.c
tests_paper_misprint_test_LDADD = $(TEST_LIBS)
CLEANFILES += tests/paper/misprinted_admm.c
tests/paper/misprinted_admm.c: src/paper/algorithm1_admm.c
	$(AM_V_GEN)$(MKDIR_P) tests/paper && \
	sed 's/\(double t =\) \(point->s.*\);/\1 -(\2);/' '$(srcdir)/src/paper/algorithm1_admm.c' >$@
