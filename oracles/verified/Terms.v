(* Linear functions of X, as a constant and a coefficient for each pair of classes. The edges and
   the inequalities of a leaf are added up in one of them. *)
From Gpbound Require Import Sums Table Groups.

(* The coefficient of the pair i < j is entry i of row j. *)
Record terms := { constant : Z; coefficients : table (table Z) }.

Definition no_terms (m : Z) : terms := Build_terms 0 (blank_matrix 0 m).

Definition add_constant (c : Z) (T : terms) : terms :=
  Build_terms (constant T + c) (coefficients T).

(* Adds c X_ij. *)
Definition add_pair (i j c : Z) (T : terms) : terms :=
  if i =? j then add_constant c T
  else Build_terms (constant T)
         (update (Z.max i j) (update (Z.min i j) (fun v => v + c)) (coefficients T)).

(* The members of an inequality are classes with a number each, from the last class to the first. *)
Definition members := list (Z * Z).

Fixpoint descending (above : Z) (l : members) : Prop :=
  match l with [] => True | (P, _) :: rest => 1 <= P < above /\ descending P rest end.

Fixpoint add_to_row (c : Z) (l : members) (row : table Z) : table Z :=
  match l with
  | [] => row
  | (Q, b) :: rest => add_to_row c rest (update Q (fun v => v + c * b) row)
  end.

(* Adds c b_P b_Q X_PQ for each pair of members. *)
Fixpoint add_products (c : Z) (l : members) (rows : table (table Z)) : table (table Z) :=
  match l with
  | (P, b) :: (_ :: _) as rest => add_products c rest (update P (add_to_row (c * b) rest) rows)
  | _ => rows
  end.

Definition squares (l : members) : Z := total (fun x => snd x * snd x) l.

Definition add_triangle (i j l t : Z) (T : terms) : terms :=
  add_constant (- t) (add_pair i j t (add_pair i l t (add_pair j l (- t) T))).

Definition add_hypermetric (K t : Z) (l : members) (T : terms) : terms :=
  let sigma := total snd l in
  let q := sigma / K in
  let beta := ((2 * q + 1) * sigma - K * q * (q + 1) - squares l) / 2 in
  Build_terms (constant T + t * beta) (add_products (- t) l (coefficients T)).

Definition add_load (W t : Z) (l : members) (T : terms) : terms :=
  let gamma := (most_squares W (total snd l) - squares l) / 2 in
  Build_terms (constant T - t * gamma) (add_products t l (coefficients T)).

Section Value.
  Context (m : Z) (g : Z -> Z).

  Definition row_value (j : Z) (row : table Z) : Z :=
    sum (fun i => if i <? j then get row i * X g i j else 0) (range 1 m).
  Definition rows_value (rows : table (table Z)) : Z :=
    sum (fun j => row_value j (get rows j)) (range 1 m).
  Definition value (T : terms) : Z := constant T + rows_value (coefficients T).

  Lemma value_no_terms : value (no_terms m) = 0.
  Proof.
    apply sum_zero; intros j _; apply sum_zero; intros i _; cbn [no_terms coefficients].
    unfold blank_matrix; rewrite !get_blank; now destruct (_ <? _).
  Qed.

  Lemma row_value_update i j f row : 1 <= i < j -> j <= m ->
    row_value j (update i f row) = row_value j row + (f (get row i) - get row i) * X g i j.
  Proof.
    intros; unfold row_value.
    rewrite (sum_update (fun i v => if i <? j then v * X g i j else 0)) by lia.
    replace (i <? j) with true; lia.
  Qed.

  Lemma value_add_constant c T : value (add_constant c T) = value T + c.
  Proof. unfold value; cbn; lia. Qed.

  Lemma value_add_pair i j c T : 1 <= i <= m -> 1 <= j <= m ->
    value (add_pair i j c T) = value T + c * X g i j.
  Proof.
    intros; unfold add_pair; destruct (Z.eqb_spec i j) as [-> |].
    - rewrite value_add_constant, X_self; lia.
    - unfold value, rows_value; cbn [constant coefficients].
      rewrite (sum_update row_value), row_value_update by lia.
      replace (X g (Z.min i j) (Z.max i j)) with (X g i j); [lia |].
      destruct (Z.le_ge_cases i j); [| rewrite X_comm]; f_equal; lia.
  Qed.

  Lemma value_add_to_row c P l : P <= m -> forall above row, above <= P -> descending above l ->
    row_value P (add_to_row c l row) = row_value P row + c * sum (fun y => snd y * X g P (fst y)) l.
  Proof.
    intros HP; induction l as [| [Q b] l IH]; cbn; intros above row A D; [lia |].
    rewrite (IH Q), row_value_update, (X_comm g Q P) by (easy || lia); lia.
  Qed.

  Lemma value_add_products c l : forall above rows, above <= m + 1 -> descending above l ->
    rows_value (add_products c l rows) =
    rows_value rows + c * pairs (fun x y => snd x * snd y * X (fun x => g (fst x)) x y) l.
  Proof.
    induction l as [| [P b] l IH]; cbn [add_products descending pairs]; intros above rows A D;
      [lia |].
    destruct l as [| next l']; [cbn; lia |]. set (l := next :: l') in *; clearbody l.
    rewrite (IH P) by (easy || lia). unfold rows_value.
    rewrite (sum_update row_value), (value_add_to_row _ P l ltac:(lia) P) by (easy || lia).
    rewrite (sum_ext (fun y => snd (P, b) * _ * _) (fun y => b * (snd y * X g P (fst y))))
      by (intros; unfold X; cbn; lia).
    rewrite <- sum_scale; lia.
  Qed.
