#!/bin/bash
# gpbound generate, export and sdp.
# shellcheck source=tests/cli/common.sh
source "$GPBOUND_SOURCE/tests/cli/common.sh"

expect 0 gpbound generate grid --vertices 12 --rows 3
holds out '^% gpbound generate grid --vertices 12 --rows 3$' '^12 17'
expect 0 gpbound generate gpkcrand --vertices 12 --density 0.5 --parts 3 --seed 5 --output k.graph
capacity=$(sed -n 's/^% capacity //p' k.graph)
holds err "--capacity $capacity\$"
read -ra again < <(sed -n '1s/^% //p' k.graph)
expect 0 "${again[@]}"
cmp out k.graph || fail "the first line does not make the graph again"
refused 2 'name a family' gpbound generate torus --vertices 9
refused 2 'U needs --vertices and --degree' gpbound generate U --vertices 9
refused 2 'G takes no --rows' gpbound generate G --vertices 9 --degree 2 --rows 3
refused 2 'density' gpbound generate rand --vertices 9 --density 80

refused 2 'say what to export' gpbound export k6.rudy --parts 2 --output k6.txt
refused 2 'sdpa only' gpbound export k6.rudy --parts 2 --to lp --relaxation met
expect 0 gpbound export cycle4.rudy --to metis
holds out '^4 4'
holds err '4 vertices, 4 edges, read as rudy'
expect 0 gpbound export k6.rudy --parts 2 --output k6.lp
holds k6.lp '^(Minimize|minimize)'
holds err '2 groups of 3 vertices'

# The relaxation of K6 is exact, and SDPA's sign is the opposite of ours.
expect 0 gpbound export k6.rudy --parts 2 --relaxation sdp --output k6.dat-s
expect 0 gpbound sdp k6.dat-s --tolerance 1e-7 --max-eigenvalue 6 --json
members status converged
satisfied "($(member objective) + 9)^2 < 1e-8 && ($(member eigenvalue_bound_estimate) + 9)^2 < 1e-4"
holds out '"dimacs_errors": \[([-0-9.e]+, ){5}[-0-9.e]+\]'
well_formed_json

# Maximise -2 X12 with a unit diagonal: 2, or 0 if X >= 0. One constraint is there twice.
printf '3\n1\n2\n1 1 1\n0 1 1 2 -1\n1 1 1 1 1\n2 1 2 2 1\n3 1 2 2 1\n' >pair.dat-s
expect 0 gpbound sdp pair.dat-s --tolerance 1e-8 --max-eigenvalue 2 --step-rule balanced
holds out '^objective +(2|2\.0000|1\.9999)' '^upper bound +(2|1\.99999).*Algorithm 2' '^DIMACS '
holds err '1 dependent constraint removed'
expect 0 gpbound sdp pair.dat-s --nonnegative --lp-bound --json
satisfied "($(member objective))^2 < 1e-6 && $(member lp_bound_estimate) > -1e-9"

expect 1 gpbound sdp k6.dat-s --max-iterations 1 --lp-bound
holds out '^status +iteration_limit'
holds err 'did not converge'
printf '1\n1\n2\n-1\n0 1 1 2 1\n1 1 1 1 1\n1 1 2 2 1\n' >infeasible.dat-s
expect 1 gpbound sdp infeasible.dat-s --json
members status primal_infeasible
printf '1\n1\n2\n1\n0 1 2 2 1\n1 1 1 1 1\n' >unbounded.dat-s
expect 1 gpbound sdp unbounded.dat-s --json
members status dual_infeasible
refused 2 'name an SDPA' gpbound sdp
