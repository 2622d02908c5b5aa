EXTRA_PROGRAMS += bench/measure
bench_measure_SOURCES = bench/measure.c
bench_measure_LDADD = libcore.a $(CORE_NEEDS)
EXTRA_DIST += bench/bench.bash bench/build.bash bench/common.bash bench/exact.bash \
	bench/flows.bash bench/objectives.bash

# Benchmarks, not tests. doc/performance.md and doc/exact.md list what PARTS may name.
PHONY_TARGETS += bench bench-build bench-exact bench-flows bench-objectives
BENCH_PROGRAMS_NEEDED = gpbound$(EXEEXT) gpbound-check$(EXEEXT) bench/measure$(EXEEXT)
BENCH_ENVIRONMENT = $(AM_TESTS_ENVIRONMENT) unset OPENBLAS_NUM_THREADS;
bench-exact: $(BENCH_PROGRAMS_NEEDED)
	@$(BENCH_ENVIRONMENT) bash '$(srcdir)/bench/exact.bash' $(PARTS)
BASELINE_COMMIT = 1ecf51d
bench-build:
	@$(BENCH_ENVIRONMENT) bash '$(srcdir)/bench/build.bash' $(BASELINE_COMMIT)
bench-flows: $(BENCH_PROGRAMS_NEEDED)
	@$(BENCH_ENVIRONMENT) bash '$(srcdir)/bench/flows.bash' $(PARTS)
bench-objectives: $(BENCH_PROGRAMS_NEEDED)
	@$(BENCH_ENVIRONMENT) bash '$(srcdir)/bench/objectives.bash' $(PARTS)
bench: $(BENCH_PROGRAMS_NEEDED)
	@$(BENCH_ENVIRONMENT) bash '$(srcdir)/bench/bench.bash' $(PARTS)
