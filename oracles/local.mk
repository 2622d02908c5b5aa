# The checker links GMP and nothing else. The tests and gpbound-verify call the same code.
noinst_LTLIBRARIES += libcheck.la
libcheck_la_SOURCES = oracles/check/bound.c oracles/check/check.h oracles/check/read.c
libcheck_la_CFLAGS = $(SOURCE_CFLAGS)
libcheck_la_LIBADD = $(GMP_LIBS)

bin_PROGRAMS += gpbound-check
gpbound_check_SOURCES = oracles/check/main.c
gpbound_check_CFLAGS = $(SOURCE_CFLAGS)
gpbound_check_LDADD = libcheck.la
