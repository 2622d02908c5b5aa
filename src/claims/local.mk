GROUPED_FILES += \
	src/claims/claims.c src/claims/claims.h \
	src/claims/claims_header.c src/claims/claims_header.h \
	src/claims/claims_numbers.c src/claims/claims_numbers.h \
	src/claims/claims_read.c \
	src/claims/results.c src/claims/results.h src/claims/results_latex.c \
	src/claims/row_audit.c \
	src/claims/row_files.c src/claims/row_files.h
