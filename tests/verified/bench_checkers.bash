#!/bin/bash
# Usage: bench_checkers.bash FOLDER [CERTIFICATE...]
# Prints the CPU time of both checkers, its ratio, and the verified checker's memory. Without
# certificates it makes four in FOLDER, and keeps them: a bound for 1,000 vertices, the proof of
# G124.08's bisection (or without outside data, of a random graph like it), and flows on two grids.
# Fails past 30 times, or 2 GB.
set -euo pipefail
export PATH=$GPBOUND_BUILD:$GPBOUND_BUILD/bench:$PATH LC_ALL=C
folder=$1
shift
mkdir -p "$folder"

# certify NAME GRAPH OPTION...
certify() {
    [[ -s $folder/$1.cert ]] ||
        gpbound solve "$2" --parts 2 "${@:3}" --certificate "$folder/$1.cert" >/dev/null
    certificates+=("$folder/$1.cert")
}

# grid SIDE WINDOW FLOWS
grid() {
    local file=$folder/grid-$1.cert
    [[ -s $file ]] || awk -v side="$1" -v window="$2" -v flows="$3" \
        -f "$(dirname "$0")/grid_flows.awk" >"$file"
    certificates+=("$file")
}

# seconds PROGRAM CERTIFICATE: the least CPU time of three runs.
seconds() {
    local TIMEFORMAT='%3U %3S'
    for _ in 1 2 3; do
        { time "$1" "$2" >/dev/null 2>&3; } 3>&2 2>&1 || exit 1
    done | awk 'NR == 1 || $1 + $2 < least { least = $1 + $2 } END { print least }'
}

certificates=("$@")
if (($# == 0)); then
    graph=$GPBOUND_SHARED/benchmarks/johnson/G124.08
    if [[ ! -f $graph ]]; then
        graph=$folder/random-124.graph
        gpbound generate G --vertices 124 --degree 10 --quiet --output "$graph"
    fi
    certify "$(basename "$graph" .graph)" "$graph" --exact
    gpbound generate rand --vertices 1000 --density 0.8 --quiet --output "$folder/rand80-1000.graph"
    certify rand80-1000 "$folder/rand80-1000.graph" --max-iterations 20
    grid 300 100 4600
    grid 1000 500 20
fi

status=0
printf '%-20s %8s %8s %10s %6s %8s\n' certificate MB C verified ratio 'peak MB'
for certificate in "${certificates[@]}"; do
    plain=$(seconds gpbound-check "$certificate")
    verified=$(seconds gpbound-check-verified "$certificate")
    measure run "$folder/cost" gpbound-check-verified "$certificate" >/dev/null
    read -r _ peak <"$folder/cost"
    awk -v name="${certificate##*/}" -v bytes="$(wc -c <"$certificate")" -v plain="$plain" \
        -v verified="$verified" -v peak="$peak" 'BEGIN {
        ratio = verified / (plain > 0.001 ? plain : 0.001)
        printf "%-20s %8.1f %6.3f s %8.3f s %6.1f %8.0f\n", name, bytes / 1e6, plain, verified,
            ratio, peak
        exit ratio > 30 || peak > 2000 }' || status=1
done
exit $status
