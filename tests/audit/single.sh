#!/bin/bash
# gpbound audit on one instance.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

audit=(gpbound audit k6.rudy --parts 2)
expect 0 "${audit[@]}" --claim +.9e1 --certificate cert --json
members verdict proved claim 9 lower_bound 9
well_formed_json
expect 0 gpbound-check cert
expect 1 "${audit[@]}" --claim 9.000000000000000000001 --partition witness
holds out '^verdict +false: a partition cuts less' '^upper bound  9 '
expect 1 "${audit[@]}" --claim 9.5 --report page.html
holds page.html 'False: a partition cuts less than the claim. The claimed lower bound is 9.5.'
expect 0 gpbound audit negative.rudy --parts 2 --claim -7

expect 1 "${audit[@]}" --claim 10 --heuristic none --json
members verdict false lower_bound 9 upper_bound 9 # branching finds partitions of its own
expect 1 "${audit[@]}" --claim 10 --heuristic none --method paper --json
members verdict not_proved lower_bound 9 relaxation met
satisfied "($(member relaxation_value) - 9)^2 < 1e-4"
gpbound generate rand --vertices 20 --density 0.5 --output rand.graph
hard=(gpbound audit rand.graph --parts 2 --claim 1e6 --heuristic none)
expect 1 "${hard[@]}" --max-iterations 3
holds out 'not_proved: the iteration limit' 'after 3 iterations'
expect 1 "${hard[@]}" --time-limit 0
holds out 'not_proved: the time limit'

expect 0 "${audit[@]}" --claim-cut 9
expect 1 "${audit[@]}" --claim 9 --claim-cut 8.5
holds out 'false: the claimed cut is below the lower bound; the lower bound reaches the claim'
expect 1 "${audit[@]}" --claim-cut 9 --heuristic none --method paper
holds out 'not_proved: no partition was found'

grid=(gpbound audit "$GPBOUND_SOURCE/data/grid-6x6.graph" --parts 2 --json)
expect 1 "${grid[@]}" --claim-cut 5.5
members verdict false lower_bound 6 relaxation cuts
expect 0 "${grid[@]}" --claim-cut 6

# A partition is audited as it stands; a search for a better one has to be asked for.
expect 0 "${audit[@]}" --given-partition witness
holds out '^given cut +9$' 'proved: the partition is feasible and optimal'
printf '%s\n' 0 1 0 1 0 1 0 1 >stripes
cycle=(gpbound audit cycle8.rudy --parts 2)
expect 0 "${cycle[@]}" --given-partition stripes --json
members verdict proved given_cut 8 upper_bound 8 lower_bound 2
holds out 'at most 6 \(75%\) from optimal' '"given_gap": 0\.75'
expect 0 "${cycle[@]}" --given-partition stripes --heuristic search --json
members given_cut 8 upper_bound 2
expect 0 "${cycle[@]}" --given-partition stripes --claim-cut 2
holds out 'it cuts more than the claimed cut; some partition reaches'
printf '%s\n' 0 0 0 0 0 1 1 1 >uneven
expect 1 "${cycle[@]}" --given-partition uneven --json
members verdict false lower_bound null given_cut null
members needed_capacity 5 needed_imbalance 25
holds out 'it would need an imbalance of 25%'
expect 0 "${cycle[@]}" --given-partition uneven --imbalance 25
printf '%s\n' 7 7 7 7 1 1 1 1 >labels
expect 0 "${cycle[@]}" --given-partition labels --json
members given_cut 2 partition '[1, 1, 1, 1, 0, 0, 0, 0]'
seq 8 >singletons
expect 1 "${cycle[@]}" --given-partition singletons
holds out 'false: the partition is infeasible: it has 8 groups, and the problem allows 2'
refused 2 'witness' "${cycle[@]}" --given-partition witness

if available gpmetis; then
    graph=${GPBOUND_SHARED-}/benchmarks/johnson/G124.08
    if [[ -f $graph ]]; then cp "$graph" metis.graph; else
        gpbound generate G --vertices 60 --degree 5 --output metis.graph
    fi
    expect 0 gpmetis metis.graph 4
    cut=$(sed -n 's/.*Edgecut: \([0-9]*\).*/\1/p' out)
    expect 0 gpbound audit metis.graph --parts 4 --imbalance 3 --relaxation dnn --tolerance 1e-2 \
        --given-partition metis.graph.part.4 --json
    members verdict proved given_cut "$cut"
fi

expect 0 "${audit[@]}" --given-certificate - --json <cert
members verdict proved lower_bound 9 upper_bound 9 gap 0
expect 1 "${audit[@]}" --given-certificate cert --claim 9.5
holds out '^lower bound  9 ' 'false: a partition cuts less than the claim; the certificate is valid'
sed '$s/1$/2/' k6.rudy >other.rudy
expect 1 gpbound audit other.rudy --parts 2 --given-certificate cert --json
members verdict not_proved lower_bound null
holds out 'another problem; cert, line [0-9]+: the edge between vertices 5 and 6 has another weight'
expect 1 gpbound audit k6.rudy --parts 3 --given-certificate cert
holds out 'has 2 groups, and the problem 3'
sed 's/^lower 9/lower 10/' cert >forged
expect 1 "${audit[@]}" --given-certificate forged
holds out 'not_proved: forged:[0-9]+: invalid certificate'
lacks out '^lower bound'
expect 0 gpbound solve k6.rudy --parts 2 --heuristic none --certificate bare
expect 1 "${audit[@]}" --given-certificate bare --claim 10
holds out 'not_proved: the certificate is too weak: its bound is below the claim; .* is valid'
expect 0 "${audit[@]}" --given-certificate bare --given-partition witness --claim-cut 9

