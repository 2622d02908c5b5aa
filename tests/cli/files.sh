#!/bin/bash
# Output files are written whole or not at all, wherever the path leads.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

solve=(gpbound solve k6.rudy --parts 2)

# A path that cannot work is refused before the graph is even read.
unread=(gpbound solve absent.graph --parts 2)
refused 4 'cannot write nowhere/cert: No such file' "${unread[@]}" --certificate nowhere/cert
refused 4 'cannot write \.: Is a directory' "${unread[@]}" --partition .
refused 4 'cannot write k6.rudy/x: Not a directory' "${unread[@]}" --trace k6.rudy/x
refused 4 'cannot write x' "${unread[@]}" --trace "$(printf 'x%.0s' {1..5000})"
ln -s loop loop
refused 4 'cannot write loop: ' "${unread[@]}" --certificate loop

ln -s k6.rudy alias
cp k6.rudy before
refused 2 'would overwrite an input' "${solve[@]}" --certificate ./k6.rudy
refused 2 'would overwrite an input' "${solve[@]}" --partition alias
refused 2 'would overwrite an input' gpbound solve - --parts 2 --partition alias <k6.rudy
refused 2 'would overwrite an input' "${solve[@]}" --vertex-weights before --trace before
refused 2 'would overwrite an input' gpbound export k6.rudy --to metis --output k6.rudy
refused 2 'both name' "${solve[@]}" --certificate new --partition ./new
cmp k6.rudy before || fail "the input changed"

# A link stays a link, even one that leads nowhere yet; a file keeps its permissions.
mkdir folder
ln -s target folder/link
echo old >private
chmod 600 private
(umask 022 && expect 0 "${solve[@]}" --certificate folder/link --partition private)
[[ -L folder/link ]] || fail "the link was replaced"
expect 0 gpbound-check folder/target
[[ -n $(find folder/target -perm 644) && -n $(find private -perm 600) ]] || fail "permissions"
holds private '^[01]$'
if [[ $(id -u) != 0 ]]; then
    chmod 400 private
    refused 4 'Permission denied' "${solve[@]}" --partition private
fi

expect 0 "${solve[@]}" --certificate /dev/null --partition /dev/null
[[ -c /dev/null ]] || fail "/dev/null was replaced"
for path in - /dev/stdout; do
    expect 0 "${solve[@]}" --partition "$path"
    satisfied "$(grep -c '^[01]$' out) == 6 && $(wc -l <out) == 6"
    holds err '^status'
    refused 2 'only one file' "${solve[@]}" --partition "$path" --certificate -
done
expect 0 sh -c "gpbound audit k6.rudy --parts 2 --claim 9 --json --certificate - | gpbound-check -"
holds err '"verdict": "proved"'
echo first >log
expect 0 "${solve[@]}" --partition /dev/fd/3 3>>log
holds log '^first$' '^1$'

mkfifo pipe
gpbound-check pipe >checked &
expect 0 "${solve[@]}" --certificate pipe
wait $! || fail "no certificate came through the pipe"

# A full disk: the old file stands, and the other results are not lost.
gpbound generate rand --vertices 30 --density 1 --output big.graph
echo old >cert
(ulimit -f 2 && expect 4 gpbound solve big.graph --parts 2 --certificate cert --partition part)
holds err '^gpbound: cannot write cert: File too large$'
holds out '^lower bound'
holds cert '^old$'
holds part '^1$'
if [[ -c /dev/full ]]; then
    expect 4 "${solve[@]}" --trace /dev/full
    holds err 'cannot write /dev/full: No space'
    refused 4 'standard output: No space' sh -c "${solve[*]} >/dev/full"
    refused 4 'standard output: No space' sh -c "gpbound export big.graph --to metis >/dev/full"
fi
refused 4 'cannot write to standard output' sh -c "${solve[*]} --certificate cert >&-"
expect 0 gpbound-check cert

# Under a small cap on memory the answer is a result or a refusal, and never a hang. A sanitizer
# needs more address space than these caps leave.
if (ulimit -v 1000000 && gpbound --version) &>/dev/null; then
    for cap in 200000 300000; do
        (ulimit -v $cap && expect '0|4' env -u OPENBLAS_NUM_THREADS timeout -s KILL 60 "${solve[@]}")
    done
fi

[[ -z $(find . -name '.gpbound-*') ]] || fail "a temporary file was left"
