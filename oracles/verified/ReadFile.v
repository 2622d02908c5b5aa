(* The whole file: the problem, the tree, the bounds and the partition. *)
From Gpbound Require Import Reader Table Groups Classes Limits ReadTree.

Definition read_weights (limited : bool) (n : Z) : reader (list Z) :=
  items n (fun v =>
    a <- number ;; require (0 <=? a) "a vertex weight must not be negative" ;;
    insist (negb limited || (v <=? most_vertices)) (fun here name =>
      Build_fault true (line here) name "more vertices than the limit of" (Some most_vertices)) ;;
    ret a).

Definition read_edges (n m : Z) : reader (list (Z * Z * Z)) :=
  s <- for_each m ([], blank_matrix false n) (fun _ s =>
    i <- vertex n ;; j <- vertex n ;; require (i <? j) "an edge i j must have i < j" ;;
    w <- number ;;
    require (negb (get (get (snd s) i) j)) "a pair of vertices must appear at most once" ;;
    ret ((i, j, w) :: fst s, mark i j (snd s))) ;;
  ret (reverse (fst s)).

Record header := { format : Z; indexed : instance; edge_unit : Z }.

Definition read_header (limited : bool) : reader header :=
  v <- after "gpbound-certificate"
         (v <- count ;; require ((1 <=? v) && (v <=? 3)) "the format must be 1, 2 or 3" ;; ret v) ;;
  n <- after "vertices"
         (n <- count ;; require (1 <=? n) "there must be at least one vertex" ;; ret n) ;;
  K <- after "groups" at_least_one ;;
  W <- after "capacity" number ;;
  a <- after "weights" (read_weights limited n) ;;
  U <- after "unit" at_least_one ;;
  e <- after "edges" (m <- count ;; read_edges n m) ;;
  ret (Build_header v (instance_of (Build_problem K W a e) n) U).

(* Adds the vertices to their groups in turn, and names the line of the first that does not fit. *)
Definition weigh_groups (I : instance) (group lines : table Z) : reader (table Z) :=
  for_each (order I) (blank 0 (order I)) (fun v loads =>
    let load := get loads (get group v) + get (vertex_weight I) v in
    insist (load <=? W (stated I)) (fun _ name =>
      Build_fault false (get lines v) name "a group must not weigh more than the capacity" None) ;;
    ret (set (get group v) load loads)).

