#!/bin/bash
# At its default effort, the search finds nearly all of CP-Lib's best known cuts. A few may differ
# from one BLAS to another, since the search starts from the relaxation's X.
set -euo pipefail
if [[ ! -d $GPBOUND_SHARED/benchmarks/exact || ! -d $GPBOUND_SHARED/benchmarks/johnson ]]; then
    echo "skipped: no outside data in $GPBOUND_SHARED"
    exit 77
fi
report=$(HEURISTIC_TIME=0 SEEDS=1 ONLY=. bash "$GPBOUND_SOURCE/tests/search/bench_search.bash" open) ||
    (($? == 1))
echo "$report"
[[ $report =~ open:\ ([0-9]+)\ of\ 21\ reached ]]
((BASH_REMATCH[1] >= 18))
