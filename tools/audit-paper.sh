#!/bin/bash
# Audits every bound and cut that Wiegele and Zhao published; doc/paper-audit.md has the method.
#
#     audit-paper.sh PUBLISHED.tsv PAPER_DATA FOLDER [OPTION of gpbound]...
#
# PAPER_DATA holds the authors' .mat files. The result is FOLDER/paper-audit.tsv. A second run
# goes on where the first one stopped. JOBS=N audits N rows at a time.
set -euo pipefail
export LC_ALL=C OPENBLAS_NUM_THREADS=${OPENBLAS_NUM_THREADS-1}

if (($# < 3)) || [[ ! -d $2 ]]; then
    echo "usage: make audit-paper PAPER_DATA=FOLDER, where FOLDER holds the authors' .mat files" >&2
    exit 2
fi
published=$1
data=$(cd "$2" && pwd)
folder=$3
shift 3
rules=$(dirname "$0")/audit-paper.awk
tolerance=1e-7
mkdir -p "$folder/values"

# Runs one stage of audit-paper.awk over the published figures.
stage() {
    PAPER_DATA=$data FOLDER=$folder awk -F '\t' -v OFS='\t' -v stage="$1" -v tolerance=$tolerance \
        -f "$rules" "$published"
}

# Exit code 1 only says that a claim was not proved, which the table will tell.
audit_rows() {
    local audit=(gpbound audit --table "$folder/claims.tsv" --output "$folder")
    audit+=(--time-limit 600 "$@")
    if ((${JOBS:-1} > 1)); then
        "${audit[@]}" --pending | xargs -r -n 1 -P "$JOBS" "${audit[@]}" --row || (($? == 123))
    fi
    "${audit[@]}" || (($? == 1))
    ! grep -q ',pending,' "$folder/results.csv"
}

# The second pass takes up only the rows that the first did not settle, with a longer search.
stage claims >"$folder/claims.tsv"
audit_rows "$@"
audit_rows --heuristic-time 5 "$@"

stage relaxations | while IFS=$'\t' read -r name graph variable option size relaxation target; do
    value=$folder/values/$name.json
    if [[ ! -f $value ]]; then
        echo "solving $name to $tolerance" >&2
        gpbound solve "$graph" --variable "$variable" "$option" "$size" --relaxation "$relaxation" \
            --tolerance $tolerance --time-limit 600 --heuristic none --json --quiet \
            ${target:+--stop-at "$target"} "$@" >"$value.new" </dev/null
        if grep -q '"interrupted"' "$value.new"; then
            exit 1
        fi
        mv "$value.new" "$value"
    fi
done

stage verdicts >"$folder/paper-audit.new"
mv "$folder/paper-audit.new" "$folder/paper-audit.tsv"
echo "The table is $folder/paper-audit.tsv."
