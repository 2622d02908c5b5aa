GROUPED_FILES += \
	src/graph/classes.h \
	src/graph/contraction.c src/graph/contraction.h \
	src/graph/cut.c \
	src/graph/description.c src/graph/description.h \
	src/graph/edge.h \
	src/graph/exact.c src/graph/exact.h \
	src/graph/exact_list.c src/graph/exact_list.h \
	src/graph/generate.c \
	src/graph/generate_capacity.c \
	src/graph/graph.c src/graph/graph.h \
	src/graph/group_capacity.c src/graph/group_capacity.h \
	src/graph/objective.c src/graph/objective.h \
	src/graph/problem.c src/graph/problem.h \
	src/graph/reduction.c src/graph/reduction.h \
	src/graph/side_constraints.c src/graph/side_constraints.h \
	src/graph/subproblem.h
