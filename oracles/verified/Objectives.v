(* Each objective as a least cut: a partition's score is an offset plus a slope times its cut under
   other edge weights. *)
From Gpbound Require Import Sums Table Classes.

Notation edge := (Z * Z * Z)%type (only parsing).

Definition scaled (c : Z) : list edge -> list edge := map_list (fun '(i, j, w) => (i, j, c * w)).

(* Adds an edge of weight f i j to every pair, beside any that it has. *)
Definition all_pairs (f : Z -> Z -> Z) (n : Z) : list edge -> list edge :=
  let all := one_to n in
  fold_left (fun e i => fold_left (fun e j => if i <? j then (i, j, f i j) :: e else e) all e) all.

Definition looped (P : graph) (loops : list (Z * Z)) : list edge :=
  append (map_list (fun '(i, w) => (i, i, w)) loops) (edges P).

Definition degrees (e : list edge) (n : Z) : table Z :=
  fold_left (fun k '(i, j, w) => update i (Z.add w) (update j (Z.add w) k)) e (blank 0 n).

Definition volume_of (P : graph) (loops : list (Z * Z)) : Z := 2 * total snd (looped P loops).

Record reduction := { new_edges : list edge; offset : Z; slope : Z }.

Definition reduce (P : problem) (n : Z) : reduction :=
  let e := edges P in
  match goal P with
  | MinCut => {| new_edges := e; offset := 0; slope := 1 |}
  | MaxCut => {| new_edges := scaled (-1) e; offset := 0; slope := -1 |}
  | CliquePartition => {| new_edges := e; offset := total snd e; slope := -1 |}
  | ClusterEditing =>
      {| new_edges := all_pairs (fun _ _ => -1) n (scaled 2 e);
         offset := n * (n - 1) / 2 - total snd e; slope := 1 |}
  | Modularity p q loops =>
      let S := volume_of P loops in
      let k := degrees (looped P loops) n in
      {| new_edges := all_pairs (fun i j => - p * get k i * get k j) n (scaled (q * S) e);
         offset := (q - p) * S * S; slope := -2 |}
  end.

(* The reduction gives every pair of vertices a weight. *)
Definition is_dense (o : objective) : bool :=
  match o with ClusterEditing | Modularity _ _ _ => true | _ => false end.

Definition score_at (R : reduction) (cut : Z) : Z := offset R + slope R * cut.

(* ---- The rules of the format that the proof relies on ---- *)

Definition in_graph (n : Z) : list edge -> Prop :=
  Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n).

Definition simple (e : list edge) : Prop :=
  NoDup (map fst e) /\ Forall (fun '(i, j, _) => i < j) e.

Definition suits (P : graph) (n : Z) (o : objective) : Prop :=
  match o with
  | ClusterEditing => Forall (fun x => snd x = 1) (edges P)
  | Modularity _ q loops =>
      1 <= q /\ 1 <= volume_of P loops /\ Forall (fun x => 1 <= fst x <= n) loops
  | _ => True
  end.

(* ---- Sums over the adjacency matrix ---- *)

Lemma looped_edges P loops : looped P loops = with_loops P loops.
Proof. unfold looped; now rewrite append_app, map_list_map. Qed.

Lemma volume_of_edges P loops : volume_of P loops = volume (with_loops P loops).
Proof. unfold volume_of; now rewrite total_sum, looped_edges. Qed.

Lemma adjacency_row n e i (f : Z -> Z) : in_graph n e ->
  sum (fun j => adjacency e i j * f j) (range 1 n) =
  sum (fun '(u, v, w) => (if u =? i then w * f v else 0) + (if v =? i then w * f u else 0)) e.
Proof.
  unfold adjacency; induction 1 as [| [[u v] w] e [U V] _ IH]; cbn [sum]; [now apply sum_zero |].
  rewrite <- IH, <- (sum_pick (fun j => if u =? i then w * f j else 0) 1 n v),
    <- (sum_pick (fun j => if v =? i then w * f j else 0) 1 n u), !sum_add by (apply in_range; lia).
  apply sum_ext; intros j _; destruct (u =? i), (v =? j), (v =? i), (u =? j); cbn [andb]; ring.
Qed.

Lemma adjacency_square n e (f : Z -> Z -> Z) : in_graph n e ->
  square (fun i j => adjacency e i j * f i j) (range 1 n) =
  sum (fun '(u, v, w) => w * f u v + w * f v u) e.
Proof.
  intros E; unfold square; rewrite (sum_ext _ _ _ (fun i _ => adjacency_row n e i (f i) E)).
  rewrite sum_swap; apply sum_ext; intros [[u v] w] [U V]%(proj1 (Forall_forall _ _) E).
  rewrite <- sum_add, (sum_pick (fun i => w * f i v)), (sum_pick (fun i => w * f i u))
    by (apply in_range; lia); easy.
Qed.

Lemma adjacency_volume n e : in_graph n e -> square (adjacency e) (range 1 n) = volume e.
Proof.
  intros E;
    rewrite (square_ext _ (fun i j => adjacency e i j * 1)), adjacency_square by easy || lia.
  unfold volume; rewrite sum_scale; apply sum_ext; intros [[u v] w] _; cbn [snd]; lia.
Qed.

Lemma get_degrees n e i : in_graph n e -> get (degrees e n) i = sum (adjacency e i) (range 1 n).
Proof.
  intros E; rewrite (sum_ext _ (fun j => adjacency e i j * 1)), adjacency_row by easy || lia.
  unfold degrees; erewrite (fold_adds (fun k => get k i)); [now rewrite get_blank |].
  intros k [[u v] w]; rewrite !get_update; destruct (u =? i), (v =? i); lia.
Qed.

Lemma adjacency_comm e i j : adjacency e i j = adjacency e j i.
Proof.
  apply sum_ext; intros [[u v] w] _; rewrite (andb_comm (u =? j)), (andb_comm (v =? j)); lia.
Qed.

Lemma adjacency_simple e i j : simple e -> Forall (fun x => snd x = 1) e ->
  adjacency e i j = 0 \/ adjacency e i j = 1 /\ i <> j /\ In (Z.min i j, Z.max i j) (map fst e).
Proof.
  unfold adjacency; intros [Once Ordered]; induction 1 as [| [[u v] w] e One _ IH]; [now left |].
  cbn in *; apply NoDup_cons_iff in Once as [New Once];
    apply Forall_cons_iff in Ordered as [? Rest].
  specialize (IH Once Rest); set (A := sum _ e) in *; clearbody A.
  destruct ((u =? i) && _) eqn:?, ((v =? i) && _) eqn:?; [lia | | | rewrite !Z.add_0_l; tauto].
  all: replace (Z.min i j, Z.max i j) with (u, v) in * by (f_equal; lia).
  all: destruct IH; [right; repeat split; auto; lia | tauto].
Qed.

Lemma twice_upper (f : Z -> Z -> Z) l : (forall i j, f i j = f j i) ->
  2 * square (fun i j => if i <? j then f i j else 0) l =
  square (fun i j => if i =? j then 0 else f i j) l.
Proof.
  intros Comm; rewrite <- Z.add_diag; unfold square at 2; rewrite sum_swap.
  etransitivity; [apply square_add | apply square_ext]; intros i j _ _; rewrite (Comm j i).
  destruct (Z.ltb_spec i j), (Z.ltb_spec j i), (Z.eqb_spec i j); lia.
Qed.

(* ---- Cuts ---- *)

Definition parted (p : list Z) (i j : Z) : Z := if entry p i =? entry p j then 0 else 1.

Lemma cut_square n e p : in_graph n e ->
  square (fun i j => adjacency e i j * parted p i j) (range 1 n) = 2 * cut e p.
Proof.
  intros E; unfold cut, parted; rewrite adjacency_square, sum_scale by easy.
  apply sum_ext; intros [[u v] w] _; rewrite (Z.eqb_sym (entry p v)); destruct (_ =? _); lia.
Qed.

Lemma cut_scaled c e p : cut (scaled c e) p = c * cut e p.
Proof.
  unfold cut, scaled; rewrite map_list_map, sum_map, sum_scale.
  apply sum_ext; intros [[i j] w] _; destruct (_ =? _); lia.
Qed.

Lemma cut_all_pairs f n e p : (forall i j, f i j = f j i) ->
  2 * cut (all_pairs f n e) p = 2 * cut e p + square (fun i j => f i j * parted p i j) (range 1 n).
Proof.
  intros Comm; unfold all_pairs, one_to; rewrite list_of_range, map_id.
  rewrite (fold_adds (fun e => cut e p)
             (fun i => sum (fun j => if i <? j then f i j * parted p i j else 0) (range 1 n))).
  - rewrite Z.mul_add_distr_l; f_equal; etransitivity; [apply twice_upper | apply square_ext].
    + intros i j; unfold parted; now rewrite Comm, Z.eqb_sym.
    + intros i j _ _; destruct (Z.eqb_spec i j) as [-> |]; [| easy].
      unfold parted; rewrite Z.eqb_refl; lia.
  - intros e' i; apply (fold_adds (fun e => cut e p)); intros e'' j; unfold cut, parted.
    destruct (i <? j); cbn [sum]; [destruct (_ =? _) |]; lia.
Qed.

(* ---- The objectives, each in a form that names no offset or slope ---- *)

Lemma inside_cut e p : inside e p = sum snd e - cut e p.
Proof. unfold inside, cut; induction e as [| [[i j] w] e]; cbn; [| destruct (_ =? _)]; lia. Qed.

Lemma edits_by_pairs n e p : 0 <= n -> in_graph n e -> simple e -> Forall (fun x => snd x = 1) e ->
  2 * square (fun i j => if (i <? j) && xorb (negb (adjacency e i j =? 0)) (entry p i =? entry p j)
                         then 1 else 0) (range 1 n) =
  n * (n - 1) - volume e + 4 * cut e p + square (fun i j => -1 * parted p i j) (range 1 n).
Proof.
  intros N E Simple Ones.
  assert (Pairs : square (fun i j => 1 + if i =? j then -1 else 0) (range 1 n) = n * (n - 1)).
  { unfold square; rewrite (sum_ext _ (fun _ => n - 1)), sum_constant, size_range; try easy.
    intros i I; rewrite <- sum_add, (sum_pick (fun _ => -1)), sum_constant, size_range by easy;
      lia. }
  set (edit i j := if xorb (negb (adjacency e i j =? 0)) (entry p i =? entry p j) then 1 else 0).
  rewrite (square_ext _ (fun i j => if i <? j then edit i j else 0)), twice_upper; cycle 1.
  { intros i j; unfold edit; now rewrite adjacency_comm, (Z.eqb_sym (entry p i)). }
  { intros i j _ _; now destruct (i <? j). }
  replace (_ - _ + 4 * _) with (n * (n - 1) + -1 * volume e + 2 * (2 * cut e p)) by lia.
  rewrite <- Pairs, <- (adjacency_volume n), <- (cut_square n), !square_scale, !square_add by easy.
  apply square_ext; intros i j _ _; unfold edit, parted.
  destruct (adjacency_simple e i j Simple Ones) as [-> | (-> & ? & _)], (Z.eqb_spec i j) as [-> |];
    rewrite ?Z.eqb_refl; try easy; now destruct (entry p i =? _).
Qed.

Lemma modularity_by_pairs n e p a b : in_graph n e ->
  let k i := sum (adjacency e i) (range 1 n) in
  square (fun i j => if entry p i =? entry p j then b * adjacency e i j - a * k i * k j else 0)
    (range 1 n) =
  b * volume e + - a * (volume e * volume e) + - b * (2 * cut e p) +
  -1 * square (fun i j => - a * k i * k j * parted p i j) (range 1 n).
Proof.
  intros E k; rewrite <- (cut_square n), <- (adjacency_volume n) by easy.
  change (square (adjacency e) _ * _) with (sum k (range 1 n) * sum k (range 1 n)).
  rewrite square_product, !square_scale, !square_add.
  apply square_ext; intros i j _ _; unfold parted; destruct (_ =? _); ring.
Qed.

Lemma cut_with_loops P loops p : cut (with_loops P loops) p = cut (edges P) p.
Proof.
  unfold cut, with_loops; rewrite sum_app, sum_map, sum_zero; [easy |].
  intros [i w] _; now rewrite Z.eqb_refl.
Qed.

(* ---- The reduction ---- *)

Theorem reduce_score (P : problem) n p : well_formed P n -> simple (edges P) ->
  suits P n (goal P) -> score P p = score_at (reduce P n) (cut (new_edges (reduce P n)) p).
Proof.
  intros [N _ _ E] Simple; unfold score, score_at, reduce; rewrite vertices_range, N.
  destruct (goal P) as [| | | | a b loops]; cbn [new_edges offset slope suits]; intros Suits.
  - lia.
  - rewrite cut_scaled; lia.
  - rewrite inside_cut, total_sum; lia.
  - pose proof (edits_by_pairs n _ p ltac:(unfold size in N; lia) E Simple Suits) as Edits.
    set (e := all_pairs _ _ _); eassert (Cut : 2 * cut e p = _) by now apply cut_all_pairs.
    rewrite cut_scaled in Cut; rewrite total_sum; unfold square, volume in *.
    Z.div_mod_to_equations; lia.
  - assert (L : in_graph n (with_loops P loops)).
    { apply Forall_app; split; [apply Forall_map | easy].
      eapply Forall_impl; [| apply Suits]; now intros [i w]. }
    etransitivity; [apply (modularity_by_pairs n _ p a _ L) |].
    set (e := all_pairs _ _ _); eassert (Cut : 2 * cut e p = _) by (apply cut_all_pairs; lia).
    rewrite looped_edges in Cut.
    erewrite square_ext in Cut by (intros; rewrite 2 get_degrees by exact L; reflexivity).
    rewrite cut_scaled in Cut; rewrite cut_with_loops; rewrite volume_of_edges in *; lia.
Qed.

Lemma reduce_slope P n : if maximised P then slope (reduce P n) < 0 else 0 < slope (reduce P n).
Proof. unfold maximised, reduce; now destruct (goal P). Qed.

Lemma reduce_in_graph (P : problem) n : in_graph n (edges P) -> in_graph n (new_edges (reduce P n)).
Proof.
  intros E; assert (Scaled : forall c, in_graph n (scaled c (edges P))).
  { intros c; unfold scaled; rewrite map_list_map; apply Forall_map.
    eapply Forall_impl; [| exact E]; now intros [[i j] w]. }
  assert (Pairs : forall f e, in_graph n e -> in_graph n (all_pairs f n e)).
  { intros f; unfold all_pairs, one_to; rewrite list_of_range, map_id.
    apply fold_keeps; intros e i I%in_range; apply fold_keeps; intros e' j J%in_range ?.
    destruct (i <? j); [constructor; [lia |] |]; easy. }
  unfold reduce; destruct (goal P); cbn [new_edges]; auto.
Qed.
