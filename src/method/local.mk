libcore_a_SOURCES += \
	src/method/aim.c src/method/aim.h \
	src/method/history.c src/method/history.h \
	src/method/method.h \
	src/method/prover.c src/method/prover.h \
	src/method/watch.c src/method/watch.h
