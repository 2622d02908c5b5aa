#!/bin/bash
# Compares gpbound's cuts with the paper's, and with the best known on the Johnson graphs.
#
#     bench_cuts.bash PUBLISHED.tsv SHARED RESULTS.tsv
#
# Rows that RESULTS.tsv already has are not run again. HEURISTIC, HEURISTIC_TIME and SEED are
# passed to gpbound. ONLY is a regular expression that picks instances by name. BASELINE may name
# the folder of another build, whose cuts are then measured too.
set -euo pipefail
export LC_ALL=C OPENBLAS_NUM_THREADS=1
# shellcheck source=tools/published.bash
source "$(dirname "$0")/../../tools/published.bash"
published=$1 shared=$2 results=$3
if [[ ! -d $shared/paper/mat || ! -d $shared/benchmarks/johnson ]]; then
    echo "no outside data in $shared: set GPBOUND_SHARED" >&2
    exit 2
fi

# A row: name, cut to reach, cut not to exceed, file, and the options of its problem.
instances() {
    local family order option value cut file variable letter
    while read -r family order option value cut; do
        read -r file variable < <(published_graph "$family" "$order")
        [[ $option == --parts ]] && letter=k || letter=W
        printf '%s\t' "$family-$order-$letter$value" "$cut" "$cut" "paper/mat/$file"
        echo "--variable $variable $option $value"
    done < <(published_rows "$published" upper)
    awk -F '\t' -v OFS='\t' 'NR > 1 {
        print $1, $3, $4 < $5 ? $4 : $5, "benchmarks/johnson/" $1, "--parts 2"
    }' "$shared/benchmarks/johnson/values.tsv"
}

summarise() {
    awk -F '\t' 'NR > 1 {
        set = $1 ~ /^GPKC/ ? "GPKC" : $1 ~ /^rand/ ? "rand" : "Johnson"
        rows[set]++
        better[set] += $2 < $3
        equal[set] += $2 == $3
        above[set] += $2 > $4
        change = 100 * ($2 - $3) / $3
        sum[set] += change
        if (rows[set] == 1 || change > worst[set])
            worst[set] = change
    }
    END {
        for (set in rows)
            printf "%s: %d cuts, %d below the target, %d at it, %d above the ceiling; " \
                "mean %+.2f%%, worst %+.2f%%\n", set, rows[set], better[set], equal[set],
                above[set], sum[set] / rows[set], worst[set]
    }' "$results" | sort
}

compare_with_baseline() {
    awk -F '\t' 'NR > 1 && $5 != "" {
        change = 100 * ($2 - $5) / $5
        lower += change < 0
        higher += change > 0
        sum += change
        if (rows++ == 0 || change > worst)
            worst = change
    }
    END {
        if (rows > 0)
            printf "against the baseline: %d lower, %d equal, %d higher; mean %+.3f%%, worst %+.3f%%\n",
                lower, rows - lower - higher, higher, sum / rows, worst
    }' "$results"
}

# cut_by PROGRAM: on the instance in hand.
cut_by() {
    "$1" solve "$shared/$file" "${options[@]}" --heuristic "${HEURISTIC:-search}" \
        --heuristic-time "${HEURISTIC_TIME:-5}" --seed "${SEED:-1}" --json --quiet |
        jq -e .upper_bound
}

[[ -s $results ]] || printf 'instance\tcut\ttarget\tceiling\tbaseline\n' >"$results"
while IFS=$'\t' read -r name target ceiling file problem; do
    if [[ ! $name =~ ${ONLY:-.} ]] || grep -q "^$name"$'\t' "$results"; then
        continue
    fi
    read -ra options <<<"$problem"
    cut=$(cut_by gpbound) baseline=
    [[ -z ${BASELINE-} ]] || baseline=$(cut_by "$BASELINE/gpbound")
    printf '%s\t%s\t%s\t%s\t%s\n' "$name" "$cut" "$target" "$ceiling" "$baseline" | tee -a "$results"
done < <(instances)
summarise
compare_with_baseline
