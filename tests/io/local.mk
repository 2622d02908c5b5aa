# These suites also supply the seeds of fuzz-readers.
IO_SUITES = \
	tests/io/counted.test tests/io/tables.test tests/io/lookalikes.test tests/io/exported.test \
	tests/io/files.test tests/io/vertex_tables.test
if HAVE_IGRAPH
IO_SUITES += tests/io/networks.test
endif
if HAVE_MATIO
IO_SUITES += tests/io/matlab.test
endif
IO_C_TESTS = $(IO_SUITES) tests/io/arrays.test tests/io/comma_locale.test tests/io/decimals.test \
	tests/io/constraints.test tests/io/loops.test tests/io/outside.test tests/io/writing.test
check_PROGRAMS += $(IO_C_TESTS)
IO_SHELL_TESTS = tests/io/misread.sh tests/io/rooms.sh
TESTS += $(IO_C_TESTS) $(IO_SHELL_TESTS)
EXTRA_DIST += $(IO_SHELL_TESTS) tests/io/misread

# cases.c defines the library's allocator, so the linker leaves out base/memory.c.
IO_CASES = tests/io/cases.c tests/io/cases.h
tests_io_arrays_test_SOURCES = tests/io/arrays.c $(IO_CASES)
tests_io_arrays_test_LDADD = $(TEST_LIBS)
tests_io_comma_locale_test_SOURCES = tests/io/comma_locale.c $(IO_CASES)
tests_io_comma_locale_test_LDADD = $(TEST_LIBS)
tests_io_constraints_test_SOURCES = tests/io/constraints.c $(IO_CASES)
tests_io_constraints_test_LDADD = $(TEST_LIBS)
tests_io_loops_test_SOURCES = tests/io/loops.c $(IO_CASES)
tests_io_loops_test_LDADD = $(TEST_LIBS)
tests_io_counted_test_SOURCES = tests/io/counted.c $(IO_CASES)
tests_io_counted_test_LDADD = $(TEST_LIBS)
tests_io_decimals_test_SOURCES = tests/io/decimals.c $(IO_CASES)
tests_io_decimals_test_LDADD = $(TEST_LIBS)
tests_io_exported_test_SOURCES = tests/io/exported.c $(IO_CASES)
tests_io_exported_test_LDADD = $(TEST_LIBS)
tests_io_files_test_SOURCES = tests/io/files.c $(IO_CASES)
tests_io_files_test_LDADD = $(TEST_LIBS)
tests_io_lookalikes_test_SOURCES = tests/io/lookalikes.c $(IO_CASES)
tests_io_lookalikes_test_LDADD = $(TEST_LIBS)
tests_io_matlab_test_SOURCES = tests/io/matlab.c $(IO_CASES)
tests_io_matlab_test_LDADD = $(TEST_LIBS)
tests_io_networks_test_SOURCES = tests/io/networks.c $(IO_CASES)
tests_io_networks_test_LDADD = $(TEST_LIBS)
tests_io_outside_test_SOURCES = tests/io/outside.c $(IO_CASES)
tests_io_outside_test_LDADD = $(TEST_LIBS)
tests_io_tables_test_SOURCES = tests/io/tables.c $(IO_CASES)
tests_io_tables_test_LDADD = $(TEST_LIBS)
tests_io_vertex_tables_test_SOURCES = tests/io/vertex_tables.c $(IO_CASES)
tests_io_vertex_tables_test_LDADD = $(TEST_LIBS)
tests_io_writing_test_SOURCES = tests/io/writing.c $(IO_CASES)
tests_io_writing_test_LDADD = $(TEST_LIBS)

PHONY_TARGETS += bench-read fuzz-readers clean-fuzz-readers
EXTRA_DIST += tests/io/fuzz_readers.c

EXTRA_PROGRAMS += tests/io/bench-read
tests_io_bench_read_SOURCES = tests/io/bench_read.c
tests_io_bench_read_LDADD = libcore.a $(CORE_NEEDS)
bench-read: tests/io/bench-read$(EXEEXT)
	tests/io/bench-read

# The tests' files are the seeds.
FUZZ_READERS_SECONDS = 60
fuzz-readers: $(IO_SUITES)
	mkdir -p build-$@/corpus build-$@/seeds
	rm -f build-$@/seeds/*
	for suite in $(IO_SUITES); do \
		GPBOUND_FUZZ_SEEDS=build-$@/seeds $$suite >/dev/null 2>&1 || exit 1; \
	done
	sources=; for file in $(libcore_a_SOURCES) $(GROUPED_FILES); do case $$file in \
		src/io/export/lp_write.c) ;; \
		src/io/*.c | src/base/*.c | src/graph/exact.c | src/graph/graph.c) \
			sources="$$sources $(srcdir)/$$file";; esac; done; \
	$(CLANG) -std=c11 $(DEFS) -I. $(AM_CPPFLAGS) $(SANITIZE) -fsanitize=fuzzer $$sources \
		$(srcdir)/tests/io/fuzz_readers.c $(CORE_NEEDS) -o build-$@/fuzzer
	cd build-$@ && ASAN_OPTIONS=allocator_may_return_null=1 ./fuzzer -max_len=1000 \
		-max_total_time=$(FUZZ_READERS_SECONDS) corpus seeds

clean-local: clean-fuzz-readers
clean-fuzz-readers:
	rm -rf build-fuzz-readers
