#!/bin/bash
# Optima and SDP values that others have published, from the folder of outside data.
# shellcheck source=tests/harness/common.bash
source "$GPBOUND_SOURCE/tests/harness/common.bash"
benchmarks=$GPBOUND_SHARED/benchmarks
[[ -d $benchmarks ]] || exit 77

# holds CONDITION: an awk condition, in which v["KEY"] is a member of the last JSON output.
holds() {
    tr -d '{}" ' <output | tr , '\n' | awk -F: "{ v[\$1] = \$2 + 0 } END { exit !($1) }" ||
        fail "not so: $1"
}

optima=0
while IFS=$'\t' read -r file capacity optimum; do
    exits 0 gpbound solve "$GPBOUND_SHARED/$file" --capacity "$capacity" --quiet --json \
        --certificate proof.cert
    holds "v[\"lower_bound\"] <= $optimum && $optimum <= v[\"upper_bound\"]"
    exits 0 gpbound-check proof.cert
    optima=$((optima + 1))
done < <(tail -n +2 "$benchmarks/proven-optima.tsv")

values=0
while read -r graph value; do
    exits 0 gpbound solve "$benchmarks/johnson/$graph" --parts 2 --relaxation sdp \
        --tolerance 1e-6 --heuristic none --quiet --json
    holds "(v[\"relaxation_value\"] / $value - 1) ^ 2 <= 1e-4 ^ 2"
    values=$((values + 1))
done < <(awk '/^G(124|250)\./ { print $1, $2 }' "$benchmarks/johnson/values.tsv")

((optima > 0 && values > 0)) || fail "a table is empty"
echo "established: $optima optima proved by others lie between the bounds, and $values" \
    "bisection values agree with SDPLIB to 1e-4"
