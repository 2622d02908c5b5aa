libcore_la_SOURCES += \
	src/io/buffer.c src/io/buffer.h \
	src/io/builder.c src/io/builder.h \
	src/io/decimal.c src/io/decimal.h \
	src/io/decode.c \
	src/io/file.c \
	src/io/formats.c src/io/formats.h \
	src/io/graph_new.c \
	src/io/lines.c \
	src/io/metis.c \
	src/io/metis_write.c \
	src/io/names.c src/io/names.h \
	src/io/pending.c \
	src/io/read.c \
	src/io/reading.c src/io/reading.h \
	src/io/rudy.c \
	src/io/span.c src/io/span.h \
	src/io/table.c src/io/table.h \
	src/io/text.h \
	src/io/weights.c
