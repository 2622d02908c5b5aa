GROUPED_FILES += \
	src/audit/bounds.c src/audit/bounds.h \
	src/audit/claim.c src/audit/claim.h \
	src/audit/finding.c \
	src/audit/given_certificate.c src/audit/given_certificate.h \
	src/audit/given_partition.c src/audit/given_partition.h \
	src/audit/number.c src/audit/number.h \
	src/audit/pursuit.c src/audit/pursuit.h \
	src/audit/statement.c src/audit/statement.h
