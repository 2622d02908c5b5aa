(* The limits of gpbound-check, and its estimates of cost (oracles/check/expense.c), so that
   the two checkers decline the same files. A limit can only withhold a verdict. *)
From Gpbound Require Import Reader Table Terms Classes Leaves Objectives.

Definition most_vertices : Z := 32000.  (* wherever every pair is visited *)
Definition most_sparse_vertices : Z := 50000000.
Definition most_digits : Z := 10000.
Definition most_letters : Z := 31.  (* in a word, besides digits: no valid file has as many *)
Definition most_steps (bytes : Z) : Z := 30000000000 + 10000 * bytes.

Definition limit_vertices (limited dense : bool) (n : Z) : reader unit :=
  let most := if dense then most_vertices else most_sparse_vertices in
  insist (negb limited || (n <=? most)) (fun here name =>
    Build_fault true (line here) name "more vertices than the limit of" (Some most)).

(* Adds steps that are about to be taken for the field at that line. *)
Definition spend (limited : bool) (spent : Z) (more : unit -> Z) (name : string) (its_line : Z)
    : reader Z :=
  here <- position ;;
  let spent := if limited then spent + more tt else 0 in
  insist (spent <=? most_steps (bytes here)) (fun _ _ =>
    Build_fault true its_line name "more arithmetic than the limit for a file of this size" None) ;;
  ret spent.

Definition call : Z := 10.
Definition word_bits : Z := 64.

(* One more than the number of machine words. The fuel is enough for most_digits. *)
Fixpoint words_from (fuel : nat) (count rest : Z) : Z :=
  match fuel with
  | S fuel => if rest =? 0 then count else words_from fuel (count + 1) (Z.shiftr rest word_bits)
  | O => count
  end.
Definition most_words : nat := 2000.
Definition words_in (z : Z) : Z := words_from most_words 1 (Z.abs z).

Definition count_of {A} : list A -> Z := total (fun _ => 1).

Definition kept_word : Z := 64.
Definition pair_words : Z := 8.

Definition reduction_expense (P : problem) (n : Z) : Z :=
  let dense p q longest :=
    n * (n - 1) / 2 * kept_word * (pair_words + words_in p + words_in q + 3 * longest) in
  match goal P with
  | ClusterEditing => dense 0 0 1
  | Modularity p q loops =>
      let k := degrees (looped P loops) n in
      dense p q (fold_left (fun most v => Z.max most (words_in (get k v))) (one_to n) 1)
  | _ => 0
  end.

Definition inequality_expense (divisor : Z) (q : inequality) : Z :=
  let '(t, l) := match q with
                 | Triangle i j l t => (t, [(i, 1); (j, 1); (l, 1)])
                 | Hypermetric t l | Load t l => (t, l)
                 end in
  let s := count_of l in
  let x := total (fun member => words_in (snd member)) l in
  (call * s * s + (s * words_in t + x) * x) / 2 + (x + divisor) * divisor.

Definition classes_expense (I : instance) (r : path) : Z := call * (order I + count_of (aparts r)).

Definition scale_expense (P : graph) (D : Z) : Z :=
  total words_in (weights P) +
  2 * (call * count_of (edges P) + words_in D * total (fun edge => words_in (snd edge)) (edges P)).

Definition expense (I : instance) (L : leaf) : Z :=
  let P := stated I in
  let m := classes (contracted L) in
  let words_of t := total words_in (list_of (get t) m) in
  scale_expense P (scale L) +
  m * (m - 1) / 2 *
    (4 * call + 2 * words_in (gain L) + columns (plus_factor L) + columns (minus_factor L)) +
  words_of (multipliers L) * (words_of (class_weight (contracted L)) + words_in (W P)) +
  total (inequality_expense (words_in (K P) + words_in (W P))) (inequalities L).
