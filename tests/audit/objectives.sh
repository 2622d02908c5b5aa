#!/bin/bash
# Audits, tables of claims and reports for other objectives and constraints. The graph is the
# triangles a b c and d e f, joined by the edge c d. Its highest modularity is 5/14.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
printf '%s\n' 'a b' 'b c' 'a c' 'c d' 'd e' 'e f' 'd f' >two.edges
groups() { paste -d , <(printf '%s\n' vertex a b c d e f) <(printf '%s\n' group "$@"); }
groups 7 7 7 9 9 9 >best.csv
groups 0 0 1 1 1 1 >poor.csv

# verdict VERDICT REASON OPTION...
verdict() {
    expect "$([[ $1 == proved ]] && echo 0 || echo 1)" \
        gpbound audit "${graph-two.edges}" --json --quiet "${@:3}"
    members verdict "$1"
    holds out "\"reason\": \"$2"
}

# ---- Claims, on both sides of each optimum

while read -r objective optimum better; do
    verdict proved 'the (upper|lower) bound reaches' --objective "$objective" --claim "$optimum"
    verdict proved 'some partition reaches' --objective "$objective" --claim-cut "$optimum"
    verdict false 'the claimed .* bound' --objective "$objective" --claim-cut "$better"
done <<END
max-cut 5 5.01
clique-partition 7 8
cluster-editing 1 0.5
END
verdict false 'a partition cuts more than' --objective max-cut --claim 4.99
verdict false 'a partition needs fewer edits than' --objective cluster-editing --claim 1.5
modularity=(--objective modularity)
verdict proved 'the upper bound reaches' "${modularity[@]}" --claim 0.35714285714285715
verdict false 'a partition has a higher modularity' "${modularity[@]}" --claim 0.35714285714285714
verdict proved 'some partition reaches' "${modularity[@]}" --claim-cut 0.35714285714285714
verdict false 'the claimed modularity is above the upper' "${modularity[@]}" \
    --claim-cut 0.35714285714285715
verdict proved 'the upper .*; some partition reaches' "${modularity[@]}" --claim 5/14 --claim-cut 10/28
members claim 5/14
verdict false 'a partition has a higher' "${modularity[@]}" --claim 499999999999999999/1400000000000000000
for fraction in 5/0 5/ /14 5/14/2 0.5/2; do
    refused 2 'not a fraction' gpbound audit two.edges "${modularity[@]}" --claim "$fraction"
done
refused 2 'not a decimal' gpbound audit two.edges --objective max-cut --claim 10/2
verdict not_proved 'no partition was found' --objective max-cut --claim-cut 5 --heuristic none \
    --max-iterations 1
members lower_bound null gap null

# ---- Partitions

verdict proved 'the partition is feasible and optimal' "${modularity[@]}" --given-partition best.csv
members given_cut 0.357142857142 given_fraction 70/196 given_gap 0 upper_bound 0.357142857143
verdict proved '.* at most 0.234693877552 \(65.8%\) from optimal; it has a lower modularity' \
    "${modularity[@]}" --given-partition poor.csv --claim-cut 0.3 --claim 0.35714285714286
echo 'a b' >near
printf '%s\n' vertex,group a,1 >fixed.csv
groups 1 1 2 2 2 2 >from-one.csv
verdict proved '.*and optimal' --capacities 2,4 --given-partition poor.csv
verdict proved '.*and optimal' --capacities 2,4 --given-partition from-one.csv
verdict proved '.*and optimal' --capacities 2,4,0 --given-partition from-one.csv
verdict false '.*group 1 weighs 4, more than the capacity 2' --capacities 4,2 --given-partition poor.csv
verdict false '.*renumbered from 0, group 1 weighs 4' --capacities 4,2 --given-partition from-one.csv
verdict false '.*fixed to group 1' "${modularity[@]}" --fixed fixed.csv --given-partition poor.csv
verdict false '.*must be apart' --parts 2 --apart near --given-partition best.csv
members needed_capacity null
verdict false 'a partition cuts less' --parts 2 --claim 2 --start best.csv --heuristic none
refused 2 'start does not go with' gpbound audit two.edges --parts 2 --start best.csv \
    --given-partition best.csv
expect 0 gpbound audit two.edges --objective cluster-editing --claim-cut 1 --edits edits
holds edits '^c d$'

# ---- Certificates: by name, in other units, and of other problems

expect 0 gpbound solve two.edges "${modularity[@]}" --apart near --exact --certificate apart.cert
holds apart.cert '^lower 34$'
given=("${modularity[@]}" --given-certificate apart.cert)
tac two.edges >backwards.edges
graph=backwards.edges verdict proved 'the certificate is valid' "${given[@]}" --apart near
members lower_fraction 34/196 upper_fraction 34/196 optimal true
verdict not_proved '.*another problem.*pairs' "${given[@]}"
verdict not_proved '.*another problem.*resolution' "${given[@]}" --apart near --resolution 2
verdict not_proved '.*another problem.*objective' --objective clique-partition --apart near \
    --given-certificate apart.cert
{ cat two.edges && echo 'a a'; } >loop.edges
graph=loop.edges verdict not_proved '.*another problem.*loops' "${given[@]}" --apart near

