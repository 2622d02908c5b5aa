gpbound_SOURCES += \
	src/cli/audit/audit_command.c \
	src/cli/audit/checker_process.c src/cli/audit/checker_process.h \
	src/cli/audit/claims_header.c src/cli/audit/claims_header.h \
	src/cli/audit/claims_numbers.c src/cli/audit/claims_numbers.h \
	src/cli/audit/claims_table.c src/cli/audit/claims_table.h \
	src/cli/audit/latex_cells.c src/cli/audit/latex_cells.h \
	src/cli/audit/line_audit.c src/cli/audit/line_audit.h \
	src/cli/audit/results.h src/cli/audit/results_csv.c \
	src/cli/audit/results_latex.c src/cli/audit/results_markdown.c \
	src/cli/audit/row_audit.c src/cli/audit/row_audit.h \
	src/cli/audit/row_files.c src/cli/audit/row_files.h \
	src/cli/audit/row_result.c src/cli/audit/row_result.h \
	src/cli/audit/shown_columns.c src/cli/audit/shown_columns.h \
	src/cli/audit/table_audit.c src/cli/audit/table_audit.h
