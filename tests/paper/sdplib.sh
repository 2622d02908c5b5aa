#!/bin/bash
# Problems from SDPLIB against their published optima. SDPLIB_ROWS is a regular expression for
# their names; `make check-sdplib` takes them all.
# shellcheck source=tests/paper/common.bash
source "$GPBOUND_SOURCE/tests/paper/common.bash"
need_shared benchmarks/sdplib
sdplib=$GPBOUND_SHARED/benchmarks/sdplib

count=0
while IFS=$'\t' read -r name optimum kind; do
    [[ $name =~ ${SDPLIB_ROWS:-^(theta1|truss1|qap5|hinf1|inf.1)$} ]] || continue
    expect '0|1' gpbound sdp "$sdplib/$name.dat-s" --json
    echo "$name: $(member status) after $(member iterations) iterations at $(member objective)"
    case $kind,$optimum,$(member status) in
    solve,*,*converged*) agree "$(member objective)" "$optimum" 1e-4 ;;
    hard,*,*converged*) agree "$(member objective)" "$optimum" 1e-3 ;;
    hard,*,*iteration_limit*) holds err 'did not converge' ;;
    # SDPA's primal problem is the paper's dual.
    infeasible,primal*,*dual_infeasible* | infeasible,dual*,*primal_infeasible*) ;;
    *) fail "that is no result for a problem of the kind \"$kind\"" ;;
    esac
    count=$((count + 1))
done < <(tail -n +2 "$sdplib/values.tsv")
satisfied "$count > 0"
