#!/bin/bash
# Flows in the command: when they are chosen, what they refuse, and that they branch and resume.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

grid() {
    gpbound generate grid --rows "$1" --vertices $(($1 * $2)) --quiet --output "$3"
}
grid 6 400 strip.graph
grid 5 84 small.graph
grid 200 200 large.graph
quick=(--json --quiet --heuristic none)

# ---- The choice ----

expect 0 gpbound solve strip.graph --parts 2 "${quick[@]}" --certificate strip.cert
members relaxation flow lower_bound 6
holds strip.cert '^gpbound-certificate 4$' '^flows '
expect 0 gpbound-check strip.cert
holds out '^lower bound +6$'

for dense in '--relaxation dnn' '--tolerance 1e-3' '--method paper' '--matrix X'; do
    # shellcheck disable=SC2086 # the options are words
    refused 4 'limit is 30000 for every relaxation but flow' gpbound solve large.graph --parts 2 $dense
done
refused 4 'limit is 30000' gpbound solve large.graph --objective max-cut
refused 4 'limit is 30000 for an SDPA file' gpbound export large.graph --parts 2 --to sdpa
refused 2 'no matrix' gpbound solve small.graph --parts 2 --relaxation flow --matrix X
refused 2 'no matrix' gpbound solve small.graph --parts 2 --relaxation flow --method paper
refused 2 'not for modularity' gpbound solve small.graph --objective modularity --relaxation flow
refused 2 'needs a capacity' gpbound solve small.graph --objective max-cut --relaxation flow

expect 0 gpbound solve small.graph --parts 2 --quiet
holds out 'dnn relaxation' '^hint .*--relaxation flow'
expect 0 gpbound solve small.graph --parts 2 --json --quiet --exact
members relaxation flow status optimal lower_bound 5

# ---- Past the dense limit, with constraints, threads and a report ----

echo '1 40000' >apart.txt
many=(large.graph --parts 400 --imbalance 3 --apart apart.txt --max-iterations 2 --threads 2)
expect 0 gpbound solve "${many[@]}" "${quick[@]}" --certificate one.cert --report large.html
satisfied "$(member lower_bound) > 1500"
expect 0 gpbound-check one.cert
expect 0 gpbound solve "${many[@]}" "${quick[@]}" --certificate other.cert
cmp one.cert other.cert || fail "a seed does not repeat a run on two threads"
satisfied "$(wc -c <large.html) < 1000000"

# ---- Audits ----

awk 'BEGIN { for (v = 0; v < 2400; v++) print (v % 400 < 200 ? 0 : 1) }' >halves.part
expect 0 gpbound audit strip.graph --parts 2 --given-partition halves.part --json --quiet
members relaxation flow lower_bound 6 upper_bound 6
expect 0 gpbound audit strip.graph --parts 2 --claim 6 --given-certificate strip.cert --quiet
expect 1 gpbound audit strip.graph --parts 2 --claim 7 --given-partition halves.part --json --quiet
members verdict false

# ---- A tree, in two runs ----

gpbound generate G --vertices 30 --degree 8 --quiet --output random.graph
expect 0 gpbound solve random.graph --parts 2 --exact --json --quiet
optimum=$(member lower_bound)
tree=(random.graph --parts 2 --relaxation flow --json --quiet --certificate tree.cert)
expect 0 gpbound solve "${tree[@]}" --exact --node-limit 2
members status node_limit
expect 0 gpbound solve "${tree[@]}" --resume tree.cert
members status optimal lower_bound "$optimum"
expect 0 gpbound-check tree.cert
holds out 'the partition is optimal'
lacks tree.cert '^leaf '
