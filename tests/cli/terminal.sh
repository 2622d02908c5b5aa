#!/bin/bash
# What reaches a terminal: users' text without its control characters, and the progress line.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# No control character but the ends of lines, in ASCII or as UTF-8, and no reversal of direction.
harmless() {
    lacks "$1" $'[\x01-\x09\x0b\x0c\x0e-\x1f\x7f]|\r.|\xc2[\x80-\x9f]|\xe2\x80\xae'
}

name=$'\033[2Jé\r\xc2\x9b\xe2\x80\xae\x7f'
spelled='\\x1b\[2Jé\\x0d\\u009b\\u202e\\x7f'
refused 2 "$spelled" gpbound "$name"
refused 2 "$spelled" gpbound solve "$name" --parts 2
refused 2 "$spelled" gpbound solve k6.rudy --parts "$name"
refused 2 "$spelled" gpbound-verify "$name" --parts 2
refused 2 'one\\x0averdict' gpbound solve $'one\nverdict' --parts 2

vertex=$'\033]0;x\007\xc2\x9b'
printf 'source,target\n%s,b\nb,c\nc,c\n' "$vertex" >"$name.csv"
expect 0 gpbound solve "$name.csv" --parts 2 --json --named-partition named.csv
holds err "$spelled.csv: 1 loop dropped"
holds out '"\\u001b]0;x\\u0007\\u009b"'
harmless out
harmless err
well_formed_json
holds named.csv "$vertex"

if ! available script || ! script --version >/dev/null 2>&1; then
    exit 0
fi
on_terminal() {
    expect 0 script -qec "stty cols $1; $2" /dev/null </dev/null
}
cp "$name.csv" names.csv
on_terminal 80 "gpbound solve names.csv --parts 2 --named-partition - --quiet"
holds out '\\x1b]0;x\\x07\\u009b"?,[01]'
harmless out

gpbound generate rand --vertices 40 --density 0.5 --output rand.graph
on_terminal 80 "gpbound solve rand.graph --parts 4 --heuristic-time 0.3"
holds out $'\r[0-9]+ s  (iteration|searching).*\r\033\\[Kgraph'
on_terminal 30 "gpbound solve rand.graph --parts 4 --heuristic-time 0.3"
holds out $'\r[^\r]*bound [0-9]'
lacks out $'\r[^\r\033]{30,}\033'
