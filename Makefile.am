# One make for the whole tree. Each folder's local.mk adds its own files to the lists below.
ACLOCAL_AMFLAGS = -I m4

# A certificate may pass 2 GB on a 32-bit system too. Few files read config.h, so the flag is here.
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -I$(srcdir)/src -I$(srcdir) \
	$(ZLIB_CFLAGS) $(MATIO_CFLAGS) $(IGRAPH_CFLAGS) $(CMOCKA_CFLAGS)
AM_CFLAGS = $(STANDARD_CFLAGS) $(VECTOR_CFLAGS)
# For everything but the tests.
SOURCE_CFLAGS = $(STANDARD_CFLAGS) $(STRICT_CFLAGS)

bin_PROGRAMS =
check_PROGRAMS =
check_LTLIBRARIES =
EXTRA_PROGRAMS =
TESTS =
CLEANFILES = $(EXTRA_PROGRAMS)
PHONY_TARGETS =
EXTRA_DIST = README.md bootstrap

include_HEADERS = src/gpbound.h
pkgconfig_DATA = gpbound.pc

# The programs and tests link the core directly; the installed library is the same code, with
# only the public header's names exported.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES =
libcore_la_CFLAGS = $(SOURCE_CFLAGS) $(VECTOR_CFLAGS)
libcore_la_LIBADD = $(LAPACK_LIBS) $(GLPK_LIBS) $(GMP_LIBS) \
	$(ZLIB_LIBS) $(MATIO_LIBS) $(IGRAPH_LIBS) $(SYSTEM_LIBS)

lib_LTLIBRARIES = libgpbound.la
libgpbound_la_SOURCES =
libgpbound_la_LIBADD = libcore.la
libgpbound_la_LDFLAGS = -version-info 1:0:1 -export-symbols-regex '^gpb_'

include src/local.mk
include oracles/local.mk
include oracles/verified/local.mk
include bindings/local.mk
include tests/local.mk
include doc/local.mk
include bench/local.mk

.PHONY: $(PHONY_TARGETS)
