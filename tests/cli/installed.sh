#!/bin/bash
# Tries an installation, as a user who has nothing else: installed.sh BINDIR PKGCONFIGDIR MANDIR
GPBOUND_BUILD=$1
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
export PKG_CONFIG_PATH=$2

for program in gpbound gpbound-check gpbound-verify; do
    [[ -x $1/$program && -f $3/man1/$program.1 ]] || fail "$program or its man page is missing"
done
[[ -f $3/../doc/gpbound/doc/command.md ]] || fail "the manual is missing"
expect 0 gpbound solve k6.rudy --parts 2 --certificate cert
expect 0 gpbound-check cert
expect 0 gpbound audit k6.rudy --parts 2 --given-certificate cert
expect 0 gpbound-verify k6.rudy --parts 2

read -ra flags < <(pkg-config --cflags --libs gpbound)
expect 0 cc "$GPBOUND_SOURCE/examples/ring.c" "${flags[@]}" -o ring
expect 0 ./ring
# The relaxation's value is 1.76, and a cut is a whole number of halves.
holds out '^every cut is at least 2$' '^the best one found is 3$'
expect 0 gpbound-check ring.cert

library=$(pkg-config --variable=libdir gpbound)/libgpbound.so
if [[ -f $library ]]; then
    nm -D --defined-only "$library" | awk '{ print $3 }' | sort >exported
    grep -o '\<gpb_[a-z_]*(' "$(pkg-config --variable=includedir gpbound)/gpbound.h" | tr -d '(' |
        sort -u >declared
    expect 0 diff declared exported
fi
echo "The installation in $1 works."
