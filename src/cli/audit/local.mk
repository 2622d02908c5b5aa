gpbound_SOURCES += \
	src/cli/audit/audit.c \
	src/cli/audit/batch.c src/cli/audit/batch.h \
	src/cli/audit/checker.c src/cli/audit/checker.h \
	src/cli/audit/claims.c src/cli/audit/claims.h \
	src/cli/audit/inquiry.c src/cli/audit/inquiry.h \
	src/cli/audit/job.c src/cli/audit/job.h \
	src/cli/audit/record.c src/cli/audit/record.h \
	src/cli/audit/tabulate.c src/cli/audit/tabulate.h
