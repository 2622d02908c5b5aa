# The programs link the shared library.
RELEASED_CALLERS = tests/compatibility/program_1_0_0.test tests/compatibility/program_1_1_0.test
check_PROGRAMS += $(RELEASED_CALLERS)
tests_compatibility_program_1_0_0_test_SOURCES = tests/compatibility/program_1_0_0.c
tests_compatibility_program_1_0_0_test_LDADD = $(SHARED_LIBRARY) $(CMOCKA_LIBS)
tests_compatibility_program_1_0_0_test_LDFLAGS = -Wl,-rpath,'$(abs_builddir)'
tests_compatibility_program_1_0_0_test_DEPENDENCIES = $(SHARED_LIBRARY)
tests_compatibility_program_1_1_0_test_SOURCES = tests/compatibility/program_1_1_0.c
tests_compatibility_program_1_1_0_test_LDADD = $(SHARED_LIBRARY) $(CMOCKA_LIBS)
tests_compatibility_program_1_1_0_test_LDFLAGS = -Wl,-rpath,'$(abs_builddir)'
tests_compatibility_program_1_1_0_test_DEPENDENCIES = $(SHARED_LIBRARY)

COMPATIBILITY_TESTS = \
	tests/compatibility/released_command.sh \
	tests/compatibility/released_header.sh \
	tests/compatibility/released_octave.sh \
	tests/compatibility/released_python.sh
TESTS += $(RELEASED_CALLERS) $(COMPATIBILITY_TESTS)
EXTRA_DIST += $(COMPATIBILITY_TESTS) tests/compatibility/README.md tests/compatibility/1.0.0 \
	tests/compatibility/1.1.0
