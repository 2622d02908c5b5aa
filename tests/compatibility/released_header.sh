#!/bin/bash
# Today's header keeps every declaration of the released ones: each function's type, each member's
# place and size, and each enumerator's value.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
here=$GPBOUND_SOURCE/tests/compatibility

# The structures of a header, as lines of a type and a member.
members_of() {
    awk '/^typedef struct .*\{/ { type = $3; next }
        /^}/ { type = "" }
        type != "" && match($0, /^    [a-z][^;]*;/) {
            member = substr($0, 1, RLENGTH - 1)
            sub(/\[.*/, "", member)
            sub(/.*[ *]/, "", member)
            print type, member
        }' "$1"
}

comparison_with() {
    local frozen=$1 type member
    echo '#include "gpbound.h"'
    # The released types under other names, to compare with.
    sed 's/\<gpb_/old_gpb_/g; s/\<GPB/OLD_GPB/g' "$frozen"
    grep -o '\<GPB_[A-Z_]*' "$frozen" | grep -v '_INIT$' | sort -u |
        sed 's/.*/_Static_assert((size_t)& == (size_t)OLD_&, "& changed");/'
    members_of "$frozen" | tee released-members | while read -r type member; do
        echo "_Static_assert(offsetof($type, $member) == offsetof(old_$type, $member) &&" \
            "sizeof(($type *)0)->$member == sizeof((old_$type *)0)->$member," \
            "\"$type.$member moved\");"
    done
    # An old caller leaves its padding unset, so no new member may lie there.
    members_of "$GPBOUND_SOURCE/src/gpbound.h" | while read -r type member; do
        if grep -qx "$type size" released-members && ! grep -qx "$type $member" released-members; then
            echo "_Static_assert(offsetof($type, $member) >= sizeof(old_$type)," \
                "\"$type.$member lies within the released size\");"
        fi
    done
    # A caller lays these out in arrays or makes room for them, so they cannot grow.
    for type in error edge triangle sdp_block sdp_entry; do
        echo "_Static_assert(sizeof(gpb_$type) == sizeof(old_gpb_$type), \"gpb_$type grew\");"
    done
    # C refuses a second declaration with another type.
    awk '/^[a-z].*gpb_[a-z_]*\(/, /;$/' "$frozen"
}

mapfile -t calls < <(grep -ho '\<gpb_[a-z_]*(' "$here"/*/gpbound.h.frozen | sort -u | sed 's/($/\\(/')
satisfied "${#calls[@]} > 48"
cat "$here"/program_*.c >programs
holds programs "${calls[@]}"

available cc || exit 77
for frozen in "$here"/*/gpbound.h.frozen; do
    comparison_with "$frozen" >compare.c
    satisfied "$(grep -c ' moved"' compare.c) > 100 && $(grep -c ' changed"' compare.c) > 40"
    expect 0 cc -std=c11 -fsyntax-only -I"$GPBOUND_SOURCE/src" compare.c
done
