libcore_la_SOURCES += \
	src/cuts/triangles.c src/cuts/triangles.h
