(* The constraints as extra vertices and as decisions above the tree. A feasible partition, with
   each extra vertex put in its group, fits the reduced graph and follows those decisions. *)
From Gpbound Require Import Sums Table Classes Objectives.

Definition extras (P : problem) : Z := match capacities P with Some _ => K P | None => 0 end.

(* Vertex n + 1 + k weighs what the capacity of group k lacks of W. *)
Definition reduced (P : problem) (e : list edge) : graph :=
  Build_graph (K P) (W P)
    (append (weights P) (map_list (fun c => W P - c) (items_of (capacities P)))) e.

(* Takes the representative of each group so far, which is 0 if it has none. *)
Definition pin (s : table Z * path) (x : Z * Z) : table Z * path :=
  let '((chosen, r), (v, k)) := (s, x) in
  if get chosen k =? 0 then (set k v chosen, put_representative v r)
  else (chosen, put_together v (get chosen k) r).

Definition decisions (P : problem) (n : Z) : path :=
  let pins := append (list_of (fun k => (n + k, k - 1)) (extras P)) (items_of (fixed P)) in
  let r := snd (fold_left pin pins (blank 0 (n + extras P), root (n + extras P))) in
  let r := fold_left (fun r '(i, j) => put_together i j r) (items_of (together P)) r in
  fold_left (fun r '(i, j) => put_apart i j r) (items_of (apart P)) r.

(* ---- The rules of the format that the proof relies on ---- *)

Definition both_in (n : Z) (x : Z * Z) : Prop := 1 <= fst x <= n /\ 1 <= snd x <= n.

Record well_posed (P : problem) (n : Z) : Prop := {
  graph_formed : well_formed P n;
  has_vertex : 1 <= n;
  unit_positive : 1 <= U P;
  edges_simple : simple (edges P);
  goal_suits : suits P n (goal P);
  capacities_within : forall l, capacities P = Some l ->
                      size l = K P /\ Forall (fun c => 0 <= c <= W P) l;
  fixed_within : Forall (fun x => 1 <= fst x <= n) (items_of (fixed P));
  together_within : Forall (both_in n) (items_of (together P));
  apart_within : Forall (both_in n) (items_of (apart P)) }.

(* ---- Lists ---- *)

Lemma size_app {A} (l l' : list A) : size (l ++ l') = size l + size l'.
Proof. unfold size; rewrite app_length; lia. Qed.

Lemma entry_first l l' v : 1 <= v <= size l -> entry (l ++ l') v = entry l v.
Proof. unfold entry, size; intros; apply app_nth1; lia. Qed.

Lemma entry_second l l' v : 1 <= v -> entry (l ++ l') (size l + v) = entry l' v.
Proof. unfold entry, size; intros; rewrite app_nth2 by lia; f_equal; lia. Qed.

Lemma entry_map f l v : 1 <= v <= size l -> entry (map f l) v = f (entry l v).
Proof.
  unfold entry, size; intros; rewrite <- (map_nth f); apply nth_indep; rewrite map_length; lia.
Qed.

Lemma entry_range x v : 1 <= v <= x -> entry (range 0 x) v = v - 1.
Proof.
  unfold entry, range; intros; rewrite (map_nth Z.of_nat _ 0%nat), seq_nth; lia.
Qed.

Lemma sum_range_add (f : Z -> Z) n x : 0 <= n -> 0 <= x ->
  sum f (range 1 (n + x)) = sum f (range 1 n) + sum (fun v => f (n + v)) (range 1 x).
Proof.
  intros N; revert x; apply natlike_ind; [now rewrite !Z.add_0_r |].
  intros x X IH; unfold Z.succ; rewrite Z.add_assoc, !sum_range_next, IH by lia.
  rewrite (Z.add_assoc n); lia.
Qed.

(* ---- Pins ---- *)

Lemma pins_followed n g l : Forall (fun '(v, k) => 1 <= v <= n /\ g v = k) l ->
  follows n g (snd (fold_left pin l (blank 0 n, root n))).
Proof.
  rewrite Forall_forall; intros Pins.
  apply (fold_keeps (fun s => follows n g (snd s) /\
           (forall k, get (fst s) k <> 0 -> g (get (fst s) k) = k) /\
           forall u, In u (representatives (snd s)) -> get (fst s) (g u) = u)); cycle 1.
  { split; [apply follows_root |]; split; [intros k; cbn [fst]; now rewrite get_blank | easy]. }
  intros [chosen r] [v k] [V <-]%Pins (F & Own & Chosen); cbn [pin fst snd] in *.
  destruct (Z.eqb_spec (get chosen (g v)) 0); cbn [fst snd].
  - destruct F as (? & ? & Distinct).
    assert (New : forall u, In u (representatives r) -> g v <> g u).
    { intros u I E; specialize (Chosen u I); destruct (Distinct u I); rewrite <- E in Chosen; lia. }
    split; [split; [| split]; try easy | unfold set; split].
    + intros u [<- | I]; (split; [easy || now apply Distinct |]); intros u' [<- | I'] E;
        [easy | now apply New in E | now symmetry in E; apply New in E | now apply Distinct].
    + intros k; rewrite get_update; destruct (Z.eqb_spec (g v) k); auto.
    + intros u [<- | I]; rewrite get_update; [now rewrite Z.eqb_refl |].
      destruct (Z.eqb_spec (g v) (g u)) as [[]%(New u I) |]; auto.
  - split; [apply follows_together; [symmetry |]; auto |]; split; [easy |].
    unfold put_together; destruct (_ =? _); [| destruct (_ <? _)]; easy.
