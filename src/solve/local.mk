GROUPED_FILES += \
	src/solve/choice.c src/solve/choice.h \
	src/solve/flow_stage.c \
	src/solve/heavy_stage.c \
	src/solve/heavy_edges.c src/solve/heavy_edges.h \
	src/solve/iterate_view.c src/solve/iterate_view.h \
	src/solve/lift.c src/solve/lift.h \
	src/solve/relax_stage.c \
	src/solve/result.c src/solve/result.h \
	src/solve/search_stage.c \
	src/solve/solve.c \
	src/solve/solve_options.c src/solve/solve_options.h \
	src/solve/solving.c src/solve/solving.h \
	src/solve/tree_stage.c
