#!/bin/bash
# gpbound-check-verified passes the tests of gpbound-check as a command: its output and exit codes,
# its limits, deep trees on a small stack, and large trees in little memory.
# shellcheck source=tests/verified/common.bash
source "$GPBOUND_SOURCE/tests/verified/common.bash"

expect 0 env GPBOUND_BUILD="$PWD/renamed" bash "$GPBOUND_SOURCE/tests/harness/check_command.sh"
grep '^SKIP' out || true

# No long list takes stack either: a word, a row of F, the inequalities, the edges, a flow.
awk 'BEGIN {
    n = 300; long = 50000
    print "gpbound-certificate 1 vertices", n, "groups 1 capacity 0 weights"
    for (i = 1; i <= n; i++) print 0
    print "unit 1 edges", n * (n - 1) / 2
    for (i = 1; i <= n; i++) for (j = i + 1; j <= n; j++) print i, j, 0
    print "scale 1 rows"
    for (i = 1; i <= n; i++) print 0
    print "triangles", long
    for (k = 0; k < long; k++) print "1 2 3 0"
    print "plus 0 minus 0 lower 0 partition 0 end"
}' >lists.cert
{
    echo 'gpbound-certificate 1 vertices 2 groups 1 capacity 0 weights 0 0 unit 1 edges 0'
    echo "scale 1 rows 0 0 triangles 0 plus 50000 $(seq 100000) minus 0 lower 0 partition 0 end"
} >columns.cert
printf '%09999dx\n' 0 >word.cert
awk -v side=150 -v window=149 -v flows=2 \
    -f "$GPBOUND_SOURCE/tests/verified/grid_flows.awk" >flows.cert
small_stack() {
    (ulimit -s 256 && gpbound-check-verified "$1")
}
expect 0 small_stack lists.cert
expect 0 small_stack columns.cert
expect 0 small_stack flows.cert
expect 1 small_stack word.cert
