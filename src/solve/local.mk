libcore_la_SOURCES += \
	src/solve/result.c src/solve/result.h \
	src/solve/solve.c
