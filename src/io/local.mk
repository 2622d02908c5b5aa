# The rooms, from the bottom up. Each may include only those before it, which tests/io/rooms.sh
# checks against these headings.

# io/text/: bytes to lines, cells and numbers.
GROUPED_FILES += \
	src/io/text/buffer.c src/io/text/buffer.h \
	src/io/text/character.c src/io/text/character.h \
	src/io/text/decimal.c src/io/text/decimal.h \
	src/io/text/decode.c \
	src/io/text/delimiter.c \
	src/io/text/file.c \
	src/io/text/lines.c \
	src/io/text/span.c src/io/text/span.h \
	src/io/text/table.c src/io/text/table.h \
	src/io/text/text.h

# io/builder/: listed edges to a simple graph.
GROUPED_FILES += \
	src/io/builder/builder.c src/io/builder/builder.h \
	src/io/builder/from_arrays.c \
	src/io/builder/merge_arcs.c \
	src/io/builder/names.c src/io/builder/names.h \
	src/io/builder/twin_names.c

# io/: one attempt to read a file, and the fields that formats share.
libcore_a_SOURCES += \
	src/io/reading.c src/io/reading.h \
	src/io/reading_weights.c

# io/tables/: headers, columns and ids; the files that go with a graph, such as partitions.
GROUPED_FILES += \
	src/io/tables/columns.c src/io/tables/columns.h \
	src/io/tables/doubts.c src/io/tables/doubts.h \
	src/io/tables/groups_read.c \
	src/io/tables/hashtags.c src/io/tables/hashtags.h \
	src/io/tables/header.c src/io/tables/header.h \
	src/io/tables/headings.c src/io/tables/headings.h \
	src/io/tables/ids.c src/io/tables/ids.h \
	src/io/tables/odd_names.c src/io/tables/odd_names.h \
	src/io/tables/pairs_read.c \
	src/io/tables/pivot_table.c src/io/tables/pivot_table.h \
	src/io/tables/row_counter.c src/io/tables/row_counter.h \
	src/io/tables/target_weights_read.c \
	src/io/tables/vertex_match.c \
	src/io/tables/vertex_table.c src/io/tables/vertex_table.h \
	src/io/tables/vertex_weights.c src/io/tables/vertex_weights.h

# io/formats/: one reader a format.
GROUPED_FILES += \
	src/io/formats/adjacency_list.c \
	src/io/formats/adjacency_matrix.c \
	src/io/formats/dimacs_graph.c \
	src/io/formats/edge_table.c \
	src/io/formats/hmetis.c \
	src/io/formats/matlab_layout.c src/io/formats/matlab_layout.h \
	src/io/formats/matrix_market.c \
	src/io/formats/metis_read.c \
	src/io/formats/pajek.c \
	src/io/formats/readers.h \
	src/io/formats/rudy.c \
	src/io/formats/scotch.c \
	src/io/formats/triangle.c
if HAVE_MATIO
libcore_a_SOURCES += \
	src/io/formats/matlab.c \
	src/io/formats/matlab_check.c \
	src/io/formats/matlab_file.c src/io/formats/matlab_file.h
endif
if HAVE_IGRAPH
libcore_a_SOURCES += \
	src/io/formats/from_igraph.c src/io/formats/from_igraph.h \
	src/io/formats/gml.c \
	src/io/formats/graphml.c \
	src/io/formats/through_igraph.c src/io/formats/through_igraph.h
endif

# io/detect/: which format a file is in.
GROUPED_FILES += \
	src/io/detect/attempt.c src/io/detect/attempt.h \
	src/io/detect/choose_format.c src/io/detect/choose_format.h \
	src/io/detect/format_table.c src/io/detect/format_table.h \
	src/io/detect/graph_read.c \
	src/io/detect/marks.c src/io/detect/marks.h

# io/export/: writing.
GROUPED_FILES += \
	src/io/export/edits_write.c \
	src/io/export/lp_write.c \
	src/io/export/metis_write.c \
	src/io/export/partition_write.c \
	src/io/export/whole_file.c
libcore_a_SOURCES += src/io/export/unnamed_file.c src/io/export/unnamed_file.h
