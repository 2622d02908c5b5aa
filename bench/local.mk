EXTRA_PROGRAMS += bench/measure
bench_measure_SOURCES = bench/measure.c
bench_measure_CFLAGS = $(SOURCE_CFLAGS)
bench_measure_LDADD = libcore.la
EXTRA_DIST += bench/bench.bash

# A benchmark, not a test. doc/performance.md lists what PARTS may name.
PHONY_TARGETS += bench
bench: gpbound$(EXEEXT) gpbound-check$(EXEEXT) bench/measure$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) bash '$(srcdir)/bench/bench.bash' $(PARTS)
