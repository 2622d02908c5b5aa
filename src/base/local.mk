libcore_a_SOURCES += \
	src/base/blas.c src/base/blas.h src/base/blas_width.h \
	src/base/cgroup.c src/base/cgroup.h \
	src/base/clock.c \
	src/base/error.c src/base/error.h \
	src/base/growth.h \
	src/base/ieee.h \
	src/base/machine.c src/base/machine.h \
	src/base/memory.c src/base/memory.h \
	src/base/permutation.h \
	src/base/random.h \
	src/base/team.c src/base/team.h \
	src/base/version.c \
	src/base/wide.h

if HAVE_IGRAPH
libcore_a_SOURCES += src/base/igraph_guard.c src/base/igraph_guard.h
endif
