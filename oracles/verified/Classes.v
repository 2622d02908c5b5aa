(* The path to a leaf, and the smaller problem that it leaves: the vertices that the path puts
   together form classes, and a partition that follows the path is a grouping of the classes. *)
From Gpbound Require Import Sums Table Groups.

Definition one_to : Z -> list Z := list_of (fun v => v).

(* A problem, with what the checker looks up often. *)
Record instance := { stated : problem; order : Z; vertex_weight : table Z; full : bool }.

Definition instance_of (P : problem) (n : Z) : instance :=
  let a := table_of (weights P) n in
  Build_instance P n a (total (get a) (one_to n) =? K P * W P).

Record well_formed (P : problem) (n : Z) : Prop := {
  counted : size (weights P) = n;
  has_group : 1 <= K P;
  weights_nonnegative : Forall (fun a => 0 <= a) (weights P);
  ends_in_range : Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n) (edges P) }.

Lemma entry_weight P n v : well_formed P n -> 0 <= entry (weights P) v.
Proof. intros [_ _ A _]; apply entry_all; [easy | now apply Forall_forall]. Qed.

(* ---- Paths ---- *)

(* A path does not list the same demand twice, so a leaf's cost does not grow with its depth.
   [asked] marks (i, j) for a pair together and (j, i) for one apart, where i < j. *)
Record path := { together : list (Z * Z); apart : list (Z * Z); asked : table (table bool) }.

Definition root (n : Z) : path := Build_path [] [] (blank_matrix false n).

Definition put_together (i j : Z) (r : path) : path :=
  if get (get (asked r) i) j then r
  else Build_path ((i, j) :: together r) (apart r) (mark i j (asked r)).

Definition put_apart (i j : Z) (r : path) : path :=
  if get (get (asked r) j) i then r
  else Build_path (together r) ((i, j) :: apart r) (mark j i (asked r)).

Definition follows (n : Z) (g : Z -> Z) (r : path) : Prop :=
  Forall (fun '(i, j) => 1 <= i <= n /\ 1 <= j <= n /\ g i = g j) (together r) /\
  Forall (fun '(i, j) => 1 <= i <= n /\ 1 <= j <= n /\ g i <> g j) (apart r).

Lemma follows_split n g r i j : 1 <= i <= n -> 1 <= j <= n -> follows n g r ->
  follows n g (put_together i j r) \/ follows n g (put_apart i j r).
Proof.
  intros I J [T A]; unfold put_together, put_apart, follows.
  destruct (Z.eq_dec (g i) (g j)); [left | right]; destruct (get _ _); cbn; auto.
Qed.

(* ---- Classes ---- *)

(* Takes m classes and the class of each vertex. The later class joins the earlier one and those
   after it move down, so the classes stay in the order of their least vertices. *)
Definition merge (numbering : Z * table Z) (pair : Z * Z) : Z * table Z :=
  let '(m, class) := numbering in
  let earlier := Z.min (get class (fst pair)) (get class (snd pair)) in
  let later := Z.max (get class (fst pair)) (get class (snd pair)) in
  if earlier =? later then numbering
  else (m - 1, map_table (fun P => if P <? later then P else if P =? later then earlier else P - 1)
                 class).

Record contraction := {
  classes : Z; class_of : table Z; class_weight : table Z; separated : table (table bool) }.

Definition contract (I : instance) (r : path) : contraction :=
  let n := order I in
  let '(m, class) := fold_left merge (together r) (n, table_of (one_to n) n) in
  let add_vertex a v := update (get class v) (fun s => s + get (vertex_weight I) v) a in
  let add_pair t '(i, j) := mark (get class i) (get class j) (mark (get class j) (get class i) t) in
  {| classes := m; class_of := class;
     class_weight := fold_left add_vertex (one_to n) (blank 0 m);
     separated := fold_left add_pair (apart r) (blank_matrix false m) |}.

(* h gives each class the group that g gives its vertices. *)
Definition agrees (K n : Z) (g h : Z -> Z) (m : Z) (class : table Z) : Prop :=
  0 <= m /\ (forall P, 0 <= h P < K) /\
  forall v, 1 <= v <= n -> 1 <= get class v <= m /\ h (get class v) = g v.

