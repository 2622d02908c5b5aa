#!/bin/bash
# Reruns the paper's experiments with --method paper, and checks every certificate.
# Usage: check_method.bash [published|optima|large]... ; ROWS is a regular expression that picks
# rows by their label, such as "rand80-100 .* met".
set -u -o pipefail
export LC_ALL=C OPENBLAS_NUM_THREADS=1
# shellcheck source=tools/published.bash
source "$GPBOUND_SOURCE/tools/published.bash"
paper=$GPBOUND_SHARED/paper
if [ ! -d "$paper/graphs" ]; then
    echo "the paper's instances are not in $paper; set GPBOUND_SHARED" >&2
    exit 2
fi
scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
passed=0
failed=0
meter=(env)

# solve GRAPH OPTION VALUE RELAXATION [OPTION]...: leaves the result in scratch.
solve() {
    local graph=$1 option=$2 value=$3 relaxation=$4
    shift 4
    "${meter[@]}" "$GPBOUND_BUILD/gpbound" solve "$paper/graphs/$graph.graph" "$option" "$value" \
        --relaxation "$relaxation" --method paper --heuristic none --json --quiet \
        --certificate "$scratch/cert" "$@" >"$scratch/result" &&
        "$GPBOUND_BUILD/gpbound-check" "$scratch/cert" >/dev/null
}

# judge CONDITION FIGURE GRAPH OPTION VALUE RELAXATION [OPTION]...: CONDITION is a jq expression.
judge() {
    local condition=$1 figure=$2 label="$3 $4 $5 $6"
    shift 2
    [[ $label =~ ${ROWS:-.} ]] || return 0
    : >"$scratch/kilobytes"
    if solve "$@" && jq -e --argjson figure "$figure" --slurpfile kilobytes "$scratch/kilobytes" \
        "$condition" "$scratch/result" >/dev/null; then
        passed=$((passed + 1))
        printf 'ok     '
    else
        failed=$((failed + 1))
        printf 'FAILED '
    fi
    echo "$label: figure $figure, $(jq -r '"proved \(.lower_bound), value \(.relaxation_value), " +
        "\(.status) in \(.iterations) iterations"' "$scratch/result")"
    sed 's/.*/       peak memory & kB/' "$scratch/kilobytes"
}

# judge_table TABLE QUANTITY CONDITION [OPTION]...: the rows with n = 100 and 200.
judge_table() {
    local family order option value figure
    while read -r family order option value figure; do
        judge "$3" "$figure" "$family-$order" "$option" "$value" "$2" "${@:4}"
    done < <(published_rows "$paper/$1" "$2" '-[12]00$')
}

[ $# -gt 0 ] || set -- published optima large
# shellcheck disable=SC2016 # the variables in the conditions are jq's
for part in "$@"; do
    case $part in
    published)
        judge_table published.tsv dnn '.lower_bound >= $figure * (1 - 1e-4)'
        judge_table published.tsv met '.lower_bound >= $figure * (1 - 5e-4)'
        ;;
    optima)
        for relaxation in sdp dnn; do
            judge_table optima.tsv $relaxation '(.relaxation_value / $figure - 1 | fabs) <= 1e-5' \
                --tolerance 1e-7
        done
        ;;
    large)
        meter=(env time -f %M -o "$scratch/kilobytes") # GNU time
        judge '.lower_bound >= $figure and .iterations <= 150 and $kilobytes[0] * 1024 <= 400e6' \
            17302697 rand80-1000 --parts 10 dnn
        judge '.lower_bound >= $figure' 4072858 GPKCrand80-500 --capacity 26965 dnn
        ;;
    *)
        echo "unknown part $part" >&2
        exit 2
        ;;
    esac
done
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
