#!/bin/bash
# Measures gpbound. Usage: bench.bash [PART]... ; doc/performance.md describes the parts.
# shellcheck source=bench/common.bash
source "$GPBOUND_SOURCE/bench/common.bash"

# An interior-point method has a row for each sign constraint, so only small graphs fit.
compare_with_csdp() {
    if ((n > 70)) || ! type -P csdp >/dev/null; then
        return 0
    fi
    gpbound export "$scratch/graph" --parts "$1" --to sdpa --quiet --output "$scratch/sdpa"
    timed csdp "$scratch/sdpa" || (($? == 3)) # 3 is a solution of reduced accuracy
    count_units
    row "  CSDP (estimate)" "$(awk '/^Primal objective/ { printf "%.1f", -$4 }' "$scratch/out")" \
        - "$seconds" "$units"
}

compare_with_metis() {
    type -P gpmetis >/dev/null || return 0
    timed gpmetis -ptype=rb -ufactor=1 -ncuts=50 "$scratch/graph" "$1"
    count_units
    local cut
    cut=$(sed -n 's/.*Edgecut: \([0-9]*\).*/\1/p' "$scratch/out")
    [[ $(sort -n "$scratch/graph.part.$1" | uniq -c | awk '{ print $1 }' | uniq | wc -l) == 1 ]] ||
        cut="$cut (uneven)"
    row "  gpmetis, best of 50" - "$cut" "$seconds" "$units"
}

part_compare() {
    local parts family method
    row "" lower upper seconds units
    while read -r parts family; do
        # shellcheck disable=SC2086 # a list of arguments
        generate $family
        echo "$family, $parts parts"
        for method in fast paper; do
            solve "$scratch/graph" --parts "$parts" --method $method --heuristic none
            row "  --method $method" "$lower" - "$seconds" "$units"
        done
        compare_with_csdp "$parts"
        solve "$scratch/graph" --parts "$parts"
        row "  defaults, with the search" "$lower" "$upper" "$seconds" "$units"
        compare_with_metis "$parts"
    done <<'END'
5 rand --vertices 60 --density 0.8
10 rand --vertices 400 --density 0.8
4 G --vertices 400 --degree 10
END
}

part_units() {
    has_outside_data paper/mat || return 0
    local set family order option size figure logs count
    row "" status iterations seconds units
    for set in rand80-1000 GPKCrand80-500; do
        logs=0 count=0
        while read -r family order option size figure; do
            fetch "$family" "$order"
            solve "$scratch/graph" "$option" "$size" --heuristic none \
                --stop-at "$(calculate %.4f "$figure * (1 - 1e-5)")"
            row "$set $option $size" "$status" "$iterations" "$seconds" "$units"
            logs+=" + log($units)" count=$((count + 1))
        done < <(published_rows "$GPBOUND_SOURCE/data/published.tsv" dnn "^$set\$")
        echo "$set: geometric mean $(calculate %.1f "exp(($logs) / $count)") units of ${unit_of[$n]} s"
    done
}

# sweep RELAXATION: default settings on every row with a published bound, or those in ONLY.
sweep() {
    has_outside_data paper/mat || return 0
    local family order option size figure
    row "" status iterations seconds "proved/paper-1"
    while read -r family order option size figure; do
        fetch "$family" "$order"
        solve "$scratch/graph" "$option" "$size" --relaxation "$1" --heuristic none
        row "$family-$order $option $size" "$status" "$iterations" "$seconds" \
            "$(calculate %.2e "$lower / $figure - 1")"
    done < <(published_rows "$GPBOUND_SOURCE/data/published.tsv" "$1" "${ONLY:-.}") | tee "$scratch/rows"
    awk '{ converged += $4 == "converged"; seconds += $6; if (NR == 1 || $7 < least) least = $7 }
        END { printf "%d of %d converged in %.0f s; the least excess is %s\n", converged, NR,
            seconds, least }' "$scratch/rows"
}

part_dnn() {
    sweep dnn
}

part_met() {
    sweep met
}

