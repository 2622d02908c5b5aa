(* The inequalities that every partition satisfies. Items x are put in the groups g x, and
   X g x y is 1 if two of them are together. *)
From Gpbound Require Import Sums Vectors.

Definition X {A} (g : A -> Z) (x y : A) : Z := if g x =? g y then 1 else 0.

(* The sum of f over group k. *)
Definition share {A} (g f : A -> Z) (l : list A) (k : Z) : Z :=
  sum (fun x => if g x =? k then f x else 0) l.

(* Classes 1 to m, with the weights a, are put in at most K groups of weight at most W. *)
Record grouping (K W m : Z) (a g : Z -> Z) : Prop := {
  numbered : forall P, 0 <= g P < K;
  weighed : forall P, 1 <= P -> 0 <= a P;
  fitting : forall k, 0 <= k < K -> share g a (range 1 m) k <= W }.

Lemma X_comm {A} (g : A -> Z) x y : X g x y = X g y x.
Proof. unfold X; now rewrite Z.eqb_sym. Qed.

Lemma X_self {A} (g : A -> Z) x : X g x x = 1.
Proof. unfold X; now rewrite Z.eqb_refl. Qed.

Lemma share_X {A} (g f : A -> Z) l x : share g f l (g x) = sum (fun y => f y * X g x y) l.
Proof. apply sum_ext; intros y _; unfold X; rewrite Z.eqb_sym; destruct (_ =? _); lia. Qed.

Lemma share_nonnegative {A} (g f : A -> Z) l k :
  (forall x, In x l -> 0 <= f x) -> 0 <= share g f l k.
Proof. intros H; apply sum_nonnegative; intros x I%H; destruct (_ =? _); lia. Qed.

Lemma regroup {A} (g f : A -> Z) (h : Z -> Z) l first count :
  (forall x, In x l -> In (g x) (range first count)) ->
  sum (fun k => h k * share g f l k) (range first count) = sum (fun x => h (g x) * f x) l.
Proof.
  intros H; unfold share; erewrite sum_ext by (intros; apply sum_scale). rewrite sum_swap.
  apply sum_ext; intros x I%H; rewrite <- (sum_pick (fun k => h k * f x) _ _ _ I).
  apply sum_ext; intros k _; destruct (_ =? _); lia.
Qed.

Lemma square_X {A} (g : A -> Z) (f : A -> A -> Z) l : (forall x y, f x y = f y x) ->
  square (fun x y => f x y * X g x y) l =
  sum (fun x => f x x) l + 2 * pairs (fun x y => f x y * X g x y) l.
Proof.
  intros H; rewrite square_symmetric by (intros x y; now rewrite H, X_comm).
  f_equal; apply sum_ext; intros; rewrite X_self; lia.
Qed.