Lemma merges_agree K n g l :
  Forall (fun '(i, j) => 1 <= i <= n /\ 1 <= j <= n /\ g i = g j) l ->
  forall m class h, agrees K n g h m class ->
  let '(m, class) := fold_left merge l (m, class) in exists h, agrees K n g h m class.
Proof.
  induction 1 as [| [i j] l (I & J & Same) _ IH]; intros m class h A; [now exists h |].
  cbn [fold_left merge fst snd]; destruct (Z.eqb_spec (Z.min (get class i) (get class j))
                                                       (Z.max (get class i) (get class j))).
  { now apply (IH _ _ h). }
  destruct A as (M & N & A); destruct (A i I) as [Ri Hi], (A j J) as [Rj Hj].
  set (earlier := Z.min _ _) in *; set (later := Z.max _ _) in *.
  assert (E : h earlier = h later).
  { subst earlier later; apply Z.min_case; apply Z.max_case; congruence. }
  assert (O : 1 <= earlier < later /\ later <= m) by lia; clearbody earlier later.
  apply (IH _ _ (fun P => h (if P <? later then P else P + 1))); split; [lia |]; split; [easy |].
  intros v [R <-]%A; rewrite get_map; clear - E O R.
  destruct (get class v <? later) eqn:Before; [rewrite Before; lia |].
  destruct (Z.eqb_spec (get class v) later) as [-> |].
  - replace (earlier <? later) with true; lia.
  - replace (_ - 1 <? later) with false by lia; rewrite Z.sub_add; lia.
Qed.

Lemma get_shares (key f : Z -> Z) l P : forall t,
  get (fold_left (fun a v => update (key v) (fun s => s + f v) a) l t) P =
  get t P + share key f l P.
Proof.
  unfold share; induction l as [| v l IH]; intros t; cbn; [lia |].
  rewrite IH, get_update; destruct (_ =? _); lia.
Qed.

Theorem contract_sound P n p r : well_formed P n -> feasible P p -> follows n (entry p) r ->
  let c := contract (instance_of P n) r in
  exists h, agrees (K P) n (entry p) h (classes c) (class_of c) /\
    grouping (K P) (W P) (classes c) (get (class_weight c)) h /\
    (forall Q R, get (get (separated c) R) Q = true -> h Q <> h R) /\
    (full (instance_of P n) = true -> sum (get (class_weight c)) (range 1 (classes c)) = K P * W P).
Proof.
  intros WF (_ & Numbers & Loads) [Together Apart].
  unfold contract; cbn [order vertex_weight full instance_of]; unfold one_to.
  rewrite list_of_range, map_id.
  lapply (merges_agree (K P) n _ _ Together n (table_of (range 1 n) n) (entry p)); cycle 1.
  { destruct WF as [<- ? _ _]; split; [unfold size; lia |]; split; intros.
    - apply (entry_all (fun k => 0 <= k < K P)); [lia | easy].
    - now rewrite get_table_of, entry_range. }
  destruct (fold_left merge _ _) as [m class]; intros [h A]; exists h.
  cbn [classes class_of class_weight separated]; split; [easy |]; destruct A as (M & N & A).
  set (a := get (table_of (weights P) n)); set (b := get (fold_left _ (range 1 n) _)).
  assert (B : forall Q, b Q = share (get class) a (range 1 n) Q)
    by (intros; unfold b; now rewrite (get_shares (get class) a), get_blank).
  assert (Weigh : forall f, sum (fun Q => f Q * b Q) (range 1 m) =
                            sum (fun v => f (get class v) * a v) (range 1 n)).
  { intros f; rewrite <- (regroup (get class) a f (range 1 n) 1 m);
      [apply sum_ext; intros; now rewrite B |].
    intros v V%in_range; apply in_range; specialize (A v); lia. }
  split; [split | split].
  - easy.
  - intros Q _; rewrite B; apply share_nonnegative; intros v V%in_range.
    unfold a; rewrite get_table_of by lia; now apply (entry_weight P n).
  - intros k Hk; rewrite <- (Loads k Hk); apply Z.eq_le_incl.
    transitivity (sum (fun Q => (if h Q =? k then 1 else 0) * b Q) (range 1 m)).
    { apply sum_ext; intros Q _; destruct (_ =? _); lia. }
    unfold load; rewrite Weigh, vertices_range, (counted _ _ WF); apply sum_ext;
      intros v V%in_range.
    unfold a; rewrite get_table_of by lia; destruct (A v) as [_ ->]; [| destruct (_ =? _)]; lia.
  - intros Q R; clear - Apart A; induction (apart r) as [| [i j] l IH] using rev_ind.
    + cbn [fold_left]; unfold blank_matrix; now rewrite !get_blank.
    + apply Forall_app in Apart as [Rest (I & J & Differ)%Forall_inv].
      rewrite fold_left_app; cbn [fold_left];
        rewrite !get_mark, !orb_true_iff, !andb_true_iff, !Z.eqb_eq.
      destruct (A i I), (A j J); intros [[<- <-] | [[<- <-] | E]]; auto; congruence.
  - rewrite total_sum; intros <-%Z.eqb_eq.
    rewrite (sum_ext b (fun Q => 1 * b Q)), Weigh by lia; apply sum_ext; lia.
Qed.
