#!/bin/bash
# Measures the other objectives and the constraints. Usage: objectives.bash [PART]... ;
# doc/objectives.md describes the parts. ONLY, a regular expression, selects rows by name, and LIMIT
# replaces the time limit. It fails if a result contradicts a listed value.
# shellcheck source=bench/common.bash
source "$GPBOUND_SOURCE/bench/common.bash"
data=$GPBOUND_SHARED/benchmarks NO_UNITS=

# proved FOLDER OBJECTIVE SLACK: standard input has a file, the least and the most that its optimum
# is known to be, and perhaps options. A listed value may be off by the slack.
proved() {
    local file least most options rows=0 optimal=0 total=0
    row "" status lower upper nodes seconds
    while read -r file least most options; do
        [[ $file =~ ${ONLY-} ]] || continue
        # shellcheck disable=SC2086 # the options are words
        solve "$data/$1/$file" --objective "$2" $options --exact --time-limit "${LIMIT:-20}"
        row "${file%.*.gz}" "$status" "$lower" "$upper" "$nodes" "$seconds"
        [[ $(calculate %d "($lower <= $most + $3 && $upper >= $least - $3)") == 1 ]] ||
            { echo "$file contradicts the listed value" && exit 1; }
        rows=$((rows + 1))
        total+=" + $seconds"
        [[ $status != optimal ]] || optimal=$((optimal + 1))
    done
    echo "$optimal of $rows proved, in $(calculate %.0f "$total") s"
}

part_editing() {
    has_outside_data benchmarks/cluster-editing || return 0
    awk 'NR > 1 { print $1, $3, $4 }' "$data/cluster-editing/values.tsv" |
        proved cluster-editing cluster-editing 0
}

part_max-cut() {
    has_outside_data benchmarks/max-cut || return 0
    awk -F '\t' -v set="${SET:-dense}" '$4 == set { print $1, $5, $5, "--parts", $3 }' \
        "$data/max-cut/values.tsv" | proved max-cut max-cut 0
}

# The table has seven digits, and is sure of the optimum only where it says "proved".
part_modularity() {
    has_outside_data benchmarks/modularity || return 0
    awk -F '\t' -v most="${ORDER:-115}" 'NR > 1 && $2 <= most {
        print $1, $3, ($4 ~ /^proved/ ? $3 : 1) }' "$data/modularity/values.tsv" |
        proved modularity modularity 1e-7
}

johnson_graphs() {
    awk 'NR > 1 { print $1 }' "$data/johnson/values.tsv" | grep -E -- "${ONLY-}"
}

# gpmetis gets the same shares and the same slack. A partition of its own that breaks them is starred.
part_targets() {
    has_outside_data benchmarks/johnson || return 0
    local name shares parts theirs worse=0 rows=0
    row "" gpbound seconds gpmetis
    for name in $(johnson_graphs); do
        cp "$data/johnson/$name" "$scratch/graph"
        for shares in 0.3,0.7 0.1,0.2,0.3,0.4; do
            tr , '\n' <<<$shares | awk '{ print NR - 1, "=", $1 }' >"$scratch/shares"
            parts=$(wc -l <"$scratch/shares")
            theirs=$(gpmetis -ufactor=30 -ncuts=20 -tpwgts="$scratch/shares" "$scratch/graph" "$parts" |
                sed -n 's/.*Edgecut: \([0-9]*\).*/\1/p')
            set -- "$scratch/graph" --parts "$parts" --target-weights "$scratch/shares" --ufactor 30
            gpbound solve "$@" --start "$scratch/graph.part.$parts" --time-limit 0 &>/dev/null ||
                theirs+='*'
            solve "$@" --max-iterations "${ITERATIONS:-20}"
            row "$name $shares" "$upper" "$seconds" "$theirs"
            rows=$((rows + 1)) worse=$((worse + (upper > ${theirs%\*})))
        done
    done
    echo "gpbound's cut is above that of gpmetis on $worse of $rows"
}

# Every tenth vertex is fixed, to each group in turn. The checker tests the partition.
part_fixed() {
    has_outside_data benchmarks/johnson || return 0
    local name parts
    row "" lower upper seconds
    for name in $(johnson_graphs); do
        for parts in 2 4; do
            awk -v parts=$parts '!/^%/ { for (v = 0; v < $1; v++) print v % 10 ? -1 : v / 10 % parts; exit }' \
                "$data/johnson/$name" >"$scratch/fixed"
            solve "$data/johnson/$name" --parts $parts --fixed "$scratch/fixed" \
                --max-iterations "${ITERATIONS:-20}"
            row "$name in $parts" "$lower" "$upper" "$seconds"
            [[ $upper != null ]] || { echo "no partition was found" && exit 1; }
        done
    done
}

(($# > 0)) || set -- editing max-cut modularity targets fixed
run_parts "$@"
