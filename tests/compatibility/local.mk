# The program links the shared library.
check_PROGRAMS += tests/compatibility/released_program.test
tests_compatibility_released_program_test_SOURCES = tests/compatibility/released_program.c
tests_compatibility_released_program_test_LDADD = $(SHARED_LIBRARY) $(CMOCKA_LIBS)
tests_compatibility_released_program_test_LDFLAGS = -Wl,-rpath,'$(abs_builddir)'
tests_compatibility_released_program_test_DEPENDENCIES = $(SHARED_LIBRARY)

COMPATIBILITY_TESTS = tests/compatibility/released_command.sh \
	tests/compatibility/released_header.sh
TESTS += tests/compatibility/released_program.test $(COMPATIBILITY_TESTS)
EXTRA_DIST += $(COMPATIBILITY_TESTS) tests/compatibility/released
