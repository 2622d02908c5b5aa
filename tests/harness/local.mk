check_LIBRARIES += libharness.a
libharness_a_SOURCES = tests/harness/harness.c tests/harness/harness.h \
	tests/harness/drafting.c tests/harness/drafting.h tests/harness/drafting_problem.c \
	tests/harness/drafting_sparse.c
HARNESS_LIBS = libharness.a liboracles.a libcheck.a $(TEST_LIBS)
harness = $(abs_srcdir)/tests/harness

HARNESS_SUITES = \
	tests/harness/bounds.test \
	tests/harness/convergence.test \
	tests/harness/exhaustive.test \
	tests/harness/general.test \
	tests/harness/symmetry.test \
	tests/harness/allocation.test \
	tests/harness/checker.test \
	tests/harness/soundness.test \
	tests/harness/oracles.test
HARNESS_SHELL_TESTS = \
	tests/harness/check_command.sh \
	tests/harness/check_rules.sh \
	tests/harness/certs.sh \
	tests/harness/verify.sh \
	tests/harness/known_values.sh
check_PROGRAMS += $(HARNESS_SUITES)
TESTS += $(HARNESS_SUITES) $(HARNESS_SHELL_TESTS)
EXTRA_DIST += $(HARNESS_SHELL_TESTS) certs \
	tests/harness/coverage.bash tests/harness/select_blas.bash \
	tests/harness/summary.bash tests/harness/faults.bash tests/harness/faults \
	tests/harness/edits tests/harness/fuzz_certificate.c

tests_harness_allocation_test_SOURCES = tests/harness/allocation.c
tests_harness_allocation_test_LDADD = $(TEST_LIBS)
tests_harness_bounds_test_SOURCES = tests/harness/bounds.c
tests_harness_bounds_test_LDADD = $(HARNESS_LIBS)
tests_harness_checker_test_SOURCES = tests/harness/checker.c
tests_harness_checker_test_LDADD = $(HARNESS_LIBS)
tests_harness_convergence_test_SOURCES = tests/harness/convergence.c
tests_harness_convergence_test_LDADD = $(HARNESS_LIBS)
tests_harness_exhaustive_test_SOURCES = tests/harness/exhaustive.c
tests_harness_exhaustive_test_LDADD = $(HARNESS_LIBS)
tests_harness_general_test_SOURCES = tests/harness/general.c
tests_harness_general_test_LDADD = $(HARNESS_LIBS)
tests_harness_oracles_test_SOURCES = tests/harness/oracles.c
tests_harness_oracles_test_LDADD = $(HARNESS_LIBS)
tests_harness_soundness_test_SOURCES = tests/harness/soundness.c tests/harness/checked_problem.h
tests_harness_soundness_test_LDADD = $(HARNESS_LIBS)
tests_harness_symmetry_test_SOURCES = tests/harness/symmetry.c
tests_harness_symmetry_test_LDADD = $(HARNESS_LIBS)

# Automake's own rule, followed by the summary whether or not the tests pass.
AUTOMAKE_OPTIONS = -Wno-override
check-TESTS: $(check_PROGRAMS)
	@rm -f $(TEST_SUITE_LOG) $(TEST_LOGS) $(TEST_LOGS:.log=.trs)
	@$(MAKE) $(AM_MAKEFLAGS) $(TEST_SUITE_LOG); status=$$?; \
	bash '$(harness)/summary.bash' $(TEST_LOGS); exit $$status

PHONY_TARGETS += check-faults
PHONY_TARGETS += check-long check-netlib check-openblas check-sanitize coverage fuzz-certificate

# The property tests on many more instances. Another LONG_SEED gives other instances.
LONG_SEED = 1
LONG_INSTANCES = 100000
check-long: all $(HARNESS_SUITES) tests/objectives/enumeration.test
	export OPENBLAS_NUM_THREADS=1 GPBOUND_SEED=$(LONG_SEED); \
	GPBOUND_INSTANCES=$(LONG_INSTANCES) tests/harness/bounds.test && \
	GPBOUND_INSTANCES=$$(($(LONG_INSTANCES) / 2)) tests/harness/exhaustive.test && \
	GPBOUND_INSTANCES=$$(($(LONG_INSTANCES) / 5)) tests/objectives/enumeration.test && \
	for suite in convergence general symmetry checker soundness; do \
		GPBOUND_INSTANCES=$$(($(LONG_INSTANCES) / 50)) tests/harness/$$suite.test || exit 1; \
	done

check-netlib check-openblas: all
	@CC='$(CC)' bash '$(harness)/select_blas.bash' $(@:check-%=%) $(MAKE) $(AM_MAKEFLAGS) check

# A target that needs other compiler flags builds in build-TARGET, a fresh copy of the source.
COPY_SOURCE = rm -rf build-$@ && \
	$(MAKE) $(AM_MAKEFLAGS) distdir distdir=build-$@ top_distdir=build-$@ && \
	export GPBOUND_SHARED="$${GPBOUND_SHARED-$(abs_srcdir)/../shared}" && cd build-$@
CONFIGURE_COPY = ./configure --quiet --without-coq

# With clang, so that CI sees both compilers. A sanitizer's exit status is none of the programs'.
# Instrumented loops cannot be vectorised as their pragmas ask, which clang would warn of.
CLANG = clang
SANITIZE = -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -Wno-pass-failed
check-sanitize:
	+$(COPY_SOURCE) && $(CONFIGURE_COPY) --enable-strict CC='$(CLANG)' CFLAGS='$(SANITIZE)' && \
	ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1 \
	UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 $(MAKE) check

coverage:
	+$(COPY_SOURCE) && $(CONFIGURE_COPY) CC=gcc CFLAGS='-Og --coverage' && $(MAKE) check && \
	bash '$(harness)/coverage.bash'

# FAULTS, a regular expression, selects some by name.
check-faults:
	+$(COPY_SOURCE) && $(CONFIGURE_COPY) CC='$(CC)' CFLAGS=-O1 && \
	MAKE='$(MAKE)' bash tests/harness/faults.bash '$(FAULTS)'

FUZZ_CERTIFICATE_SECONDS = 60
fuzz-certificate:
	mkdir -p build-$@/corpus
	bash '$(harness)/edits/write.bash' build-$@/edited >/dev/null
	cd '$(srcdir)' && $(CLANG) -std=c11 -D_XOPEN_SOURCE=700 -I. -Isrc $(SANITIZE) -fsanitize=fuzzer \
		tests/harness/fuzz_certificate.c $$(ls oracles/check/*.c | grep -v main.c) \
		oracles/enumerate.c oracles/raw.c oracles/raw_value.c oracles/support.c $(GMP_LIBS) \
		-o '$(abs_builddir)/build-$@/fuzzer'
	cd build-$@ && ./fuzzer -max_total_time=$(FUZZ_CERTIFICATE_SECONDS) -max_len=1000 corpus \
		'$(abs_srcdir)/certs' edited

clean-local: clean-harness
PHONY_TARGETS += clean-harness
clean-harness:
	rm -rf build-check-sanitize build-coverage build-check-faults build-fuzz-certificate