Definition cut_of (P : problem) (group : table Z) : Z :=
  total (fun '(i, j, w) => if get group i =? get group j then 0 else w) (edges P).

Definition read_partition (I : instance) : reader (option (list Z * Z)) :=
  let n := order I in
  p <- count ;; require ((p =? 0) || (p =? n)) "the count must be n or 0" ;;
  if p =? 0 then ret None else
  l <- items n (fun _ =>
         k <- number ;; require (0 <=? k) "a group number must not be negative" ;;
         require (k <? K (stated I)) "a group number must be below K" ;;
         here <- position ;; ret (k, line here)) ;;
  let group := table_of (map_list fst l) n in
  weigh_groups I group (table_of (map_list snd l) n) ;;
  C <- after "upper" (C <- number ;;
         require (C =? cut_of (stated I) group) "the value must equal the partition's cut" ;;
         ret C) ;;
  ret (Some (map_list fst l, C)).

Definition too_weak (format : Z) (lower_line : Z) (w : weakest) : fault :=
  if format =? 3
  then Build_fault false lower_line "lower"
         "the value must be at most ceil(B / D) of the leaf at line" (Some (its_line w))
  else Build_fault false lower_line "lower" "the value must be at most ceil(B / D)" None.

Definition read_file (limited : bool) : reader claim :=
  h <- read_header limited ;;
  s <- read_tree limited (format h) (indexed h) ;;
  L <- after "lower" number ;;
  at_lower <- position ;;
  partition <- after "partition" (read_partition (indexed h)) ;;
  after "end" end_of_file ;;
  w <- evaluate limited (indexed h) s ;;
  insist (L <=? least (fst w)) (fun _ _ => too_weak (format h) (line at_lower) (fst w)) ;;
  ret (Build_claim (stated (indexed h)) (edge_unit h) L partition).

(* ---- The tokens state the claim, and it holds ---- *)

Lemma flat_map_one {A B} (f : A -> B) l : flat_map (fun x => [f x]) l = map f l.
Proof. induction l; cbn; congruence. Qed.

Lemma read_edges_spells n m : 0 <= m ->
  yields (read_edges n m) (fun u e =>
    u = map Number (flat_map (fun '(i, j, w) => [i; j; w]) e) /\ size e = m /\
    Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n) e).
Proof.
  intros M; unfold read_edges; read.
  apply (yields_for (fun k u s => let e := rev (fst s) in
    u = map Number (flat_map (fun '(i, j, w) => [i; j; w]) e) /\ size e = k /\
    Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n) e)).
  - cbn; auto.
  - intros k u s _ (-> & <- & E); read; cbn [fst rev].
    rewrite flat_map_app, map_app, size_snoc, Forall_app; repeat split; auto.
    repeat constructor; lia.
  - intros u s (-> & ? & ?); read; rewrite app_nil_r, reverse_rev; repeat split; easy || lia.
Qed.

Lemma read_header_spells limited :
  yields (read_header limited) (fun u h => exists P n,
    indexed h = instance_of P n /\ well_formed P n /\ 1 <= edge_unit h /\
    u = opening (format h) P (edge_unit h)).
Proof.
  unfold read_header; read.
  apply (yields_items (fun a => [Number a]) (fun a => 0 <= a));
    [intros; read; split; easy || lia |].
  intros a Size A; read.
  eapply yields_weaken; [apply read_edges_spells; lia |]; intros u e (-> & <- & E); read.
  assert (N : size a = z0) by lia.
  eexists _, _; split; [reflexivity |]; split; [split; cbn; easy || lia |]; split; [cbn; lia |].
  unfold opening, field; cbn [format edge_unit K W weights edges app map].
  now rewrite flat_map_one, N, !app_nil_r.
Qed.

Lemma weigh_groups_fit P n p lines : well_formed P n -> 1 <= n ->
  yields (weigh_groups (instance_of P n) (table_of p n) lines)
    (fun u _ => u = [] /\ forall k, load P p k <= W P).
Proof.
  intros WF N; set (a := entry (weights P)).
  apply (yields_for (fun i u loads => u = [] /\ forall k,
           get loads k = share (entry p) a (range 1 i) k /\ (1 <= i -> get loads k <= W P))).
  - split; [easy |]; intros; now rewrite get_blank.
  - intros i u loads R [-> L]; read; split; [easy |]; intros k.
    cbn [instance_of vertex_weight stated] in *; unfold set; rewrite get_update.
    rewrite !get_table_of in * by lia; unfold share; rewrite sum_range_next by lia.
    destruct (L k) as [E Fit]; fold (share (entry p) a (range 1 i) k); rewrite <- E;
      fold a in H |- *.
    destruct (Z.eqb_spec (entry p (i + 1)) k) as [<- |]; [lia |]; split; [lia |]; intros _.
    destruct (Z.eq_dec i 0) as [-> |]; [| lia].
    destruct (L (entry p (0 + 1))) as [Empty _]; cbn in E, Empty.
    pose proof (entry_weight P n (0 + 1) WF); fold a in H0; lia.
  - cbn [order instance_of]; intros u loads [-> L]; split; [easy |]; intros k.
    rewrite Z.max_r in L by lia; destruct (L k) as [-> Fit].
    unfold load; rewrite vertices_range, (counted _ _ WF); now apply Fit.
Qed.

Lemma read_partition_spells P n : well_formed P n ->
  yields (read_partition (instance_of P n)) (fun u partition =>
    match partition with
    | Some (p, C) =>
        u = map Number (size p :: p) ++ field "upper" [C] /\ feasible P p /\ cut P p = C
    | None => u = [Number 0]
    end).
Proof.
  intros WF; unfold read_partition; cbn [order stated instance_of]; read.
  destruct (Z.eqb_spec z 0) as [-> |]; read; [easy |]; assert (z = n) as -> by lia.
  apply (yields_items (fun x => [Number (fst x)]) (fun x => 0 <= fst x < K P));
    [intros; read; split; [easy | cbn; lia] |].
  intros l Size L; read; rewrite map_list_map.
  assert (N : size (map fst l) = n) by (unfold size in *; rewrite map_length; lia).
  eapply yields_weaken; [apply weigh_groups_fit; [easy | lia] |]; intros u _ [-> Fit]; read.
  split; [| split].
  - now rewrite flat_map_one, N, <- (map_map fst Number).
  - split; [now rewrite (counted _ _ WF) |]; split; [| easy].
    now apply Forall_forall, Forall_map.
  - replace z with (cut_of P (table_of (map fst l) n)) by lia.
    unfold cut_of; rewrite total_sum; apply sum_ext; intros [[i j] w] E.
    apply (proj1 (Forall_forall _ _) (ends_in_range _ _ WF)) in E; now rewrite !get_table_of.
Qed.

Theorem read_file_sound limited :
  yields (read_file limited) (fun u c => holds c /\ exists format proof,
    u = opening format (about c) (U c) ++ proof ++ closing (lower c) (upper c) ++ [Word []]).
Proof.
  unfold read_file; read.
  apply (yields_weaken _ _ _ (read_header_spells _)); intros u h (P & n & -> & WF & Unit & ->);
    read.
  apply (yields_weaken _ _ _ (read_tree_covers P n WF _ _)); intros proof s [S Last]; read.
  apply (yields_weaken _ _ _ (read_partition_spells P n WF)); intros u partition Stated; read.
  apply (yields_weaken _ _ _ (evaluate_covers P n WF _ _ S)); intros ? w [-> C]; read.
  unfold holds; cbn [about U lower upper stated instance_of]; split; [split; [easy | split] |].
  - rewrite Last in C; intros p [[]%Exists_nil | ?]%C; lia.
  - now intros p cut ->.
  - exists (format h), proof; do 2 f_equal; unfold closing.
    destruct partition as [[p cut] |]; [destruct Stated as [-> _] | now subst u].
    cbn; now rewrite <- !app_assoc.
Qed.
