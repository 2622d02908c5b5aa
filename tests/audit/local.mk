AUDIT_TESTS = tests/audit/effort.sh tests/audit/evidence.sh tests/audit/folders.sh \
	tests/audit/names.sh tests/audit/objectives.sh tests/audit/paper.sh tests/audit/referee.sh \
	tests/audit/single.sh tests/audit/table.sh tests/audit/typeset.sh
TESTS += $(AUDIT_TESTS)
EXTRA_DIST += $(AUDIT_TESTS) tests/audit/backed.bash tests/audit/misread tests/audit/released

if HAVE_CMOCKA
check_PROGRAMS += tests/audit/findings.test tests/audit/library.test tests/audit/tables.test
TESTS += tests/audit/findings.test tests/audit/library.test tests/audit/tables.test
endif
tests_audit_findings_test_SOURCES = tests/audit/findings.c
tests_audit_findings_test_LDADD = $(TEST_LIBS)
tests_audit_library_test_SOURCES = tests/audit/library.c
tests_audit_library_test_LDADD = $(TEST_LIBS)
tests_audit_tables_test_SOURCES = tests/audit/tables.c
tests_audit_tables_test_LDADD = $(TEST_LIBS)
