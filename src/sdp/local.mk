GROUPED_FILES += \
	src/sdp/dimacs_errors.c src/sdp/dimacs_errors.h \
	src/sdp/infeasible.c src/sdp/infeasible.h \
	src/sdp/sdp.c src/sdp/sdp.h \
	src/sdp/sdp_solve.c \
	src/sdp/sdpa_read.c \
	src/sdp/sdpa_scan.c src/sdp/sdpa_scan.h \
	src/sdp/sdpa_write.c
