#!/bin/bash
# --resume and merge take nothing on trust: they refuse whatever the checker calls invalid.
# shellcheck source=tests/tree/common.bash
source "$GPBOUND_SOURCE/tests/tree/common.bash"

# Both use one reader. A merge takes the problem from the file, so it reaches each broken rule.
bash "$GPBOUND_SOURCE/tests/harness/edits/write.bash" edited >rows || fail "edits.tsv is faulty"
rejected=0 accepted=0
while IFS=$'\t' read -r file status _; do
    rm -f new.cert
    expect '0|2|3' gpbound merge "$file" --output new.cert
    if ((status != 0)); then
        [[ ! -e new.cert && -s err ]] || fail "$file is invalid, and was merged"
        rejected=$((rejected + 1))
    elif [[ -e new.cert ]]; then
        proved new.cert
        accepted=$((accepted + 1))
    fi
done <rows
((rejected > 100 && accepted > 12)) || fail "$rejected were refused, and $accepted accepted"

expect 0 "${search[@]}" --node-limit 5 --certificate good.cert
bound=$(member lower_bound)
head -c 3000 good.cert >short.cert
gzip <good.cert | head -c 3000 >short.cert.gz
: >empty.cert
sed "s/^lower .*/lower $((bound + 1))/" good.cert >false-lower.cert
sed "s/^upper .*/upper $bound/" good.cert >false-upper.cert
awk '/^split/ && !seen++ { $3 = $3 < 28 ? 28 : 27 } 1' good.cert >moved.cert
awk 'edge == 1 { $3 -= 1; edge++ } /^edges/ { edge = 1 } 1' good.cert >edge.cert
sed 's/^capacity 7/capacity 8/' good.cert >capacity.cert
sed 's/^groups 4/groups 5/' good.cert >groups.cert
sed 's/^weights 1/weights 0/' good.cert >weights.cert
sed 's/^unit 1/unit 10/' good.cert >unit.cert
while read -r file reason; do
    cp good.cert kept.cert
    refused 2 "$file.*$reason" "${search[@]}" --resume "$file" --certificate kept.cert
    refused 2 "$file.*$reason" gpbound merge kept.cert "$file" --output kept.cert
    cmp good.cert kept.cert || fail "refusing $file changed the output"
done <<'CASES'
short.cert not a valid certificate
short.cert.gz not a valid certificate
empty.cert not a valid certificate
false-lower.cert do not prove its lower bound
false-upper.cert not the partition's cut
moved.cert not a valid certificate
edge.cert differs in the edges
unit.cert differs in the edges
capacity.cert differs in the capacity
groups.cert differs in the number of groups
weights.cert differs in the vertex weights
CASES

# A message names the line of the faulty number, even if that is the last on its line.
awk '/^scale/ && !seen++ { $2 = 0; print NR >"line" } 1' good.cert >scale.cert
refused 2 "scale.cert, line $(<line): .*at least 1" gpbound merge scale.cert --output new.cert
refused 2 'absent.cert: cannot read it' gpbound merge absent.cert --output new.cert
refused 2 'not words and numbers' gpbound merge /dev/zero --output new.cert
printf 'gpbound-certificate 1%040000d\n' 0 >endless.cert
refused 4 'a number has over' gpbound merge endless.cert --output new.cert

# Leading zeros do not make a number large.
sed "s/^vertices /&$(printf '%030d' 0)/" good.cert >zeros.cert
expect 0 gpbound merge - --output new.cert <zeros.cert
cmp good.cert new.cert || fail "leading zeros changed the certificate"

# A compressed file may be padded with zeros, but nothing else may follow it.
if grep -q 'define HAVE_ZLIB' "$GPBOUND_BUILD/config.h"; then
    gzip <good.cert >good.gz
    expect 0 gpbound merge <(cat good.gz && head -c 100 /dev/zero) --output new.cert
    refused 2 'compressed data is damaged' gpbound merge <(cat good.gz good.cert) --output new.cert
fi

# Valid certificates whose bounds have thousands of digits, below every cut and above.
long=1$(printf '%05000d' 0)
# one_leaf WEIGHTS HYPERMETRIC LOWER: three vertices in two groups of 3.
one_leaf() {
    echo "gpbound-certificate 3 vertices 3 groups 2 capacity 3 weights $1 unit 1 edges 1 1 2 1"
    echo "leaf 3 scale 1 gain 1 rows 0 0 0 hypermetric $2 loads 0 plus 0 minus 0"
    echo "lower $3 partition 0 end"
}
one_leaf '1 1 1' "1 $long 3 1 1 2 1 3 1" "-3$long" >low.cert
proved low.cert
refused 2 'lower than gpbound can work with' gpbound merge low.cert --output new.cert
overweight="scale 1 gain 1 rows 0 0 0 hypermetric 0 loads 1 $long 1"
cat >high.cert <<CERTIFICATE
gpbound-certificate 3 vertices 4 groups 2 capacity 5 weights 3 3 3 1 unit 1 edges 1 1 2 1
split 1 2 leaf 3 $overweight 1 plus 0 minus 0
split 1 3 leaf 3 $overweight 1 plus 0 minus 0
split 2 3 leaf 3 $overweight 2 plus 0 minus 0
leaf 4 scale 1 gain 1 rows 0 0 0 0 hypermetric 1 $long 3 1 1 2 1 3 1 loads 0 plus 0 minus 0
lower $long partition 0 end
CERTIFICATE
rm new.cert
refused 3 'infeasible: .*the proof is in new.cert' gpbound merge high.cert --output new.cert --json
proved new.cert

# Certificates of every format, whoever wrote them, keep their bounds.
for file in "$GPBOUND_SOURCE"/certs/{example,format-2,example-tree,gpkc50-14-tree}.cert; do
    proved "$file"
    stated="$lower $upper"
    expect 0 gpbound merge "$file" "$file" --output new.cert
    proved new.cert
    [[ $stated == "$lower $upper" ]] || fail "$file had the bounds $stated, and now $lower $upper"
done
echo "established: the library's reader refused all $rejected certificates that the checker rejects"
