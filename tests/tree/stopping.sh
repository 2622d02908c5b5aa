#!/bin/bash
# What a search has to show wherever it stops, and that one thread repeats it.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"

for copy in 1 2; do
    expect 0 "${search[@]}" --seed 7 --certificate $copy.cert --checkpoint-interval "0.0$copy"
    grep -v seconds out | sed "s/$copy\\.cert//" >$copy.json
done
cmp 1.cert 2.cert || fail "one seed gave two certificates"
cmp 1.json 2.json || fail "one seed gave two results"
optimum=$(member lower_bound)
proves_optimal 1.cert "$optimum"

# A binary tree of L leaves has 2 L - 1 nodes. The certificate lacks only the few that were solved
# while their siblings still waited.
before=0
for limit in 1 3 7 15 23; do
    expect 0 "${search[@]}" --node-limit $limit --certificate $limit.cert
    members status node_limit nodes $limit
    proved $limit.cert
    members lower_bound "$lower"
    ((before < lower && lower < optimum)) || fail "$limit nodes prove $lower, and fewer $before"
    satisfied "2 * $(member leaves) - 1 >= 0.8 * $limit"
    before=$lower
done

# In either order, a merge keeps the better proof.
for order in "3.cert 15.cert" "15.cert 3.cert" "1.cert 15.cert"; do
    read -ra files <<<"$order"
    expect 0 gpbound merge "${files[@]}" --output merged.cert
    cmp <(sed '/^partition/,$d' 15.cert) <(sed '/^partition/,$d' merged.cert) ||
        fail "merging $order lost something"
done

# Each share gets some of the weak leaves, as long as there are enough.
for share in 1 2 3; do
    expect 0 "${search[@]}" --resume 15.cert --share $share/3 --max-iterations 0 --node-limit 1
    members nodes 1
done
expect 0 "${search[@]}" --resume 1.cert --share 2/3 --certificate idle.cert
members status share_done nodes 0 optimal false
proved idle.cert

# A signal stops a run that is still waiting for its certificate. Opening the pipe here waits until
# the run has opened it too.
mkfifo silent
timeout -s KILL 30 "${search[@]}" --resume silent >out 2>err &
exec 3>silent
kill -s TERM $!
code=0
wait $! || code=$?
exec 3>&-
((code == 4)) || fail "the waiting run ended with $code"
holds err 'silent: stopped before it was checked'

# A gap of more than 100% is reached too, whatever partitions turn up on the way.
expect 0 "${search[@]}" --gap 150 --heuristic none
members status target_reached
satisfied "$(member gap) <= 1.5"

# The search for a partition leaves the tree most of a time limit.
expect 0 "${search[@]}" --time-limit 3 --heuristic-time 1000 --node-limit 1
members nodes 1 relaxation cuts

# A run that ends before the tree names the relaxation that it came to.
expect 0 "${search[@]}" --stop-at "$((optimum / 2))"
members status target_reached relaxation dnn

# Even weights cannot fill two groups of 13. The proof's bound is above the weight of all edges.
printf '%s\n' '7 3 10' '2 2' '2 1 3' '4 2 4' '4 3' 4 4 6 >odd.graph
refused 3 'the search proves that no partition' \
    gpbound solve odd.graph --parts 2 --capacity 13 --exact --certificate none.cert
proved none.cert
((lower > 3 && $(leaves none.cert) > 1)) || fail "the proof of infeasibility shows only $lower"
refused 3 'the certificates prove that no partition' gpbound merge none.cert --output merged.cert
cmp none.cert merged.cert || fail "the merge did not keep the proof of infeasibility"
refused 3 'no certificate was written: .*regular file' \
    gpbound solve odd.graph --parts 2 --capacity 13 --exact --certificate -
refused 3 'no certificate was written: the weights alone' \
    gpbound audit odd.graph --parts 2 --capacity 12 --claim 1 --certificate unwritten.cert
refused 3 'no certificate was written: the weights alone' \
    gpbound solve odd.graph --parts 2 --capacity 12 --exact --certificate unwritten.cert
[[ ! -e unwritten.cert ]] || fail "a certificate was written"
