libcore_la_SOURCES += \
	src/solve/iterate_view.c src/solve/iterate_view.h \
	src/solve/result.c src/solve/result.h \
	src/solve/solve.c \
	src/solve/solve_options.c src/solve/solve_options.h \
	src/solve/solving.c src/solve/solving.h
