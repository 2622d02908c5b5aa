GROUPED_FILES += \
	src/method/budget.c src/method/budget.h \
	src/method/history.c src/method/history.h \
	src/method/method.h \
	src/method/progress.c src/method/progress.h \
	src/method/prover.c src/method/prover.h \
	src/method/target.c src/method/target.h
