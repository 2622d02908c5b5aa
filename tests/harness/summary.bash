#!/bin/bash
# Usage: summary.bash LOG...
# Ends `make check` with what the passing tests established, and the count of test cases. A cmocka
# suite counts case by case; any other test counts as one, as does a suite that died or never ran.
# A part that a shell test says it left out counts as skipped.
set -u
passed=0 failed=0 skipped=0

# cases LOG WORD: how many distinct cases cmocka marked with the word.
cases() {
    sed -n "s/^\[ *$2 *\] \([A-Za-z_][^ ]*\)\$/\1/p" "$1" 2>/dev/null | sort -u | wc -l
}

printf '\nWhat was established:\n'
for log; do
    result=$(sed -n 's/^:test-result: //p' "${log%.log}.trs" 2>/dev/null)
    ok=$(cases "$log" OK) bad=$(cases "$log" FAILED) left=$(cases "$log" SKIPPED)
    parts=$(grep -sc '^SKIP: ' "$log")
    left=$((left + ${parts:-0}))
    case $result in
    PASS)
        sed -n 's/^established: /- /p' "$log" | fold -s -w 98 | sed 's/ $//; /^- /!s/^/  /'
        grep -q '^\[ RUN  *\]' "$log" || ok=$((ok > 0 ? ok : 1))
        ;;
    SKIP) left=$((left > 0 ? left : 1)) ;;
    *) bad=$((bad > 0 ? bad : 1)) ;;
    esac
    passed=$((passed + ok)) failed=$((failed + bad)) skipped=$((skipped + left))
done
printf '\n%d passed, %d failed, %d skipped\n' "$passed" "$failed" "$skipped"
