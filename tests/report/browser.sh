#!/bin/bash
# Opens a report with awkward names in headless Chromium, which must find its figures, be able to
# save each, and have nothing to complain of. CHROMIUM names another build of that browser.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
browser=${CHROMIUM:-chromium}
available "$browser" || exit 77

# shellcheck disable=SC2016 # they are names, and not meant to expand
names=('</script><script>console.error(1)</script>' '<img src=x onerror=console.error(2)>'
    '</title></svg>' 'a "quoted" &amp; it'\''s' ']]><!--' '${x} `y` \z %s%n' 'Zoë 名前 😀' 'שלום'
    "$(printf 'W%.0s' {1..300})")
cell() {
    local name=${names[$1 - 1]-$1}
    printf '"%s"' "${name//\"/\"\"}"
}
# This problem needs a proof tree. The loops put the vertices in the order of the weights.
graph=$GPBOUND_SOURCE/data/gpkc50-14.graph
awk '!/^%/ && v++ { print $1 }' "$graph" >weights
awk '!/^%/ && v++ { for (i = 2; i < NF; i += 2) if ($i >= v) print v - 1, $i, $(i + 1) }' \
    "$graph" >edges
{
    echo from,to,weight
    { seq 14 | sed 's/.*/& & 1/' && cat edges; } | while read -r from to weight; do
        echo "$(cell "$from"),$(cell "$to"),$weight"
    done
} >'<b>&.csv'
expect 0 gpbound solve '<b>&.csv' --vertex-weights weights --capacity 1469 --exact --node-limit 3 \
    --json --certificate "it's.cert" --partition groups --report report.html
cut_edges=$(awk 'NR == FNR { group[NR] = $1; next } group[$1] != group[$2]' groups edges | wc -l)
cut=$(member upper_bound)
lacks report.html '[: ]url\(|@import'

{ cat report.html && echo "<script>$(cat "$GPBOUND_SOURCE/tests/report/probe.js")</script>"; } >probed.html
flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync "--user-data-dir=$PWD/profile" --enable-logging=stderr
    --dump-dom)
((EUID != 0)) || flags+=(--no-sandbox) # it does not start as root otherwise
HOME=$PWD expect 0 "$browser" "${flags[@]}" "file://$PWD/probed.html"

grep -a ':CONSOLE' err >console || fail "the page did not run"
! grep -av ':INFO:CONSOLE[^"]*"found ' console || fail "the console has a complaint"
sed -e 's/^[^"]*"found //' -e 's/", source: .*//' console >out
for figure in graph bounds tree matrix; do
    holds out "^figure $figure\$" "^saved $figure.svg\$"
done
for name in "${names[@]}"; do
    grep -aFxq -- "name $name" out || fail "the name $name is not shown as it is"
done
holds out "^cut edges $((cut_edges))\$" '^scripts 2$' '^links 0$' '^overflow false$' '^all$' \
    "^verdict The least cut is between [0-9]+ and $cut\\."

expect 0 bash -c "$(sed -n 's/^command //p' out)"
holds out "^upper bound +$cut\$"
