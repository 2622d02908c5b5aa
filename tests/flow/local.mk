FLOW_C_TESTS = tests/flow/bounds.test
check_PROGRAMS += $(FLOW_C_TESTS)
FLOW_SHELL_TESTS = tests/flow/command.sh tests/flow/leaves.sh
TESTS += $(FLOW_C_TESTS) $(FLOW_SHELL_TESTS)
EXTRA_DIST += $(FLOW_SHELL_TESTS)

tests_flow_bounds_test_SOURCES = tests/flow/bounds.c
tests_flow_bounds_test_LDADD = $(HARNESS_LIBS)
