#!/bin/bash
# CSDP, an interior-point solver, finds gpbound's values for the exported relaxations.
# shellcheck source=tests/paper/common.bash
source "$GPBOUND_SOURCE/tests/paper/common.bash"
need csdp

# With its default perturbation of the objective, CSDP gives up on one of these under Netlib.
echo perturbobj=0 >param.csdp

count=0
compare() {
    local relaxation=$1 value
    shift
    expect 0 gpbound solve "$@" --relaxation "$relaxation" --method paper --tolerance 1e-7 \
        --heuristic none --json
    value=$(member relaxation_value)
    expect 0 gpbound export "$@" --relaxation "$relaxation" --to sdpa --output relaxation.dat-s
    expect '0|3' csdp relaxation.dat-s # 3: solved, but not to CSDP's full 1e-8
    agree "-($(sed -n 's/^Primal objective value: *//p' out))" "$value" 1e-5
    count=$((count + 1))
}

while read -r -a instance; do
    compare sdp "${instance[@]}"
    compare dnn "${instance[@]}"
done < <(small_instances)
compare met decimal.rudy --capacity 3
compare met path7.rudy --parts 3
echo "established: CSDP solved $count exported relaxations to gpbound's values"
