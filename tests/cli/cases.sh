#!/bin/bash
# Every row of awkward/cases.tsv, with both methods.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# What the table's last column asks for, beyond bounds on either side of the optimum.
check_expectation() {
    case "$file $options" in
    "path7.rudy "*) holds out 'at most 3 groups of at most 3 vertices' ;;
    "cycle4.rudy --parts 1" | "cycle4.rudy --parts 4" | "k6.rudy "*)
        members lower_bound "$optimum"
        ;;
    "cycle4.rudy --parts 5") holds err '5 parts' '4 vertices' ;;
    "all-zero.graph "*) members lower_bound 0 gap 0 ;;
    "huge.rudy "*) holds out '"lower_bound": [0-9]{10},' ;;
    "negative.rudy "*) satisfied "$(member lower_bound) < 0 && $(member gap) >= 0" ;;
    "two-triangles.rudy "*) holds out '"status": "(optimal|converged)"' '"lower_bound": 0,' ;;
    "isolated.graph "*) members vertices 4 edges 2 ;;
    "one-way.graph "*) holds err 'one-way.graph, line [0-9]' 'reverse arc from 2 to 1' ;;
    "tabs.graph "*) members edges 3 ;;
    "heavy-vertex.graph --capacity 6") holds err 'vertex 1 ' ;;
    "unpackable.graph --capacity 3") holds out '"partition": \[[0-2], [0-2], [0-2]\]' ;;
    "unpackable.graph --capacity 3 --parts 2") holds err infeasible ;;
    "cycle8.rudy "*) members status iteration_limit iterations 1 ;;
    "both-ways.col "*) members edges 1 && holds err 'both-ways.col: ' ;;
    "cycle8-tiny.rudy "*)
        local tiny
        tiny=$(member iterations)
        expect 0 gpbound solve cycle8.rudy --parts 2 --method "$method" --json
        satisfied "$tiny <= 2 * $(member iterations) && $(member iterations) <= 2 * $tiny"
        ;;
    esac
}

check_graph() {
    local words code=3
    read -ra words <<<"$options"
    [[ $expected =~ ^exit\ ([0-9]) ]] && code=${BASH_REMATCH[1]}
    [[ -z $optimum ]] || code=0
    expect "$code" gpbound solve "$file" "${words[@]}" --method "$method" --json --certificate cert
    if ((code == 0)); then
        members upper_bound "$optimum"
        satisfied "$(member lower_bound) <= $optimum"
        lacks out ': -?(nan|inf)'
        gpbound-check cert >checked || fail "the certificate is invalid"
        holds checked "^lower bound  $(member lower_bound)\$"
    else
        [[ ! -s out ]] || fail "a result was printed"
    fi
    check_expectation
}

rows=0
while IFS='|' read -r file options optimum expected; do
    rows=$((rows + 1))
    case $file in
    repeated.dat-s) refused 2 'repeated.dat-s.*line 6' gpbound sdp "$file" ;;
    punctuation.dat-s)
        expect 0 gpbound sdp "$file" --json
        satisfied "($(member objective) - $optimum)^2 < 1e-6"
        ;;
    *) for method in fast paper; do check_graph; done ;;
    esac
done < <(tail -n +2 cases.tsv | tr '\t' '|')
satisfied "$rows == 26"
