(* What it means for a checker to be sound. Soundness.v proves it of this one. *)
From Coq Require Import QArith ZArith String List Strings.Byte Bool.
Import ListNotations.
Open Scope Z_scope.

Definition size {A} (l : list A) : Z := Z.of_nat (length l).
Definition entry (l : list Z) (v : Z) : Z := nth (Z.to_nat (v - 1)) l 0.  (* counted from 1 *)
Fixpoint sum {A} (f : A -> Z) (l : list A) : Z :=
  match l with [] => 0 | x :: rest => f x + sum f rest end.
Definition items_of {A} (o : option (list A)) : list A := match o with Some l => l | None => [] end.

(* ---- Problems ---- *)

(* A graph has a weight for each vertex, edges (i, j, w), and the limits K and W. A problem adds
   the unit 1 / U of the edge weights, an objective, and optional constraints. *)
Record graph := { K : Z; W : Z; weights : list Z; edges : list (Z * Z * Z) }.
Inductive objective :=
| MinCut | MaxCut | CliquePartition | ClusterEditing
| Modularity (above below : Z) (loops : list (Z * Z)).  (* at the resolution above / below *)
Record problem := {
  graph_of :> graph; U : Z; goal : objective; capacities : option (list Z);
  fixed : option (list (Z * Z)); together : option (list (Z * Z)); apart : option (list (Z * Z)) }.
Definition vertices (P : graph) : list Z := map Z.of_nat (seq 1 (length (weights P))).

(* A partition p lists the group of each vertex. The groups are numbered from 0 to K - 1. *)
Definition load (P : graph) (p : list Z) (k : Z) : Z :=
  sum (fun v => if entry p v =? k then entry (weights P) v else 0) (vertices P).
Definition fits (P : graph) (p : list Z) : Prop :=
  size p = size (weights P) /\ (forall k, In k p -> 0 <= k < K P) /\
  (forall k, 0 <= k < K P -> load P p k <= W P).
