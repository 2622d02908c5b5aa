#!/bin/bash
# Objectives and constraints on the command line, on a graph small enough to solve by hand: the
# triangles a b c and d e f, joined by the edge c d.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
printf '%s\n' 'a b' 'b c' 'a c' 'c d' 'd e' 'e f' 'd f' >two.edges
solve=(gpbound solve two.edges --json --quiet)

# optimum VALUE OPTION...: an exact run and the checker both find it.
optimum() {
    local value=$1
    shift
    expect 0 "${solve[@]}" --exact --certificate cert --named-partition groups.csv "$@"
    members status optimal lower_bound "$value" upper_bound "$value" gap 0
    gpbound-check cert >checked || fail "the certificate is invalid"
    holds checked "^lower bound +$value( |\$)" 'the partition is optimal'
}

optimum 5 --objective max-cut
members objective max-cut maximised true groups 2
holds cert '^gpbound-certificate 4$' '^edges 7$' '^1 2 1$' '^objective max-cut$'
optimum 7 --objective max-cut --parts 3
optimum 7 --objective clique-partition
optimum 6 --objective clique-partition --capacity 3
optimum 1 --objective cluster-editing --edits edits
[[ $(<edits) == 'c d' ]] || fail "the edits are $(<edits)"
optimum 1 --objective modularity --resolution 0
expect 0 "${solve[@]}" --objective modularity --exact
members lower_bound 0.357142857142 upper_bound 0.357142857143 upper_fraction 70/196 optimal true

optimum 2 --capacities 2,4
members description '2 groups of 2 and 4 vertices'
(($(grep -c ',0$' groups.csv) == 2)) || fail "group 0 has another size"
optimum 2 --target-weights 1,2
echo '0 = 0.33' >shares
optimum 2 --target-weights shares --parts 2 --ufactor 20
optimum 1 --capacities 3,3
holds cert '^gpbound-certificate [123]$'
printf '%s\n' vertex,group a,1 b,0 >fixed.csv
optimum 4 --parts 2 --fixed fixed.csv
holds groups.csv '^a,1$' '^b,0$'
echo 'a f' >far
echo 'a b' >near
optimum 4 --parts 2 --together far
optimum 4 --parts 2 --apart near

# The limits and the other outputs speak of the objective.
expect 0 "${solve[@]}" --objective max-cut --heuristic none --stop-at 6
members status target_reached lower_bound null
satisfied "$(member upper_bound) <= 6"
expect 0 gpbound solve two.edges --objective max-cut --capacities 2,4 --trace trace --matrix X
holds out '^lower bound +5 \(the cut of a partition\)' '^upper bound +[56] \(proved\)'
holds trace ',upper_bound$' ',5,[0-9]+,[0-9]+,[56]$'
[[ $(wc -l <X) == 6 && $(head -n 1 X | wc -w) == 6 ]] || fail "X is not of the graph's vertices"

# A start is the first incumbent.
printf '%s\n' vertex,group a,x b,x d,x c,y e,y f,y >poor.csv
expect 0 "${solve[@]}" --parts 2 --start poor.csv --heuristic none
members upper_bound 5
refused 2 'cannot start from poor.csv: vertices a and b must be apart' \
    "${solve[@]}" --parts 2 --start poor.csv --apart near

# Contradictions, plain or not.
refused 3 'a and b must be in different groups, and also in the same' \
    "${solve[@]}" --parts 2 --together near --fixed fixed.csv
refused 3 'fixed to the groups 0 and 1' "${solve[@]}" --capacities 2,4 --together near --fixed fixed.csv
refused 3 'the capacities add up to 5' "${solve[@]}" --capacities 2,3
refused 3 'vertex a and those that must share its group' "${solve[@]}" --parts 2 --together two.edges
refused 3 'proves that no partition into 2 groups of 3 vertices, 7 pairs apart exists' \
    "${solve[@]}" --parts 2 --apart two.edges --exact --certificate none.cert
expect 0 gpbound-check none.cert
holds out 'no partition'

# What does not apply.
refused 2 'know nothing of' "${solve[@]}" --parts 2 --apart near --method paper
refused 2 'only modularity has a resolution' "${solve[@]}" --parts 2 --resolution 2
refused 2 'needs --objective cluster-editing' "${solve[@]}" --parts 2 --edits edits
refused 2 'lists 2 groups, and --parts says 3' "${solve[@]}" --parts 3 --capacities 3,3
refused 2 'only one such rule' "${solve[@]}" --capacities 3,3 --imbalance 3
refused 2 'needs their number' "${solve[@]}" --objective modularity --imbalance 3
refused 2 'would overwrite an input' "${solve[@]}" --parts 2 --apart near --partition near
refused 2 'differs in the objective' "${solve[@]}" --objective max-cut --imbalance 0 --resume none.cert
refused 2 'differs in the pairs' "${solve[@]}" --parts 2 --apart near --resume none.cert
echo 'a b 2' >heavy.edges
refused 2 'cluster editing counts edges' gpbound solve heavy.edges --objective cluster-editing
expect 0 gpbound generate grid --vertices 40000 --rows 200 --output large.graph
refused 4 'modularity, which weighs every pair' gpbound solve large.graph --objective modularity
