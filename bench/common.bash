# Sourced by the benchmarks. Every time is of a whole process, on one thread unless an option says
# otherwise, and every certificate is checked.
# shellcheck disable=SC2034 # the benchmarks use what is set here
set -euo pipefail
export PATH=$GPBOUND_BUILD:$GPBOUND_BUILD/bench:$PATH LC_ALL=C
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
declare -A unit_of
# shellcheck source=tools/published.bash
source "$GPBOUND_SOURCE/tools/published.bash"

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
    [[ -v unit_of[$n] ]] || unit_of[$n]=$(OPENBLAS_NUM_THREADS=1 measure unit "$n")
    units=$(calculate %.1f "$seconds / ${unit_of[$n]}")
}

# solve GRAPH OPTION...: also sets n, lower, upper, status, iterations, nodes and units.
solve() {
    timed gpbound solve "$@" --certificate "$scratch/cert" --json --quiet
    read -r n lower upper status iterations nodes < <(
        jq -r '"\(.vertices) \(.lower_bound) \(.upper_bound) \(.status) \(.iterations) \(.nodes)"' \
            "$scratch/out"
    )
    gpbound-check "$scratch/cert" >/dev/null
    [[ -v NO_UNITS ]] || count_units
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

# fetch FAMILY N: puts one of the paper's graphs in scratch/graph.
fetch() {
    local file variable
    read -r file variable < <(published_graph "$1" "$2")
    gpbound export "$GPBOUND_SHARED/paper/mat/$file" --variable "$variable" --to metis --quiet \
        --output "$scratch/graph"
}

# strong_rows N: the rows of strong-bounds.tsv of that order, as
# FAMILY OPTION VALUE PAPER_BOUND MET CUT REFERENCE
strong_rows() {
    awk -F '\t' -v n="$1" '$2 == n {
        print $1, ($3 != "" ? "--parts " $3 : "--capacity " $4), $5, $7, $8, $9
    }' "$GPBOUND_SHARED/paper/strong-bounds.tsv"
}

has_outside_data() {
    [[ -d $GPBOUND_SHARED/$1 ]] || { echo "skipped: there is no $GPBOUND_SHARED/$1" && false; }
}

# Runs the parts that are named, each a function part_NAME.
run_parts() {
    local part
    gpbound --version
    echo "dsyevd of order 500: $(OPENBLAS_NUM_THREADS=1 measure unit 500) s"
    for part; do
        [[ $(type -t "part_$part") == function ]] || { echo "there is no part '$part'" >&2 && exit 2; }
        printf '\n== %s\n' "$part"
        "part_$part"
    done
}
