(* The partition that a file gives, with its score. *)
From Gpbound Require Import Reader Table Groups Classes Objectives Constraints.

(* Adds the vertices to their groups in turn, and names the line of the first that does not fit. *)
Definition weigh_groups (n : Z) (room : Z -> Z) (weight group lines : table Z) : reader (table Z) :=
  for_each n (blank 0 n) (fun v loads =>
    let load := get loads (get group v) + get weight v in
    insist (load <=? room (get group v)) (fun _ name =>
      Build_fault false (get lines v) name "a group must not weigh more than the capacity" None) ;;
    ret (set (get group v) load loads)).

Definition capacity_of (P : problem) : Z -> Z :=
  match capacities P with
  | Some l => let t := table_of l (K P) in fun k => get t (k + 1)
  | None => fun _ => W P
  end.

Definition test_constraints (P : problem) (group : table Z) : reader unit :=
  let joined x := get group (fst x) =? get group (snd x) in
  require (forallb (fun x => get group (fst x) =? snd x) (items_of (fixed P)))
    "a fixed vertex must be in its group" ;;
  require (forallb joined (items_of (together P))) "a pair that is together must share a group" ;;
  require (forallb (fun x => negb (joined x)) (items_of (apart P)))
    "a pair that is apart must not share a group".

Definition cut_of (e : list edge) (group : table Z) : Z :=
  total (fun '(i, j, w) => if get group i =? get group j then 0 else w) e.

Definition read_partition (P : problem) (n : Z) (R : reduction) : reader (option (list Z * Z)) :=
  p <- count ;; require ((p =? 0) || (p =? n)) "the count must be n or 0" ;;
  if p =? 0 then ret None else
  l <- items n (fun _ => k <- group_number (K P) ;; here <- position ;; ret (k, line here)) ;;
  let group := table_of (map_list fst l) n in
  weigh_groups n (capacity_of P) (table_of (weights P) n) group (table_of (map_list snd l) n) ;;
  test_constraints P group ;;
  after (if maximised P then "lower" else "upper") (
    C <- number ;;
    require (C =? score_at R (cut_of (new_edges R) group))
      match goal P with
      | MinCut => "the value must equal the partition's cut"
      | _ => "the value must be the partition's"
      end ;;
    ret (Some (map_list fst l, C))).

(* ---- It is feasible, and has that score ---- *)

Lemma weigh_groups_fit P n room p lines : well_formed P n -> 1 <= n ->
  yields (weigh_groups n room (table_of (weights P) n) (table_of p n) lines)
    (fun u _ => u = [] /\ (exists k, 0 <= room k) /\ forall k, load P p k <= Z.max 0 (room k)).
Proof.
  intros WF N; set (a := entry (weights P)).
  apply (yields_for (fun i u loads => u = [] /\ (1 <= i -> exists k, 0 <= room k) /\ forall k,
           get loads k = share (entry p) a (range 1 i) k /\ 0 <= get loads k <= Z.max 0 (room k))).
  - do 2 (split; [easy |]); intros; rewrite get_blank; split; easy || lia.
  - intros i u loads R (-> & _ & L); read; split; [easy |].
    rewrite !get_table_of in * by lia; pose proof (entry_weight P n (i + 1) WF).
    split; [exists (entry p (i + 1)); destruct (L (entry p (i + 1))); lia |]; intros k.
    unfold set, share; rewrite get_update, sum_range_next by lia.
    destruct (L k) as [E Fit]; fold (share (entry p) a (range 1 i) k); rewrite <- E; unfold a.
    destruct (Z.eqb_spec (entry p (i + 1)) k) as [<- |]; lia.
  - rewrite Z.max_r by lia; intros u loads (-> & ? & L); do 2 (split; [auto |]); intros k.
    destruct (L k) as [-> Fit]; unfold load; rewrite vertices_range, (counted _ _ WF); apply Fit.
Qed.

Lemma within_capacities P n p k : well_posed P n -> 0 <= k < K P ->
  (exists k, 0 <= capacity_of P k) -> load P p k <= Z.max 0 (capacity_of P k) ->
  load P p k <= W P /\ forall l, capacities P = Some l -> load P p k <= entry l (k + 1).
Proof.
  intros Posed Hk [k' Room]; unfold capacity_of in *; destruct (capacities P) as [l |] eqn:C.
  - destruct (capacities_within _ _ Posed l C) as [Size All]; rewrite get_table_of by lia.
    assert (0 <= entry l (k + 1) <= W P)
      by (apply (proj1 (Forall_nth _ _) All); unfold size in *; lia).
    split; [| intros ? [= <-]]; lia.
  - split; [lia | easy].
Qed.

Lemma test_constraints_hold P n p : well_posed P n ->
  yields (test_constraints P (table_of p n)) (fun u _ => u = [] /\
    Forall (fun '(v, k) => entry p v = k) (items_of (fixed P)) /\
    Forall (fun '(i, j) => entry p i = entry p j) (items_of (together P)) /\
    Forall (fun '(i, j) => entry p i <> entry p j) (items_of (apart P))).
Proof.
  intros [_ _ _ _ _ _ F T A]; unfold test_constraints, both_in in *; read.
  rewrite !Forall_forall, forallb_forall in *; repeat split; intros [i j] I;
    [apply F in I as Range; apply H in I | apply T in I as Range; apply H0 in I
    | apply A in I as Range; apply H1 in I]; cbn [fst snd] in *; rewrite !get_table_of in I; lia.
Qed.

Theorem read_partition_spells P n : well_posed P n ->
  yields (read_partition P n (reduce P n)) (fun u partition =>
    match partition with
    | Some (p, C) =>
        u = map Number (size p :: p) ++ field (if maximised P then "lower" else "upper") [C] /\
        feasible P p /\ score P p = C
    | None => u = [Number 0]
    end).
Proof.
  intros Posed; pose proof (graph_formed _ _ Posed) as WF; unfold read_partition; read.
  destruct (Z.eqb_spec z 0) as [-> |]; read; [easy |]; assert (z = n) as -> by lia.
  apply (yields_items (fun x => [Number (fst x)]) (fun x => 0 <= fst x < K P));
    [intros; read; split; [easy | cbn; lia] |].
  intros l Size L; read; rewrite map_list_map.
  assert (N : size (map fst l) = n) by (unfold size in *; rewrite map_length; lia).
  eapply yields_weaken; [apply weigh_groups_fit; [easy | lia] |]; intros u _ (-> & Room & Fit);
    read.
  apply (yields_weaken _ _ _ (test_constraints_hold _ _ _ Posed)); intros u _ [-> Met]; read.
  pose proof (fun k Hk => within_capacities P n _ k Posed Hk Room (Fit k)) as Within.
  split; [| split].
  - now rewrite flat_map_one, N, <- (map_map fst Number).
  - split; [| split; [intros; now apply Within | easy]].
    split; [now rewrite (counted _ _ WF) |]; split; [| apply Within].
    now apply Forall_forall, Forall_map.
  - rewrite (reduce_score P n) by apply Posed; apply Z.eqb_eq in H1 as ->; f_equal.
    pose proof (reduce_in_graph P n (ends_in_range _ _ WF)) as Ends.
    unfold cut_of; rewrite total_sum; apply sum_ext; intros [[i j] w] E.
    apply (proj1 (Forall_forall _ _) Ends) in E; now rewrite !get_table_of.
Qed.
