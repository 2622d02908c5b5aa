#!/bin/bash
# Measures the flows. Usage: flows.bash [PART]... ; doc/flows.md describes the parts. ONLY, a regular
# expression, selects rows by name. LIMIT replaces the time limit, and THREADS the number of threads.
# shellcheck source=bench/common.bash
source "$GPBOUND_SOURCE/bench/common.bash"
data=$GPBOUND_SHARED/benchmarks NO_UNITS=

# Solves, and then also sets took, memory, size and checking.
solve_and_time_check() {
    solve "$@"
    took=$seconds memory=$megabytes size=$(calculate %.0f "$(wc -c <"$scratch/cert") / 1e6")
    timed gpbound-check "$scratch/cert"
    checking=$seconds
}

part_table() {
    has_outside_data benchmarks/meshes || return 0
    local file options reference kahip metis name rows=0 bounds=0 cuts=0
    row "" bound "% of reference" cut "KaHIP's" "METIS's" seconds "to check" "proof, MB"
    while IFS=, read -r file options reference kahip metis; do
        name="${file%%.*} ${options% --imbalance*}"
        [[ $name =~ ${ONLY-} ]] || continue
        # shellcheck disable=SC2086 # the options are words
        solve_and_time_check "$data/meshes/$file" $options --time-limit "${LIMIT:-10}" \
            --threads "${THREADS:-1}"
        ((lower <= reference)) || { echo "$name: the bound is above a known cut" && exit 1; }
        row "$name" "$lower" "$(calculate %.1f "100 * $lower / $reference")" "$upper" "$kahip" \
            "$metis" "$took" "$checking" "$size"
        rows=$((rows + 1)) bounds+=" + $lower / $reference" cuts+=" + $upper / $kahip"
    done < <(awk -F '\t' -v OFS=, 'NR > 1 { print $1, $4, $5, $7, $8 }' "$data/meshes/values.tsv")
    echo "the bounds average $(calculate %.1f "100 * ($bounds) / $rows")% of the reference cuts," \
        "and the cuts $(calculate %.1f "100 * ($cuts) / $rows")% of KaHIP's"
}

part_exact() {
    has_outside_data benchmarks/meshes || return 0
    local file
    row "" status lower upper nodes seconds "proof, MB"
    for file in "$data"/johnson/U1000.10 "$data"/meshes/{add32,uk,3elt}.graph.gz; do
        [[ $file =~ ${ONLY-} ]] || continue
        solve_and_time_check "$file" --parts 2 --exact --time-limit "${LIMIT:-30}" \
            --threads "${THREADS:-1}"
        row "${file##*/}" "$status" "$lower" "$upper" "$nodes" "$took" "$size"
    done
}

# Squares of a sixteenth cut 6 edges for each row.
part_grids() {
    local rows
    row "16 parts" bound cut "squares' cut" seconds "memory, MB" "to check" "proof, MB"
    for rows in 100 316 1000; do
        [[ $rows =~ ${ONLY-} ]] || continue
        generate grid --rows "$rows" --vertices $((rows * rows))
        solve_and_time_check "$scratch/graph" --parts 16 --imbalance 3 --threads "${THREADS:-2}" \
            --time-limit "${LIMIT:-$(calculate %.1f "120 * ($rows / 1000) ^ 2")}"
        row "$rows x $rows" "$lower" "$upper" $((6 * rows)) "$took" "$memory" "$checking" "$size"
    done
}

(($# > 0)) || set -- table exact grids
run_parts "$@"
