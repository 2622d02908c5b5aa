(* What it means for a checker to be sound. Soundness.v proves it of this one. *)
From Coq Require Import ZArith String List Strings.Byte Bool.
Import ListNotations.
Open Scope Z_scope.

Definition size {A} (l : list A) : Z := Z.of_nat (length l).
Definition entry (l : list Z) (v : Z) : Z := nth (Z.to_nat (v - 1)) l 0.  (* counted from 1 *)
Fixpoint sum {A} (f : A -> Z) (l : list A) : Z :=
  match l with [] => 0 | x :: rest => f x + sum f rest end.

(* A problem has a weight for each vertex, and edges (i, j, w). A partition p lists the group of
   each vertex. It is feasible if it uses groups 0 to K - 1, and none weighs more than W. *)
Record problem := { K : Z; W : Z; weights : list Z; edges : list (Z * Z * Z) }.
Definition vertices (P : problem) : list Z := map Z.of_nat (seq 1 (length (weights P))).
Definition load (P : problem) (p : list Z) (k : Z) : Z :=
  sum (fun v => if entry p v =? k then entry (weights P) v else 0) (vertices P).
Definition feasible (P : problem) (p : list Z) : Prop :=
  size p = size (weights P) /\ (forall k, In k p -> 0 <= k < K P) /\
  (forall k, 0 <= k < K P -> load P p k <= W P).
Definition cut (P : problem) (p : list Z) : Z :=
  sum (fun '(i, j, w) => if entry p i =? entry p j then 0 else w) (edges P).

(* A claim is a lower bound and perhaps a partition with its cut, all in multiples of 1 / U. *)
Record claim := { about : problem; U : Z; lower : Z; upper : option (list Z * Z) }.
Definition holds (c : claim) : Prop :=
  1 <= U c /\ (forall p, feasible (about c) p -> lower c <= cut (about c) p) /\
  (forall p C, upper c = Some (p, C) -> feasible (about c) p /\ cut (about c) p = C).

(* A text is split into words at white space. A # comments out the rest of its line. *)
Definition is_space (c : byte) : bool :=
  match c with " " | "009" | "010" | "013" => true | _ => false end%byte.
Fixpoint words (in_comment : bool) (word text : list byte) : list (list byte) :=
  let ended := match word with [] => [] | _ => [word] end in
  match text with
  | [] => ended
  | c :: rest => if Byte.eqb c "010" then ended ++ words false [] rest
                 else if in_comment || Byte.eqb c "#" then ended ++ words true [] rest
                 else if is_space c then ended ++ words false [] rest
                 else words false (word ++ [c]) rest
  end.

(* A word of decimal digits, perhaps after a minus sign, is a number. *)
Inductive token := Number (value : Z) | Word (letters : list byte).
Definition digit (c : byte) : Z := Z.of_N (Byte.to_N c) - 48.  (* 48 is "0" in ASCII *)
Definition token_of (word : list byte) : token :=
  let '(sign, digits) := if Byte.eqb (hd " "%byte word) "-" then (-1, tl word) else (1, word) in
  if (0 <? size digits) && forallb (fun c => (0 <=? digit c) && (digit c <=? 9)) digits
  then Number (sign * fold_left (fun value c => 10 * value + digit c) digits 0) else Word word.

(* A text states the problem that it starts with and the bounds that it ends with. *)
Definition field (name : string) (values : list Z) : list token :=
  Word (list_byte_of_string name) :: map Number values.
Definition opening (format : Z) (P : problem) (U : Z) : list token :=
  field "gpbound-certificate" [format] ++ field "vertices" [size (weights P)] ++
  field "groups" [K P] ++ field "capacity" [W P] ++ field "weights" (weights P) ++
  field "unit" [U] ++
  field "edges" (size (edges P) :: flat_map (fun '(i, j, w) => [i; j; w]) (edges P)).
Definition closing (lower : Z) (upper : option (list Z * Z)) : list token :=
  field "lower" [lower] ++
  match upper with
  | Some (p, C) => field "partition" (size p :: p) ++ field "upper" [C]
  | None => field "partition" [0]
  end ++ field "end" [].
Definition states (text : list byte) (c : claim) : Prop :=
  exists format proof, map token_of (words false [] text) =
                       opening format (about c) (U c) ++ proof ++ closing (lower c) (upper c).

(* The theorem: if the checker accepts a text and reports c, the text states c, and c is true. *)
Definition sound (accepts : list byte -> option claim) : Prop :=
  forall text c, accepts text = Some c -> states text c /\ holds c.
