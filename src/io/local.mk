libcore_la_SOURCES += \
	src/io/text/buffer.c src/io/text/buffer.h \
	src/io/builder.c src/io/builder.h \
	src/io/columns.c src/io/columns.h \
	src/io/text/decimal.c src/io/text/decimal.h \
	src/io/text/decode.c \
	src/io/dimacs.c \
	src/io/edge_table.c \
	src/io/text/file.c \
	src/io/formats.c src/io/formats.h \
	src/io/graph_new.c \
	src/io/ids.c src/io/ids.h \
	src/io/text/lines.c \
	src/io/matrix.c \
	src/io/matrix_market.c \
	src/io/metis.c \
	src/io/metis_write.c \
	src/io/names.c src/io/names.h \
	src/io/pajek.c \
	src/io/partition.c \
	src/io/output.c \
	src/io/export/lp_write.c \
	src/io/read.c \
	src/io/reading.c src/io/reading.h \
	src/io/rudy.c \
	src/io/text/span.c src/io/text/span.h \
	src/io/text/table.c src/io/text/table.h \
	src/io/text/text.h \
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
