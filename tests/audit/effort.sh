#!/bin/bash
# How far an audit goes: to the cuts by default, and to branching where they cannot settle the matter.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

gpbound generate rand --vertices 24 --density 0.5 --seed 3 --output rand.graph
expect 0 gpbound solve rand.graph --parts 4 --partition best.part --heuristic-time 0.1 --json
dnn=$(member lower_bound)
best=$(member upper_bound)
audit=(gpbound audit rand.graph --parts 4 --json)

expect 0 "${audit[@]}" --given-partition best.part
members relaxation cuts leaves 1 status converged
satisfied "$dnn < $(member lower_bound) && $(member lower_bound) < $best"
holds out '"outlook": "the bound has stopped rising, but branching'
expect 0 "${audit[@]}" --given-partition best.part --time-limit 600
members lower_bound "$best" outlook null
expect 0 "${audit[@]}" --given-partition best.part --relaxation dnn --time-limit 600
members relaxation dnn leaves 1
expect 0 "${audit[@]}" --given-partition best.part --method paper --max-iterations 5
members relaxation met
holds out '"outlook": "the iteration limit came first'

# A limit on nodes asks for branching, and is no error where that is ruled out.
expect 0 "${audit[@]}" --given-partition best.part --node-limit 1
members status node_limit nodes 1
for without in '--max-iterations 5' '--relaxation dnn' '--method paper --max-iterations 5' \
    '--method paper --claim 1'; do
    read -ra words <<<"$without"
    expect 0 "${audit[@]}" --given-partition best.part --node-limit 2 "${words[@]}"
    members leaves 1
done
printf '%s\n' graph,parts rand.graph,4 >nodes.csv
expect 0 gpbound audit --table nodes.csv --output nodes --node-limit 1
holds nodes/results.csv ',node_limit,'

# A row whose tree cannot be written is an error, and so is done again.
expect 4 env TMPDIR=absent gpbound audit --table nodes.csv --output unwritten --node-limit 1
holds unwritten/results.csv ',error,.*cannot keep'

expect 1 "${audit[@]}" --claim "$best" --node-limit 1
members reason 'the node limit came before a proof'
expect 0 "${audit[@]}" --claim "$best" --certificate tree.cert
satisfied "$(member leaves) > 1"
expect 0 "${audit[@]}" --claim "$best" --given-certificate tree.cert

# A row without a claim is done again with more effort, until its bounds meet.
printf '%s\n' graph,parts,relaxation,exact rand.graph,4,dnn,no >table.csv
table=(gpbound audit --table table.csv --output folder)
expect 0 "${table[@]}" --exact
holds folder/results.csv ',bounds,.*,dnn,'
printf '%s\n' graph,parts,exact rand.graph,4,yes >table.csv
expect 0 "${table[@]}"
holds folder/results.md "\\| $best \\| $best \\| 0 \\| optimal \\|"
expect 0 "${table[@]}" --seed 2
[[ ! -s err ]] || fail "a row whose bounds meet was audited again"
