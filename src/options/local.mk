GROUPED_FILES += \
	src/options/arguments.c src/options/arguments.h \
	src/options/option_groups.c src/options/option_groups.h \
	src/options/option_numbers.c \
	src/options/posing.c src/options/posing.h
