#!/bin/bash
# Usage: select_blas.bash netlib|openblas COMMAND...
# Runs the command with that BLAS and LAPACK, as Debian lays them out, after showing that ./gpbound
# loads them. Elsewhere, name their folders in BLAS_PATH.
set -euo pipefail
wanted=$1
shift
folder=/usr/lib/$(${CC:-cc} -print-multiarch)
if [[ $wanted == netlib ]]; then
    folders=("$folder/blas" "$folder/lapack")
else
    folders=("$folder"/openblas-{serial,pthread,openmp})
fi
LD_LIBRARY_PATH=${BLAS_PATH:-$(IFS=: && echo "${folders[*]}")}${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
export LD_LIBRARY_PATH

loaded=$(ldd ./gpbound | awk '$1 ~ /^lib(open)?(blas|lapack)\./ { print $3 }' | xargs -r realpath)
report() {
    ./gpbound --version | grep BLAS
    printf 'Loaded:\n%s\n' "$loaded"
}
report
case $wanted,$loaded in
netlib,*openblas* | netlib,) found=no ;;
netlib,*/blas/* | openblas,*openblas*) found=yes ;;
*) found=${BLAS_PATH:+yes} ;;
esac
if [[ $found != yes ]]; then
    echo "that is not $wanted; install it, or name its folders in BLAS_PATH" >&2
    exit 1
fi
"$@"
report
