#!/bin/bash
# Draws the pictures of the manual: figures.sh SOURCE, where SOURCE is the top of the source tree.
set -euo pipefail
export OPENBLAS_NUM_THREADS=1
top=$(cd "$1" && pwd)
if ! command -v gnuplot >/dev/null; then
    echo "make figures needs gnuplot: ./bootstrap packages figures" >&2
    exit 2
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

solve() {
    gpbound solve "$top/data/$1.graph" "${@:2}" >/dev/null
}

for parts in 2 5 10 20; do
    solve rand80-100 --parts $parts --method paper --heuristic none --tolerance 1e-6 \
        --trace bounds-$parts.csv
    for heuristic in vc hyp anneal search; do
        solve rand80-100 --parts $parts --heuristic $heuristic --heuristic-time 1 \
            --trace $heuristic-$parts.csv
    done
done
solve u-60 --parts 4 --tolerance 1e-5 --matrix geometric.txt
solve rand80-100 --parts 5 --tolerance 1e-5 --matrix random.txt

gnuplot "$top/tools/figures.gp"
cp ./*.png "$top/doc/figures/"
