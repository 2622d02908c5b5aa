libcore_la_SOURCES += \
	src/io/buffer.c src/io/buffer.h \
	src/io/builder.c src/io/builder.h \
	src/io/columns.c src/io/columns.h \
	src/io/decimal.c src/io/decimal.h \
	src/io/decode.c \
	src/io/dimacs.c \
	src/io/edge_table.c \
	src/io/file.c \
	src/io/formats.c src/io/formats.h \
	src/io/graph_new.c \
	src/io/ids.c src/io/ids.h \
	src/io/lines.c \
	src/io/matrix.c \
	src/io/matrix_market.c \
	src/io/metis.c \
	src/io/metis_write.c \
	src/io/names.c src/io/names.h \
	src/io/pajek.c \
	src/io/partition.c \
	src/io/read.c \
	src/io/reading.c src/io/reading.h \
	src/io/rudy.c \
	src/io/span.c src/io/span.h \
	src/io/table.c src/io/table.h \
	src/io/text.h \
	src/io/vertex_table.c src/io/vertex_table.h \
	src/io/vertex_weights.c \
	src/io/weights.c

if HAVE_MATIO
libcore_la_SOURCES += src/io/matlab.c src/io/matlab_check.c src/io/matlab_file.c src/io/matlab_file.h
endif

if HAVE_IGRAPH
libcore_la_SOURCES += \
	src/io/network.c src/io/network.h src/io/network_gml.c src/io/network_graph.c src/io/network_graph.h src/io/network_graphml.c
endif
