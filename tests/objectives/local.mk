check_PROGRAMS += tests/objectives/enumeration.test
TESTS += tests/objectives/enumeration.test tests/objectives/command.sh
EXTRA_DIST += tests/objectives/command.sh

tests_objectives_enumeration_test_SOURCES = tests/objectives/enumeration.c
tests_objectives_enumeration_test_LDADD = $(HARNESS_LIBS)
