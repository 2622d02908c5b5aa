# shellcheck shell=bash
# Sourced by the tests of branch and cut: a search whose nodes get so few iterations that it needs
# dozens of them, and a look at certificates through the checker.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

expect 0 gpbound generate rand --vertices 28 --density 0.8 --seed 1 --output hard.graph
# shellcheck disable=SC2034
search=(gpbound solve hard.graph --parts 4 --exact --max-iterations 22 --json --quiet)

# proved FILE: sets `lower` and `upper` to the bounds that the checker finds there.
proved() {
    gzip -cdf "$1" | gpbound-check - >checked 2>&1 || fail "$1 is invalid: $(<checked)"
    lower=$(awk '/^lower bound/ { print $3 }' checked)
    upper=$(awk '/^upper bound/ { print $3 }' checked)
}

proves_optimal() {
    proved "$1"
    [[ $lower == "$2" && $upper == "$2" ]] || fail "$1 proves $lower to $upper, and not $2"
}

leaves() {
    grep -c '^leaf ' "$1"
}
