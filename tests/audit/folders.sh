#!/bin/bash
# Random tables with twin files, repeated rows and mixed options. They are run as parallel jobs,
# killed and resumed, and the files in their folder are swapped and damaged. Whatever happened, each
# row must end up backed by the evidence that it names. GPBOUND_ROUNDS and GPBOUND_SEED choose the
# tables; the moment of a kill is left to chance.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"
# shellcheck source=tests/audit/backed.bash
source "$GPBOUND_SOURCE/tests/audit/backed.bash"
shopt -s nullglob

cp "$GPBOUND_SOURCE"/tests/audit/misread/twin.* .
cp k6.rudy same.rudy
cp cycle8.rudy same.txt
GRAPHS=(twin.edgelist twin.rudy k6.rudy same.rudy same.txt)

# draw N: sets `drawn` to a number below N. (A subshell would not move the generator on.)
draw() {
    state=$(((state * 1103515245 + 12345) % 2147483648))
    drawn=$((state / 65536 % $1))
}

# pick NAME CHOICE...: sets the variable to one of the choices.
pick() {
    local choices=("${@:2}")
    draw ${#choices[@]}
    printf -v "$1" %s "${choices[drawn]}"
}

# Each row changes one or two cells of the one before it, or none.
write_table() {
    local graph=twin.rudy parts=2 claim=2 iterations='' heuristic=''
    echo graph,parts,claim,max_iterations,heuristic
    for _ in {1..7}; do
        for _ in 1 2; do
            draw 7
            case $drawn in
            0 | 1) pick graph "${GRAPHS[@]}" ;;
            2) pick parts 2 3 ;;
            3) pick claim '' 1 2 3 9 10 ;;
            4) pick iterations '' 0 2 ;;
            5) pick heuristic '' none ;;
            esac
        done
        echo "$graph,$parts,$claim,$iterations,$heuristic"
    done
}

run_jobs() {
    expect 0 "${audit[@]}" --pending
    cat out out >pending # each row twice, so that jobs race for the same files
    expect '0|123' xargs -r -n 1 -P 3 "${audit[@]}" --row <pending
}

kill_a_run() {
    draw 60
    "${audit[@]}" >out 2>err &
    sleep "0.$((100 + drawn))"
    kill -s KILL $! 2>/dev/null || true
    wait $! 2>/dev/null || true
}

spoil_a_file() {
    local kind first second files
    pick kind cert cert part row row
    files=(folder/*."$kind")
    ((${#files[@]} > 0)) || return 0
    pick first "${files[@]}"
    pick second "${files[@]}"
    draw 7
    case $drawn in
    0) cp "$first" spare && cp "$second" other && cp other "$first" && cp spare "$second" ;;
    1) cp "$second" spare && cp spare "$first" ;;
    2) rm "$first" ;;
    3) head -c "$(($(wc -c <"$first") / 2))" "$first" >spare && cp spare "$first" ;;
    4) sed -E 's/^(lower |lower_bound,)/&1/; 1s/^0$/1/' "$first" >spare && cp spare "$first" ;;
    5) sed -E 's/^verdict,.*/verdict,proved/; 2s/^[0-9]$/7/' "$first" >spare && cp spare "$first" ;;
    6) for second in "${files[@]}"; do cmp -s "$first" "$second" || cp "$first" "$second"; done ;;
    esac
}

all_rows_are_backed() {
    local row=0 graph parts claim
    expect '0|1' "${audit[@]}"
    while IFS=, read -r graph parts claim _; do
        backed folder $((++row)) "$graph" "$parts" "$claim"
    done < <(tail -n +2 table.csv)
}

audit=(gpbound audit --table table.csv --output folder)
for ((round = 0; round < ${GPBOUND_ROUNDS:-3}; round++)); do
    state=$((${GPBOUND_SEED:-1} + round))
    echo "seed $state"
    write_table >table.csv # the folder stays, with the files of earlier tables
    kill_a_run
    run_jobs
    for _ in {1..8}; do
        spoil_a_file
    done
    all_rows_are_backed
    cp folder/results.csv finished.csv
    expect '0|1' "${audit[@]}"
    [[ ! -s err ]] || fail "a finished row was audited again"
    cmp folder/results.csv finished.csv || fail "a second run changed the results"
done

# Whatever the draws were, the case that every saved partition is wrong.
printf '%s\n' graph,parts,claim,max_iterations,heuristic cycle8.rudy,2,2,, >table.csv
all_rows_are_backed
for file in folder/*.part; do
    printf '%s\n' 0 1 0 1 0 1 0 1 >"$file"
done
all_rows_are_backed
