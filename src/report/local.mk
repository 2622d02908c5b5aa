GROUPED_FILES += \
	src/report/charts.c \
	src/report/drawing.c \
	src/report/figures.h \
	src/report/heat_map.c \
	src/report/labels.c src/report/labels.h \
	src/report/markup.c src/report/markup.h \
	src/report/page.c src/report/page.h \
	src/report/placement.c src/report/placement.h \
	src/report/printable.c src/report/printable.h \
	src/report/report.c \
	src/report/roster.c src/report/roster.h \
	src/report/springs.c src/report/springs.h
