(* From a claim, which counts units, to the figures that are printed. *)
From Coq Require Import QArith.
From Gpbound Require Import Sums Objectives Limits.

(* A unit of b bits holds fewer than b twos and fives, so b places are enough if any are. *)
Definition exact_figure (count unit : Z) : figure :=
  let places := word_bits * Z.abs (words_in unit) in
  let scaled := count * 10 ^ places in
  if scaled mod unit =? 0 then Decimal (scaled / unit) places else Fraction count unit.

Definition rounded_figure (upwards : bool) (count unit : Z) : figure :=
  let scaled := count * 10 ^ 12 in
  Decimal (if upwards then - (- scaled / unit) else scaled / unit) 12.

Definition figures (P : problem) (upwards : bool) (count : Z) : list figure :=
  match goal P with
  | Modularity _ q loops =>
      let unit := q * volume_of P loops ^ 2 in
      [rounded_figure upwards count unit; Fraction count unit]
  | _ => [exact_figure count (match goal P with ClusterEditing => 1 | _ => U P end)]
  end.

Definition report_of (c : claim) : report :=
  let P := about c in
  let proved := figures P (maximised P) (limit c) in
  let attained :=
    match found c with Some (_, C) => figures P (negb (maximised P)) C | None => [] end in
  {| claimed := c;
     lower := if maximised P then attained else proved;
     upper := if maximised P then proved else attained;
     optimal := match found c with Some (_, C) => C =? limit c | None => false end |}.

(* ---- The report of a true claim holds ---- *)

Definition is_true_claim (c : claim) : Prop :=
  let P := about c in
  1 <= denominator P /\
  (forall p, feasible P p -> if maximised P then score P p <= limit c else limit c <= score P p) /\
  (forall p C, found c = Some (p, C) -> feasible P p /\ score P p = C).

Lemma ratio_le a b c d : 0 < b -> 0 < d -> a * d <= c * b -> (ratio a b <= ratio c d)%Q.
Proof. destruct b, d; try easy; unfold ratio; now rewrite <- !Qmake_Qdiv. Qed.

Definition outside (upwards : bool) (count unit : Z) (x : figure) : Prop :=
  (if upwards then ratio count unit <= meaning x else meaning x <= ratio count unit)%Q.

Lemma exact_outside upwards count unit : 0 < unit ->
  outside upwards count unit (exact_figure count unit).
Proof.
  intros Unit; unfold exact_figure; set (places := word_bits * _).
  assert (0 < 10 ^ places) by (apply Z.pow_pos_nonneg; unfold places, word_bits; lia).
  destruct (Z.eqb_spec (count * 10 ^ places mod unit) 0) as [Whole%Z.div_exact |];
    destruct upwards; try apply ratio_le; lia.
Qed.

Lemma rounded_outside upwards count unit : 0 < unit ->
  outside upwards count unit (rounded_figure upwards count unit).
Proof.
  intros Unit; pose proof (Z.mul_div_le (count * 10 ^ 12) unit Unit).
  pose proof (Z.mul_div_le (- (count * 10 ^ 12)) unit Unit); destruct upwards; apply ratio_le; lia.
Qed.

Lemma figures_outside P upwards count : 1 <= denominator P ->
  Forall (outside upwards count (denominator P)) (figures P upwards count).
Proof.
  unfold figures, denominator; destruct (goal P); rewrite ?volume_of_edges; intros Unit.
  1-4: constructor; [apply exact_outside; lia | easy].
  constructor; [apply rounded_outside; lia |]; constructor; [| easy].
  destruct upwards; apply Qle_refl.
Qed.

Theorem report_holds c : is_true_claim c -> holds (report_of c).
Proof.
  intros (Unit & Bound & Found); unfold holds, report_of, no_worse, value_of.
  cbn [claimed lower upper optimal]; set (P := about c) in *.
  assert (Unbeaten : forall p, feasible P p ->
            no_worse P (ratio (limit c) (denominator P)) (value_of P p)).
  { intros p F%Bound; unfold no_worse; destruct (maximised P); apply ratio_le; nia. }
  unfold no_worse, value_of in Unbeaten; do 2 (split; [easy |]); split.
  - destruct (maximised P); (eapply Forall_impl; [| now apply figures_outside]);
      intros x Outside p F%Unbeaten; eapply Qle_trans; eassumption.
  - destruct (found c) as [[p C] |]; [| now destruct (maximised P)].
    destruct (Found p C eq_refl) as [F <-]; do 2 (split; [easy |]).
    split; [| now intros ->%Z.eqb_eq].
    destruct (maximised P);
      [apply (figures_outside P false) | apply (figures_outside P true)]; easy.
Qed.
