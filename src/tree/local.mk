GROUPED_FILES += \
	src/tree/agenda.c src/tree/agenda.h \
	src/tree/board.c src/tree/board.h \
	src/tree/branching.c src/tree/branching.h \
	src/tree/checkpoint.c src/tree/checkpoint.h \
	src/tree/flow_node.c src/tree/flow_node.h \
	src/tree/logic.c src/tree/logic.h \
	src/tree/merge.c \
	src/tree/node.c src/tree/node.h \
	src/tree/node_heuristics.c src/tree/node_heuristics.h \
	src/tree/shares.c src/tree/shares.h \
	src/tree/snapshot.c src/tree/snapshot.h \
	src/tree/tree.c src/tree/tree.h
