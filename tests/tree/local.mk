TREE_SHELL_TESTS = \
	tests/tree/cluster.sh \
	tests/tree/disk.sh \
	tests/tree/recovery.sh \
	tests/tree/refusals.sh \
	tests/tree/restarts.sh \
	tests/tree/stopping.sh
TESTS += $(TREE_SHELL_TESTS)
EXTRA_DIST += $(TREE_SHELL_TESTS) tests/tree/common.bash tests/tree/threads.bash

# Searches on several threads, under the thread sanitizer.
PHONY_TARGETS += check-threads clean-threads
SANITIZE_THREADS = -g -O1 -fsanitize=thread -Wno-pass-failed
check-threads:
	+$(COPY_SOURCE) && \
	$(CONFIGURE_COPY) CC='$(CLANG)' CFLAGS='$(SANITIZE_THREADS)' && \
	$(MAKE) gpbound gpbound-check tests/core/large.test && \
	OPENBLAS_NUM_THREADS=1 tests/core/large.test 'a_team_does_*' && \
	GPBOUND_SOURCE=$$PWD GPBOUND_BUILD=$$PWD OPENBLAS_NUM_THREADS=1 bash tests/tree/threads.bash

clean-local: clean-threads
clean-threads:
	rm -rf build-check-threads
