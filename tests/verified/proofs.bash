#!/bin/bash
# Usage: proofs.bash FOLDER
# FOLDER holds the Coq files, compiled. Fails unless the theorems rest on no assumption, the
# extraction uses Coq's standard directives alone, and coqchk accepts the compiled proofs.
set -euo pipefail
cd "$1"

refuse() {
    echo "proofs.bash: $1" >&2
    exit 1
}

# Print Assumptions would miss these in a lemma that the theorems do not use.
! grep -nwE 'Admitted|Admit|admit|Axioms?|Parameters?|Conjecture|bypass_check|Checking' ./*.v ||
    refuse "something is assumed"

# Any directive has a word that starts with Extr, and these two lines are the only ones allowed.
! grep -h 'Extr[A-Za-z]' ./*.v | grep -vE \
    -e '^From Coq Require Import ExtrOcamlBasic ExtrOcamlString ExtrOcamlZBigInt\.$' \
    -e '^Extraction "checker.ml"( [a-z_]+)+\.$' ||
    refuse "an extraction directive is not one of Coq's standard ones"
! grep -n 'Obj\.magic\|AXIOM' checker.ml || refuse "the extracted code escapes OCaml's types"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
theorems=(Soundness.checker_is_sound Soundness.refusal_is_final Unambiguous.states_one_claim
    Example.accepts_the_example)
for theorem in "${theorems[@]}"; do
    echo "From Gpbound Require ${theorem%.*}. Print Assumptions $theorem." >"$scratch/Ask.v"
    answer=$(timeout 600 "${COQC-coqc}" -q -Q . Gpbound "$scratch/Ask.v")
    echo "$theorem: $answer"
    [[ $answer == 'Closed under the global context' ]] || refuse "$theorem has assumptions"
done

timeout 1800 "${COQCHK-coqchk}" -silent -o -Q . Gpbound Gpbound.Example Gpbound.Unambiguous \
    2>&1 | tee "$scratch/summary"
grep -q 'Axioms: <none>' "$scratch/summary" || refuse "coqchk found an axiom"