expect 0 bash -c 'trap "" CHLD; exec "$@"' - "${audit[@]}" --given-certificate cert

# A proof tree, plain or compressed in several members with zeros behind them.
cat >tree.cert <<'END'
gpbound-certificate 3 vertices 3 groups 3 capacity 2 weights 1 1 1 unit 1 edges 3 1 2 1 1 3 1 2 3 1
split 1 2
  leaf 2 scale 1 gain 1 rows 0 0 hypermetric 0 loads 1 1 2 1 2 plus 0 minus 0
  leaf 3 scale 1 gain 1 rows 0 0 0 hypermetric 1 1 3 1 1 2 1 3 -1 loads 0 plus 0 minus 0
lower 2 partition 3 0 0 1 upper 2 end
END
printf '%s\n' '3 3' '1 2 1' '1 3 1' '2 3 1' >triangle.rudy
triangle=(gpbound audit triangle.rudy --capacity 2 --claim 2 --given-certificate)
expect 0 "${triangle[@]}" tree.cert
if grep -q 'define HAVE_ZLIB' "$GPBOUND_BUILD/config.h"; then
    { head -n 2 tree.cert | gzip && seq -f '# %g' 50000 | gzip && tail -n +3 tree.cert | gzip; } >tree.gz
    expect 0 "${triangle[@]}" - < <(cat tree.gz && head -c 1000 /dev/zero)
    head -c "$(($(wc -c <tree.gz) - 4))" tree.gz >short.gz
    expect 1 "${triangle[@]}" short.gz
    holds out 'not_proved: short.gz: the compressed data is damaged'
fi

# A multiplier with more digits than the checker takes by default.
huge=1$(printf '%010000d' 0)
sed "3s/loads 1 1 /loads 1 $huge /" tree.cert >long.cert
refused 4 'no verdict.*--no-limits' "${triangle[@]}" long.cert
expect 0 "${triangle[@]}" long.cert --no-limits

# The time limit covers a file that never ends, and one that never starts.
expect 1 "${triangle[@]}" - --time-limit 0.1 < <(head -n 2 tree.cert && yes '#')
holds out 'not_proved: the time limit came before standard input was checked'
mkfifo silent
expect 1 "${triangle[@]}" silent --time-limit 0.1
holds out 'not_proved: the time limit came'
expect 1 "${audit[@]}" --given-certificate - < <(head -n 2 tree.cert && yes '#')
holds out 'another problem'

# Without the checker beside it, gpbound takes the one on the PATH, and never does without.
mkdir alone broken
cp "$GPBOUND_BUILD/gpbound" alone/
alone=(alone/gpbound audit k6.rudy --parts 2 --given-certificate cert)
expect 0 "${alone[@]}"
refused 4 'cannot run gpbound-check' env PATH=/nowhere "${alone[@]}"
printf '#!/bin/sh\necho out of memory >&2\nexit 4\n' >broken/gpbound-check
chmod +x broken/gpbound-check
refused 4 'no verdict on cert: out of memory' env PATH="$PWD/broken" "${alone[@]}"

printf '#!/bin/sh\nexec sleep 600\n' >broken/gpbound-check
expect 1 env PATH="$PWD/broken:$PATH" "${alone[@]}" --time-limit 0.2
holds out 'not_proved: the time limit came before cert was checked'

# A second opinion, here from stand-ins for gpbound-check-verified that agree and disagree.
cp "$GPBOUND_BUILD/gpbound-check" alone/
printf '%s\n' graph,parts,claim k6.rudy,2,9 >one.csv
given=(env PATH=/nowhere "${alone[@]}" --second-opinion)
solved=(env PATH=/nowhere alone/gpbound audit k6.rudy --parts 2 --claim 9 --second-opinion)
tabled=(env PATH=/nowhere alone/gpbound audit --table one.csv --output one --second-opinion)
refused 4 'cannot run gpbound-check-verified' "${given[@]}"
refused 4 'cannot run gpbound-check-verified' "${solved[@]}"
refused 4 'cannot run gpbound-check-verified' "${tabled[@]}"
cp alone/gpbound-check alone/gpbound-check-verified
expect 0 "${given[@]}" --json
members second_opinion true
expect 0 "${solved[@]}"
holds out '^accepted by  gpbound-check and gpbound-check-verified$'
refused 4 'temporary file.*TMPDIR' env TMPDIR="$PWD/absent" "${solved[@]}"
expect 0 "${tabled[@]}"
holds out 'gpbound-check-verified, in 1 row$'
holds one/results.csv ',second_opinion,objective,' ',yes,min-cut,,,$'
printf '#!/bin/sh\necho no >&2\nexit 1\n' >alone/gpbound-check-verified
expect 1 "${given[@]}"
holds out 'not_proved: cert: no \(says gpbound-check-verified\)'
refused 4 'own certificate: no' "${solved[@]}"
expect 4 "${tabled[@]}"
holds one/results.csv ',error,.*says gpbound-check-verified'
if [[ -x $GPBOUND_BUILD/gpbound-check-verified ]]; then
    expect 0 "${triangle[@]}" tree.cert --second-opinion
    expect 0 "${audit[@]}" --claim 9 --second-opinion
    expect 1 "${audit[@]}" --given-certificate forged --second-opinion
fi

refused 2 'nothing to audit' "${audit[@]}"
refused 2 "the claim is '1,5'" "${audit[@]}" --claim 1,5
refused 2 'absent' "${audit[@]}" --given-certificate absent
refused 2 'solves nothing' "${audit[@]}" --given-certificate cert --partition new
refused 2 'would overwrite' "${audit[@]}" --given-partition witness --partition witness
refused 2 '--row goes with --table' "${audit[@]}" --claim 1 --row 1
