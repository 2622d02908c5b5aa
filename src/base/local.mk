libcore_la_SOURCES += \
	src/base/error.c src/base/error.h \
	src/base/machine.c src/base/machine.h \
	src/base/memory.c src/base/memory.h \
	src/base/permutation.h \
	src/base/random.h \
	src/base/version.c