# A merge keeps the names, whichever certificate has them.
sed '/^# name/d' apart.cert >nameless.cert
expect 0 gpbound merge nameless.cert apart.cert --output merged.cert --json
members lower_fraction 34/196 upper_fraction 34/196
holds merged.cert '^# name 6 f$'

# crude K FIELDS BOUNDS: a certificate for one edge of weight 3/3, whose leaf proves nothing.
crude() {
    echo "gpbound-certificate 4 vertices 2 groups $1 capacity 2 weights 1 1 unit 3 edges 1 1 2 3
        $2 leaf $3 scale 1 gain 1 rows $(seq "$3" | sed 's/.*/0/') hypermetric 0 loads 0 plus 0 minus 0
        $4 end" >crude.cert
}
echo '1 2' >one.edges
graph=one.edges
crude 2 'objective modularity resolution 2 2 loops 0' 2 'upper 9 partition 2 0 1 lower -36'
verdict not_proved '.*too weak: its bound is above' "${modularity[@]}" --claim -0.1 \
    --given-certificate crude.cert
members lower_bound -0.5 upper_bound 0
crude 2 'objective max-cut' 2 'upper 4 partition 0'
verdict not_proved '.*too weak' --objective max-cut --claim 1.33333333333333333333 \
    --given-certificate crude.cert
members lower_bound null upper_bound 1.33333333333333333334
crude 3 'capacities 1 2 0 apart 1 1 2' 5 'lower 0 partition 0'
verdict not_proved '.*another problem' --capacities 1,2 --given-certificate crude.cert
unset graph

# ---- A table

mkdir table
cp near table/pairs
cp best.csv table/start.csv
echo '0 = 0.33' >table/shares
cat >table/claims.csv <<END
name,graph,lower_bound,upper_bound,parts,target_weights,apart,start,objective
Q,../two.edges,0.35,0.35714285714285715,,,,,modularity
max,../two.edges,,9,,,,,max-cut
list,../two.edges,2,,,"1,2",,,
file,../two.edges,,,2,shares,,,
apart,../two.edges,4,,2,,pairs,,
start,../two.edges,,,,,,start.csv,modularity
fraction,../two.edges,5/14,5/14,,,,,modularity
END
table=(gpbound audit --table table/claims.csv --output folder --threads 1)
expect 0 "${table[@]}"
holds folder/results.csv '^1,Q,.*,0.35714285714285715,0.35,,.*,modularity,,70/196,70/196$'
holds folder/results.md '^\| Instance \| Objective \| n \| K \| W \| Given lower \| Lower bound \| Given upper' \
    '^\| Q .* 0.35 \| 0.35714285714285714 \| 0.35714285714285715 \| 0.35714285714285715 \| 0 \| proved' \
    '^\| max \| max-cut \| 6 \| 2 \|  \|  \| 5 \| 9 \| [6-9]† ' \
    '^\| list \| min-cut, constrained \| 6 \| 2 \|  \| 2 \| 2 ' \
    '^\| fraction .* 0.35714285 \| 0.35714285 \| 0.35714286 \| 0.35714286 \| 0 \| proved' \
    '^\| start .* 0.35714285 \|  \| 0.35714286 \| 0 \| optimal'
holds folder/results.tex '^max & max-cut & .*[$]9[$] & [$][6-9][$].rlap'
expect 0 "${table[@]}" --pending
[[ ! -s out ]] || fail "a row was not recalled"
echo 'a f' >table/pairs
echo '0 = 0.5' >table/shares
expect 0 "${table[@]}" --pending
[[ $(xargs <out) == '4 5' ]] || fail "the rows do not depend on their files"
printf '%s\n' graph,claim,upper_bound loop.edges,1, loop.edges,1,2 >loop.csv
expect 2 gpbound audit --table loop.csv --output loops "${modularity[@]}"
holds err 'row 1 .*proved' 'row 2 .*columns 2 and 3 mean the same'
lacks err 'loop dropped'

# ---- Reports

expect 0 gpbound audit two.edges "${modularity[@]}" --given-partition best.csv --report page.html
holds page.html "partition&#39;s modularity is 0.357" 'It has a modularity of 70/196, .* has a higher' \
    'Gap</th><td>0%' '>upper bound \(proved\)<' 'The highest modularity lies between'
expect 0 gpbound solve - --objective max-cut --heuristic none --report page.html --format edgelist <two.edges
holds page.html 'Bounds on the greatest cut' 'No partition cuts more than [56]\.' 'no lower bound' \
    'lies below the line. The upper bound falls'
lacks page.html '\(null\)|\<nan\>|<th>Lower bound'
