# shellcheck shell=bash
# Checks a folder's results without the audit's own code: with gpbound-check, awk, and the statement
# of the problem that gpbound solve writes.

# The part of a certificate that states its problem.
statement_in() {
    sed -E 's/#.*//' "$1" | xargs | sed -E 's/^gpbound-certificate [0-9]+ //; s/ (scale|leaf|split) .*//'
}

# cut_of STATEMENT PARTITION_FILE: prints "infeasible", or the cut. All weights must be whole.
cut_of() {
    awk -v statement="$1" '
        { group[NR] = $1 }
        END {
            split(statement, word, " ")
            n = word[2]
            for (v = 1; v <= n; v++) {
                groups += !(group[v] in load)
                heavy += (load[group[v]] += word[7 + v]) > word[6]
            }
            for (at = n + 12; at in word; at += 3) {
                cut += (group[word[at]] != group[word[at + 1]]) * word[at + 2]
            }
            print (NR != n || heavy || groups > word[4] ? "infeasible" : cut / word[n + 9])
        }' "$2"
}

# backed FOLDER ROW GRAPH PARTS CLAIM: all that results.csv says in that row follows from the files
# that it names there, and these are about the row's own problem.
backed() {
    local folder=$1 row=$2 graph=$3 parts=$4 asked=$5 right=not_proved
    local claim lower upper gap verdict certificate partition statement
    IFS=, read -r _ _ _ _ claim _ _ lower upper gap verdict _ _ _ _ _ certificate partition _ \
        < <(sed -n "$((row + 1))s/\"[^\"]*\"//gp; t; $((row + 1))p" "$folder/results.csv")
    # shellcheck disable=SC2034 # fail prints it
    last="the check of row $row in $folder"
    [[ -f stated-$graph-$parts ]] || gpbound solve "$graph" --parts "$parts" --max-iterations 0 \
        --heuristic none --quiet --certificate "stated-$graph-$parts" >/dev/null
    statement=$(statement_in "stated-$graph-$parts")
    [[ $(statement_in "$folder/$certificate") == "$statement" ]] || fail "it is another problem's"
    gpbound-check "$folder/$certificate" >out 2>err || fail "its certificate is invalid"
    holds out "^lower bound  $lower$"
    if [[ -n $upper$partition ]]; then
        [[ $(cut_of "$statement" "$folder/$partition") == "$upper" ]] || fail "its cut is not $upper"
        satisfied "($gap) * $upper >= 100 * ($upper - $lower) - 1e-9"
    fi
    if [[ -z $asked ]]; then
        right=bounds
    elif ((lower >= asked)); then
        right=proved
    elif [[ -n $upper ]] && ((upper < asked)); then
        right=false
    fi
    [[ $claim == "$asked" && $verdict == "$right" ]] || fail "$claim is $verdict, and not $right"
}
