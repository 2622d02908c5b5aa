#!/bin/bash
# Usage: faults.bash [PATTERN], in a configured copy of the source, which it edits.
# Plants the faults in faults/, and the removal of each of the checker's rules, one at a time.
# Fails unless the test named for each passes without the fault and fails with it. A fault that
# cannot be planted or built is a failure, and so is a test that is skipped or hangs. PATTERN
# selects faults by name.
#
# A fault has a name, a file, one or more replacements (the text after - must occur exactly once in
# the file) and the test that must catch it.
set -uo pipefail
selection=${1-}
export GPBOUND_SOURCE=$PWD GPBOUND_BUILD=$PWD OPENBLAS_NUM_THREADS=1
declare -A sound
caught=0 missed=0

build() {
    local targets=("$1")
    [[ $1 != *.sh ]] || targets=(gpbound gpbound-check gpbound-verify all-local)
    [[ $1 != tests/harness/check_*.sh ]] || targets=(gpbound-check)
    ${MAKE:-make} -s "${targets[@]}" >fault.log 2>&1
}

run() {
    local command=("./$1")
    [[ $1 != *.sh ]] || command=(bash "$1")
    timeout 300 "${command[@]}" >fault.log 2>&1
}

# outcome FILE TEXT TEST: what the test makes of the file with that text.
outcome() {
    printf '%s\n' "$2" >"$1"
    build "$3" || { echo "does not compile" && return; }
    run "$3"
    case $? in
    0) echo "NOT CAUGHT" ;;
    77 | 124 | 126 | 127) echo "the test did not run to its end" ;;
    *) echo caught ;;
    esac
}

report() {
    printf '%-10s  %s\n' "$1" "$2"
    if [[ $1 == caught ]]; then caught=$((caught + 1)); else missed=$((missed + 1)); fi
}

# try NAME FILE FAULTY_TEXT TEST
try() {
    local original
    [[ $1 =~ $selection ]] || return 0
    original=$(<"$2")
    if [[ -z ${sound[$4]-} ]] && ! { build "$4" && run "$4"; }; then
        tail fault.log
        report "$4 fails without it" "$1"
        return
    fi
    sound[$4]=yes
    report "$(outcome "$2" "$3" "$4" </dev/null)" "$1"
    printf '%s\n' "$original" >"$2"
}

while read -r key value; do
    case $key in
    fault) name=$value ;;
    in) file=$value text=$(<"$file") matches=yes ;;
    -) old=$value ;;
    +)
        [[ $text == *"$old"* && $text != *"$old"*"$old"* ]] || matches=no
        text=${text/"$old"/"$value"}
        ;;
    test)
        if [[ $matches == yes ]]; then
            try "$name" "$file" "$text" "$value"
        else
            report "no single match in $file" "$name"
        fi
        ;;
    esac
done < <(cat tests/harness/faults/*.txt)

for rules in oracles/check/*.c; do
    while IFS=: read -r line text; do
        rule=${text#*require(in, }
        try "the checker drops ${rule%);}" "$rules" \
            "$(sed "${line}s/require(in,/& true ||/" "$rules")" tests/harness/check_rules.sh
    done < <(grep -n '^ *require(in,' "$rules")
done

echo "$caught faults caught, $missed not"
((missed == 0 && caught > 0))
