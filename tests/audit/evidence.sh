#!/bin/bash
# A table's verdicts come from evidence, whatever the files and the notes in its folder say.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
# shellcheck source=tests/audit/backed.bash
source "$GPBOUND_SOURCE/tests/audit/backed.bash"
cp -R "$GPBOUND_SOURCE"/tests/audit/{misread,released}/* .
cp "$GPBOUND_SOURCE/data/grid-6x6.graph" grid.graph
chmod -R u+w .

# Two files with the same bytes, which are read as different graphs.
expect 1 gpbound audit --table claims-twins.csv --output twins
holds twins/results.csv '^1,,twin.edgelist,.*,proved,' '^2,,twin.rudy,.*,false,'
backed twins 1 twin.edgelist 2 2
backed twins 2 twin.rudy 2 2

# Rows that differ only in their solver options, in either order.
for order in '1 2' '2 1'; do
    options=(gpbound audit --table claims-options.csv --output "options-${order% *}")
    for row in $order; do
        expect '0|1' "${options[@]}" --row "$row"
    done
    expect 1 "${options[@]}"
    [[ ! -s err ]] || fail "a row was audited twice"
    backed "options-${order% *}" 1 grid.graph 2 6
    backed "options-${order% *}" 2 grid.graph 2 6
done
cmp options-1/results.md options-2/results.md || fail "the order of the jobs mattered"
satisfied "$(cut -d , -f 8 options-1/results.csv | sort -u | wc -l) == 3"

expect 0 gpbound audit --table claims-pandas.csv --output pandas
holds out '^proved +2 rows$'

expect 0 gpbound audit --table claims-gbk.csv --output gbk --encoding GBK
holds gbk/results.csv '^1,网格,'
lacks err 'not UTF-8'
expect 0 gpbound audit --table claims-gbk.csv --output gbk
holds err 'claims-gbk.csv: the text is not UTF-8, and was read as Windows-1252; --encoding'

# A folder of the first release resumes. Its twins share one result, which is right for one of them.
cp -R folder untouched
released=(gpbound audit --table claims.csv --output folder)
expect 0 "${released[@]}" --pending
[[ $(xargs <out) == 5 ]] || fail "the wrong rows are pending"
expect 1 "${released[@]}"
lacks err 'row [1-4] '
holds folder/results.csv '^1,.*,proved,' '^2,.*,not_proved,the iteration limit' '^3,.*,4,2,4,50,proved,' \
    '^4,.*,proved,' '^5,.*,false,'
backed folder 4 twin.edgelist 2 2
backed folder 5 twin.rudy 2 2
for file in untouched/*; do
    cmp "$file" "folder/${file#*/}" || fail "a file of the release was changed"
done

# A note and a certificate that agree on a lie. Only the checker can tell.
cp -R untouched forged
note=$(grep -l '^verdict,not_proved' forged/*.row)
sed -i.old 's/^verdict,.*/verdict,proved/; s/^lower_bound,.*/lower_bound,2/' "$note"
sed -i.old 's/^lower .*/lower 2/' "${note%.row}.cert"
expect 1 gpbound audit --table claims.csv --output forged
holds forged/results.csv '^2,.*,not_proved,'

# A note whose log was changed is not used.
sed -i.old 's/^seconds,.*/seconds,777/' pandas/*.row
expect 0 gpbound audit --table claims-pandas.csv --output pandas
lacks pandas/results.csv ',777,'

# A weak run does not take the place of a proof.
printf '%s\n' graph,parts,claim cycle8.rudy,2,2 >one.csv
one=(gpbound audit --table one.csv --output one --heuristic none)
expect 1 "${one[@]}" --max-iterations 0
expect 0 "${one[@]}"
expect 0 "${one[@]}" --max-iterations 0
backed one 1 cycle8.rudy 2 2

# A row that brings its own evidence is judged by it again each time.
expect 0 gpbound solve k6.rudy --parts 2 --certificate k6.cert
printf '%s\n' 0 0 0 0 1 1 >uneven
printf '%s\n' graph,parts,claim,given_certificate,given_partition k6.rudy,2,9,k6.cert, \
    k6.rudy,3,9,k6.cert, k6.rudy,2,,,uneven >given.csv
for _ in first second; do
    expect 1 gpbound audit --table given.csv --output given
    holds given/results.csv '^1,.*,proved,' '^2,.*,not_proved,.*another problem' \
        '^3,.*,false,.*an imbalance of 33.4%'
done
[[ ! -s err ]] || fail "a row was audited twice"
