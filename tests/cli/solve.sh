#!/bin/bash
# What gpbound solve prints, and how a run ends early.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

expect 0 gpbound solve k6.rudy --parts 2
holds out '^graph +6 vertices, 15 edges, read as rudy$' '^problem +2 groups of 3 vertices$' \
    '^lower bound  9 \(proved\)$' '^upper bound  9 ' '^gap +0%$' '^status +optimal'
[[ ! -s err ]] || fail "a plain run wrote to standard error"

expect 0 gpbound solve - --parts 2 --heuristic none --method paper --partition none.part <k6.rudy
holds out '^upper bound  none' '^estimate .*Algorithm 2' '^estimate .*Algorithm 3'
holds err 'none.part was not written'
expect 0 gpbound solve k6.rudy --parts 2 --heuristic none --json
members upper_bound null gap null partition null
well_formed_json

# No subset of these weighs half of the total, which the relaxation cannot tell.
printf '8 1\n1 2 1\n' >odd.rudy
printf '%s\n' 2 4 6 8 10 12 14 18 >odd.weights
expect 0 gpbound solve odd.rudy --parts 2 --vertex-weights odd.weights
holds out '^upper bound  none .*--imbalance'

# Exact numbers keep every digit, in JSON too.
printf '2 1\n1 2 123456789012345678901234567890.000000000000000001\n' >long.rudy
expect 0 gpbound solve long.rudy --parts 2 --json
members upper_bound 123456789012345678901234567890.000000000000000001

# Names stay text, whatever they look like, and so does a path that is not UTF-8.
name=$'caf\xe9\t\xed\xa0\x80.csv'
printf 'source,target\n007,1e3\n1e3,"say ""é€😀"" \\"\n007,007\n007,1e3\n' >"$name"
expect 0 gpbound solve "$name" --parts 3 --json --named-partition named.csv
holds out '"vertex_names": \["007", "1e3", "say \\"é€😀\\" \\\\"\]' \
    'caf\\ufffd\\u0009(\\ufffd){3}\.csv'
holds err '1 loop dropped' '1 repeated edge merged'
holds named.csv '^"?007"?,[0-2]$'
well_formed_json
expect 0 gpbound solve "$name" --parts 3 --quiet
[[ ! -s err ]] || fail "--quiet left a note"

# Each reading option reaches the reader.
printf 'a;b;cost;w\nx;y;1,500;7\ny;x;2,250;7\n' >options.csv
read_options=(gpbound solve options.csv --parts 2 --json --header yes --weight-column cost)
expect 0 "${read_options[@]}" --merge sum --decimal-comma yes
members upper_bound 3.75
expect 0 "${read_options[@]}" --merge min --decimal-comma no
members upper_bound 1500
expect 0 gpbound solve heavy-vertex.graph --parts 2 --unweighted --json
members problem equipartition capacity 2
printf '3\n1\n1\n1\n' >weights
expect 0 gpbound solve cycle4.rudy --capacity 3 --vertex-weights weights --json
members problem knapsack upper_bound 2

# With 3%, half of 67 vertices is 34 for METIS. KaHIP rounds the half up first, and allows 35.
gpbound generate grid --vertices 67 --rows 1 --output path.graph
path=(gpbound solve path.graph --parts 2 --max-iterations 0 --heuristic none --json)
expect 0 "${path[@]}" --ufactor 30
members capacity 34
expect 0 "${path[@]}" --imbalance 3
members capacity 35
refused 3 'a ufactor of at least 15$' "${path[@]}" --ufactor 14
expect 0 "${path[@]}" --ufactor 15
if available gpmetis; then
    # Cliques of 35 and 32 vertices tempt METIS to take one more than it allows.
    awk 'BEGIN { print 67, 35 * 17 + 16 * 31 + 1
        for (i = 1; i <= 67; i++) for (j = i + 1; j <= 67; j++)
            if ((i <= 35) == (j <= 35) || i == 35 && j == 36) print i, j, 1 }' >cliques.rudy
    expect 0 gpbound export cliques.rudy --to metis --output cliques.graph
    expect 0 gpmetis -ufactor=30 cliques.graph 2
    expect 0 gpbound audit cliques.graph --parts 2 --ufactor 30 --max-iterations 1 --json \
        --given-partition cliques.graph.part.2
    satisfied "$(member given_cut) > 1"
fi

expect 0 gpbound solve k6.rudy --parts 2 --report page.html --certificate folder.cert
holds page.html 'k6\.rudy' 'gpbound-check folder\.cert'
expect 0 gpbound solve - --parts 2 --report - --certificate /dev/null <k6.rudy
holds out '</html>'
lacks out /dev/null
refused 2 'would overwrite an input' gpbound solve k6.rudy --parts 2 --report k6.rudy

gpbound generate rand --vertices 40 --density 0.5 --output rand.graph
solve=(gpbound solve rand.graph --parts 4 --json --certificate cert)
expect 0 "${solve[@]}" --stop-at 1000 --heuristic none
members status target_reached
satisfied "$(member lower_bound) >= 1000"
expect 0 "${solve[@]}" --time-limit 0
members status time_limit
satisfied "$(member upper_bound) > 0"
expect 0 gpbound-check cert

expect 0 "${solve[@]}" --heuristic vc --seed 7 --trace trace.csv --matrix X.txt --partition first
holds trace.csv '^phase,iteration,seconds,.*,cut,triangles,relaxation,inequalities,lower_bound,nodes,open_nodes$' \
    '^relaxation,1,' '^heuristic,'
lacks trace.csv 'nan|inf'
# Ordered by groups, X is heavier in its first diagonal block than beside it.
satisfied "$(awk 'NR <= 10 { for (j = 1; j <= 20; j++) sum += j <= 10 ? $j : -$j }
    END { print NR == 40 && NF == 40 && (sum > 10) }' X.txt)"
expect 0 "${solve[@]}" --heuristic vc --seed 7 --partition second
cmp first second || fail "a seed did not repeat its partition"

# A signal ends the search early, with valid results.
catches_signals() {
    local mask
    mask=$(sed -n 's/^SigCgt:\t//p' "/proc/$1/status")
    [[ $(readlink "/proc/$1/exe") == */gpbound ]] && (((0x$mask & 0x4002) == 0x4002))
}
for signal in INT TERM HUP; do
    [[ -r /proc/self/status ]] || { echo "SKIP: signals, which need /proc" && break; }
    rm cert
    [[ $signal != HUP || -z $(trap -p HUP) ]] || { echo "SKIP: SIGHUP, which is ignored" && break; }
    "${solve[@]}" --heuristic-time 300 >out 2>err &
    await catches_signals $!
    kill -s "$signal" $!
    wait $! || fail "SIG$signal ended the program"
    members status interrupted
    expect 0 gpbound-check cert
    holds out '^upper bound  [0-9]'
done
