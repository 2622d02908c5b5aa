#!/bin/bash
# Measures how often and how soon the search reaches the best known cuts. Each run stops at its
# target. Usage: bench_search.bash [open|optima|johnson]... ; exits with 1 if any run misses.
#
# HEURISTIC_TIME (0 is the default effort) and SEEDS override each set's own. ONLY is a regular
# expression that picks instances by file name.
set -euo pipefail
export LC_ALL=C OPENBLAS_NUM_THREADS=1
benchmarks=$GPBOUND_SHARED/benchmarks
if [[ ! -d $benchmarks/exact || ! -d $benchmarks/johnson ]]; then
    echo "no outside data in $GPBOUND_SHARED: set GPBOUND_SHARED" >&2
    exit 2
fi
missed=0

# The instances of a set, as: FILE OPTION VALUE TARGET.
instances() {
    if [[ $1 == johnson ]]; then
        awk -F '\t' 'NR > 1 { print "johnson/" $1, "--parts 2", $3 }' "$benchmarks/johnson/values.tsv"
    else
        awk -F '\t' 'NR > 1 { print "exact/" $1, $3, $4 }' "$benchmarks/exact/$1.tsv"
    fi
}

# measure SET SECONDS SEEDS
measure() {
    local file option value target seed outcome cut seconds verdict runs=0 reached=0
    while read -r file option value target; do
        [[ ${file##*/} =~ ${ONLY:-.} ]] || continue
        for seed in ${SEEDS:-$3}; do
            outcome=$("$GPBOUND_BUILD/tests/search/reach" "$benchmarks/$file" "$option" "$value" \
                "$target" "${HEURISTIC_TIME:-$2}" "$seed")
            read -r cut seconds <<<"$outcome"
            verdict=MISSED runs=$((runs + 1))
            if [[ $cut != none ]] && ((cut <= target)); then
                verdict=reached reached=$((reached + 1))
            fi
            printf '%-46s seed %s  target %8s  cut %8s  %6s s  %s\n' \
                "${file##*/} $option $value" "$seed" "$target" "$cut" "$seconds" "$verdict"
        done
    done < <(instances "$1")
    echo "$1: $reached of $runs reached"
    missed=$((missed + runs - reached))
}

(($# > 0)) || set -- open optima johnson
for part; do
    case $part in
    open) measure open 2 '1 2 3' ;;
    optima | johnson) measure "$part" 5 1 ;;
    *) echo "there is no set '$part'" >&2 && exit 2 ;;
    esac
done
((missed == 0))
