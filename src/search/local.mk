libcore_a_SOURCES += \
	src/search/affinity.c src/search/affinity.h \
	src/search/baseline.c \
	src/search/constrained.c src/search/constrained.h \
	src/search/cost_network.c src/search/cost_network.h \
	src/search/effort.c src/search/effort.h \
	src/search/glance.c \
	src/search/grouping.c src/search/grouping.h \
	src/search/heuristic.c src/search/heuristic.h \
	src/search/packing.c src/search/packing.h \
	src/search/roundings.c src/search/roundings.h \
	src/search/workshop.c src/search/workshop.h \
	src/search/annealing/anneal.c src/search/annealing/anneal.h \
	src/search/annealing/balance.c src/search/annealing/balance.h \
	src/search/annealing/calibrate.c src/search/annealing/calibrate.h \
	src/search/annealing/coarsen.c src/search/annealing/coarsen.h \
	src/search/annealing/exchange.c src/search/annealing/exchange.h \
	src/search/annealing/multilevel.c src/search/annealing/multilevel.h \
	src/search/annealing/proposer.h \
	src/search/annealing/squeeze.c src/search/annealing/squeeze.h \
	src/search/annealing/sweep.c \
	src/search/annealing/walk.c src/search/annealing/walk.h \
	src/search/annealing/walls.c src/search/annealing/walls.h \
	src/search/population/crossover.c src/search/population/crossover.h \
	src/search/population/evolution.c \
	src/search/population/population.c src/search/population/population.h \
	src/search/population/rivalry.c src/search/population/rivalry.h \
	src/search/population/running_mean.h \
	src/search/population/starts.c src/search/population/starts.h \
	src/search/population/style.c src/search/population/style.h \
	src/search/tabu/kicks.c src/search/tabu/kicks.h \
	src/search/tabu/tabu.c src/search/tabu/tabu.h
