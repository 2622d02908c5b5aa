#!/bin/bash
# Searches on several threads, with checkpoints, for a build with the thread sanitizer. A race makes
# the program exit with 99.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"
export TSAN_OPTIONS='exitcode=99 halt_on_error=1'

# A knapsack problem adds the deductions, and a search without a heuristic many better partitions.
expect 0 gpbound generate GPKCrand --vertices 16 --density 0.5 --output heavy.graph
knapsack=(gpbound solve heavy.graph --capacity 1500 --exact --json)
expect 0 "${search[@]}"
optimum=$(member lower_bound)
for threads in 2 4; do
    saving=(--threads "$threads" --certificate run.cert --checkpoint-interval 0.01)
    expect 0 "${search[@]}" "${saving[@]}" --trace trace.csv
    proves_optimal run.cert "$optimum"
    expect 0 "${search[@]}" "${saving[@]}" --heuristic none --node-limit 20
    members status node_limit
    expect 0 "${search[@]}" "${saving[@]}" --resume run.cert
    proves_optimal run.cert "$optimum"
    expect 0 "${knapsack[@]}" "${saving[@]}" --max-iterations 10 --heuristic none
    proves_optimal run.cert "$(member lower_bound)"
    satisfied "$(member nodes) > $threads"
    expect 0 "${search[@]}" "${saving[@]}" --max-iterations 1 --time-limit 2
    members status time_limit
    proved run.cert
done
echo "The thread sanitizer reported nothing in 10 searches on 2 and 4 threads."
