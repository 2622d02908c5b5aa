# One make for the whole tree. Each folder's local.mk adds its own files to the lists below.

# A certificate may pass 2 GB on a 32-bit system too. Few files read config.h, so the flag is here.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -I$(srcdir)/src -I$(srcdir) \
	$(ZLIB_CFLAGS) $(MATIO_CFLAGS) $(IGRAPH_CFLAGS) $(CMOCKA_CFLAGS)

# -O2 is kept for the folders where a run spends its time. -O1 compiles in two thirds of that time,
# and -g would add a sixth. The shell chooses by the object's path, since automake would write two
# rules for each file that has flags of its own.
if DEFAULT_CFLAGS
HOT_CFLAGS = -O2
COLD_CFLAGS = -O1
endif
AM_CFLAGS = $(STANDARD_CFLAGS) `case $@ in \
	tests/*) echo $(COLD_CFLAGS);; \
	src/linalg/* | src/cuts/* | *paper* | units/fast* | units/flow* | units/search* | units/proof* | \
	units/io-text* | units/io-builder* | units/oracles-check*) echo $(HOT_CFLAGS) $(STRICT_CFLAGS);; \
	*) echo $(COLD_CFLAGS) $(STRICT_CFLAGS);; esac`

# The compiler's own lists of headers. Automake's way to keep them starts three programs for each file.
HEADER_LISTS = bench/*.d oracles/*.d oracles/*/*.d src/*/*.d src/*/*/*.d tests/*/*.d units/*.d
-include $(HEADER_LISTS)
MOSTLYCLEANFILES = $(HEADER_LISTS)

bin_PROGRAMS =
check_PROGRAMS =
check_LIBRARIES =
EXTRA_PROGRAMS =
TESTS =
CLEANFILES = $(EXTRA_PROGRAMS)
PHONY_TARGETS =
EXTRA_DIST = README.md bootstrap

include_HEADERS = src/gpbound.h
pkgconfig_DATA = gpbound.pc

# The programs and tests link the core directly.
noinst_LIBRARIES = libcore.a
libcore_a_SOURCES =
GROUPED_FILES =
CORE_NEEDS = $(LAPACK_LIBS) $(GLPK_LIBS) $(GMP_LIBS) \
	$(ZLIB_LIBS) $(MATIO_LIBS) $(IGRAPH_LIBS) $(SYSTEM_LIBS)

include library.mk
include units.mk
include src/local.mk
include oracles/local.mk
include oracles/verified/local.mk
include bindings/local.mk
include tests/local.mk
include doc/local.mk
include bench/local.mk

.PHONY: $(PHONY_TARGETS)
