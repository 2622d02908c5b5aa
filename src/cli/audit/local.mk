gpbound_SOURCES += \
	src/cli/audit/audit_command.c \
	src/cli/audit/checker_process.c src/cli/audit/checker_process.h \
	src/cli/audit/table_audit.c src/cli/audit/table_audit.h
