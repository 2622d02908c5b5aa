#!/bin/bash
# A script that was written for a released command still works, and its files still open.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# Every option is still there, takes a value if it took one, and has all its choices.
options_remain() {
    while read -r -a words; do
        if [[ ${words[0]} == gpbound ]]; then
            command=("${words[@]:0:2}") option=${words[2]} value=${words[3]-}
        else
            command=("${words[0]}") option=${words[1]} value=${words[2]-}
        fi
        help="${command[*]}.help"
        [[ -f $help ]] || "${command[@]}" --help >"$help" || [[ ${words[0]} == gpbound-check ]]
        if [[ $value == *'|'* ]]; then
            holds "$help" "^  $option ${value//|/\\|}"
        elif [[ -n $value ]]; then
            holds "$help" "^  $option [A-Z]"
        else
            holds "$help" "^  $option(  | *\$)"
        fi
    done <options.txt
}

# The members of a JSON object: in full where the problem fixes the value, and else by their type.
shape() {
    local fixed='graph|format|vertices|edges|problem|groups|capacity|method|verdict|upper_bound'
    fixed+='|claim|claim_cut|given_cut|proved|false|not_proved|error|pending|constraints'
    sed -E -e 's/,$//' -e "/^  \"($fixed)\":/b" -e '/: null$/s/: .*//' -e 's/: ".*/: text/' \
        -e 's/: \[.*/: array/' -e 's/: [-0-9].*/: number/' -e 's/: (true|false)/: flag/' "$1"
}

runs_agree() {
    while read -r name code line; do
        read -ra words <<<"$line"
        expect "$code" "${words[@]}"
        well_formed_json
        shape out >today
        while IFS= read -r promised; do
            grep -qF -- "$promised" today || fail "the JSON lacks $promised"
        done < <(shape "json/$name.json")
    done <runs.txt
}

# The audit's folder resumes: no row is left to do, and its evidence stays as it is.
audit_resumes() {
    table=(gpbound audit --table claims.csv --output audit)
    expect 0 "${table[@]}" --pending
    [[ ! -s out ]] || fail "rows of the released folder count as not done"
    expect 1 "${table[@]}" --json
    members proved 3 false 2 not_proved 0 error 0 pending 0
    for file in "$released"/audit/*; do
        name=audit/${file##*/}
        [[ -s $name ]] || fail "$name was lost"
        if [[ $name == *.cert || $name == *.part ]]; then
            cmp "$file" "$name" || fail "$name changed"
        fi
    done
    IFS=, read -ra columns <"$released/audit/results.csv"
    head -n 1 audit/results.csv | tr -d '\r' | tr , '\n' >columns
    for column in "${columns[@]}"; do
        holds columns "^${column%$'\r'}\$"
    done
}

# Goes on in a copy of a release's folder, after the checks that every release has.
enter_release() {
    released=$GPBOUND_SOURCE/tests/compatibility/$1
    cp -R "$released" "$scratch"
    cd "$scratch/$1"
    chmod -R u+w .
    options_remain
    runs_agree
    audit_resumes
}

enter_release 1.0.0

# The exit codes that come without a result.
refused 2 . gpbound solve absent.graph --parts 2
refused 3 . gpbound solve tasks.graph --capacity 2
refused 4 . gpbound solve ladder.graph --parts 2 --certificate nowhere/cert
expect 1 gpbound sdp pair.dat-s --max-iterations 1

# Certificates and partitions.
expect 0 gpbound-check tasks.cert
holds out '^lower bound  9$' '^upper bound  9$'
expect 0 gpbound-check - <heavy-format-2.cert
holds out '^lower bound  2\.687781652193862964196708$' '^upper bound  2\.687957261672436640260452$'
head -n 20 tasks.cert >short.cert
expect 1 gpbound-check short.cert
expect 2 gpbound-check absent.cert
expect 0 gpbound audit ladder.graph --parts 2 --given-partition ladder.csv --json
members given_cut 2

# A run that needs nothing new writes what the released checker reads, and the trace only grows.
expect 0 gpbound solve tasks.graph --capacity 6 --relaxation met --certificate new.cert --trace new.csv
[[ $(head -n 1 new.cert) == 'gpbound-certificate 1' ]] || fail "the certificate is in a later format"
holds new.csv \
    '^phase,iteration,seconds,primal_value,dual_value,residual,step,eigenvalue_bound,lp_bound,cut,triangles(,|$)'

enter_release 1.1.0

# The checkpoint and its shares are valid, and merging them was one of the runs.
expect 0 gpbound-check checkpoint.cert
holds out '^lower bound  444$' '^upper bound  481$'
expect 0 gpbound-check merged.cert
holds out '^lower bound  481$' 'the partition is optimal'

# Today's shares of it finish the proof, and a released share resumes.
knapsack=(gpbound solve knapsack.graph --capacity 1469 --json)
for share in 1 2; do
    expect 0 "${knapsack[@]}" --resume checkpoint.cert --share "$share/2" --certificate "$share.cert"
done
expect 0 gpbound merge 1.cert 2.cert checkpoint.cert --output today.cert
expect 0 gpbound-check today.cert
holds out '^lower bound  481$' 'the partition is optimal'
expect 0 "${knapsack[@]}" --resume share-1.cert.gz
members lower_bound 481 status optimal
