#!/bin/bash
# The referee's script ties a certificate to a graph, and to no graph that differs slightly.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
available python3 || exit 77
compare=(python3 -I -S -X utf8 "$GPBOUND_SOURCE/tools/compare_certificate.py")

# A path and a star, which gpbound-check describes alike.
printf '%s\n' '4 3' 2 '1 3' '2 4' 3 >path.graph
printf '%s\n' '% a star' '4 3' '2 3 4' 1 1 1 >star.graph
expect 0 gpbound solve path.graph --parts 2 --certificate path.cert
expect 0 "${compare[@]}" path.cert --metis path.graph
holds out '^the same graph, .* by order' 'at most 2, each of weight at most 2$' '^lower bound  1 '
expect 1 "${compare[@]}" path.cert --metis star.graph
holds out "^another graph: the edge \['1', '3'\] weighs 0 in the certificate, and 1 in your file"
expect 1 "${compare[@]}" path.cert --metis <(printf '%s\n' '4 4' '2 4' '1 3' '2 4' '3 1')
expect 0 "${compare[@]}" path.cert --edges <(printf '%s\n' '2 1 {}' "3 2 {'weight': 1.0}" '0 1')
expect 1 "${compare[@]}" path.cert --edges <(printf '%s\n' '2 1' '3 2' '0 1' '9 9')

# Decimal weights come back in the user's own scale, also without the comment that states it.
printf '%s\n' '3 2 11' '0.25 2 1.5' '1 1 1.5 3 0.1' '1.5 2 0.1' >decimal.graph
expect 0 gpbound solve decimal.graph --capacity 2 --certificate decimal.cert
sed '/^#/d' decimal.cert >bare.cert
for file in decimal.cert bare.cert; do
    expect 0 "${compare[@]}" "$file" --metis decimal.graph
    holds out 'of total weight 2.75$' 'each of weight at most 2$' '^upper bound  0.1$'
    for edit in 's/0\.1/0.10000000000000000001/g' 's/^0.25/0.26/' 's/^0.25/1.5/; 4s/^1.5/0.25/'; do
        expect 1 "${compare[@]}" "$file" --metis <(sed "$edit" decimal.graph)
    done
done
expect 1 "${compare[@]}" <(sed 's/vertex-unit 100/vertex-unit 50/' decimal.cert) --metis decimal.graph

# By name, in another order, with an isolated vertex.
printf '%s\n' source,target,weight 'Zoë A,b,5' b,c,1 c,d,5 >named.csv
printf '%s\n' vertex,weight 'Zoë A,1' b,1 c,1 d,0.5 alone,0.5 >weights.csv
expect 0 gpbound solve named.csv --vertex-weights weights.csv --vertices 5 --parts 2 --certificate named.cert
printf '%s\n' source,target,weight d,c,5 c,b,1 'b,Zoë A,5' c,d,5 >reordered.csv
named=(--header --vertex-weights weights.csv --edges)
expect 0 "${compare[@]}" named.cert "${named[@]}" reordered.csv --groups
holds out 'matched by name' "^group . +\['Zoë A', 'b'\]$" "^group . +\['c', 'd', 'alone'\]$"
expect 1 "${compare[@]}" named.cert --header --edges reordered.csv
holds out "only the certificate has 'alone'"
for edit in 's/c,b,1/c,b,2/' 's/c,b,1/d,b,1/' '/c,b,1/d' 's/^c,d,5/b,d,1/' 's/Zoë/Zoe/'; do
    sed "$edit" reordered.csv >edited.csv
    expect 1 "${compare[@]}" named.cert "${named[@]}" edited.csv
done
for edit in 's/ 2 b$/ 2 c/; s/ 3 c$/ 3 b/' 's/ 2 b$/ 2 c/' 's/^# name 2 b$/&\n&/'; do
    expect 1 "${compare[@]}" <(sed "$edit" named.cert) "${named[@]}" reordered.csv
done

# An objective and constraints are printed in the user's names, and modularity's loops are compared.
printf '%s\n' 'a b 1' 'b c 1' 'c d 1' 'a a 0.5' >looped.edges
printf '%s\n' vertex,group d,1 >fixed.csv
expect 0 gpbound solve looped.edges --objective modularity --resolution 0.5 --capacities 2.5,3 \
    --fixed fixed.csv --together <(echo a b) --apart <(echo a c) --exact --certificate terms.cert
expect 0 "${compare[@]}" terms.cert --edges <(tac looped.edges)
holds out '^capacities   2.5 3$' "^fixed +'d' in group 1$" "^together +'a' and 'b'$" \
    "^apart +'a' and 'c'$" '^objective +modularity at resolution 0.5, maximised$' \
    '^upper bound  45/98 \(if' '^lower bound  45/98$'
for edit in '/a a/d' 's/0.5/0.6/' 's/a a/b b/'; do
    expect 1 "${compare[@]}" terms.cert --edges <(sed "$edit" looped.edges)
done
expect 0 gpbound solve looped.edges --objective max-cut --heuristic none --certificate max.cert
expect 0 "${compare[@]}" max.cert --edges <(sed '/a a/d' looped.edges)
holds out '^objective +max-cut, maximised$' '^upper bound  3 '
lacks out 'lower bound'

refused 2 'does not know' "${compare[@]}" <(sed '1s/4/5/' max.cert) --edges looped.edges
refused 2 'unknown' "${compare[@]}" <(sed 's/max-cut/other/' max.cert) --edges looped.edges
refused 2 'ends too soon' "${compare[@]}" <(head -n 5 path.cert) --metis path.graph
refused 2 'two weights' "${compare[@]}" path.cert --edges <(printf '%s\n' '1 2 1' '2 1 2')
refused 2 'states 4 edges' "${compare[@]}" path.cert --metis <(sed '1s/3/4/' path.graph)
refused 2 'absent' "${compare[@]}" path.cert --metis absent
