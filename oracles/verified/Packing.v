(* A sum over all pairs of rows, of a term that depends on the pair's inner products.

   Multiplying entry by entry would take one call of the integer library for each product. So a
   block of rows x_0, x_1, ... is packed into the one vector x_0 + R x_1 + R^2 x_2 + ..., whose
   entries are long integers (Kronecker's substitution). Its inner product with a row y has the
   numbers x_k . y as its digits in base R, provided that each of them is below R / 2 in size. *)
From Gpbound Require Import Sums Vectors.

Definition rows_in_block : Z := 128.

Section Packing.
  Context {A : Type} (plus minus : A -> list Z) (term : A -> A -> Z -> Z).

  Definition product (x y : A) : Z := dot (minus x) (minus y) - dot (plus x) (plus y).
  Definition norm (x : A) : Z := dot (minus x) (minus x) + dot (plus x) (plus x).

  Record block := { members : list A; filled : Z; packed_plus : list Z; packed_minus : list Z }.

  Definition no_rows : block := Build_block [] 0 [] [].

  Section Base.
    Context (bits half : Z).  (* R is 2^bits, and half is R / 2 *)

    Definition push (x : A) (b : block) : block :=
      {| members := x :: members b; filled := filled b + 1;
         packed_plus := shift_add bits (plus x) (packed_plus b);
         packed_minus := shift_add bits (minus x) (packed_minus b) |}.

    Fixpoint unpack (y : A) (xs : list A) (digits s : Z) : Z :=
      match xs with
      | [] => s
      | x :: xs => let higher := Z.shiftr (digits + half) bits in
                   unpack y xs higher (s + term x y (digits - Z.shiftl higher bits))
      end.

    Definition against (b : block) (y : A) : Z :=
      unpack y (members b) (dot (packed_minus b) (minus y) - dot (packed_plus b) (plus y)) 0.

    (* Each row meets the block before it and joins it. A full block meets all later rows. *)
    Fixpoint sweep (rows : list A) (b : block) (s : Z) : Z :=
      match rows with
      | [] => s
      | y :: later => if filled b <? rows_in_block then sweep later (push y b) (s + against b y)
                      else sweep later (push y no_rows) (s + total (against b) rows)
      end.

    Hypothesis (Bits : 0 <= bits) (Half : 2 ^ bits = 2 * half).

    Let small (x : A) : Prop := norm x < half.
    Let exact (x y : A) : Z := term x y (product x y).
    Let number (y : A) : list A -> Z := fold_right (fun x rest => product x y + 2 ^ bits * rest) 0.
    Let packs (b : block) : Prop :=
      Forall small (members b) /\
      forall y,
        dot (packed_minus b) (minus y) - dot (packed_plus b) (plus y) = number y (members b).

    Lemma no_rows_packs : packs no_rows.
    Proof. now split; [constructor |]. Qed.

    Lemma push_packs x b : small x -> packs b -> packs (push x b).
    Proof.
      intros S [M E]; split; [now constructor |]. intros y; cbn.
      rewrite !dot_shift_add, <- E by easy; unfold product; lia.
    Qed.

    Lemma unpack_sum y xs : small y -> Forall small xs -> forall s,
      unpack y xs (number y xs) s = s + sum (fun x => exact x y) xs.
    Proof.
      intros Y; induction 1 as [| x xs X _ IH]; intros s; cbn; [lia |].
      assert (- half <= product x y < half).
      { pose proof (dot_small (plus x) (plus y)); pose proof (dot_small (minus x) (minus y)).
        unfold small, norm, product in *; lia. }
      rewrite Z.shiftl_mul_pow2, Z.shiftr_div_pow2 by easy.
      rewrite <- (Z.div_unique_pos _ _ (number y xs) (product x y + half)) by lia.
      rewrite IH, <- Z.add_assoc; unfold exact; do 3 f_equal; lia.
    Qed.

    Lemma against_sum b y :
      packs b -> small y -> against b y = sum (fun x => exact x y) (members b).
    Proof. intros [M E] Y; unfold against; now rewrite E, unpack_sum. Qed.

    Lemma sweep_sum rows : Forall small rows -> forall b s, packs b ->
      sweep rows b s =
      s + sum (fun y => sum (fun x => exact x y) (members b)) rows + pairs exact rows.
    Proof.
      induction 1 as [| y later Y L IH]; intros b s B; cbn [sweep sum pairs]; [lia |].
      destruct (_ <? _); rewrite IH by auto using push_packs, no_rows_packs;
        cbn [push members no_rows sum].
      - rewrite against_sum, <- sum_add by easy; change (fun x => exact y x) with (exact y); lia.
      - rewrite total_sum, <- sum_add, sum_constant; cbn [sum]; rewrite against_sum by easy.
        rewrite Forall_forall in L.
        rewrite (sum_ext (against b) _ later (fun z I => against_sum b z B (L z I))).
        change (fun x => exact y x) with (exact y); lia.
    Qed.
  End Base.

  Definition sum_over_pairs (rows : list A) : Z :=
    let bits := Z.log2 (fold_left (fun most x => Z.max most (norm x)) rows 1) + 1 in
    sweep (bits + 1) (Z.shiftl 1 bits) rows no_rows 0.

  Theorem sum_over_pairs_exact rows :
    sum_over_pairs rows = pairs (fun x y => term x y (product x y)) rows.
  Proof.
    unfold sum_over_pairs; set (most := fold_left _ rows 1).
    assert (M : 1 <= most /\ forall x, In x rows -> norm x <= most).
    { subst most; induction rows as [| y rows [? IH]] using rev_ind; [easy |].
      rewrite fold_left_app; cbn [fold_left]; split; [lia |].
      intros x [I%IH | [-> | []]]%in_app_or; lia. }
    destruct M as [M1 M]; pose proof (Z.log2_nonneg most).
    rewrite Z.shiftl_1_l, sweep_sum.
    - now rewrite sum_zero.
    - lia.
    - apply Z.pow_succ_r; lia.
    - apply Forall_forall; intros x I%M. eapply Z.le_lt_trans; [exact I | apply Z.log2_spec; lia].
    - apply no_rows_packs.
  Qed.
End Packing.
