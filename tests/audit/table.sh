#!/bin/bash
# gpbound audit on a table of claims.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

printf '2 1\n1 2 1234.56789019\n' >long.rudy
printf '%s\n' 0 1 0 1 0 1 0 1 >stripes
mkdir tables
cat >tables/claims.csv <<'END'
Table 3: our bounds
Name,Graph,K,Capacity,Lower bound,claim_cut,given-partition,unweighted,remark
"=A1 & 50% of $x_1$ | <b>, ""q"" \ ~",../k6.rudy,2,,8.5,9,,,fine
,cycle8.rudy,2,,3,,,no,relative to the working folder
long,long.rudy,2,,1234.5,,,,
missing,absent.graph,2,,1,,,,
heavy,heavy-vertex.graph,,6,1,,,,
"stray,k6.rudy,2,,1,,,,
spilt,k6.rudy,2,,1,234,,,,x
switch,k6.rudy,2,,1,,,maybe,
nameless,,2,,1,,,,
,,,,,,,,
striped,cycle8.rudy,2,,,,stripes,yes,
END
audit=(gpbound audit --table tables/claims.csv --output deep/results)
expect 3 "${audit[@]}"
holds out '^proved +3 rows$' '^false +1 row$' '^error +6 rows$'
holds err "column 'remark' is not an option" 'row 2 of 10, cycle8.rudy: false' \
    'row 4 of 10, missing: error: .*absent.graph' 'row 5 .*infeasible' 'row 6 .*line 8' \
    'row 7 .*10 cells under 9' "row 8 .*not 'maybe'" 'row 9 .*no graph' 'row 10 .*proved'
cd deep/results
holds results.csv '^row,name,graph,problem,claim,' \
    "^1,\"'=A1 .*<b>, \"\"q\"\" .*,8.5,9,,9,9,0,proved," \
    '^3,long,.*,1234.56789019,1234.56789019,' '^10,striped,.*,8,2,8,75,proved,'
# shellcheck disable=SC2016 # the dollars are text
grep -qF '| =A1 \& 50% of \$x\_1\$ \| \<b\>, "q" \\ \~ |' results.md || fail "Markdown escapes"
# shellcheck disable=SC2016 # the dollars are text
grep -qF '=A1 \& 50\% of \$x\_1\$ \textbar{} \textless{}b' results.tex || fail "LaTeX escapes"
holds results.md '\| 1234.5 \| 1234.5678 \|  \| 1234.5679 \| 0 \| proved \|$'
holds results.tex '^% UTF-8' '& .1234.5678. &  & .1234.5679. &'
certificates=(*.cert)
satisfied "${#certificates[@]} == 4"
cd ../..
expect 0 gpbound audit k6.rudy --parts 2 --given-certificate deep/results/k6-*.cert

# A second run redoes only what changed: here a graph, a lost certificate and a damaged record.
expect 3 "${audit[@]}"
lacks err ': (proved|false):'
printf '2 1\n1 2 1\n' >long.rudy
rm deep/results/k6-*.cert
sed -i.old 's/^lower_bound,.*/lower_bound,two/' "$(grep -l feasible deep/results/*.row)"
expect 3 "${audit[@]}" --json
members proved 2 false 2 error 6
holds err 'row 1 .*: proved' 'row 3 .*: false' 'row 10 .*: proved'
lacks err 'row 2 '
for evidence in deep/results/k6-*.{cert,part}; do
    sed -i.old 's/0/1/' "$evidence"
    expect 3 "${audit[@]}"
    holds err 'row 1 .*: proved'
done

# As a German spreadsheet saves it. A row that is not proved is retried with new solver options.
printf '\xef\xbb\xbfgraph;parts;claim\r\nk6.rudy;2;9,5\r\ncycle8.rudy;2;1,5' >german.csv
german=(gpbound audit --table german.csv --output german)
expect 1 "${german[@]}" --heuristic none --method paper
holds german/results.md 'not proved'
expect 0 "${german[@]}" --heuristic none --method paper --pending
[[ ! -s out ]] || fail "a finished row is pending"
expect 1 "${german[@]}"
holds german/results.csv '^1,.*,9\.5,.*,false,' '^2,.*,1\.5,.*,proved,'

# claims_read_as DELIMITER NUMBER...: a list of the claims as they were understood, into out.
claims_read_as() {
    echo "graph$1k$1claim" >marks.csv
    for number in "${@:2}"; do
        printf 'k6.rudy%s2%s"%s"\n' "$1" "$1" "$number" >>marks.csv
    done
    expect '0|1|2' gpbound audit --table marks.csv --output marks
    sed 's/"[^"]*"//g' marks/results.csv | awk -F , 'NR > 1 { printf "[%s]", $5 }' >out
}
claims_read_as ';' 380.000 3,500 1.234,5
holds out '^\[\]\[3\.5\]\[1234\.5\]$'
holds err 'line 2: the mark in 380.000 may be'
claims_read_as ';' 380.000 2.5 3,500
holds out '^\[380\]\[2\.5\]\[\]$'
claims_read_as $'\t' 3,5 3,500 high
holds out '^\[3\.5\]\[3\.5\]\[\]$'
claims_read_as , 3,500 3.500 1,234,567
holds out '^\[\]\[3\.5\]\[1234567\]$'

