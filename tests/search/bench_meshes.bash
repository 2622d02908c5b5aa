#!/bin/bash
# Compares the search's cuts on Walshaw's graphs with those of KaHIP (kaffpa strong) and of METIS
# (the best of 20). Exits with 1 if they average more than KaHIP's, or if any is above METIS's.
#
# HEURISTIC_TIME is the seconds for each row: 3, or 0 for the default effort, or "look" for a first
# look. SEED is 1. ONLY is a regular expression that picks graphs by file name.
set -euo pipefail
export LC_ALL=C OPENBLAS_NUM_THREADS=1
meshes=$GPBOUND_SHARED/benchmarks/meshes
if [[ ! -f $meshes/values.tsv ]]; then
    echo "no outside data in $GPBOUND_SHARED: set GPBOUND_SHARED" >&2
    exit 2
fi

# A line for each row: FILE PARTS KAHIP METIS CUT SECONDS.
measure() {
    local file parts imbalance kahip metis outcome
    while read -r file _ parts _ imbalance kahip metis; do
        [[ $file =~ ${ONLY:-.} ]] || continue
        outcome=$("$GPBOUND_BUILD/tests/search/cut_alone" "$meshes/$file" "$parts" "$imbalance" \
            "${HEURISTIC_TIME:-3}" "${SEED:-1}")
        echo "${file%%.*} $parts $kahip $metis $outcome"
    done < <(awk -F '\t' 'NR > 1 { print $1, $4, $7, $8 }' "$meshes/values.tsv")
}

measure | awk '
    BEGIN { printf "%-12s %5s %7s %7s %7s %8s\n", "graph", "parts", "KaHIP", "METIS", "cut", "seconds" }
    {
        printf "%-12s %5d %7d %7d %7d %8.2f\n", $1, $2, $3, $4, $5, $6
        kahip += $5 / $3; metis += $5 / $4; above_kahip += $5 > $3; above_metis += $5 > $4
    }
    END {
        if (NR == 0) exit 2
        printf "mean cut over KaHIP'\''s: %.3f, with %d of %d above it\n", kahip / NR, above_kahip, NR
        printf "mean cut over METIS'\''s: %.3f, with %d of %d above it\n", metis / NR, above_metis, NR
        exit kahip > NR || above_metis > 0
    }'
