#!/bin/bash
# gpbound reads leaves of flows as the checker does. A merge of one file evaluates it afresh.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

edges='1 2 1  1 6 1  2 3 1  3 4 1  4 5 1  5 6 1'

# ring FORMAT LOWER TREE: a certificate for a ring of six in two groups of three.
ring() {
    echo "gpbound-certificate $1 vertices 6 groups 2 capacity 3 weights 1 1 1 1 1 1 unit 1
          edges 6  $edges  $3 lower $2 partition 0 end" >ring.cert
}

# proves LOWER TREE: both accept that bound, and neither the next.
proves() {
    ring 4 "$1" "$2"
    expect 0 gpbound-check ring.cert
    expect 0 gpbound merge ring.cert --output merged.cert --json
    members lower_bound "$1"
    expect 0 gpbound-check merged.cert
    rejected 4 $(($1 + 1)) "$2" 'do not prove'
}

rejected() {
    ring "$1" "$2" "$3"
    expect 1 gpbound-check ring.cert
    refused 2 "$4" gpbound merge ring.cert --output merged.cert
}

even='1 2 6  1 5 1 5 1 3 1 1 1 -1 1 -3'
proves 2 "flows 1 scale 5 $even"
proves 0 "flows 0 scale 1"
# A vertex gets more than its price, and a flow with no yield loads no edge.
proves 1 "flows 1 scale 6  1 2 6  1 6 1 5 1 3 1 1 1 -1 1 -3"
proves 1 "flows 1 scale 9  1 2 6  1 9 1 5 1 3 1 1 1 -1 1 -3"
proves 2 "flows 2 scale 5 $even  4 100 1  1 50"
# Four vertices on a path are too many, and the flows of 3 and 2 are lowered to the yield of 1.
proves 1 "flows 1 scale 1  1 1 3  1 3 2 2 1 1"
# The unit shrinks as the numbers are read.
zeros=000000000000000000000000
proves 2 "flows 1 scale 50$zeros  1 20$zeros 6
          1 50$zeros 1 50$zeros 1 30$zeros 1 10$zeros 1 -9$zeros 1 -30$zeros"
# An edge between classes that are apart counts in full, and so does what such a class receives.
proves 2 "split 1 2  flows 1 scale 5 $even  flows 1 scale 1  1 0 5  2 1 1 -1 1 -1 1 -1 1 -1"
proves 2 "split 1 3 flows 1 scale 5 $even split 1 5 flows 1 scale 5 $even
          split 3 5 flows 1 scale 5 $even crowd 1 3 5"

rejected 3 2 "flows 1 scale 5 $even" 'expected leaf'
rejected 4 0 "crowd 1 3 5" 'not apart'
rejected 4 0 "flows 1 scale 5  1 -2 0" 'price is negative'
rejected 4 0 "flows 1 scale 5  1 2 2  6 1 1 1" 'expected a step'
rejected 4 0 "flows 0 scale 0" 'scale must be'

ring 4 0 "flows 1 scale 1  1 0 2  1 1 1 1$zeros"
refused 4 'over nine digits' gpbound merge ring.cert --output merged.cert

# Steps follow the order of the file's edges, which need not be gpbound's.
edges='1 2 1  2 3 1  3 4 1  4 5 1  5 6 1  1 6 1'
proves 2 "flows 2 scale 5  4 0 0  1 2 6  1 5 1 3 1 1 1 -1 1 -3 1 5"
rejected 4 2 "flows 1 scale 5 $even" 'do not prove'
