#!/bin/bash
# The two checkers print the same and exit alike. GPBOUND_INSTANCES and GPBOUND_SEED choose the
# random certificates.
# shellcheck source=tests/verified/common.bash
source "$GPBOUND_SOURCE/tests/verified/common.bash"
valid=0 invalid=0

# agree STATUS FILE. The status "any" is for a file that may have several faults, of which the two
# checkers need not name the same one.
agree() {
    local first=0 second=0 errors=/dev/stdout said also
    [[ $1 != any ]] || errors=/dev/null
    said=$(gpbound-check "$2" 2>$errors) || first=$?
    also=$(renamed/gpbound-check "$2" 2>$errors) || second=$?
    [[ $first == "$second" && $said == "$also" && ($1 == any || $1 == "$first") ]] ||
        fail "$2: expected $1; gpbound-check gave $first and"$'\n'"$said" \
            $'\n'"gpbound-check-verified gave $second and"$'\n'"$also"
    if ((first == 0)); then valid=$((valid + 1)); else invalid=$((invalid + 1)); fi
}

# Each line of standard input is a file and its status, and perhaps more, with tabs between.
agree_on_list() {
    local file status
    while IFS=$'\t' read -r file status _; do
        agree "$status" "$file"
    done
}

mapfile -t kept < <(find "$GPBOUND_SOURCE"/{certs,tests} -name '*.cert' | sort)
for file in "${kept[@]}"; do
    if [[ $file == "$GPBOUND_SOURCE"/certs/* ]]; then agree 0 "$file"; else agree any "$file"; fi
done

bash "$GPBOUND_SOURCE/tests/harness/edits/write.bash" edited >list
agree_on_list <list

# This one has more rows than the verified checker packs into two blocks.
expect 0 gpbound generate GPKCrand --vertices 270 --density 0.1 --output wide.graph
expect 0 gpbound solve wide.graph --parts 3 --imbalance 5 --max-iterations 5 --certificate wide.cert
mkdir drawn
"$GPBOUND_BUILD/tests/verified/write_cases.test" drawn wide.cert \
    "$GPBOUND_SOURCE"/certs/*.cert >list
agree_on_list <list

pairs=$(grep -c -- '-beyond' list)
changed=$(grep -c $'\tany$' list)
satisfied "$changed >= 1 && $pairs > $changed"
echo "established: the checker in Coq and the one in C agree on $valid valid and $invalid invalid" \
    "certificates, with $pairs at the exact bound and one beyond it, and $changed changed at random"
