#!/bin/bash
# Usage: write.bash FOLDER
# Writes the certificate of each row of edits.tsv to FOLDER/ROW.cert, and prints a line for it: the
# file, and the row's exit status, line and message, with tabs between them.
set -euo pipefail
here=$(dirname "$0")
row=0
mkdir -p "$1"
while IFS=$'\t' read -ra cells; do
    row=$((row + 1))
    [[ ${cells[0]} != '#'* ]] || continue
    original=$here/${cells[0]}
    [[ -f $original ]] || original=$here/../../../certs/${cells[0]}
    IFS= read -rd '' text <"$original" || true
    for ((k = 4; k < ${#cells[@]}; k += 2)); do
        printf -v old %b "${cells[k]}"
        printf -v new %b "${cells[k + 1]}"
        [[ $text == *"$old"* ]] || { echo "edits.tsv:$row: no '$old' to replace" >&2 && exit 1; }
        text=${text/"$old"/"$new"}
    done
    printf %s "$text" >"$1/$row.cert"
    printf '%s\t%s\t%s\t%s\n' "$1/$row.cert" "${cells[@]:1:3}"
done <"$here/edits.tsv"
