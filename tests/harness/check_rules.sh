#!/bin/bash
# Every rule of the certificate format rejects a file that breaks it, and names its line.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

bash "$GPBOUND_SOURCE/tests/harness/edits/write.bash" edited >rows || fail "edits.tsv is faulty"
rejected=0
while IFS=$'\t' read -r file status line message; do
    expect "$status" gpbound-check "$file"
    if ((status != 0)); then
        [[ $(<err) == *"$file:$line: invalid certificate: "*"$message"* ]] ||
            fail "$file: expected '$message' at line $line, not: $(<err)"
        rejected=$((rejected + 1))
    fi
done <rows
((rejected > 100)) || fail "only $rejected rejections"
echo "established: the checker rejected $rejected faulty certificates, each by the right rule and line"
