#!/bin/bash
# gpbound-check as a command: what it prints, how it exits, and what a false header can cost.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
example=$GPBOUND_SOURCE/certs/example.cert

edited() {
    sed "$1" "$example" | gpbound-check -
}

expect 0 gpbound-check "$example"
holds out '^vertices +4, of total weight 4$' '^edges +3, of total weight 3$' \
    '^groups +at most 2, each of weight at most 2$' '^lower bound +1$' '^upper bound +1$' optimal

# Bounds are printed exactly, whatever the unit.
expect 0 edited 's/^unit 1/unit 1024/; s/^lower 1/lower -1025/'
holds out '^lower bound +-1.0009765625$' '^upper bound +0.0009765625$'
lacks out optimal
expect 0 edited 's/^unit 1/unit 3/; s/^lower 1/lower -30/'
holds out '^lower bound +-10$' '^upper bound +1/3$'
expect 0 edited 's/^unit 1/unit 1000/; s/^lower 1/lower -50/; /^partition/,/^upper/c partition 0'
holds out '^lower bound +-0.05$' '^upper bound +none'

# Format 4 prints the user's problem, and the bounds in its terms.
posed() {
    sed "$2" "$GPBOUND_SOURCE/certs/example-$1.cert" | gpbound-check -
}
expect 0 posed constraints ''
holds out '^vertices +4, of total weight 4$' '^capacities +3 1$' \
    '^constraints +1 fixed, 1 together, 1 apart$' optimal
lacks out objective
expect 0 posed cluster-editing ''
holds out '^edges +2, of total weight 2$' '^objective +cluster-editing, minimised$'
expect 0 posed max-cut 's/^upper 2/upper 3/; /^partition/,/^lower/c partition 0'
holds out '^objective +max-cut, maximised$' '^lower bound +none' '^upper bound +3$'
lacks out optimal
expect 0 posed modularity 's/unit 1/unit 4/; s/^resolution.*/resolution 7 2/; s/^loops 0/loops 1 1 3/
    s/^upper 6/upper 1000/; s/^lower 6/lower -390/'
holds out '^loops +1, of total weight 0.75$' '^objective +modularity at resolution 3.5, maximised$' \
    '^lower bound +-1.354166666667 \(exactly -390/288\)$' \
    '^upper bound +3.472222222223 \(exactly 1000/288\)$'

expect 1 edited 's/^lower 1/lower 2/'
holds err '^gpbound-check: standard input:22: invalid certificate: lower: '
lacks out .
expect 1 gpbound-check /dev/null
expect 1 gpbound-check /dev/zero

expect 2 gpbound-check
holds err '^Usage'
expect 2 gpbound-check "$example" "$example"
expect 2 gpbound-check --quiet
expect 2 gpbound-check --help
holds out '^Examples'
expect 2 gpbound-check --version
holds out '^gpbound-check [0-9]'
expect 2 gpbound-check missing.cert
holds err 'missing.cert: No such file'
expect 2 gpbound-check .
holds err 'cannot read'

if [[ -w /dev/full ]]; then
    expect 4 bash -c 'gpbound-check "$@" >/dev/full' - "$example"
fi

printf '\x1f\x8b\x08' >packed.cert.gz
refused 2 'zcat FILE \| gpbound-check -' gpbound-check packed.cert.gz
refused 2 'zcat FILE' gpbound-check - <packed.cert.gz
printf '\x1f' | cat - "$example" >marked.cert
refused 1 'plain ASCII' gpbound-check marked.cert