End Value.

(* Different classes weigh no more, within a group, than all the classes do. *)
Lemma sum_members (f : Z -> Z) m l : (forall P, 1 <= P -> 0 <= f P) ->
  forall above, above <= m + 1 -> descending above l ->
  sum (fun x => f (fst x)) l <= sum (fun P => if P <? above then f P else 0) (range 1 m).
Proof.
  intros F; induction l as [| [P b] l IH]; cbn; intros above A D.
  - apply sum_nonnegative; intros P I%in_range; specialize (F P); destruct (_ <? _); lia.
  - etransitivity; [apply Z.add_le_mono_l, (IH P); easy || lia |].
    rewrite <- (sum_pick f 1 m P), sum_add by (apply in_range; lia).
    apply sum_le; intros Q I%in_range; specialize (F Q).
    destruct (P =? Q) eqn:?, (Q <? P) eqn:?, (Q <? above) eqn:?; lia.
Qed.

Section Valid.
  Context (K W m : Z) (a : Z -> Z).

  (* Adding such terms to the cut cannot raise it. *)
  Definition never_positive (T : terms) : Prop := forall g, grouping K W m a g -> value m g T <= 0.

  Lemma no_terms_valid : never_positive (no_terms m).
  Proof. intros g _; now rewrite value_no_terms. Qed.

  Lemma triangle_valid i j l t T : 1 <= i <= m -> 1 <= j <= m -> 1 <= l <= m -> 0 <= t ->
    never_positive T -> never_positive (add_triangle i j l t T).
  Proof.
    intros I J L Sign V g G; specialize (V g G); unfold add_triangle.
    rewrite value_add_constant, !value_add_pair by easy.
    pose proof (Z.mul_le_mono_nonneg_l _ _ t Sign (triangle_inequality g i j l)); lia.
  Qed.

  Lemma hypermetric_valid t l T : 0 <= t -> descending (m + 1) l ->
    never_positive T -> never_positive (add_hypermetric K t l T).
  Proof.
    intros Sign D V g G; specialize (V g G); destruct G as [N _ _]; pose proof (N 0).
    unfold value, add_hypermetric, squares in *; cbn [constant coefficients].
    rewrite (value_add_products m g _ l (m + 1)), !total_sum by easy.
    pose proof (hypermetric_inequality K (fun x => g (fst x)) l ltac:(lia) (fun x => N (fst x))
                  snd (sum snd l / K)) as B.
    apply Z.div_le_upper_bound, (Z.mul_le_mono_nonneg_l _ _ t Sign) in B; [| easy].
    revert B; generalize (sum snd l / K); intros q B; lia.
  Qed.

  Lemma load_valid t l T : 0 <= t -> 1 <= W -> descending (m + 1) l ->
    Forall (fun x => 1 <= fst x /\ snd x = a (fst x)) l ->
    never_positive T -> never_positive (add_load W t l T).
  Proof.
    intros Sign HW D Weights V g G; specialize (V g G); destruct G as [N A Fits].
    rewrite Forall_forall in Weights.
    unfold value, add_load, squares in *; cbn [constant coefficients].
    rewrite (value_add_products m g _ l (m + 1)), !total_sum by easy.
    lapply (load_inequality K (fun x => g (fst x)) l (fun x => N (fst x)) W snd HW).
    - intros B; apply Z.div_le_lower_bound, (Z.mul_le_mono_nonneg_l _ _ t Sign) in B; [lia | easy].
    - intros k Hk; split; [apply share_nonnegative; intros x [? ->]%Weights; auto |].
      rewrite <- (Fits k Hk); set (f := fun P => if g P =? k then a P else 0).
      transitivity (sum (fun x => f (fst x)) l); [apply sum_le; now intros x [_ ->]%Weights |].
      rewrite (sum_members f m l) with (above := m + 1); try easy.
      + apply sum_le; intros P I%in_range; now replace (P <? m + 1) with true by lia.
      + intros P HP%A; unfold f; now destruct (_ =? _).
  Qed.
End Valid.