Definition feasible (P : problem) (p : list Z) : Prop :=
  fits P p /\
  (forall l k, capacities P = Some l -> 0 <= k < K P -> load P p k <= entry l (k + 1)) /\
  Forall (fun '(v, k) => entry p v = k) (items_of (fixed P)) /\
  Forall (fun '(i, j) => entry p i = entry p j) (items_of (together P)) /\
  Forall (fun '(i, j) => entry p i <> entry p j) (items_of (apart P)).

(* ---- Objectives ---- *)

Definition cut (e : list (Z * Z * Z)) (p : list Z) : Z :=
  sum (fun '(i, j, w) => if entry p i =? entry p j then 0 else w) e.
Definition inside (e : list (Z * Z * Z)) (p : list Z) : Z :=
  sum (fun '(i, j, w) => if entry p i =? entry p j then w else 0) e.

(* The symmetric matrix A. A loop is an edge (i, i, w), and so adds 2 w to A_ii. *)
Definition adjacency (e : list (Z * Z * Z)) (i j : Z) : Z :=
  sum (fun '(u, v, w) => (if (u =? i) && (v =? j) then w else 0) +
                         (if (v =? i) && (u =? j) then w else 0)) e.
Definition with_loops (P : graph) (loops : list (Z * Z)) : list (Z * Z * Z) :=
  map (fun '(i, w) => (i, i, w)) loops ++ edges P.
Definition volume (e : list (Z * Z * Z)) : Z := 2 * sum snd e.

(* A partition's value is its score over the denominator. For modularity, with the degrees k and the
   volume S, that is (1 / S) times the sum of A_ij - resolution k_i k_j / S inside the groups. *)
Definition score (P : problem) (p : list Z) : Z :=
  let over_all f := sum (fun i => sum (f i) (vertices P)) (vertices P) in
  let joined i j := entry p i =? entry p j in
  match goal P with
  | MinCut | MaxCut => cut (edges P) p
  | CliquePartition => inside (edges P) p
  | ClusterEditing =>
      let adjacent i j := negb (adjacency (edges P) i j =? 0) in
      over_all (fun i j => if (i <? j) && xorb (adjacent i j) (joined i j) then 1 else 0)
  | Modularity above below loops =>
      let A := adjacency (with_loops P loops) in
      let S := volume (with_loops P loops) in
      let k i := sum (A i) (vertices P) in
      over_all (fun i j => if joined i j then below * S * A i j - above * k i * k j else 0)
  end.
Definition denominator (P : problem) : Z :=
  match goal P with
  | ClusterEditing => 1
  | Modularity _ below loops => below * volume (with_loops P loops) ^ 2
  | _ => U P
  end.
Definition ratio (a b : Z) : Q := (inject_Z a / inject_Z b)%Q.
Definition value_of (P : problem) (p : list Z) : Q := ratio (score P p) (denominator P).

Definition maximised (P : problem) : bool :=
  match goal P with MinCut | ClusterEditing => false | _ => true end.
Definition no_worse (P : problem) (x y : Q) : Prop := (if maximised P then y <= x else x <= y)%Q.

(* ---- Reports ---- *)

(* A claim is a bound on the score, and perhaps a partition with its score. A report adds what is
   printed: each of the two bounds as one or more figures, and whether the partition is optimal. *)
Record claim := { about : problem; limit : Z; found : option (list Z * Z) }.
Inductive figure := Decimal (digits places : Z) | Fraction (above below : Z).
Definition meaning (x : figure) : Q :=
  match x with Decimal d places => ratio d (10 ^ places) | Fraction a b => ratio a b end.
Record report := { claimed :> claim; lower : list figure; upper : list figure; optimal : bool }.

Definition holds (r : report) : Prop :=
  let P := about r in
  let proved := if maximised P then upper r else lower r in
  let attained := if maximised P then lower r else upper r in
  let unbeaten x := forall p, feasible P p -> no_worse P x (value_of P p) in
  1 <= denominator P /\ unbeaten (ratio (limit r) (denominator P)) /\
  Forall (fun x => unbeaten (meaning x)) proved /\
  match found r with
  | Some (p, C) => feasible P p /\ score P p = C /\
                   Forall (fun x => no_worse P (value_of P p) (meaning x)) attained /\
                   (optimal r = true -> unbeaten (value_of P p))
  | None => attained = [] /\ optimal r = false
  end.

(* ---- Texts ---- *)

(* A text is split into words at white space. A # comments out the rest of its line. *)
Definition is_space (c : byte) : bool :=
  match c with " " | "009" | "010" | "011" | "012" | "013" => true | _ => false end%byte.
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
Definition given (name : string) (values : option (list Z)) : list token :=
  match values with Some l => field name l | None => [] end.
Definition pair_list (l : list (Z * Z)) : list Z := size l :: flat_map (fun '(x, y) => [x; y]) l.
Definition graph_text (format : Z) (P : graph) (U : Z) : list token :=
  field "gpbound-certificate" [format] ++ field "vertices" [size (weights P)] ++
  field "groups" [K P] ++ field "capacity" [W P] ++ field "weights" (weights P) ++
  field "unit" [U] ++
  field "edges" (size (edges P) :: flat_map (fun '(i, j, w) => [i; j; w]) (edges P)).
Definition named (name : string) : list token := field "objective" [] ++ field name [].
Definition objective_text (o : objective) : list token :=
  match o with
  | MinCut => []
  | MaxCut => named "max-cut"
  | CliquePartition => named "clique-partition"
  | ClusterEditing => named "cluster-editing"
  | Modularity above below loops =>
      named "modularity" ++ field "resolution" [above; below] ++ field "loops" (pair_list loops)
  end.
Definition opening (format : Z) (P : problem) : list token :=
  graph_text format P (U P) ++ objective_text (goal P) ++ given "capacities" (capacities P) ++
  given "fixed" (option_map pair_list (fixed P)) ++
  given "together" (option_map pair_list (together P)) ++
  given "apart" (option_map pair_list (apart P)).
Definition closing (c : claim) : list token :=
  field (if maximised (about c) then "upper" else "lower") [limit c] ++
  match found c with
  | Some (p, C) => field "partition" (size p :: p) ++
                   field (if maximised (about c) then "lower" else "upper") [C]
  | None => field "partition" [0]
  end ++ field "end" [].

(* Between them stands a proof. Its first word shows that no field of the problem is left. *)
Definition first_words : list string := ["scale"; "split"; "leaf"; "flows"; "crowd"]%string.
Definition states (text : list byte) (c : claim) : Prop :=
  exists format first proof, In first first_words /\
    map token_of (words false [] text) =
    opening format (about c) ++ field first [] ++ proof ++ closing c.

(* The theorem: if the checker accepts a text and reports r, the text states r, and r is true. *)
Definition sound (accepts : list byte -> option report) : Prop :=
  forall text r, accepts text = Some r -> states text r /\ holds r.
