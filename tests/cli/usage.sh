#!/bin/bash
# Help, version, and mistakes on the command line.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

expect 0 gpbound --version
holds out '^gpbound [0-9]+\.[0-9]+' '^BLAS: .' '^Formats: metis rudy'
expect 0 gpbound --help
holds out '^  solve ' '^  audit ' '^Examples:'
refused 2 '^Usage: ' gpbound
refused 2 "unknown command 'slove'" gpbound slove
expect 0 gpbound help sdp
holds out '^Usage: gpbound sdp'

# Help fits a terminal, and the man page has every option that help has.
sed 's/\\-/-/g' "$GPBOUND_SOURCE/doc/gpbound.1" >manual
for command in solve audit merge sdp export generate; do
    expect 0 gpbound "$command" --help
    holds out "^Usage: gpbound $command" '^Examples:'
    lacks out '.{81}'
    sed -n 's/^  \(--[a-z-]*\).*/\1/p' out >>options
done
mapfile -t options < <(sort -u options | sed 's/.*/^\\.BI? &( |$)/')
holds manual "${options[@]}"

solve=(gpbound solve k6.rudy)
refused 2 'name a graph file' gpbound solve
refused 2 'state the problem' "${solve[@]}"
refused 2 'did you mean --parts' "${solve[@]}" --part 2
refused 2 'unknown option -k; see' "${solve[@]}" -k 2
refused 2 "unexpected '2'" "${solve[@]}" 2
refused 2 '--parts needs a value' "${solve[@]}" --parts
refused 2 '--certificate needs a value' "${solve[@]}" --parts 2 --certificate --json
refused 2 '--json takes no value' "${solve[@]}" --parts 2 --json=yes
refused 2 "whole number of at least 1, not '-2'" "${solve[@]}" --parts -2
refused 2 "not '2.5'" "${solve[@]}" --parts 2.5
refused 2 'too large' "${solve[@]}" --parts 99999999999999999999999
refused 2 'one of dnn\|sdp\|met' "${solve[@]}" --parts 2 --relaxation lp
refused 2 '--tolerance needs a number above 0' "${solve[@]}" --parts 2 --tolerance 0
refused 2 "--time-limit needs .* not 'nan'" "${solve[@]}" --parts 2 --time-limit nan
refused 2 'needs --method paper' "${solve[@]}" --parts 2 --step-rule balanced
refused 2 'give one of them' "${solve[@]}" --capacity 3 --imbalance 3
refused 2 '--imbalance and --ufactor both' "${solve[@]}" --parts 2 --imbalance 3 --ufactor 30
refused 2 'whole number of thousandths' "${solve[@]}" --parts 2 --ufactor 0.03
refused 2 '--threads needs a whole number of at least 1' "${solve[@]}" --parts 2 --threads 0
refused 2 '--node-limit needs --exact' "${solve[@]}" --parts 2 --node-limit 5
refused 2 '--share needs --resume' "${solve[@]}" --parts 2 --exact --share 1/2
refused 2 '--checkpoint-interval needs' "${solve[@]}" --parts 2 --exact --checkpoint-interval 5
for share in 0/2 3/2 1 1/ /2 1/2/3 1/-2 -1/2 1/99999999999999999999; do
    refused 2 '--share needs I/N' "${solve[@]}" --parts 2 --resume cert --share "$share"
done
refused 2 'not a decimal number' "${solve[@]}" --parts 2 --stop-at high
refused 2 'absent.graph' gpbound solve absent.graph --parts 2

# Options come in any order and either spelling, the last of a kind counts, and -- ends them.
cp k6.rudy ./-k6.rudy
expect 0 gpbound solve --parts 2 --parts=3 --relaxation SDP --json -- -k6.rudy
members groups 3 relaxation sdp
