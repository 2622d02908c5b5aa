libcore_la_SOURCES += \
	src/base/error.c src/base/error.h \
	src/base/machine.c src/base/machine.h \
	src/base/memory.c src/base/memory.h \
	src/base/random.h \
	src/graph/exact.c src/graph/exact.h \
	src/graph/graph.c src/graph/graph.h \
	src/linalg/dense.c src/linalg/dense.h src/linalg/fortran.h
