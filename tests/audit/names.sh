#!/bin/bash
# A certificate carries the vertices' names and the unit of their weights, and audits match by name.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

printf '%s\n' 'a b 3' 'b c 1' 'c d 2' 'd e 5' 'e f 1' 'f a 4' 'a c 1' >ring.edgelist
printf '%s\n' 'a 0.25' 'b 0.5' 'c 1' 'd 0.75' 'e 1' 'f 0.25' >weights
problem=(--vertex-weights weights --capacity 2)
expect 0 gpbound solve ring.edgelist "${problem[@]}" --exact --certificate cert --json
least=$(member upper_bound)
holds cert '^# vertex-unit 100$' '^capacity 200$' '^# name 1 a$' '^# name 6 f$'
expect 0 gpbound-check cert

grep '^#' cert >labels
expect 0 gpbound solve ring.edgelist "${problem[@]}" --resume cert --certificate resumed
expect 0 gpbound merge cert resumed --output merged
for file in resumed merged; do
    grep '^#' "$file" | cmp - labels || fail "$file has other labels"
done

# The same graph, with its vertices met in another order.
sort -r ring.edgelist >reordered.edgelist
audit=(gpbound audit reordered.edgelist "${problem[@]}" --json --given-certificate)
expect 0 "${audit[@]}" merged
members verdict proved lower_bound "$least" upper_bound "$least"

# Names only propose a matching. Whatever they say, the numbers must agree under it.
for edit in '/^# name/d' 's/^# name 1 a/# name 1 b/; s/^# name 2 b/# name 2 a/' \
    's/^# name 3 c/# name 3 e/; s/^# name 5 e/# name 5 c/' 's/^# name 2 b/# name 2 a/' \
    's/^# name 6 f/# name 6 g/' 's/^# name 6 f/&%00/' 's/^# name 6 f/&%4/' '/^# name 3/d'; do
    sed "$edit" cert >edited
    expect 1 "${audit[@]}" edited
    members verdict not_proved lower_bound null
    expect 0 gpbound merge edited --output merged
done
sed -i.old 's/^d e 5/d e 6/' reordered.edgelist
expect 1 "${audit[@]}" cert
holds out 'the edge between vertices (d and e|e and d) has another weight'

# Without the same names on both sides, the order decides.
sed '/^#/d' cert >nameless
expect 0 gpbound audit ring.edgelist "${problem[@]}" --given-certificate nameless
for unit in 0 -100 3 x "1$(printf '0%.0s' {1..3000})"; do
    sed "s/^# vertex-unit .*/# vertex-unit $unit/" cert >edited
    expect 0 gpbound merge edited --output merged
    lacks merged vertex-unit
    expect 0 gpbound audit ring.edgelist "${problem[@]}" --given-certificate merged
done

# No byte of a name can end its comment or steer a terminal.
printf 'source,target\n"x\nlower 9",\e[2J\n\e[2J,50%%41 é\n50%%41 é,#end\n' >odd.csv
expect 0 gpbound solve odd.csv --parts 2 --certificate odd.cert
holds odd.cert '^# name 1 x%0Alower%209$' '^# name 2 %1B\[2J$' '^# name 3 50%2541%20%C3%A9$'
lacks odd.cert '[^ -~]'
expect 0 gpbound-check odd.cert
expect 0 gpbound merge odd.cert --output merged
cmp odd.cert merged || fail "a merge changed the names"
printf 'source,target\n\e[2J,50%%41 é\n50%%41 é,#end\n"x\nlower 9",\e[2J\n' >odd.csv
expect 0 gpbound audit odd.csv --parts 2 --given-certificate merged
