#!/bin/bash
# gpbound-verify as a command.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

printf '6 7\n1 2 3\n2 3 2.5\n3 4 1\n4 5 2\n5 6 4\n1 6 1\n2 5 -1\n' >ring.rudy
expect 0 gpbound-verify ring.rudy --parts 2
holds out '^Proofs, in exact' '^Evidence, in floating' 'passed +enumeration +the optimum, 1,' \
    '^8 passed, 0 failed, 0 skipped, 0 undecided$' '^certificate +ring.cert$'
expect 0 gpbound-check ring.cert

# The default name never replaces a file.
echo precious >ring.cert
expect 0 gpbound-verify ring.rudy --capacity 2 --method paper --relaxation met
holds out 'not written, as ring.cert exists' '^8 passed'
[[ $(<ring.cert) == precious ]] || fail "ring.cert was replaced"
expect 0 gpbound-verify - --parts 4 --relaxation sdp --certificate ring.cert <ring.rudy
expect 0 gpbound-check ring.cert

expect 0 gpbound-verify ring.rudy --parts 1
holds out 'skipped +KKT conditions +the problem needs no relaxation'

expect 0 gpbound generate rand --vertices 60 --density 0.5 --output large.graph
expect 0 gpbound-verify "$scratch/large.graph" --parts 3
holds out 'passed +certificate' 'passed +KKT' 'skipped +enumeration +there are too many' \
    'skipped +triangle LP +it takes at most 25 vertices' '^3 passed, 0 failed, 5 skipped'

# The cuts and the tree, on a graph where DNN+MET leaves a gap.
knapsack=("$GPBOUND_SOURCE/data/gpkc50-14.graph" --capacity 1469)
expect 0 gpbound-verify "${knapsack[@]}" --relaxation cuts --certificate cuts.cert
holds out 'passed +certificate' 'passed +KKT'
holds cuts.cert '^gpbound-certificate 3'
expect 0 gpbound-verify "${knapsack[@]}" --exact --certificate tree.cert
holds out 'passed +optimality' 'passed +enumeration +the optimum, 481,' 'passed +KKT'
holds tree.cert '^split'
expect 0 gpbound-verify ring.rudy --parts 3 --exact
holds out '^9 passed'
expect 2 gpbound-verify ring.rudy --parts 3 --exact --method paper

# A limit is never a pass.
expect 1 gpbound-verify "${knapsack[@]}" --exact --time-limit 0
holds out 'undecided +optimality +the bounds do not meet' 'passed +certificate'
expect 1 gpbound-verify ring.rudy --parts 2 --time-limit 0
holds out 'undecided +integer program +GLPK reached its time limit' 'undecided +KKT' 'passed +certificate'

# Three vertices of weight 2 and one of weight 1 do not fit in two groups of capacity 3.5.
printf '4 3 10\n2 2\n2 1 3\n2 2 4\n1 3\n' >unpackable.graph
expect 3 gpbound-verify unpackable.graph --parts 2 --capacity 3.5
holds out 'passed +enumeration +no partition exists' 'passed +integer program'

expect 3 gpbound-verify unpackable.graph --parts 2 --capacity 1

# Other objectives and constraints. The triangles a b c and d e f are joined by the edge c d.
printf '%s\n' 'a b' 'b c' 'a c' 'c d' 'd e' 'e f' 'd f' 'a a' >two.edges
printf '%s\n' vertex,group a,1 f,0 >fixed.csv
echo 'a b' >near
echo 'c d' >bridge
while read -ra words; do
    expect 0 gpbound-verify two.edges --exact --certificate other.cert "${words[@]:1}"
    holds out "passed +enumeration +the optimum, ${words[0]}," 'skipped .* only a least cut' \
        '^4 passed, 0 failed, 1 skipped'
done <<END
5 --objective max-cut
1 --objective cluster-editing
6 --objective clique-partition --capacity 3
47/128 --objective modularity
159/256 --objective modularity --resolution 0.5 --fixed fixed.csv
2 --capacities 2,4 --fixed fixed.csv --together bridge
4 --parts 2 --apart near
END
expect 3 gpbound-verify two.edges --parts 2 --apart <(head -n 3 two.edges) --exact
holds out 'passed +enumeration +no partition exists'

# The second opinion, from stand-ins beside a copy of the program, and then on the PATH.
mkdir alone elsewhere
cp "$GPBOUND_BUILD/gpbound-verify" alone/
second=(env PATH="$scratch/elsewhere" alone/gpbound-verify ring.rudy --parts 2 --second-opinion)
# stand_in FOLDER COMMAND
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1/gpbound-check-verified"
    chmod +x "$1/gpbound-check-verified"
}
refused 2 'needs gpbound-check-verified, beside this program or on the PATH' "${second[@]}"
stand_in elsewhere "exec '$GPBOUND_BUILD/gpbound-check' \"\$@\""
expect 0 "${second[@]}"
holds out 'passed +second opinion' '^9 passed'
expect 0 "${second[@]}" --objective modularity
holds out 'passed +second opinion'
stand_in alone "'$GPBOUND_BUILD/gpbound-check' - | '$(command -v sed)' 's/exactly /&1/'"
expect 1 "${second[@]}" --objective modularity
holds out 'failed +second opinion .* other bounds'
stand_in alone 'echo it is wrong >&2; exit 1'
expect 1 "${second[@]}"
holds out 'failed +second opinion +it is wrong$'
stand_in alone 'exit 4'
expect 1 "${second[@]}"
holds out 'undecided +second opinion .* no verdict'
stand_in alone 'printf "valid certificate\nlower bound  1\nupper bound  10\n"'
expect 1 "${second[@]}"
holds out 'failed +second opinion .* other bounds'
if available gpbound-check-verified; then
    expect 0 gpbound-verify ring.rudy --capacity 2 --second-opinion
    holds out 'passed +second opinion'
fi

expect 0 gpbound-verify --help
holds out '^Usage: gpbound-verify' --capacity
expect 0 gpbound-verify --version
expect 2 gpbound-verify ring.rudy
expect 2 gpbound-verify ring.rudy --parts 2 --certificate -
expect 2 gpbound-verify ring.rudy --parts 2 --certificate ring.rudy
