#!/bin/bash
# Measures gpbound solve --exact. Usage: exact.bash [PART]... ; doc/exact.md describes the parts.
# ONLY, a regular expression, selects rows by name, and LIMIT replaces a part's time limit.
# shellcheck source=bench/common.bash
source "$GPBOUND_SOURCE/bench/common.bash"
exact=$GPBOUND_SHARED/benchmarks/exact

heading() {
    row "" status lower upper nodes seconds "proof MB"
}

# prove NAME GRAPH OPTION...
prove() {
    solve "${@:2}" --exact
    row "$1" "$status" "$lower" "$upper" "$nodes" "$seconds" \
        "$(calculate %.1f "$(wc -c <"$scratch/cert") / 1e6")"
}

part_bisections() {
    has_outside_data benchmarks/johnson && has_outside_data paper/mat || return 0
    local name logs=0
    heading
    for name in G124.08 G124.16 rand20 rand80; do
        if [[ $name == G* ]]; then
            prove $name "$GPBOUND_SHARED/benchmarks/johnson/$name" --parts 2
        else
            fetch $name 100
            prove $name-100 "$scratch/graph" --parts 2
        fi
        logs+=" + log($seconds)"
    done
    echo "geometric mean: $(calculate %.2f "exp(($logs) / 4)") s"
    prove G250.02 "$GPBOUND_SHARED/benchmarks/johnson/G250.02" --parts 2
}

# listed TABLE SECONDS: each row of a table whose first columns are file, n, options and a cut.
listed() {
    has_outside_data benchmarks/exact || return 0
    local file options known rows=0 proved=0
    heading
    while IFS=$'\t' read -r file _ options known _; do
        [[ $file =~ ${ONLY:-.} ]] || continue
        # shellcheck disable=SC2086 # a list of arguments
        prove "${file##*/} ${options##* }" "$exact/$file" $options --time-limit "${LIMIT:-$2}"
        ((lower <= known)) || echo "  the proved bound is above the listed cut, $known"
        ((upper >= known)) || echo "  this partition is better than the listed cut, $known"
        rows=$((rows + 1)) proved=$((proved + (lower == upper)))
    done < <(tail -n +2 "$exact/$1")
    echo "$proved of $rows proved optimal"
}

part_optima() {
    listed optima.tsv 30
}

part_open() {
    listed open.tsv 60
}

part_paper() {
    has_outside_data paper/mat || return 0
    local family option size
    heading
    while read -r family option size _; do
        [[ "$family-100 $size" =~ ${ONLY:-.} ]] || continue
        fetch "$family" 100
        prove "$family-100 $option $size" "$scratch/graph" "$option" "$size" --time-limit "${LIMIT:-60}"
    done < <(strong_rows 100)
}

# A graph whose tree is far larger than any limit below.
hard=("$scratch/graph" --parts 5 --exact)
generate_hard() {
    generate rand --vertices 60 --density 0.8
}

part_threads() {
    local seed apart
    generate_hard
    for seed in 1 2; do
        gpbound solve "${hard[@]}" --seed $seed --time-limit "${LIMIT:-20}" --json --quiet \
            --certificate "$scratch/cert$seed" >"$scratch/alone$seed" &
    done
    wait
    apart=$(jq -s 'map(.nodes / .seconds) | add' "$scratch"/alone[12])
    solve "${hard[@]}" --threads 2 --time-limit "${LIMIT:-20}"
    row "two processes, nodes a second" "$(calculate %.1f "$apart")"
    row "two threads" "$(jq '.nodes / .seconds * 10 | round / 10' "$scratch/out")" \
        "$(jq ".nodes / .seconds / $apart * 100 | round" "$scratch/out")%"
}

part_large() {
    local solving
    generate_hard
    timed gpbound solve "${hard[@]}" --node-limit 10000 --certificate "$scratch/cert" --json --quiet
    solving=$seconds
    row "" seconds MB
    row "$(jq -r '"\(.nodes) nodes, \(.leaves) leaves"' "$scratch/out")" "$seconds" "$megabytes"
    timed gpbound-check "$scratch/cert"
    row "checking $(calculate %.0f "$(wc -c <"$scratch/cert") / 1e6") MB" "$seconds" "$megabytes" \
        "$(calculate %.1f "100 * $seconds / $solving")%"
}

(($# > 0)) || set -- bisections optima
run_parts "$@"
