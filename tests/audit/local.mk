AUDIT_TESTS = tests/audit/single.sh tests/audit/table.sh
TESTS += $(AUDIT_TESTS)
EXTRA_DIST += $(AUDIT_TESTS)
