libcore_la_SOURCES += \
	src/paper/admm.c src/paper/admm.h \
	src/paper/blocks.c src/paper/blocks.h \
	src/paper/constraints.c src/paper/constraints.h \
	src/paper/eigenvalue_bound.c src/paper/eigenvalue_bound.h \
	src/paper/general.c src/paper/general.h \
	src/paper/glpk_guard.c src/paper/glpk_guard.h \
	src/paper/lp_bound.c src/paper/lp_bound.h \
	src/paper/met.c src/paper/met.h \
	src/paper/paper.c \
	src/paper/relaxation.c src/paper/relaxation.h \
	src/paper/residuals.c src/paper/residuals.h \
	src/paper/round.c src/paper/round.h \
	src/paper/scaling.c src/paper/scaling.h \
	src/paper/step.c src/paper/step.h \
	src/paper/system.c src/paper/system.h