# Other spellings that graphs may have too.
expect 0 gpbound audit --table - --output marks --decimal-comma yes <<<$'graph,k,claim\nk6.rudy,2,"3,500"'
holds marks/results.csv '^1,.*,3\.5,,,'
expect 0 gpbound audit --table - --output marks <<<$'"","graph","k","imbalance","claim","capacity"
"1","k6.rudy",2e0,"34 %",6,NA'
holds marks/results.csv '^1,.*at most 4 vertices,6,'
lacks err 'ignored'
expect 0 gpbound audit --table - --output marks <<<$'A graph and a claim\ngraph  k  claim\nk6.rudy 2 7'
holds marks/results.csv '^1,.*,7,,,'
iconv -t UTF-16LE k6.rudy >wide.rudy
expect 0 gpbound audit --table - --output marks --encoding UTF-16LE <<<$'graph,k,claim\nwide.rudy,2,9'

expect 0 gpbound audit --table - --output marks <<<$'graph,k,imbalance,claim\nk6.rudy,2,0.03,9'
holds err '^gpbound: the problem: .*0\.03'

# METIS allows 3 of 5 vertices in a group with 34%, and KaHIP 4.
printf '%s\n' '5 6' '1 2 1' '1 3 1' '1 4 1' '2 3 1' '2 4 1' '3 4 1' >k4.rudy
printf '%s\n' graph,k,ufactor,imbalance,claim k4.rudy,2,340,,3 k4.rudy,2,,34,3 >uneven.csv
expect 1 gpbound audit --table uneven.csv --output uneven
holds uneven/results.md '^\| Instance \| n \| K \| W \| Claim \| Lower bound \| Upper bound \|' \
    '^\| k4.rudy \| 5 \| 2 \| 3 \| 3 \| .* proved' '^\| k4.rudy \| 5 \| 2 \| 4 \| 3 \| .* false'

# Without claims a table has the best bounds, and with one it tells where a run stopped short.
expect 0 gpbound audit --table - --output plain --parts 2 <<<$'graph\nk6.rudy\ncycle8.rudy'
holds out '^bounds +2 rows$'
holds plain/results.md '^\| cycle8.rudy \| 8 \| 2 \| 4 \| 2 \| 2 \| 0 \| optimal \|$'
lacks plain/results.md 'claim'
holds plain/results.csv '^2,.*,2,2,0,bounds,'
expect 0 gpbound audit --table - --output open --parts 2 --heuristic none <<<$'graph\nk6.rudy'
holds open/results.md '\| bounds \|$'
holds open/results.tex '& bounds '
holds "$GPBOUND_SOURCE/doc/audit.md" '^\| .bounds. \| It claims nothing.*bounds meet.*say .optimal.'
expect 0 gpbound audit --table - --output plain <<<$'graph,k,claim\nk6.rudy,2,0'
holds plain/results.md '\| 0† \|' '^† .*best provable'

# Users' text stays text.
printf 'name,graph,k\n"\e[2Ja--b\x7f\xc2\x9b",k6.rudy,2\n"\x01=1+1",k6.rudy,2\n@x,-1+1,2\n' >text.csv
expect 2 gpbound audit --table text.csv --output text
for file in err text/results.{csv,md,tex}; do
    lacks "$file" $'[\x01\e\x7f\x9b]'
done
holds text/results.csv '^1,\\x1b\[2Ja--b' "^3,\"'@x\",\"'-1\+1\","
lacks text/results.tex 'a--b'
lacks text/results.md 'a--b'

# A kill loses the row in hand and no other. The second row would search for five minutes.
gpbound generate rand --vertices 30 --density 0.5 --output rand.graph
printf '%s\n' 'graph parts claim heuristic-time' 'k6.rudy 2 9' 'rand.graph 3 1 300' 'k6.rudy 3 12' |
    tr ' ' '\t' >slow.tsv
slow=(gpbound audit --table slow.tsv --output slow)
for signal in KILL TERM; do
    rm -rf slow
    : >err
    "${slow[@]}" >out 2>err &
    await grep -q 'row 1 of 3' err
    kill -s "$signal" $!
    ! wait $! || fail "an unfinished table counted as proved"
    expect 0 "${slow[@]}" --pending
    [[ $(xargs <out) == '2 3' ]] || fail "the wrong rows are pending"
done
holds slow/results.csv '^1,.*,proved,' '^2,.*,pending,' '^3,.*,pending,'
sed -i.old 's/300$//' slow.tsv
expect 0 "${slow[@]}"
lacks err 'row 1 '

# Rows are independent jobs, and a last run collects them.
spread=(gpbound audit --table slow.tsv --output spread)
expect 0 "${spread[@]}" --pending
mv out pending
if available parallel; then
    HOME=$PWD expect 0 parallel -j 3 "${spread[@]}" --row {} <pending
else
    expect 0 xargs -n 1 -P 3 "${spread[@]}" --row <pending
fi
[[ ! -e spread/results.csv ]] || fail "a single job wrote the tables"
expect 0 "${spread[@]}"
[[ ! -s err ]] || fail "a row was audited twice"
cmp spread/results.md slow/results.md || fail "jobs gave other results than one run"

refused 2 'needs --output' gpbound audit --table slow.tsv
refused 2 'names its own graphs' "${slow[@]}" k6.rudy
refused 2 'no row 4' "${slow[@]}" --row 4
refused 2 'does not go with --table' "${slow[@]}" --certificate cert
refused 4 'cannot write k6.rudy/results.csv' gpbound audit --table slow.tsv --output k6.rudy
cp german.csv results.csv
refused 2 'would overwrite' gpbound audit --table results.csv --output .
refused 2 'no row names the columns' gpbound audit --table k6.rudy --output none
refused 2 'columns 2 and 3 mean the same' gpbound audit --table - --output none <<<'graph,k,parts'
refused 2 'no row follows' gpbound audit --table - --output none <<<'graph,k'
