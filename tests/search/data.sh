#!/bin/bash
# Each graph in data/ is what the arguments in its README generate, on this machine too.
set -euo pipefail
data=$GPBOUND_SOURCE/data
for file in "$data"/*.graph; do
    read -ra arguments < <(grep -F "${file##*/}" "$data/README.md" | cut -d '`' -f 4)
    "$GPBOUND_BUILD/gpbound" generate "${arguments[@]}" | cmp - "$file"
done
