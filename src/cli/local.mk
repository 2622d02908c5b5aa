# What gpbound shares with the other programs that take a graph and a problem.
noinst_LIBRARIES += libcli.a
libcli_a_SOURCES = src/cli/threads.c src/cli/threads.h
nodist_libcli_a_SOURCES = units/cli.c
GROUPED_FILES += \
	src/cli/console.c src/cli/console.h \
	src/cli/ending.c src/cli/ending.h \
	src/cli/progress_line.c src/cli/progress_line.h \
	src/cli/destination.c src/cli/destination.h \
	src/cli/instance.c src/cli/instance.h \
	src/cli/json.c src/cli/json.h \
	src/cli/monitor.c src/cli/monitor.h \
	src/cli/options.c src/cli/options.h

bin_PROGRAMS += gpbound
gpbound_LDADD = libcli.a libcore.a $(CORE_NEEDS)
gpbound_SOURCES = \
	src/cli/commands.h src/cli/main.c \
	src/cli/export_command.c src/cli/generate_command.c src/cli/merge_command.c \
	src/cli/sdp_command.c src/cli/solve_command.c \
	src/cli/run.c src/cli/run.h src/cli/run_files.c src/cli/run_print.c

include src/cli/audit/local.mk
