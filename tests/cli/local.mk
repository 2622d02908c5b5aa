CLI_TESTS = tests/cli/cases.sh tests/cli/commands.sh tests/cli/docs.sh tests/cli/files.sh \
	tests/cli/solve.sh tests/cli/usage.sh
TESTS += $(CLI_TESTS)
EXTRA_DIST += $(CLI_TESTS) tests/cli/awkward tests/cli/common.sh tests/cli/install-clone.sh \
	tests/cli/installed.sh

installcheck-local:
	GPBOUND_SOURCE='$(abs_srcdir)' bash '$(srcdir)/tests/cli/installed.sh' \
		'$(bindir)' '$(pkgconfigdir)' '$(mandir)'

# Both ways to an installation: from the tarball, with strict warnings, and from a git clone.
PHONY_TARGETS += check-install
check-install:
	$(MAKE) $(AM_MAKEFLAGS) distcheck DISTCHECK_CONFIGURE_FLAGS='--quiet --enable-strict CFLAGS=-O2'
	MAKE='$(MAKE)' GPBOUND_SOURCE='$(abs_srcdir)' bash '$(srcdir)/tests/cli/install-clone.sh'
