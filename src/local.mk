libcore_la_SOURCES += \
	src/base/error.c src/base/error.h \
	src/base/machine.c src/base/machine.h \
	src/base/memory.c src/base/memory.h \
	src/base/random.h \
	src/base/version.c \
	src/bound/certificate.c src/bound/certificate.h \
	src/bound/certificate_value.c \
	src/bound/certificate_write.c \
	src/bound/iterate.c src/bound/iterate.h \
	src/bound/separate.c src/bound/separate.h \
	src/graph/cut.c \
	src/graph/exact.c src/graph/exact.h \
	src/graph/graph.c src/graph/graph.h \
	src/graph/problem.c src/graph/problem.h \
	src/linalg/dense.c src/linalg/dense.h src/linalg/fortran.h \
	src/solve/prover.c src/solve/prover.h \
	src/solve/result.c src/solve/result.h \
	src/solve/solve.c \
	src/solve/watch.c src/solve/watch.h

libcore_la_SOURCES += \
	src/fast/anderson.c src/fast/anderson.h \
	src/fast/assess.c src/fast/assess.h \
	src/fast/cuts.c \
	src/fast/fast.c \
	src/fast/rows.c \
	src/fast/splitting.c src/fast/splitting.h \
	src/fast/tuner.c src/fast/tuner.h \
	src/linalg/packed.h \
	src/linalg/projector.c src/linalg/projector.h src/linalg/projector_kernels.h
