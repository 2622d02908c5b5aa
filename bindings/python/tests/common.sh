# shellcheck shell=bash
# For tests that run a Python package on the build's own library and programs, without pip.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
export PYTHONDONTWRITEBYTECODE=1

# find_python MODULE...: sets python. The first on the PATH may not see the system's packages.
find_python() {
    local has_all='import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1:])))'
    for python in ${PYTHON:-python3 /usr/bin/python3}; do
        "$python" -c "$has_all" "$@" 2>/dev/null && return
    done
    echo "this needs a Python with $*"
    return 1
}

# use_package FOLDER: from now on, "import gpbound" finds a copy of the package in FOLDER/src.
use_package() {
    local library=$GPBOUND_BUILD/libgpbound.so
    [[ -e $library ]] || library=$GPBOUND_BUILD/libgpbound.dylib
    # A library with a sanitizer cannot be loaded into a program without it.
    ! grep -Eq '__[at]san_init' "$library" || exit 77
    PYTHONPATH=$(mktemp -d "$scratch/site-XXXXXX")
    export PYTHONPATH
    mkdir -p "$PYTHONPATH/gpbound/native"
    cp "$1"/src/gpbound/*.py "$PYTHONPATH/gpbound"
    ln -s "$library" "$PYTHONPATH/gpbound/native/libgpbound.so"
    ln -s "$GPBOUND_BUILD"/gpbound{,-check} "$PYTHONPATH/gpbound/native"
}

run_pytest() {
    expect 0 "$python" -m pytest --quiet --tb=short -p no:cacheprovider --basetemp "$scratch/tmp" "$@"
}
