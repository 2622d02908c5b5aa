#!/bin/bash
# make check-python: lints the package, installs it outside the checkout from a git URL and from a
# wheel, and runs its tests in each installation. Each installation compiles the library.
# shellcheck source=bindings/python/tests/common.sh
source "$GPBOUND_SOURCE/bindings/python/tests/common.sh"
package=$GPBOUND_SOURCE/bindings/python
export PIP_DISABLE_PIP_VERSION_CHECK=1 OPENBLAS_NUM_THREADS=1
unset PYTHONPATH LC_ALL
find_python flake8 igraph mypy networkx numpy pandas pip pytest scipy setuptools wheel || exit 2

echo "flake8 and mypy"
(cd "$package" && "$python" -m flake8 . && "$python" -m mypy --cache-dir "$scratch/mypy")

# install_and_test NAME WHAT: in a new environment, which has only the system's packages.
install_and_test() {
    echo "installing from $2"
    "$python" -m venv --system-site-packages --without-pip "$1"
    "$1/bin/python" -m pip install --quiet --no-index --no-build-isolation --ignore-installed "$2"
    "$1/bin/python" -c 'import gpbound, sys; assert gpbound.__file__.startswith(sys.prefix)'
    expect 0 "$1/bin/gpbound" audit "$GPBOUND_SOURCE/data/grid-4x5.graph" --parts 2 --claim 5 \
        --certificate "$1.cert"
    expect 0 "$1/bin/gpbound-check" "$1.cert"
    "$1/bin/python" -m pytest --quiet -p no:cacheprovider tests/tests
}

mkdir tests
cp -R "$package"/{tests,pyproject.toml} tests/
install_and_test from-git "git+file://$GPBOUND_SOURCE#subdirectory=bindings/python"

# The wheel is made from a source distribution, as python -m build makes it.
git clone --quiet "$GPBOUND_SOURCE" clone
(cd clone/bindings/python &&
    "$python" -c "from setuptools.build_meta import build_sdist; build_sdist('$scratch')" >/dev/null)
rm -rf clone
"$python" -m pip wheel --quiet --no-index --no-build-isolation --no-cache-dir gpbound-*.tar.gz
install_and_test from-wheel gpbound-*-py3-none-*.whl
