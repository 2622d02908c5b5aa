# Starting the compiler and reading the system's headers takes longer than compiling a short file.
# So a folder that lists its files as GROUPED_FILES is compiled at once, through a file in units/
# that includes them all. Their static names must then differ.
UNITS = units/audit.c units/claims.c units/graph.c units/io-builder.c units/io-detect.c \
	units/io-tables.c units/io-text.c units/method.c units/options.c units/proof.c units/report.c \
	units/sdp.c units/solve.c units/tree.c
nodist_libcore_a_SOURCES = $(UNITS)
EXTRA_DIST += $(GROUPED_FILES)
CLEANFILES += $(UNITS)

$(UNITS): Makefile
	@$(MKDIR_P) units; folder=`echo $@ | sed 's|^units|src|; s|-|/|; s|\.c$$||'`; \
	for file in $(GROUPED_FILES); do \
		case $$file in $$folder/*.c) echo "#include \"$$file\"";; esac; \
	done >$@
