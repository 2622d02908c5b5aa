libcore_la_SOURCES += \
	src/graph/cut.c \
	src/graph/exact.c src/graph/exact.h \
	src/graph/generate.c \
	src/graph/generate_capacity.c \
	src/graph/graph.c src/graph/graph.h \
	src/graph/problem.c src/graph/problem.h
