CLI_TESTS = tests/cli/cases.sh tests/cli/commands.sh tests/cli/docs.sh tests/cli/exact.sh \
	tests/cli/files.sh tests/cli/hosts.sh tests/cli/solve.sh tests/cli/terminal.sh \
	tests/cli/usage.sh
CLI_SUITES = tests/cli/limits.test tests/cli/screen.test
check_PROGRAMS += $(CLI_SUITES)
TESTS += $(CLI_TESTS) $(CLI_SUITES)
EXTRA_DIST += $(CLI_TESTS) tests/cli/awkward tests/cli/common.sh tests/cli/install-clone.sh \
	tests/cli/installed.sh tests/cli/saboteur.c

tests_cli_limits_test_SOURCES = tests/cli/limits.c
tests_cli_limits_test_LDADD = $(HARNESS_LIBS)
tests_cli_screen_test_SOURCES = tests/cli/screen.c
tests_cli_screen_test_LDADD = libcli.a $(HARNESS_LIBS)

installcheck-local:
	GPBOUND_SOURCE='$(abs_srcdir)' bash '$(srcdir)/tests/cli/installed.sh' \
		'$(bindir)' '$(pkgconfigdir)' '$(mandir)'

# Both ways to an installation: from the tarball, with strict warnings, and from a git clone.
PHONY_TARGETS += check-install
check-install:
	$(MAKE) $(AM_MAKEFLAGS) distcheck DISTCHECK_CONFIGURE_FLAGS='--quiet --enable-strict CFLAGS=-O2'
	MAKE='$(MAKE)' GPBOUND_SOURCE='$(abs_srcdir)' bash '$(srcdir)/tests/cli/install-clone.sh'
