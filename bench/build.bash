#!/bin/bash
# The processor time of a build from a fresh clone, and of pip's, against another commit's in the same
# run. Usage: build.bash COMMIT. An older commit may need libtool.
set -euo pipefail
export LC_ALL=C PIP_DISABLE_PIP_VERSION_CHECK=1
unset MAKEFLAGS
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# processor_seconds COMMIT COMMAND...: in a fresh clone.
processor_seconds() {
    local TIMEFORMAT='%U %S'
    rm -rf "$scratch/clone"
    git clone --quiet --no-checkout "$GPBOUND_SOURCE" "$scratch/clone"
    git -C "$scratch/clone" checkout --quiet "$(git -C "$GPBOUND_SOURCE" rev-parse "$1")"
    shift
    (cd "$scratch/clone" && time "$@" >"$scratch/log" 2>&1) 2>&1 | awk '{ print $1 + $2 }'
}

# compare NAME COMMAND...
compare() {
    local theirs ours
    theirs=$(processor_seconds "$baseline" "${@:2}")
    ours=$(processor_seconds HEAD "${@:2}")
    awk "BEGIN { printf \"$1: %.1f s against %.1f s, or %.0f%%\\n\", $ours, $theirs, 100 * $ours / $theirs }"
}

baseline=$1
compare bootstrap ./bootstrap demo
compare pip "${PYTHON:-python3}" -m pip wheel --no-index --no-build-isolation ./bindings/python
