#!/bin/bash
# gpbound-check as a command: what it prints, how it exits, and what a false header can cost.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
example=$GPBOUND_SOURCE/certs/example.cert

edited() {
    sed "$1" "$example" | gpbound-check -
}

expect 0 gpbound-check "$example"
holds out '^vertices +4, of total weight 4$' '^edges +3, of total weight 3$' \
    '^groups +at most 2, each of weight at most 2$' '^lower bound +1$' '^upper bound +1$' optimal

# Bounds are printed exactly, whatever the unit.
expect 0 edited 's/^unit 1/unit 1024/; s/^lower 1/lower -1025/'
holds out '^lower bound +-1.0009765625$' '^upper bound +0.0009765625$'
lacks out optimal
expect 0 edited 's/^unit 1/unit 3/; s/^lower 1/lower -30/'
holds out '^lower bound +-10$' '^upper bound +1/3$'
expect 0 edited 's/^unit 1/unit 1000/; s/^lower 1/lower -50/; /^partition/,/^upper/c partition 0'
holds out '^lower bound +-0.05$' '^upper bound +none'

expect 1 edited 's/^lower 1/lower 2/'
holds err '^gpbound-check: standard input:22: invalid certificate: lower: '
lacks out .
expect 1 gpbound-check /dev/null
expect 1 gpbound-check /dev/zero

expect 2 gpbound-check
holds err '^Usage'
expect 2 gpbound-check "$example" "$example"
expect 2 gpbound-check --quiet
expect 2 gpbound-check --help
holds out '^Examples'
expect 2 gpbound-check --version
holds out '^gpbound-check [0-9]'
expect 2 gpbound-check missing.cert
holds err 'missing.cert: No such file'
expect 2 gpbound-check .
holds err 'cannot read'

if [[ -w /dev/full ]]; then
    expect 4 bash -c 'gpbound-check "$@" >/dev/full' - "$example"
fi

{
    echo 'gpbound-certificate 1 vertices 100001 groups 1 capacity 1 weights'
    seq 100001
} >wide.cert
expect 4 gpbound-check wide.cert
holds err 'limit of 32000; --no-limits'

# capped KILOBYTES COMMAND...
capped() {
    (ulimit -v "$1" && "${@:2}")
}

# A sanitizer needs more address space than these limits leave.
cap=1000000
if ! capped 30000 gpbound-check "$example" >/dev/null 2>&1; then
    echo "SKIP: the memory limits"
    cap=$(ulimit -v)
else
    {
        echo 'gpbound-certificate'
        head -c 40000000 /dev/zero | tr '\0' 1
    } >long.cert
    expect 4 capped 30000 gpbound-check --no-limits long.cert
    holds err 'out of memory'
fi
for field in vertices edges triangles plus minus partition; do
    for count in 1000000000 1000000000000000000000000; do
        expect 1 capped "$cap" edited "s/^$field .*/$field $count/"
    done
done
