#!/bin/bash
# Optima and SDP values that others have published, from the folder of outside data.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
benchmarks=$GPBOUND_SHARED/benchmarks
[[ -d $benchmarks ]] || exit 77

optima=0
while IFS=$'\t' read -r file capacity optimum; do
    expect 0 gpbound solve "$GPBOUND_SHARED/$file" --capacity "$capacity" --quiet --json \
        --certificate proof.cert
    satisfied "$(member lower_bound) <= $optimum && $optimum <= $(member upper_bound)"
    expect 0 gpbound-check proof.cert
    optima=$((optima + 1))
done < <(tail -n +2 "$benchmarks/proven-optima.tsv")

values=0
while read -r graph value; do
    expect 0 gpbound solve "$benchmarks/johnson/$graph" --parts 2 --relaxation sdp \
        --tolerance 1e-6 --heuristic none --quiet --json
    satisfied "($(member relaxation_value) / $value - 1) ^ 2 <= 1e-4 ^ 2"
    values=$((values + 1))
done < <(awk '/^G(124|250)\./ { print $1, $2 }' "$benchmarks/johnson/values.tsv")

((optima > 0 && values > 0)) || fail "a table is empty"
echo "established: $optima optima proved by others lie between the bounds, and $values" \
    "bisection values agree with SDPLIB to 1e-4"
