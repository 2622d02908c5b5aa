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
	src/heuristic/search/anneal.c src/heuristic/search/anneal.h \
	src/heuristic/search/balance.c src/heuristic/search/balance.h \
	src/heuristic/search/coarsen.c src/heuristic/search/coarsen.h \
	src/heuristic/search/exchange.c src/heuristic/search/exchange.h \
	src/heuristic/search/multilevel.c src/heuristic/search/multilevel.h \
	src/heuristic/search/population.c src/heuristic/search/population.h \
	src/heuristic/search/search.c \
	src/heuristic/search/style.c src/heuristic/search/style.h \
	src/heuristic/search/walk.c src/heuristic/search/walk.h \
	src/heuristic/similarity.c \
	src/heuristic/two_opt.c src/heuristic/two_opt.h \
	src/heuristic/workshop.h

EXTRA_DIST += data/README.md \
	data/g-50.graph \
	data/gpkc20-60.graph \
	data/gpkc50-14.graph \
	data/grid-4x5.graph \
	data/grid-6x6.graph \
	data/rand50-20.graph \
	data/rand80-100.graph \
	data/rand80-12.graph \
	data/u-60.graph
