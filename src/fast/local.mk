GROUPED_FILES += \
	src/fast/anderson.c src/fast/anderson.h \
	src/fast/assess.c src/fast/assess.h \
	src/fast/converge.c src/fast/converge.h \
	src/fast/fast.c src/fast/fast.h \
	src/fast/halfspaces.c \
	src/fast/renewal.c src/fast/renewal.h \
	src/fast/rows.c \
	src/fast/splitting.c src/fast/splitting.h \
	src/fast/strengthen.c src/fast/strengthen.h \
	src/fast/tuner.c src/fast/tuner.h \
	src/fast/tuning.h \
	src/fast/warm_start.c
