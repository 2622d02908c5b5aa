#!/bin/bash
# pdflatex compiles results.tex with no overfull line, whatever the names and numbers are.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
available pdflatex || exit 77

# typeset_table FOLDER CLASS_OPTIONS PREAMBLE: a second run has the widths that the first measured.
typeset_table() {
    printf '%s\n' "\\documentclass[$2]{article}$3" '\begin{document}Text.' '' \
        "\\input{$1/results.tex}" '' 'Text.\end{document}' >page.tex
    rm -f page.aux
    for _ in 1 2; do
        expect 0 env TEXMFVAR="$PWD/fonts" pdflatex -interaction=nonstopmode -halt-on-error page.tex
        lacks page.log 'Overfull|Missing character'
    done
}
LONG='\usepackage{longtable}'

expect 1 gpbound audit --table "$GPBOUND_SOURCE/examples/claims.csv" --output short
typeset_table short 10pt "$LONG"
typeset_table short 12pt ''
holds short/results.tex 'need not be the best provable' '^.noindent.begin.tabular.' \
    '^Grid & .36. & .2. & .18. & .6. & .6. & .6. & .0. & proved'
lacks short/results.tex '\\(def|if|makebox|parbox|begingroup|setlength)'

# Tables that are a little too wide, and far too wide, still need no package.
for name in 'A name of twenty letters' 'Zürich, with a name of many more letters'; do
    printf '%s\n' name,graph,parts,claim,claim_cut "\"$name\",k6.rudy,2,8.12345678,$((10 ** (${#name} / 4 - 2)))" >wide.csv
    expect 0 gpbound audit --table wide.csv --output wide
    typeset_table wide 10pt ''
    typeset_table wide 12pt ''
done

printf '2 1\n1 2 123456789.123456789\n' >long.rudy
printf '2 1\n1 2 -1.23456789012345e300\n' >huge.rudy
printf '2 1\n1 2 1.23456789012345e-300\n' >tiny.rudy
# shellcheck disable=SC2016 # the dollars are text
NAMES=('a--b --- `c'"''"' <<d>> ,,e !`' '=SUM(A1) & 50% of $x_1$ #{}\~^' '[first] *' '' 'Zürich Wałęsa «þ» 网格 Москва'
    $'bell\a escape\e[2J delete\x7f' "$(printf 'W%.0s' {1..60})" "$(printf 'very long %.0s' {1..90})"
    'instances/Johnson_et_al/random_geometric/U1000.05-reordered.graph')
ROWS=('k6.rudy,2,,9,9' 'long.rudy,2,,123456789.12345678,123456789.12345679' 'cycle8.rudy,2,,1,'
    'huge.rudy,2,,-1.3e300,-1.2e300' 'tiny.rudy,2,,1e-300,' 'k6.rudy,,123456789012,-0.000001234567890123,'
    'absent.rudy,2,,1,')
{
    echo name,graph,parts,capacity,claim,claim_cut
    for ((row = 0; row < 200; row++)); do
        echo "\"${NAMES[row % ${#NAMES[@]}]}\",${ROWS[row % ${#ROWS[@]}]}"
    done
} >long.csv
expect 2 gpbound audit --table long.csv --output long --quiet
typeset_table long 11pt "$LONG"
typeset_table long 10pt "$LONG"
holds page.log 'Output written on page.pdf \(([5-9]|[1-9][0-9]+) pages'
if available pdftotext; then
    pdftotext -layout page.pdf page.txt
    holds page.txt 'a--b' 'proved' 'x1b'
fi
