(* Finite sums, over a list and over its pairs. *)
From Coq Require Export ZArith List Bool Lia ZifyBool.
From Gpbound Require Export Statement.
Export ListNotations.
#[global] Open Scope Z_scope.
#[global] Unset Lia Cache.
#[global] Unset Nia Cache.
#[global] Arguments Z.add : simpl never.
#[global] Arguments Z.sub : simpl never.
#[global] Arguments Z.mul : simpl never.

(* ---- One sum ---- *)

Lemma size_cons {A} (x : A) l : size (x :: l) = size l + 1.
Proof. unfold size; cbn [length]; lia. Qed.

Lemma size_snoc {A} (x : A) l : size (l ++ [x]) = size l + 1.
Proof. unfold size; rewrite app_length; cbn [length]; lia. Qed.

Lemma sum_le {A} (f g : A -> Z) l : (forall x, In x l -> f x <= g x) -> sum f l <= sum g l.
Proof. induction l; cbn; intros H; [lia | apply Z.add_le_mono; auto]. Qed.

Lemma sum_ext {A} (f g : A -> Z) l : (forall x, In x l -> f x = g x) -> sum f l = sum g l.
Proof. induction l; cbn; intros H; [lia | f_equal; auto]. Qed.

Lemma sum_add {A} (f g : A -> Z) l : sum f l + sum g l = sum (fun x => f x + g x) l.
Proof. induction l; cbn; lia. Qed.

Lemma sum_scale {A} c (f : A -> Z) l : c * sum f l = sum (fun x => c * f x) l.
Proof. induction l; cbn; lia. Qed.

Lemma sum_constant {A} c (l : list A) : sum (fun _ => c) l = size l * c.
Proof. induction l; [reflexivity | rewrite size_cons; cbn [sum]; lia]. Qed.

Lemma sum_zero {A} (f : A -> Z) l : (forall x, In x l -> f x = 0) -> sum f l = 0.
Proof. intros H; rewrite (sum_ext _ _ _ H), sum_constant; lia. Qed.

Lemma sum_nonnegative {A} (f : A -> Z) l : (forall x, In x l -> 0 <= f x) -> 0 <= sum f l.
Proof. intros H; apply sum_le in H; rewrite sum_constant in H; lia. Qed.

Lemma sum_map {A B} (f : B -> Z) (h : A -> B) l : sum f (map h l) = sum (fun x => f (h x)) l.
Proof. induction l; cbn; lia. Qed.

Lemma sum_app {A} (f : A -> Z) l l' : sum f (l ++ l') = sum f l + sum f l'.
Proof. induction l; cbn; lia. Qed.

