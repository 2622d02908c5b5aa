# shellcheck shell=bash
# Sourced by the command-line tests. They run in a scratch folder, with the built programs on the
# PATH, and stop at the first expectation that fails.
set -euo pipefail
export PATH=$GPBOUND_BUILD:$PATH LC_ALL=C
scratch=$(mktemp -d)
# A job that is signalled just after its fork still has this trap.
trap '((BASHPID != $$)) || rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$GPBOUND_SOURCE"/tests/cli/awkward/* .
chmod u+w ./*
: >out
: >err

fail() {
    printf 'FAIL, line %s: %s\n' "${BASH_LINENO[-2]}" "$*"
    printf -- '--- the last command: %s\n' "${last-none}"
    head -c 4000 out err
    exit 1
}

# expect CODE COMMAND...: runs the command into the files out and err.
expect() {
    local wanted=$1 code=0
    shift
    last=$*
    "$@" >out 2>err || code=$?
    [[ $code =~ ^($wanted)$ ]] || fail "exit code $code, and not $wanted"
}

# holds FILE PATTERN...: each extended regular expression matches a line of the file.
holds() {
    local file=$1 pattern
    shift
    for pattern; do
        grep -Eq -- "$pattern" "$file" || fail "$file lacks /$pattern/"
    done
}

lacks() {
    ! grep -Eiq -- "$2" "$1" || fail "$1 has /$2/"
}

# refused CODE PATTERN COMMAND...: the command fails with that message, and prints no result.
refused() {
    local code=$1 pattern=$2
    shift 2
    expect "$code" "$@"
    holds err "$pattern"
    [[ ! -s out ]] || fail "a result was printed"
}

# The text of a member of the JSON object in out. (jq would round a long number.)
member() {
    sed -n "s/^  \"$1\": \(.*[^,]\),\{0,1\}$/\1/p" out
}

# members KEY VALUE...: the members have exactly these values, but for quotation marks.
members() {
    local value
    while (($# > 0)); do
        value=$(member "$1")
        [[ ${value//\"/} == "$2" ]] || fail "$1 is $value, and not $2"
        shift 2
    done
}

# satisfied CONDITION: an awk condition on numbers.
satisfied() {
    awk "BEGIN { exit !($1) }" || fail "not true: $1"
}

# available PROGRAM: says so in the log if a part of the test has to be left out.
available() {
    command -v "$1" >/dev/null || { echo "SKIP: a part that needs $1" && return 1; }
}

well_formed_json() {
    ! available jq || jq -e 'type == "object"' out >/dev/null || fail "not a JSON object"
}

# await CONDITION...: polls for up to a minute.
await() {
    for _ in $(seq 3000); do
        "$@" && return
        sleep 0.02
    done
    fail "waited in vain for: $*"
}
