# shellcheck shell=bash
# What the harness's shell tests share. They run in a folder of their own.
set -euo pipefail
PATH=$GPBOUND_BUILD:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    printf 'FAILED: %s\n' "$*"
    cat output 2>/dev/null
    exit 1
}

# exits STATUS COMMAND...: runs the command, and keeps what it prints for `says`.
exits() {
    local status=0
    "${@:2}" >output 2>&1 || status=$?
    [[ $status == "$1" ]] || fail "${*:2} gave status $status, not $1"
}

# says PATTERN...: each matches a line of the last command's output.
says() {
    for pattern; do
        grep -Eq -- "$pattern" output || fail "no line matches: $pattern"
    done
}
