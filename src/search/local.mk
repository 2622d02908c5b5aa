libcore_la_SOURCES += \
	src/search/anneal.c src/search/anneal.h \
	src/search/balance.c src/search/balance.h \
	src/search/baseline.c \
	src/search/clustering.c src/search/clustering.h \
	src/search/clustering_knapsack.c \
	src/search/coarsen.c src/search/coarsen.h \
	src/search/effort.c src/search/effort.h \
	src/search/exchange.c src/search/exchange.h \
	src/search/grouping.c src/search/grouping.h \
	src/search/heuristic.c src/search/heuristic.h \
	src/search/hyperplane.c src/search/hyperplane.h \
	src/search/multilevel.c src/search/multilevel.h \
	src/search/network.c src/search/network.h \
	src/search/packing.c src/search/packing.h \
	src/search/population.c src/search/population.h \
	src/search/ranking.c src/search/ranking.h \
	src/search/rounding.h \
	src/search/sampling.c \
	src/search/search.c \
	src/search/similarity.c \
	src/search/style.c src/search/style.h \
	src/search/two_opt.c src/search/two_opt.h \
	src/search/walk.c src/search/walk.h \
	src/search/workshop.h
