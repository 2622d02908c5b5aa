libcore_a_SOURCES += \
	src/linalg/dense.c src/linalg/dense.h \
	src/linalg/fortran.h \
	src/linalg/lanes.h \
	src/linalg/packed.h \
	src/linalg/projector.c src/linalg/projector.h \
	src/linalg/projector_kernels.h \
	src/linalg/spectrum.c src/linalg/spectrum.h \
	src/linalg/speed.c src/linalg/speed.h \
	src/linalg/tridiagonal.c src/linalg/tridiagonal.h \
	src/linalg/tridiagonal_eigen.c
