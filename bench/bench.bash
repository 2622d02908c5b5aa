#!/bin/bash
# Measures gpbound. Usage: bench.bash [PART]... ; doc/performance.md describes the parts.
# Every time is of a whole process on one thread, and every certificate is checked.
set -euo pipefail
export PATH=$GPBOUND_BUILD:$GPBOUND_BUILD/bench:$PATH LC_ALL=C OPENBLAS_NUM_THREADS=1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
declare -A unit_of

# timed COMMAND...: sets seconds and megabytes, and leaves the output in scratch/out.
timed() {
    local code=0
    measure run "$scratch/time" "$@" >"$scratch/out" </dev/null || code=$?
    read -r seconds megabytes <"$scratch/time"
    return $code
}

calculate() {
    awk "BEGIN { printf \"$1\", $2 }"
}

# Sets units from seconds, for order n.
count_units() {
    [[ -v unit_of[$n] ]] || unit_of[$n]=$(measure unit "$n")
    units=$(calculate %.1f "$seconds / ${unit_of[$n]}")
}

# solve GRAPH OPTION...: also sets n, lower, upper, status, iterations and units.
solve() {
    timed gpbound solve "$@" --certificate "$scratch/cert" --json --quiet
    read -r n lower upper status iterations < <(
        jq -r '"\(.vertices) \(.lower_bound) \(.upper_bound) \(.status) \(.iterations)"' \
            "$scratch/out"
    )
    gpbound-check "$scratch/cert" >/dev/null
    count_units
}

row() {
    printf '%-34s' "$1"
    shift
    printf ' %14s' "$@"
    echo
}

generate() {
    gpbound generate "$@" --quiet --output "$scratch/graph"
}

has_outside_data() {
    [[ -d $GPBOUND_SHARED/$1 ]] || { echo "skipped: there is no $GPBOUND_SHARED/$1" && false; }
}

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

# published QUANTITY PATTERN: the rows whose "family-n" matches, as: family n option size figure.
# Of two entries for one instance, the larger counts.
published() {
    awk -F '\t' -v quantity="$1" -v pattern="$2" '$5 == quantity && ($1 "-" $2) ~ pattern {
        key = $1 " " $2 " " ($3 != "" ? "--parts " $3 : "--capacity " $4)
        if (!(key in figure))
            order[++count] = key
        if ($6 + 0 > figure[key] + 0)
            figure[key] = $6
    }
    END { for (i = 1; i <= count; i++) print order[i], figure[order[i]] }' \
        "$GPBOUND_SOURCE/data/published.tsv"
}

# Puts one of the paper's graphs in scratch/graph.
fetch() {
    local file=Keq_rand_p0.${1: -2}.mat variable=A$2
    [[ $1 == rand* ]] || file=GPKCrandRound_p${1: -2}.mat variable=GPKC_data$2
    gpbound export "$GPBOUND_SHARED/paper/mat/$file" --variable "$variable" --to metis --quiet \
        --output "$scratch/graph"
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
        done < <(published dnn "^$set\$")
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
    done < <(published "$1" "${ONLY:-.}") | tee "$scratch/rows"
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

part_scale() {
    local order solving
    row "" status gap seconds MB "check seconds" "check MB" "certificate MB"
    for order in ${ORDERS:-400 1000 4000}; do
        generate rand --vertices "$order" --density 0.8
        timed gpbound solve "$scratch/graph" --parts 10 --certificate "$scratch/cert" --json --quiet
        read -ra solving < <(jq -r '"\(.status) \(.gap * 1e4 | ceil / 100)%"' "$scratch/out")
        solving+=("$seconds" "$megabytes")
        timed gpbound-check "$scratch/cert"
        row "rand80, n = $order, 10 parts" "${solving[@]}" "$seconds" "$megabytes" \
            "$(calculate %.1f "$(wc -c <"$scratch/cert") / 1e6")"
    done
}

(($# > 0)) || set -- compare units
gpbound --version
for part; do
    [[ $(type -t "part_$part") == function ]] || { echo "there is no part '$part'" >&2 && exit 2; }
    printf '\n== %s\n' "$part"
    "part_$part"
done
