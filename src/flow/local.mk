GROUPED_FILES += \
	src/flow/ball.c src/flow/ball.h \
	src/flow/flow_branching.c src/flow/flow_branching.h \
	src/flow/flow.c src/flow/flow.h \
	src/flow/lengths.c src/flow/lengths.h \
	src/flow/network.c src/flow/network.h \
	src/flow/flow_packing.c src/flow/flow_packing.h \
	src/flow/roots.c src/flow/roots.h \
	src/flow/rounding.c src/flow/rounding.h \
	src/flow/routing.c src/flow/routing.h \
	src/flow/best_scale.c src/flow/best_scale.h \
	src/flow/survey.c src/flow/survey.h \
	src/flow/tuning.h
