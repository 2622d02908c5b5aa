libcore_la_SOURCES += \
	src/admm/admm.c src/admm/admm.h \
	src/admm/met.c src/admm/met.h \
	src/admm/paper.c \
	src/admm/residuals.c src/admm/residuals.h \
	src/admm/round.c src/admm/round.h \
	src/admm/step.c src/admm/step.h \
	src/admm/system.c src/admm/system.h \
	src/bound/eigenvalue_bound.c src/bound/eigenvalue_bound.h \
	src/bound/glpk_guard.c src/bound/glpk_guard.h \
	src/bound/lp_bound.c src/bound/lp_bound.h \
	src/model/blocks.c src/model/blocks.h \
	src/model/constraints.c src/model/constraints.h \
	src/model/general.c src/model/general.h \
	src/model/relaxation.c src/model/relaxation.h \
	src/model/scaling.c src/model/scaling.h \
	src/sdp/dimacs.c src/sdp/dimacs.h \
	src/sdp/infeasible.c src/sdp/infeasible.h \
	src/sdp/lp_write.c \
	src/sdp/sdp.c src/sdp/sdp.h \
	src/sdp/sdpa_read.c src/sdp/sdpa_write.c \
	src/sdp/solve.c
