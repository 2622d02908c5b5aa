#!/bin/bash
# A search that is killed, or runs out of disk, leaves a certificate from which it can be finished.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"

expect 0 "${search[@]}" --certificate whole.cert
members status optimal
optimum=$(member lower_bound)

# A full disk, wherever it strikes, leaves the last checkpoint. A limit on a file's size stands in.
expect 0 "${search[@]}" --node-limit 3 --certificate start.cert
first=$(member lower_bound)
mkdir disk temporary
export TMPDIR=$scratch/temporary
advanced=0
for eighths in 0 2 4 6; do
    kilobytes=$((1 + eighths * $(wc -c <whole.cert) / 8192))
    cp start.cert disk/full.cert
    expect 4 bash -c "ulimit -f $kilobytes; exec \"\$@\"" - "${search[@]}" \
        --resume disk/full.cert --certificate disk/full.cert --checkpoint-interval 1e-9
    holds err 'too large'
    # The first run has no room even for the leaves that it resumes.
    ((eighths == 0)) || members status write_failed
    proved disk/full.cert
    ((first <= lower && lower < optimum)) || fail "the checkpoint proves $lower"
    [[ $(ls -A disk) == full.cert ]] || fail "left behind: $(ls -A disk)"
    advanced=$((advanced + (lower > first)))
done
((advanced > 0)) || fail "no run saved anything before its disk was full"
expect 0 "${search[@]}" --resume disk/full.cert --certificate disk/full.cert
proves_optimal disk/full.cert "$optimum"

[[ -z $(ls -A temporary) ]] || fail "left behind: $(ls -A temporary)"

# With one iteration for each node this search is hopeless, so only the loss of its folder ends it.
mkdir doomed
"${search[@]}" --max-iterations 1 --time-limit 100 --certificate doomed/my.cert \
    --partition my.part --checkpoint-interval 0.001 >out 2>err &
await grep -qs "^split" doomed/my.cert
mv doomed gone
code=0
wait $! || code=$?
((code == 4)) || fail "the run ended with $code"
holds err 'ended early: cannot write doomed/my.cert' 'the certificate is in .*/my.cert instead'
proved temporary/gpbound-*/my.cert
members status write_failed lower_bound "$lower" upper_bound "$upper"
(($(wc -l <my.part) == 28)) || fail "the partition was not written"

# Without a place for the tree's leaves, there is still the bound from before the tree.
expect 4 env TMPDIR=absent "${search[@]}"
holds err 'ended early: cannot keep .* in absent'
members status write_failed relaxation dnn leaves 1

# Heavy edges call for a small tree too. If its first leaves find no room, the run does without it.
# If the last one finds none, there is still a partition and a weaker bound.
for vertex in {1..40}; do
    echo "$vertex $((vertex % 40 + 1)) $((vertex % 20 ? 1 + vertex % 7 : 1000000))"
    echo "$vertex $(((vertex + 6) % 40 + 1)) 2"
done >heavy.edges
cramped() {
    (trap '' XFSZ && ulimit -f "$1" && exec gpbound solve heavy.edges --parts 2 --json --quiet) | cat
    return "${PIPESTATUS[0]}"
}
expect 0 cramped 0
members leaves 1
expect 4 cramped 2
members status write_failed
holds out '"upper_bound": "?[0-9]'

# The hopeless search is still running when it is killed.
has_work_to_share() {
    [[ -s killed.cert ]] && (($(leaves killed.cert) >= 6))
}
"${search[@]}" --max-iterations 1 --time-limit 100 --certificate killed.cert \
    --checkpoint-interval 0.001 >out 2>err &
await has_work_to_share
kill -s KILL $!
code=0
wait $! 2>/dev/null || code=$?
((code == 128 + 9)) || fail "the run ended by itself, with $code"
proved killed.cert
((lower < optimum)) || fail "nothing is left to do"

available parallel || exit 77
expect 0 env PARALLEL_HOME="$scratch" parallel --will-cite --jobs 2 --halt now,fail=1 \
    "${search[@]}" --resume killed.cert --share {}/3 --certificate share-{}.cert.gz ::: 1 2 3
expect 0 gpbound merge share-{1,2,3}.cert.gz --output merged.cert
proves_optimal merged.cert "$optimum"
echo "established: a search that was killed, resumed in 3 shares under parallel and merged is a proof"

# A repeated share changes nothing. A lost one leaves its leaves weak, to be resumed.
expect 0 gpbound merge share-{1,2,2,3,1}.cert.gz killed.cert --output repeated.cert
cmp merged.cert repeated.cert || fail "a repeated share changed the proof"
expect 0 gpbound merge share-{3,2,2}.cert.gz --output lost.cert
proved lost.cert
((lower < optimum)) || fail "two of three shares prove all"
expect 0 "${search[@]}" --resume lost.cert --certificate lost.cert
proves_optimal lost.cert "$optimum"
