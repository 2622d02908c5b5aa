libcore_a_SOURCES += \
	src/cuts/hypermetric.c \
	src/cuts/loads.c \
	src/cuts/pool.c src/cuts/pool.h \
	src/cuts/separation.h \
	src/cuts/shortlist.c src/cuts/shortlist.h \
	src/cuts/triangles.c src/cuts/triangles.h