# johnson PATTERN RELAXATION PARTS...
johnson() {
    has_outside_data benchmarks/johnson || return 0
    local file parts
    row "" status iterations seconds lower
    for file in "$GPBOUND_SHARED"/benchmarks/johnson/[GU]*; do
        [[ ${file##*/} =~ $1 ]] || continue
        for parts in "${@:3}"; do
            solve "$file" --parts "$parts" --relaxation "$2" --heuristic none
            row "${file##*/} --parts $parts" "$status" "$iterations" "$seconds" "$lower"
        done
    done
}

part_johnson() {
    johnson "${ONLY:-.}" dnn 2 4 5
}

part_johnson-met() {
    johnson '124|250' met 2
}

# scale_row LABEL FOLDER: solves and checks scratch/graph with the programs in that folder.
scale_row() {
    local solving threads=()
    [[ $2 != "$GPBOUND_BUILD" ]] || threads=(--threads "${THREADS:-1}")
    timed "$2/gpbound" solve "$scratch/graph" --parts 10 --certificate "$scratch/cert" --json --quiet \
        "${threads[@]}"
    read -ra solving < <(jq -r '"\(.status) \(.gap * 1e4 | ceil / 100)%"' "$scratch/out")
    solving+=("$seconds" "$megabytes")
    total=$seconds
    timed "$2/gpbound-check" "$scratch/cert"
    total=$(calculate %.3f "$total + $seconds")
    row "$1" "${solving[@]}" "$seconds" "$megabytes" \
        "$(calculate %.1f "$(wc -c <"$scratch/cert") / 1e6")"
}

# BASELINE may name the folder of another build to compare with.
part_scale() {
    local order total ours
    row "" status gap seconds MB "check seconds" "check MB" "certificate MB"
    for order in ${ORDERS:-400 1000 4000}; do
        generate rand --vertices "$order" --density 0.8
        scale_row "rand80, n = $order, 10 parts" "$GPBOUND_BUILD"
        if [[ -n ${BASELINE-} ]]; then
            ours=$total
            scale_row "  the baseline" "$BASELINE"
            echo "  this build takes $(calculate %.0f "100 * $ours / $total")% of the baseline's time"
        fi
    done
}

# closure N SECONDS: the share of the gap from the DNN+MET bound to the best cut that the cuts close.
closure() {
    local family option size paper met cut reference
    row "" paper met cuts "best cut" "closed %" "over reference"
    while read -r family option size paper met cut reference; do
        fetch "$family" "$1"
        solve "$scratch/graph" "$option" "$size" --relaxation cuts --heuristic none --time-limit "$2"
        row "$family-$1 $option $size" "$paper" "$met" "$lower" "$cut" \
            "$(calculate %.1f "100 * ($lower - $met) / ($cut - $met)")" \
            "$(calculate %.1f "100 * ($lower - $reference) / ($cut - $met)")"
    done < <(strong_rows "$1") | tee "$scratch/rows"
    awk '{ sum += ($6 - $5) / ($7 - $5) } END { printf "mean: %.1f%%\n", 100 * sum / NR }' "$scratch/rows"
}

part_cuts() {
    has_outside_data paper/mat || return 0
    local parts
    closure 100 5
    closure 200 20
    fetch rand80 100
    for parts in 2 4; do
        solve "$scratch/graph" --parts $parts --imbalance 4 --relaxation cuts
        row "rand80-100 --parts $parts --imbalance 4" "$lower" "$upper" "$seconds s"
    done
}

part_cuts-default() {
    has_outside_data paper/mat || return 0
    local family option size met
    row "" met cuts seconds
    while read -r family option size _ met _; do
        fetch "$family" 100
        solve "$scratch/graph" "$option" "$size" --relaxation cuts
        row "$family-100 $option $size" "$met" "$lower" "$seconds"
    done < <(strong_rows 100)
}

part_cuts-large() {
    local family dnn
    row "" dnn "cuts in 60 s" cut MB
    while read -r family; do
        # shellcheck disable=SC2086 # a list of arguments
        generate $family
        solve "$scratch/graph" --parts 4 --heuristic none
        dnn=$lower
        solve "$scratch/graph" --parts 4 --relaxation cuts --time-limit 60
        row "${family//--}" "$dnn" "$lower" "$upper" "$megabytes"
    done <<'END'
rand --vertices 500 --density 0.8
rand --vertices 1000 --density 0.8
G --vertices 500 --degree 5
G --vertices 1000 --degree 5
END
}

# The paper's best lower bound on each of its instances, and what the cuts prove in n / 100 seconds,
# or 2 if that is more.
part_raise() {
    has_outside_data paper/mat || return 0
    local family order option size figure limit
    printf 'family\tn\toption\tsize\tpublished\tproved\traised_percent\tseconds\n'
    while read -r family order option size figure; do
        fetch "$family" "$order"
        limit=$((order < 200 ? 2 : order / 100))
        solve "$scratch/graph" "$option" "$size" --relaxation cuts --heuristic none --time-limit $limit
        printf '%s\t' "$family" "$order" "${option#--}" "$size" "$figure" "$lower" \
            "$(calculate %.3f "100 * ($lower / $figure - 1)")"
        echo $limit
    done < <(published_rows <(sed 's/\tmet\t/\tdnn\t/' "$GPBOUND_SOURCE/data/published.tsv") dnn "${ONLY:-.}")
}

# Makes five edges of rand20-100 a million times as heavy.
part_heavy() {
    has_outside_data paper/mat || return 0
    local parts factor
    fetch rand20 100
    row "" iterations lower estimate
    for parts in 2 5 20; do
        for factor in 1 1000000; do
            awk -v factor=$factor '/^%/ || !row++ { next } { for (k = 1; k < NF; k += 2) if ($k > row - 1)
                printf "%d %d %d\n", row - 1, $k, $(k + 1) * (++edge % 190 ? 1 : factor) }' \
                "$scratch/graph" >"$scratch/edges"
            solve "$scratch/edges" --format edgelist --parts $parts --heuristic none
            row "$parts parts, five edges x $factor" "$iterations" "$lower" \
                "$(jq .relaxation_value "$scratch/out" | cut -c 1-9)"
        done
    done
}

# Vertex weights at 0% imbalance: how far the default effort's cut is above that of a long search.
part_tight() {
    local order parts quick
    row "" default "3 seconds" "above, %"
    for order in 60 150 400; do
        for parts in 2 5 10; do
            generate GPKCrand --vertices $order --density 0.2
            solve "$scratch/graph" --parts $parts
            quick=$upper
            solve "$scratch/graph" --parts $parts --heuristic-time 3
            row "GPKCrand20, n = $order, $parts parts" "$quick" "$upper" \
                "$(calculate %.2f "100 * ($quick / $upper - 1)")"
        done
    done
}

part_sparse() {
    has_outside_data benchmarks/johnson || return 0
    solve "$GPBOUND_SHARED/benchmarks/johnson/U500.05" --parts 2 --relaxation met
    row "U500.05 --parts 2, met" "$status" "$lower" "$upper" "$seconds s"
}

# on_time LIMIT OPTION...: one row, which fails the benchmark if the run was late. `reading` is the
# time that the graph takes to read.
on_time() {
    local limit=$1 allowed
    shift
    timed gpbound solve "$scratch/graph" --parts 4 --time-limit "$limit" "$@" \
        --certificate "$scratch/cert" --json --quiet
    allowed=$(calculate %.2f "1.2 * $limit + 0.5 + ($reading > $limit ? $reading - $limit : 0)")
    row "$kind, n = $order ${*//--}" "$limit" "$seconds" "$allowed" \
        "$(jq -r '"\(.iterations) \(.seconds_needed // 0 | ceil)"' "$scratch/out")"
    gpbound-check "$scratch/cert" >/dev/null
    late=$((late + $(calculate %d "($seconds > $allowed)")))
}

part_time-limit() {
    local order kind limit reading late=0
    row "" limit seconds allowed "steps, needs"
    for order in ${ORDERS:-100 500 1000 2500 6000}; do
        for kind in ${KINDS:-G rand}; do
            if [[ $kind == G ]]; then
                generate G --vertices "$order" --degree 10
            else
                generate rand --vertices "$order" --density 0.5
            fi
            # Too many parts: this only reads the graph.
            timed gpbound solve "$scratch/graph" --parts $((order + 1)) --quiet 2>/dev/null || true
            reading=$seconds
            for limit in ${LIMITS:-0.5 4}; do
                on_time "$limit" --relaxation dnn
                on_time "$limit" --relaxation met
                on_time "$limit" --relaxation cuts
                on_time "$limit" --heuristic hyp
                on_time "$limit" --method paper
                on_time "$limit" --method paper --relaxation met --heuristic vc
                on_time "$limit" --exact
            done
        done
    done
    echo "$late runs were late"
    ((late == 0))
}

(($# > 0)) || set -- compare units
run_parts "$@"
