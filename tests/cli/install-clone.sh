#!/bin/bash
# Installs from a fresh git clone, removes the clone, and tries what was installed.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet "$GPBOUND_SOURCE" "$work/clone"
(
    cd "$work/clone"
    autoreconf --install
    ./configure --quiet --without-coq --prefix="$work/prefix" CFLAGS=-O0
    "${MAKE-make}" install
)
rm -rf "$work/clone"
bash "$GPBOUND_SOURCE/tests/cli/installed.sh" "$work"/prefix/{bin,lib/pkgconfig,share/man}
