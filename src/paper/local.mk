libcore_a_SOURCES += \
	src/paper/algorithm1_admm.c src/paper/algorithm1_admm.h \
	src/paper/algorithm2_eigenvalue_bound.c src/paper/algorithm2_eigenvalue_bound.h \
	src/paper/algorithm3_lp_bound.c src/paper/algorithm3_lp_bound.h \
	src/paper/algorithm4_hyperplane.c src/paper/algorithm4_hyperplane.h \
	src/paper/algorithm5_clustering.c src/paper/algorithm5_clustering.h \
	src/paper/algorithm6_knapsack_clustering.c src/paper/algorithm6_knapsack_clustering.h \
	src/paper/algorithm7_two_opt.c src/paper/algorithm7_two_opt.h

GROUPED_FILES += \
	src/paper/argmaxk.c src/paper/argmaxk.h \
	src/paper/blocks.c src/paper/blocks.h \
	src/paper/bounding.c src/paper/bounding.h \
	src/paper/column_generation.c src/paper/column_generation.h \
	src/paper/constraints.c src/paper/constraints.h \
	src/paper/general.c src/paper/general.h \
	src/paper/glpk_guard.c src/paper/glpk_guard.h \
	src/paper/met.c src/paper/met.h \
	src/paper/paper.c src/paper/paper.h \
	src/paper/relaxation.c src/paper/relaxation.h \
	src/paper/residuals.c src/paper/residuals.h \
	src/paper/sampling.c src/paper/sampling.h \
	src/paper/scaling.c src/paper/scaling.h \
	src/paper/simplex.c src/paper/simplex.h \
	src/paper/step.c src/paper/step.h \
	src/paper/system.c src/paper/system.h \
	src/paper/time_check.h \
	src/paper/tuning.h
