# The checker links GMP and nothing else. The tests and gpbound-verify call the same code.
noinst_LTLIBRARIES += libcheck.la
libcheck_la_SOURCES = \
	oracles/check/check.h oracles/check/parts.h \
	oracles/check/bound.c oracles/check/expense.c oracles/check/lexer.c oracles/check/lists.c \
	oracles/check/products.c oracles/check/read.c oracles/check/splits.c
libcheck_la_CFLAGS = $(SOURCE_CFLAGS)
libcheck_la_LIBADD = $(GMP_LIBS)

bin_PROGRAMS += gpbound-check
gpbound_check_SOURCES = oracles/check/main.c
gpbound_check_CFLAGS = $(SOURCE_CFLAGS)
gpbound_check_LDADD = libcheck.la

noinst_LTLIBRARIES += liboracles.la
liboracles_la_SOURCES = \
	oracles/cross.c oracles/cross.h \
	oracles/enumerate.c oracles/enumerate.h \
	oracles/jacobi.c oracles/jacobi.h \
	oracles/judge.h oracles/judge_exact.c oracles/judge_float.c \
	oracles/kkt.c oracles/kkt.h \
	oracles/program.c oracles/program.h oracles/relaxation.c \
	oracles/raw.c oracles/raw.h \
	oracles/support.c oracles/support.h
liboracles_la_CFLAGS = $(SOURCE_CFLAGS)
liboracles_la_LIBADD = libcheck.la $(GLPK_LIBS)

bin_PROGRAMS += gpbound-verify
gpbound_verify_SOURCES = oracles/verify.c oracles/second_opinion.c oracles/second_opinion.h
gpbound_verify_CFLAGS = $(SOURCE_CFLAGS)
gpbound_verify_LDADD = liboracles.la libcli.la libcore.la
