#!/bin/bash
# A sample of `make check-paper-method`: one published bound for each problem, and one with MET.
# shellcheck source=tests/paper/common.bash
source "$GPBOUND_SOURCE/tests/paper/common.bash"
need_shared paper/graphs
need jq

ROWS='^(rand80-100 --parts 5 (dnn|met)|GPKCrand20-100 --capacity 3082 dnn)$' \
    expect 0 bash "$GPBOUND_SOURCE/tests/paper/check_method.bash" published
holds out '^3 passed'