# A cut is named wherever it is. This file has a comment, CR LF, a minus sign and long numbers.
whole=$'gpbound-certificate 3 # two\r\nvertices 2 groups 20 capacity 1 weights 1 1 unit 01\r\n'
whole+='edges 1 1 2 -10 leaf 2 scale 1 gain 1 rows 0 0 hypermetric 0 loads 0 plus 0 minus 0 '
whole+='lower -10 partition 2 1 10 upper -10 end'
for ((length = 0; length < ${#whole}; length++)); do
    printf %s "${whole:0:length}" >cut.cert
    expect 1 gpbound-check cut.cert
    [[ $(<err) == *'it is truncated' ]] || fail "a cut after $length bytes is not named"
done
expect 0 gpbound-check - <<<"$whole"

# An endless word is refused, and does not fill the memory.
refused 1 'the word is too long' gpbound-check --no-limits - < <(yes x | tr -d '\n')

# ---- Limits ----

# repeat COUNT TEXT
repeat() {
    awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

# problem N [FORMAT]: that many vertices, each in a group of its own, and no edges.
problem() {
    echo "gpbound-certificate ${2-3} vertices $1 groups $1 capacity 1 weights $(repeat "$1" '1 ')"
    echo "unit 1 edges 0"
}

# leaf M [GAIN [INEQUALITIES]]
leaf() {
    echo "leaf $1 scale 1 gain ${2-1} rows $(repeat "$1" '0 ')"
    echo "${3-hypermetric 0 loads 0} plus 0 minus 0"
}

ending='lower 0 partition 0 end'
long=$(repeat 10000 9)

problem 32001 >wide.cert
refused 4 'more vertices than the limit of 32000; --no-limits' gpbound-check wide.cert
refused 1 'leaf: .* truncated' gpbound-check --no-limits wide.cert
problem 32000 >wide.cert
refused 1 'leaf: .* truncated' gpbound-check wide.cert

# From format 4 on, that limit is only for what visits every pair. Extra vertices count.
echo "$(problem 16001 4) capacities $(repeat 16001 '1 ') leaf" >wide.cert
refused 4 'leaf: more vertices than the limit of 32000' gpbound-check wide.cert
echo "$(problem 32001 4) objective cluster-editing" >wide.cert
refused 4 'objective: more vertices than the limit of 32000' gpbound-check wide.cert
echo "$(problem 32001 4) flows 0 scale 1 $ending" >wide.cert
expect 0 gpbound-check wide.cert

expect 0 edited "s/^lower 1/lower -$long/"
sed "s/^lower 1/lower -9$long/" "$example" >digits.cert
refused 4 ':22: not checked: lower: more digits .* 10000; --no-limits' gpbound-check digits.cert
expect 0 gpbound-check --no-limits digits.cert
expect 0 gpbound-check - --no-limits <digits.cert
expect 2 gpbound-check --no-limits
expect 2 gpbound-check --no-limits --no-limits

# Within both limits, each of these would take from a minute to hours.
for costly in "$(leaf 20000 "$long")" \
    "$(leaf 20000 1 "hypermetric 0 loads 1 $long 20000 $(seq -s ' ' 20000)")" \
    "$(leaf 20000 1 "hypermetric 1 $long 20000 $(seq -s ' 1 ' 20000) 1 loads 0")"; do
    echo "$(problem 20000) $costly $ending" >costly.cert
    refused 4 ':2: not checked: leaf: more arithmetic .*; --no-limits' gpbound-check costly.cert
done

# ---- Trees ----

# Depth takes no stack, on whichever side the tree leans.
{
    problem 2
    repeat 200000 'split 1 2 '
    repeat 200000 "$(leaf 1 | tr '\n' ' ')"
    repeat 200000 "split 1 2 $(leaf 1 | tr '\n' ' ')"
    leaf 2
    echo "$ending"
} >deep.cert
expect 0 bash -c 'ulimit -s 256 && gpbound-check - <deep.cert'

# No flow visits every vertex, and no crowd every pair. Either would take minutes here.
awk -v K=100000 'BEGIN {
    print "gpbound-certificate 4 vertices", K + 1, "groups", K, "capacity 1 weights"
    for (v = 0; v <= K; v++) print 0
    print "unit 1 edges 1 1 2 1 fixed", K
    for (v = 1; v <= K; v++) print v, v - 1
    print "apart", K - 1
    for (v = 2; v <= K; v++) print v, K + 1
    print "split 1", K + 1, "flows", K, "scale", K
    for (v = 1; v <= K; v++) print "1 0 1 1 1"
    print "crowd"
    for (v = 1; v <= K + 1; v++) print v
    print "lower 1 partition 0 end"
}' >many.cert
expect 0 bash -c 'ulimit -s 256 && gpbound-check many.cert'

# capped KILOBYTES COMMAND...
capped() {
    (ulimit -v "$1" && "${@:2}")
}

# A sanitizer needs more address space than these limits leave.
cap=1000000
if ! capped 30000 gpbound-check "$example" >/dev/null 2>&1; then
    echo "SKIP: the memory limits"
    cap=$(ulimit -v)
else
    # Memory is for one leaf and the path to it, whatever the size of the tree.
    tree=$(leaf 1 1 "hypermetric 20 $(repeat 20 '1 1 1 1 ') loads 0")
    for _ in $(seq 15); do
        tree="split 1 2 $tree $tree"
    done
    echo "$(problem 2) split 1 2 $tree $(leaf 2) $ending" >bushy.cert
    expect 0 capped 30000 gpbound-check - <bushy.cert
    {
        echo 'gpbound-certificate'
        head -c 40000000 /dev/zero | tr '\0' 1
    } >long.cert
    expect 4 capped 30000 gpbound-check --no-limits long.cert
    holds err 'out of memory'
fi
# A dense reduction is refused before it takes its memory. Constraints alone take little.
for dense in cluster-editing 'modularity resolution 1 1 loops 1 1 1'; do
    echo "$(problem 9000 4) objective $dense leaf" >dense.cert
    refused 4 ':2: not checked: objective: more arithmetic' capped "$cap" gpbound-check dense.cert
done
{
    problem 16000 4
    echo "objective max-cut capacities $(repeat 16000 '1 ') fixed 16000"
    seq 16000 | awk '{ print $1, $1 - 1 }'
    echo "together 15999 $(seq -s ' 16000 ' 15999 -1 1) 16000 $(leaf 1) upper 0 partition 0 end"
} >pinned.cert
expect 0 capped "$cap" bash -c 'ulimit -s 256 && gpbound-check pinned.cert'

for field in vertices edges triangles plus minus partition; do
    for count in 1000000000 1000000000000000000000000; do
        expect 1 capped "$cap" edited "s/^$field .*/$field $count/"
    done
done
for field in leaf hypermetric loads; do
    sed "s/^  $field .*/$field 1000000000000/" "$GPBOUND_SOURCE/certs/example-tree.cert" >false.cert
    expect 1 capped "$cap" gpbound-check false.cert
done
