libcore_la_SOURCES += \
	src/base/permutation.h \
	src/graph/generate.c src/graph/generate_capacity.c \
	src/heuristic/baseline.c \
	src/heuristic/clustering.c src/heuristic/clustering.h \
	src/heuristic/clustering_knapsack.c \
	src/heuristic/effort.c src/heuristic/effort.h \
	src/heuristic/grouping.c src/heuristic/grouping.h \
	src/heuristic/heuristic.c src/heuristic/heuristic.h \
	src/heuristic/hyperplane.c src/heuristic/hyperplane.h \
	src/heuristic/network.c src/heuristic/network.h \
	src/heuristic/packing.c src/heuristic/packing.h \
	src/heuristic/ranking.c src/heuristic/ranking.h \
	src/heuristic/rounding.h \
	src/heuristic/sampling.c \
	src/heuristic/similarity.c \
	src/heuristic/two_opt.c src/heuristic/two_opt.h \
	src/heuristic/workshop.h
