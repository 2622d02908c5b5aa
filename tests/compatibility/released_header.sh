#!/bin/bash
# Today's header keeps every declaration of the released one: each function's type, each member's
# place and size, and each enumerator's value.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
frozen=$GPBOUND_SOURCE/tests/compatibility/released/gpbound.h.frozen

mapfile -t calls < <(grep -o '\<gpb_[a-z_]*(' "$frozen" | sort -u | sed 's/($/\\(/')
satisfied "${#calls[@]} > 40"
holds "$GPBOUND_SOURCE/tests/compatibility/released_program.c" "${calls[@]}"

available cc || exit 77
{
    echo '#include "gpbound.h"'
    # The released types under other names, to compare with.
    sed 's/\<gpb_/old_gpb_/g; s/\<GPB/OLD_GPB/g' "$frozen"
    grep -o '\<GPB_[A-Z_]*' "$frozen" | grep -v '_INIT$' | sort -u |
        sed 's/.*/_Static_assert((size_t)& == (size_t)OLD_&, "& changed");/'
    awk '/^typedef struct .*\{/ { type = $3; next }
        /^}/ { type = "" }
        type != "" && match($0, /[A-Za-z_]+(\[[0-9]+\])?;/) {
            member = substr($0, RSTART, RLENGTH)
            sub(/[[;].*/, "", member)
            printf "_Static_assert(offsetof(%s, %s) == offsetof(old_%s, %s) && ", type, member, type, member
            printf "sizeof ((%s *)0)->%s == sizeof ((old_%s *)0)->%s, ", type, member, type, member
            printf "\"%s.%s moved\");\n", type, member
        }' "$frozen"
    # A caller lays these out in arrays or makes room for them, so they cannot grow.
    for type in error edge triangle sdp_block sdp_entry; do
        echo "_Static_assert(sizeof(gpb_$type) == sizeof(old_gpb_$type), \"gpb_$type grew\");"
    done
    # C refuses a second declaration with another type.
    awk '/^[a-z].*gpb_[a-z_]*\(/, /;$/' "$frozen"
} >compare.c
satisfied "$(grep -c ' moved"' compare.c) > 100 && $(grep -c ' changed"' compare.c) > 40"
expect 0 cc -std=c11 -fsyntax-only -I"$GPBOUND_SOURCE/src" compare.c
