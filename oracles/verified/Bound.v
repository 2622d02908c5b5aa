(* The number B of a leaf, as doc/certificate.md defines it, and why it is a lower bound. *)
From Gpbound Require Import Sums Table Vectors Packing Groups Terms.

(* c, the most classes that fit in one group. For any price p > 0, each class has
   p <= a + max(0, p - a), so a group holds at most (W + sum of max(0, p - a)) / p of them. That is
   exact when p is the first weight that does not fit, taking the lightest first. *)
Definition most_in_group (W m : Z) (weights : list Z) : Z :=
  if W <? 0 then 0
  else fold_left (fun c p => if 0 <? p
                             then Z.min c ((W + total (fun a => Z.max 0 (p - a)) weights) / p)
                             else c) weights m.

Lemma most_in_group_bounds K W m a g P : 0 <= m -> grouping K W m a g ->
  sum (X g P) (range 1 m) <= most_in_group W m (map a (range 1 m)).
Proof.
  intros M [N A Fits]; specialize (Fits _ (N P)); unfold most_in_group.
  assert (0 <= share g a (range 1 m) (g P))
    by (apply share_nonnegative; intros Q I%in_range; apply A; lia).
  replace (W <? 0) with false by lia; rewrite share_X in Fits.
  set (step := fun c p => _); generalize (map a (range 1 m)); intros prices.
  induction prices as [| p prices IH] using rev_ind.
  - cbn; rewrite (sum_le _ (fun _ => 1)), sum_constant, size_range; try lia.
    intros; unfold X; now destruct (_ =? _).
  - rewrite fold_left_app; cbn [fold_left]; unfold step at 1.
    destruct (Z.ltb_spec 0 p); [| easy]. apply Z.min_glb, Z.div_le_lower_bound; try easy.
    etransitivity; [| apply Z.add_le_mono_r, Fits]. rewrite total_sum, sum_map, sum_add, sum_scale.
    apply sum_le; intros Q _; unfold X; destruct (_ =? _); lia.
Qed.

(* All that is known of one class. The two tables are its rows of T and of the pairs apart. *)
Record class := {
  index : Z; weight : Z; multiplier : Z; plus : list Z; minus : list Z;
  row : table Z; away : table bool }.

(* min(0, r_PQ), or nothing if P and Q are apart. The product is (H H' - F F')_PQ. *)
Definition pair_term (twice_gain : Z) (P Q : class) (product : Z) : Z :=
  let r := get (row Q) (index P) + twice_gain * product +
           (multiplier P * weight Q + multiplier Q * weight P) in
  if r <? 0 then if get (away Q) (index P) then 0 else r else 0.

Section Bound.
  Context (K W m : Z) (a : table Z) (apart : table (table bool)).
  Context (E : Z) (y : table Z) (T : terms) (F H : table (list Z)).

  Definition class_at (P : Z) : class :=
    Build_class P (get a P) (get y P) (get F P) (get H P) (get (coefficients T) P) (get apart P).

  Definition bound : Z :=
    let classes := list_of class_at m in
    let c := most_in_group W m (list_of (get a) m) in
    let column_sums := vector_sum plus classes in
    constant T + E * dot column_sums column_sums / K
    - E * total (fun P => dot (plus P) (plus P)) classes
    - (c - 1) * E * total (fun P => dot (minus P) (minus P)) classes
    + total (fun P => multiplier P * (weight P - W)) classes
    + sum_over_pairs plus minus (pair_term (2 * E)) classes.

  Context (g : Z -> Z).
  Let classes := range 1 m.
  Let with_X (f : Z -> Z -> Z) : Z := pairs (fun P Q => f P Q * X g P Q) classes.
  Let gram (F : table (list Z)) (P Q : Z) : Z := dot (get F P) (get F Q).

  Hypothesis Apart : forall P Q, get (get apart Q) P = true -> g P <> g Q.

  (* Each r_PQ X_PQ is at least min(0, r_PQ), and is 0 if the pair is apart. *)
  Lemma pair_terms_le :
    sum_over_pairs plus minus (pair_term (2 * E)) (map class_at classes) <=
    rows_value m g (coefficients T) + 2 * E * with_X (gram H) + -2 * E * with_X (gram F) +
    with_X (fun P Q => get y P * get a Q + get y Q * get a P).
  Proof.
    replace (rows_value m g _) with (with_X (fun P Q => get (get (coefficients T) Q) P))
      by apply pairs_range.
    unfold with_X; rewrite sum_over_pairs_exact, pairs_map, !pairs_scale, !pairs_add.
    apply pairs_le; intros P Q; specialize (Apart P Q).
    unfold pair_term, product, gram, X; cbn [class_at index weight multiplier plus minus row away].
    destruct (Z.ltb_spec (get (get (coefficients T) Q) P +
                          2 * E * (dot (get H P) (get H Q) - dot (get F P) (get F Q)) +
                          (get y P * get a Q + get y Q * get a P)) 0),
      (get (get apart Q) P), (Z.eqb_spec (g P) (g Q)); try lia; now destruct Apart.
  Qed.

  Theorem bound_le_value : 0 <= m -> 0 <= E -> grouping K W m (get a) g ->
    sum (get a) classes = K * W \/ (forall P, 0 <= get y P) -> bound <= value m g T.
  Proof.
    intros M Gain G Signs; pose proof (numbered _ _ _ _ _ G) as N.
    assert (Groups : 1 <= K) by (specialize (N 0); lia).
    pose proof (plus_inequality K g classes Groups N (get F)) as Plus.
    pose proof (minus_inequality g m _ (get H) (fun P => most_in_group_bounds _ _ _ _ _ P M G))
      as Minus.
    pose proof (rows_inequality _ _ _ _ _ (get y) G Signs) as Rows.
    pose proof pair_terms_le as Pairs.
    apply (Z.mul_le_mono_nonneg_l _ _ E Gain) in Plus, Minus.
    rewrite (Z.mul_comm K), Z.mul_assoc, (Z.mul_comm _ K) in Plus.
    apply Z.div_le_upper_bound in Plus; [| lia].
    rewrite square_X in Plus, Minus by (intros; apply dot_comm).
    unfold bound, value; rewrite square_vector_sum, !list_of_range, !total_sum, !sum_map.
    replace (square _ (map class_at _)) with (square (fun P Q => dot (get F P) (get F Q)) classes)
      by (unfold square; rewrite sum_map; apply sum_ext; intros; now rewrite sum_map).
    cbn [class_at weight multiplier plus minus]; unfold with_X, gram, classes in *; lia.
  Qed.
End Bound.
