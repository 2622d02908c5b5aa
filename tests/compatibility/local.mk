# The program links the installed library, which is shared unless configure was told otherwise.
check_PROGRAMS += tests/compatibility/released_program.test
tests_compatibility_released_program_test_SOURCES = tests/compatibility/released_program.c
tests_compatibility_released_program_test_LDADD = libgpbound.la $(CMOCKA_LIBS)

COMPATIBILITY_TESTS = tests/compatibility/released_command.sh \
	tests/compatibility/released_header.sh
TESTS += tests/compatibility/released_program.test $(COMPATIBILITY_TESTS)
EXTRA_DIST += $(COMPATIBILITY_TESTS) tests/compatibility/released
