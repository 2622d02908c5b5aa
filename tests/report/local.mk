check_PROGRAMS += tests/report/pages.test
TESTS += tests/report/pages.test tests/report/browser.sh tests/report/decimal_comma.sh
EXTRA_DIST += tests/report/browser.sh tests/report/decimal_comma.sh tests/report/probe.js

# The readers' cases bring an allocator that can be made to fail.
tests_report_pages_test_SOURCES = tests/report/written_pages.c $(IO_CASES)
tests_report_pages_test_LDADD = $(TEST_LIBS)
