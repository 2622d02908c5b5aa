#!/bin/bash
# The command's side of cuts and exact runs: their limits, resuming, shares and merging.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

# "converged" says whether the relaxation is solved, or only the rounded bound is final.
u60=(gpbound solve "$GPBOUND_SOURCE/data/u-60.graph" --parts 5 --heuristic none)
expect 0 "${u60[@]}"
holds out '^status +converged' '^because +the rounded bound cannot rise; the relaxation is not solved$'
expect 0 "${u60[@]}" --json
members status converged relaxation_solved false
expect 0 "${u60[@]}" --tolerance 1e-4
holds out '^status +converged' '^because +the relaxation is solved to the tolerance$'
expect 0 "${u60[@]}" --tolerance 1e-4 --json
members status converged relaxation_solved true

# certified FILE: the checker finds in the certificate the bounds of the JSON in out.
certified() {
    gzip -cdf "$1" | gpbound-check - >checked || fail "$1 is invalid"
    holds checked "^lower bound  $(member lower_bound)\$" "^upper bound  $(member upper_bound)\$"
}

grid=(gpbound solve "$GPBOUND_SOURCE/data/grid-4x5.graph" --parts 3)
expect 0 "${grid[@]}" --json
members relaxation dnn lower_bound 6 nodes 1 leaves 1 inequalities 0
expect 0 "${grid[@]}" --json --relaxation cuts --certificate cuts.cert
members relaxation cuts nodes 1 leaves 1
satisfied "$(member lower_bound) > 6 && $(member inequalities) > 0"
certified cuts.cert
expect 0 "${grid[@]}" --exact
holds out '^lower bound  8 ' '^status +optimal' '^proof tree +[0-9]+ lea(f|ves); this run solved'
refused 2 'paper' "${grid[@]}" --exact --method paper
refused 2 'gap' "${grid[@]}" --gap much

# The weights of these edges make met stall. The rounds after it still get their turn.
cat >stall.graph <<'END'
6 15 011
1.7 2 1 3 0.001 4 1000000 5 1000000 6 0.001
1.1 1 1 3 0.001 4 1 5 0.001 6 0.001
2.1 1 0.001 2 0.001 4 1000000 5 0.001 6 0.001
0.3 1 1000000 2 1 3 1000000 5 1 6 0.001
2.2 1 1000000 2 0.001 3 0.001 4 1 6 0.001
2.8 1 0.001 2 0.001 3 0.001 4 0.001 5 0.001
END
expect 0 gpbound solve stall.graph --capacity 5.8 --relaxation cuts --heuristic none --json
members relaxation cuts
satisfied "$(member lower_bound) > 300000"

# A problem that the cuts alone do not settle.
problem=("$GPBOUND_SOURCE/data/gpkc50-14.graph" --capacity 1469)
optimum=481
hard=(gpbound solve "${problem[@]}" --json)
expect 0 "${hard[@]}" --exact --certificate whole.cert.gz --trace trace.csv
members status optimal relaxation cuts lower_bound $optimum
satisfied "$(member leaves) > 2"
gzip -t whole.cert.gz || fail "the certificate is not compressed"
certified whole.cert.gz
holds trace.csv '^tree,.*,cuts,[0-9]+,[0-9.]+,[1-9][0-9]*,[0-9]+$'
expect 0 "${hard[@]}" --exact --threads 2 --certificate -
holds err "\"lower_bound\": $optimum,"
cp out piped.cert
expect 0 gpbound-check piped.cert

expect 0 "${hard[@]}" --exact --gap 10
members status target_reached
satisfied "0 < $(member gap) && $(member gap) <= 0.1"
expect 0 "${hard[@]}" --exact --node-limit 2 --certificate start.cert
members status node_limit nodes 2 optimal false
certified start.cert

# Resuming: into the same file, but into no other output, and only on the same problem.
cp start.cert again.cert
refused 2 'would overwrite an input' "${hard[@]}" --resume again.cert --partition again.cert
refused 2 'again.cert' "${grid[@]}" --resume again.cert --certificate again.cert
cmp start.cert again.cert || fail "a refusal changed the certificate"
expect 0 "${hard[@]}" --resume again.cert --certificate again.cert --checkpoint-interval 0.01
members status optimal lower_bound "$optimum"
certified again.cert

# What would be lost or ignored is said, unless the run is quiet.
expect 0 "${hard[@]}" --resume again.cert --relaxation met --tolerance 1e-3 --matrix X
holds err 'this run is not saved' 'relaxation is ignored' 'tolerance is ignored' \
    'X was not written: a resumed run'
expect 0 "${hard[@]}" --resume again.cert --relaxation met --quiet
lacks err .
expect 0 "${hard[@]}" --resume again.cert --relaxation cuts --certificate again.cert
lacks err .

# One share proves only its part, and both together prove the whole.
for share in 1 2; do
    expect 0 "${hard[@]}" --resume start.cert --share $share/2 --certificate $share.cert
    certified $share.cert
    member status >>shares
done
holds shares share_done
expect 0 gpbound merge 1.cert --json 2.cert --output merged.cert.gz
members lower_bound "$optimum" gap 0 optimal true
well_formed_json
certified merged.cert.gz
expect 0 gpbound merge start.cert 2.cert 1.cert --output start.cert
holds out "^lower bound  $optimum " '^proof tree +[0-9]+ leaves, from 3 certificates$'
expect 0 sh -c 'gpbound merge 1.cert 2.cert --output - | gpbound-check -'
holds err "^lower bound  $optimum "

# Beside a tree's bound, the estimate is still that of its root.
expect 0 gpbound solve "${problem[@]}" --exact --node-limit 3
holds out '^estimate .*before branching'

# A run that is cut short does not blame the problem for the lack of a partition.
tight=(gpbound solve "$GPBOUND_SOURCE/data/gpkc20-60.graph" --parts 20)
expect 0 "${tight[@]}" --time-limit 0
holds out '^upper bound +none .*before the run stopped'

refused 2 'name the certificates' gpbound merge --output new.cert
refused 2 'name the certificates' gpbound merge 1.cert
refused 4 'cannot write nowhere' gpbound merge absent.cert --output nowhere/new.cert
refused 2 'absent.cert' gpbound merge 1.cert absent.cert --output new.cert
refused 2 'cuts.cert' gpbound merge 1.cert cuts.cert --output new.cert
[[ ! -e new.cert ]] || fail "a refused merge wrote a file"

# A run saves itself before it ends.
gpbound solve "$GPBOUND_SOURCE/data/rand80-100.graph" --parts 5 --exact --heuristic none \
    --time-limit 60 --certificate saved.cert --checkpoint-interval 0.01 >out 2>err &
await test -s saved.cert
kill -s KILL $! || fail "the certificate came only at the end"
wait $! 2>/dev/null || true
expect 0 gpbound-check saved.cert

expect 0 gpbound audit "${problem[@]}" --claim "$optimum" --exact --threads 2 --report page.html
holds out '^verdict +proved'
holds page.html 'reaches the claim'

# An audit that ends with a refutation does not blame the relaxation.
expect 1 gpbound audit "${problem[@]}" --claim 1000 --heuristic none
holds out '^because +the claim is settled' '^verdict +false'

# An infeasible partition leaves nothing to solve, and so nothing to write.
seq 14 | sed 's/.*/0/' >one.part
expect 1 gpbound audit "${problem[@]}" --given-partition one.part --certificate no.cert --report no.html
holds err 'no.cert was not written: nothing was solved' 'no.html was not written'
[[ ! -e no.cert && ! -e no.html ]] || fail "a file was written"
