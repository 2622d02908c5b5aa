#!/bin/bash
# Usage: mutations.bash FOLDER
# FOLDER holds the Coq files, compiled. Makes each change of mutations.tsv to a copy. The changed
# definitions must still compile, and a proof must fail. Only the changed file is compiled again, as
# far as that proof.
set -euo pipefail
table=$(cd "$(dirname "$0")" && pwd)/mutations.tsv
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp "$1"/*.vo "$scratch"
built=$(cd "$1" && pwd)
cd "$scratch"

# proof_at FILE LINE: names the lemma whose proof holds that line, and fails if there is none.
proof_at() {
    awk -v line="$2" '$1 ~ /^(Lemma|Theorem)$/ { name = $2 }
        /Proof\./ { inside = 1 }
        NR == line { if (inside) print name; exit !inside }
        /Qed\./ { inside = 0 }' "$1"
}

count=0
while IFS=$'\t' read -r file fault old new; do
    text=$(<"$built/$file")
    [[ $text == *"$old"* ]] || { echo "$file has no '$old' to change" >&2 && exit 1; }
    printf '%s\n' "${text/"$old"/"$new"}" >"$file"
    if timeout 600 "${COQC-coqc}" -q -noglob -Q . Gpbound "$file" 2>errors; then
        echo "$file: the proofs survive $fault" >&2 && exit 1
    fi
    line=$(sed -n 's/^File .*, line \([0-9]*\),.*/\1/p' errors | tail -n 1)
    if [[ -z $line ]] || ! lemma=$(proof_at "$file" "$line"); then
        echo "$file: with $fault, something other than a proof fails:" >&2
        cat errors >&2 && exit 1
    fi
    echo "$fault: the proof of $lemma fails"
    cp "$built/${file}o" .
    count=$((count + 1))
done < <(grep -v '^#' "$table")
((count >= 5)) || { echo "only $count changes" >&2 && exit 1; }
echo "All $count changes break a proof."
