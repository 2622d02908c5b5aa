CLI_TESTS = tests/cli/awkward.sh tests/cli/commands.sh tests/cli/files.sh tests/cli/solve.sh \
	tests/cli/usage.sh
TESTS += $(CLI_TESTS)
EXTRA_DIST += $(CLI_TESTS) tests/cli/awkward tests/cli/common.sh
