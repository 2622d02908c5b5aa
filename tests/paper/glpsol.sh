#!/bin/bash
# glpsol solves the exported integer programs to the optima that enumeration finds.
# shellcheck source=tests/paper/common.bash
source "$GPBOUND_SOURCE/tests/paper/common.bash"
need glpsol

run_glpsol() {
    expect 0 gpbound export "$@" --to lp --output program.lp
    expect 0 glpsol --lp program.lp --output solution
}

count=0
compare() {
    local optimum
    expect '0|1' gpbound-verify "$@" --certificate proof.cert --time-limit 0.05
    optimum=$(sed -n 's/.*enumeration *the optimum, \([^,]*\),.*/\1/p' out)
    run_glpsol "$@"
    holds solution 'INTEGER OPTIMAL'
    agree "$(sed -n 's/^Objective: *cut = \([^ ]*\).*/\1/p' solution)" "$optimum" 1e-9
    count=$((count + 1))
}

while read -r -a instance; do
    compare "${instance[@]}"
done < <(small_instances | grep -v -e '--parts 5')
compare path7.rudy --parts 3
compare all-zero.graph --parts 2
compare cycle4.rudy --parts 4

printf '4 1 010\n3 2\n3 1\n3\n1\n' >tight.graph
run_glpsol tight.graph --capacity 5 --parts 2
holds solution 'INTEGER EMPTY'
echo "established: glpsol solved $count exported integer programs to the enumerated optima"
