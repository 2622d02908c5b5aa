#!/bin/bash
# The package's tests, on the build's own library. make check-python runs them after pip.
# shellcheck source=bindings/python/tests/common.sh
source "$GPBOUND_SOURCE/bindings/python/tests/common.sh"
find_python igraph networkx numpy pandas pytest scipy || exit 77
use_package "$GPBOUND_SOURCE/bindings/python"
run_pytest "$GPBOUND_SOURCE/bindings/python/tests" "$@"
