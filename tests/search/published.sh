#!/bin/bash
# At their default effort, a small share of the paper's five seconds, the paper's heuristics come
# within 0.5% of its cuts at n = 100, and the search is no worse than those cuts.
set -euo pipefail
# shellcheck source=tools/published.bash
source "$GPBOUND_SOURCE/tools/published.bash"
graphs=$GPBOUND_SHARED/paper/graphs
if [[ ! -d $graphs ]]; then
    echo "skipped: no outside data in $GPBOUND_SHARED"
    exit 77
fi

rows=0
while read -r family _ option value published; do
    for pair in vc:1005 search:1000; do
        cut=$("$GPBOUND_BUILD/gpbound" solve "$graphs/$family-100.graph" "$option" "$value" \
            --heuristic "${pair%:*}" --tolerance 1e-4 --json --quiet | jq .upper_bound)
        echo "$family $option $value: ${pair%:*} cuts $cut, and the paper $published"
        ((1000 * cut <= ${pair#*:} * published))
    done
    rows=$((rows + 1))
done < <(published_rows "$GPBOUND_SOURCE/data/published.tsv" upper '-100$' | awk '!seen[$1]++')
((rows == 6))
