# One make for the whole tree. Each folder's local.mk adds its own files to the lists below.

# A certificate may pass 2 GB on a 32-bit system too. Few files read config.h, so the flag is here.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -I$(srcdir)/src -I$(srcdir) \
	$(ZLIB_CFLAGS) $(MATIO_CFLAGS) $(IGRAPH_CFLAGS) $(CMOCKA_CFLAGS)
# No target has flags of its own, for which automake would write two rules for each file.
AM_CFLAGS = $(STANDARD_CFLAGS) $(STRICT_CFLAGS)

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
CORE_NEEDS = $(LAPACK_LIBS) $(GLPK_LIBS) $(GMP_LIBS) \
	$(ZLIB_LIBS) $(MATIO_LIBS) $(IGRAPH_LIBS) $(SYSTEM_LIBS)

include library.mk
include src/local.mk
include oracles/local.mk
include oracles/verified/local.mk
include bindings/local.mk
include tests/local.mk
include doc/local.mk
include bench/local.mk

.PHONY: $(PHONY_TARGETS)