Qed.

(* ---- The partition with its extra vertices ---- *)

Section Extended.
  Context (P : problem) (n : Z) (e : list edge).
  Hypotheses (Posed : well_posed P n) (Ends : in_graph n e).

  Lemma size_capacities : size (items_of (capacities P)) = extras P.
  Proof. unfold extras; destruct (capacities P) eqn:C; [now apply Posed | easy]. Qed.

  Lemma extras_range : 0 <= extras P <= K P.
  Proof.
    pose proof (has_group _ _ (graph_formed _ _ Posed)).
    unfold extras; destruct (capacities P); lia.
  Qed.

  Lemma reduced_formed : well_formed (reduced P e) (n + extras P).
  Proof.
    destruct (graph_formed _ _ Posed) as [N ? A _]; pose proof extras_range.
    split; cbn [reduced weights K edges]; rewrite ?append_app, ?map_list_map; try easy.
    - rewrite size_app, N, <- size_capacities; unfold size; now rewrite map_length.
    - apply Forall_app; split; [easy | apply Forall_map].
      destruct (capacities P) eqn:C; [| constructor].
      eapply Forall_impl; [| now apply Posed]; cbn; lia.
    - eapply Forall_impl; [| exact Ends]; intros [[i j] w]; lia.
  Qed.

  Context (p : list Z).
  Hypothesis Feasible : feasible P p.
  Definition extended : list Z := p ++ range 0 (extras P).

  Lemma size_partition : size p = n.
  Proof. destruct Feasible as [[-> _] _]; apply Posed. Qed.

  Lemma entry_own v : 1 <= v <= n -> entry extended v = entry p v.
  Proof. intros; apply entry_first; now rewrite size_partition. Qed.

  Lemma entry_extra k : 1 <= k <= extras P -> entry extended (n + k) = k - 1.
  Proof. intros; unfold extended; now rewrite <- size_partition, entry_second, entry_range. Qed.

  Lemma extended_cut : cut e extended = cut e p.
  Proof.
    apply sum_ext; intros [[i j] w] [I J]%(proj1 (Forall_forall _ _) Ends); now rewrite !entry_own.
  Qed.

  Lemma extended_load k : load (reduced P e) extended k = load P p k +
    sum (fun v => if k + 1 =? v then W P - entry (items_of (capacities P)) v else 0)
      (range 1 (extras P)).
  Proof.
    pose proof extras_range; pose proof (has_vertex _ _ Posed).
    pose proof (counted _ _ (graph_formed _ _ Posed)) as N.
    unfold load; rewrite !vertices_range, (counted _ _ reduced_formed), N, sum_range_add by lia.
    cbn [reduced weights]; rewrite append_app, map_list_map.
    f_equal; apply sum_ext; intros v V%in_range; [now rewrite entry_own, entry_first by lia |].
    rewrite entry_extra, <- N, entry_second, entry_map by (rewrite ?size_capacities; lia).
    now replace (v - 1 =? k) with (k + 1 =? v) by lia.
  Qed.

  Theorem extended_fits : fits (reduced P e) extended.
  Proof.
    pose proof extras_range; destruct Feasible as ((_ & Numbers & Loads) & Own & _).
    split; [| split]; cbn [reduced K W].
    - unfold extended;
      now rewrite (counted _ _ reduced_formed), size_app, size_partition, size_range.
    - intros k [| I%in_range]%in_app_iff; [auto | lia].
    - intros k Hk; rewrite extended_load; unfold extras; destruct (capacities P) as [l |];
        cbn [items_of].
      + rewrite (sum_pick (fun v => W P - entry l v)) by (apply in_range; lia).
        specialize (Own l k eq_refl Hk); lia.
      + specialize (Loads k Hk); cbn; lia.
  Qed.

  Theorem extended_follows : follows (n + extras P) (entry extended) (decisions P n).
  Proof.
    pose proof extras_range; destruct Posed as [_ N _ _ _ _ F T A].
    destruct Feasible as (_ & _ & Fixed & Together & Apart); rewrite Forall_forall in *.
    unfold decisions; cbv zeta; set (I := follows _ _).
    apply (fold_keeps I); [| apply (fold_keeps I); [| apply pins_followed]]; subst I.
    - intros r [i j] I; destruct (A _ I); cbn [fst snd] in *; apply follows_apart; try lia.
      rewrite !entry_own by easy; apply (Apart _ I).
    - intros r [i j] I; destruct (T _ I); apply follows_together.
      rewrite !entry_own by easy; apply (Together _ I).
    - rewrite append_app, list_of_range, Forall_app, Forall_map, !Forall_forall; split.
      + intros k I%in_range; rewrite entry_extra; lia.
      + intros [v k] I; specialize (F _ I); cbn [fst] in F; rewrite entry_own, (Fixed _ I); lia.
  Qed.
End Extended.
