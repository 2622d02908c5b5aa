# Sourced by the tests that compare gpbound with other programs and with published values.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# Skips the whole test unless the programs are installed.
need() {
    local program
    for program; do
        type -P "$program" >/dev/null || { echo "SKIP: $program is not installed" && exit 77; }
    done
}

need_shared() {
    [[ -d $GPBOUND_SHARED/$1 ]] || { echo "SKIP: there is no $GPBOUND_SHARED/$1" && exit 77; }
}

# agree VALUE EXPECTED TOLERANCE: relative to the expected value, or to 1 if that is larger.
agree() {
    satisfied "(($1) - ($2))^2 <= ($3)^2 * (($2)^2 > 1 ? ($2)^2 : 1)"
}

# A graph and its problem on each line: every kind of problem, and every kind of weight.
cp "$GPBOUND_SOURCE"/data/{rand80-12,gpkc50-14}.graph .
printf '5 6\n1 2 0.25\n2 3 -1.5\n3 4 2.125\n4 5 1\n1 5 -0.5\n2 4 3\n' >decimal.rudy
printf '6 7 011\n3 2 4 6 1\n1 1 4 3 2 5 7\n2 2 2 4 5\n4 3 5 5 3\n0 4 3 6 6 2 7\n2 5 6 1 1\n' >full.graph
small_instances() {
    cat <<'END'
rand80-12.graph --parts 3
rand80-12.graph --parts 5
gpkc50-14.graph --capacity 1469
gpkc50-14.graph --parts 3 --imbalance 10
full.graph --parts 2
negative.rudy --parts 2
decimal.rudy --capacity 3
weightless.graph --capacity 3
END
}
