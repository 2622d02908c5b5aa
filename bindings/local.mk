octavedir = $(pkgdatadir)/octave
dist_octave_DATA = bindings/octave/gpbound.m bindings/octave/gpbound_check.m
octaveprivatedir = $(octavedir)/private
dist_octaveprivate_DATA = \
	bindings/octave/private/arrays_as_text.m \
	bindings/octave/private/decimal_rows.m \
	bindings/octave/private/home_expanded.m \
	bindings/octave/private/program_word.m \
	bindings/octave/private/raise_failure.m \
	bindings/octave/private/read_result.m \
	bindings/octave/private/run_line.m \
	bindings/octave/private/scratch_folder.m \
	bindings/octave/private/shell_word.m \
	bindings/octave/private/with_exact.m \
	bindings/octave/private/write_matrix.m \
	bindings/octave/private/write_text.m

TESTS += bindings/octave/tests/octave.sh
EXTRA_DIST += bindings/octave/tests/octave.sh bindings/octave/tests/test_gpbound.m

TESTS += bindings/python/tests/python.sh

# pip installs the Python package. Its files are named one by one, to leave out what pip builds.
EXTRA_DIST += \
	bindings/python/.flake8 \
	bindings/python/check.sh \
	bindings/python/pyproject.toml \
	bindings/python/setup.py \
	bindings/python/src/gpbound/__init__.py \
	bindings/python/src/gpbound/__main__.py \
	bindings/python/src/gpbound/_attributes.py \
	bindings/python/src/gpbound/_audit.py \
	bindings/python/src/gpbound/_c.py \
	bindings/python/src/gpbound/_checker.py \
	bindings/python/src/gpbound/_edges.py \
	bindings/python/src/gpbound/_errors.py \
	bindings/python/src/gpbound/_files.py \
	bindings/python/src/gpbound/_frames.py \
	bindings/python/src/gpbound/_instance.py \
	bindings/python/src/gpbound/_matrices.py \
	bindings/python/src/gpbound/_merge.py \
	bindings/python/src/gpbound/_monitor.py \
	bindings/python/src/gpbound/_networks.py \
	bindings/python/src/gpbound/_numbers.py \
	bindings/python/src/gpbound/_options.py \
	bindings/python/src/gpbound/_partitions.py \
	bindings/python/src/gpbound/_posing.py \
	bindings/python/src/gpbound/_progress.py \
	bindings/python/src/gpbound/_result.py \
	bindings/python/src/gpbound/_run.py \
	bindings/python/src/gpbound/_signals.py \
	bindings/python/src/gpbound/_solve.py \
	bindings/python/src/gpbound/_table.py \
	bindings/python/src/gpbound/py.typed \
	bindings/python/tests/common.sh \
	bindings/python/tests/conftest.py \
	bindings/python/tests/python.sh \
	bindings/python/tests/test_command.py \
	bindings/python/tests/test_graphs.py \
	bindings/python/tests/test_header.py \
	bindings/python/tests/test_objectives.py \
	bindings/python/tests/test_one_answer.py \
	bindings/python/tests/test_package.py \
	bindings/python/tests/test_results.py \
	bindings/python/tests/test_running.py \
	bindings/python/tests/test_tables.py

# Not a part of make check, since it compiles the library twice. It needs a git checkout.
PHONY_TARGETS += check-python
check-python: gpbound$(EXEEXT)
	unset MAKEFLAGS; GPBOUND_SOURCE='$(abs_srcdir)' GPBOUND_BUILD='$(abs_builddir)' \
		bash '$(srcdir)/bindings/python/check.sh'
