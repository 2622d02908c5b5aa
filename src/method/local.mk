libcore_la_SOURCES += \
	src/method/prover.c src/method/prover.h \
	src/method/watch.c src/method/watch.h
