#!/bin/bash
# A room of src/io includes only itself and the rooms that src/io/local.mk lists before it.
set -euo pipefail
cd "$GPBOUND_SOURCE/src"
declare -A rank=()
while read -r room; do
    rank[$room]=${#rank[@]}
done < <(sed -n 's,^# \(io/[a-z/]*\): .*,\1,p' io/local.mk)

checked=0
while IFS=: read -r file line; do
    header=${line#*\"}
    from=${rank[${file%/*}/]-} to=${rank[${header%/*}/]-}
    if [[ -z $from || -z $to ]] || ((to > from)); then
        echo "FAIL: $file has $line"
        exit 1
    fi
    checked=$((checked + 1))
done < <(grep -r --include='*.[ch]' '^#include "io/' io)
((checked > 0))
