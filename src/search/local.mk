libcore_la_SOURCES += \
	src/search/baseline.c \
	src/search/cost_network.c src/search/cost_network.h \
	src/search/effort.c src/search/effort.h \
	src/search/grouping.c src/search/grouping.h \
	src/search/heuristic.c src/search/heuristic.h \
	src/search/packing.c src/search/packing.h \
	src/search/roundings.c src/search/roundings.h \
	src/search/workshop.h \
	src/search/annealing/anneal.c src/search/annealing/anneal.h \
	src/search/annealing/balance.c src/search/annealing/balance.h \
	src/search/annealing/coarsen.c src/search/annealing/coarsen.h \
	src/search/annealing/exchange.c src/search/annealing/exchange.h \
	src/search/annealing/multilevel.c src/search/annealing/multilevel.h \
	src/search/annealing/walk.c src/search/annealing/walk.h \
	src/search/population/evolution.c \
	src/search/population/population.c src/search/population/population.h \
	src/search/population/style.c src/search/population/style.h
