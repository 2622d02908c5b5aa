GROUPED_FILES += \
	src/search/affinity.c src/search/affinity.h \
	src/search/baseline.c \
	src/search/brief_search.c \
	src/search/constrained.c src/search/constrained.h \
	src/search/cost_network.c src/search/cost_network.h \
	src/search/effort.c src/search/effort.h \
	src/search/grouping.c src/search/grouping.h \
	src/search/heuristic.c src/search/heuristic.h \
	src/search/packing.c src/search/packing.h \
	src/search/roundings.c \
	src/search/tuning.h \
	src/search/workspace.c src/search/workspace.h \
	src/search/annealing/anneal.c src/search/annealing/anneal.h \
	src/search/annealing/calibrate.c src/search/annealing/calibrate.h \
	src/search/annealing/coarsen.c src/search/annealing/coarsen.h \
	src/search/annealing/exchange.c src/search/annealing/exchange.h \
	src/search/annealing/lagrangian_anneal.c src/search/annealing/lagrangian_anneal.h \
	src/search/annealing/lagrangian_walk.c src/search/annealing/lagrangian_walk.h \
	src/search/annealing/multilevel.c src/search/annealing/multilevel.h \
	src/search/annealing/proposer.h \
	src/search/annealing/sweep.c \
	src/search/annealing/tuning.h \
	src/search/annealing/walk.c src/search/annealing/walk.h \
	src/search/mesh/boundary.c src/search/mesh/boundary.h \
	src/search/mesh/boundary_anneal.c \
	src/search/mesh/clusters.c src/search/mesh/clusters.h \
	src/search/mesh/corridor.c src/search/mesh/corridor.h \
	src/search/mesh/cycle.c src/search/mesh/cycle.h \
	src/search/mesh/max_flow.c src/search/mesh/max_flow.h \
	src/search/mesh/mesh.c src/search/mesh/mesh.h \
	src/search/mesh/swaps.c src/search/mesh/swaps.h \
	src/search/mesh/tally.h \
	src/search/mesh/tuning.h \
	src/search/population/evolution.c \
	src/search/population/population.c src/search/population/population.h \
	src/search/population/portfolio.c src/search/population/portfolio.h \
	src/search/population/starts.c src/search/population/starts.h \
	src/search/population/tuning.h \
	src/search/tabu/kicks.c src/search/tabu/kicks.h \
	src/search/tabu/tabu.c src/search/tabu/tabu.h \
	src/search/tabu/tuning.h
