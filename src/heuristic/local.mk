libcore_la_SOURCES += \
	src/base/permutation.h \
	src/graph/generate.c src/graph/generate_capacity.c
