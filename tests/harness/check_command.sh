#!/bin/bash
# gpbound-check as a command: what it prints, how it exits, and what a false header can cost.
# shellcheck source=tests/harness/common.bash
source "$GPBOUND_SOURCE/tests/harness/common.bash"
example=$GPBOUND_SOURCE/certs/example.cert

edited() {
    sed "$1" "$example" | gpbound-check -
}

exits 0 gpbound-check "$example"
says '^vertices +4, of total weight 4$' '^edges +3, of total weight 3$' \
    '^groups +at most 2, each of weight at most 2$' '^lower bound +1$' '^upper bound +1$' optimal

# Bounds are printed exactly, whatever the unit.
exits 0 edited 's/^unit 1/unit 1024/; s/^lower 1/lower -1025/'
says '^lower bound +-1.0009765625$' '^upper bound +0.0009765625$'
! grep -q optimal output || fail "unequal bounds are called optimal"
exits 0 edited 's/^unit 1/unit 3/; s/^lower 1/lower -30/'
says '^lower bound +-10$' '^upper bound +1/3$'
exits 0 edited 's/^unit 1/unit 1000/; s/^lower 1/lower -50/; /^partition/,/^upper/c partition 0'
says '^lower bound +-0.05$' '^upper bound +none'

exits 1 edited 's/^lower 1/lower 2/'
says '^gpbound-check: standard input:22: invalid certificate: lower: '
! grep -q bound\  output || fail "an invalid certificate's bounds are printed"
exits 1 gpbound-check /dev/null
exits 1 gpbound-check /dev/zero

exits 2 gpbound-check
says '^Usage'
exits 2 gpbound-check "$example" "$example"
exits 2 gpbound-check --quiet
exits 2 gpbound-check --help
says '^Examples'
exits 2 gpbound-check --version
says '^gpbound-check [0-9]'
exits 2 gpbound-check missing.cert
says 'missing.cert: No such file'
exits 2 gpbound-check .
says 'cannot read'

if [[ -w /dev/full ]]; then
    exits 4 bash -c 'gpbound-check "$@" >/dev/full' - "$example"
fi

{
    echo 'gpbound-certificate 1 vertices 100001 groups 1 capacity 1 weights'
    seq 100001
} >wide.cert
exits 4 gpbound-check wide.cert
says 'limit of 100000'

# capped KILOBYTES COMMAND...
capped() {
    (ulimit -v "$1" && "${@:2}")
}

# A sanitizer needs more address space than these limits leave.
cap=1000000
if ! capped 30000 gpbound-check "$example" >/dev/null 2>&1; then
    echo "[  SKIPPED ] memory_limits"
    cap=$(ulimit -v)
else
    {
        echo 'gpbound-certificate'
        head -c 40000000 /dev/zero | tr '\0' 1
    } >long.cert
    exits 4 capped 30000 gpbound-check long.cert
    says 'out of memory'
fi
for field in vertices edges triangles plus minus partition; do
    for count in 1000000000 1000000000000000000000000; do
        exits 1 capped "$cap" edited "s/^$field .*/$field $count/"
    done
done
