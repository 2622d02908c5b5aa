# Starting the compiler and reading the system's headers takes longer than compiling a short file.
# So a folder that lists its files as GROUPED_FILES is compiled at once, through a file in units/
# that includes them all. Their static names must then differ. A file that defines _GNU_SOURCE, or
# that a test replaces, stays out.
CORE_UNITS = units/audit.c units/claims.c units/fast.c units/flow.c units/graph.c \
	units/io-builder.c units/io-detect.c units/io-export.c units/io-formats.c units/io-tables.c \
	units/io-text.c units/method.c units/options.c units/paper.c units/proof.c units/report.c \
	units/sdp.c units/search.c units/search-annealing.c units/search-mesh.c \
	units/search-population.c units/search-tabu.c units/solve.c units/tree.c
UNITS = $(CORE_UNITS) units/cli.c units/oracles.c units/oracles-check.c
nodist_libcore_a_SOURCES = $(CORE_UNITS)
EXTRA_DIST += $(GROUPED_FILES)
CLEANFILES += $(UNITS)

$(UNITS): Makefile
	@$(MKDIR_P) units; folder=`echo $@ | sed 's|^units/||; s|-|/|; s|\.c$$||; /^oracles/!s|^|src/|'`; \
	for file in $(GROUPED_FILES); do \
		case $$file in $$folder/*/*) ;; $$folder/*.c) echo "#include \"$$file\"";; esac; \
	done >$@