(* From 2 f_x f_y <= f_x^2 + f_y^2: a group's squared sum is at most its size times its squares. *)
Lemma square_le_sizes {A} (g f : A -> Z) l c :
  (forall x, In x l -> sum (X g x) l <= c) ->
  square (fun x y => f x * f y * X g x y) l <= c * sum (fun x => f x * f x) l.
Proof.
  intros H; set (S := square (fun x y => f x * f x * X g x y) l).
  assert (2 * square (fun x y => f x * f y * X g x y) l <= S + S).
  { unfold S at 2, square at 2; rewrite sum_swap.
    change (sum _ l) with (square (fun x y => f y * f y * X g y x) l).
    unfold S; rewrite square_add, square_scale; apply square_le; intros x y.
    rewrite (X_comm g y x); pose proof (Z.square_nonneg (f x - f y)).
    unfold X; destruct (_ =? _); lia. }
  enough (S <= c * sum (fun x => f x * f x) l) by lia.
  rewrite sum_scale; apply sum_le; intros x I%H. rewrite <- (sum_scale _ (X g x)); nia.
Qed.

Lemma triangle_inequality (g : Z -> Z) i j l : X g i j + X g i l - X g j l <= 1.
Proof.
  unfold X; destruct (g i =? g j) eqn:?, (g i =? g l) eqn:?, (g j =? g l) eqn:?; lia.
Qed.

(* The largest sum of squares of numbers from 0 to W that add up to s. *)
Definition most_squares (W s : Z) : Z := s / W * (W * W) + (s mod W) * (s mod W).

Lemma most_squares_step W s t :
  1 <= W -> 0 <= t <= W -> t * t + most_squares W s <= most_squares W (t + s).
Proof.
  intros; unfold most_squares.
  pose proof (Z.div_mod s W ltac:(lia)); pose proof (Z.mod_pos_bound s W ltac:(lia)).
  set (q := s / W) in *; set (r := s mod W) in *; clearbody q r.
  destruct (Z.lt_ge_cases (t + r) W).
  - rewrite <- (Z.div_unique_pos _ W q (t + r)), <- (Z.mod_unique_pos _ W q (t + r)) by lia. nia.
  - rewrite <- (Z.div_unique_pos _ W (q + 1) (t + r - W)),
      <- (Z.mod_unique_pos _ W (q + 1) (t + r - W)) by lia.
    assert (0 <= (W - t) * (W - r)) by (apply Z.mul_nonneg_nonneg; lia). lia.
Qed.

Section Groups.
  Context {A : Type} (K : Z) (g : A -> Z) (l : list A).
  Hypothesis (Positive : 1 <= K) (Numbered : forall x, 0 <= g x < K).

  Lemma sum_shares f : sum (share g f l) (range 0 K) = sum f l.
  Proof.
    rewrite (sum_ext _ (fun k => 1 * share g f l k)), regroup by
      (intros x _; try apply in_range; try specialize (Numbered x); lia).
    apply sum_ext; lia.
  Qed.

  Lemma sum_squared_shares f :
    sum (fun k => share g f l k * share g f l k) (range 0 K) =
    square (fun x y => f x * f y * X g x y) l.
  Proof.
    rewrite regroup by (intros x _; apply in_range; specialize (Numbered x); lia).
    apply sum_ext; intros x _; rewrite share_X, Z.mul_comm, sum_scale; apply sum_ext; lia.
  Qed.

  (* Each group's sum s is an integer, so (s - q) (s - q - 1) >= 0. *)
  Lemma hypermetric_inequality b q :
    (2 * q + 1) * sum b l - K * q * (q + 1) - sum (fun x => b x * b x) l <=
    2 * pairs (fun x y => b x * b y * X g x y) l.
  Proof.
    assert (H : forall (s : Z -> Z) ks,
              (2 * q + 1) * sum s ks - size ks * q * (q + 1) <= sum (fun k => s k * s k) ks).
    { induction ks as [| k ks IH]; [cbn; lia |]. rewrite size_cons; cbn [sum].
      assert (0 <= (s k - q) * (s k - q - 1)) by (generalize (s k - q); clear; nia). lia. }
    specialize (H (share g b l) (range 0 K)).
    rewrite sum_shares, sum_squared_shares, size_range, square_X in H; lia.
  Qed.

  Lemma load_inequality W a : 1 <= W -> (forall k, 0 <= k < K -> 0 <= share g a l k <= W) ->
    2 * pairs (fun x y => a x * a y * X g x y) l <=
    most_squares W (sum a l) - sum (fun x => a x * a x) l.
  Proof.
    intros HW Fits.
    assert (H : forall (s : Z -> Z) ks, (forall k, In k ks -> 0 <= s k <= W) ->
              sum (fun k => s k * s k) ks <= most_squares W (sum s ks)).
    { induction ks as [| k ks IH]; cbn [sum In]; intros H; [easy |].
      rewrite <- most_squares_step by auto. apply Z.add_le_mono_l; auto. }
    specialize (H (share g a l) (range 0 K)).
    rewrite sum_shares, sum_squared_shares, square_X in H by lia.
    lapply H; [lia |]. intros k I%in_range; apply Fits; lia.
  Qed.

  (* e'Ge <= K <G, X> for G = F F'. *)
  Lemma plus_inequality F :
    square (fun x y => dot (F x) (F y)) l <= K * square (fun x y => dot (F x) (F y) * X g x y) l.
  Proof.
    assert (E : forall f : A -> A -> Z, square f l = square (fun x y => f x y * 1) l /\
              K * square (fun x y => f x y * X g x y) l =
              square (fun x y => f x y * (K * X g x y)) l).
    { intros; rewrite square_scale; split; apply square_ext; lia. }
    destruct (E (fun x y => dot (F x) (F y))) as [-> ->]; apply by_columns; intros f.
    destruct (E (fun x y => f x * f y)) as [<- <-].
    rewrite <- square_product, <- sum_squared_shares, <- (sum_shares f), square_product.
    rewrite <- (square_le_sizes (fun _ => 0)).
    - apply square_le; intros; cbn; lia.
    - intros; unfold X; cbn; rewrite sum_constant, size_range; lia.
  Qed.
End Groups.

(* <Q, X> <= c tr Q for Q = H H', if no group holds more than c classes. *)
Lemma minus_inequality (g : Z -> Z) m c H :
  (forall P, sum (X g P) (range 1 m) <= c) ->
  square (fun x y => dot (H x) (H y) * X g x y) (range 1 m) <=
  c * sum (fun x => dot (H x) (H x)) (range 1 m).
Proof.
  intros Sizes.
  assert (E : forall f : Z -> Z -> Z, c * sum (fun x => f x x) (range 1 m) =
            square (fun x y => f x y * (if x =? y then c else 0)) (range 1 m)).
  { intros; rewrite sum_scale; apply sum_ext; intros x I.
    rewrite <- (sum_pick (fun y => c * f x y) _ _ _ I); apply sum_ext; intros y _.
    destruct (_ =? _); lia. }
  rewrite (E (fun x y => dot (H x) (H y))); apply by_columns; intros f.
  rewrite <- (E (fun x y => f x * f y)); apply square_le_sizes; auto.
Qed.

(* The group of a class weighs at most W, and exactly W if the groups are full. *)
Lemma rows_inequality K W m a g y : grouping K W m a g ->
  sum a (range 1 m) = K * W \/ (forall P, 0 <= y P) ->
  sum (fun P => y P * (a P - W)) (range 1 m) +
  pairs (fun P Q => (y P * a Q + y Q * a P) * X g P Q) (range 1 m) <= 0.
Proof.
  intros [N _ Fits] Signs; set (l := range 1 m) in *.
  assert (Each : forall P, y P * share g a l (g P) <= y P * W).
  { intros P; pose proof (Fits _ (N P)); pose proof (N P).
    destruct Signs as [Full | Y]; [| specialize (Y P); nia].
    assert (T : W + -1 * share g a l (g P) <= sum (fun k => W + -1 * share g a l k) (range 0 K)).
    { apply (term_le_sum (fun k => W + -1 * share g a l k)); [| apply in_range; lia].
      intros k I%in_range; specialize (Fits k); lia. }
    rewrite <- sum_add, <- (sum_scale _ (share g a l)), sum_constant, size_range, sum_shares in T
      by (easy || lia).
    replace (share g a l (g P)) with W; lia. }
  assert (S : square (fun P Q => y P * (a Q * X g P Q)) l <= sum (fun P => y P * W) l).
  { apply sum_le; intros P _; rewrite <- sum_scale, <- share_X; apply Each. }
  rewrite square_pairs, (pairs_ext _ (fun P Q => (y P * a Q + y Q * a P) * X g P Q)) in S
    by (intros P Q; rewrite (X_comm g Q P); lia).
  rewrite (sum_ext _ (fun P => y P * (a P - W) + y P * W)), <- sum_add in S
    by (intros; rewrite X_self; lia).
  lia.
Qed.
