libcore_la_SOURCES += \
	src/fast/anderson.c src/fast/anderson.h \
	src/fast/assess.c src/fast/assess.h \
	src/fast/cuts.c \
	src/fast/fast.c \
	src/fast/rows.c \
	src/fast/splitting.c src/fast/splitting.h \
	src/fast/tuner.c src/fast/tuner.h
