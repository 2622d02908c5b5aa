libcore_la_SOURCES += \
	src/audit/claim.c src/audit/claim.h \
	src/audit/number.c src/audit/number.h \
	src/audit/statement.c src/audit/statement.h
