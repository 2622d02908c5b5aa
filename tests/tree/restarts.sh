#!/bin/bash
# Running a command again loses nothing, and a share stays the same share.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"

# A requeued job starts from its first line, and goes on from its own file.
expect 0 gpbound generate rand --vertices 60 --density 0.8 --output r60.graph
requeued=(gpbound solve r60.graph --parts 5 --json)
expect 0 "${requeued[@]}" --exact --node-limit 10 --certificate start.cert
requeued+=(--resume start.cert --share 1/2 --certificate share.cert)
expect 0 "${requeued[@]}" --node-limit 30
before=$(member leaves)
((before > $(leaves start.cert) + 5)) || fail "the share did no work"
expect 0 "${requeued[@]}" --node-limit 2
(($(member leaves) >= before)) || fail "$before leaves became $(member leaves)"

# Each share is stopped once, and goes on from its own file alone.
expect 0 gpbound generate rand --vertices 40 --density 0.8 --output r40.graph
shared=(gpbound solve r40.graph --parts 4 --json)
expect 0 "${shared[@]}" --exact --node-limit 11 --certificate s0.cert
for i in 1 2 3; do
    expect 0 "${shared[@]}" --resume s0.cert --share $i/3 --node-limit 5 --certificate s$i.cert
    expect 0 "${shared[@]}" --resume s$i.cert --share $i/3 --certificate s$i.cert
    members status share_done
done
expect 0 gpbound merge s{1,2,3}.cert --output merged.cert
proves_optimal merged.cert 20210

# The deal outlasts a merge, whichever file comes first, and whichever a share goes on from.
expect 0 "${search[@]}" --certificate whole.cert
optimum=$(member lower_bound)
expect 0 "${search[@]}" --node-limit 9 --certificate 0.cert
for i in 1 2; do
    expect 0 "${search[@]}" --resume 0.cert --share $i/3 --node-limit 4 --certificate $i.cert
done
expect 0 gpbound merge {0,2,1}.cert --output half.cert
expect 0 "${search[@]}" --resume half.cert --share 1/3 --certificate a.cert
expect 0 "${search[@]}" --resume 2.cert --share 2/3 --certificate b.cert
expect 0 "${search[@]}" --resume 0.cert --share 3/3 --certificate c.cert
expect 0 gpbound merge {a,b,c}.cert --output merged.cert
proves_optimal merged.cert "$optimum"

# A file that is left over from an older deal does not bring that deal back.
for i in 1 2; do
    expect 0 "${search[@]}" --resume half.cert --share $i/2 --node-limit 2 --certificate new$i.cert
done
expect 0 gpbound merge new{1,2}.cert 2.cert --output mixed.cert
expect 0 "${search[@]}" --resume mixed.cert --share 1/2 --certificate new1.cert
expect 0 "${search[@]}" --resume new2.cert --share 2/2 --certificate new2.cert
expect 0 gpbound merge new{1,2}.cert --output merged.cert
proves_optimal merged.cert "$optimum"

# Another number of shares is a new deal. The files in the way are of the old one, or of a tree that
# splits elsewhere, or no certificates of this problem.
expect 0 "${search[@]}" --max-iterations 12 --seed 5 --node-limit 40 --certificate 3.cert
cp s1.cert 4.cert
echo rubbish >5.cert
for i in {1..5}; do
    expect 0 "${search[@]}" --resume half.cert --share "$i/5" --certificate "$i.cert"
done
expect 0 gpbound merge {1..5}.cert --output merged.cert
proves_optimal merged.cert "$optimum"
expect 0 "${search[@]}" --resume half.cert --node-limit 1 --certificate undealt.cert
holds half.cert '^# share 2/3$'
lacks undealt.cert '# share'

# One command starts a run and goes on with it.
expect 0 "${search[@]}" --resume own.cert --certificate own.cert --node-limit 9
before=$(member leaves)
expect 0 "${search[@]}" --resume own.cert --certificate own.cert --node-limit 9
(($(member leaves) > before)) || fail "the second run started afresh"
refused 2 'absent.cert' "${search[@]}" --resume absent.cert --certificate other.cert

# The search before the tree is saved, and a scheduler's warnings end the run with a result.
has_a_bound_and_a_partition() {
    [[ -s early.cert ]] && grep -q '^lower [1-9]' early.cert && grep -q '^upper' early.cert
}
for signal in USR1 USR2 XCPU KILL; do
    rm -f early.cert
    "${search[@]}" --heuristic-time 100 --certificate early.cert --checkpoint-interval 0.01 >out 2>err &
    await has_a_bound_and_a_partition
    kill -s $signal $!
    code=0
    wait $! 2>/dev/null || code=$?
    proved early.cert
    [[ $signal != KILL ]] || break
    ((code == 0)) || fail "SIG$signal ended the run with $code"
    members status interrupted relaxation dnn lower_bound "$lower" upper_bound "$upper"
done

# What is printed agrees with what is proved.
expect 0 gpbound solve "$GPBOUND_SOURCE/data/grid-6x6.graph" --parts 4 --exact --json
members lower_bound 12 open_nodes 0
satisfied "$(member relaxation_value) <= 12"
expect 0 gpbound solve r60.graph --parts 5 --exact --node-limit 8 --report stopped.html
holds out 'this run solved 8 nodes' '^open nodes +9; a case stays one leaf'
holds stopped.html 'Nodes solved: 8, still open: 9'
for bytes in 30 3000 $(($(wc -c <whole.cert) - 2)); do
    head -c "$bytes" whole.cert >short.cert
    refused 2 'truncated' "${search[@]}" --resume short.cert
    refused 2 'truncated' gpbound merge short.cert --output unwritten.cert
done
expect 0 gpbound solve hard.graph --parts 4 --imbalance 0.03
holds err 'imbalance is in percent.*KaHyPar'
expect 0 gpbound solve hard.graph --parts 4 --imbalance 3
lacks err 'KaHyPar'