Lemma sum_swap {A B} (f : A -> B -> Z) l l' :
  sum (fun x => sum (f x) l') l = sum (fun y => sum (fun x => f x y) l) l'.
Proof. induction l; cbn; [now rewrite sum_zero | now rewrite IHl, sum_add]. Qed.

Lemma term_le_sum {A} (f : A -> Z) l x :
  (forall y, In y l -> 0 <= f y) -> In x l -> f x <= sum f l.
Proof.
  induction l as [| y l IH]; cbn; intros H I; [easy |].
  assert (0 <= f y) by auto. assert (0 <= sum f l) by auto using sum_nonnegative.
  destruct I as [-> | I]; [lia |]. assert (f x <= sum f l) by auto. lia.
Qed.

(* ---- Ranges: count integers, starting at first ---- *)

Definition range (first : nat) (count : Z) : list Z := map Z.of_nat (seq first (Z.to_nat count)).

Lemma in_range first count v : In v (range first count) <-> 0 <= v - Z.of_nat first < count.
Proof.
  unfold range; rewrite in_map_iff; split.
  - intros (i & <- & H%in_seq); lia.
  - exists (Z.to_nat v); rewrite in_seq; lia.
Qed.

Lemma size_range first count : 0 <= count -> size (range first count) = count.
Proof. unfold size, range; rewrite map_length, seq_length; lia. Qed.

Lemma sum_range_next (f : Z -> Z) n :
  0 <= n -> sum f (range 1 (n + 1)) = sum f (range 1 n) + f (n + 1).
Proof.
  intros; unfold range; replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  rewrite seq_S, map_app; cbn [map]; replace (Z.of_nat _) with (n + 1) by lia.
  induction (map _ _); cbn; lia.
Qed.

Lemma entry_all (Q : Z -> Prop) l v : Q 0 -> (forall x, In x l -> Q x) -> Q (entry l v).
Proof. unfold entry; destruct (nth_in_or_default (Z.to_nat (v - 1)) l 0) as [| ->]; auto. Qed.

Lemma vertices_range P : vertices P = range 1 (size (weights P)).
Proof. unfold range, size; now rewrite Nat2Z.id. Qed.

Lemma sum_pick (f : Z -> Z) first count i :
  In i (range first count) -> sum (fun v => if i =? v then f v else 0) (range first count) = f i.
Proof.
  unfold range; generalize (Z.to_nat count); intros n; revert first.
  induction n as [| n IH]; cbn; intros first H; [easy |].
  destruct (Z.eqb_spec i (Z.of_nat first)) as [-> |].
  - rewrite sum_zero; [lia |]. intros v (j & <- & J%in_seq)%in_map_iff.
    destruct (_ =? _) eqn:?; lia.
  - rewrite IH; [lia | destruct H; [lia | easy]].
Qed.

(* ---- Double sums: over all ordered pairs, and over the pairs with x before y ---- *)

Definition square {A} (f : A -> A -> Z) (l : list A) : Z := sum (fun x => sum (f x) l) l.

Fixpoint pairs {A} (f : A -> A -> Z) (l : list A) : Z :=
  match l with [] => 0 | x :: rest => sum (f x) rest + pairs f rest end.

Lemma square_le {A} (f g : A -> A -> Z) l :
  (forall x y, f x y <= g x y) -> square f l <= square g l.
Proof. intros; apply sum_le; intros; apply sum_le; auto. Qed.

Lemma square_ext {A} (f g : A -> A -> Z) l :
  (forall x y, In x l -> In y l -> f x y = g x y) -> square f l = square g l.
Proof. intros; apply sum_ext; intros; apply sum_ext; auto. Qed.

Lemma square_add {A} (f g : A -> A -> Z) l :
  square f l + square g l = square (fun x y => f x y + g x y) l.
Proof. unfold square; rewrite sum_add; apply sum_ext; intros; apply sum_add. Qed.

Lemma square_scale {A} c (f : A -> A -> Z) l : c * square f l = square (fun x y => c * f x y) l.
Proof. unfold square; rewrite sum_scale; apply sum_ext; intros; apply sum_scale. Qed.

Lemma square_product {A} (f : A -> Z) l : sum f l * sum f l = square (fun x y => f x * f y) l.
Proof. rewrite sum_scale; apply sum_ext; intros; rewrite Z.mul_comm; apply sum_scale. Qed.

Lemma pairs_le {A} (f g : A -> A -> Z) l : (forall x y, f x y <= g x y) -> pairs f l <= pairs g l.
Proof. induction l; cbn; intros; [lia | apply Z.add_le_mono; auto using sum_le]. Qed.

Lemma pairs_ext {A} (f g : A -> A -> Z) l : (forall x y, f x y = g x y) -> pairs f l = pairs g l.
Proof. induction l; cbn; intros; [lia | f_equal; auto using sum_ext]. Qed.

Lemma pairs_add {A} (f g : A -> A -> Z) l :
  pairs f l + pairs g l = pairs (fun x y => f x y + g x y) l.
Proof. induction l; cbn; [| rewrite <- sum_add]; lia. Qed.

Lemma pairs_scale {A} c (f : A -> A -> Z) l : c * pairs f l = pairs (fun x y => c * f x y) l.
Proof. induction l; cbn; [| rewrite <- sum_scale]; lia. Qed.

Lemma pairs_map {A B} (f : B -> B -> Z) (h : A -> B) l :
  pairs f (map h l) = pairs (fun x y => f (h x) (h y)) l.
Proof. induction l; cbn; [| rewrite sum_map]; lia. Qed.

Lemma square_pairs {A} (f : A -> A -> Z) l :
  square f l = sum (fun x => f x x) l + pairs (fun x y => f x y + f y x) l.
Proof. unfold square; induction l; cbn; [| rewrite <- !sum_add]; lia. Qed.

Lemma square_symmetric {A} (f : A -> A -> Z) l :
  (forall x y, f x y = f y x) -> square f l = sum (fun x => f x x) l + 2 * pairs f l.
Proof.
  intros H; rewrite square_pairs, pairs_scale; f_equal.
  apply pairs_ext; intros x y; rewrite (H y x); lia.
Qed.

Lemma pairs_range (f : Z -> Z -> Z) first count :
  pairs f (range first count) = square (fun j i => if i <? j then f i j else 0) (range first count).
Proof.
  rewrite square_pairs, sum_zero by (intros; now rewrite Z.ltb_irrefl). rewrite Z.add_0_l.
  unfold range; generalize (Z.to_nat count); intros n; revert first.
  induction n as [| n IH]; cbn; intros first; [easy |]. rewrite IH; f_equal.
  apply sum_ext; intros v (j & <- & J%in_seq)%in_map_iff.
  destruct (Z.ltb_spec (Z.of_nat j) (Z.of_nat first)), (Z.ltb_spec (Z.of_nat first) (Z.of_nat j));
    lia.
Qed.

(* ---- The same as loops. In OCaml, the functions above would use stack for every item. ---- *)

Definition total {A} (f : A -> Z) (l : list A) : Z := fold_left (fun s x => s + f x) l 0.

Lemma total_sum {A} (f : A -> Z) l : total f l = sum f l.
Proof.
  unfold total; rewrite <- (Z.add_0_l (sum f l)); generalize 0.
  induction l; cbn; intros; [| rewrite IHl]; lia.
Qed.

Definition reverse {A} (l : list A) : list A := rev_append l [].

Lemma reverse_rev {A} (l : list A) : reverse l = rev l.
Proof. symmetry; apply rev_alt. Qed.

Definition append {A} (l l' : list A) : list A := rev_append (reverse l) l'.

Lemma append_app {A} (l l' : list A) : append l l' = l ++ l'.
Proof. unfold append; now rewrite rev_append_rev, reverse_rev, rev_involutive. Qed.

Definition map_list {A B} (f : A -> B) (l : list A) : list B :=
  reverse (fold_left (fun reversed x => f x :: reversed) l []).

Lemma map_list_map {A B} (f : A -> B) l : map_list f l = map f l.
Proof.
  unfold map_list; rewrite reverse_rev; induction l as [| x l IH] using rev_ind; [easy |].
  rewrite fold_left_app, map_app; cbn; now rewrite IH.
Qed.

Lemma fold_keeps {A S} (I : S -> Prop) (step : S -> A -> S) l :
  (forall s x, In x l -> I s -> I (step s x)) -> forall s, I s -> I (fold_left step l s).
Proof. induction l; cbn; auto. Qed.

Lemma fold_adds {A S} (F : S -> Z) (f : A -> Z) (step : S -> A -> S) l :
  (forall s x, F (step s x) = F s + f x) -> forall s, F (fold_left step l s) = F s + sum f l.
Proof. intros H; induction l; cbn; intros; [| rewrite IHl, H]; lia. Qed.

(* The list f 1, ..., f n. *)
Definition list_of {A} (f : Z -> A) (n : Z) : list A :=
  snd (Z.iter n (fun '(v, l) => (v - 1, f v :: l)) (n, [])).

Lemma list_of_range {A} (f : Z -> A) n : list_of f n = map f (range 1 n).
Proof.
  unfold list_of, range; destruct (Z.le_gt_cases 0 n); [| now destruct n].
  rewrite iter_nat_of_Z, Zabs2Nat.abs_nat_nonneg by easy.
  set (step := fun '(v, l) => _).
  enough (E : forall k, (k <= Z.to_nat n)%nat ->
            nat_rect _ (n, []) (fun _ => step) k =
            (n - Z.of_nat k, map f (map Z.of_nat (seq (1 + Z.to_nat n - k) k)))).
  { rewrite E by lia; cbn [snd]; do 3 f_equal; lia. }
  induction k as [| k IH]; intros; cbn [nat_rect seq map]; [f_equal; lia |].
  rewrite IH by lia; unfold step. f_equal; [lia |]. f_equal; [| do 2 f_equal]; f_equal; lia.
Qed.
