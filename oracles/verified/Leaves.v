(* A leaf as it was read, and the bound that it proves for the partitions that follow its path. *)
From Gpbound Require Import Sums Table Groups Terms Bound Classes.

Inductive inequality :=
| Triangle (i j l t : Z)
| Hypermetric (t : Z) (l : members)
| Load (t : Z) (l : members).

Record factor := { columns : Z; factor_rows : table (list Z) }.

Record leaf := {
  first_line : Z; route : path; contracted : contraction;
  scale : Z; gain : Z; multipliers : table Z; inequalities : list inequality;
  plus_factor : factor; minus_factor : factor }.

Definition add_inequality (P : graph) (T : terms) (q : inequality) : terms :=
  match q with
  | Triangle i j l t => add_triangle i j l t T
  | Hypermetric t l => add_hypermetric (K P) t l T
  | Load t l => add_load (W P) t l T
  end.

(* Adds D w (1 - X_ij), which is nothing for an edge inside a class. *)
Definition add_edge (D : Z) (class : table Z) (T : terms) (edge : Z * Z * Z) : terms :=
  let '(i, j, w) := edge in
  add_constant (D * w) (add_pair (get class i) (get class j) (- (D * w)) T).

(* B / D, rounded up. *)
Definition leaf_bound (P : graph) (L : leaf) : Z :=
  let c := contracted L in
  let T := fold_left (add_inequality P) (inequalities L) (no_terms (classes c)) in
  let T := fold_left (add_edge (scale L) (class_of c)) (edges P) T in
  let B := bound (K P) (W P) (classes c) (class_weight c) (separated c) (gain L) (multipliers L) T
             (factor_rows (plus_factor L)) (factor_rows (minus_factor L)) in
  - (- B / scale L).

(* ---- The rules of the format that the proof relies on ---- *)

Definition lawful (P : graph) (c : contraction) (q : inequality) : Prop :=
  let m := classes c in
  match q with
  | Triangle i j l t => 0 <= t /\ 1 <= i <= m /\ 1 <= j <= m /\ 1 <= l <= m
  | Hypermetric t l => 0 <= t /\ descending (m + 1) l
  | Load t l => 0 <= t /\ 1 <= W P /\ descending (m + 1) l /\
                Forall (fun x => 1 <= fst x /\ snd x = get (class_weight c) (fst x)) l
  end.

Definition obeys (I : instance) (L : leaf) : Prop :=
  contracted L = contract I (route L) /\ 1 <= scale L /\ 1 <= gain L /\
  (full I = true \/ forall Q, 0 <= get (multipliers L) Q) /\
  Forall (lawful (stated I) (contracted L)) (inequalities L).

Lemma inequalities_valid P c l : Forall (lawful P c) l ->
  let valid := never_positive (K P) (W P) (classes c) (get (class_weight c)) in
  forall T, valid T -> valid (fold_left (add_inequality P) l T).
Proof.
  induction 1 as [| q l Q _ IH]; intros valid T V; [easy |]. apply IH.
  destruct q; cbn in Q; [apply triangle_valid | apply hypermetric_valid | apply load_valid]; easy.
Qed.

Lemma value_edges K n p h m class D l : agrees K n (entry p) h m class ->
  Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n) l -> forall T,
  value m h (fold_left (add_edge D class) l T) =
  value m h T + D * sum (fun '(i, j, w) => if entry p i =? entry p j then 0 else w) l.
Proof.
  intros (_ & _ & A); induction 1 as [| [[i j] w] l [[? I]%A [? J]%A] _ IH]; intros T;
    cbn [fold_left sum add_edge]; [lia |].
  rewrite IH, value_add_constant, value_add_pair by easy.
  unfold X; rewrite I, J; destruct (_ =? _); lia.
Qed.

Theorem leaf_sound P n L p : well_formed P n -> obeys (instance_of P n) L ->
  fits P p -> follows n (entry p) (route L) -> leaf_bound P L <= cut (edges P) p.
Proof.
  intros WF (C & Scale & Gain & Signs & Laws) Feasible Follows.
  destruct (contract_sound P n p _ WF Feasible Follows) as (h & A & G & Apart & Full).
  rewrite <- C in *; unfold leaf_bound.
  pose proof (inequalities_valid P _ _ Laws _ (no_terms_valid _ _ _ _) h G) as Valid.
  set (B := bound _ _ _ _ _ _ _ _ _ _).
  assert (B <= scale L * cut (edges P) p).
  { unfold B; rewrite (bound_le_value _ _ _ _ _ _ _ _ _ _ h Apart);
      [| apply A | lia | easy | tauto].
    rewrite (value_edges _ _ _ _ _ _ _ _ A (ends_in_range _ _ WF)); unfold cut; lia. }
  enough (- cut (edges P) p <= - B / scale L) by lia. apply Z.div_le_lower_bound; lia.
Qed.
