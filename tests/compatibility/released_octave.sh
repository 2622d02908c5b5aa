#!/bin/bash
# The released .m files work with today's programs, and today's pass the released tests.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
available octave-cli || exit 77
tar -xzf "$GPBOUND_SOURCE/tests/compatibility/1.1.0/bindings.tar.gz"
export GPBOUND_BIN=$GPBOUND_BUILD

for files in "$PWD" "$GPBOUND_SOURCE"; do
    expect 0 octave-cli --norc --no-history --quiet --path "$files/bindings/octave" \
        --path "$PWD/bindings/octave/tests" --eval test_gpbound
    holds out '^ok notes$'
done
