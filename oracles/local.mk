# The checker links GMP and nothing else. The tests and gpbound-verify call the same code.
noinst_LIBRARIES += libcheck.a
nodist_libcheck_a_SOURCES = units/oracles-check.c
GROUPED_FILES += \
	oracles/check/check.h oracles/check/parts.h \
	oracles/check/apart.c oracles/check/flows.c \
	oracles/check/bound.c oracles/check/expense.c oracles/check/fields.c oracles/check/lexer.c \
	oracles/check/lists.c oracles/check/partition.c oracles/check/print.c oracles/check/products.c \
	oracles/check/read.c oracles/check/read_leaf.c oracles/check/read_problem.c \
	oracles/check/reduce.c oracles/check/splits.c

bin_PROGRAMS += gpbound-check
gpbound_check_SOURCES = oracles/check/main.c
gpbound_check_LDADD = libcheck.a $(GMP_LIBS)

noinst_LIBRARIES += liboracles.a
nodist_liboracles_a_SOURCES = units/oracles.c
GROUPED_FILES += \
	oracles/cross.c oracles/cross.h \
	oracles/enumerate.c oracles/enumerate.h \
	oracles/jacobi.c oracles/jacobi.h \
	oracles/judge.h oracles/judge_exact.c oracles/judge_float.c \
	oracles/kkt.c oracles/kkt.h \
	oracles/program.c oracles/program.h oracles/relaxation.c \
	oracles/raw.c oracles/raw.h oracles/raw_value.c \
	oracles/support.c oracles/support.h

bin_PROGRAMS += gpbound-verify
gpbound_verify_SOURCES = oracles/verify.c oracles/raw_copy.c oracles/raw_copy.h \
	oracles/second_opinion.c oracles/second_opinion.h
gpbound_verify_LDADD = liboracles.a libcheck.a libcli.a libcore.a $(CORE_NEEDS)
