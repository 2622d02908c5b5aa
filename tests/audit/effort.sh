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
