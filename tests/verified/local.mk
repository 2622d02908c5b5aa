VERIFIED_TESTS = tests/verified/agreement.sh tests/verified/verified_command.sh
TESTS += $(VERIFIED_TESTS)
EXTRA_DIST += $(VERIFIED_TESTS) tests/verified/common.bash tests/verified/proofs.bash \
	tests/verified/mutations.bash tests/verified/mutations.tsv tests/verified/bench_checkers.bash \
	tests/verified/grid_flows.awk

check_PROGRAMS += tests/verified/write_cases.test
tests_verified_write_cases_test_SOURCES = tests/verified/write_cases.c
tests_verified_write_cases_test_LDADD = $(HARNESS_LIBS)

# Unlike make check, these fail without Coq.
PHONY_TARGETS += check-verified check-proofs check-mutations check-agreement lint-verified \
	bench-verified
verified_tests = $(abs_srcdir)/tests/verified
CHECKERS = gpbound$(EXEEXT) gpbound-check$(EXEEXT) gpbound-check-verified$(EXEEXT)

check-verified: lint-verified check-proofs check-mutations check-agreement

check-proofs: gpbound-check-verified$(EXEEXT)
	COQC='$(COQC)' COQCHK='$(COQCHK)' bash '$(verified_tests)/proofs.bash' build-verified

check-mutations: gpbound-check-verified$(EXEEXT)
	COQC='$(COQC)' bash '$(verified_tests)/mutations.bash' build-verified

AGREEMENT_SEEDS = 5000
check-agreement: $(CHECKERS) tests/verified/write_cases.test$(EXEEXT)
	$(AM_TESTS_ENVIRONMENT) GPBOUND_INSTANCES=$(AGREEMENT_SEEDS) bash '$(verified_tests)/agreement.sh'

lint-verified:
	cd '$(srcdir)/oracles/verified' && ocp-indent driver.ml | diff -u driver.ml -
	cd '$(srcdir)/oracles/verified' && ! grep -n '.\{101\}' *.v driver.ml

# CERTIFICATES names others to measure.
bench-verified: $(CHECKERS) bench/measure$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) bash '$(verified_tests)/bench_checkers.bash' build-bench-verified \
		$(CERTIFICATES)
