#!/bin/bash
# Rechecks the committed certificates. certs/index.tsv says what each one is about and proves.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
certs=$GPBOUND_SOURCE/certs

checked=0
optimal=0
while IFS=$'\t' read -r name graph problem lower upper; do
    expect 0 gpbound-check "$certs/$name"
    [[ $(grep ' bound ' out) == "lower bound  $lower"$'\n'"upper bound  $upper" ]] ||
        fail "$name does not prove the bounds of index.tsv"
    ! grep -q 'is optimal' out || optimal=$((optimal + 1))
    if [[ $graph != - ]]; then
        read -ra options <<<"$problem"
        expect 0 gpbound audit "$GPBOUND_SOURCE/$graph" "${options[@]}" \
            --given-certificate "$certs/$name"
    fi
    checked=$((checked + 1))
done < <(tail -n +2 "$certs/index.tsv")

present=("$certs"/*.cert)
[[ $checked == "${#present[@]}" ]] || fail "index.tsv does not list every certificate"
echo "established: the $checked certificates in certs/ are valid, and $optimal prove optimality"
