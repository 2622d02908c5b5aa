#!/bin/bash
# The manual's recipe for a cluster, as it is printed, with its jobs killed, warned and requeued at
# random. GPBOUND_SEED and GPBOUND_ROUNDS vary it.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"
RANDOM=${GPBOUND_SEED:-1}

# script NAME: the manual's block that starts with the comment "# NAME".
script() {
    sed -n "/^# $1\$/,/^\`\`\`/p" "$GPBOUND_SOURCE/doc/exact.md" | grep -v '^```' >"$1"
    holds "$1" gpbound
}
script start.sh
script share.sh
script merge.sh
shares=$(sed -n 's/^#SBATCH --array=1-//p' share.sh)

# A small graph stands in for big.graph. Few iterations to a node make its tree large enough, and
# frequent saves give a kill something to interrupt.
cp hard.graph big.graph
mkdir bin
cat >bin/gpbound <<END
#!/bin/bash
[[ \$1 != solve ]] || set -- "\$@" --max-iterations 7 --heuristic none --json
[[ \$* != *--share* ]] || set -- "\$@" --checkpoint-interval 0.01
exec '$GPBOUND_BUILD/gpbound' "\$@"
END
chmod +x bin/gpbound
expect 0 "${search[@]}"
optimum=$(member lower_bound)
PATH=$scratch/bin:$PATH

# Notes the bound and the size of a share's file, neither of which may fall.
declare -a best_bound most_leaves
has_lost_nothing() {
    local file=share-$1.cert
    if [[ ! -e $file ]]; then
        [[ -z ${best_bound[$1]-} ]] || fail "$file is gone"
        return
    fi
    proved "$file"
    ((lower >= ${best_bound[$1]-0} && $(leaves "$file") >= ${most_leaves[$1]-0})) ||
        fail "$file went from ${best_bound[$1]} and ${most_leaves[$1]} leaves to $lower"
    best_bound[$1]=$lower most_leaves[$1]=$(leaves "$file")
}

expect 0 bash start.sh
members status node_limit
signals=(KILL KILL TERM USR1 XCPU) stopped=0
for ((round = 0; round < ${GPBOUND_ROUNDS:-20}; round++)); do
    share=$((1 + RANDOM % 4)) signal=${signals[RANDOM % 5]} pause=0.0$((2 + RANDOM % 8))
    (ulimit -c 0 && SLURM_ARRAY_TASK_ID=$share exec bash share.sh) >out 2>err &
    sleep "$pause"
    kill -s "$signal" $! 2>/dev/null || true
    wait $! 2>/dev/null || true
    grep -Eq '"status": "(share_done|optimal)"' out || stopped=$((stopped + 1))
    has_lost_nothing $share
done
((stopped > 0)) || echo "SKIP: the restarts, since every job ended before its signal"
for ((share = 1; share <= shares; share++)); do
    expect 0 env SLURM_ARRAY_TASK_ID=$share bash share.sh
    holds out '"status": "(share_done|optimal)"'
    has_lost_nothing $share
done
expect 0 bash merge.sh
proves_optimal merged.cert "$optimum"
echo "established: the manual's cluster recipe ends in a proof, however its jobs are killed and requeued"
