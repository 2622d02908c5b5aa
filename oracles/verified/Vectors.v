(* Vectors are lists, continued by zeros, so no lemma has to compare their lengths. *)
From Gpbound Require Import Sums.

Fixpoint dot_from (s : Z) (u v : list Z) : Z :=
  match u, v with x :: u, y :: v => dot_from (s + x * y) u v | _, _ => s end.

Definition dot : list Z -> list Z -> Z := dot_from 0.

Fixpoint shift_add_onto (bits : Z) (reversed u v : list Z) : list Z :=
  match v with
  | [] => rev_append reversed u
  | y :: v => shift_add_onto bits (hd 0 u + Z.shiftl y bits :: reversed) (tl u) v
  end.

(* The vector u + 2^bits v. *)
Definition shift_add (bits : Z) : list Z -> list Z -> list Z := shift_add_onto bits [].

Definition vector_sum {A} (f : A -> list Z) (l : list A) : list Z :=
  fold_left (fun s x => shift_add 0 (f x) s) l [].

Lemma dot_from_dot u : forall s v, dot_from s u v = s + dot u v.
Proof.
  unfold dot; induction u as [| x u IH]; intros s [| y v]; cbn; try lia.
  rewrite IH, (IH (0 + _)); lia.
Qed.

Lemma dot_nil u : dot u [] = 0.
Proof. now destruct u. Qed.

Lemma dot_step u v : dot u v = hd 0 u * hd 0 v + dot (tl u) (tl v).
Proof. destruct u, v; cbn [hd tl]; rewrite ?dot_nil; cbn; rewrite ?dot_from_dot; lia. Qed.

Lemma dot_comm u : forall v, dot u v = dot v u.
Proof.
  induction u as [| x u IH]; intros v; [now rewrite dot_nil |].
  rewrite dot_step, (dot_step v); cbn [hd tl]; rewrite IH; lia.
Qed.

Lemma dot_self u : 0 <= dot u u.
Proof. induction u; [easy | rewrite dot_step; cbn [hd tl]; nia]. Qed.

Lemma dot_small u : forall v, - (dot u u + dot v v) <= 2 * dot u v <= dot u u + dot v v.
Proof.
  induction u as [| x u IH]; intros v; [pose proof (dot_self v); cbn; lia |].
  rewrite (dot_step (x :: u) v), (dot_step v v), (dot_step (x :: u) (x :: u)); cbn [hd tl].
  specialize (IH (tl v)).
  pose proof (Z.square_nonneg (x + hd 0 v)); pose proof (Z.square_nonneg (x - hd 0 v)); lia.
Qed.

Lemma shift_add_onto_app bits v : forall reversed u,
  shift_add_onto bits reversed u v = rev reversed ++ shift_add bits u v.
Proof.
  unfold shift_add; induction v as [| y v IH]; intros; cbn; [apply rev_append_rev |].
  rewrite IH, (IH [_]); cbn; now rewrite <- app_assoc.
Qed.

Lemma dot_shift_add bits v : 0 <= bits -> forall u w,
  dot (shift_add bits u v) w = dot u w + 2 ^ bits * dot v w.
Proof.
  intros B; induction v as [| y v IH]; intros; [cbn; lia |].
  unfold shift_add; cbn [shift_add_onto]; rewrite shift_add_onto_app.
  rewrite dot_step, (dot_step u), (dot_step (y :: v)); cbn [rev app hd tl].
  rewrite IH, Z.shiftl_mul_pow2; lia.
Qed.

Lemma dot_vector_sum {A} (f : A -> list Z) l w :
  dot (vector_sum f l) w = sum (fun x => dot (f x) w) l.
Proof.
  unfold vector_sum; rewrite <- (Z.add_0_l (sum _ l)); change (0 + ?s) with (dot [] w + s).
  generalize (@nil Z); induction l as [| x l IH]; intros s; cbn [fold_left sum]; [lia |].
  rewrite IH, dot_shift_add; lia.
Qed.

Lemma square_vector_sum {A} (f : A -> list Z) l :
  dot (vector_sum f l) (vector_sum f l) = square (fun x y => dot (f x) (f y)) l.
Proof.
  rewrite dot_vector_sum; apply sum_ext; intros; rewrite dot_comm, dot_vector_sum.
  apply sum_ext; intros; apply dot_comm.
Qed.

(* An inequality between quadratic forms that holds for numbers holds for vectors: add it up
   over the columns. *)
Lemma by_columns {A} (M N : A -> A -> Z) l :
  (forall f, square (fun x y => f x * f y * M x y) l <= square (fun x y => f x * f y * N x y) l) ->
  forall F, square (fun x y => dot (F x) (F y) * M x y) l <=
            square (fun x y => dot (F x) (F y) * N x y) l.
Proof.
  intros H F.
  assert (L : exists n, forall x, In x l -> (length (F x) <= n)%nat).
  { clear H; induction l as [| x l [n IH]]; [now exists O |].
    exists (n + length (F x))%nat; intros y [-> | I%IH]; lia. }
  destruct L as [n L]; revert F L; induction n as [| n IH]; intros F L.
  - apply Z.eq_le_incl, square_ext; intros x y I%L _; destruct (F x); [easy | cbn in I; lia].
  - assert (E : forall M, square (fun x y => dot (F x) (F y) * M x y) l =
                  square (fun x y => hd 0 (F x) * hd 0 (F y) * M x y) l +
                  square (fun x y => dot (tl (F x)) (tl (F y)) * M x y) l).
    { intros; rewrite square_add; apply square_ext; intros; rewrite dot_step; lia. }
    rewrite !E; apply Z.add_le_mono; [apply (H (fun x => hd 0 (F x))) |].
    apply (IH (fun x => tl (F x))); intros x I%L; destruct (F x); cbn in *; lia.
Qed.
